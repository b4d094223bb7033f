"""Tuples, nested lists, dicts of dicts and MATLAB matrices."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import Any

from ....errors import InputError, quoted
from ...builders.attributed import AttributedGraphBuilder
from ...cells.headings import find_ends
from ...cells.numerals import DecimalHint
from ...cells.rows import Row, Rows
from ...cells.table import Table, check_table_size
from ...format import Format, starts_as_json, starts_with
from ...input_file import InputFile
from ...notes import Notes
from ...reading import Reading
from ..networkx_list import is_networkx_list
from ..node_link import read_node_link
from ..tables.edge_list import read_any_table
from ..tables.grid import has_empty_diagonal, is_entry, is_no_edge
from .syntax import Statement, parse_literals

_OTHER_JSON_KEYS = {"graph", "graphs", "adjacency", "version", "links", "edges", "nodes", "elements"}
_ABOVE = r"(?:\s++|(?:#|%|//|import |from )[^\n]*+|\w++ *+= *+[0-9]++;?)*+"
_CALL_OR_NAME = r"(?:[a-z_][\w.]*+(?: *+= *+|(?=\()))"
_FIRST_VALUE = r"""(?:[+-]?\.?[0-9]|['"]|-?(?:inf|nan|none|np\.|float|math\.)|\w++, ?\w++[,)])"""
_starts_as_literal = starts_with(rf"{_ABOVE}{_CALL_OR_NAME}{{0,2}}(?:[\[({{]\s*+|\],\s*+)++{_FIRST_VALUE}")
_JSON_STRING = re.compile(r'"(?:[^"\\\n]|\\.)*+"')
_NOT_IN_JSON = re.compile(r"['(;]|[0-9.]\s++-?[0-9]|\{\s*+[-0-9]|,\s*+[]}]|\b(?:inf|nan|none)\b", re.IGNORECASE)


def read_literal(file: InputFile) -> Reading:
    notes = Notes(file.options)
    data = _data(file, notes)
    if _is_table(data):
        return read_any_table(file)
    if _lists_neighbours(data):
        data = dict(enumerate(data))
    if isinstance(data, dict) and not data.keys() & _OTHER_JSON_KEYS:
        return _read_adjacency(data, file, notes)
    reading = replace(read_node_link(data, file), format="literal")
    reading.notices += notes.notices
    reading.doubts += notes.doubts
    reading.options |= notes.offers
    return reading


def literal_table(file: InputFile) -> Table:
    notes = Notes(file.options)
    data = _data(file, notes)
    if isinstance(data, dict) and not _columns(data) and _is_matrix_by_rows(data):
        if is_frame := all(isinstance(cells, dict) for cells in data.values()):
            message = (
                "Edges were read from the outer keys to the inner keys. If pandas wrote this matrix, they go the "
                "other way, because pandas writes column by column."
            )
            notes.doubt(message, None, "direction", "reversed")
        data = [["", *data], *([name, *(map(cells.get, data) if is_frame else cells)] for name, cells in data.items())]
    elif isinstance(data, dict):
        columns = [[name, *(cells.values() if isinstance(cells, dict) else cells)] for name, cells in _columns(data)]
        if len(set(map(len, columns))) != 1:
            raise InputError("A dict can be read as a table only if all its columns have the same length.")
        data = list(map(list, zip(*columns, strict=True)))
    if not _is_rows(data):
        raise InputError("Expected a list of rows, where each row is a list of names and numbers.")
    if len(data) in (2, 3) and len({*map(len, data)}) == 1 and len(data[0]) > len(data) + 1:
        notes.note(f"The data has {len(data)} long rows, so each column was read as an edge.")
        data = list(map(list, zip(*data, strict=True)))
    check_table_size(file.limits, len(data), sum(map(len, data)))
    rows = (Row(getattr(row, "line", at), list(map(_text, row))) for at, row in enumerate(data, start=1))
    return Table(None, Rows.of(row for row in rows if row.filled), notes, "literal", DecimalHint.POINT)


def _data(file: InputFile, notes: Notes) -> Any:
    if _is_json(file):
        return file.json
    for name, line, value in file.once(_statements):
        if not name and not _is_nested(value):
            raise InputError(f"{quoted(value)} is outside all brackets. Write an edge as (a, b, 3).", line)
    statements = [found for found in file.once(_statements) if _is_nested(found.value)]
    if not statements:
        raise InputError("No list, tuple, dict or matrix was found.")
    values = [found.value for found in statements]
    is_flat = all(isinstance(value, list) and not any(map(_is_nested, value[:2])) for value in values)
    if is_flat and not any(found.name for found in statements):
        return values
    if is_flat and len(values) in (2, 3) and len(set(map(len, values))) == 1:
        # MATLAB's digraph(s, t, w) takes a vector for each column.
        return list(map(list, zip(*values, strict=True)))
    graphs = [found for found in statements if not isinstance(found.value, list) or any(map(_is_nested, found.value))]
    graphs = graphs or statements
    return graphs[notes.pick("value", [found.name for found in graphs], [found.line for found in graphs])].value


def _statements(file: InputFile) -> list[Statement]:
    return parse_literals(file.text, file.limits)


def _is_nested(value: Any) -> bool:
    return isinstance(value, list | dict)


def _lists_neighbours(data: Any) -> bool:
    """For each node in turn, a list of (node, weight)."""
    rows: list[Any] = data if isinstance(data, list) else [None]
    are_pairs = all(
        isinstance(row, list) and all(isinstance(pair, list) and len(pair) == 2 for pair in row) for row in rows
    )
    return are_pairs and not any(getattr(row, "is_tuple", False) for row in rows) and len({*map(len, rows)}) > 1


def _is_rows(data: Any) -> bool:
    return isinstance(data, list) and all(isinstance(row, list) and not any(map(_is_nested, row)) for row in data)


def _columns(data: dict[Any, Any]) -> list[tuple[Any, Any]]:
    """What pandas' to_dict() gives."""
    is_frame = find_ends(list(map(str, data))) and all(map(_is_nested, data.values()))
    return list(data.items()) if is_frame else []


def _is_table(data: Any) -> bool:
    """Whether this may be a matrix, or has a header or more columns than an edge."""
    if isinstance(data, dict):
        columns = _columns(data)
        is_frame = len({len(cells) for _, cells in columns}) == 1 and not _names_its_keys(data)
        return is_frame or _is_matrix_by_rows(data)
    if not data or not _is_rows(data[:50]) or not isinstance(data, list):
        return False
    first = list(map(_text, data[0]))
    if len(first) > 3 or find_ends(first) or _may_start_with_weights(data):
        return True
    rows = [Row(0, list(map(_text, row))) for row in data[:4]]
    is_square = len(data) == 3 == len(first) and all(is_entry(cell) for row in rows for cell in row.cells)
    return is_square and not getattr(data[0], "is_tuple", False) and (has_empty_diagonal(rows) or _has_odd_ends(rows))


def _is_matrix_by_rows(data: dict[Any, Any]) -> bool:
    """Whether the dict holds a matrix's rows.

    Adjacency lists would contain keys, and would not all have full length.
    """
    if len(data) < 2 or not all(_is_nested(cells) and len(cells) == len(data) for cells in data.values()):
        return False
    first = next(iter(data.values()))
    if isinstance(first, dict):
        are_rows = all(isinstance(cells, dict) and cells.keys() == data.keys() for cells in data.values())
        return are_rows and all(is_entry(_text(cell)) for cell in first.values())
    return all(isinstance(cells, list) for cells in data.values()) and all(is_entry(_text(cell)) for cell in first)


def _may_start_with_weights(data: list[Any]) -> bool:
    """Whether the rows may be (weight, source, target), as in lists made for sorting.

    The table reader handles those.
    """
    rows = [list(map(_text, row)) for row in data[:50] if len(row) == 3]
    weights, sources, targets = (set(column) for column in zip(*rows, strict=True)) if rows else (set(),) * 3
    return weights.isdisjoint(sources) and not sources.isdisjoint(targets)


def _has_odd_ends(rows: list[Row]) -> bool:
    ends = [row.cells[:2] for row in rows]
    return any(len(set(pair)) < 2 or not all(map(str.isdigit, pair)) for pair in ends) or len(set().union(*ends)) > 4


def _names_its_keys(data: dict[Any, Any]) -> bool:
    return any(isinstance(inner, dict) and not data.keys().isdisjoint(inner) for inner in data.values())


def _text(value: Any) -> str:
    if isinstance(value, list | tuple):
        return f"({', '.join(map(_text, value))})"
    return "" if value is None else str(value)


def _read_adjacency(data: dict[Any, Any], file: InputFile, notes: Notes) -> Reading:
    builder = AttributedGraphBuilder(file)
    builder.notes.add(notes)
    file.limits.check("edges", sum(len(inner) for inner in data.values() if _is_nested(inner)))
    for key, inner in data.items():
        try:
            is_pair = isinstance(key, tuple) and len(key) == 2 and not _is_neighbours(inner)
            builder.add_node(source := _text(key[0] if is_pair else key), None)
            for target, value in [(key[1], inner)] if is_pair else _neighbours(inner, data):
                builder.add_node(_text(target), None)
                for attributes in _attributes(value):
                    builder.add_attributed_edge(source, _text(target), None, attributes, undirected=False)
        except InputError as error:
            raise error.at(f"At {quoted(_text(key))}") from None
    if len(data) > 1 and set(builder.sources).isdisjoint(builder.targets) and not isinstance(next(iter(data)), tuple):
        builder.notes.doubt("No inner key is also an outer key, so this dict may contain records and not edges.")
    return builder.finish("literal", builder.column(builder.choose()))


def _is_neighbours(inner: Any) -> bool:
    return isinstance(inner, list) or (isinstance(inner, dict) and any(isinstance(key, tuple) for key in inner))


def _neighbours(inner: Any, data: dict[Any, Any]) -> list[tuple[Any, Any]]:
    if isinstance(inner, dict):
        return list(inner.items())
    if not isinstance(inner, list) or any(isinstance(entry, dict) for entry in inner):
        raise InputError("This is not a graph: expected the node's neighbours, as in {'a': {'b': 3}}.")
    pairs = [(*entry,) if isinstance(entry, list) and len(entry) == 2 else (entry, {}) for entry in inner]
    # Lists for heapq put the weight first.
    return [pair[::-1] if isinstance(pair[1], str) and not is_entry(pair[1]) else pair for pair in pairs]


def _attributes(value: Any) -> Iterator[dict[str, str]]:
    """One attribute dict per edge. A multigraph has a dict of such dicts."""
    if isinstance(value, dict):
        for entry in value.values() if value and all(isinstance(v, dict) for v in value.values()) else [value]:
            yield {str(name): _text(given) for name, given in entry.items() if given is not None}
    elif isinstance(value, bool) or not isinstance(value, int | Decimal | str | None):
        raise InputError(f"This is not a graph: {quoted(value)} is neither a weight nor a dict of attributes.")
    elif not is_no_edge(_text(value)):
        yield {"weight": _text(value)}


def _is_json(file: InputFile) -> bool:
    return starts_as_json(file) and not _NOT_IN_JSON.search(
        _JSON_STRING.sub("", file.head[:4096]).partition('"')[0].replace("NaN", "")
    )


def _looks_like_literal(file: InputFile) -> bool:
    """JSON is left to the JSON readers, unless it has a structure that they do not support."""
    if not _starts_as_literal(file) or is_networkx_list(file):
        return False
    if not _is_json(file):
        # For a document with a syntax error, the JSON parser gives the better message.
        return '"graph"' not in file.head
    data = file.json
    return _is_table(data) or (isinstance(data, dict) and _is_adjacency(data))


def _is_adjacency(data: dict[str, Any]) -> bool:
    return _OTHER_JSON_KEYS.isdisjoint(map(str.lower, data)) and all(map(_is_nested, data.values()))


LITERAL = Format(
    "literal",
    "Python or MATLAB literal",
    read_literal,
    aliases=("python", "matlab", "json"),
    signature=_looks_like_literal,
    table=literal_table,
)
