from branchocracy.limits import Limits
from tests.formats.helpers import edges, names, read, refusal

NETWORK = "a pd b c\nb pp c\na pd b\nlone\n"


def test_a_line_may_have_several_targets_or_none_and_repeats_are_one():
    reading = read(NETWORK)
    assert (reading.format, edges(reading)) == ("sif", ["a>b:1", "a>c:1", "b>c:1"])
    assert (names(reading), reading.doubts) == (["a", "b", "c", "lone"], [])


def test_one_relation_can_be_picked():
    assert edges(read(NETWORK, pick=2)) == ["b>c:1"]


def test_names_hold_spaces_where_there_are_tabs():
    assert edges(read("New York\tflies to\tReno\nReno\tflies to\t12")) == ["New York>Reno:1", "Reno>12:1"]


def test_a_third_column_of_kinds_is_no_sif():
    assert edges(read("a\tb\tup\nb\tc\tdown\na\tc\tup")) == ["a>b:1", "b>c:1", "a>c:1"]


def test_a_relation_needs_a_target():
    assert refusal("a pp b\nb pp", format="sif").line == 2


def test_a_hub_on_one_very_long_line():
    text = "hub binds " + " ".join(f"n{at}" for at in range(20_000))
    assert (read(text).format, len(edges(read(text)))) == ("sif", 20_000)
    assert "100 nodes" in refusal(text, limits=Limits(nodes=100)).cause
