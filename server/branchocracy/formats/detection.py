"""Detects a file's format and calls its reader."""

from collections.abc import Mapping, Sequence
from typing import Unpack

from ..errors import InputError, LimitError, quoted
from ..limits import LOCAL, Limits
from ..solver.garbage_collection import gc_paused
from .catalogue import CATALOGUE, FORMATS, formats_named
from .cells.decoding import gunzipped, is_gzip
from .cells.table import Table, split_table
from .format import Format
from .input_file import InputFile
from .options import ReadOptions, checked_options
from .readers.tables.matrix import MATRIX
from .reading import Reading

# The last sentence of a table's refusal. The command line replaces it with flags, and the page with a button.
CHOICES_ADVICE = (
    " To choose what is read, set source, target and weight (the columns of edges), corner and labels (for a matrix),"
    " or skip (the rows above the table)."
)
_TABLE_FORMATS = ("csv", "tsv", "matrix", "xlsx", "markdown", "contest", "sif")


def read_bytes(
    data: bytes, *, name: str | None = None, limits: Limits = LOCAL, **options: Unpack[ReadOptions]
) -> Reading:
    """Read a graph file. Options that are not given are guessed, and each guess becomes a note or a doubt.

    Every failure is an InputError.

    >>> read_bytes(b"from;to;km\\na;b;1,5").document.edges
    [Edge(source='a', target='b', weight='1.5', state=None)]
    """
    return read_file(open_file(data, name, limits, options))


def open_file(data: bytes, name: str | None, limits: Limits, options: Mapping[str, object]) -> InputFile:
    limits.check("body_bytes", len(data))
    given = checked_options(options)
    return InputFile(gunzipped(data, limits) if is_gzip(data) else data, _extension(name or ""), given, limits)


@gc_paused()
def read_file(file: InputFile) -> Reading:
    named = formats_named(file.options["format"]) if "format" in file.options else None
    format = _format_of(file, named)
    try:
        reading = format.read(file)
    except InputError as error:
        # An error with no line is about an option or the whole file, and choosing other cells would not help.
        if format.name not in _TABLE_FORMATS or isinstance(error, LimitError) or error.line is None:
            raise
        raise InputError(error.cause + CHOICES_ADVICE, error.line) from None
    if named is None and reading.format != "document":
        file.notes.notices.insert(0, f"The format was recognised as: {FORMATS[reading.format]}.")
    reading.notices[:0] = file.notes.notices
    reading.doubts[:0] = file.notes.doubts
    reading.options |= file.notes.offers
    _report_unused_options(file, reading)
    return reading


def _extension(name: str) -> str:
    _, dot, extension = name.lower().removesuffix(".gz").rpartition(".")
    return extension if dot else ""


def _format_of(file: InputFile, named: Sequence[Format] | None) -> Format:
    if named:
        chosen = named[0] if len(named) == 1 else _by_signature(file, named) or named[-1]
        file.make_table = chosen.table or contained_table
        return chosen
    format = _by_signature(file, CATALOGUE) or (MATRIX if file.options.keys() & {"corner", "labels"} else None)
    format = format or next((format for format in CATALOGUE if format.heuristic(file)), None)
    if format is None:
        raise InputError(
            f"The format of this file was not recognised. The file starts with {quoted(file.head.strip())}. Write a "
            "source, a target and a weight on each line, in separate columns."
        )
    file.make_table = format.table or file.make_table
    return format


def _by_signature(file: InputFile, formats: Sequence[Format]) -> Format | None:
    binary = next((format for format in formats if format.matches_bytes(file.data)), None)
    return binary or next((format for format in formats if format.signature(file)), None)


def contained_table(file: InputFile) -> Table:
    """The file's cells. A matrix or an edge list may be inside another format, such as a workbook."""
    container = _by_signature(file, [format for format in CATALOGUE if format.table])
    return container.table(file) if container and container.table else split_table(file.text, file.limits)


def _report_unused_options(file: InputFile, reading: Reading) -> None:
    for option, value in file.options.items():
        if option in ("format", "encoding", *reading.options):
            continue
        if option == "pick" and value not in ("1", "all"):
            raise InputError(f"There is no graph {value} to pick: the file has only one.")
        if option != "pick":
            reading.notices.append(f"The option {option} ({quoted(value)}) does not apply to this file.")
