"""Short ways to read a file and to state what should come out."""

import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import openpyxl
import pytest

from branchocracy.errors import InputError
from branchocracy.formats import Reading, read_bytes

SAMPLES = Path(__file__).parent / "samples"
ROADS = ["Zürich>Bern:1250.5", "Bern>Genève:-3", "Genève>Zürich:12000", "Zürich>Genève:0.25"]


def read(content: str | bytes, **options: Any) -> Reading:
    return read_bytes(content.encode() if isinstance(content, str) else content, **options)


def edges(reading: Reading) -> list[str]:
    return [f"{edge.source}>{edge.target}:{edge.weight}" for edge in reading.document.edges]


def names(reading: Reading) -> list[str]:
    return [node.id for node in reading.document.nodes]


def notices_of(reading: Reading) -> str:
    return " ".join(reading.notices)


def doubted(reading: Reading) -> list[tuple[int | None, str | None, str | int | None]]:
    """The line, the option and its value, of each doubt."""
    return [(doubt["line"], doubt["option"], doubt["value"]) for doubt in reading.doubts]


def refusal(content: str | bytes, **options: Any) -> InputError:
    with pytest.raises(InputError) as caught:
        read(content, **options)
    return caught.value


def workbook(*worksheets: Iterable[Sequence[Any]]) -> bytes:
    book = openpyxl.Workbook(write_only=True)
    for number, rows in enumerate(worksheets, start=1):
        worksheet = book.create_sheet(f"Sheet {number}")
        for row in rows:
            worksheet.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def limit_named_in(message: str) -> str:
    found = re.search(r"The limit is [\d,]+ (?:(nodes|edges),|[^(]+\((\w+)\))", message)
    return found[1] or found[2]
