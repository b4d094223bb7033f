"""Newick, as DendroPy reads it."""

import random
from decimal import Decimal

import dendropy
import pytest

from branchocracy.document import Document, Edge, Node
from branchocracy.errors import InputError
from branchocracy.formats import write

NAMES = [
    *("plain", "Plain", "two words", "under_score", "it's", "'", '"said"', "[note]", "(a,b)", "a:1", "end;", " outer "),
    *("007", "-1.5", "hCoV-19/Wuhan|2019", "a=b", "{x}", "back\\", "#NEXUS", "[&R]", "é", "👩‍💻"),
]


def newick(edges, nodes=()):
    names = dict.fromkeys([*nodes, *(end for edge in edges for end in edge[:2])])
    return write(Document(list(map(Node, names)), [Edge(*edge) for edge in edges]), "nwk")


def test_the_shape_of_the_text():
    assert newick([("r", "a", "8"), ("a", "b", "2")]) == "((b:2)a:8)r;\n"
    assert newick([("r", "a_1", "0"), ("r", "", "-0.5")], ["lone"]) == "lone;\n('a_1':0,'':-0.5)r;\n"
    assert newick([]) == ""


@pytest.mark.parametrize("seed", range(20))
def test_an_outside_parser_finds_the_same_forest(seed):
    rng = random.Random(seed)
    names = rng.sample(NAMES, len(NAMES))
    weights = ["0", "-2", "0.0000001", "123456789012345678901234567890.5"]
    edges = [
        (rng.choice(names[:at]), name, rng.choice(weights))
        for at, name in enumerate(names)
        if at and rng.random() < 0.8
    ]
    rng.shuffle(edges)
    lines = newick(edges, NAMES).splitlines()
    options = {"schema": "newick", "suppress_leaf_node_taxa": True, "edge_length_type": Decimal}
    nodes = [node for line in lines for node in dendropy.Tree.get(data=line, **options)]
    assert sorted(node.label for node in nodes) == sorted(NAMES)
    found = [(node.parent_node.label, node.label, f"{node.edge_length:f}") for node in nodes if node.parent_node]
    assert sorted(found) == sorted(edges)


def test_a_very_deep_path():
    depth = 100_000
    text = newick([(str(node), str(node + 1), "1") for node in range(depth)])
    assert text == "(" * depth + "".join(f"{node}:1)" for node in range(depth, 0, -1)) + "0;\n"


@pytest.mark.parametrize(
    ("edges", "message"),
    [
        (["ac", "bc"], "more than one edge enters “c”. Write the answer"),
        (["ab", "ab"], "more than one edge enters “b”"),
        (["aa"], r"“a” is on a circuit \(a directed cycle\)\. Write the answer"),
        (["yz", "ay", "ab", "ba", "rs"], "“a” is on a circuit"),
        (["a\n"], "cannot store"),
    ],
)
def test_what_newick_cannot_hold_is_refused(edges, message):
    with pytest.raises(InputError, match=message):
        newick([(*ends, "1") for ends in edges])
