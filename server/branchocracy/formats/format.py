"""The description of a format: its names, how to detect it, and how to read it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NoReturn

from ..errors import InputError
from .cells.headings import find_ends
from .cells.table import Table
from .input_file import Source
from .reading import Reading

Evidence = Callable[[Source], bool]


def _never(_: Source) -> bool:
    return False


@dataclass(frozen=True)
class Format:
    """Detection has three rounds: bytes, signature, heuristic.

    Each goes through the catalogue, and the first match wins.

    `magic` lists the first bytes of a binary file, and `binary` detects one that needs a closer check. `signature` is
    certain evidence in the text, such as a banner. `heuristic` is weaker: a typical line, an extension, or a consistent
    structure. A format that only contains cells provides them as `table`, so that the table options apply to it.
    """

    name: str
    title: str
    read: Callable[[Source], Reading]
    aliases: tuple[str, ...] = ()
    magic: tuple[bytes, ...] = ()
    binary: Callable[[bytes], bool] | None = None
    mark: Evidence = _never
    signs: Evidence = _never
    table: Callable[[Source], Table] | None = None
    readable: bool = True

    def fits_bytes(self, data: bytes) -> bool:
        return data.startswith(self.magic) or bool(self.binary and self.binary(data))


def refused(
    name: str,
    title: str,
    advice: str,
    magic: tuple[bytes, ...] = (),
    binary: Callable[[bytes], bool] | None = None,
    mark: Evidence = _never,
    signs: Evidence = _never,
) -> Format:
    """A format that we know but do not read. `title` follows "This looks like"."""

    def refuse(_: Source) -> NoReturn:
        raise InputError(f"This looks like {title}, which is not read. {advice}")

    return Format(name, title, refuse, magic=magic, binary=binary, mark=mark, signs=signs, readable=False)


def starts_with(pattern: str) -> Evidence:
    compiled = re.compile(pattern, re.IGNORECASE)
    return lambda source: bool(compiled.match(source.head))


def hinted_by(line: str | None = None, extensions: tuple[str, ...] = ()) -> Evidence:
    """Detect by a line that matches `line`, or by the extension, unless the file starts with an edge list's header.

    A file with extra text above its signature is broken. Its own reader can report where, but a table reader would
    accept it.
    """
    telling = line and re.compile(rf"^[ \t]*+(?:{line})", re.IGNORECASE | re.MULTILINE)

    def evidence(source: Source) -> bool:
        is_hinted = source.extension in extensions or bool(telling and telling.search(source.head))
        return is_hinted and not has_edge_header(source)

    return evidence


def has_edge_header(source: Source) -> bool:
    return any(find_ends(re.split("[,;|\t ]+", content)) for content in source.first_lines[:1])


starts_as_json = starts_with(r'\s*+(?:\{\s*+(?:["\'}/]|$)|\[\s*+[\[\]{])')
