from decimal import Decimal

import numpy
import pytest
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import squareform

from branchocracy import InputError, solve

PATH = [("a", "b", "0.3"), ("b", "c", "0.1"), ("c", "d", "0.3"), ("d", "e", "0.2")]


@pytest.mark.parametrize("seed", range(12))
def test_symmetric_distances_give_scipys_single_linkage(seed):
    rng, size = numpy.random.default_rng(seed), 2 + 2 * seed
    count = size * (size - 1) // 2
    distances = rng.integers(0, 4 * size, count).astype(float) if seed % 2 else rng.random(count)
    merges, matrix = linkage(distances, "single"), squareform(distances)
    least = solve(matrix, mode="arborescence")
    most = solve(-matrix, roots=[size - 1], objective="max")
    heights = merges[:, 2].tolist()
    for height in {*heights, *(height - 0.001 for height in heights)}:
        labels = fcluster(merges, height, "distance")
        groups = [numpy.flatnonzero(labels == label).tolist() for label in dict.fromkeys(labels)]
        assert least.clusters(height) == most.clusters(-height) == sorted(groups, key=len, reverse=True)


@pytest.mark.parametrize(
    ("options", "weight", "clusters"),
    [
        ({"roots": ["a"]}, 0.3, ["abcde"]),
        ({"roots": ["a"]}, "0.29999999999999999999", ["bc", "de", "a"]),
        ({"roots": ["a"], "nodes": [*"edcba"]}, numpy.array(0.2, numpy.float32), ["ed", "cb", "a"]),
        ({}, 0.3, ["ab", "cd", "e"]),
        ({}, 0.1 + 0.2, [*"abcde"]),
        ({}, -(10**30), ["abcde"]),
        ({"roots": ["a"], "shift": 10}, Decimal("10.1"), ["bc", "a", "d", "e"]),
        ({"roots": ["c"], "reachable": True}, 0.2, ["de", "c"]),
        ({"roots": ["c"]}, 1, []),
    ],
)
def test_cuts_are_exact_and_ordered(options, weight, clusters):
    assert solve(PATH, **options).clusters(weight) == [*map(list, clusters)]


@pytest.mark.parametrize("weight", [None, "far", float("nan"), True])
def test_the_weight_must_be_a_number(weight):
    with pytest.raises(InputError, match="The weight"):
        solve(PATH).clusters(weight)
