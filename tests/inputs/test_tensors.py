"""Tensors, and whatever else NumPy can view. The tests also run on PyTorch itself where it is installed."""

from collections import namedtuple
from decimal import Decimal
from importlib.util import find_spec

import networkx
import numpy
import pandas
import pytest

import branchocracy
from branchocracy import InputError, InputWarning, decode, from_arrays, kernel, solve
from tests.inputs.tensors import Tensor

# A circuit, and an edge out of it. If each mention were a new node, all four edges would be chosen.
SOURCES, TARGETS, WEIGHTS = [0, 1, 2, 2], [1, 2, 0, 3], [0.5, 0.4, 0.1, 0.2]
EDGES = list(zip(SOURCES, TARGETS, WEIGHTS, strict=True))
BEST = [(0, 1, Decimal("0.5")), (1, 2, Decimal("0.4")), (2, 3, Decimal("0.2"))]
SCORES = [[0, 2.0, 1.0], [0, 0, 0.1], [0, 0.2, 0]]


@pytest.fixture(params=["stand-in", "torch"] if find_spec("torch") else ["stand-in"])
def tensor(request):
    return Tensor if request.param == "stand-in" else pytest.importorskip("torch").tensor


@pytest.fixture(params=["as installed", "without the kernel"], autouse=True)
def _with_and_without_kernel(request, monkeypatch):
    if request.param == "without the kernel":
        monkeypatch.setattr(kernel, "native", None)


def forms_of(sources, targets, weights):
    def edges():
        return zip(sources, targets, weights, strict=True)

    yield from (edges(), list(edges()), (list(edge) for edge in edges()), from_arrays(sources, targets, weights))
    yield from_arrays(list(sources), list(targets), list(weights))
    yield [(source, target, {"weight": weight}) for source, target, weight in edges()]
    yield {"source": sources, "target": targets, "weight": weights}
    yield {"source": list(sources), "target": list(targets), "cost": list(weights)}
    yield {"links": [{"source": source, "target": target, "weight": weight} for source, target, weight in edges()]}


def test_tensors_are_their_values(tensor):
    columns = tensor(SOURCES), tensor(TARGETS), tensor(WEIGHTS, requires_grad=True)
    edges = list(zip(*columns, strict=True))
    by_pair = {(source, target): weight for source, target, weight in edges}
    nested = {source: {target: weight} for source, target, weight in edges}
    graph = networkx.DiGraph((*ends, {"weight": edge[2]}) for (*ends, _), edge in zip(EDGES, edges, strict=True))
    for form in [*forms_of(*columns), by_pair, by_pair.items(), nested, graph]:
        answer = solve(form)
        assert (answer.triples, answer.proved) == (BEST, True), form
        assert type(answer.triples[0][0]) is int


def test_arrays_with_no_dimensions_are_their_values():
    for form in forms_of(*([*map(numpy.array, column)] for column in (SOURCES, TARGETS, WEIGHTS))):
        assert solve(form).triples == BEST, form
    with pytest.raises(InputError, match=r"Edge 0: The weight .* is not a number. Its type is numpy.MaskedConstant"):
        solve([(0, 1, numpy.ma.masked)])


def test_tensors_inside_a_node(tensor):
    place = namedtuple("Place", "layer index")
    edges = [(place("x", tensor(source)), ("x", tensor(target)), weight) for source, target, weight in EDGES]
    answer = solve(edges, roots=[("x", tensor(1))])
    assert (answer.total, answer.roots) == (Decimal("0.7"), [("x", 1)])


def test_rows_and_successors_as_tensors(tensor):
    whole = [(source, target, int(10 * weight)) for source, target, weight in EDGES]
    assert solve(tensor(whole)).total == solve(list(tensor(whole))).total == 11
    assert solve({0: tensor([1]), 1: tensor([0, 2])}).total == 2
    assert solve({0: [tensor([1, 5])], 1: tensor([[0, 7], [2, 1]])}).triples == [(1, 0, 7), (1, 2, 1)]


def test_options_as_tensors(tensor):
    plain = {"roots": [1], "nodes": [3, 2], "banned": [0], "required": [2], "shift": 0.1, "best": 2}
    expected = solve(EDGES, **plain).to_json()
    assert solve(EDGES, **{name: tensor(value) for name, value in plain.items()}).to_json() == expected
    assert solve(EDGES, **plain | {"roots": [tensor(1)], "banned": [tensor(0)]}).to_json() == expected
    assert solve(EDGES, size=tensor(1)).edges == [0]
    assert branchocracy.check(EDGES, tensor([0, 1, 3])).status == "optimal"
    assert branchocracy.margins(EDGES, of=tensor([2])) == branchocracy.margins(EDGES, of=[2])


