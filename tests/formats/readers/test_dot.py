from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.formats.helpers import edges, names, read, refusal, said


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("a -> b -> c [weight=2]", ["a>b:2", "b>c:2"]),
        ("{a b} -> {c; d}", ["a>c:1", "a>d:1", "b>c:1", "b>d:1"]),
        ("a, b -> c", ["a>c:1", "b>c:1"]),
        ("a -> {b -> c} -> d", ["b>c:1", "a>b:1", "a>c:1", "b>d:1", "c>d:1"]),
        ("subgraph s {a} subgraph s {b} -> c", ["a>c:1", "b>c:1"]),
        ("a->b edge [weight=2] b->c {edge [weight=3] c->d} d->e", ["a>b:1", "b>c:2", "c>d:3", "d>e:2"]),
        ('a:out:n -> "b:in" [color=red; label=" 2.5"][style=bold]', ["a>b:in:2.5"]),
        ("a -> b [weight=2, label=9]; b -> c [label=3]; c -> d [label=yes]", ["a>b:2", "b>c:3", "c>d:1"]),
        ("-1 -> 😀 [weight=1e3]", ["-1>😀:1000"]),
        ('/* a -> z */ "node" -> "x" + "y" // b -> z\n', ["node>xy:1"]),
        ("a -> b [label=<<b>4</b>>]", ["a>b:4"]),
        ("rankdir=LR a -> b [penwidth=3]", ["a>b:1"]),
        ("1 [label=Start, name=x]; 2 [label=End]; 1 -> 2", ["Start>End:1"]),
        ("node [label=same]; a -> b", ["a>b:1"]),
        ("{" * 60 + "a -> b" + "}" * 60, ["a>b:1"]),
    ],
)
def test_statements(body, expected):
    assert edges(read(f"digraph G {{ {body} }}")) == expected


def test_a_strict_undirected_graph():
    reading = read("strict graph { a -- b [weight=1]; b -- a [weight=2]; z }")
    assert (edges(reading), names(reading)) == (["a>b:2", "b>a:2"], ["a", "b", "z"])
    assert "1 repeated edge" in said(reading)


def test_positions_point_down():
    assert read('digraph { a [pos="27,90!"] }').document.nodes == [("a", 27, -90)]


def test_a_second_graph_is_announced():
    assert "another starts on line 2" in said(read("digraph { a -> b }\ndigraph { c -> d }"))


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("a -> ;", "not a DOT statement"),
        ("a -> b [weight=1,5]", "not a DOT statement"),
        ("a -> node", "not a DOT statement"),
        ("a -- b", "written ->"),
        ('a -> "b', "never closed"),
        ("a -> b [weight=heavy]", "“heavy”"),
        ("a ? b", "double quotes"),
        ("} a -> b", "after the graph"),
    ],
)
def test_a_broken_statement_is_named(body, cause, capsys):
    error = refusal(f"digraph {{\nx -> y\n{body}\n}}")
    assert error.line == 3
    assert cause in error.cause
    assert capsys.readouterr().out == ""


def test_threads_do_not_disturb_each_other():
    def count_edges(length: int) -> int:
        return len(edges(read(f"digraph {{ {' -> '.join(map(str, range(length + 1)))} }}")))

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(count_edges, range(1, 25))) == list(range(1, 25))
