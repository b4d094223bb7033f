"""GML: nested lists of `key value`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import InputError, quoted
from ...limits import MEGABYTE, Limits
from ..builders.attributed import AttributedGraphBuilder, parse_boolean
from ..cells.counting import check_count
from ..cells.decoding import line_at, without_entities
from ..format import Format, hinted_by, starts_with
from ..input_file import InputFile
from ..reading import Reading

_ENTRY = re.compile(
    r"""\s*+ (?:\#[^\n]*+\s*+)*+
    (?: (?P<key>[A-Za-z_][\w.]*+) \s*+ (?: (?P<opens>\[) | "(?P<string>[^"]*+)" | (?P<word>[^\s\[\]"]++) )
    | (?P<closes>\]) | (?P<stray>\S++) | \Z )""",
    re.VERBOSE,
)
# Strings and comments, in which brackets have no meaning. A "#" inside a word, as in a colour, starts no comment.
_OPAQUE = re.compile(r'"[^"]*+"|\n[ \t]*+#[^\n]*+|#[ \t][^\n]*+')
_OPENING = {key: re.compile(rf"{key}(?<!\w{key})\s*+\[") for key in ("graph", "node", "edge")}
_MAY_BE_DIRECTED = re.compile(r"(?:irected|IRECTED)(?!\s++0\s)")
_NO_LOOP = re.compile(r"source\s++([0-9]++)\s++target\s++(?!\1\b)[0-9]")


class _List(NamedTuple):
    key: str
    line: int
    values: dict[str, str]


def read_gml(file: InputFile) -> Reading:
    _check_size(file)
    builder = AttributedGraphBuilder(file)
    graphs: list[_List] = []
    is_wanted = builder.notes.is_wanted(0)
    for entry in _lists(file.text, file.limits):
        if entry.key == "graph":
            graphs.append(entry._replace(values={key.lower(): value for key, value in entry.values.items()}))
            file.limits.check("nodes", len(graphs), entry.line, at_least=True)
            is_wanted = builder.notes.is_wanted(len(graphs))
        elif is_wanted:
            (_add_node if entry.key == "node" else _add_edge)(builder, entry)
    if not graphs:
        raise InputError("This GML file has no “graph [ … ]”.")
    titles = [graph.values.get("label") or graph.values.get("name", "") for graph in graphs]
    picked = builder.notes.pick("graph", titles, [graph.line for graph in graphs])
    directed = graphs[picked].values.get("directed")
    builder.resolve_directions(None if directed is None else parse_boolean(directed) is not False, "directed")
    builder.put_listed_nodes_first()
    builder.title = titles[picked]
    return builder.finish("gml", builder.column(builder.choose()))


def _check_size(file: InputFile) -> None:
    """Check a large file's size early. A small file goes straight to the parser, whose errors are more precise."""
    text, limits = file.text, file.limits
    if len(text) < MEGABYTE:
        return
    bare = _OPAQUE.sub(" ", f"\n{text}")
    if len(_OPENING["graph"].findall(bare)) == 1:
        check_count(limits, "edges", _OPENING["edge"], bare)
        check_count(limits, "nodes", _OPENING["node"], bare)
        if "direction" not in file.options and not _MAY_BE_DIRECTED.search(bare):
            check_count(limits, "edges", _NO_LOOP, bare, each=2)
    if bare.count("[") > bare.count("]") and not bare.rstrip().endswith("]"):
        raise InputError(
            "The file ends before its brackets are closed. It may be incomplete.", line_at(text, len(text))
        )


def _add_node(builder: AttributedGraphBuilder, node: _List) -> None:
    name = _take(node, "id")
    values = {key.lower(): value for key, value in node.values.items()}
    builder.declare_node(name, node.line)
    builder.label(name, values.get("label") or values.get("name"))
    builder.place_by_attributes(name, values, node.line)
    builder.keep_as_data(name, node.values)


def _add_edge(builder: AttributedGraphBuilder, edge: _List) -> None:
    source, target = _take(edge, "source"), _take(edge, "target")
    # Gephi gives each edge of a mixed graph its own direction.
    is_directed = parse_boolean(edge.values.pop("directed", None))
    undirected = None if is_directed is None else not is_directed
    builder.add_attributed_edge(source, target, edge.line, edge.values, undirected=undirected)


def _take(entry: _List, key: str) -> str:
    if key in entry.values:
        return entry.values.pop(key)
    for spelling in (key.title(), key.upper()):
        if spelling in entry.values:
            return entry.values.pop(spelling)
    raise InputError(f"This {entry.key} has no {key}.", entry.line)


def _lists(text: str, limits: Limits) -> Iterator[_List]:
    """Each node, edge and graph as it closes. A node's graphics are kept as `graphics.x` and so on."""
    unclosed = [_List("", 1, {})]
    line, counted_to = 1, 0
    for match in _ENTRY.finditer(text):
        kind = match.lastgroup
        if kind == "word":
            unclosed[-1].values[match["key"]] = match["word"]
        elif kind == "string":
            unclosed[-1].values[match["key"]] = without_entities(match["string"])
        elif kind == "opens":
            start = match.start("key")
            line += text.count("\n", counted_to, start)
            counted_to = start
            if len(unclosed) > limits.nesting:
                limits.check("nesting", len(unclosed), line)
            unclosed.append(_List(match["key"].lower(), line, {}))
        elif kind == "closes" and len(unclosed) > 1:
            closed = unclosed.pop()
            parent = unclosed[-1]
            if (parent.key, closed.key) in (("graph", "edge"), ("graph", "node"), ("", "graph")):
                yield closed
            elif closed.key in ("node", "edge") and parent.key in ("node", "edge"):
                raise InputError(f"The bracket after {quoted(parent.key)} is never closed.", parent.line)
            elif (parent.key, closed.key) == ("node", "graphics"):
                parent.values.update({f"graphics.{key}": value for key, value in closed.values.items()})
        elif kind:
            found = quoted(match[kind])
            raise InputError(f"Expected a key and its value, but found {found}.", line_at(text, match.start(kind)))
    if len(unclosed) > 1:
        raise InputError(f"The bracket after {quoted(unclosed[-1].key)} is never closed.", unclosed[-1].line)


GML = Format(
    "gml",
    "GML",
    read_gml,
    signature=starts_with(r'(?:\s++|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[^\s\[]++))*+graph\s*+\['),
    heuristic=hinted_by(extensions=("gml",)),
)
