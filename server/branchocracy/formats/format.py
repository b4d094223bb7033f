"""The description of a format: its names, how to detect it, and how to read it."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NoReturn

from ..errors import InputError
from .cells.headings import find_ends
from .cells.table import Table
from .input_file import InputFile
from .reading import Reading

Detector = Callable[[InputFile], bool]


def _never(_: InputFile) -> bool:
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
    read: Callable[[InputFile], Reading]
    aliases: tuple[str, ...] = ()
    magic: tuple[bytes, ...] = ()
    binary: Callable[[bytes], bool] | None = None
    signature: Detector = _never
    heuristic: Detector = _never
    table: Callable[[InputFile], Table] | None = None
    readable: bool = True

    def matches_bytes(self, data: bytes) -> bool:
        return data.startswith(self.magic) or bool(self.binary and self.binary(data))


def unsupported(
    name: str,
    title: str,
    advice: str,
    magic: tuple[bytes, ...] = (),
    binary: Callable[[bytes], bool] | None = None,
    signature: Detector = _never,
    heuristic: Detector = _never,
) -> Format:
    """A format that we know but do not read. `title` follows "This looks like"."""

    def refuse(_: InputFile) -> NoReturn:
        raise InputError(f"This looks like {title}, which Branchocracy cannot read. {advice}")

    return Format(
        name, title, refuse, magic=magic, binary=binary, signature=signature, heuristic=heuristic, readable=False
    )


def starts_with(pattern: str) -> Detector:
    compiled = re.compile(pattern, re.IGNORECASE)
    return lambda file: bool(compiled.match(file.head))


def hinted_by(line: str | None = None, extensions: tuple[str, ...] = ()) -> Detector:
    """Detect by a line that matches `line`, or by the extension, unless the file starts with an edge list's header.

    A file with extra text above its signature is broken. Its own reader can report where, but a table reader would
    accept it.
    """
    pattern = line and re.compile(rf"^[ \t]*+(?:{line})", re.IGNORECASE | re.MULTILINE)

    def detect(file: InputFile) -> bool:
        is_hinted = file.extension in extensions or bool(pattern and pattern.search(file.head))
        return is_hinted and not has_edge_header(file)

    return detect


def has_edge_header(file: InputFile) -> bool:
    return any(find_ends(re.split("[,;|\t ]+", content)) for content in file.first_lines[:1])


starts_as_json = starts_with(r'\s*+(?:\{\s*+(?:["\'}/]|$)|\[\s*+[\[\]{])')
