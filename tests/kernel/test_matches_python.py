"""The kernel gives exactly what Python does."""

import operator
import os
import pickle
import random
import shutil
import signal
import struct
import threading
from array import array
from decimal import Decimal
from fractions import Fraction
from functools import partial

import numpy as np
import pytest

import branchocracy
from branchocracy import kernel
from branchocracy.solver.contraction import contract
from branchocracy.weights import scale_weights
from tests.benchmarks.families import FAMILIES, draw
from tests.solver.enumeration import random_graph, random_options

EDGE_OF_64 = [-(2**63), -(2**63) + 1, -(2**62), -1, 0, 1, 2**62, 2**63 - 2, 2**63 - 1]
WEIGHTS = {
    "all tied": [7],
    "many ties": [-1, 0, 1, 2],
    "few ties": range(-1000, 1000),
    "edge of 64 bits": EDGE_OF_64,
    "past 64 bits": [weight + step for weight in (-(2**64), 2**63, 2**100) for step in (-1, 0, 1)],
    "edge of the kernel": [sign * 2**power + step for sign in (1, -1) for power in (116, 118) for step in (0, 1)],
    "past 128 bits": [-(2**127), 2**126, 2**127, 2**200, 3],
}


def answer_of(edges, options):
    return branchocracy.solve(edges, **options).to_json()


def tables(*given, **options):
    forest = contract(*given, **options)
    members = [list(forest.members(circuit)) for circuit in forest.circuits()]
    return list(forest.parent), list(forest.chosen), list(forest.weakest), list(forest.key), members


def test_the_kernel_is_built_where_there_is_a_compiler():
    is_wanted = bool(shutil.which("cc")) and os.environ.get("BRANCHOCRACY_PURE", "") in ("", "0")
    assert branchocracy.compiled == is_wanted


@pytest.mark.parametrize("kind", WEIGHTS)
def test_the_same_forest(both_ways, kind):
    rng = random.Random(kind)
    for _ in range(400):
        nodes = rng.choice([1, 2, 3, 5, 9, 30, 60])
        count = rng.randint(0, nodes * rng.choice([1, 3, 40]))
        tails, heads = (array("i", rng.choices(range(nodes), k=count)) for _ in range(2))
        usable = [edge for edge in range(count) if tails[edge] != heads[edge] and rng.random() < 0.95]
        given = nodes, tails, heads, rng.choices(WEIGHTS[kind], k=count), usable
        options = {"positive_only": rng.random() < 0.3, "sign": rng.choice([1, -1])}
        compiled, pure = both_ways(partial(tables, *given, **options))
        assert compiled == pure


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("number", [float, round, lambda cost: round(cost) % 3])
def test_the_same_answer_on_larger_graphs(both_ways, family, number):
    edges = [(u, v, number(cost)) for u, v, cost in draw(family, 70 if family == "complete" else 600, 1)]
    for options in ({"roots": [0]}, {"mode": "arborescence", "objective": "max"}):
        compiled, pure = both_ways(partial(answer_of, edges, options))
        assert compiled == pure


def test_the_same_steps_and_certificate_in_every_mode(both_ways):
    for seed in range(1500):
        nodes, edges = random_graph(seed)
        options = random_options(seed, nodes, edges) | {"nodes": nodes[::-1], "best": 3}
        compiled, pure = both_ways(partial(answer_of, edges, options))
        assert compiled == pure, seed


def test_the_deepest_sums_fit_up_to_the_very_limit(both_ways):
    """Each circuit around a node lowers the weights into it by twice the largest."""
    nodes = 30
    limit = 2**126 // (2 * (nodes + 2))
    pairs = [pair for node in range(1, nodes) for pair in ((node - 1, node), (node, node - 1))]
    tails, heads = (array("i", ends) for ends in zip(*pairs, strict=True))
    for largest, is_taken in ((limit - 1, True), (limit, False)):
        given = nodes, tails, heads, [largest, -largest] * (nodes - 1), range(len(pairs))
        compiled, pure = both_ways(partial(tables, *given))
        assert compiled == pure
        assert min(pure[3]) < -nodes * largest
        assert (kernel.native.contract(*given, False, 1) is not None) == is_taken


def test_a_float_is_the_decimal_that_it_prints_as():
    rng = random.Random(1)
    floats = [rng.uniform(-1, 1) * 10 ** rng.randint(-18, 22) for _ in range(30_000)]
    floats += [round(rng.uniform(0, 1000), rng.randint(0, 15)) for _ in range(20_000)]
    floats += [rng.randrange(2**53) / 2 ** rng.randint(0, 70) for _ in range(20_000)]
    for centre in [*(2.0**power for power in range(-60, 70)), *(10.0**power for power in range(-18, 25))]:
        (bits,) = struct.unpack("q", struct.pack("d", centre))
        floats += [struct.unpack("d", struct.pack("q", bits + step))[0] for step in range(-3, 4)]
    for number in [*floats, 0.0, -0.0, 5e-324, 1.7e308]:
        (units,), places = scale_weights([number])
        assert Fraction(units, 10**places) == Fraction(Decimal(repr(number))), number
        assert not places or units % 10, number


