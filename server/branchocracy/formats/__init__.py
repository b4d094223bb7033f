"""Graph files in and out."""

from collections.abc import Callable
from typing import NamedTuple

from ..document import Document
from ..limits import LOCAL, Limits
from .decoding import decode
from .document_reader import read_document
from .json_writer import write_json
from .names import FORMATS, format_named, unknown_format
from .reading import Options, Reading
from .text_reader import read_text

__all__ = ["FORMATS", "WRITERS", "Reading", "read_bytes", "write"]


class Writer(NamedTuple):
    write: Callable[[Document], str]
    extension: str
    media_type: str


WRITERS = {"json": Writer(write_json, ".json", "application/json")}


def read_bytes(
    data: bytes,
    *,
    name: str | None = None,
    format: str | None = None,
    weight: str | None = None,
    encoding: str | None = None,
    zeros: str | None = None,
    limits: Limits = LOCAL,
) -> Reading:
    if format and not format_named(format):
        raise unknown_format(format, FORMATS)
    text = decode(data, encoding, [])
    is_document = format_named(format) == "document" if format else text.lstrip().startswith("{")
    return (read_document if is_document else read_text)(text, Options(weight, zeros, limits))


def write(document: Document, format: str) -> str:
    if format not in WRITERS:
        raise unknown_format(format, WRITERS)
    return WRITERS[format].write(document)
