import pytest

from tests.formats.helpers import doubted, edges, names, read, refusal

EDGES = "0 1 6\n1 2 2\n"


@pytest.mark.parametrize(
    ("text", "roots"),
    [
        (f"3\n2\n{EDGES}", ()),
        (f"3\n2\n1\n{EDGES}", ("1",)),
        (f"3 2\n1\n{EDGES}", ("1",)),
        (f"3 2\n{EDGES}1", ("1",)),
        (f"1\n3\n2\n{EDGES}", ()),
        (f"3 2\n{EDGES}0 0", ()),
        ("3,2\n0,1,6\n1,2,2", ()),
        (f"2\n{EDGES}", ()),
        (f"3\n{EDGES}", ()),
    ],
)
def test_where_the_counts_stand(text, roots):
    reading = read(text)
    assert (reading.format, edges(reading), reading.doubts) == ("contest", ["0>1:6", "1>2:2"], [])
    assert reading.document.problem.roots == roots


def test_counts_above_named_nodes():
    assert names(read("3 2\nx y 6\ny z 2")) == ["x", "y", "z"]


def test_several_cases():
    text = f"2\n3 2 0\n{EDGES}2 1 1\n1 0 9"
    assert doubted(read(text)) == [(5, "pick", 2)]
    second = read(text, pick=2)
    assert (edges(second), second.document.problem.roots, second.doubts) == (["1>0:9"], ("1",), [])
    assert "has 2 cases" in refusal(text, pick=3).cause


def test_points_above_the_edges_are_refused_in_any_case():
    case = "3 2\n0 0\n3 4\n3 10\n1 2\n2 3\n"
    assert "coordinates" in refusal(case).cause
    assert "coordinates" in refusal(case * 2).cause
