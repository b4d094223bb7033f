"""What the dialog "Choose columns" shows: a table's first cells, what each part was taken for, and the result."""

from collections.abc import Collection
from contextlib import suppress
from typing import Any

from ..appearance import data_length
from ..errors import InputError, LimitError
from .cells.decoding import content_lines
from .cells.references import cell_reference
from .cells.rows import Row
from .cells.separators import cells_of
from .detection import CHOICES_ADVICE, read_file
from .input_file import Extent, InputFile
from .node_data import column_to_color_by, read_node_table
from .notes import Notes, cause_of
from .readers.tables.ends import column_names
from .readers.tables.header import TableSections, find_sections

_ROWS, _COLUMNS, _CELL_LENGTH = 30, 100, 60


def preview_table(file: InputFile) -> dict[str, Any]:
    """A refusal is part of the reply, because the cells help the user to choose other options."""
    try:
        reading = read_file(file)
    except LimitError:
        raise
    except InputError as error:
        result: dict[str, Any] = {"refusal": str(error).removesuffix(CHOICES_ADVICE)}
    else:
        edges = reading.document.edges
        doubts = [cause_of(doubt) for doubt in reading.doubts]
        first = edges[0][:3] if edges else None
        result = {"nodes": len(reading.document.nodes), "edges": len(edges), "first_edge": first, "doubts": doubts}
    table, sections = file.table, None
    if (block := file.block) is None and file.options.get("format") != "matrix":
        with suppress(InputError):
            sections = find_sections(table, Notes(file.options))
    layout = {"kind": "matrix" if block else "edges", "roles": file.roles, "block": _block(block) if block else None}
    return _cells(file, sections) | layout | {"result": result}


def preview_node_data(file: InputFile, nodes: Collection[str]) -> dict[str, Any]:
    table = read_node_table(file, nodes)
    result = {
        "data": table.data,
        "matched": table.matched,
        "columns": [table.columns.get(column) for column in range(max(table.columns, default=-1) + 1)],
        "summary": table.summary,
        "complete": table.is_complete,
        "likely": table.is_likely,
        "doubts": [cause_of(doubt) for doubt in file.notes.doubts],
    }
    if (length := data_length(table.data)) > file.limits.data_length:
        result |= {"data": {}, "refusal": str(file.limits.refusal("data_length", length))}
    color_by = column_to_color_by(table)
    color = next((column for column, heading in table.columns.items() if heading == color_by), None)
    layout = {"kind": "nodes", "roles": {"labels": table.labels, "color": color}, "block": None}
    return _cells(file, table.sections) | layout | {"result": result}


def _block(extent: Extent) -> dict[str, Any]:
    lines, columns = ([numbers.start, numbers.stop - 1] for numbers in extent)
    return {"corner": cell_reference(lines[0], columns[0]), "lines": lines, "columns": columns}


def _cells(file: InputFile, sections: TableSections | None) -> dict[str, Any]:
    """`names` has what the options call each column."""
    table = file.table
    above = [*table.above[-_ROWS:]]
    if table.separator:
        skipped = [*content_lines("\n".join(file.decoded.split("\n", file.skip)[: file.skip]))]
        last_line = max(table.rows.lines[:_ROWS], default=0)
        comments = [comment for comment in table.comments[:_ROWS] if comment[0] < last_line]
        above = [Row(line, cells_of(content, table.separator)) for line, content in (*skipped[-_ROWS:], *comments)]
    rows = sorted([*above, *table.rows[:_ROWS]])
    width = min(max((len(row.cells) for row in rows), default=0), _COLUMNS)
    names = {column: name for name, column in column_names(sections).items()} if sections else {}
    offers = table.notes.offers | file.notes.offers
    header = sections.header if sections else None
    return {
        "rows": [{"line": line, "cells": [cell[:_CELL_LENGTH] for cell in cells[:width]]} for line, cells in rows],
        "more_rows": max(len(table.rows) - _ROWS, 0),
        "more_columns": max(max(table.rows.widths, default=0) - _COLUMNS, 0),
        "names": [names.get(column, str(column + 1)) for column in range(width)],
        "header": header.line if header else None,
        "first_line": sections.body.lines[0] if sections and sections.body else None,
        "options": {name: offer for name, offer in offers.items() if name in ("pick", "encoding")},
    }
