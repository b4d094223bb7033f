"""What the comments above a list of edges say about it, as SNAP and KONECT write them."""

import re
from typing import Literal

from ...cells.table import Table

Kind = Literal["directed", "undirected", "bipartite"]

_STATEMENTS: dict[Kind, re.Pattern[str]] = {
    "directed": re.compile(r"% ?asym\b|# ?Directed graph\b"),
    "undirected": re.compile(r"% ?sym\b|# ?undirected\b", re.IGNORECASE),
    "bipartite": re.compile(r"% ?bip\b"),
}


def stated_kind(table: Table) -> tuple[Kind | None, int | None]:
    """With the line that says so."""
    found = (
        (kind, line) for line, text in table.comments[:3] for kind, said in _STATEMENTS.items() if said.match(text)
    )
    return next(found, (None, None))
