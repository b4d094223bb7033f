import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.formats.helpers import edges, names, read, refusal


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("a b 3", ["a>b:3"]),
        ("a -> b 3", ["a>b:3"]),
        ("a->b -3", ["a>b:-3"]),
        ("a → b: 3", ["a>b:3"]),
        ("a->b:3", ["a>b:3"]),
        ("a <- b 3", ["b>a:3"]),
        ("a b", ["a>b:1"]),
        ("a -- b 3", ["a>b:3", "b>a:3"]),
        ("  a\tb  −2.50  # why", ["a>b:-2.5"]),
        ("a b 1e3", ["a>b:1000"]),
        ("a b 2,5", ["a>b:2.5"]),
        ("a b 1.234", ["a>b:1.234"]),
        ("C# x-ray 2", ["C#>x-ray:2"]),
        ("web:80 -> db:5432", ["web:80>db:5432:1"]),
        ("'New York' “São Paulo” 3", ["New York>São Paulo:3"]),
        ('"a -> b"->"#" 3', ["a -> b>#:3"]),
        ("a banned", ["a>banned:1"]),
    ],
)
def test_forms_of_an_edge(line, expected):
    assert edges(read(line, format="text")) == expected


def test_states_and_lone_nodes():
    reading = read("z\n\n# note\nb a 2 banned\na c required\nb", format="text")
    assert names(reading) == ["z", "b", "a", "c"]
    assert [(edge.weight, edge.state) for edge in reading.document.edges] == [("2", "banned"), ("1", "required")]


def test_empty_text_is_the_empty_graph():
    assert names(read("", format="text")) == []


def test_nothing_is_guessed():
    assert edges(read("2 1 0\n0 1 5", format="text")) == ["2>1:0", "0>1:5"]
    assert refusal("source target weight\na b 3", format="text").line == 1


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("a b x", "not a number"),
        ("a b 1.2.3", "not a finite decimal"),
        ("a b 3 4", "may follow the weight"),
        ("a ->", "needs a node"),
        ("-> b", "Expected a name"),
        ("a -> b -> c", "one edge"),
        ('"a b 3', "never closed"),
        (r'"a\q" b', "known escape sequence"),
        ("a,b,3", "commas"),
        ("a b 1,234", "decimal mark or a thousands"),
        (r'"\ud83d" b', "incomplete Unicode"),
    ],
)
def test_a_bad_line_is_named(line, cause):
    error = refusal(f"x y 1\n\n{line}\ny z 2", format="text")
    assert error.line == 3
    assert cause in error.cause


@settings(derandomize=True, database=None, deadline=None)
@given(st.text(), st.text())
def test_any_name_can_be_written_as_json(source, target):
    line = f"{json.dumps(source, ensure_ascii=False)} {json.dumps(target, ensure_ascii=False)} 2"
    assert read(line, format="text").document.edges[0][:3] == (source, target, "2")


def test_a_weight_in_brackets_is_never_negated_silently():
    assert str(refusal("a->b: 3\nb->c (4)\n")).startswith("Line 2: The brackets in the weight “(4)” could mean")
    for written in ("(4)", "4-", "($4)"):
        table = read(f"source,target,weight\na,b,3\nb,c,{written}\n")
        assert edges(table) == ["a>b:3", "b>c:-4"]
        assert any("accountants" in notice and written in notice for notice in table.notices)
