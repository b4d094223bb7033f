"""What people paste from Python, NumPy and MATLAB."""

import pytest

from branchocracy.limits import Limits
from tests.formats.helpers import doubted, edges, read, refusal


@pytest.mark.parametrize(
    "text",
    [
        "import math\nn = 3\nedges = [(1, 2, 6), (2, 3, 0.5)]  # two",
        "{{1, 2, 6}, {2, 3, .5}}",
        "[(1, 2, {'weight': np.float64(6.0)}), (2, 3, {'weight': Decimal('0.5')})]",
        "{1: [(2, 6)], 2: [(3, 0.5)], 3: []}",
        "{1: {2: {0: {'weight': 6}}}, 2: {3: {0: {'weight': 0.5}}}}",
        "{'directed': True, 'nodes': [], 'links': [{'source': 1, 'target': 2, 'w': 6}, {'from': 2, 'to': 3, 'w': .5}]}",
        '[["from", "to", "cost"], [1, 2, 6], [2, 3, 0.5]]',
        "s = [1 2];\nt = [2 3];\nw = [6 0.5];\nG = digraph(s, t, w);",
        "[[], [(2, 6)], [(3, 0.5)]]",
        "A = [0 6 0\n     0 0 ...\n  0.5\n     0 0 0]; % three nodes",
        "[[0, 6, float('inf')], [math.inf, 0, 0.5], [None, INF, 0]]",
        "tensor([[0.0, 6.0, 0.0],\n  [0.0, 0.0, 0.5],\n  [0.0, 0.0, 0.0]], grad_fn=<AddBackward0>)",
    ],
)
def test_forms(text):
    reading = read(text)
    assert (reading.format, edges(reading), reading.doubts) == ("literal", ["1>2:6", "2>3:0.5"], [])


@pytest.mark.parametrize(
    "text", ["[(a, b, 5)]", "{'a': [0, 5], 'b': [0, 0]}", "{'a': [(5, 'b')]}", "{'\\x61': {'b': 5}}"]
)
def test_names(text):
    assert edges(read(text)) == ["a>b:5"]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("[(0, 1, 2),\n (1, 2, 2*3)]", 2, "never run"),
        ("[(0, 1, 1+2)]", 1, "never run"),
        ("[(0, 1, open('x'))]", 1, "is a function call"),
        ("array([[0, 1, ..., 3],\n [1, 0, ..., 2]])", 1, "shortened"),
        ("[(0, 1, 2),\n (1, 2, 3)", 1, "never closed"),
        ("(0, 0) (0, 1) 5", 1, "outside all brackets"),
        ('{"options": {"strict": true}}', None, "not a graph"),
    ],
)
def test_refusals(text, line, cause):
    error = refusal(text)
    assert (error.line, cause in error.cause) == (line, True), error


def test_records_are_doubted():
    assert doubted(read('{"ann": {"age": 30}, "bob": {"age": 25}}')) == [(None, None, None)]


def test_one_of_several_values_can_be_picked():
    text = "first = [(1, 2, 3)]\nsecond = [(4, 5, 6)]"
    assert (doubted(read(text)), edges(read(text, pick=2))) == ([(2, "pick", 2)], ["4>5:6"])


def test_brackets_are_counted_before_they_are_read():
    tuples = "[" + "(1, 2, '((((3'),\n" * 100
    assert "never closed" in refusal(tuples, limits=Limits(edges=100)).cause
    assert "50 edges" in refusal(tuples, limits=Limits(edges=50)).cause


def test_two_long_rows_are_sources_and_targets():
    assert edges(read("tensor([[0, 1, 1, 2], [1, 0, 2, 1]])")) == ["0>1:1", "1>0:1", "1>2:1", "2>1:1"]


def test_a_full_dict_of_dicts_is_a_matrix_that_may_be_by_columns():
    reading = read('{"a": {"a": 0, "b": 0}, "b": {"a": 5, "b": 0}}')
    assert (edges(reading), doubted(reading)) == (["b>a:5"], [(None, "direction", "reversed")])
