import csv
import io
import json
import shutil
import subprocess

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from branchocracy.document import Document, Edge, Node
from branchocracy.errors import InputError
from branchocracy.examples import load_examples
from branchocracy.formats import WRITERS, write
from branchocracy.problem import Problem
from tests.formats.helpers import read

READ_BACK = [format for format, writer in WRITERS.items() if not writer.only_trees]
AWKWARD_NAMES = [
    *("<b>", "=1+1", "'=1", "@sum", "-1", "+", "a_b%", "%1", 'say "hi"', '"quoted"', "it's", "back\\", "\\N", "a\\nb"),
    *("two\nlines", "cr\r", "tab\t", " outer ", "", "👩‍💻", "a,b", "x;=1", "# note", "node", "source", "a:b", "&lt;"),
    *("a -> b", "007", "\ufeff", "long" * 5000),
]
AWKWARD = Document(
    [Node("lone"), *(Node(name, place * 1.5, -place) for place, name in enumerate(AWKWARD_NAMES))],
    [
        Edge(source, target, weight, state)
        for source, target in zip(AWKWARD_NAMES[::-1], AWKWARD_NAMES, strict=True)
        for weight, state in [("-0.1", None), ("1.234", "banned"), ("123456789012345678901234567890.5", "required")]
    ],
    Problem("arborescence", "max", ('say "hi"',), single_child=True, shift="2.5"),
    ' A "title" <&amp;>\n\\ ',
)


def held_by(format: str, document: Document) -> Document:
    return Document([Node(node.id) for node in document.nodes], document.edges) if format == "csv" else document


@pytest.mark.parametrize("document", [AWKWARD, Document()], ids=["awkward", "empty"])
@pytest.mark.parametrize("format", READ_BACK)
def test_a_file_reads_back_the_same(format, document):
    text = write(document, format)
    assert read(text).document == held_by(format, document)
    assert read(text, name=f"graph{WRITERS[format].extension}", format=format).document == held_by(format, document)


@st.composite
def documents(draw):
    letters = st.sampled_from("\\\"',;|#=-& \n\r\tnN0{}<>") | st.characters(codec="utf-8", min_codepoint=32)
    text = st.text(letters.filter(lambda letter: letter not in "\ufffe\uffff"), max_size=5)
    ids = draw(st.lists(text, min_size=1, max_size=6, unique=True))
    coordinate = st.floats(-1e9, 1e9)
    nodes = [Node(name, *draw(st.just(()) | st.tuples(coordinate, coordinate))) for name in ids]
    weight = st.sampled_from(["0", "1", "-2", "1.234", "0.000001", "1000"])
    end = st.sampled_from(ids)
    edges = draw(st.lists(st.builds(Edge, end, end, weight, st.sampled_from([None, "banned"])), max_size=6))
    return Document(nodes, edges, Problem(roots=tuple(draw(st.lists(end, max_size=1)))), draw(text))


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(documents())
def test_any_document_reads_back_the_same(document):
    for format in READ_BACK:
        assert read(write(document, format)).document == held_by(format, document)


def test_no_csv_name_starts_a_formula():
    rows = list(csv.reader(io.StringIO(write(AWKWARD, "csv"))))
    assert [cell for row in rows for cell in row[:2] if cell.lstrip().startswith(("=", "+", "-", "@"))] == []


def test_csv_has_node_rows_only_where_needed():
    document = Document([Node("a"), Node("b"), Node("z")], [Edge("a", "b", "2")])
    assert write(document, "csv") == "source,target,weight\na,b,2\nz,,\n"


@pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not installed")
def test_graphviz_accepts_the_dot_and_draws_the_names():
    document = Document(AWKWARD.nodes[:-1], [edge for edge in AWKWARD.edges if "long" not in edge.source + edge.target])
    result = subprocess.run(["dot", "-Tjson"], input=write(document, "dot").encode(), capture_output=True)
    assert (result.returncode, result.stderr) == (0, b"")
    drawing = json.loads(result.stdout, strict=False)
    assert (len(drawing["objects"]), len(drawing["edges"])) == (len(document.nodes), len(document.edges))
    drawn = {step.get("text") for node in drawing["objects"] for step in node.get("_ldraw_", [])}
    assert {"<b>", "%1", "&lt;", "back\\", "\\N", 'say "hi"', "a\\nb"} <= drawn


@pytest.mark.skipif(not shutil.which("neato"), reason="Graphviz is not installed")
@pytest.mark.parametrize("unit", [1, 1e-7, 0.01, 5000], ids=["editor", "tiny", "degrees", "metres"])
def test_neato_draws_the_dot_at_the_size_of_a_page(unit):
    paper = Document.from_json(load_examples()["edmonds-1967"])
    document = Document([Node(name, x * unit, y * unit) for name, x, y in paper.nodes], paper.edges)
    text = write(document, "dot")
    drawn = subprocess.run(["neato", "-Tplain"], input=text, capture_output=True, text=True, check=True)
    width, height = map(float, drawn.stdout.split()[2:4])
    assert 2 < width < height < 20
    assert drawn.stderr == ""
    assert read(text).document == document


def test_a_long_row_from_the_editor_keeps_its_scale():
    row = Document([Node(str(place), 100 * place, 0) for place in range(200)])
    assert 'inputscale="72"' in write(row, "dot")


def test_networkx_reads_the_graphml():
    graph = nx.parse_graphml(write(AWKWARD, "graphml"))
    assert list(graph) == [node.id for node in AWKWARD.nodes]
    assert graph.number_of_edges() == len(AWKWARD.edges)


@pytest.mark.parametrize(("format", "name"), [("graphml", "bell\a"), ("dot", "zero\0")])
def test_a_name_that_the_format_cannot_hold(format, name):
    document = Document([Node(name)])
    with pytest.raises(InputError, match="cannot store"):
        write(document, format)
    assert read(write(document, "csv")).document == document


def test_an_unknown_format_lists_the_known():
    with pytest.raises(InputError, match="json, csv, dot, graphml"):
        write(Document(), "gml")
