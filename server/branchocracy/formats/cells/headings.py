"""The headings under which tables keep the two ends of an edge."""

import re
import unicodedata
from collections.abc import Sequence

from .numerals import is_number

# In order of trust: a table with "from", "to", "start" and "end" has dates in the last two.
_END_HEADINGS = (
    ("source src", "target tgt trg dst dest destination sink"),
    ("from", "to"),
    ("origin orig", "destination dest"),
    ("parent", "child"),
    ("tail", "head"),
    ("head governor", "dependent"),
    ("sender", "receiver recipient"),
    ("node1 vertex1", "node2 vertex2"),
    ("von quelle", "nach ziel"),
    ("start", "end"),
    ("u", "v"),
)
# Normalising takes quadratic time on a long run of accents.
_LONGEST_COMPARED = 200
_FILLER = re.compile(r"(?<=.)(?:node|vertex)?(?:id|name|label)?$")


def heading_key(heading: str) -> str:
    """A heading without its case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", heading[:60].casefold())


def look_of(name: str) -> str:
    """The same for names that differ only in case, or in how their accents are encoded."""
    return unicodedata.normalize("NFKC", name[:_LONGEST_COMPARED]).casefold() + name[_LONGEST_COMPARED:]


def find_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The source and target columns, if these cells are a header that names them."""
    exact = [heading_key(cell) for cell in cells[:200]]
    for keys in (exact, [_FILLER.sub("", key, count=1) for key in exact]):
        for sources, targets in _END_HEADINGS:
            source, target = _first_among(keys, sources), _first_among(keys, targets)
            # "start end 5" is an edge, but "from,to,2023,2024" is a header.
            if source is not None and target is not None and not (len(cells) > 2 and _is_weighted_edge(cells)):
                return source, target
    return None


def _first_among(keys: list[str], headings: str) -> int | None:
    return next((keys.index(heading) for heading in headings.split() if heading in keys), None)


def _is_weighted_edge(cells: Sequence[str]) -> bool:
    return is_number(cells[2]) and not (len(cells) > 3 and re.fullmatch("(19|20)[0-9]{2}", cells[2]))
