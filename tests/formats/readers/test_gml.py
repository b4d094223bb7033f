import pytest

from tests.formats.helpers import SAMPLES, doubted, edges, notices_of, read, refusal


def test_positions_are_kept():
    assert read((SAMPLES / "roads.gml").read_bytes()).document.nodes[0] == ("Zürich", 90, 10)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("graph [ edge [ source 1 target 2 ] node [ id 1 ] node [ id 2 ] ]", ["1>2:1", "2>1:1"]),
        ("graph [ edge [ source 1 target 2 ] directed 1 ]", ["1>2:1"]),
        (
            "graph [ directed 1 edge [ source 1 target 2 directed 0 ] edge [ source 2 target 3 ] ]",
            ["1>2:1", "2>1:1", "2>3:1"],
        ),
        ("graph [ edge [ source 1 target 2 directed 1 ] edge [ source 2 target 3 ] ]", ["1>2:1", "2>3:1", "3>2:1"]),
        ("graph [ directed 1 edge [ source 1 target 2 SUID 63 ] ]", ["1>2:1"]),
    ],
)
def test_forms_of_edges(text, expected):
    assert (edges(read(text)), read(text).doubts) == (expected, [])


def test_the_option_overrules_silence_but_not_a_statement():
    assert edges(read("graph [ edge [ source 1 target 2 ] ]", direction="as-written")) == ["1>2:1"]
    assert edges(read("graph [ directed 0 edge [ source 1 target 2 ] ]", direction="as-written")) == ["1>2:1", "2>1:1"]


def test_a_second_graph_can_be_picked():
    text = "graph [ node [ id 1 ] ]\ngraph [ directed 1 node [ id 1 ] edge [ source 1 target 2 ] ]"
    assert (edges(read(text)), doubted(read(text))) == ([], [(2, "pick", 2)])
    assert edges(read(text, pick=2)) == ["1>2:1"]


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ('graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] ]', "“x” is used twice"),
        ("graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "such as “2”"),
        ("graph [ node [ id 1 x 1e99 y 0 ] ]", "position of 1 node"),
    ],
)
def test_notes(text, notice):
    assert notice in notices_of(read(text))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("graph [\nnode [ id 1\nnode [ id 2 ]\n]", 2, "never closed"),
        ("graph [\nedge [ source 1 ]\n]", 2, "no target"),
        ("graph [\nedge [ source 1 target 2 weight NAN ]\n]", 2, "“NAN”"),
        ("graph [\n# a note\n? ]", 3, "“?”"),
    ],
)
def test_a_broken_file_is_explained(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
