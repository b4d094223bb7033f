import io
import json

import networkx as nx
import pytest

from tests.formats.helpers import edges, read


def write_json(make):
    return lambda graph, file: file.write(json.dumps(make(graph)).encode())


WRITERS = [
    nx.write_graphml,
    nx.write_gml,
    nx.write_gexf,
    nx.write_pajek,
    *map(write_json, (nx.node_link_data, nx.adjacency_data, nx.cytoscape_data)),
]
WITHOUT_DIRECTION = [nx.write_edgelist, nx.write_weighted_edgelist]


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph, nx.Graph])
@pytest.mark.parametrize("save", WRITERS + WITHOUT_DIRECTION)
def test_what_networkx_writes(save, kind):
    graph = kind()
    graph.add_weighted_edges_from([("é", "b", 2.5), ("b", "c", -1e-7)])
    saved = io.BytesIO()
    save(graph, saved)
    expected = {"é>b:2.5", "b>c:-0.0000001"}
    if kind is nx.Graph and save not in WITHOUT_DIRECTION:
        expected |= {"b>é:2.5", "c>b:-0.0000001"}
    reading = read(saved.getvalue())
    assert sorted(edges(reading)) == sorted(expected)
    assert all(node.x is None for node in reading.document.nodes)
    assert reading.doubts == []
