"""Quick counts reject an oversized file before its first syntax error, and never a file within the limits."""

import json

import pytest

from branchocracy.document import Document
from branchocracy.errors import LimitError
from branchocracy.limits import MEGABYTE, Limits
from tests.formats.helpers import edges, read, refusal

PADDING = " " * MEGABYTE


@pytest.mark.parametrize(
    ("top", "edge", "end"),
    [
        ("digraph { ? ", "a -> b\n", "}"),
        (f"graph [ ? {PADDING}", "edge [ source 1 target 2 ]\n", "]"),
        ("<graphml><hyperedge/>", '<edge source="a" target="b"/>', "</graphml>"),
        ("<gexf><node/>", '<edge source="a" target="b"/>', "</gexf>"),
        ("*Vertices 2\n*Arcs\n?\n", "1 2\n", ""),
        ("*Vertices 2\n*Matrix\n", "0.5 ", ""),
        ("*Vertices 2\n*Arcslist\n? ", "1 2 ", ""),
        ("p sp 2 1\n?\n", "a 1 2 3\n", ""),
        ("<NUMBER OF NODES> 2\n1 ?\n", "1 2 3 ;\n", ""),
        ("%%MatrixMarket matrix array real general\n2 2\n?\n", "1e-3\n", ""),
    ],
    ids=lambda value: value[:12],
)
def test_edges_are_counted_before_they_are_parsed(top, edge, end):
    assert "The limit is 3 edges" in refusal(top + edge * 4 + end, limits=Limits(edges=3)).cause


@pytest.mark.parametrize(
    "text",
    [
        "graph { ?\na -- b }",
        f"graph [ ? {PADDING} edge [ source 1 target 2 ] ]",
        '<gexf><node/><graph defaultedgetype="undirected"><edge source="a" target="b"/></graph></gexf>',
    ],
    ids=lambda value: value[:12],
)
def test_an_undirected_edge_is_counted_twice(text):
    assert "The limit is 1 edges" in refusal(text, limits=Limits(edges=1)).cause


@pytest.mark.parametrize(
    "text",
    [
        'digraph { a -> b [tooltip="-> ->", label=<<!-- x --> <!-- y -->>] /* -> -> */ } digraph { a -> b -> c }',
        f'graph [ directed 1 name "edge [ edge [" {PADDING}\n# edge [ edge [\nedge [ source 1 target 2 ] ]',
        f"graph [ directed 1 edge [ source 1 target 2 ] ] {PADDING} graph [ {'edge [ source 1 target 2 ] ' * 3}]",
        "<graphml><graph><!-- <edge /><edge /> --><![CDATA[<edge <edge ]]>"
        '<edge source="a" target="b"/></graph></graphml>',
        'graph {\n"a" -- a\n/*\na -- b */ }',
        f"graph [ {PADDING} edge [ source 1 target 1 ] ]",
        '<graphml><graph edgedefault="undirected"><edge source="a" target="b" directed="true"/></graph></graphml>',
        '<gexf><graph defaultedgetype="undirected"><edge source="a" target="a"/></graph></gexf>',
        "*Vertices 2\n*Arcs\n% 1 2\n1 2\n*Vector v\n*Vertices 2\n1\n2",
        "%%MatrixMarket matrix array real general\n2 2\n% 1 2 3\n0e+01\n0.0e-1\n12.5\n0",
    ],
    ids=lambda value: value[:12],
)
def test_what_only_looks_like_an_edge_is_not_counted(text):
    assert len(edges(read(text, limits=Limits(edges=1)))) == 1


@pytest.mark.parametrize(
    ("weight", "limit"), [("1e400", "written_length"), ("1e-400", "written_length"), ("1", "nodes")]
)
def test_a_document_is_refused_before_its_last_edge(weight, limit):
    listed = [{"source": f"n{at}", "target": "b", "weight": weight} for at in range(9)]
    with pytest.raises(LimitError, match=limit):
        Document.from_json({"graph": {"edges": [*listed, "no edge"]}}, Limits(nodes=5, written_length=1000))


def test_spare_closing_brackets_are_a_fault_of_syntax():
    assert "not valid JSON" in refusal(json.dumps({"links": []}) + "]" * 1000).cause
