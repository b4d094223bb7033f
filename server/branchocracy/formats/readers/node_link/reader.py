"""Lists of nodes and edges in JSON, and bare lists of edges."""

from collections.abc import Callable
from itertools import chain
from typing import Any, NamedTuple, TypeVar

from ....errors import InputError
from ...builders.arrows import Arrow, resolve_arrows
from ...builders.attributed import AttributedGraphBuilder
from ...format import Format, hinted_by, starts_as_json
from ...input_file import InputFile
from ...reading import Reading
from .dialects import (
    DIRECTION_KEYS,
    Fields,
    Graph,
    drawn_arrow,
    end_keys,
    find_graph,
    flattened,
    lowered,
    stated_direction,
)
from .ends import End, end_of, id_of, name_of, positions_of_ends

_Item = TypeVar("_Item")
# Cytoscape keeps the ends' earlier ids beside their new ones.
_NOT_ATTRIBUTES = {"source", "target", "source_original", "target_original", "directed", "undirected"}


class _Edge(NamedTuple):
    source: End
    target: End
    fields: Fields
    end_keys: tuple[str, str]


def read_node_link(data: Any, file: InputFile) -> Reading:
    builder = AttributedGraphBuilder(file)
    graph = find_graph(data, builder.notes)
    file.limits.check("nodes", len(graph.nodes))
    file.limits.check("edges", len(graph.edges))
    nodes = [lowered(flattened(node)) if isinstance(node, dict) else {"id": node} for node in graph.nodes]
    edges = _each(_edge, graph.edges, graph.edge_key)
    ends = list(chain.from_iterable(edge[:2] for edge in edges))
    # A listed node may be referred to by two names, its id and its label.
    file.limits.check("nodes", len(set(map(str, ends))) - len(nodes), at_least=True)
    undirected = _undirected(graph, edges, builder)
    file.limits.check("edges", len(edges) + len(undirected))
    names = _name_ends(builder, graph, nodes, ends)
    builder.add_edges([names[end] for end in ends[::2]], [names[end] for end in ends[1::2]], [None] * len(edges))
    builder.undirected = {at for at in undirected if builder.sources[at] != builder.targets[at]}
    builder.attributes += map(_attributes, edges)
    resolve_arrows(builder, _arrows(edges, undirected), "arrows", "followed", is_in_doubt=False)
    builder.put_listed_nodes_first()
    builder.title = graph.title
    return builder.finish("node-link", builder.column(builder.choose()))


def _each(read: Callable[[Any], _Item], entries: list[Any], place: str) -> list[_Item]:
    items: list[_Item] = []
    try:
        for entry in entries:
            items.append(read(entry))
    except InputError as error:
        raise error.at(f"{place}[{len(items)}]") from None
    return items


def _edge(entry: Any) -> _Edge:
    if isinstance(entry, list | tuple) and len(entry) in (2, 3):
        rest = {} if len(entry) == 2 else entry[2] if isinstance(entry[2], dict) else {"weight": entry[2]}
        return _Edge(end_of(entry[0]), end_of(entry[1]), rest, ("source", "target"))
    if isinstance(entry, dict) and (keys := end_keys(entry := flattened(entry))):
        return _Edge(end_of(entry[keys[0]]), end_of(entry[keys[1]]), entry, keys)
    raise InputError("An edge must be an object with a “source” and a “target”, or a list [source, target, weight].")


def _undirected(graph: Graph, edges: list[_Edge], builder: AttributedGraphBuilder) -> set[int]:
    own = [None if edge.fields.keys().isdisjoint(DIRECTION_KEYS) else stated_direction(edge.fields) for edge in edges]
    if graph.is_directed is None and all(stated is None for stated in own):
        builder.notes.note("The file does not say whether edges are directed; they were read as directed.")
    both_ways = (False, None) if graph.is_directed is False else (False,)
    return {at for at, edge in enumerate(edges) if own[at] in both_ways and edge.source != edge.target}


def _name_ends(builder: AttributedGraphBuilder, graph: Graph, nodes: list[Fields], ends: list[End]) -> dict[End, str]:
    """Adds the nodes, and returns the id of each end."""
    positions = positions_of_ends(graph, nodes, ends, builder.notes)
    ids = _each(lambda entry: _add_node(builder, *entry), list(enumerate(nodes)), "nodes")
    for name, node in zip(ids, graph.nodes, strict=True):
        if isinstance(node, dict):
            builder.keep_as_data(name, flattened(node))
    made_up = {name for name, node in zip(ids, nodes, strict=True) if id_of(node) is None}
    names: dict[End, str] = {}
    for end in dict.fromkeys(ends):
        names[end] = name = ids[positions[end]] if end in positions else str(end)
        try:
            if end not in positions and name in made_up:
                raise InputError(
                    f"The source or target {name} is not the name of a node, but the other sources and targets are "
                    "names."
                )
            builder.add_node(name, None)
        except InputError as error:
            raise error.at(f"{graph.edge_key}[{ends.index(end) // 2}]") from None
    return names


def _add_node(builder: AttributedGraphBuilder, position: int, node: Fields) -> str:
    name = name_of(id_of(node)) if node.keys() & {"id", "key"} else str(position)
    builder.declare_node(name, None)
    if isinstance(label := node.get("label", node.get("name")), str | int):
        builder.label(name, str(label))
    builder.place_by_attributes(name, node, None)
    if isinstance(point := node.get("pos"), list | tuple) and len(point) >= 2:
        builder.place(name, point[0], point[1], None, y_up=True)
    return name


def _attributes(edge: _Edge) -> dict[str, str]:
    return {
        str(key): "a list or an object" if isinstance(value, list | dict) else str(value).strip()
        for key, value in edge.fields.items()
        if value is not None and key not in edge.end_keys and key not in _NOT_ATTRIBUTES
    }


def _arrows(edges: list[_Edge], undirected: set[int]) -> dict[int, Arrow]:
    drawn = {at: edge.fields["arrows"] for at, edge in enumerate(edges) if edge.fields.get("arrows") is not None}
    arrows = {at: drawn_arrow(given) for at, given in drawn.items()}
    return {at: arrow for at, arrow in arrows.items() if arrow != ("both" if at in undirected else "forward")}


NODE_LINK = Format(
    "node-link",
    "Node-link JSON",
    lambda file: read_node_link(file.json, file),
    aliases=("json", "nodelink", "d3", "networkx"),
    signature=starts_as_json,
    heuristic=hinted_by(extensions=("json",)),
)
