"""A dict from each node to its successors: a dict of dicts or of lists, or one of NetworkX's adjacency views."""

from collections.abc import Collection, Hashable, Mapping
from typing import Any

from ..errors import InputError, quoted
from ..graph.array_like import is_array, plain_list, plain_scalar
from .adapter import Adapter, ConvertedInput, InputOptions
from .common.attributes import Triple, graph_of, is_number, with_weights


def convert_neighbour_dict(given: Mapping[Hashable, Any], options: InputOptions) -> ConvertedInput:
    has_tuple_nodes = any(isinstance(node, tuple) for node in given)
    edges: list[Triple] = []
    for source, successors in given.items():
        if isinstance(successors, Mapping):
            edges += ((source, target, value) for target, value in successors.items())
        elif isinstance(plain_scalar(successors), Collection) and not isinstance(successors, str | bytes):
            edges += (_listed_edge(source, _plain_entry(entry, given), has_tuple_nodes) for entry in successors)
        else:
            raise InputError(
                f"The node {quoted(source)} has the value {quoted(successors)}, not a dict or list of targets. "
                "Write the graph as {source: {target: weight}} or as {(source, target): weight}."
            )
    _check_not_rows(given, edges)
    if all(_holds_parallel_edges(value) for _, _, value in edges):
        edges = [(source, target, item) for source, target, keyed in edges for item in keyed.values()]
    return ConvertedInput(graph_of(with_weights(edges, options.weight), [*given, *options.nodes]))


def _plain_entry(entry: Any, nodes: Mapping[Hashable, Any]) -> Any:
    """An array of two numbers is (node, weight), unless that very object is a node."""
    entry = plain_scalar(entry)
    is_pair = is_array(entry) and tuple(getattr(entry, "shape", ())) == (2,)
    return plain_list(entry, "an edge") if is_pair and not (isinstance(entry, Hashable) and entry in nodes) else entry


def _listed_edge(source: Hashable, entry: Any, has_tuple_nodes: bool) -> Triple:
    """An entry is a node or (node, weight).

    If nodes are tuples, it is (node, weight) only if it starts with a tuple.
    """
    is_pair = isinstance(entry, tuple | list) and len(entry) == 2
    if is_pair and (not has_tuple_nodes or (isinstance(entry[0], tuple) and not isinstance(entry[1], tuple))):
        return source, entry[0], entry[1]
    if isinstance(entry, Hashable) and (has_tuple_nodes or not isinstance(entry, tuple)):
        return source, entry, 1
    raise InputError(f"The node {quoted(source)} lists {quoted(entry)}, which is neither a node nor (node, weight).")


def _holds_parallel_edges(value: object) -> bool:
    """A multigraph has one more level, from each key to the attributes."""
    return isinstance(value, Mapping) and bool(value) and all(isinstance(item, Mapping) for item in value.values())


def _check_not_rows(given: Mapping[Hashable, Any], edges: list[Triple]) -> None:
    """Reject equally long lists of numbers under string keys. They are rows or columns, not successors."""
    lists = list(given.values())
    if len(lists) < 2 or len(set(map(len, lists))) > 1 or not all(isinstance(node, str) for node in given):
        return
    has_numbers = any(len(cells) and all(map(is_number, cells)) for cells in lists if not isinstance(cells, Mapping))
    if has_numbers and not any(isinstance(target, str) and target in given for _, target, _ in edges):
        raise InputError(
            "These lists look like the columns of a table or the rows of a matrix, not like each node's targets. "
            "Name the columns “source”, “target” and “weight”, or pass {source: {target: weight}}."
        )


NEIGHBOUR_DICT = Adapter(lambda given: isinstance(given, Mapping), convert_neighbour_dict, ("weight",))
