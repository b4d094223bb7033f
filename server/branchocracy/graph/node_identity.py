"""Decides which mentions of a node are the same node, where Python's hash would decide it wrongly.

Indexing a tensor makes a new object each time, which hashes by identity. So every mention would be a new node, and a
circuit would look like separate edges. Such nodes are replaced by their values. Other objects that hash by identity are
valid nodes, unless there are signs that the caller made a new one for each mention.
"""

from array import array
from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import chain
from numbers import Integral, Real
from typing import Any

from ..errors import InputError, quoted, type_name, warn
from .array_like import is_array, plain_scalar

_ADVICE = (
    "Use strings or numbers as nodes, or use the same object each time you mean the same node. "
    "If they really are different nodes, list them in the option nodes."
)


def plain_node(node: Any) -> Any:
    """The node with each tensor or Arrow scalar in it replaced by its value. Without any, it is the same object."""
    if not isinstance(node, tuple | frozenset):
        return plain_scalar(node)
    parts = list(map(plain_node, node))
    if all(new is old for new, old in zip(parts, node, strict=True)):
        return node
    return tuple.__new__(type(node), parts) if isinstance(node, tuple) else frozenset(parts)


def identify_nodes(
    names: list[Hashable], tails: Sequence[int], heads: Sequence[int], listed: Sequence[Hashable]
) -> tuple[list[Hashable], Sequence[int], Sequence[int]]:
    """Merge the nodes that have the same value. `listed` are the nodes that the caller named apart from the edges."""
    if _are_plain(names):
        return names, tails, heads
    number: dict[Hashable, int] = {}
    renumbered = [number.setdefault(plain_node(name), len(number)) for name in names]
    if len(number) < len(names):
        tails, heads = (array("i", map(renumbered.__getitem__, ends)) for ends in (tails, heads))
    names = list(number)
    if sum(isinstance(name, Real | Decimal) and name != name for name in names) > 1:
        raise InputError("Some nodes are NaN, which usually means a missing value. Remove their edges, or name them.")
    # A new object for each mention gives at least as many nodes as edges.
    if len(names) >= len(tails):
        _check_copies(names, set(tails), set(heads), set(listed), len(tails))
    return names, tails, heads


def _are_plain(names: list[Any]) -> bool:
    """Whether all are strings, integers or tuples of them. This is the usual case, so it has no loop in Python."""
    kinds = set(map(type, names))
    if kinds == {tuple}:
        return _are_plain(list(chain.from_iterable(names)))
    return kinds <= {int, str} or all(issubclass(kind, str | bytes | Integral) for kind in kinds)


def _check_copies(
    names: list[Hashable], sources: set[int], targets: set[int], listed: set[Hashable], edge_count: int
) -> None:
    by_content: dict[object, list[int]] = {}
    for node, name in enumerate(names):
        if _hashes_by_identity(name):
            by_content.setdefault(_content(name), []).append(node)
    objects = set(chain.from_iterable(by_content.values()))
    copies = [group for group in by_content.values() if len(group) > 1 and any(names[at] not in listed for at in group)]
    if copies:
        name = names[copies[0][0]]
        message = (
            f"Several nodes of type {type_name(name)} have the same content as {quoted(name)}, "
            f"but Python treats each of these objects as a different node. {_ADVICE}"
        )
        has_path = not objects.isdisjoint(sources & targets)
        if not has_path and not sources.isdisjoint(chain.from_iterable(copies)):
            raise InputError(message)
        warn(message)
    elif edge_count > 2 and len(objects) == 2 * edge_count and not listed:
        warn(
            f"No two edges share a node. Python treats each object of type {type_name(names[0])} as a different node. "
            + _ADVICE
        )


def _hashes_by_identity(node: Any) -> bool:
    if isinstance(node, tuple | frozenset):
        return any(map(_hashes_by_identity, node))
    if _is_hashed_by_address(node):
        return True
    # A frozen dataclass hashes its fields, which may be tensors.
    return any(plain_scalar(value) is not value and _is_hashed_by_address(value) for _, value in _fields(node))


def _is_hashed_by_address(value: object) -> bool:
    return isinstance(value, Hashable) and hash(value) in (id(value), object.__hash__(value))


def _content(node: Any) -> object:
    """Equal for two copies of an object. Fields are not followed further, because they may lead to the whole graph."""
    if isinstance(node, tuple | frozenset):
        return (tuple if isinstance(node, tuple) else frozenset)(map(_content, node))
    fields = [(name, plain_node(value)) for name, value in _fields(node)]
    return type(node), tuple((name, _shallow(value)) for name, value in fields) or repr(node)


def _shallow(value: Any) -> object:
    if is_array(value):
        return repr(value)
    if isinstance(value, tuple | list):
        return tuple(item if isinstance(item, str | Real) else id(item) for item in value)
    return value if isinstance(value, str | bytes | Real | Decimal) else id(value)


def _fields(node: object) -> Iterable[tuple[str, Any]]:
    """The object's attributes, from its dict and its slots."""
    with suppress(TypeError):
        state: Any = object.__getstate__(node)
        return [item for part in (state if isinstance(state, tuple) else [state]) if part for item in part.items()]
    return []
