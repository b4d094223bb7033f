import pytest

from tests.formats.helpers import SAMPLES, doubted, edges, names, notices_of, read, refusal

RELATIONS = '*Vertices 3\n*Arcs :1 "helps"\n1 2 3\n*Arcs :4 "avoids"\n1 2 9\n1: 3 1 5\n2 3 4'


def test_positions_are_kept():
    assert read((SAMPLES / "roads.net").read_bytes()).document.nodes[0] == ("Zürich", 0.9, 0.1)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("*Vertices 3\n*Edges\n1 2 c Blue\n3 3 4", ["1>2:1", "2>1:1", "3>3:4"]),
        ("*Vertices 3\n*Arcs\n1 2\n2 3 4\n3 1 5", ["1>2:1", "2>3:4", "3>1:5"]),
        ("*Vertices 3\n*Arcslist\n1 2 3", ["1>2:1", "1>3:1"]),
        ("*Vertices 2\n*Matrix\n0 2\n3 0", ["1>2:2", "2>1:3"]),
        (
            "*partition p\n*vertices 2\n1\n1\n*network n\n*vertices 2\n*arcs\n1 2 3\n*vector v\n*vertices 2\n5",
            ["1>2:3"],
        ),
        ('*Vertices 2\n*Arcs :1 "red"\n*Arcs\n1: 1 2 3', ["1>2:3"]),
        ('*Vertices 2\n1 "&#268;rt"\n2 "a * b"\n*Arcs\n1 2', ["Črt>a * b:1"]),
    ],
)
def test_forms_of_edges(text, expected):
    assert (edges(read(text)), read(text).doubts) == (expected, [])


def test_relations_are_named_in_a_doubt_and_can_be_picked():
    reading = read(RELATIONS)
    assert (len(edges(reading)), doubted(reading)) == (4, [(5, "pick", 1)])
    assert "“helps”, “avoids”" in notices_of(reading)
    assert edges(read(RELATIONS, pick=1)) == ["1>2:3", "3>1:5"]
    assert edges(read(RELATIONS, pick=2)) == ["1>2:9", "2>3:4"]
    assert read(RELATIONS, pick="all").doubts == []


def test_in_a_project_pick_chooses_the_network():
    text = f"*Network one\n*Vertices 1\n*Network two\n{RELATIONS}"
    assert (names(read(text)), doubted(read(text))) == (["1"], [(3, "pick", 2)])
    second = read(text, pick=2)
    assert (second.document.title, len(edges(second)), doubted(second)) == ("two", 4, [(8, None, None)])


def test_a_two_mode_matrix_may_have_no_direction():
    reading = read("*Vertices 3 1\n*Matrix\n4 5")
    assert (edges(reading), doubted(reading)) == (["1>2:4", "1>3:5"], [(2, "direction", "both")])


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("*Vertices 2\n*Arcs\n1 3 1", 3, "not one of the 2"),
        ("*Vertices 2\n*Arcs\n1 2 heavy", 3, "“heavy”"),
        ("*Vertices 2\n*Matrix\n0 1 1", 2, "fewer than"),
        ("*Vertices 2\n*Matrix\n0 1 1 0 1", 3, "more than"),
        ("*Vertices 2\n*Events", 2, "“*events”"),
        ("*Network n\n1 2", 2, "Expected *Vertices"),
    ],
)
def test_a_broken_file_is_explained(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
