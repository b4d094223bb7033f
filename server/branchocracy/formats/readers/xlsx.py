"""Excel workbooks: one worksheet as a table of cells."""

import io
import re
import shutil
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import repeat
from typing import Any

from ...errors import InputError, quoted
from ...limits import Limits
from ..cells.numerals import StoredNumber, is_number
from ..cells.references import cell_reference
from ..cells.rows import Row, Rows
from ..cells.table import BrokenCell, Table, check_table_size
from ..format import Format
from ..input_file import InputFile
from ..notes import Notes
from .tables.edge_list import read_any_table
from .tables.header import known_header_position

_LAST_ROW = 1_048_576
_MAX_WORKSHEETS = 20
_FIRST_ROWS = 50
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_RECALCULATE = re.compile(rb'fullCalcOnLoad="(?:1|true)"')


def read_worksheet(file: InputFile) -> Table:
    import openpyxl

    with _explained_failures():
        archive = _unpacked(file.data, file.limits)
        _check_size_of_only_worksheet(archive, file.limits)
        workbook = openpyxl.load_workbook(archive, read_only=True, data_only=True, keep_links=False)
        worksheets = [worksheet for worksheet in workbook.worksheets if worksheet.sheet_state == "visible"][
            :_MAX_WORKSHEETS
        ]
        notes = Notes(file.options)
        worksheet: Any = worksheets[_picked(worksheets, notes, file.limits)]
        with zipfile.ZipFile(archive) as members:
            xml = members.read(worksheet._worksheet_path)
            is_stale = any(
                _RECALCULATE.search(members.read(name)) for name in members.namelist() if "workbook.xml" in name
            )
        _check_size(xml, file.limits)
        formulas = None
        if _FORMULA.search(xml):
            formulas = openpyxl.load_workbook(archive, read_only=True, keep_links=False)[worksheet.title]
        table = _table_of(worksheet, file.limits, formulas=formulas, is_stale=is_stale)
    table.notes = notes
    return table


def _picked(worksheets: list[Any], notes: Notes, limits: Limits) -> int:
    """The worksheet to read.

    By default it is the first whose header names a source and a target, or else the first table.
    """
    starts = [_table_of(worksheet, limits, max_rows=_FIRST_ROWS) for worksheet in worksheets]
    if not any(table.rows for table in starts):
        raise InputError("This workbook is empty.")
    ranks = list(map(_graph_score, starts))
    guess = ranks.index(max(ranks))
    titles = [worksheet.title for worksheet in worksheets]
    rival = next((at for at, rank in enumerate(ranks) if at != guess and rank >= max(min(ranks[guess], 3), 2)), None)
    # The standard doubt about several graphs would also be raised for a cover page or a worksheet of nodes.
    quiet = Notes(notes.options)
    picked = quiet.pick("sheet", titles, guess=guess)
    notes.offers |= quiet.offers
    message = f"Of the workbook's {len(worksheets):,} sheets, only {quoted(titles[picked])} was read."
    if rival is not None and "pick" not in notes.options:
        notes.doubt(f"{message} The sheet {quoted(titles[rival])} may also contain a graph.", None, "pick", rival + 1)
    elif len(worksheets) > 1:
        notes.note(message)
    return picked


def _graph_score(table: Table) -> int:
    """4 for a known header, 3 for a table with numbers, 2 for any table, 1 for anything."""
    if known_header_position(table) is not None:
        return 4
    rows = [row for row in table.rows if row.filled > 1]
    has_ids = any(cell.lower() in ("id", "label") for row in rows[:1] for cell in row.cells)
    if len(rows) > 1 and not has_ids and any(row.filled > 2 and is_number(row.trimmed[-1]) for row in rows):
        return 3
    return 2 if rows else int(bool(table.rows))


@contextmanager
def _explained_failures() -> Iterator[None]:
    # openpyxl warns about styles and extensions that it drops. None of them affect the values.
    warnings.filterwarnings("ignore", module="openpyxl")
    try:
        yield
    except InputError:
        raise
    except Exception as error:  # A damaged workbook can make openpyxl raise nearly any type.
        raise InputError(f"This is not an Excel workbook (.xlsx), or it is damaged: {quoted(error)}.") from None


