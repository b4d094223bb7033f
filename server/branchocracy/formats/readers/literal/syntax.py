"""Literals of Python, NumPy and MATLAB as lists, dicts, strings and exact numbers. Nothing is ever evaluated."""

import re
from collections.abc import Iterator
from decimal import Decimal, InvalidOperation
from typing import Any, NamedTuple

from ....errors import InputError, quoted
from ....limits import Limits

_NUMBER = r"[+-]?+(?:[0-9]++\.?+[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?+"
# A whole row of numbers is one token, which makes a large matrix quick to read.
_TOKEN = re.compile(
    r"""(?P<skipped> (?:\#|%|//)[^\n]*+ | \.\.\.\ *+\n | ^(?:import|from)\ [^\n]*+ )
    | (?P<numbers> (?<=[\[(;\n]) \ *+ NUMBER (?: (?:,\ *+|[\ \t]++) NUMBER )++ (?=\ *+[\]);\n]) )
    | (?P<number> (?<![\w.)\]]) NUMBER (?!\w) )
    | (?P<string> '(?:[^'\\\n]|\\.)*+' | "(?:[^"\\\n]|\\.)*+" )
    | (?P<name> (?:(?<![\w.)\]])[+-])?+ \w[\w.]*+ | <\w++> )
    | (?P<punct> \.\.\. | \S )""".replace("NUMBER", _NUMBER),
    re.VERBOSE | re.MULTILINE,
)
_CONTINUATION = re.compile(r"\.\.\. *+\n")
_STRING = re.compile(r"'[^'\n]*+'|\"[^\"\n]*+\"|#[^\n]*+")
_CALL = re.compile(r"\((?<=\w\()")
_THIRD_LEVEL = re.compile(r"\{[^{}]*+\{[^{}]*+\{")
_SPARE_BRACKETS = 10
_CLOSING = {"[": "]", "(": ")", "{": "}"}
_CONSTANTS = {"None": None, "null": None, "True": True, "true": True, "False": False, "false": False}
# Calls that only wrap the value inside them.
_WRAPPER = re.compile(r"(?:as)?array|matrix|tensor|list|dict|Decimal|str_?|u?int[0-9]*|float[0-9]*|\w*Edge\w*View")
_ESCAPE = re.compile(r"\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|(.))")


class Listed(list[Any]):
    """A list, tuple or set, with the line where it starts."""

    line = 1
    is_tuple = False


class Statement(NamedTuple):
    name: str
    line: int
    value: Any


class _Token(NamedTuple):
    kind: str
    text: str
    line: int


def parse_literals(text: str, limits: Limits) -> list[Statement]:
    """The values, each with the name that it is assigned to, if any."""
    limits.check("json_values", sum(map(text.count, ",;[({")))
    if len(text) > 4 * limits.edges:
        limits.check("edges", _edges_at_least(_STRING.sub("", text), limits), at_least=True)
    return list(_Parser(text, limits).statements())


def _edges_at_least(outline: str, limits: Limits) -> int:
    """A lower bound on the number of edges, from the brackets and colons outside strings."""
    tuples, lists, dicts = outline.count("(") - len(_CALL.findall(outline)), outline.count("["), outline.count("{")
    if not dicts:
        # An edge between two points of a grid takes three brackets.
        return (tuples + lists) // (3 if "((" in outline else 1) - _SPARE_BRACKETS
    if _THIRD_LEVEL.search(outline) or lists:
        return dicts // 2 - limits.nodes
    return outline.count(":") - dicts


