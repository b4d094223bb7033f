"""The manual's samples and names do what it says."""

import re
from pathlib import Path

import pytest

from branchocracy.formats import FORMATS, OPTIONS, ReadOptions
from branchocracy.formats.catalogue import formats_named
from tests.formats.helpers import edges, names, read

MANUAL = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
SAMPLES = re.findall(r"```(\w+)\n(.*?)```\n\nThis has (\d+) nodes and (\d+) edges", MANUAL, re.DOTALL)


def test_every_sample_states_its_size():
    assert 2 * len(SAMPLES) == MANUAL.count("```") > 0


@pytest.mark.parametrize(("format", "text", "node_count", "edge_count"), SAMPLES, ids=[sample[0] for sample in SAMPLES])
def test_a_sample(format, text, node_count, edge_count):
    reading = read(text)
    assert (reading.format, len(names(reading)), len(edges(reading))) == (format, int(node_count), int(edge_count))


@pytest.mark.parametrize("format", FORMATS)
def test_each_format_is_listed_with_aliases_that_work(format):
    row = re.search(rf"^\| `{format}` \|([^|]*)\|", MANUAL, re.MULTILINE)
    assert row
    assert {formats_named(alias)[0].name for alias in re.findall("`(.+?)`", row[1]) if alias != "json"} <= {format}


@pytest.mark.parametrize("name", OPTIONS)
def test_each_option_is_listed_with_its_values(name):
    row = re.search(rf"^\| [^|]*`{name}`[^|]* \|(.*)", MANUAL.partition("## Options")[2], re.MULTILINE)
    assert set(OPTIONS[name].values) <= set(re.findall("`(.+?)`", row[1]))
    assert name in ReadOptions.__annotations__
