"""Writes share links. static/js/model/link.js reads them and specifies the format."""

import base64
import json
import zlib
from typing import Any

from ..document import Document


def share_link(document: Document, editor_url: str) -> str:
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
    }
    text = json.dumps({key: value for key, value in payload.items() if value}, separators=(",", ":"))
    packed = base64.urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")
    return f"{editor_url.partition('#')[0]}#v1.{packed}"
