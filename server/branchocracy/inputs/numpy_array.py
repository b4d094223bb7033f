"""A square NumPy array, read from row to column."""

import math
from typing import Any

from ..errors import InputError
from ..graph import Graph
from .kind import Asked, Kind, Taken, is_instance


def take_numpy_array(scores: Any, asked: Asked) -> Taken:
    if scores.ndim != 2 or scores.shape[0] != scores.shape[1] or scores.dtype.kind not in "iuf":
        raise InputError(f"A score matrix is square and numeric; this one is {scores.shape} of {scores.dtype}.")
    names = asked.nodes or list(range(len(scores)))
    if not len(set(names)) == len(names) == len(scores):
        raise InputError(f"nodes must name each of the matrix's {len(scores)} rows once.")
    if scores.dtype.kind == "f" and scores.dtype.itemsize != 8:
        # By way of text, so that a float32 0.1 stays 0.1.
        scores = scores.astype(str).astype(float)
    triples = [
        (source, target, score)
        for source, row in zip(names, scores.tolist(), strict=True)
        for target, score in zip(names, row, strict=True)
        if source is not target and score is not None and math.isfinite(score)
    ]
    return Taken(Graph.from_triples(triples, names))


NUMPY_ARRAY = Kind(lambda given: is_instance(given, "numpy", "ndarray"), take_numpy_array)