@pytest.mark.parametrize("function", ["every_root", "every_size", "greedy", "linear_program", "margins"])
def test_the_other_functions(tensor, function):
    run = getattr(branchocracy, function)
    assert run(zip(tensor(SOURCES), tensor(TARGETS), tensor(WEIGHTS), strict=True)) == run(EDGES)


def test_a_square_tensor_is_a_matrix(tensor):
    scores = tensor(SCORES, requires_grad=True)
    for form in (scores, list(scores), [list(row) for row in scores]):
        answer = solve(form, roots=[0], objective="max", single_child=True, zeros="edges")
        assert (answer.heads, answer.total) == ([-1, 0, 1], Decimal("2.1"))


def test_decoding(tensor):
    scores = numpy.transpose(SCORES).tolist()
    batch = [tensor(scores, requires_grad=True)] * 2
    assert decode(batch, [tensor(3), tensor(2)]).tolist() == [[-1, 0, 0], [-1, 0, -1]]
    assert decode([numpy.ma.masked_equal(scores, 1)]).tolist() == [[-1, 0, 1]]


def test_what_cannot_be_read_is_refused_by_name(tensor):
    for given, options, message in [
        (tensor([SOURCES, TARGETS]), {}, r"Tensor has the shape \(2, 4\).*each column is an edge"),
        (tensor([[0, 1, 2], [1, 2, 0]]), {}, r"Tensor has the shape \(2, 3\)"),
        (tensor(3), {}, r"Tensor has the shape \(\)"),
        ([(0, 1, tensor([1, 2]))], {}, r"Edge 0: The weight .* Its type is \w+.Tensor"),
        ([(tensor([0]), tensor([1])), (tensor([1]), tensor([0]))], {}, r"nodes of type \w+.Tensor have the same"),
        (networkx.DiGraph(zip(tensor(SOURCES), tensor(TARGETS), strict=True)), {}, r"node of type \w+.Tensor"),
        (EDGES, {"roots": tensor(0)}, r"write roots=\[0\]"),
        (EDGES, {"banned": tensor([True, False])}, "no edge at position “True”"),
    ]:
        with pytest.raises(InputError, match=message):
            solve(given, **options)


def test_three_short_columns_are_not_silently_read_as_edges(tensor):
    columns = [1, 2, 3], [2, 3, 1], [3, 1, 5]
    with pytest.raises(InputError, match=r"Tensor look like .*zip\(\*arrays\)"):
        solve([*map(tensor, columns)])
    with pytest.warns(InputWarning, match=r"zip\(\*arrays\)"):
        solve([*map(numpy.array, columns)])


def test_tensors_that_numpy_cannot_view():
    torch = pytest.importorskip("torch")
    for scores in (torch.eye(2).to_sparse(), torch.eye(2, dtype=torch.bfloat16), torch.eye(2, device="meta")):
        for function in (solve, decode):
            with pytest.raises(InputError, match=r"NumPy cannot view .*torch.Tensor"):
                function(scores)


def offering(protocol, array):
    members = {name: property(lambda _, name=name: getattr(array, name)) for name in protocol}
    return type("Viewable", (), members)()


@pytest.mark.parametrize(
    "protocol", [["__array__"], ["__array_interface__"], ["__array_struct__"], ["__dlpack__", "__dlpack_device__"]]
)
def test_every_protocol_of_numpy(protocol):
    arrays = [numpy.array(values) for values in (SCORES, SOURCES, TARGETS, WEIGHTS, [1])]
    scores, *columns, roots = (offering(protocol, array) for array in arrays)
    assert solve(scores).triples == solve(memoryview(arrays[0])).triples == solve(arrays[0]).triples
    assert decode(scores).tolist() == decode(SCORES).tolist()
    assert solve(from_arrays(*columns), roots=roots).total == Decimal("0.7")


def test_labels_and_units_are_not_dropped():
    frame = offering(["__array__"], numpy.array([[0, 1, 5], [1, 2, 4], [2, 0, 1]]))
    frame.columns = pandas.Index(["source", "target", "weight"])
    with pytest.raises(InputError, match="Viewable has labels"):
        solve(frame)
    length = offering(["__array__"], numpy.array(2))
    length.units = "km"
    with pytest.raises(InputError, match=r"not a number. Its type is \w+.Viewable"):
        solve([(0, 1, length)])
