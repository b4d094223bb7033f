"""The words and punctuation of DOT, each with its line."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from ....errors import InputError, quoted

ID = "id"

_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_STRING = r'"(?:[^"\\]|\\.)*+"'
_TOKEN = re.compile(
    rf"""(?P<skipped> (?: \s++ | (?://|\#)[^\n]*+ | /\*.*?\*/ )++ )
    | (?P<mark> -> | -- | [][{{}};,=:] )
    | (?P<word> -?[0-9.]++(?:[eE][+-]?[0-9]++)?(?!\w) | -?(?:[\w.]|[^\s\x00-\x7f])++ )
    | (?P<string> {_STRING} (?:\s*+\+\s*+{_STRING})*+ )""",
    re.VERBOSE | re.DOTALL,
)
_ESCAPES = {'"': '"', "\\": "\\", "\n": "", "n": "\n", "r": "\r"}
_ANGLE = re.compile("[<>]")


class Token(NamedTuple):
    """`kind` is ID, a keyword in lower case or the punctuation itself."""

    kind: str
    text: str
    line: int


def tokenize(text: str) -> Iterator[Token]:
    start, line = 0, 1
    while start < len(text):
        if match := _TOKEN.match(text, start):
            end, written = match.end(), match[0]
            if match.lastgroup == "string":
                yield Token(ID, _unquoted(written), line)
            elif match.lastgroup == "mark" or written.lower() in _KEYWORDS:
                yield Token(written.lower(), written, line)
            elif match.lastgroup == "word":
                yield Token(ID, written, line)
        elif text[start] == "<":
            end = _end_of_html(text, start, line)
            yield Token(ID, re.sub("<[^<>]*+>", "", text[start + 1 : end - 1]).strip(), line)
        elif text.startswith(('"', "/*"), start):
            raise InputError(f"The {'quote' if text[start] == chr(34) else 'comment'} here is never closed.", line)
        else:
            raise InputError(f"DOT allows {quoted(text[start])} only inside double quotes.", line)
        line += text.count("\n", start, end)
        start = end


def _unquoted(written: str) -> str:
    joined = "".join(part[1:-1] for part in re.findall(_STRING, written, re.DOTALL))
    return re.sub(r"\\(.)", lambda escape: _ESCAPES.get(escape[1], escape[0]), joined, flags=re.DOTALL)


def _end_of_html(text: str, start: int, line: int) -> int:
    depth = 0
    for angle in _ANGLE.finditer(text, start):
        depth += 1 if angle[0] == "<" else -1
        if not depth:
            return angle.end()
    raise InputError("The “<” here is never closed.", line)