def _unpacked(data: bytes, limits: Limits) -> io.BytesIO:
    """An uncompressed copy of the archive. Copying in chunks keeps each member within its declared size."""
    copy = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as packed, zipfile.ZipFile(copy, "w") as unpacked:
        members = {member.filename: member for member in packed.infolist()}
        if "[Content_Types].xml" not in members:
            raise InputError(
                "This is a zip archive, but not an Excel workbook. Unpack it, or save the sheet as .xlsx or CSV."
            )
        limits.check("unpacked_bytes", sum(member.file_size for member in members.values()))
        for name, member in members.items():
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise zipfile.BadZipFile("unusual compression")
            with packed.open(member) as source, unpacked.open(name, "w") as target:
                shutil.copyfileobj(source, target)
    return copy


def _check_size_of_only_worksheet(archive: io.BytesIO, limits: Limits) -> None:
    """Check the size early, because openpyxl takes seconds just to open a large workbook."""
    with zipfile.ZipFile(archive) as members:
        worksheets = [name for name in members.namelist() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)]
        if len(worksheets) == 1:
            _check_size(members.read(worksheets[0]), limits)


def _check_size(xml: bytes, limits: Limits) -> None:
    """Estimate the number of edges: all rows, minus a title and one row per node."""
    rows, values = xml.count(b"</row>"), xml.count(b"</v>") + xml.count(b"</is>")
    check_table_size(limits, 0, values)
    if values >= 2 * rows and rows > _FIRST_ROWS:
        lone_nodes = 0 if values >= 3 * (rows - _FIRST_ROWS) else limits.nodes
        limits.check("edges", rows - _FIRST_ROWS - lone_nodes, at_least=True)


def _table_of(
    worksheet: Any, limits: Limits, max_rows: int | None = None, formulas: Any = None, is_stale: bool = False
) -> Table:
    """`formulas` is the same worksheet with formulas instead of values.

    `is_stale` means that Excel must recalculate them.
    """
    table, rows, cell_count = Table(None, Rows.of([]), container="xlsx"), list[Row](), 0
    zeros: list[BrokenCell] | None = [] if is_stale else None
    for line, (cells, sources) in enumerate(zip(_rows(worksheet), _rows(formulas), strict=False), start=1):
        if len(rows) == max_rows:
            break
        cell_count += max(len(cells), 1)
        check_table_size(limits, len(rows), cell_count)
        if line > _LAST_ROW:
            raise InputError("This workbook is damaged: a sheet has more rows than Excel allows.")
        row = Row(line, ["" if cell.value is None else _to_text(cell.value) for cell in cells])
        for column, cell in enumerate(cells):
            is_formula = column < len(sources) and sources[column].data_type == "f"
            if cell.data_type == "e" or (is_formula and cell.value is None and cell.data_type == "n"):
                table.broken.append(BrokenCell(line, column, _cell_error(cell.value, line, column)))
                row.cells[column] = "0"
            elif is_formula and zeros is not None:
                zeros.append(BrokenCell(line, column, _cell_error(None, line, column)))
                zeros = zeros if cell.value == 0 else None
        if row.filled:
            rows.append(row)
        else:
            table.blank_lines.append(line)
    # A program that cannot evaluate formulas may save 0 for each.
    table.broken += zeros or []
    # A workbook stores no empty cells, but a matrix needs its rows to be equally long.
    width = max((len(row.cells) for row in rows), default=0)
    check_table_size(limits, len(rows), width * len(rows))
    table.rows = Rows.of(Row(line, cells + [""] * (width - len(cells))) for line, cells in rows)
    return table


def _rows(worksheet: Any) -> Iterator[Any]:
    if worksheet is None:
        return repeat(())
    # The size that a worksheet declares is often wrong, and trusting it would drop rows.
    worksheet.reset_dimensions()
    rows: Iterator[Any] = worksheet.iter_rows()
    return rows


def _cell_error(error: str | None, line: int, column: int) -> str:
    cell = cell_reference(line, column)
    if error:
        return f"The cell {cell} contains the error {quoted(error)}. Correct the cell, or delete its row."
    return (
        f"The cell {cell} contains a formula with no saved value. Open the workbook in Excel or LibreOffice and save "
        "it, so that its formulas are calculated."
    )


def _to_text(value: object) -> str:
    # Excel shows 15 digits; any beyond them are the binary noise of a formula such as =0.1+0.2.
    return StoredNumber(f"{value:.15g}") if isinstance(value, float) else str(value).strip()


XLSX = Format(
    "xlsx", "Excel workbook", read_any_table, aliases=("excel", "xlsm"), magic=(b"PK\x03\x04",), table=read_worksheet
)
