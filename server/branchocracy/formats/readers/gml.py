"""GML: nested lists of `key value`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError, quoted
from ...limits import Limits
from ..cells.decoding import numbered_matches, without_entities
from ..drafts.attributed import AttributedDraft
from ..format import Format, hinted_by, starts_with
from ..reading import Reading
from ..source import Source

_ENTRY = re.compile(
    r"""(?P<key>[A-Za-z_][\w.]*+) \s*+ (?: (?P<opens>\[) | "(?P<string>[^"]*+)" | (?P<word>[^\s\[\]"]++) )
    | (?P<closes>\]) | \#[^\n]*+ | (?P<stray>\S++)""",
    re.VERBOSE,
)


class _List(NamedTuple):
    key: str
    line: int
    values: dict[str, str]


def read_gml(file: Source) -> Reading:
    text = file.text
    draft = AttributedDraft(file)
    edges: list[_List] = []
    lists = _lists(text, file.limits)
    for entry in lists:
        if entry.key == "graph":
            break
        if entry.key == "node":
            _add_node(draft, entry)
        else:
            edges.append(entry)
            file.limits.check("edges", len(edges), entry.line)
    else:
        raise InputError("This GML file has no “graph [ … ]”.")
    graph = {key.lower(): value for key, value in entry.values.items()}
    if further := next(lists, None):
        draft.notes.note(f"Only the first graph was read; there is another around line {further.line}.")
    listed_count = len(draft.nodes)
    undirected = graph.get("directed", "0").lower() in ("0", "false")
    for edge in edges:
        source, target = _take(edge, "source"), _take(edge, "target")
        draft.add_attributed_edge(source, target, edge.line, edge.values, undirected=undirected)
    draft.note_unlisted_nodes(listed_count)
    draft.title = graph.get("label") or graph.get("name", "")
    return draft.finish("gml", draft.column(draft.choose()))


def _add_node(draft: AttributedDraft, node: _List) -> None:
    name = _take(node, "id")
    values = {key.lower(): value for key, value in node.values.items()}
    draft.declare_node(name, node.line)
    draft.label(name, values.get("label") or values.get("name"))
    draft.place_by_attributes(name, values, node.line)


def _take(entry: _List, key: str) -> str:
    for spelling in (key, key.title(), key.upper()):
        if spelling in entry.values:
            return entry.values.pop(spelling)
    raise InputError(f"This {entry.key} has no {key}.", entry.line)


def _lists(text: str, limits: Limits) -> Iterator[_List]:
    """Each node, edge and graph as it closes. A node's graphics are kept as `graphics.x` and so on."""
    unclosed = [_List("", 1, {})]
    for line, match in numbered_matches(_ENTRY, text):
        kind = match.lastgroup
        if kind == "word":
            unclosed[-1].values[match["key"]] = match["word"]
        elif kind == "string":
            unclosed[-1].values[match["key"]] = without_entities(match["string"])
        elif kind == "opens":
            limits.check("nesting", len(unclosed), line)
            unclosed.append(_List(match["key"].lower(), line, {}))
        elif kind == "closes" and len(unclosed) > 1:
            closed = unclosed.pop()
            parent = unclosed[-1]
            if (parent.key, closed.key) in (("graph", "node"), ("graph", "edge"), ("", "graph")):
                yield closed
            elif closed.key in ("node", "edge") and parent.key in ("node", "edge"):
                raise InputError(f"The bracket after {quoted(parent.key)} is never closed.", parent.line)
            elif (parent.key, closed.key) == ("node", "graphics"):
                parent.values.update({f"graphics.{key}": value for key, value in closed.values.items()})
        elif kind:
            raise InputError(f"Expected a key and its value, but found {quoted(match[0])}.", line)
    if len(unclosed) > 1:
        raise InputError(f"The bracket after {quoted(unclosed[-1].key)} is never closed.", unclosed[-1].line)


GML = Format(
    "gml",
    "GML",
    read_gml,
    mark=starts_with(r'(?:\s++|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[^\s\[]++))*+graph\s*+\['),
    signs=hinted_by(extensions=("gml",)),
)
