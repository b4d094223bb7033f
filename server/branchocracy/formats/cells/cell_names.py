"""Escapes node names in CSV cells, so that a spreadsheet does not run them as formulas and trimming keeps them.

A name that starts like a formula gets the apostrophe that spreadsheets use for text. A name that a cell would
not keep (empty, with outer spaces or a line break, or starting like a comment) is written as a JSON string.
"""

import json
import re

_FORMULA = re.compile("'*[-=+@＝＋－＠]")
_CONTROL = re.compile(r"[\x00-\x1f\ufeff]")


def name_to_cell(name: str) -> str:
    if _needs_quoting(name):
        return json.dumps(name, ensure_ascii=not name.isprintable())
    return f"'{name}" if _FORMULA.match(name) else name


def cell_to_name(cell: str) -> str:
    """Reverses `name_to_cell`. A cell that it could not have written is returned unchanged."""
    if cell[0] == "'" and _FORMULA.match(cell):
        return cell[1:]
    if cell[0] == '"':
        try:
            name: str = json.loads(cell)
        except ValueError:
            return cell
        return name if _needs_quoting(name) else cell
    return cell


def _needs_quoting(name: str) -> bool:
    return not name or name != name.strip() or name.startswith(('"', "#", "%", "//")) or bool(_CONTROL.search(name))
