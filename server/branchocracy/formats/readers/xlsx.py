"""Excel workbooks: one worksheet as a table of cells."""

import io
import shutil
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from ...errors import InputError, quoted
from ...limits import Limits
from ..cells.numerals import StoredNumber
from ..cells.table import Table
from .tables.edge_layout import known_header_position

_LAST_ROW = 1_048_576
_MOST_SHEETS = 20


def is_zip(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_worksheet(data: bytes, limits: Limits) -> Table:
    """The first sheet whose header names a source and a target, or else the first with anything in it."""
    import openpyxl

    with _explained_failures():
        workbook = openpyxl.load_workbook(_unpacked(data, limits), read_only=True, data_only=True, keep_links=False)
        sheets = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
        filled: list[tuple[str, Table]] = []
        cell_count = 0
        for sheet in sheets[:_MOST_SHEETS]:
            table = Table(None, limits, cell_count=cell_count)
            _fill(table, sheet)
            cell_count = table.cell_count
            if known_header_position(table) is not None:
                filled.insert(0, (sheet.title, table))
                break
            if table.rows:
                filled.append((sheet.title, table))
    if not filled:
        raise InputError("This workbook is empty.")
    title, table = max(filled, key=lambda entry: any(row.filled > 1 for row in entry[1].rows))
    if len(workbook.sheetnames) > 1:
        table.notices.append(f"Of the workbook's {len(workbook.sheetnames):,} sheets, only {quoted(title)} was read.")
    return table


@contextmanager
def _explained_failures() -> Iterator[None]:
    # openpyxl warns about styles and extensions that it drops, none of which bear on values.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # A damaged workbook can make openpyxl raise nearly any type.
        raise InputError(f"This is not an Excel workbook (.xlsx), or it is damaged: {quoted(error)}.") from None


def _unpacked(data: bytes, limits: Limits) -> io.BytesIO:
    """The archive again, uncompressed. Copying in small pieces holds each part to the size that it declares."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as packed, zipfile.ZipFile(copy, "w") as unpacked:
        parts = {part.filename: part for part in packed.infolist()}
        limits.check("unpacked_bytes", sum(part.file_size for part in parts.values()))
        for name, part in parts.items():
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("unusual compression")
            with packed.open(part) as source, unpacked.open(name, "w") as target:
                shutil.copyfileobj(source, target)
    return copy


def _fill(table: Table, sheet: Any) -> None:
    # The size that a sheet states is often wrong, and trusting it would drop rows.
    sheet.reset_dimensions()
    empty_lines: list[int] = []
    for line, values in enumerate(sheet.iter_rows(values_only=True), start=1):
        if line > _LAST_ROW:
            raise InputError("This workbook is damaged: a sheet has more rows than Excel allows.")
        if values:
            table.add(line, ["" if value is None else _spelling(value) for value in values])
        else:
            table.reserve(1, line)
            empty_lines.append(line)
    # A workbook stores no empty cells, but a matrix needs its rows to be equally long.
    width = max((len(row.cells) for row in table.rows), default=0)
    for row in table.rows:
        table.reserve(max(width - max(len(row.cells), 8), 0), row.line)
        row.cells.extend([""] * (width - len(row.cells)))
    table.blank_lines += empty_lines


def _spelling(value: object) -> str:
    # Excel shows 15 digits; any beyond them are the binary noise of a formula such as =0.1+0.2.
    return StoredNumber(f"{value:.15g}") if isinstance(value, float) else str(value).strip()
