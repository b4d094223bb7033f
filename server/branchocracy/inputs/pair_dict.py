"""A dict from (source, target), or a multigraph's (source, target, key), to a weight or a dict of attributes."""

from collections.abc import Collection, ItemsView, Mapping
from typing import Any

from ..graph.array_like import plain_scalar
from .adapter import Adapter, ConvertedInput, InputOptions
from .common.attributes import graph_of, is_number, with_weights


def convert_pair_dict(given: Any, options: InputOptions) -> ConvertedInput:
    edges = [(*pair, value) for pair, value in (given if isinstance(given, ItemsView) else given.items())]
    return ConvertedInput(graph_of(with_weights(edges, options.weight), options.nodes))


def _is_pair_dict(given: Any) -> bool:
    if isinstance(given, ItemsView) and all(_is_weight(value) for _, value in given):
        # Read as (source, target) pairs, these items would be edges from a tuple to a number.
        given = dict(given)
    if not isinstance(given, Mapping) or not all(isinstance(key, tuple) and len(key) in (2, 3) for key in given):
        return False
    return not any(map(_lists_neighbours, given.values()))


def _is_weight(value: object) -> bool:
    return is_number(plain_scalar(value)) or isinstance(value, Mapping)


def _lists_neighbours(value: object) -> bool:
    """Whether the value lists successors. In a grid graph the nodes are pairs too, so the keys do not decide it."""
    if not isinstance(value, Collection) or isinstance(value, str) or getattr(value, "ndim", 1) == 0:
        return False
    if isinstance(value, Mapping):
        return not all(isinstance(name, str) for name in value)
    return not len(value) or any(isinstance(entry, tuple) for entry in value)


PAIR_DICT = Adapter(_is_pair_dict, convert_pair_dict, ("weight",))
