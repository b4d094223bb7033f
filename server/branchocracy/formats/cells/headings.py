"""Recognises the headings of a table's columns."""

import re
import unicodedata
from collections.abc import Sequence

from .numerals import is_number

# Most reliable first: a table with "from", "to", "start" and "end" has dates in the last two.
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
    ("regulator tf", "target"),
    ("infector donor", "infectee recipient"),
    ("follower", "followee followed"),
    ("citing", "cited"),
    ("exporter", "importer"),
    ("subject", "object"),
    ("origen origine", "destino destinazione destination"),
)
_PREFIXED_PAIRS = (("source", "target"), ("src", "dst"), ("from", "to"), ("origin", "dest"), ("start", "end"))
_NOT_NODES = ("time", "date", "lat", "lon", "lng", "x", "y", "pos", "port", "type", "hour", "year")
_TOTALS = {
    "total",
    "totals",
    "sum",
    "grandtotal",
    "all",
    "summe",
    "gesamt",
    "totale",
    "totaal",
    "итого",
    "合计",
    "合計",
}
# Normalising takes quadratic time on a long run of accents.
_MAX_COMPARED_LENGTH = 200
_FILLER = re.compile(r"(?<=.)(?:node|vertex)?(?:id|name|label)?$")
_FIRST_OF_PAIR = re.compile(r"(?=.*[a-zA-Z].)(?:.*1|.*[ _.][aixAIX]|.*[a-z]A)")
_DEFAULT_HEADING = re.compile(r"(?:V|X|Var|Col|Column|column_?)? ?([0-9]{1,6})")


def heading_key(heading: str) -> str:
    """A heading without its case, spaces and punctuation."""
    return re.sub(r"[\W_]+", "", heading[:60].casefold())


def folded_name(name: str) -> str:
    """A key that is equal for names that differ only in case or in Unicode form."""
    return unicodedata.normalize("NFKC", name[:_MAX_COMPARED_LENGTH]).casefold() + name[_MAX_COMPARED_LENGTH:]


def is_total(heading: str) -> bool:
    return heading_key(heading) in _TOTALS


def are_default_headings(headings: Sequence[str]) -> bool:
    """Whether these are the 0, 1, 2 of pandas or the V1, V2, V3 of R."""
    numbers = [int(match[1]) if (match := _DEFAULT_HEADING.fullmatch(heading)) else -1 for heading in headings]
    return len(numbers) > 1 and numbers[0] in (0, 1) and numbers == [*range(numbers[0], numbers[0] + len(numbers))]


def numbered_pairs(cells: Sequence[str]) -> list[tuple[int, int]]:
    """The columns with headings such as Gene1 and Gene2, or node_a and node_b."""
    firsts = ((column, cell) for column, cell in enumerate(cells[:200]) if _FIRST_OF_PAIR.fullmatch(cell[:60]))
    seconds = ((column, cell[:-1] + chr(ord(cell[-1]) + 1)) for column, cell in firsts)
    return [(column, cells.index(second)) for column, second in seconds if second in cells]


def find_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The source and target columns, if these cells are a header that names them."""
    # "start end 5" is an edge, but "from,to,2023,2024" is a header.
    if len(cells) > 2 and _is_weighted_edge(cells):
        return None
    exact = [heading_key(cell) for cell in cells[:200]]
    for keys in (exact, [_FILLER.sub("", key, count=1) for key in exact]):
        for sources, targets in _END_HEADINGS:
            source, target = _first_among(keys, sources), _first_among(keys, targets)
            if source is not None and target is not None:
                return source, target
    return _prefixed_ends(cells[:200], exact)


def _first_among(keys: list[str], headings: str) -> int | None:
    return next((keys.index(heading) for heading in headings.split() if heading in keys), None)


def _prefixed_ends(cells: Sequence[str], keys: list[str]) -> tuple[int, int] | None:
    """Find a pair of headings such as from_station and to_station."""
    for one, other in _PREFIXED_PAIRS:
        for source, (cell, key) in enumerate(zip(cells, keys, strict=True)):
            rest = key.removeprefix(one)
            is_two_words = key != rest and len(rest) > 2 and not cell[len(one) : len(one) + 1].islower()
            if is_two_words and not rest.startswith(_NOT_NODES) and other + rest in keys:
                return source, keys.index(other + rest)
    return None


def _is_weighted_edge(cells: Sequence[str]) -> bool:
    return is_number(cells[2]) and not (len(cells) > 3 and re.fullmatch("(19|20)[0-9]{2}", cells[2]))
