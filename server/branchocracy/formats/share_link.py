"""Writes and reads share links. static/js/model/link.js specifies the format."""

import base64
import json
import re
import zlib
from collections.abc import Sequence
from typing import Any

from ..document import Document, parse_json
from ..errors import InputError, LimitError, quoted
from ..limits import Limits
from .notes import Doubt, cause_of

_DAMAGED = "This link is cut short or damaged."
_FRAGMENT = re.compile(r"(v(\d+)\.[\w-]+)[.,;:!)=]*", re.ASCII)


def share_link(document: Document, editor_url: str, doubts: Sequence[Doubt] = (), file_name: str = "") -> str:
    """`doubts` are about how the document was read from the file called `file_name`."""
    messages = [cause_of(doubt) for doubt in doubts]
    number = {node.id: position for position, node in enumerate(document.nodes)}
    appearance = document.appearance
    placed = any(node.x is not None for node in document.nodes)
    payload: dict[str, Any] = {
        "t": document.title,
        "note": document.note,
        "for": document.note_for,
        "n": list(number),
        "x": [node.x for node in document.nodes if placed],
        "y": [node.y for node in document.nodes if placed],
        "a": [number[edge.source] for edge in document.edges],
        "b": [number[edge.target] for edge in document.edges],
        "w": " ".join(edge.weight for edge in document.edges),
        "ban": [position for position, edge in enumerate(document.edges) if edge.state == "banned"],
        "req": [position for position, edge in enumerate(document.edges) if edge.state == "required"],
        "bend": appearance.bends,
        "at": appearance.label_places,
        "c": {position: appearance.colors[name] for name, position in number.items() if name in appearance.colors},
        "by": appearance.color_by,
        "d": [appearance.data.get(name, {}).get(appearance.color_by) for name in number if appearance.color_by],
        "cut": appearance.cluster_weight,
        "q": document.problem.to_json(),
        "doubts": messages and {"file": file_name, "messages": messages},
    }
    text = json.dumps({key: value for key, value in payload.items() if value}, separators=(",", ":"))
    packed = base64.urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")
    return f"{editor_url.partition('#')[0]}#v1.{packed}"


def plain_fragment(text: str) -> str:
    """A link's fragment without the spaces and punctuation around it. Raises InputError if `text` is not one."""
    if not (match := _FRAGMENT.fullmatch(text.strip())):
        raise InputError(
            f"A link's fragment (the text after its #) must start with “v1.”, but this one is {quoted(text)}."
        )
    if match[2] != "1":
        raise InputError(f"This link has version {quoted(match[2])}, which needs a newer Branchocracy.")
    return match[1]


def read_link(fragment: str, limits: Limits) -> Document:
    """The document in a link's fragment. Raises InputError for a link that the page could not open."""
    columns = _unpack(plain_fragment(fragment).removeprefix("v1."), limits)
    try:
        return Document.from_json(_document_json(columns, limits), limits)
    except LimitError:
        raise
    except InputError as error:
        raise InputError(f"This link cannot be opened. {error}") from None


def _unpack(packed: str, limits: Limits) -> dict[str, Any]:
    inflater = zlib.decompressobj()
    try:
        data = base64.urlsafe_b64decode(packed + "=" * (-len(packed) % 4))
        unpacked = inflater.decompress(data, min(limits.unpacked_bytes + 1, 2**31))
        limits.check("unpacked_bytes", len(unpacked), at_least=True)
        columns = parse_json(unpacked.decode(), limits)
    except LimitError:
        raise
    except (ValueError, zlib.error):
        raise InputError(_DAMAGED) from None
    if not inflater.eof or inflater.unused_data or not isinstance(columns, dict):
        raise InputError(_DAMAGED)
    return columns


def _document_json(columns: dict[str, Any], limits: Limits) -> dict[str, Any]:
    names, sources, targets = _list(columns, "n", str), _list(columns, "a", int), _list(columns, "b", int)
    limits.check("nodes", len(names))
    limits.check("edges", len(sources))
    text = _column(columns, "w", str)
    weights = text.split(" ", len(sources)) if text else []
    if not len(sources) == len(targets) == len(weights):
        raise InputError("The link's fields a, b and w differ in length.")
    nodes: list[dict[str, Any]] = [{"id": name} for name in names]
    edges = [
        {"source": _at(names, source, "a"), "target": _at(names, target, "b"), "weight": weight}
        for source, target, weight in zip(sources, targets, weights, strict=True)
    ]
    for key in ("x", "y"):
        for node, value in zip(nodes, _column(columns, key, list), strict=False):
            node[key] = value
    if color_by := _column(columns, "by", str):
        for node, value in zip(nodes, _column(columns, "d", list), strict=False):
            node["data"] = {color_by: value}
    for key, state in (("ban", "banned"), ("req", "required")):
        for position in _list(columns, key, int):
            _at(edges, position, key)["state"] = state
    for key, items, field in (("bend", edges, "bend"), ("at", edges, "label_at"), ("c", nodes, "color")):
        values = _column(columns, key, dict)
        for position, item in enumerate(items if values else ()):
            item[field] = values.get(str(position))
    problem = _column(columns, "q", dict)
    _list(problem, "roots", str)
    _list(_column(columns, "doubts", dict), "messages", str)
    return {
        "title": columns.get("t"),
        "note": _column(columns, "note", str),
        "note_for": columns.get("for"),
        "graph": {"nodes": nodes, "edges": edges},
        "problem": problem,
        "color_by": color_by,
        "cluster_weight": columns.get("cut"),
    }


def _column(columns: dict[str, Any], key: str, kind: type) -> Any:
    """An empty one if it is left out."""
    if not isinstance(value := columns.get(key, kind()), kind):
        raise InputError(f"The link's field {key} has the wrong type.")
    return value


def _list(columns: dict[str, Any], key: str, kind: type) -> list[Any]:
    values: list[Any] = _column(columns, key, list)
    if not set(map(type, values)) <= {kind}:
        raise InputError(f"The link's field {key} has a value of the wrong type.")
    return values


def _at(items: list[Any], position: int, key: str) -> Any:
    if not 0 <= position < len(items):
        raise InputError(f"The link's field {key} refers to position {quoted(position)}, which does not exist.")
    return items[position]
