import random
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.formats.helpers import doubted, edges, names, notices_of, read, refusal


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
        (r'a -> b [label="7\l"]; b -> c [label="&#45;4"]', ["a>b:7", "b>c:-4"]),
        ("a -> b [label=<<table><tr><td>1<i>2</i></td></tr></table>>]", ["a>b:12"]),
        ("a -> b [label=2]; b -> c [xlabel=3]", ["a>b:2", "b>c:3"]),
        ('a -> b [label="5 km"]; b -> c [label="2.5km"]', ["a>b:5", "b>c:2.5"]),
        ('a -> b [label="w = -5"]; b -> c [label="w=2"]', ["a>b:-5", "b>c:2"]),
        ('a -> b [label="5 km", cost=2]', ["a>b:2"]),
        (r'node [label="Mr \N\l"]; a -> b; b [label="&amp;\\N"]', ["Mr a>&\\N:1"]),
        ('a -> "}" [tooltip=<{>] /* } */', ["a>}:1"]),
        ("a -> b [key=k, weight=1]; a -> b [key=k, weight=9]; a -> b [key=j]", ["a>b:9", "a>b:1"]),
        ("subgraph s { edge [weight=5] } edge [weight=2] subgraph s { a -> b }", ["a>b:5"]),
        ("subgraph x { subgraph s { edge [weight=5] a } } subgraph s { b } -> c", ["b>c:1"]),
        ("{" * 60 + "a -> b" + "}" * 60, ["a>b:1"]),
    ],
)
def test_statements(body, expected):
    assert edges(read(f"digraph G {{ {body} }}")) == expected


def test_a_strict_undirected_graph():
    reading = read("strict graph { a -- b [weight=1]; b -- a [weight=2]; z }")
    assert (edges(reading), names(reading)) == (["a>b:2", "b>a:2"], ["a", "b", "z"])
    assert "repeated edges were merged (1 in all)" in notices_of(reading)


def test_positions_point_down():
    assert read('digraph { a [pos="27,90!"] }').document.nodes == [("a", 27, -90)]


def test_a_second_graph_can_be_picked():
    text = 'digraph one { a -> b }\ngraph "two" { c -- d }'
    assert (edges(read(text)), doubted(read(text))) == (["a>b:1"], [(2, "pick", 2)])
    assert (edges(read(text, pick=2)), doubted(read(text, pick=2))) == (["c>d:1", "d>c:1"], [])
    assert "no graph 3" in refusal(text, pick=3).cause


@pytest.mark.parametrize(
    "label", ["<10<sup>3</sup>>", "<3<br/>5>", "<<table><tr><td>1</td><td>2</td></tr></table>>", '"3/7"']
)
def test_a_label_is_not_run_together_into_a_number(label):
    reading = read(f"digraph {{\na -> b [label={label}] }}")
    assert (edges(reading), doubted(reading)) == (["a>b:1"], [(2, None, None)])


def test_labels_in_different_units_are_doubted():
    reading = read('digraph { a -> b [label="5 km"]; b -> c [label="800 m"] }')
    assert (edges(reading), doubted(reading)) == (["a>b:1", "b>c:1"], [(1, None, None)])


@pytest.mark.parametrize(
    "body", ["a -> b [label=e1]", 'a -> b [label="3/7", weight=2]', "a -> b; b -> c [dir=none, style=dotted]"]
)
def test_an_ordinary_drawing_raises_no_doubt(body):
    assert read(f"digraph {{ {body} }}").doubts == []


@pytest.mark.parametrize(
    ("text", "followed"),
    [
        ("digraph { a -> b [dir=back]; b -> c }", ["b>a:1", "b>c:1"]),
        ("digraph { a -> b [dir=both] }", ["a>b:1", "b>a:1"]),
        ("digraph { edge [dir=none]; a -> b; c -> c }", ["a>b:1", "b>a:1", "c>c:1"]),
        ("graph { a -- b [dir=forward] }", ["a>b:1"]),
    ],
)
def test_arrowheads_are_doubted_and_can_be_followed(text, followed):
    assert (edges(read(text))[0], doubted(read(text))) == ("a>b:1", [(1, "arrows", "followed")])
    assert edges(read(text, arrows="followed")) == followed


def test_invisible_edges_are_doubted():
    assert doubted(read("digraph { a -> b\nb -> c [style=invis] }")) == [(2, None, None)]


def random_statements(rng, arrow, depth=0):
    def operand():
        if depth < 2 and rng.random() < 0.25:
            opening = rng.choice(["", "subgraph s", "subgraph t"])
            return f"{opening} {{ {random_statements(rng, arrow, depth + 1)} }}"
        return rng.choice(["a", '"b"', "c:p", "d", "a, e"])

    def statement():
        weight = f"weight={rng.randint(2, 99)}"
        if rng.random() < 0.25:
            return f"edge [{weight}]"
        attributes = rng.choice(["", f"[{weight}]", f"[key=k, {weight}]", "[key=j]"])
        return f" {arrow} ".join(operand() for _ in range(rng.randint(1, 3))) + attributes

    return "; ".join(statement() for _ in range(rng.randint(1, 3)))


@pytest.mark.skipif(not shutil.which("gvpr"), reason="Graphviz is not installed")
@pytest.mark.parametrize("kind", ["digraph", "graph", "strict digraph"])
def test_graphviz_finds_the_same_edges(kind):
    rng = random.Random(kind)
    # Graphviz looks for a keyed repeat of a strict edge only within the current subgraph.
    bodies = [random_statements(rng, "--" if kind == "graph" else "->") for _ in range(100)]
    texts = [
        f"{kind} {{ edge [weight=1]; {body.replace('key=', 'id=') if 'strict' in kind else body} }}" for body in bodies
    ]
    program = 'E { printf("%s>%s:%s ", tail.name, head.name, weight) } END_G { print("") }'
    listed = subprocess.run(["gvpr", program], input="\n".join(texts), capture_output=True, text=True, check=True)
    for text, line in zip(texts, listed.stdout.splitlines(), strict=True):
        expected = line.split()
        if kind == "graph":
            expected += [f"{edge[2]}>{edge[0]}{edge[3:]}" for edge in expected if edge[0] != edge[2]]
        assert sorted(edges(read(text))) == sorted(expected), text


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("a -> ;", "a node or a subgraph after ->, but found “;”"),
        ("a -> b [weight=1,5]", "a space in double quotes"),
        ("a -> node", "found “node”"),
        ("a -- b", "written with ->"),
        ('a -> "b', "never closed"),
        ("a -> b [weight=heavy]", "“heavy”"),
        ("a -> b [label=<1]", "never closed"),
        ("a /* b", "never closed"),
        ("subgraph s; a", "in braces"),
        ("edge; a", "square brackets"),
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
