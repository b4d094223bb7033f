"""Parses XML as a stream of elements with line numbers. No tree is built, and no entity is expanded."""

import re
from typing import NoReturn, Protocol
from xml.parsers import expat

from ...errors import InputError, quoted
from ...limits import Limits
from .counting import check_count
from .decoding import line_at

_INSTRUCTION = r"<\?.*?\?>"
_COMMENT = r"<!--.*?-->"
_DOCTYPE = r"<!(?i:DOCTYPE)[^\[>]*+(?:\[.*?\]\s*+)?>"
_ROOT = re.compile(rf"(?:\s++|{_INSTRUCTION}|{_COMMENT}|{_DOCTYPE})*+<(?:[\w.-]++:)?([\w.-]++)[\s/>]", re.DOTALL)
_NOT_ELEMENTS = re.compile(r"<(?:!--.*?(?:-->|\Z)|!\[CDATA\[.*?(?:\]\]>|\Z))", re.DOTALL)
_COUNTED = {"edges": re.compile(r"<edge\s"), "nodes": re.compile(r"<node\s")}
_UNDIRECTED_GRAPH = re.compile(r'<graph [^<>]*?(?:edgedefault|defaultedgetype)="undirected"')
_MAY_BE_DIRECTED = re.compile(r"""directed(?<!undirected)(?:["']|\s*+=\s*+["'](?!false))""")
_NO_LOOP = re.compile(r'source="([^"]*+)" target="(?!\1")')
_FIRST_CHUNK = 64 * 1024


class Handler(Protocol):
    """Tags are passed without their namespace prefix. `text` is the text directly inside the element."""

    def start(self, tag: str, given: dict[str, str], line: int) -> None: ...

    def end(self, tag: str, text: str) -> None: ...


def root_tag(text: str) -> str | None:
    match = _ROOT.match(text)
    return match[1] if match else None


def required(given: dict[str, str], name: str, tag: str, line: int) -> str:
    if name not in given:
        raise InputError(f"This <{tag}> has no {name}.", line)
    return given[name]


def parse_graph_xml(text: str, title: str, handler: Handler, limits: Limits) -> None:
    """For a format with <node> and <edge> elements, whose root is its `title` in lower case."""
    for limit, element in _COUNTED.items():
        check_count(limits, limit, element, text, _NOT_ELEMENTS)
    if (
        _UNDIRECTED_GRAPH.search(text, 0, _FIRST_CHUNK)
        and text.count("<graph ") == 1
        and not _MAY_BE_DIRECTED.search(text)
    ):
        check_count(limits, "edges", _NO_LOOP, text, _NOT_ELEMENTS, each=2)
    content = text.lstrip()
    stream = _Stream(title, handler, limits, skipped_lines=line_at(text, len(text) - len(content)) - 1)
    stream.feed(content[:_FIRST_CHUNK], is_last=False)
    if len(content) > _FIRST_CHUNK and not re.search(rf"</(?:[\w.-]++:)?{title.lower()}\s*+>", _end_of(content)):
        raise InputError(
            f"This XML does not end with </{title.lower()}>. The file may be incomplete.", line_at(text, len(text))
        )
    stream.feed(content[_FIRST_CHUNK:], is_last=True)


def _end_of(content: str) -> str:
    """The end of the text, long enough to contain the last tag. All of the text if it ends with a comment."""
    content = content.rstrip()
    return content if content.endswith(("-->", "?>")) else content[-_FIRST_CHUNK:]


class _Stream:
    def __init__(self, title: str, handler: Handler, limits: Limits, skipped_lines: int) -> None:
        self._title = title
        self._handler = handler
        self._limits = limits
        self._skipped_lines = skipped_lines
        self._open: list[tuple[str, int]] = []
        self._pieces: list[str] = []
        self._parser = parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._pieces.append
        parser.EntityDeclHandler = lambda *_: self._refuse(
            "This XML declares its own entities (<!ENTITY>), which are not supported."
        )
        parser.SkippedEntityHandler = lambda name, _: self._refuse(
            f"The entity {quoted(name)} is not a standard XML entity."
        )
        # A default for an attribute is copied into every element, which multiplies text as entities do.
        parser.AttlistDeclHandler = lambda *_: self._refuse(
            "XML attribute declarations (<!ATTLIST>) are not supported."
        )

    def feed(self, text: str, *, is_last: bool) -> None:
        try:
            self._parser.Parse(text.encode(errors="surrogatepass"), is_last)
        except expat.ExpatError as error:
            self._refuse(f"This is not well-formed XML: {expat.ErrorString(error.code)}.")

    def _refuse(self, message: str) -> NoReturn:
        raise InputError(message, self._parser.CurrentLineNumber + self._skipped_lines) from None

    def _start(self, tag: str, given: dict[str, str]) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if not self._open and tag != self._title.lower():
            self._refuse(f"This XML is not {self._title}: it starts with {quoted(f'<{tag}>')}.")
        line = self._parser.CurrentLineNumber + self._skipped_lines
        self._open.append((tag, len(self._pieces)))
        if len(self._open) > self._limits.nesting:
            self._limits.check("nesting", len(self._open), line)
        self._handler.start(tag, given, line)

    def _end(self, _tag: str) -> None:
        tag, first_piece = self._open.pop()
        text = "".join(self._pieces[first_piece:])
        del self._pieces[first_piece:]
        self._handler.end(tag, text)
