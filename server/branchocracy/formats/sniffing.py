"""Which format a file is in. Its content decides; its name only helps when the content does not."""

import re
from itertools import islice

from ..errors import InputError, LimitError
from .cells.decoding import filled_lines
from .cells.headings import find_ends
from .cells.table import SPACES, Table, split_table
from .readers.contest import promised_edges, read_contest
from .readers.networkx_list import is_networkx_list, read_networkx_list
from .readers.tables.edge_layout import known_header_position
from .readers.tables.edges import read_edge_table
from .readers.tables.matrix import read_matrix
from .readers.tables.matrix_layout import recognise_matrix
from .readers.text import ARROW, read_text
from .reading import Options, Reading

JSON = "json"

_HEAD = 64 * 1024
_DOT_GAP = r"(?:\s++|(?://|#)[^\n]*+|/\*(?s:.*?)\*/)*+"
_DOT_NAME = r'(?:"(?:[^"\\]|\\.)*+"|[^\s{"]++)?'
_SIGNATURES = {
    name: re.compile(pattern, re.IGNORECASE)
    for name, pattern in {
        "graphml": r"\s*+<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?graphml|gexf|html|svg)",
        JSON: r'\s*+(?:\{\s*+(?:["\'}/]|$)|\[\s*+[\[\]{])',
        "dot": rf"{_DOT_GAP}(?:strict\s++)?(?:di)?graph\b{_DOT_GAP}{_DOT_NAME}{_DOT_GAP}\{{",
        "gml": r'(?:\s++|#[^\n]*+|(?!graph\b)\w++[ \t]++(?:"[^"]*+"|[^\s\[]++))*+graph\s*+\[',
        "pajek": r"(?:\s++|[%#][^\n]*+)*+\*\s?(?:vertices|network|partition|vector)\b",
        "dimacs": r"(?:\s++|(?:c\b|[%#])[^\n]*+)*+p[ \t]++[a-z]\w*+[ \t]++[0-9]++[ \t]++[0-9]++\s*?(?:\n|$)",
        "tsplib": r"(?:\s++|#[^\n]*+|(?!DIMENSION)\w++[ \t]*+:[^\n]*+)*+DIMENSION[ \t]*+:",
    }.items()
}
# With stray text above them these files are broken, and their own readers say so; a table reader would take them.
_TELLING_LINES = {
    name: re.compile(rf"^[ \t]*+(?:{pattern})", re.IGNORECASE | re.MULTILINE)
    for name, pattern in {
        "graphml": r"<graphml\b",
        "dot": r"(?:strict )?digraph\b[^\n{,;]*+\{",
        "pajek": r"\*vertices[ \t]++[0-9]",
        "dimacs": r"p (?:sp|edge|col|min|max) [0-9]++ [0-9]",
        "tsplib": r"EDGE_WEIGHT_(?:TYPE|SECTION)\b",
    }.items()
}
# Extensions such as .net, .in and .txt are used for all sorts of files.
_TELLING_EXTENSIONS = {"graphml": "graphml", "gml": "gml", "dot": "dot", "gv": "dot", "json": JSON, "paj": "pajek"}


def marked_format(text: str, extension: str) -> str | None:
    """The format, unless this is one of the lists and tables, which carry no mark."""
    head = text[:_HEAD]
    for name, signature in _SIGNATURES.items():
        if signature.match(head):
            return name
    if _has_edge_header(head):
        return None
    by_line = (name for name, pattern in _TELLING_LINES.items() if pattern.search(head))
    return next(by_line, _TELLING_EXTENSIONS.get(extension))


def read_unmarked(text: str, extension: str, options: Options) -> Reading:
    if is_networkx_list(text):
        return read_networkx_list(text, options)
    if _is_arrow_list(text[:_HEAD]):
        return read_text(text, options)
    table = split_table(text, options.limits)
    if table.separator not in (SPACES, "\t") or known_header_position(table) is not None:
        return read_any_table(table, options)
    promised = promised_edges(table)
    if promised is not None and (promised == len(table.rows) - 1 or _must_be_contest(table, extension)):
        return read_contest(table, options)
    if table.separator == "\t" or recognise_matrix(table):
        reading = read_any_table(table, options)
    else:
        reading = _read_spaced_list(text, table, options)
    if promised and len(table.rows) > 1 and reading.zeros is None:
        reading.notices.append(
            f"Line {table.rows[0].line} was read as an edge. As a contest header it would promise "
            f"{promised:,} edges, and {len(table.rows) - 1:,} follow."
        )
    return reading


def read_any_table(table: Table, options: Options) -> Reading:
    if known_header_position(table) is None and (layout := recognise_matrix(table)):
        return read_matrix(table, layout, options)
    return read_edge_table(table, options)


def _first_lines(head: str) -> list[str]:
    return [content for _, content in islice(filled_lines(head, ("#",)), 50)]


def _has_edge_header(head: str) -> bool:
    return any(find_ends(re.split("[,;|\t ]+", content)) for content in _first_lines(head)[:1])


def _is_arrow_list(head: str) -> bool:
    """Whether most lines, lone names aside, have one arrow before any comma. A matrix may have many dashes."""
    lines = _first_lines(head)
    arrows = [len(ARROW.findall(re.split("[,;|#]", content)[0])) for content in lines]
    others = sum(
        count != 1 and bool(re.search(r"[\s,;|]", content)) for content, count in zip(lines, arrows, strict=True)
    )
    return arrows.count(1) > others and not _has_edge_header(head)


def _must_be_contest(table: Table, extension: str) -> bool:
    """Then a wrong count is an error, not a sign that the first line is an edge."""
    first, *rest = table.rows
    return extension == "in" or (len(first.cells) == 2 and len(rest) > 1 and all(len(row.cells) == 3 for row in rest))


def _read_spaced_list(text: str, table: Table, options: Options) -> Reading:
    """The editor's own syntax if that fits; else a table, which may have a title and more columns."""
    if any(not comment.startswith("#") for _, comment in table.comments):
        return read_edge_table(table, options)
    try:
        return read_text(text, options)
    except LimitError:
        raise
    except InputError as text_error:
        if any(ARROW.fullmatch(cell) for row in table.rows for cell in row.cells[1:2]):
            raise
        try:
            return read_edge_table(table, options)
        except InputError as table_error:
            # The reader that came further understood the file better.
            raise (table_error if (table_error.line or 0) > (text_error.line or 0) else text_error) from None
