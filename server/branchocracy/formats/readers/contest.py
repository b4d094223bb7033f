"""Course and contest input: counts of nodes and edges, perhaps a root, then the edges; once or for several cases."""

from itertools import product
from typing import NamedTuple

from ...errors import InputError, quoted
from ...problem import Problem
from ..builders.builder import GraphBuilder
from ..cells.numerals import is_number, is_whole_number, whole_number
from ..cells.rows import Row, Rows
from ..cells.separators import SPACES
from ..cells.table import Table
from ..format import Format
from ..input_file import InputFile
from ..messages import counted
from ..notes import Notes
from ..reading import Reading
from .tables.matrix import doubt_small_matrix
from .tables.matrix_layout import recognise_matrix

# The possible lines above the edges: N nodes, M edges, the root R, and L for a line that lists the nodes.
_HEADERS = [
    layout.split()
    for layout in ("NMR", "NM", "N M", "NM R", "N M R", "NR M", "N R M", "N L M", "NM L", "N M L", "NMR L")
]
_SAMPLE = 50


class _Case(NamedTuple):
    line: int
    node_count: int
    roots: list[str]
    edges: Rows
    names: list[str] | None = None


def read_contest(file: InputFile) -> Reading:
    table = file.table
    cases = file.once(_cases)
    if cases is None and _is_one_count(table.rows):
        return _read_counted_edges(file)
    cases = cases or [_only_case(table.rows, file)]
    builder = GraphBuilder(file)
    builder.notes.add(table.notes)
    case = cases[builder.notes.pick("case", [""] * len(cases), [case.line for case in cases])]
    numbering = _add_case(builder, case, file)
    roots = tuple(builder.numbered_node(root, case.line) for root in case.roots)
    builder.problem, builder.weights_are = Problem("arborescence", "min", roots), "costs"
    builder.notes.note(
        f"Line {case.line} is a header, not an edge: {counted(case.node_count, 'node')}{numbering} "
        f"and {counted(len(case.edges), 'edge')}. The problem is the minimum arborescence from "
        f"{f'root {roots[0]}' if roots else 'the best root'}."
    )
    return builder.finish("contest", case.edges.column(2), table.decimal_hint)


