"""Files in the shapes that people bring, each with its right reading in an expected.json beside it.

`doubt` says whether there must be one. `may_refuse` allows a refusal that says what to do, and `refuse_naming` demands
one. The entries under real/ are public data that is not ours to ship, and run where a copy lies beside the checkout.
"""

import json
import posixpath
from decimal import Decimal
from pathlib import Path

import pytest

import branchocracy
from tests.formats.helpers import names

INPUTS = Path(__file__).parent / "inputs"
OUTSIDE = Path(__file__).parents[3] / "shared" / "inputs"
EXPECTED = [
    entry | {"file": posixpath.normpath(posixpath.join(folder, entry["file"]))}
    for folder in ("", "more")
    for entry in json.loads((INPUTS / folder / "expected.json").read_text("utf-8"))
]


def path_of(expected) -> Path:
    path = (OUTSIDE if expected["file"].startswith("real/") else INPUTS) / expected["file"]
    if not path.exists():
        pytest.skip("the real files are not here")
    return path


def reading_or_refusal(file, **options):
    try:
        return branchocracy.read(file, **options)
    except branchocracy.InputError as error:
        return error


@pytest.mark.parametrize("with_name", [True, False], ids=["named", "pasted"])
@pytest.mark.parametrize("expected", EXPECTED, ids=lambda expected: expected["file"])
def test_an_input(expected, with_name):
    path = path_of(expected)
    reading = reading_or_refusal(path if with_name else path.read_bytes(), **expected.get("read", {}))
    if isinstance(reading, Exception):
        assert expected.get("may_refuse") or "refuse_naming" in expected, reading
        assert expected.get("refuse_naming", "") in str(reading)
        assert len(reading.cause.split(". ")) > 1, "a refusal says what the file is, and what to do"
        return
    assert "refuse_naming" not in expected
    found = {
        "nodes": len(reading.document.nodes),
        "edges": len(reading.document.edges),
        "names": names(reading),
        "doubt": bool(reading.doubts),
    }
    assert {key: found[key] for key in found if key in expected} == {k: expected[k] for k in found if k in expected}
    if "total" in expected:
        assert branchocracy.solve(reading, **expected["problem"]).total == Decimal(expected["total"])


@pytest.mark.parametrize("expected", EXPECTED, ids=lambda expected: expected["file"])
def test_a_doubt_leads_to_another_graph_and_can_be_settled(expected):
    path, options = path_of(expected), expected.get("read", {})
    reading = reading_or_refusal(path, **options)
    if isinstance(reading, Exception):
        return
    taken = {option: offer["value"] for option, offer in reading.options.items()} | {"format": reading.format}
    settled = branchocracy.read(path, **taken)
    assert settled.document == reading.document
    assert [doubt for doubt in settled.doubts if doubt["option"]] == []
    for doubt in reading.doubts:
        assert doubt["message"] in reading.notices
        if doubt["option"]:
            assert branchocracy.read(path, **options | {doubt["option"]: doubt["value"]}).document != reading.document
