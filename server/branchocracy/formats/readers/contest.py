"""Programming-contest input: `N M root` (or `N M`), then M lines of `source target weight`."""

from ...errors import InputError, quoted
from ...problem import Problem
from ..cells.numerals import is_whole_number, whole_number
from ..cells.table import Table
from ..drafts.draft import Draft
from ..reading import Reading
from ..source import Source
from ..wording import counted


def promised_edges(table: Table) -> int | None:
    """M, if the first row could be a contest header for the rows after it."""
    header = table.rows[0].cells if table.rows else []
    if len(header) not in (2, 3) or not all(map(is_whole_number, header)):
        return None
    node_count, edge_count, *root = map(int, header)
    ends = {cell for row in table.rows[1:] for cell in row.cells[:2]}
    fits = all(len(row.cells) in (2, 3) for row in table.rows) and all(map(is_whole_number, ends))
    if not node_count or not fits:
        return None
    numbers = {*map(int, ends), *root}
    return edge_count if max(numbers, default=0) <= node_count - (0 in numbers) else None


def read_contest(table: Table, file: Source) -> Reading:
    if not table.rows or len(table.rows[0].cells) not in (2, 3):
        line = table.rows[0].line if table.rows else None
        raise InputError("Contest input starts with the numbers of nodes and edges and the root: N M root.", line)
    (header_line, header), *rows = table.rows
    node_count = whole_number(header[0], "the number of nodes", header_line)
    edge_count = whole_number(header[1], "the number of edges", header_line)
    file.limits.check("nodes", node_count, header_line)
    file.limits.check("edges", edge_count, header_line)
    if edge_count != len(rows):
        raise InputError(
            f"The header promises {counted(edge_count, 'edge')}, but the file has {len(rows):,}.",
            rows[edge_count].line if edge_count < len(rows) else header_line,
        )
    mentioned = {cell.lstrip("0") for row in rows for cell in row.cells[:2]} | {cell.lstrip("0") for cell in header[2:]}
    first = 1 if str(node_count) in mentioned and "" not in mentioned else 0
    draft = Draft(file)
    draft.notes.notices += table.notices
    draft.add_numbered_nodes(node_count, header_line, first=first, file_size=table.cell_count)
    roots = tuple(draft.numbered_node(root, header_line) for root in header[2:])
    draft.problem = Problem("arborescence", "min", roots)
    for line, cells in rows:
        if len(cells) not in (2, 3):
            raise InputError(f"Expected source, target and weight, but found {quoted(' '.join(cells))}.", line)
        draft.add_edge(draft.numbered_node(cells[0], line), draft.numbered_node(cells[1], line), line)
    root = f"root {roots[0]}" if roots else "the best root"
    draft.notes.note(
        f"Line {header_line} is a header, not an edge: {counted(node_count, 'node')} numbered from {first} "
        f"and {counted(edge_count, 'edge')}. The problem is the minimum arborescence from {root}."
    )
    return draft.finish("contest", [cells[2] if len(cells) > 2 else None for _, cells in rows], table.marks)
