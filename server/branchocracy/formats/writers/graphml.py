"""GraphML, with the attribute names that NetworkX, Gephi and igraph look for."""

import json
import re

from ...document import Document
from ...errors import InputError, quoted

_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# A parser would turn a literal tab or line break in an attribute into a space.
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)
_KEYS = (
    ("title", "graph", "string"),
    ("problem", "graph", "string"),
    ("x", "node", "double"),
    ("y", "node", "double"),
    ("weight", "edge", "double"),
    ("state", "edge", "string"),
)


def write_graphml(document: Document) -> str:
    problem = document.problem.to_json()
    about = _data(title=document.title or None, problem=json.dumps(problem) if problem else None)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(f'  <key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>' for key, owner, kind in _KEYS),
        '  <graph edgedefault="directed">',
        *([f"    {about}"] if about else []),
        *(f'    <node id="{_text(node.id)}">{_data(x=node.x, y=node.y)}</node>' for node in document.nodes),
        *(
            f'    <edge source="{_text(source)}" target="{_text(target)}">{_data(weight=weight, state=state)}</edge>'
            for source, target, weight, state in document.edges
        ),
        "  </graph>",
        "</graphml>",
    ]
    return "\n".join(lines) + "\n"


def _data(**values: object) -> str:
    return "".join(
        f'<data key="{key}">{_text(str(value))}</data>' for key, value in values.items() if value is not None
    )


def _text(text: str) -> str:
    if _NOT_IN_XML.search(text):
        raise InputError(
            f"XML cannot store the control character in {quoted(text)}. Remove the character, or export JSON or CSV."
        )
    return text.translate(_ESCAPES)
