"""The words and punctuation of DOT."""

import re
from typing import NoReturn

from ....errors import InputError, quoted
from ....limits import Limits
from ...cells.decoding import line_at

ID = "id"
END = "end"
KEYWORDS = frozenset(("strict", "graph", "digraph", "subgraph", "node", "edge"))

STRING = r'"(?:[^"\\]++|\\.)*+"'
_COMMENT = r"//[^\n]*+|\#[^\n]*+|/\*.*?\*/"
# Three levels of angle brackets: the label, a tag inside it, and a tag inside an HTML comment.
_HTML = r"<(?:[^<>]++|<(?:[^<>]++|<[^<>]*+>)*+>)*+>"
GAP = rf"\s*+(?:(?:{_COMMENT})\s*+)*+"
_NUMBER = r"-?[0-9.]++(?:[eE][+-]?[0-9]++)?(?!\w)"
_WORD = r"-?(?:[\w.]++|[^\s\x00-\x7f])++"
_TOKEN = re.compile(
    rf"""{GAP} (?: (?P<punct> [][{{}};,=:] | -> | -- )
    | (?P<id> {_NUMBER} | {_WORD} | {STRING} (?:{GAP} \+ {GAP} {STRING})*+ | {_HTML} )
    | (?P<end> \Z ) | (?P<stray> . ) )""",
    re.VERBOSE | re.DOTALL,
)
# Strings and comments, in which braces and arrows have no meaning.
OPAQUE = re.compile(f"{STRING}|{_HTML}|{_COMMENT}", re.DOTALL)
_UP_TO_BRACE = re.compile(rf'(?:[^{{}}"<#/]++|{OPAQUE.pattern}|/(?!\*))*+(.?)', re.DOTALL)
_OPENED_BY = {'"': "quote", "<": "“<”", "/*": "comment"}


class Tokens:
    """A cursor. `kind` is ID, END, a keyword in lower case or the punctuation; `written` keeps its quotes."""

    def __init__(self, text: str, line: int = 1) -> None:
        self._text = text
        self._line, self._counted_to = line, 0
        self.kind = self.written = ""
        self.skip_to(0)

    def skip_to(self, offset: int) -> None:
        self._matches = _TOKEN.finditer(self._text, offset)
        self.kind = ""
        self.take()

    def take(self) -> str:
        """Advance, and return the token that was current."""
        taken = self.written
        if self.kind == END:
            return taken
        self._match = match = next(self._matches)
        kind = match.lastgroup or END
        self.written = written = match[kind]
        if kind == "punct":
            kind = written
        elif kind == "stray":
            _refuse_character(self._text, self.offset)
        elif written.lower() in KEYWORDS:
            kind = written.lower()
        self.kind = kind
        return taken

    def expect(self, kind: str, meaning: str) -> str:
        if self.kind != kind:
            self.refuse(meaning)
        return self.take()

    def refuse(self, expected: str) -> NoReturn:
        found = "the end of the file" if self.kind == END else quoted(self.written)
        raise InputError(f"Expected {expected}, but found {found}.", self.line)

    @property
    def offset(self) -> int:
        return self._match.end() - len(self.written)

    @property
    def line(self) -> int:
        offset = self.offset
        self._line += self._text.count("\n", self._counted_to, offset)
        self._counted_to = offset
        return self._line


def end_of_braces(text: str, start: int, limits: Limits) -> int:
    """The offset after the brace that closes the one at `start`. The text between is not tokenised."""
    unclosed: list[int] = []
    for match in _UP_TO_BRACE.finditer(text, start):
        if match[1] == "{":
            unclosed.append(match.start(1))
            if len(unclosed) > limits.nesting:
                limits.check("nesting", len(unclosed), line_at(text, match.start(1)))
        elif match[1] == "}":
            unclosed.pop()
            if not unclosed:
                return match.end()
        elif match[1]:
            _refuse_character(text, match.start(1))
    raise InputError("The brace here is never closed.", line_at(text, unclosed[-1]))


def _refuse_character(text: str, offset: int) -> NoReturn:
    for opening, name in _OPENED_BY.items():
        if text.startswith(opening, offset):
            raise InputError(f"The {name} here is never closed.", line_at(text, offset))
    raise InputError(f"DOT allows {quoted(text[offset])} only inside double quotes.", line_at(text, offset))
