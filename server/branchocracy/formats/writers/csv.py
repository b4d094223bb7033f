"""A CSV edge list. It holds no positions, title or problem."""

import csv
import io
from collections.abc import Iterator

from ...document import Document
from ..cells.cell_names import name_to_cell


def write_csv(document: Document) -> str:
    width = 4 if any(edge.state for edge in document.edges) else 3
    output = io.StringIO()
    plain = csv.writer(output, lineterminator="\n")
    # Where semicolons separate cells, a spreadsheet would start a new one inside an unquoted name.
    guarded = csv.writer(output, lineterminator="\n", quoting=csv.QUOTE_ALL)
    plain.writerow(["source", "target", "weight", "state"][:width])
    for row in _rows(document):
        (guarded if ";" in row[0] or ";" in row[1] else plain).writerow(row[:width])
    return output.getvalue()


def _rows(document: Document) -> Iterator[list[str]]:
    """The edges, with a row for a node only where the edges alone would lose it or change the nodes' order."""
    cells = [name_to_cell(node.id) for node in document.nodes]
    places = {node.id: place for place, node in enumerate(document.nodes)}
    mentioned = 0
    for edge in document.edges:
        source, target = places[edge.source], places[edge.target]
        last = max(source, target)
        first_brought = source if target == source + 1 else last
        for place in range(mentioned, first_brought):
            yield [cells[place], "", "", ""]
        mentioned = max(mentioned, last + 1)
        yield [cells[source], cells[target], edge.weight, edge.state or ""]
    for cell in cells[mentioned:]:
        yield [cell, "", "", ""]
