"""Matrices of distances: their zeros, their triangles, and PHYLIP."""

import math
import random

import pytest

from tests.formats.helpers import doubted, edges, names, read, refusal

DISTANCES = ",a,b,c,d\na,0,0,6,9\nb,0,0,6,9\nc,6,6,0,4\nd,9,9,4,0"


def test_a_zero_between_equal_rows_is_a_distance():
    reading = read(DISTANCES)
    assert (reading.zeros, len(edges(reading)), reading.weights_are, reading.doubts) == ("edges", 12, "costs", [])
    assert len(edges(read(DISTANCES, zeros="absent"))) == 10


@pytest.mark.parametrize(
    ("text", "taken", "doubt"),
    [
        ("0 1 1 1 1\n1 0 0 0 0\n1 0 0 0 0\n1 0 0 0 0\n1 0 0 0 0", "absent", (2, "zeros", "edges")),
        ("0 9 1 7\n2 0 0 1\n8 3 0 9\n1 8 2 0", "absent", (2, "zeros", "edges")),
        ("0 0 1 2\n0 0 2 1\n1 2 0 3\n2 1 3 0", "absent", (1, "zeros", "edges")),
        ("dist,a,b,c\na,0,5,0\nb,0,0,7\nc,2,0,0", "edges", (2, "zeros", "absent")),
        ("0 6 -1 -1\n-1 0 2 -1\n-1 -1 0 5\n-1 1 -1 0", "absent", (1, "no_edge", "-1")),
        ("0 6 999 999\n999 0 2 999\n999 999 0 5\n999 1 999 0", "absent", (1, "no_edge", "999")),
        (",a,b,c\na,,5,1\nb,,,7\nc,,,", "edges", (2, "direction", "as-written")),
        ("0 5 1 2\ninf 0 7 3\ninf inf 0 4\ninf inf inf 0", "edges", (1, "direction", "both")),
        (",a,b,Sum\na,0,5,5\nb,3,0,3\nSum,3,5,8", "absent", (4, "totals", "kept")),
        ("0 6 9\n4 0 2\n7 1 0", "absent", (1, "format", "csv")),
    ],
    ids=["star", "rare zero", "near twins", "corner", "-1", "999", "small triangle", "acyclic", "totals", "three rows"],
)
def test_a_matrix_in_doubt(text, taken, doubt):
    reading = read(text)
    assert (reading.zeros, doubted(reading)) == (taken, [doubt])
    assert read(text, **{doubt[1]: doubt[2]}).document != reading.document


def test_a_stand_in_for_no_edge_leaves_zeros_as_weights():
    assert edges(read("0 0 -1\n-1 0 2\n-1 -1 0", no_edge=-1, direction="as-written")) == ["1>2:0", "2>3:2"]


def test_ones_on_the_diagonal_of_a_triangle_are_no_distances():
    reading = read("1.0\n0.5 1.0\n0.2 0.3 1.0\n0.1 0.6 0.7 1.0")
    assert (len(names(reading)), len(edges(reading)), reading.weights_are) == (4, 12, None)


@pytest.mark.parametrize("size", [6, 12, 60])
def test_a_matrix_that_keeps_the_triangle_inequality_holds_costs(size):
    generator = random.Random(size)
    points = [(generator.uniform(0, 900), generator.uniform(0, 900)) for _ in range(size)]

    def kind(weight):
        rows = [[0 if one is other else round(weight(math.dist(one, other))) for other in points] for one in points]
        return read("\n".join(",".join(map(str, row)) for row in rows)).weights_are

    assert kind(lambda distance: distance) == "costs"
    assert kind(lambda distance: 100_000 / distance) is None
    assert kind(lambda distance: 2000 - distance / 2) is None


def test_column_names_that_r_has_changed():
    assert names(read(',X1a,b.c\n1a,0,5\n"b c",3,0')) == ["1a", "b c"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3\nSquir Monk 0 1 2\nJpn Macaq  1 0 5\nc 2 5 0", ["Squir Monk", "Jpn Macaq", "c"]),
        ("3\nSample 1   0 1 2\nSample 2   1 0 5\nlongname102 5 0", ["Sample 1", "Sample 2", "longname10"]),
        ("\t3\nmy genome 1\nmy genome 2\t1\nmy genome 3\t2\t5", ["my genome 1", "my genome 2", "my genome 3"]),
        ("3\n1 0 1 2\n2 1 0 5\n3 2 5 0", ["1", "2", "3"]),
    ],
)
def test_phylip_names(text, expected):
    reading = read(text)
    assert (reading.format, names(reading)) == ("phylip", expected)
    assert sorted(edge.weight for edge in reading.document.edges) == list("112255")


def test_several_phylip_matrices():
    text = "3\na\nb 1\nc 2 3\n3\na\nb 7\nc 8 9"
    assert doubted(read(text)) == [(5, "pick", 2)]
    assert edges(read(text, pick=2))[0] == "b>a:7"


def test_a_broken_phylip_matrix():
    error = refusal("3\na 0 1 2\nb 1 0 x\nc 2 3 0", name="tree.phy")
    assert (error.line, "3 distances" in error.cause) == (3, True)


@pytest.mark.parametrize(
    "text", ["3\n0 5 1\n4 0 2\n3 1 0", "A =\n\n 0 5 0\n 0 0 2\n 3 0 0", "0.9 0.1 0\n0.2 0.7 0.1\n0 0.5 0.5"]
)
def test_three_rows_that_are_no_edges(text):
    assert (read(text).format, read(text).doubts) == ("matrix", [])