def doubt_possible_header(table: Table, notes: Notes) -> None:
    """Report an edge list whose first line would be a contest header if its edge count were correct."""
    rows = table.rows
    if len(rows) < 2 or not (case := _case_by_first_line(rows)):
        return
    promised = int(rows[0].cells[1])
    if rows[0].cells[:3] == [str(promised), str(promised), str(len(case.edges))] and _fits(case._replace(roots=[])):
        message = (
            f"Line {case.line} was read as a loop (an edge from a node to itself), but it could be the size of a "
            "sparse matrix."
        )
        notes.doubt(message, case.line, "header", "yes")
        return
    if not promised or not _fits(case):
        return
    message = (
        f"Line {case.line} was read as an edge, but it could be the header of a contest file. That header would say "
        f"that there are {promised:,} edges, and {len(case.edges):,} edges follow it."
    )
    if len(rows[0].trimmed) < len(rows[1].trimmed) or (promised > 2 and abs(promised - len(rows)) <= promised // 4 + 1):
        notes.doubt(message, case.line, "header", "yes")
    else:
        notes.note(message)


def _counts(row: Row) -> list[str]:
    cells = row.trimmed
    return cells if len(cells) <= 3 and all(map(is_whole_number, cells)) else []


def _cases(file: InputFile) -> list[_Case] | None:
    """The cases, using the first layout that explains every line."""
    rows = file.table.rows
    if not rows or not (first := _counts(rows[0])):
        return None
    for has_case_count, header, has_root_below in product((False, True), _HEADERS, (False, True)):
        if (has_case_count and len(first) > 1) or (has_root_below and "R" in "".join(header)):
            continue
        cases = _cases_laid_out(rows, int(has_case_count), header, has_root_below)
        if cases and (not has_case_count or len(cases) == int(first[0])):
            return cases
    return None


def _cases_laid_out(rows: Rows, at: int, header: list[str], has_root_below: bool) -> list[_Case] | None:
    cases: list[_Case] = []
    while at < len(rows):
        if cases and at == len(rows) - 1 and set(rows[at].trimmed) <= {"0", "-1"}:
            break  # Zeros end the input.
        if not (fields := _header_fields(rows[at : at + len(header)], header)):
            return None
        (node_count,), (edge_count,), roots = fields["N"], fields["M"], fields.get("R", [])
        start = at + len(header)
        stop = start + int(edge_count)
        if stop + has_root_below > len(rows) or (has_root_below and len(roots := _counts(rows[stop])) != 1):
            return None
        cases.append(_Case(rows.lines[at], int(node_count), roots, rows[start:stop], fields.get("L")))
        # Lines of a plain edge list could be mistaken for the headers of empty cases.
        if not _fits(cases[-1]) or (header == ["NMR"] and start == stop and len(rows) > 1 and int(node_count) > 1):
            return None
        at = stop + has_root_below
    return cases


def _header_fields(rows: Rows, header: list[str]) -> dict[str, list[str]] | None:
    fields: dict[str, list[str]] = {}
    for letters, row in zip(header, rows, strict=False):
        if letters == "L" and 1 < len(set(row.trimmed)) == len(row.trimmed) == int(fields["N"][0]):
            fields["L"] = row.trimmed
        elif letters != "L" and len(counts := _counts(row)) == len(letters):
            fields |= {letter: [count] for letter, count in zip(letters, counts, strict=True)}
        else:
            return None
    return fields if len(rows) == len(header) else None


def _fits(case: _Case) -> bool:
    """Whether every line is an edge between nodes that the header allows."""
    for edges in (case.edges[:_SAMPLE], case.edges):
        ends = {*edges.column(0), *edges.column(1), *case.roots}
        if not case.node_count or "" in ends or any(edges.column(3)):
            return False
        if case.names:
            # A line of three names could be one more edge, and the count would then be wrong.
            if (
                not ends.issubset(case.names)
                or not edges
                or (len(case.names) == len(edges[0].trimmed) and ends != {*case.names})
            ):
                return False
        elif all(map(is_whole_number, ends)):
            numbers = set(map(int, ends))
            if max(numbers, default=0) > case.node_count - (0 in numbers):
                return False
        elif case.roots or any(map(is_number, ends)) or len(ends) > case.node_count:
            return False
    return True


def _case_by_first_line(rows: Rows) -> _Case | None:
    header = _counts(rows[0]) if rows else []
    return _Case(rows[0].line, int(header[0]), header[2:], rows[1:]) if len(header) > 1 else None


def _only_case(rows: Rows, file: InputFile) -> _Case:
    """Used when no layout matches. Assumes the simplest layout, and raises an error if the file contradicts it."""
    if not rows or len(rows[0].trimmed) not in (2, 3):
        line = rows[0].line if rows else None
        raise InputError(
            "Contest input must start with the number of nodes, the number of edges and the root: N M root.", line
        )
    line, header = rows[0].line, rows[0].trimmed
    node_count = whole_number(header[0], "the number of nodes", line)
    edge_count = whole_number(header[1], "the number of edges", line)
    file.limits.check("nodes", node_count, line)
    file.limits.check("edges", edge_count, line)
    if _has_coordinates(rows):
        raise InputError(
            f"This looks like a contest file with the coordinates of {counted(node_count, 'point')} above its edges, "
            "which Branchocracy cannot read. Calculate each edge's length, and list source, target and length "
            "instead.",
            rows[1].line,
        )
    if edge_count != len(rows) - 1:
        raise InputError(
            f"The header says that the file has {counted(edge_count, 'edge')}, but it has {len(rows) - 1:,}.",
            rows[edge_count + 1].line if edge_count < len(rows) - 1 else line,
        )
    for row in rows[1:]:
        if len(row.trimmed) not in (2, 3):
            raise InputError(f"Expected source, target and weight, but found {quoted(' '.join(row.cells))}.", row.line)
    return _Case(line, node_count, header[2:], rows[1:])


def _has_coordinates(rows: Rows) -> bool:
    """N M, then N points, then M edges between them."""
    header = _counts(rows[0])
    if len(header) != 2 or not all(map(int, header)):
        return False
    node_count, edge_count = map(int, header)
    end = 1 + node_count + edge_count
    if end > len(rows) or not _fits(_Case(0, node_count, [], rows[1 + node_count : end])):
        return False
    # An edge list can match all this by chance, but then its first lines would look like edges too.
    points = rows[1 : 1 + node_count]
    pairs = list(zip(points.column(0), points.column(1), strict=True))
    are_odd_edges = any(x == y or not (is_whole_number(x) and is_whole_number(y)) for x, y in pairs)
    is_whole = end == len(rows) or (are_odd_edges and len(_counts(rows[end])) == 2)
    return is_whole and (are_odd_edges or not _fits(_Case(0, 2 * node_count + 2, [], points)))


def _add_case(builder: GraphBuilder, case: _Case, file: InputFile) -> str:
    """Add the case's nodes and edges. Returns a phrase that says how the nodes are numbered."""
    sources, targets = case.edges.column(0), case.edges.column(1)
    file.limits.check("edges", len(sources), case.line)
    mentioned = {*sources, *targets, *case.roots}
    for name in case.names or ():
        builder.add_node(name, case.line)
    if case.names or (mentioned and not any(map(is_number, mentioned))):
        builder.add_edges(sources, targets, case.edges.lines)
        return ""
    digits = {cell.lstrip("0") for cell in mentioned}
    first = 1 if str(case.node_count) in digits and "" not in digits else 0
    builder.add_numbered_nodes(case.node_count, case.line, first=first, file_size=len(file.data))
    if not mentioned <= builder.nodes.keys():
        for at, line in enumerate(case.edges.lines):
            sources[at], targets[at] = (
                builder.numbered_node(sources[at], line),
                builder.numbered_node(targets[at], line),
            )
    if "" not in digits and not first and mentioned:
        builder.notes.note(
            f"Neither node 0 nor node {case.node_count:,} has an edge, so the file may number its nodes from 1, not "
            "from 0."
        )
    builder.add_edges(sources, targets, case.edges.lines, names={})
    return f" numbered from {first}"


def _is_one_count(rows: Rows) -> bool:
    """Whether a single number above the edges is the number of edges or of nodes."""
    if len(rows) < 3 or len(_counts(rows[0])) != 1 or len({len(row.trimmed) for row in rows[1:_SAMPLE]}) != 1:
        return False
    count, edges = int(rows[0].cells[0]), rows[1:]
    if len(edges[0].trimmed) not in (2, 3) or not all(map(is_number, edges[0].trimmed[2:])):
        return False
    names = {*edges.column(0), *edges.column(1)}
    # A list of points also starts with a count, but coordinates rarely repeat.
    are_points = len(edges[0].trimmed) == 2 and len(names) > len(edges) + 1
    are_names = all(is_whole_number(name) or not is_number(name) for name in names) and "" not in names
    return count in (len(edges), len(names)) and are_names and not are_points


def _read_counted_edges(file: InputFile) -> Reading:
    (line, (count, *_)), edges = file.table.rows[0], file.table.rows[1:]
    builder = GraphBuilder(file)
    builder.notes.add(file.table.notes)
    builder.add_edges(edges.column(0), edges.column(1), edges.lines)
    builder.notes.note(
        f"Line {line} ({count}) was read as the number of {'edges' if int(count) == len(edges) else 'nodes'}."
    )
    doubt_small_matrix(file.table, builder.notes)
    return builder.finish("contest", edges.column(2), file.table.decimal_hint)


def _looks_like_contest(file: InputFile) -> bool:
    rows = file.table.rows
    if len(rows) < 1 or not (header := _counts(rows[0])) or file.options.keys() & {"header", "source", "target"}:
        return False
    is_narrower = len(rows) > 2 and all(len(row.trimmed) > len(header) for row in rows[1:3])
    if file.table.separator not in (SPACES, "\t") and not is_narrower:
        return False
    if cases := file.once(_cases):
        return len(cases) == 1 or len(header) == 1 or not file.once(recognise_matrix)
    if len(header) == 1:
        return _is_one_count(rows) and not file.once(recognise_matrix)
    # In these cases the first line is certainly a header, so a wrong count is an error.
    is_surely_header = is_narrower and {len(row.trimmed) for row in rows[1:_SAMPLE]} == {3}
    case = _case_by_first_line(rows)
    return is_surely_header or _has_coordinates(rows) or (file.extension == "in" and case is not None and _fits(case))


CONTEST = Format("contest", "Contest input", read_contest, aliases=("in",), heuristic=_looks_like_contest)
