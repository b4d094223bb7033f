"""Numbers the nodes of an edge list 0, 1, 2, …, and reports any entry that is not an edge."""

from array import array
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from contextlib import suppress
from itertools import count
from typing import Any

from .. import kernel
from ..document import Document
from ..errors import InputError, quoted, type_name
from .array_like import is_array, is_series, plain_list
from .node_identity import identify_nodes, plain_node

Triples = Sequence[Sequence[Any]]
# The names by number, and per edge its tail, its head and its weight as given.
Numbered = tuple[list[Hashable], Sequence[int], Sequence[int], Sequence[Any]]


def number_nodes(edges: Iterable[Any], nodes: Sequence[Hashable]) -> Numbered:
    """Nodes are numbered as `nodes` lists them, then as the edges first mention them."""
    names, tails, heads, weights = _number_by_hash(edges if isinstance(edges, list | tuple) else list(edges), nodes)
    return *identify_nodes(names, tails, heads, nodes), weights


def _number_by_hash(listed: Sequence[Any], nodes: Sequence[Hashable]) -> Numbered:
    if numbered := _number_with_kernel(listed, nodes):
        return numbered
    if set(map(type, listed)) <= {tuple, list}:
        with suppress(TypeError, ValueError):
            return _number_with_array(listed, nodes) or number_with_dict(listed, nodes)
    return number_with_dict(map(as_triple, count(), listed), nodes)


def number_document(document: Document) -> Numbered:
    ids = [node.id for node in document.nodes]
    return _number_with_kernel(document.edges, ids, width=4) or number_with_dict(
        (edge[:3] for edge in document.edges), ids
    )


def _number_with_kernel(edges: Triples, nodes: Sequence[Hashable], width: int = 3) -> Numbered | None:
    # The kernel may compare two nodes whose hashes differ. Two tensors raise a RuntimeError then.
    with suppress(TypeError, ValueError, RuntimeError):
        return kernel.native.number_nodes(edges, nodes, width) if kernel.native else None
    return None


def number_with_dict(triples: Iterable[Sequence[Any]], nodes: Iterable[Hashable]) -> Numbered:
    number: defaultdict[Hashable, int] = defaultdict(count().__next__)
    for node in nodes:
        number[node]
    tails, heads, weights = array("i"), array("i"), []
    for source, target, weight in triples:
        tails.append(number[source])
        heads.append(number[target])
        weights.append(weight)
    return list(number), tails, heads, weights


def _number_with_array(triples: Triples, nodes: Sequence[Any]) -> Numbered | None:
    """Like `number_with_dict`, if all names are small integers.

    An array is faster because it stays in the CPU cache.
    """
    bound = 2 * len(triples) + len(nodes) + 1
    if not all(type(node) is int and 0 <= node < bound for node in nodes):
        return None
    names: list[Any] = list(dict.fromkeys(nodes))
    number = array("i", [-1]) * bound
    for position, name in enumerate(names):
        number[name] = position
    tails, heads, weights = array("i"), array("i"), []
    for source, target, weight in triples:
        if not (type(source) is type(target) is int and 0 <= source < bound and 0 <= target < bound):
            return None
        if (tail := number[source]) < 0:
            tail = number[source] = len(names)
            names.append(source)
        if (head := number[target]) < 0:
            head = number[target] = len(names)
            names.append(target)
        tails.append(tail)
        heads.append(head)
        weights.append(weight)
    return names, tails, heads, weights


def as_triple(position: int, edge: Any) -> tuple[Any, Any, Any]:
    """A pair gets weight 1. Strings, sets and mappings are rejected, although some of them could be unpacked."""
    # Polars gives an entry of a series of lists as a series without a name.
    if is_series(edge) and getattr(edge, "name", None) != "":
        raise InputError(f"Edge {position}: This {type_name(edge)} is a column, not an edge. Pass the whole table.")
    parts: Sequence[Any] = ()
    if not isinstance(edge, str | bytes | Set | Mapping):
        with suppress(TypeError, ValueError):
            parts = plain_list(edge, "an edge") if is_array(edge) else tuple(edge)
    if len(parts) not in (2, 3):
        raise InputError(
            f"Edge {position}: {quoted(edge)} is not (source, target, weight) or (source, target). "
            f"Its type is {type_name(edge)}."
        )
    return _hashable(position, parts[0]), _hashable(position, parts[1]), parts[2] if len(parts) == 3 else 1


def _hashable(position: int, node: Any) -> Any:
    with suppress(TypeError):
        hash(node)
        return node
    with suppress(TypeError):
        hash(plain := plain_node(node))
        return plain
    raise InputError(
        f"Edge {position}: {quoted(node)} cannot be a node, because this {type_name(node)} is not hashable. "
        "Use a string, a number or a tuple."
    )
