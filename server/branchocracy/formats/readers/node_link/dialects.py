"""Where each program keeps the nodes and the edges, and how it says which way they go."""

from typing import Any, NamedTuple

from ....errors import InputError
from ...builders.arrows import Arrow
from ...builders.attributed import parse_boolean
from ...notes import Notes

Fields = dict[str, Any]

_END_KEYS = (("source", "target"), ("from", "to"))
_NESTED_KEYS = ("data", "position", "attributes", "metadata")
_IS_DIRECTED = {"directed": True, "undirected": False, "mutual": False}
DIRECTION_KEYS = ("directed", "undirected", "type")


class Graph(NamedTuple):
    """`edge_key` is what the file calls its list of edges."""

    nodes: list[Any]
    edges: list[Any]
    edge_key: str
    is_directed: bool | None = None
    title: str = ""
    is_from_networkx: bool = False


def find_graph(data: Any, notes: Notes) -> Graph:
    if isinstance(data, list):
        return _from_elements(data)
    top = lowered(data)
    if isinstance(graphs := top.get("graphs"), list) and graphs:
        top = lowered(graphs[notes.pick("graph", [_title(lowered(graph)) for graph in graphs])])
    is_directed = stated_direction(top)
    if is_directed is None:
        is_directed = stated_direction(lowered(top.get("options")))
    if isinstance(top.get("elements"), list):
        return _from_elements(top["elements"])._replace(is_directed=is_directed)
    if "adjacency" in top and "nodes" in top:
        return _from_adjacency(top)
    for holder in (top, lowered(top.get("graph")), lowered(top.get("elements"))):
        if holder.get("hyperedges"):
            raise InputError("A hyperedge joins more than two nodes, so it cannot be part of a branching.")
        if "links" in holder or "edges" in holder:
            key, own = _edge_key(holder, notes), stated_direction(holder)
            title = _title(lowered(holder.get("graph")))
            is_directed = is_directed if own is None else own
            return Graph(_nodes(holder), _list(holder, key), key, is_directed, title, "multigraph" in holder)
    raise InputError("This JSON has no “graph”, “links” or “edges”, so it does not describe a graph.")


def lowered(entry: Any) -> Fields:
    return {str(key).lower(): value for key, value in entry.items()} if isinstance(entry, dict) else {}


def flattened(entry: Fields) -> Fields:
    """Cytoscape and others keep an element's fields one level down."""
    for key in _NESTED_KEYS:
        if key in entry and isinstance(entry[key], dict):
            entry = entry[key] | entry
    return entry


def end_keys(edge: Fields) -> tuple[str, str] | None:
    if "source" in edge and "target" in edge:
        return "source", "target"
    keys = {str(key).lower(): key for key in edge}
    return next(((keys[tail], keys[head]) for tail, head in _END_KEYS if tail in keys and head in keys), None)


def stated_direction(fields: Fields) -> bool | None:
    """Whether a graph or an edge says that it is directed."""
    if (directed := parse_boolean(fields.get("directed"))) is not None:
        return directed
    if (undirected := parse_boolean(fields.get("undirected"))) is not None:
        return not undirected
    return _IS_DIRECTED.get(str(fields.get("type")).lower())


def drawn_arrow(arrows: Any) -> Arrow:
    """vis.js has "to, from", {"to": true} and {"to": {"enabled": true}}."""
    if isinstance(arrows, dict):
        heads = [end for end, head in arrows.items() if (head.get("enabled", True) if isinstance(head, dict) else head)]
    else:
        heads = [end for end in ("to", "from", "middle") if end in str(arrows).lower()]
    is_forward = "to" in heads or ("middle" in heads and "from" not in heads)
    if is_forward == ("from" in heads):
        return "both"
    return "forward" if is_forward else "back"


def _title(graph: Fields) -> str:
    return next((graph[key] for key in ("name", "label") if isinstance(graph.get(key), str)), "")


def _list(holder: Fields, key: str) -> list[Any]:
    value = holder.get(key)
    if value is not None and not isinstance(value, list):
        raise InputError(f"“{key}” must be a list.")
    return value or []


def _nodes(holder: Fields) -> list[Any]:
    """The JSON Graph Format has an object of nodes by id."""
    if isinstance(nodes := holder.get("nodes"), dict):
        return [(fields if isinstance(fields, dict) else {}) | {"id": name} for name, fields in nodes.items()]
    return _list(holder, "nodes")


def _edge_key(holder: Fields, notes: Notes) -> str:
    filled = [key for key in ("links", "edges") if holder.get(key)]
    if len(filled) == 2 and holder["links"] != holder["edges"]:
        # The option `pick` is not available if it was already used to choose a graph.
        if "pick" not in notes.offers:
            return filled[notes.pick("edge list", filled)]
        notes.doubt("The graph has both “links” and “edges”; only “links” was read.")
    return filled[0] if filled else "links" if "links" in holder else "edges"


def _from_elements(elements: list[Any]) -> Graph:
    """A bare list of edges, or Cytoscape's one list of nodes and edges."""
    nodes, edges = [], []
    for element in elements:
        data = element.get("data") if isinstance(element, dict) else None
        is_node = isinstance(data, dict) and "id" in data and not data.keys() & {"source", "target"}
        if is_node and element.get("group") != "edges" and not end_keys(flattened(element)):
            nodes.append(element)
        else:
            edges.append(element)
    return Graph(nodes, edges, "edges")


def _from_adjacency(top: Fields) -> Graph:
    """NetworkX's `adjacency_data`, which lists an undirected edge at both of its ends."""
    nodes, rows = _list(top, "nodes"), _list(top, "adjacency")
    is_valid = all(isinstance(row, list) and all(isinstance(edge, dict) for edge in row) for row in rows)
    if len(rows) != len(nodes) or not is_valid:
        raise InputError("“adjacency” must have a list of neighbours, each an object with an “id”, for every node.")
    edges = [
        edge | {"source": node, "target": {"id": edge.get("id")}}
        for node, row in zip(nodes, rows, strict=True)
        for edge in row
    ]
    return Graph(nodes, edges, "adjacency", is_directed=True)
