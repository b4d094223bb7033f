"""Graphviz DOT. Weights go in labels, because to Graphviz `weight` is a layout hint and a small whole number."""

import json
import math

from ...document import Document, Edge, Node
from ...errors import InputError, quoted

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r"})
_STYLES = {"banned": "dashed", "required": "bold"}
# Graphviz refuses a string of more than 16,384 bytes, but joins shorter ones.
_MAX_STRING_LENGTH = 2000
_POINTS_PER_INCH = 72
# The minimum and maximum average spacing between neighbouring nodes, in points.
_MIN_SPACING, _MAX_SPACING = 50, 400


def write_dot(document: Document) -> str:
    statements = []
    if document.title:
        statements.append(f"label={_label(document.title)}")
    if problem := document.problem.to_json():
        statements.append(f"problem={_string(json.dumps(problem, ensure_ascii=False))}")
    if points := [(node.x, node.y) for node in document.nodes if node.x is not None and node.y is not None]:
        statements.append(f"inputscale={_string(format(_units_per_inch(points), '.4g'))}")
    statements += map(_node, document.nodes)
    statements += map(_edge, document.edges)
    return "digraph {\n" + "".join(f"  {statement};\n" for statement in statements) + "}\n"


def _units_per_inch(points: list[tuple[float, float]]) -> float:
    """Neato reads positions as inches. The editor uses points, but positions from a file may be degrees or metres."""
    width, height = (max(axis) - min(axis) for axis in zip(*points, strict=True))
    # The nodes may fill an area, or lie along a line.
    spacing = max(math.sqrt(width * height / len(points)), max(width, height) / len(points))
    return _POINTS_PER_INCH * spacing / min(max(spacing, _MIN_SPACING), _MAX_SPACING) or _POINTS_PER_INCH


def _node(node: Node) -> str:
    attributes = []
    # Graphviz would draw "&lt;" as "<", and takes a name that starts with "%" for one of its own.
    if "&" in node.id or node.id.startswith("%"):
        attributes.append(f"label={_label(node.id)}")
    if node.x is not None and node.y is not None:
        attributes.append(f'pos="{node.x},{0 - node.y}!"')
    return _string(node.id) + (f" [{', '.join(attributes)}]" if attributes else "")


def _edge(edge: Edge) -> str:
    state = f", state={edge.state}, style={_STYLES[edge.state]}" if edge.state else ""
    return f"{_string(edge.source)} -> {_string(edge.target)} [label={_string(edge.weight)}{state}]"


def _label(text: str) -> str:
    return _string(text.replace("&", "&amp;"))


def _string(text: str) -> str:
    if "\0" in text:
        raise InputError(
            f"DOT cannot store the character U+0000 in {quoted(text)}. Remove the character, or export JSON or CSV."
        )
    pieces = [text[start : start + _MAX_STRING_LENGTH] for start in range(0, len(text) or 1, _MAX_STRING_LENGTH)]
    return " + ".join(f'"{piece.translate(_ESCAPES)}"' for piece in pieces)
