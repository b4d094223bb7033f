"""Decodes a DOT token, either as a name or value, or as the label that Graphviz draws."""

import re

from ...cells.decoding import without_entities
from .tokens import OPAQUE

_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_ESCAPES = {'"': '"', "\\": "\\", "\n": "", "n": "\n", "r": "\r"}
_ID_ESCAPES = {'"': '"', "\n": ""}
_TAG = re.compile(r"<!--.*?-->|<(/?\w*+)[^<>]*+>", re.DOTALL)
# These tags separate the text on either side of them: 10<sup>3</sup> is not 103.
_TAG_TEXT = {"sup": "^", "sub": "_", "br": "\n", "td": "\n", "hr": "\n", "vr": "\n"}


def value_of(written: str) -> str:
    if written[0] == '"':
        return _unquoted(written, _ESCAPES)
    return written[1:-1] if written[0] == "<" else written


def clashing_names(body: str) -> set[str]:
    """The values of strings that differ only in their backslashes. To Graphviz these are different ids."""
    first: dict[str, str] = {}
    strings = {written for written in OPAQUE.findall(body) if written[0] == '"'} if "\\" in body else set()
    ids = ((value_of(written), _unquoted(written, _ID_ESCAPES)) for written in strings)
    return {value for value, id in ids if first.setdefault(value, id) != id}


def name_of(written: str, clashing: set[str]) -> str:
    """A node's name. It keeps its backslashes if it would otherwise be the same as another's."""
    value = value_of(written)
    return _unquoted(written, _ID_ESCAPES) if value in clashing and written[0] == '"' else value


def label_of(written: str, node: str = "") -> str:
    if written[0] == '"':
        return without_entities(_unquoted(written, _ESCAPES | {"l": "\n", "N": node}))
    if written[0] != "<":
        return written
    text = _TAG.sub(lambda tag: _TAG_TEXT.get((tag[1] or "").lower(), ""), " ".join(written[1:-1].split()))
    return without_entities(text).replace("\\N", node).strip()


def _unquoted(written: str, escapes: dict[str, str]) -> str:
    text = written[1:-1]
    if '"' in text:
        # Strings may be joined by "+", with comments between them.
        text = "".join(part[1:-1] for part in OPAQUE.findall(written) if part[0] == '"')
    return _ESCAPE.sub(lambda escape: escapes.get(escape[1], escape[0]), text) if "\\" in text else text
