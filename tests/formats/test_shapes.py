"""A random graph in any readable shape comes back the same, or with a doubt, or is refused."""

import random
from collections import Counter
from decimal import Decimal

import pytest

from branchocracy.errors import InputError
from tests.formats.helpers import read
from tests.formats.shapes import SHAPES

ROUNDS = 30
# Nothing in these files distinguishes them from another plausible reading.
OFTEN_IN_DOUBT = {"pandas, no index", "pandas, no header", "distances: pairs once"}


def outcome(content, edges) -> str:
    try:
        reading = read(content)
    except InputError:
        return "refused"
    if reading.doubts:
        return "doubted"
    found = sorted((edge.source, edge.target, Decimal(edge.weight)) for edge in reading.document.edges)
    return "same" if found == sorted((str(u), str(v), Decimal(str(weight))) for u, v, weight in edges) else "wrong"


@pytest.mark.parametrize("shape", SHAPES)
def test_a_shape_is_never_misread_in_silence(shape):
    make, write = SHAPES[shape]
    rng, outcomes = random.Random(shape), Counter()
    for _ in range(ROUNDS):
        content, edges = write(make(rng))
        outcomes[outcome(content, edges)] += 1
        assert not outcomes["wrong"], content
    # A reader that doubted or refused everything would pass the test above.
    assert outcomes["refused"] <= ROUNDS // 10
    assert shape in OFTEN_IN_DOUBT or outcomes["same"] >= 0.8 * ROUNDS, outcomes