class _Parser:
    def __init__(self, text: str, limits: Limits) -> None:
        self._limits, self._count = limits, 0
        self._continued = {line for line, _ in _numbered_matches(_CONTINUATION, text)}
        matches = _numbered_matches(_TOKEN, text)
        self._tokens = (_Token(str(match.lastgroup), match[0], line) for line, match in matches)
        self._next = _Token("", "", 1)
        self._take()

    def statements(self) -> Iterator[Statement]:
        while self._next.kind != "end":
            first = self._next
            value = self._value(0)
            if first.kind == "name" and self._skip("="):
                yield Statement(first.text, first.line, self._value(0))
            else:
                yield Statement("", first.line, value)
            while self._skip(",") or self._skip(";"):
                pass

    def _take(self) -> _Token:
        taken = self._next
        self._next = next((token for token in self._tokens if token.kind != "skipped"), _Token("end", "", taken.line))
        return taken

    def _skip(self, symbol: str) -> bool:
        return self._next.text == symbol and bool(self._take())

    def _value(self, depth: int) -> Any:
        self._count += 1
        self._limits.check("json_values", self._count, at_least=True)
        kind, text, line = self._take()
        if kind == "number":
            return _number(text, line)
        if kind == "numbers":
            return text.replace(",", " ").split()
        if kind == "string":
            return _ESCAPE.sub(_unescaped, text[1:-1])
        if kind == "name":
            return self._named(text, line, depth)
        if text in _CLOSING:
            self._limits.check("nesting", depth + 1, line)
            return self._bracketed(text, line, depth + 1)
        if text == "...":
            raise InputError("This was shortened with “...” when it was printed. Print or save all of it.", line)
        found = quoted(text) if text else "the end"
        raise InputError(
            f"Expected a number, a name or a bracket, but found {found}. Code in a file is never run.", line
        )

    def _named(self, text: str, line: int, depth: int) -> Any:
        sign, last = "-" * text.startswith("-"), text.lstrip("+-").rpartition(".")[2]
        if self._next.text == "(" and self._next.line == line:
            if last == "digraph" and all(isinstance(name, str) for name in self._value(depth)):
                return None  # This call only combines the vectors defined above it.
            if not _WRAPPER.fullmatch(last):
                raise InputError(
                    f"{quoted(text)} is a function call, and code in a file is never run. Paste the result of the "
                    "call instead.",
                    line,
                )
            arguments = self._value(depth)
            if not arguments or isinstance(arguments, dict):
                raise InputError(f"{quoted(text)} contains no value.", line)
            return f"-{arguments[0]}" if sign else arguments[0]
        if last.lower() in ("inf", "infinity", "nan"):
            return sign + last.lower()
        return _CONSTANTS.get(text, text)

    def _bracketed(self, opening: str, line: int, depth: int) -> Any:
        """In MATLAB a semicolon ends a row, and so does the end of a line between bare numbers."""
        rows, entries = [_listed(line, opening == "(")], dict[Any, Any]()
        while not self._skip(_CLOSING[opening]):
            if self._next.kind == "end":
                raise InputError(f"The {quoted(opening)} here is never closed.", line)
            start = self._next
            value = self._value(depth)
            if start.kind == "numbers":
                rows[-1] += value
            elif self._skip(":"):
                entries[_key(value, start.line)] = self._value(depth)
            elif self._skip("="):
                self._value(depth)  # Such as dtype=float32.
            else:
                rows[-1].append(value)
            ends_line = depth == 1 and opening == "[" and start.kind != "punct" and self._next.line > start.line
            if not self._skip(",") and (self._skip(";") or (ends_line and start.line not in self._continued)):
                rows.append(_listed(self._next.line))
        if entries and any(rows):
            raise InputError("These brackets contain both plain values and “key: value” pairs.", line)
        if entries or (opening == "{" and not any(rows)):
            return entries
        filled = [row for row in rows if row]
        if len(filled) < 2:
            return rows[0]
        whole = _listed(line)
        whole += filled
        return whole


def _numbered_matches(pattern: re.Pattern[str], text: str) -> Iterator[tuple[int, re.Match[str]]]:
    line, counted_to = 1, 0
    for match in pattern.finditer(text):
        line += text.count("\n", counted_to, match.start())
        counted_to = match.start()
        yield line, match


def _listed(line: int, is_tuple: bool = False) -> Listed:
    listed = Listed()
    listed.line, listed.is_tuple = line, is_tuple
    return listed


def _number(text: str, line: int) -> int | Decimal:
    try:
        return int(text) if text.lstrip("+-").isdigit() else Decimal(text)
    except (ValueError, InvalidOperation):
        raise InputError(f"The number {quoted(text)} has too many digits or too large an exponent.", line) from None


def _key(value: Any, line: int) -> Any:
    if isinstance(value, dict):
        raise InputError("A dict cannot be a key.", line)
    return tuple(_key(part, line) for part in value) if isinstance(value, list) else value


def _unescaped(escape: re.Match[str]) -> str:
    if code := escape[1] or escape[2]:
        return chr(int(code, 16))
    return {"n": "\n", "t": "\t", "r": "\r"}.get(escape[3], escape[3])
