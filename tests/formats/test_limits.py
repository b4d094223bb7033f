import io
import zipfile

import pytest

from branchocracy.errors import LimitError
from branchocracy.limits import Limits
from tests.formats.helpers import SAMPLES, edges, limit_named_in, read, refusal, workbook

ALL_SAMPLES = sorted(path.name for path in SAMPLES.iterdir())
MANY = " ".join(f"n{number}" for number in range(600))


def limit_refusal(content, limits=None) -> str:
    """The name of the limit that the content exceeds."""
    error = refusal(content, limits=limits or Limits())
    assert isinstance(error, LimitError)
    return limit_named_in(error.cause)


def with_worksheet(change) -> bytes:
    changed = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook([["a", "b", 1]]))) as source,
        zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            target.writestr(name, change(source.read(name)) if "sheet1" in name else source.read(name))
    return changed.getvalue()


@pytest.mark.parametrize(("limit", "value"), [("nodes", 2), ("edges", 3), ("weight_digits", 4), ("body_bytes", 10)])
@pytest.mark.parametrize("sample", ALL_SAMPLES)
def test_every_reader_keeps_the_limits(sample, limit, value):
    assert limit_refusal((SAMPLES / sample).read_bytes(), Limits(**{limit: value})) == limit


@pytest.mark.parametrize("sample", ALL_SAMPLES)
def test_a_file_exactly_at_the_limits_is_read(sample):
    count = 6 if sample.endswith("atsp") else 4
    assert len(edges(read((SAMPLES / sample).read_bytes(), limits=Limits(nodes=3, edges=count)))) == count


@pytest.mark.parametrize(
    ("content", "limit"),
    [
        ("*Vertices 999999999999", "nodes"),
        ("p sp 999999999999 1", "nodes"),
        ("p sp 2 999999999999", "edges"),
        ("999999999999 1 0\n0 1 1", "nodes"),
        ("DIMENSION: 40000\nEDGE_WEIGHT_SECTION\n1", "edges"),
        (f"digraph {{ {{{MANY}}} -> {{{MANY}}} }}", "edges"),
        (f"digraph {{ subgraph s {{{MANY}}} {'subgraph s {} -> a ' * 500} }}", "edges"),
        ("%%MatrixMarket matrix array real general\n60000 60000", "nodes"),
        ("%%MatrixMarket matrix coordinate real symmetric\n900 900 200000", "edges"),
        ("<NUMBER OF LINKS> 300000\n1 2 3 ;", "edges"),
        ("digraph " + "{" * 5000, "nesting"),
        ("graph [" + "a [" * 5000, "nesting"),
        ("<graphml>" + "<a>" * 5000, "nesting"),
        ("[" * 5000, "nesting"),
        ("a" * 501 + " b 1", "name_length"),
        ("a,b,1e999999999", "weight_exponent"),
    ],
    ids=lambda value: value[:24],
)
def test_small_files_that_ask_for_much(content, limit):
    assert limit_refusal(content) == limit


@pytest.mark.parametrize("separator", [",", " x"])
def test_cells_that_are_no_edges_count_too(separator):
    content = f"a{separator}b{separator}1\n" + separator * 5_000_000
    assert refusal(content, limits=Limits()).cause == "The limit is 4,000,000 cells in a table, and this has more."


def test_a_header_cannot_fill_the_memory_even_without_limits():
    assert "far more than the file describes" in refusal("*Vertices 999999999999").cause


def test_undirected_edges_count_twice():
    assert limit_refusal("a -- b", Limits(edges=1)) == "edges"


def test_a_workbook_that_unpacks_too_large():
    padded = with_worksheet(lambda xml: xml + b" " * 2_000_000)
    assert limit_refusal(padded, Limits(unpacked_bytes=1_000_000)) == "unpacked_bytes"


def test_a_workbook_with_a_far_away_row():
    far = with_worksheet(lambda xml: xml.replace(b'<row r="1"', b'<row r="2000000000"'))
    assert "cells" in refusal(far, limits=Limits(edges=10)).cause


@pytest.mark.parametrize(
    "declaration", ['<!ENTITY x "expanded">', '<!ENTITY x SYSTEM "other.xml">', '<!ATTLIST node id CDATA "x">']
)
def test_xml_declarations_are_not_expanded(declaration):
    error = refusal(f'<!DOCTYPE graphml [{declaration}]><graphml><graph><node id="&x;"/></graph></graphml>')
    assert "declar" in error.cause


def test_entities_in_a_workbook_are_not_expanded():
    declared = with_worksheet(lambda xml: xml.replace(b"<worksheet", b'<!DOCTYPE w [<!ENTITY x "1">]><worksheet'))
    assert "damaged" in refusal(declared).cause


def test_repeated_names_count_as_edges():
    assert "10 edges" in refusal("a\n" * 12, format="text", limits=Limits(edges=10)).cause