@pytest.mark.parametrize(
    "weight",
    [
        *[
            "1",
            "-0",
            "0.50",
            ".5",
            "5.",
            "-.5",
            "1e+05",
            "1e-05",
            "1e5",
            "1e+5",
            "1E+05",
            "-1.5e-36",
            "1e+36",
            "+1",
            "1.2.3",
            "-",
            ".",
            "e+05",
            "1e",
            "1e+0x",
            "５",
            "1_0",
        ],
        "",
        " 1",
        "9" * 36,
        "9" * 37,
        "0." + "0" * 35 + "1",
        True,
        None,
        float("inf"),
        float("nan"),
        2**63,
        Decimal("0.1"),
    ],
    ids=repr,
)
def test_any_weight_is_taken_or_refused_alike(both_ways, weight):
    def outcome():
        try:
            units, places = scale_weights([3, weight, "0.25"])
        except branchocracy.InputError as error:
            return str(error)
        return list(units), places

    compiled, pure = both_ways(outcome)
    assert compiled == pure


@pytest.mark.parametrize(
    "weights",
    [
        [1, -(2**63), 2**63 - 1],
        [1, 2, 2**63],
        [0.1, 1e300],
        [0.1, 2, "3"],
        [1, 0.5],
        [1, True],
        [0.5, float("nan")],
        ["1"],
    ],
    ids=str,
)
def test_weights_of_mixed_types_are_collected_alike(both_ways, weights):
    def outcome():
        try:
            return branchocracy.solve([(0, node, weight) for node, weight in enumerate(weights, 1)], roots=[0]).triples
        except branchocracy.InputError as error:
            return str(error)

    compiled, pure = both_ways(outcome)
    assert compiled == pure


def test_names_are_told_apart_as_a_dict_does(both_ways):
    rng, nan = random.Random(1), float("nan")
    names = [*range(-3, 6000), 1.0, True, "1", (1,), None, 2**61 - 1, 2**64, nan, frozenset(), *map(str, range(6000))]
    edges = [(*rng.choices(names, k=2), 1) for _ in range(30_000)]
    compiled, pure = both_ways(lambda: [tuple(map(repr, edge)) for edge in branchocracy.solve(edges).triples])
    assert compiled == pure


def test_a_file_gives_the_same_document(both_ways):
    rng = random.Random(1)
    names = [f"{letters}{number}" for letters in ("", "n", "é", "ж", "🌳") for number in range(60)]
    rows = [
        (*rng.choices(names, k=2), rng.choice(["1", "2.50", "-3"]), rng.choice(["", "", "banned"])) for _ in range(500)
    ]
    data = "\n".join(map(",".join, [("source", "target", "weight", "state"), *rows])).encode()
    compiled, pure = both_ways(lambda: branchocracy.read(data).document)
    assert compiled == pure
    assert set(compiled.edges) == {(u, v, weight.rstrip("0"), state or None) for u, v, weight, state in rows}


def test_an_answer_can_be_pickled():
    answer = branchocracy.solve([("a", "b", 1e-20), ("b", "a", 3.0)])
    assert pickle.loads(pickle.dumps(answer)).to_json() == answer.to_json()


@pytest.mark.parametrize(
    "given",
    [
        (2, [0], [2], [1], [0]),
        (2, [-1], [1], [1], [0]),
        (2, [0], [1], [1], [1]),
        (2, [0], [1], [], [0]),
        (2, [0], [0], [1], [0]),
        (2, array("q", [0]), [1], [1], [0]),
    ],
)
@pytest.mark.usefixtures("both_ways")
def test_the_kernel_checks_its_own_tables(given):
    with pytest.raises((IndexError, ValueError)):
        kernel.native.contract(*given, False, 1)


@pytest.mark.parametrize("single_child", [False, True])
def test_the_same_trees_tie_for_tie(both_ways, single_child):
    rng = np.random.default_rng(1)
    for size in (2, 5, 20, 50):
        batch = np.concatenate([rng.integers(0, 3, (20, size, size)), rng.normal(size=(20, size, size))])
        batch[rng.random(batch.shape) < 0.3] = -1e9
        compiled, pure = both_ways(partial(branchocracy.decode, batch, single_child=single_child))
        assert compiled.tolist() == pure.tolist()


def test_ctrl_c_stops_the_kernel_and_other_threads_run_meanwhile(both_ways):
    """The signal comes from a thread, which can run only after the kernel has released the GIL."""
    count = 3_000_000
    tails, heads, weights = array("i", [0]) * count, array("i", [1]) * count, array("q", [1]) * count
    usable, is_starting, results = array("i", range(count)), threading.Event(), []
    threading.Thread(target=lambda: is_starting.wait() and signal.raise_signal(signal.SIGINT), daemon=True).start()
    work = partial(kernel.native.contract, 2, tails, heads, weights, usable, False, 1)
    # Python looks for signals only between its own instructions, and `extend` runs none.
    with pytest.raises(KeyboardInterrupt):
        results.extend(map(operator.call, [is_starting.set, *[work] * 200]))
    assert 0 < len(results) < 200
