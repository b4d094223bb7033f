"""Node-link JSON as NetworkX and D3 write it, and bare lists of edges."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

from ...errors import InputError, quoted
from ..drafts.attributed import AttributedDraft
from ..format import Format, hinted_by, starts_as_json
from ..reading import Reading
from ..source import Source

_END_KEYS = (("source", "target"), ("from", "to"))

_Link = tuple[Any, Any, dict[str, str]]


def read_node_link(data: Any, file: Source) -> Reading:
    top = _holder_of_edges(data)
    link_key = "links" if "links" in top else "edges"
    nodes, entries = _list(top, "nodes"), _list(top, link_key)
    file.limits.check("nodes", len(nodes))
    file.limits.check("edges", len(entries))
    draft = AttributedDraft(file)
    if "links" in top and top.get("edges"):
        draft.notes.note("The file has both “links” and “edges”; only “links” was read.")
    directed = top.get("directed")
    if directed is None:
        draft.notes.note("The file does not say whether edges are directed; they were read as directed.")
    undirected = str(directed).lower() in ("false", "0")
    links: list[_Link] = []
    place, position = "nodes", 0
    try:
        for position, node in enumerate(nodes):
            _add_node(draft, node, position)
        place = link_key
        for position in range(len(entries)):
            links.append(_link(entries[position]))
        name_of = _naming(draft, links)
        for position in range(len(links)):
            source, target, attributes = links[position]
            draft.add_attributed_edge(name_of(source), name_of(target), None, attributes, undirected=undirected)
    except InputError as error:
        raise error.at(f"{place}[{position}]") from None
    draft.note_unlisted_nodes(len(nodes))
    title = top["graph"].get("name") if isinstance(top.get("graph"), dict) else None
    draft.title = title if isinstance(title, str) else ""
    return draft.finish("node-link", draft.column(draft.choose()))


def _holder_of_edges(data: Any) -> dict[str, Any]:
    if isinstance(data, list):
        return {"edges": data}
    top = _fields(data) if isinstance(data, dict) else {}
    for holder in (top, top.get("graph"), top.get("elements")):
        fields = _fields(holder) if isinstance(holder, dict) else {}
        if "links" in fields or "edges" in fields:
            return {"directed": top.get("directed")} | fields
    raise InputError("This JSON has no “graph”, “links” or “edges”, so it does not describe a graph.")


def _fields(entry: dict[str, Any]) -> dict[str, Any]:
    return {key.lower(): value for key, value in entry.items()}


def _list(top: dict[str, Any], key: str) -> list[Any]:
    value = top.get(key)
    if value is not None and not isinstance(value, list):
        raise InputError(f"“{key}” must be a list.")
    return value or []


def _flattened(entry: dict[str, Any]) -> dict[str, Any]:
    """Cytoscape and others keep an element's fields one level down."""
    for key in ("data", "position", "attributes", "metadata"):
        if isinstance(entry.get(key), dict):
            entry = entry[key] | entry
    return entry


def _name(value: Any) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, int | Decimal):
        return str(value)
    if isinstance(value, list):
        # NetworkX saves a tuple, such as a grid's (0, 1), as a list.
        return f"({', '.join(map(_name, value))})"
    raise InputError("A node id is missing." if value is None else f"{quoted(value)} cannot be a node id.")


def _add_node(draft: AttributedDraft, node: Any, position: int) -> None:
    fields = _fields(_flattened(node)) if isinstance(node, dict) else {"id": node}
    label = fields.get("label", fields.get("name"))
    name = _name(fields.get("id", fields.get("key", position)))
    draft.declare_node(name, None)
    if isinstance(label, str | int):
        draft.label(name, str(label))
    draft.place_by_attributes(name, fields, None)
    point = fields.get("pos")
    if isinstance(point, list) and len(point) >= 2:
        draft.place(name, point[0], point[1], None, y_up=True)


def _link(entry: Any) -> _Link:
    if isinstance(entry, list) and len(entry) in (2, 3):
        rest = entry[2] if entry[2:] and isinstance(entry[2], dict) else dict(zip(["weight"], entry[2:], strict=False))
        entry = rest | {"source": entry[0], "target": entry[1]}
    if isinstance(entry, dict):
        entry = _flattened(entry)
        keys = {key.lower(): key for key in entry}
        for source_key, target_key in _END_KEYS:
            if source_key in keys and target_key in keys:
                ends = _end(entry[keys[source_key]]), _end(entry[keys[target_key]])
                return *ends, {
                    key: "a list or an object" if isinstance(value, list | dict) else str(value).strip()
                    for key, value in entry.items()
                    if value is not None and key.lower() not in (source_key, target_key)
                }
    raise InputError("An edge is an object with a “source” and a “target”, or a list [source, target, weight].")


def _end(value: Any) -> Any:
    """A D3 simulation replaces each end by the node itself."""
    return value.get("id", value.get("index", value.get("name"))) if isinstance(value, dict) else value


def _naming(draft: AttributedDraft, links: list[_Link]) -> Callable[[Any], str]:
    """Links name their ends by id or, failing that, by place in the list of nodes or by label."""
    ends = [end for source, target, _ in links for end in (source, target)]
    ids = list(draft.nodes)
    if all(type(end) is int and 0 <= end < len(ids) for end in ends):
        if not all(str(end) in draft.nodes for end in ends):
            draft.notes.note("Edges name their ends by place in the list of nodes, counting from 0.")
            return lambda end: str(ids[end])
        return _name
    by_label = {label: name for name, label in draft.labels.items()}
    named = {end for end in ends if isinstance(end, str)}
    if len(by_label) == len(draft.labels) and not named <= draft.nodes.keys() and named & by_label.keys():
        return lambda end: by_label.get(end, end) if isinstance(end, str) else _name(end)
    return _name


NODE_LINK = Format(
    "node-link",
    "Node-link JSON",
    lambda file: read_node_link(file.json, file),
    aliases=("json", "nodelink", "d3", "networkx"),
    mark=starts_as_json,
    signs=hinted_by(extensions=("json",)),
)
