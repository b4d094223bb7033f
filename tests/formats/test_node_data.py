"""Tables about a graph's nodes, and the attributes that nodes have in a file."""

import json

import networkx as nx
import pytest

import branchocracy
from branchocracy.errors import InputError
from branchocracy.formats.detection import open_file
from branchocracy.formats.node_data import read_node_table
from branchocracy.limits import LOCAL, Limits
from tests.formats.helpers import read, workbook

GRAPH = b"from,to\ns1,s2\ns2,s3\ns3,s_4"
SAMPLES = "date,sample,ward\n2020-01-02,s1,A\n2020-01-02,S2,B\n2020-01-03,s 4,A\n2020-01-03,s9,B\n"


def test_rows_are_matched_by_name_and_a_column_of_groups_colours_them():
    reading = branchocracy.read(GRAPH, node_data=f"Our samples\n{SAMPLES}".encode())
    appearance = reading.document.appearance
    assert {node: row["ward"] for node, row in appearance.data.items()} == {"s1": "A", "s2": "B", "s_4": "A"}
    assert (appearance.data["s1"], appearance.color_by) == ({"date": "2020-01-02", "ward": "A"}, "ward")
    assert (
        reading.notices[-1]
        == "Node data: 3 of 4 rows matched a node. No node is called “s9”. There is no row for “s3”."
    )


def test_the_sheet_of_nodes_is_found_in_a_workbook():
    book = workbook([["from", "to"], ["a", "b"], ["b", "c"]], [["id", "kind"], ["a", "x"], ["b", "y"], ["c", "x"]])
    assert branchocracy.read(book, node_data=book).document.appearance.data["b"] == {"kind": "y"}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"node_data": b"id,kind\nq,x\nr,y"}, "0 of 2 rows"),
        ({"node_data": SAMPLES.encode(), "color_by": "age"}, "the columns are “date”, “ward”"),
        ({"node_data": SAMPLES.encode(), "node_labels": "name"}, "no column “name”"),
        ({"color_by": "ward"}, "no data"),
    ],
)
def test_a_mistake_is_explained(options, cause):
    with pytest.raises(InputError, match=cause):
        branchocracy.read(GRAPH, **options)


@pytest.mark.parametrize(
    ("nodes", "text", "is_data"),
    [
        ("abc", "a,red\nb,blue\nc,red", True),
        ("abc", "ward age\na N 3\nb S 4", True),
        ("123", "id,group\n1,1\n2,1\n3,2", True),
        ("abc", "a,b,3\nb,c,4\nc,a,5", False),
        ("abc", "from,to\na,x\nb,y\nc,z", False),
        ("abc", ",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0", False),
        ("123", "name,bus0,bus1\n1,7,8\n2,8,9\n3,7,9", False),
        ("123", "1,2,5\n2,3,7\n3,1,9", False),
        ("abc", "one,other,ref\np,q,A\nq,r,B\nr,s,\ns,t,\nt,p,", False),
        ("123", "node,parent\n2,1\n3,1", False),
        ("abc", "user,item\na,x\na,y\nb,x\nb,z", False),
    ],
)
def test_only_a_table_about_the_nodes_is_offered_as_their_data(nodes, text, is_data):
    assert read_node_table(open_file(text.encode(), None, LOCAL, {}), list(nodes)).is_likely == is_data


@pytest.mark.parametrize(
    "lines",
    [nx.generate_graphml, nx.generate_gexf, nx.generate_gml, lambda graph: [json.dumps(nx.node_link_data(graph))]],
)
def test_attributes_become_data_within_the_limit(lines):
    graph = nx.DiGraph([("a", "b")])
    graph.nodes["a"].update(Ward="<A>", age=30, x=1.0, y=2.0)
    text = "\n".join(lines(graph))
    assert read(text).document.appearance.data == {"a": {"Ward": "<A>", "age": "30"}}
    reading = read(text, limits=Limits(data_length=5))
    assert (reading.document.appearance.data, len(reading.document.edges)) == ({}, 1)
    assert any("data_length" in notice for notice in reading.notices)
