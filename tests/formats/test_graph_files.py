"""GraphML, GML, Pajek, DIMACS and JSON."""

import io
import json

import networkx as nx
import pytest

from tests.formats.helpers import SAMPLES, edges, names, read, refusal, said


def graphml(body: str, keys: str = "", default: str = "directed") -> str:
    return f'<graphml xmlns:y="y">{keys}<graph edgedefault="{default}">\n{body}\n</graph></graphml>'


def write_node_link(graph, file):
    file.write(json.dumps(nx.node_link_data(graph)).encode())


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph, nx.Graph])
@pytest.mark.parametrize(
    "save",
    [nx.write_graphml, nx.write_gml, nx.write_pajek, write_node_link, nx.write_edgelist, nx.write_weighted_edgelist],
)
def test_what_networkx_writes(save, kind):
    graph = kind()
    graph.add_weighted_edges_from([("é", "b", 2.5), ("b", "c", -1e-7)])
    saved = io.BytesIO()
    save(graph, saved)
    expected = {"é>b:2.5", "b>c:-0.0000001"}
    if kind is nx.Graph and save not in (nx.write_edgelist, nx.write_weighted_edgelist):
        expected |= {"b>é:2.5", "c>b:-0.0000001"}
    reading = read(saved.getvalue())
    assert sorted(edges(reading)) == sorted(expected)
    assert all(node.x is None for node in reading.document.nodes)


@pytest.mark.parametrize(
    ("sample", "position"), [("roads.gml", (90, 10)), ("roads.net", (0.9, 0.1)), ("roads-node-link.json", (8.5, -47.4))]
)
def test_positions_are_kept(sample, position):
    assert read((SAMPLES / sample).read_bytes()).document.nodes[0] == ("Zürich", *position)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            graphml('<edge source="a" target="b"/><edge source="b" target="c" directed="true"/>', "", "undirected"),
            ["a>b:1", "b>a:1", "b>c:1"],
        ),
        (graphml('<node id="a"><graph><edge source="a" target="b" weight="2"/></graph></node>'), ["a>b:2"]),
        ("graph [ edge [ source 1 target 2 ] node [ id 1 ] node [ id 2 ] ]", ["1>2:1", "2>1:1"]),
        ("*Vertices 3\n*Edges\n1 2 c Blue\n3 3 4", ["1>2:1", "2>1:1", "3>3:4"]),
        ("*Vertices 3\n*Arcslist\n1 2 3", ["1>2:1", "1>3:1"]),
        ("*Vertices 2\n*Matrix\n0 2\n3 0", ["1>2:2", "2>1:3"]),
        ("*Vertices 3 1\n*Matrix\n4 5", ["1>2:4", "1>3:5"]),
        (
            "*partition p\n*vertices 2\n1\n1\n*network n\n*vertices 2\n*arcs\n1 2 3\n*vector v\n*vertices 2\n5",
            ["1>2:3"],
        ),
        ("p edge 2 1\ne 1 2", ["1>2:1", "2>1:1"]),
        ("p min 2 1\nn 1 4\na 1 2 0 4 7", ["1>2:7"]),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0, "value": 2}]}', ["b>a:2"]),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]}', ["a>b:1"]),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}', ["a>b:1"]),
        ('{"nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 0, "target": {"id": 1}}]}', ["0>1:1"]),
        ('{"directed": true, "edges": [{"source": [0, 1], "target": [1, 1]}]}', ["(0, 1)>(1, 1):1"]),
        ('{"graph": {"directed": false, "edges": [{"from": "a", "to": "b"}]}}', ["a>b:1", "b>a:1"]),
        ('[["a", "b", 0.10000000000000000001]]', ["a>b:0.10000000000000000001"]),
    ],
)
def test_forms_of_edges(text, expected):
    assert edges(read(text)) == expected


def test_yed_labels_and_positions():
    shape = '<y:ShapeNode><y:Geometry x="5" y="6"/><y:NodeLabel>Start<y:LabelModel/></y:NodeLabel></y:ShapeNode>'
    assert read(graphml(f'<node id="n0"><data key="d6">{shape}</data></node>')).document.nodes == [("Start", 5, 6)]


def test_the_encoding_that_xml_declares():
    text = '<?xml version="1.0" encoding="KOI8-R"?>' + graphml('<node id="Тверь"/>')
    assert names(read(text.encode("koi8-r"))) == ["Тверь"]


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ('graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ]', "“x” is used twice"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "such as “2”"),
        ("graph [ node [ id 1 x 1e99 y 0 ] ]", "position of 1 node"),
        ("*Vertices 1\n*Arcs\n*Network second", "another starts on line 3"),
        ("p sp 2 5\na 1 2 3", "promises 5 edges"),
        ('{"links": [{"source": "a", "target": "b"}]}', "read as directed"),
        ('{"graph": {"edges": [{"source": "a", "target": "b", "cost": 3}]}}', "“cost” was not used"),
    ],
)
def test_doubts_are_announced(text, notice):
    assert notice in said(read(text))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("\n" + graphml('<node id="a">'), 4, "mismatched tag"),
        (graphml('<edge source="a"/>'), 2, "no target"),
        (graphml('<edge source="a" target="b"><data key="weight">x</data></edge>'), 2, "“x”"),
        (graphml('<node id="a"/><node id="a"/>'), 2, "twice"),
        (graphml("<hyperedge/>"), 2, "hyperedge"),
        ("<gexf/>", 1, "not GraphML"),
        ("graph [\nnode [ id 1\nnode [ id 2 ]\n]", 2, "never closed"),
        ("graph [\nedge [ source 1 ]\n]", 2, "no target"),
        ("graph [\nedge [ source 1 target 2 weight NAN ]\n]", 2, "“NAN”"),
        ("*Vertices 2\n*Arcs\n1 3 1", 3, "not among the 2"),
        ("*Vertices 2\n*Arcs\n1 2 heavy", 3, "“heavy”"),
        ("*Vertices 2\n*Matrix\n0 1 1", 2, "fewer than"),
        ("p sp 2 1\na 1 2 3 4", 2, "Expected"),
        ('{"links": [\n{"source": }]}', 2, "not valid JSON"),
        ('{"links": [{"source": "a"}]}', None, "links[0]"),
        ('{"links": [{"source": "a", "target": "b", "weight": [1]}]}', None, "Edge 1"),
        ('{"name": "my-package"}', None, "does not describe a graph"),
    ],
)
def test_a_broken_file_is_explained(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
