"""A node-link dict, as NetworkX and D3 have it. It is read as the file would be, but its nodes keep their types."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from decimal import Decimal
from numbers import Integral, Rational
from typing import Any

from ..document import is_node_link
from ..errors import InputError, quoted, type_name
from ..graph import Graph
from ..graph.array_like import plain_scalar
from ..limits import LOCAL
from ..weights import plain_weight
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.attributes import is_number
from .common.table import warn_of_doubts

_END_KEYS = ("source", "target", "from", "to")
_FIELDS = {"nodes", "edges", "links", "elements", "graph", "directed", "multigraph"}
# No graph data is nested deeper than this. The limit also stops at attributes that refer to themselves.
_MAX_DEPTH = 7


def convert_node_link(data: dict[str, Any], options: InputOptions) -> ConvertedInput:
    from ..formats.input_file import InputFile
    from ..formats.readers.node_link import read_node_link

    json_ids = _JsonIds()
    with_ids = dict(data)
    if isinstance(data.get("nodes"), list):
        with_ids["nodes"] = [json_ids.of_node(node) for node in data["nodes"]]
    if isinstance(data.get("adjacency"), list):
        rows = data["adjacency"]
        with_ids["adjacency"] = [[*map(json_ids.of_node, row)] if isinstance(row, list) else row for row in rows]
    read_options = {"alike": "apart"} | ({"names": "ids"} if json_ids.original else {})
    if options.weight is not None:
        read_options["weight"] = str(options.weight)
    for key in ("links", "edges"):
        if isinstance(data.get(key), list):
            with_ids[key] = [json_ids.of_edge(edge) for edge in data[key]]
    as_json = _as_json(with_ids, _MAX_DEPTH)
    reading = read_node_link(as_json, InputFile(b"", "json", read_options, LOCAL))
    warn_of_doubts(reading.doubts)
    graph = Graph.from_document(reading.document)
    names = [json_ids.original.get(name, name) for name in graph.names]
    graph = replace(graph, names=list(dict.fromkeys([*names, *options.nodes])))
    # The reader puts the listed nodes first, in their order.
    return ConvertedInput(graph, node_data=dict(zip(names, _node_attributes(as_json), strict=False)))


def _node_attributes(data: dict[str, Any]) -> list[dict[str, Any]]:
    from ..formats.notes import Notes
    from ..formats.readers.node_link.dialects import find_graph, flattened

    nodes = (flattened(node) if isinstance(node, dict) else {} for node in find_graph(data, Notes({})).nodes)
    return [{name: value for name, value in node.items() if name != "id"} for node in nodes]


class _JsonIds:
    """Gives each node an id that JSON can hold. `original` maps the reader's name back to the node."""

    def __init__(self) -> None:
        self.original: dict[Hashable, Hashable] = {}
        self._ids: dict[Hashable, str | int] = {}

    def of_node(self, entry: Any) -> Any:
        if not isinstance(entry, Mapping):
            return self._id(entry, is_listed=True)
        return {**entry, "id": self._id(entry["id"], is_listed=True)} if "id" in entry else entry

    def of_edge(self, entry: Any) -> Any:
        if isinstance(entry, Mapping):
            return {key: self._id(value) if key in _END_KEYS else value for key, value in entry.items()}
        return [*map(self._id, entry[:2]), *entry[2:]] if isinstance(entry, list | tuple) else entry

    def _id(self, given: Any, *, is_listed: bool = False) -> Any:
        if given is None or isinstance(given, Mapping):
            return given
        node = _hashable(given)
        if node not in self._ids:
            json_id = int(node) if isinstance(node, Integral) else str(node)
            # Listed nodes stay distinct even if they print the same, like 1 and "1". An edge may use either form.
            while is_listed and str(json_id) in self.original:
                json_id = f"{json_id}'"
            self._ids[node] = json_id
            self.original.setdefault(str(json_id), node)
        return self._ids[node]


def _hashable(node: Any) -> Hashable:
    """JSON turns a tuple, such as a grid's (0, 1), into a list."""
    if type(node) in (list, tuple):
        return tuple(map(_hashable, node))
    node = plain_scalar(node)
    if not isinstance(node, Hashable):
        raise InputError(f"{quoted(node)} cannot be a node id, because this {type_name(node)} is not hashable.")
    return node


def _as_json(value: Any, depth: int) -> Any:
    """The value as `parse_json` would have given it."""
    value = plain_scalar(value)
    if value is None or isinstance(value, str | bool):
        return value
    if isinstance(value, Mapping):
        return {str(key): _as_json(item, depth - 1) for key, item in value.items()} if depth else {}
    if isinstance(value, list | tuple):
        return [_as_json(item, depth - 1) for item in value] if depth else []
    if is_instance(value, "numpy", "bool_"):
        return bool(value)
    if isinstance(value, Integral):
        return int(value)
    if is_number(value):
        # A fraction prints with a slash.
        return Decimal(plain_weight(value) if isinstance(value, Rational) else str(value))
    return str(value)


def _is_node_link(given: Any) -> bool:
    """An adjacency dict may have a node called "edges", but its successors are not dicts."""
    if not isinstance(given, dict) or not is_node_link(given):
        return False
    edges = given.get("edges") or given.get("links")
    if isinstance(edges, list) and edges:
        return isinstance(edges[0], Mapping) or (given.keys() <= _FIELDS and isinstance(edges[0], list | tuple))
    has_edges = not given.keys().isdisjoint(("edges", "links", "elements", "graph"))
    return has_edges and ("directed" in given or given.keys() <= _FIELDS)


NODE_LINK = Adapter(_is_node_link, convert_node_link, ("weight",))
