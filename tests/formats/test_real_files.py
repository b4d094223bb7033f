"""Public data that is not ours to ship. These tests run where a copy lies beside the checkout."""

import json
from decimal import Decimal
from pathlib import Path

import pytest

import branchocracy
from branchocracy.formats import read_bytes
from branchocracy.limits import Limits

FOLDER = Path(__file__).parents[3] / "shared" / "files"
if not (FOLDER / "expected.json").exists():
    pytest.skip("the real files are not here", allow_module_level=True)

EXPECTED = json.loads((FOLDER / "expected.json").read_text())
FILES = sorted(path.name for path in FOLDER.iterdir() if path.name not in ("README.md", "expected.json"))


@pytest.mark.parametrize("name", FILES)
def test_a_real_file_opens_with_or_without_its_name(name):
    data = (FOLDER / name).read_bytes()
    document = read_bytes(data, name=name, limits=Limits()).document
    assert document.edges
    assert read_bytes(data).document == document


@pytest.mark.parametrize("expected", EXPECTED, ids=lambda expected: expected["file"])
def test_sizes_and_totals(expected):
    document = read_bytes((FOLDER / expected["file"]).read_bytes()).document
    loops = sum(edge.source == edge.target for edge in document.edges)
    assert (len(document.nodes), len(document.edges), loops) == (
        expected["nodes"],
        expected["edges"],
        expected["loops"],
    )
    for case in expected["cases"]:
        assert branchocracy.solve(document, **case["problem"]).total == (case["total"] and Decimal(case["total"]))
