"""DOT text to statements, with pydot as the grammar of each statement.

pydot takes about 2 ms an edge, twice as long for each level of braces, keeps no line numbers and is not
thread-safe. So it never sees the file itself. It is given the outline of one statement, with every name and
subgraph replaced by a placeholder (`p0 -> p2 [ p4 = p6 ]`), and parses each distinct outline once, under a lock.
"""

import threading
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ....errors import InputError, LimitError, quoted
from ....limits import Limits
from .tokens import ID, Token, tokenize

_PYDOT_LOCK = threading.Lock()
# An outline's token takes pydot about as long as this many bytes take the rest of the reader.
_BYTES_PER_TOKEN = 32
_SUBGRAPH = "{}"
_OPERANDS = (ID, _SUBGRAPH)


class Subgraph(NamedTuple):
    name: str | None
    statements: list["Statement"]


class Statement(NamedTuple):
    """`kind` is "graph", "node" or "edge" for defaults, and "chain" for one or more operands joined by edges."""

    kind: str
    line: int
    operands: list[list[str] | Subgraph]
    attributes: dict[str, str]


class Graph(NamedTuple):
    directed: bool
    strict: bool
    statements: list[Statement]
    next_graph_line: int | None


class _Part(NamedTuple):
    """A token, or several that stand for one operand."""

    kind: str
    text: str
    line: int
    operand: list[str] | Subgraph


class _Outline(NamedTuple):
    """A statement with positions in place of its parts."""

    kind: str
    operands: list[int]
    attributes: list[tuple[int, int]]


def parse_dot(text: str, limits: Limits) -> Graph:
    tokens = tokenize(text)
    head: list[Token] = []
    for token in tokens:
        head.append(token)
        if token.kind == "{" or len(head) > 3:
            break
    kinds = [token.kind for token in head]
    strict = kinds[:1] == ["strict"]
    if kinds[strict : strict + 1] not in (["graph"], ["digraph"]) or kinds[strict + 1 :] not in (["{"], [ID, "{"]):
        raise InputError("DOT starts with “digraph {” or “graph {”.", head[0].line if head else None)
    directed = "digraph" in kinds
    statements = _Splitter(tokens, limits, "->" if directed else "--").block(head[-1].line, depth=1)
    after = next((token for token in tokens if token.kind != ";"), None)
    if after and after.kind not in ("strict", "graph", "digraph"):
        raise InputError(f"{quoted(after.text)} comes after the graph's closing brace.", after.line)
    return Graph(directed, strict, statements, after.line if after else None)


class _Splitter:
    """Cuts the tokens into statements."""

    def __init__(self, tokens: Iterator[Token], limits: Limits, arrow: str) -> None:
        self._tokens = tokens
        self._limits = limits
        self._arrow = arrow
        self._outlines: set[str] = set()
        self._outline_tokens = 0

    def block(self, opening_line: int, depth: int) -> list[Statement]:
        self._limits.check("nesting", depth, opening_line)
        statements: list[Statement] = []
        parts: list[_Part] = []
        for part in self._parts(opening_line, depth):
            in_brackets = part.kind.startswith("[")
            follows_whole = parts and parts[-1].kind in (*_OPERANDS, "[]") and not in_brackets
            if part.kind == ";" or (follows_whole and part.kind in (*_OPERANDS, "graph", "node", "edge")):
                statements += [self._statement(parts)] if parts else []
                parts = []
            if part.kind == ID and [before.kind for before in parts[-2:]] in ([ID, ":"], [ID, ","]):
                # A port adds nothing to its node, and "a, b" is one operand. pydot has no such lists.
                joiner, names = parts.pop(), parts[-1].operand
                if joiner.kind == "," and isinstance(names, list):
                    names.append(part.text)
            elif part.kind != ";":
                parts.append(part)
        return [*statements, self._statement(parts)] if parts else statements

    def _parts(self, opening_line: int, depth: int) -> Iterator[_Part]:
        """The parts up to the closing brace. The kinds of those in square brackets start with "["."""
        in_brackets = False
        for kind, text, line in self._tokens:
            if in_brackets or kind == "[":
                in_brackets = kind != "]"
                if kind in ("{", "}"):
                    raise InputError("A “[” before this brace is never closed.", line)
                if kind not in (",", ";"):
                    yield _Part("[" + (ID if text.isalpha() else kind), text, line, [])
            elif kind == "}":
                return
            elif kind in ("subgraph", "{"):
                name = self._subgraph_name(line) if kind == "subgraph" else None
                yield _Part(_SUBGRAPH, "{…}", line, Subgraph(name, self.block(line, depth + 1)))
            elif kind in ("->", "--") and kind != self._arrow:
                graph = "digraph" if self._arrow == "->" else "graph"
                raise InputError(f"Edges of a {graph} are written {self._arrow}, not {kind}.", line)
            else:
                yield _Part(kind, text, line, [text])
        raise InputError("The brace here is never closed.", opening_line)

    def _subgraph_name(self, line: int) -> str | None:
        token, name = next(self._tokens, None), None
        if token and token.kind == ID:
            name = token.text
            token = next(self._tokens, None)
        if not token or token.kind != "{":
            raise InputError("A subgraph needs its statements in braces.", line)
        return name

    def _statement(self, parts: list[_Part]) -> Statement:
        line = parts[0].line
        kinds = [part.kind.removeprefix("[") for part in parts]
        written = " ".join(f"p{position}" if kind in _OPERANDS else kind for position, kind in enumerate(kinds))
        if written not in self._outlines:
            self._outlines.add(written)
            self._outline_tokens += len(parts)
            if self._outline_tokens > (most := max(self._limits.slow_parser_bytes // _BYTES_PER_TOKEN, 1000)):
                raise LimitError(
                    f"The limit is {most:,} words in DOT statements of different forms (slow_parser_bytes).", line
                )
        outline = _parse_outline(written)
        if outline is None:
            raise InputError(f"{quoted(' '.join(part.text for part in parts[:20]))} is not a DOT statement.", line)
        operands = [parts[position].operand for position in outline.operands]
        attributes = {parts[name].text: parts[value].text for name, value in outline.attributes}
        return Statement(outline.kind, line, operands, attributes)


@lru_cache(maxsize=256)
def _parse_outline(written: str) -> _Outline | None:
    with _PYDOT_LOCK:
        # pydot's own entry point prints errors, and ignores whatever follows the part that it understood.
        from pydot.dot_parser import GraphParser
        from pyparsing import ParseBaseException

        try:
            graph = GraphParser.parser.parse_string(f"digraph {{ {written} }}", parse_all=True)[0]
        except ParseBaseException:
            return None
    edges, nodes = graph.get_edges(), graph.get_nodes()
    if bool(edges) + len(nodes) + len(graph.get_attributes()) != 1:
        return None
    attributes = (edges or nodes or [graph])[0].get_attributes()
    names = [node.get_name() for node in nodes] + [edge.get_source() for edge in edges[:1]]
    names += [edge.get_destination() for edge in edges]
    kind = "graph" if not names else names[0] if nodes and names[0] in ("graph", "node", "edge") else "chain"
    try:
        operands = [int(name[1:]) for name in names] if kind == "chain" else []
        return _Outline(kind, operands, [(int(name[1:]), int(value[1:])) for name, value in attributes.items()])
    except (TypeError, ValueError):
        # pydot lets a keyword stand for a name, and an attribute go without a value, as the 5 in weight=1,5.
        return None
