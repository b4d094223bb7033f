"""`from_arrays` is the same graph as its triples, whatever the arrays are like."""

import random
import tracemalloc
from array import array
from decimal import Decimal

import numpy as np
import pytest
import scipy.sparse

import branchocracy
from branchocracy import InputError, from_arrays, solve

SOURCES, TARGETS, WEIGHTS = [0, 0, 1, 2], [1, 2, 2, 1], [5, 7, 1, 2]


def read_only(values):
    frozen = np.array(values)
    frozen.flags.writeable = False
    return frozen


def unaligned(values):
    return np.frombuffer(b"\0" + np.array(values, np.int64).tobytes(), np.int64, offset=1)


FORMS = {
    "list": list,
    "tuple": tuple,
    "array": lambda values: array("H", values),
    "memoryview": lambda values: memoryview(array("i", values)),
    "int8": lambda values: np.array(values, np.int8),
    "uint64": lambda values: np.array(values, np.uint64),
    "big-endian": lambda values: np.array(values, ">i8"),
    "objects": lambda values: np.array(values, object),
    "strided": lambda values: np.repeat(values, 3)[::3],
    "backwards": lambda values: np.array(values[::-1])[::-1],
    "read-only": read_only,
    "unaligned": unaligned,
    "nothing masked": np.ma.array,
}


@pytest.mark.parametrize("form", FORMS)
def test_any_layout_in_memory(form):
    answer = solve(from_arrays(*map(FORMS[form], (SOURCES, TARGETS, WEIGHTS))), roots=[0])
    assert (answer.total, answer.triples, answer.proved) == (6, [(0, 1, 5), (1, 2, 1)], True)
    assert solve(from_arrays(*[FORMS[form]([0])[:0]] * 3)).total == 0


@pytest.mark.parametrize("largest", [5, 1000, 2**63 - 1])
def test_the_same_as_triples_tie_for_tie(largest):
    rng = random.Random(largest)
    for _ in range(100):
        names = [largest, *(rng.randint(0, largest) for _ in range(8))]
        columns = rng.choices(names, k=25), rng.choices(names, k=25), rng.choices([1, 2, 3], k=25)
        options = {"nodes": rng.choice([None, names[:3], ["lone"]])}
        expected = solve(list(zip(*columns, strict=True)), **options).to_json()
        assert solve(from_arrays(*map(np.array, columns)), **options).to_json() == expected


@pytest.mark.parametrize(
    ("weights", "total"),
    [
        (np.array([0.1, 0.2], ">f8"), "0.3"),
        (np.array([0.1, 0.2], np.float32), "0.3"),
        (np.array([0.1, 0.2], np.float16), "0.3"),
        (np.array([123456789, 1], np.float32), "123456791"),
        (np.array([2.0, 3.0]), "5"),
        (np.array([1e300, 1e-300]), "1" + "0" * 300 + "." + "0" * 299 + "1"),
        (np.array([2**64 - 1, 1], np.uint64), str(2**64)),
        (np.array(["0.5", "2"]), "2.5"),
    ],
)
def test_weights_keep_their_exact_meaning(weights, total):
    assert solve(from_arrays([0, 1], [1, 2], weights)).total == Decimal(total)


@pytest.mark.parametrize(
    ("arrays", "cause"),
    [
        (([0], [1, 2], [1]), "equally long"),
        (([0, -1], [1, 2], [1, 1]), "Edge 1: sources"),
        (([0], np.array([2**63], np.uint64), [1]), "Edge 0: targets"),
        (([2**70], [1], [1]), "whole numbers"),
        ((np.array([0.5]), [1], [1]), "float64"),
        ((["a"], [1], [1]), "whole numbers"),
        ((np.zeros((2, 2), int), [1, 1], [1, 1]), "one dimension"),
        ((np.int64(3), [1], [1]), "one dimension"),
        ((None, [1], [1]), "array or a list"),
        (([0, 1], [1, 2], np.array([1, np.nan])), "Edge 1"),
        (([0], [1], np.array([1j])), "not a number"),
        (([0], [1], np.array([True])), "not a number"),
        (([0], [1], np.ma.array([1], mask=True)), "masked"),
    ],
)
def test_bad_arrays(arrays, cause):
    with pytest.raises(InputError, match=cause):
        solve(from_arrays(*arrays))


def test_an_answer_does_not_follow_later_changes_of_the_arrays():
    columns = [np.array(values) for values in (SOURCES, TARGETS, WEIGHTS)]
    answer = solve(from_arrays(*columns), roots=[0])
    for column in columns:
        column[:] = 99
    assert (answer.triples, answer.proved) == ([(0, 1, 5), (1, 2, 1)], True)


@pytest.mark.skipif(not branchocracy.compiled, reason="Python's own solver keeps an integer for each edge")
@pytest.mark.parametrize("form", [np.asarray, scipy.sparse.csr_array, lambda m: from_arrays(*m.nonzero(), m.ravel())])
def test_whole_weights_make_no_object_per_edge(form):
    given = form(np.random.default_rng(1).integers(1000, 10**6, (300, 300)))
    tracemalloc.start()
    solve(given, roots=[0])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    # A triple with its three integers would take 150 bytes.
    assert peak < 75 * 300 * 300
