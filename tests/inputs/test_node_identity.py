"""Objects that hash by identity are valid nodes, but a new object for each mention is a mistake."""

from dataclasses import dataclass

import numpy
import pandas
import pytest

from branchocracy import InputError, InputWarning, solve
from tests.inputs.tensors import Tensor

CIRCUIT = [("a", "b", 3), ("b", "c", 2), ("c", "a", 1)]


class Station:
    def __init__(self, name):
        self.name = name


class Slotted:
    __slots__ = ("name",)
    __init__ = Station.__init__


@dataclass(frozen=True)
class Frozen:
    index: object


MAKERS = [Station, Slotted, lambda name: (Station(name), 0), lambda name: Frozen(Tensor(ord(name)))]


@pytest.mark.parametrize("make", [*MAKERS, lambda name: object()])
def test_objects_that_are_used_again_are_nodes(make):
    nodes = {name: make(name) for name in "abc"}
    edges = [(nodes[source], nodes[target], weight) for source, target, weight in CIRCUIT]
    assert solve(edges).total == 5
    assert solve(edges, roots=[nodes["b"]]).roots[0] is nodes["b"]


@pytest.mark.parametrize("make", MAKERS)
def test_a_new_object_for_each_mention_is_refused(make):
    edges = [(make(source), make(target), weight) for source, target, weight in CIRCUIT]
    for form in (edges, {source: {target: weight} for source, target, weight in edges}):
        with pytest.raises(InputError, match=r"nodes of type \S*(Station|Slotted|tuple|Frozen) have the same content"):
            solve(form)
    assert solve(edges, nodes=[end for edge in edges for end in edge[:2]]).total == 6


def test_a_class_of_arrays_is_an_ordinary_node():
    assert solve([(numpy.ndarray, Tensor)]).triples == [(numpy.ndarray, Tensor, 1)]


def test_weaker_signs_give_a_warning():
    root = Station("root")
    with pytest.warns(InputWarning, match="the same content"):
        assert solve([(root, Station("leaf")), (root, Station("leaf"))]).total == 2
    with pytest.warns(InputWarning, match=r"No two edges share a node.* type object"):
        solve([(object(), object()) for _ in range(3)])


def test_missing_values_are_not_nodes():
    with pytest.raises(InputError, match="nodes are NaN"):
        solve([(1.0, float("nan"), 1), (float("nan"), 1.0, 1)])


def test_a_root_of_another_type_is_explained():
    with pytest.raises(InputError, match="The root has the type str, but the node “1” has int"):
        solve([(1, 2)], roots=["1"])


def test_named_tuples_whose_names_contradict_their_order():
    frame = pandas.DataFrame({"source": [5, 6], "target": [6, 7]})
    assert solve(frame.itertuples(index=False)).total == 2
    with pytest.raises(InputError, match="fields Index, source, target"):
        solve(frame.itertuples())
    with pytest.warns(InputWarning, match="fields target, source"):
        solve(frame[["target", "source"]].itertuples(index=False))
