"""Dependency trees from a parser's scores, a sentence or a batch at a time."""

import math
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

from . import kernel
from .errors import InputError, type_name
from .graph.array_like import as_array, is_array, is_series, plain_list
from .solver.contraction import contract
from .solver.expansion import expand
from .solver.instance import big_m

# A score more than this below its row's best is first treated as a mask (a forbidden arc). kernel/decoding.pxi has the
# same constant.
MAX_GAP = 65536

# A head, a dependent and a whole score.
_Arc = tuple[int, int, int]


def decode(scores: Any, lengths: Any = None, single_child: bool = False) -> Any:
    """Find the dependency tree with the highest total score, and return each word's head as a NumPy array of int64.

    scores: one square matrix or a batch of them, indexed [..., dependent, head]. Index 0 is the root. A score of -inf
        or NaN forbids that arc. It may be anything that NumPy can view, such as a CPU tensor.
    lengths: for a padded batch, the number of rows of each sentence, including the root's row.
    single_child: if True, exactly one word has the root as its head.

    The root and the padding get the head -1. A sentence that has no tree raises `InputError`. This function needs
    NumPy. Unlike `solve`, it rounds: differences below about 2**-49 of the scores' range may be ignored.

    >>> decode([[0, 0, 0], [5, 0, 9], [1, 8, 0]]).tolist()
    [-1, 0, 1]
    """
    numpy = sys.modules.get("numpy") or import_module("numpy")
    native = kernel.native
    # Fast path: for one short sentence, validating the array in Python would take as long as decoding it.
    is_plain = native and lengths is None and type(scores) is numpy.ndarray
    found = native.decode(scores, None, single_child, numpy.empty) if is_plain else None
    if found and not found[1]:
        return found[0]
    batch = _as_floats(scores, numpy)
    shape, width = batch.shape, batch.shape[-1]
    sizes = [width] * math.prod(shape[:-2]) if lengths is None else _sizes(lengths, shape, numpy)
    found = found or (native and native.decode(batch, sizes, single_child, numpy.empty))
    heads, left = found or (numpy.empty(shape[:-1], numpy.int64), range(len(sizes)))
    for sentence in left:
        place, size = numpy.unravel_index(sentence, batch.shape[:-2]), sizes[sentence]
        try:
            heads[place] = _decode_one(batch[place][:size, :size].tolist(), single_child) + [-1] * (width - size)
        except InputError as error:
            raise (error.at(f"Sentence {', '.join(map(str, place))} of the batch") if place else error) from None
    return heads


def _as_array(values: Any, what: str, numpy: Any) -> Any:
    if is_series(values):
        values = plain_list(values, what)
    elif isinstance(values, list | tuple) and any(map(is_array, values)):
        # One by one, since NumPy would drop the masks of a list's arrays, and cannot detach its tensors.
        values = [_as_array(entry, what, numpy) for entry in values]
    array = as_array(values, f"the {what}")
    return array.astype(float).filled(-math.inf) if isinstance(array, numpy.ma.MaskedArray) else numpy.asarray(array)


def _as_floats(scores: Any, numpy: Any) -> Any:
    """The scores as a contiguous float32 or float64 array in native byte order."""
    batch = _as_array(scores, "scores", numpy)
    if batch.ndim < 2 or batch.shape[-1] != batch.shape[-2] or batch.dtype.kind not in "fiu":
        raise InputError(
            "The scores must be square matrices of numbers. "
            f"This {type_name(scores)} has the shape {batch.shape} and holds {batch.dtype}."
        )
    return numpy.require(batch, numpy.float32 if batch.dtype.char in "ef" else numpy.float64, "CA")


def _sizes(lengths: Any, shape: tuple[int, ...], numpy: Any) -> list[int]:
    given = _as_array(lengths, "lengths", numpy)
    if given.shape != shape[:-2] or (given.size and given.dtype.kind not in "iu"):
        raise InputError(
            f"lengths needs a whole number for each matrix, so its shape must be {shape[:-2]}. "
            f"This {type_name(lengths)} has the shape {given.shape} and holds {given.dtype}."
        )
    sizes: list[int] = given.ravel().tolist()
    if sizes and not 0 <= min(sizes) <= max(sizes) <= shape[-1]:
        place = next(place for place, size in enumerate(sizes) if not 0 <= size <= shape[-1])
        raise InputError(
            f"Sentence {place} of the batch: Its length must be from 0 to {shape[-1]}, not {sizes[place]}."
        )
    return sizes


def _decode_one(rows: list[list[float]], single_child: bool) -> list[int]:
    if len(rows) < 2:
        return [-1] * len(rows)
    allowed = {
        dependent: {head: score for head, score in enumerate(row) if score > -math.inf and head != dependent}
        for dependent, row in enumerate(rows[1:], start=1)
    }
    for dependent, row in allowed.items():
        if not row:
            raise InputError(f"There is no tree: every arc into word {dependent} is forbidden.")
        if math.inf in row.values():
            raise InputError(
                f"A score of word {dependent} is +inf. To force an arc, set the word's other scores to -inf."
            )
    return _decode_fixed_point(allowed, single_child) or _decode_exactly(allowed, single_child)


def _decode_fixed_point(allowed: dict[int, dict[int, float]], single_child: bool) -> list[int] | None:
    """Decode in fixed point, using each score's gap to its row's best. Masked arcs are left out.

    Returns None if the best tree may need a masked arc.
    """
    size = len(allowed) + 1
    best = {dependent: max(row.values()) for dependent, row in allowed.items()}
    gaps = {(head, word): best[word] - score for word, row in allowed.items() for head, score in row.items()}
    near = {arc: gap for arc, gap in gaps.items() if gap <= MAX_GAP}
    scale = math.ldexp(1, 61 - size.bit_length() - max(math.frexp(max(near.values()))[1], -900))
    try:
        heads = _best_tree(size, [(*arc, -int(gap * scale)) for arc, gap in near.items()], single_child)
    except InputError:
        return None
    total = 0.0
    for word in allowed:
        total += gaps[heads[word], word]
    return heads if len(near) == len(gaps) or total <= MAX_GAP else None


def _decode_exactly(allowed: dict[int, dict[int, float]], single_child: bool) -> list[int]:
    ratios = {(head, word): score.as_integer_ratio() for word, row in allowed.items() for head, score in row.items()}
    common = max(below for _, below in ratios.values())
    arcs = [(*arc, above * (common // below)) for arc, (above, below) in ratios.items()]
    return _best_tree(len(allowed) + 1, arcs, single_child)


def _best_tree(size: int, arcs: Sequence[_Arc], single_child: bool) -> list[int]:
    tails, words, scores = zip(*arcs, strict=True)
    penalty = big_m(scores, size) if single_child else 0
    weights = [score - penalty * (tail == 0) for tail, score in zip(tails, scores, strict=True)]
    forest = contract(size, tails, words, weights, range(len(arcs)))
    if lost := [top for top in forest.unentered() if top]:
        raise InputError(f"There is no tree: no allowed arcs lead from the root to word {forest.nodes_in(lost[0])[0]}.")
    heads = [-1] * size
    for edge in expand(forest, words, [0]).edges:
        heads[words[edge]] = tails[edge]
    if single_child and heads.count(0) > 1:
        raise InputError(
            f"There is no tree with a single child: the allowed arcs give the root at least {heads.count(0)} children."
        )
    return heads
