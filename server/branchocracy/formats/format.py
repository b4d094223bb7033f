"""What a reader declares: its names, the evidence for it, and how it is read."""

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
    """Evidence is weighed in three rounds, each down the catalogue, and the first to fit wins.

    `magic` is what a binary file starts with, and `binary` tells one that needs a further look. `mark` is certain
    evidence in the text, such as a banner. `signs` is weaker: a telling line, an extension, or a shape that holds
    throughout. A format that only carries cells gives them as `table`, so that the options for tables apply to it.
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
    """A line that starts like this, or the file's name, unless the file starts as an edge list with a header does.

    With stray text above it such a file is broken, and its own reader says where; a table reader would take it.
    """
    telling = line and re.compile(rf"^[ \t]*+(?:{line})", re.IGNORECASE | re.MULTILINE)

    def evidence(source: Source) -> bool:
        is_hinted = source.extension in extensions or bool(telling and telling.search(source.head))
        return is_hinted and not has_edge_header(source)

    return evidence


def has_edge_header(source: Source) -> bool:
    return any(find_ends(re.split("[,;|\t ]+", content)) for content in source.first_lines[:1])


starts_as_json = starts_with(r'\s*+(?:\{\s*+(?:["\'}/]|$)|\[\s*+[\[\]{])')
