"""What the headings of a table's columns say. These are the only lists of headings, for files and Python objects."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import Literal

from .numerals import is_number

WeightKind = Literal["costs", "scores"]

# Most reliable first: a table with "from", "to", "start" and "end" has dates in the last two. A word may be a whole
# heading, or one word of two headings that are otherwise equal, as in from_city and to_city.
_END_HEADINGS = (
    ("source src", "target tgt trg dst dest destination sink cible"),
    ("from", "to"),
    ("origin orig origen origem origine", "destination dest destino destinazione"),
    ("parent padre pai", "child hijo filho figlio enfant"),
    ("tail", "head"),
    ("head governor", "dependent"),
    ("sender", "receiver recipient"),
    ("node1 vertex1", "node2 vertex2"),
    ("von quelle quell start", "nach ziel"),
    ("start", "end"),
    ("u", "v"),
    ("regulator tf", "target"),
    ("infector donor", "infectee recipient case"),
    ("follower", "followee followed"),
    ("citing", "cited"),
    ("exporter", "importer"),
    ("subject", "object"),
    ("predecessor", "successor"),
    ("desde de da", "hasta hacia para vers a"),
    ("fuente fonte", "objetivo alvo destino"),
    ("départ partenza", "arrivée arrivo"),
    ("van bron", "naar doel"),
    ("fra från", "til till"),
    ("od skąd źródło", "do dokąd cel"),
    ("kaynak nereden", "hedef nereye"),
    ("asal dari", "tujuan ke"),
    ("откуда от из источник", "куда до в цель приёмник"),
    ("起点 起點 始点 源 源节点 出发地", "终点 終點 終点 目标 目标节点 目的地"),
    ("출발 출발지", "도착 도착지"),
)
# Most reliable first, each with the kind of weight that it suggests.
_WEIGHT_HEADINGS: tuple[tuple[WeightKind | None, str], ...] = (
    (None, "weight weights wt w gewicht poids peso waga ağırlık bobot вес 权重 重み 가중치"),
    ("costs", "cost costs coste costo custo coût kosten koszt maliyet biaya стоимость 成本 费用 비용"),
    (None, "value valor valeur valore wert"),
    ("scores", "score scores"),
    ("costs", "distance distances dist dists distancia distanza distanz entfernung afstand odległość mesafe jarak"),
    ("costs", "расстояние 距离 距離 거리 length länge longueur comprimento lunghezza длина 长度"),
    (None, "len count capacity amount flow"),
    ("costs", "price"),
    ("scores", "strength probability"),
)
# Weaker evidence of weights: a column called "time" may also hold the time of day.
_MEASURE_HEADINGS: tuple[tuple[WeightKind | None, str], ...] = (
    ("costs", "fare km miles metres meters latency snps dissimilarity"),
    ("scores", "similarity prob likelihood confidence"),
    (None, "duration minutes hours seconds time dauer minuten zeit durée temps duración tiempo duração tempo время"),
)
_ID_HEADINGS = (
    "id key index idx unnamed code suid uid uuid guid gid fid eid oid osmid objectid rowid edgeid pmid",
    "postcode zip código",
)
_PLACE_AND_TIME_HEADINGS = (
    "x y lat lon lng latitude longitude year date datetime timestamp datum jahr fecha año année ano дата"
)
_GROUP_HEADINGS = "type group color colour"
_NAME_HEADINGS = "name label nombre nome nom no nr"
# With one of these words, "from" and "to" give a range or a property, and not the ends of an edge.
_NOT_NODE_HEADINGS = "pos position port type hour day week month period valid age offset"
_TOTAL_HEADINGS = "total totals sum grandtotal all summe gesamt totale totaal итого 合计 合計"

# Normalising takes quadratic time on a long run of accents.
_MAX_COMPARED_LENGTH = 200
_MAX_HEADING_LENGTH = 60
_MAX_COLUMNS = 200
_ACCENT = re.compile("[\u0300-\u036f\u3099\u309a]")
_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_WORD = re.compile(r"[^\W\d_]+|[0-9]+")
_FILLER = re.compile(r"(?<=.)(?:node|vertex|knoten|ort)?(?:id|name|label)?$")
_FIRST_OF_PAIR = ("0", "1", "a", "i", "u", "x")
_DEFAULT_HEADING = re.compile(r"(?:V|X|Var|Col|Column|column_?)? ?([0-9]{1,6})")


def heading_words(heading: str) -> tuple[str, ...]:
    """The words and numbers of a heading, without case or accents: fromNode1 has "from", "node" and "1"."""
    return _words(heading[:_MAX_HEADING_LENGTH])


@lru_cache(maxsize=4096)
def _words(heading: str) -> tuple[str, ...]:
    plain = _ACCENT.sub("", unicodedata.normalize("NFKD", heading))
    return tuple(_WORD.findall(_WORD_START.sub(" ", plain).casefold()))


def heading_key(heading: str) -> str:
    """A heading without its case, accents, spaces and punctuation."""
    return "".join(heading_words(heading))


def _keys(*lists: str) -> tuple[str, ...]:
    return tuple(heading_key(word) for words in lists for word in words.split())


_ENDS = [(_keys(sources), _keys(targets)) for sources, targets in _END_HEADINGS]
_SOURCES = {source for sources, _ in _ENDS for source in sources}
_KINDS = {word: kind for kind, words in (*_WEIGHT_HEADINGS, *_MEASURE_HEADINGS) for word in _keys(words)}
_RANKS = {word: rank for rank, word in enumerate(_KINDS)}
_MEASURES = set(_keys(*(words for _, words in _MEASURE_HEADINGS)))
_IDS = set(_keys(*_ID_HEADINGS))
_PLACES_AND_TIMES = set(_keys(_PLACE_AND_TIME_HEADINGS))
_NEVER_WEIGHTS = _IDS | _PLACES_AND_TIMES | set(_keys(_GROUP_HEADINGS))
_KNOWN = _NEVER_WEIGHTS | _KINDS.keys() | set(_keys(_NAME_HEADINGS))
_NOT_NODES = _PLACES_AND_TIMES | _KINDS.keys() | set(_keys(_NOT_NODE_HEADINGS))
_TOTALS = set(_keys(_TOTAL_HEADINGS))


def folded_name(name: str) -> str:
    """A key that is equal for names that differ only in case or in Unicode form."""
    return unicodedata.normalize("NFKC", name[:_MAX_COMPARED_LENGTH]).casefold() + name[_MAX_COMPARED_LENGTH:]


def is_total(heading: str) -> bool:
    return heading_key(heading) in _TOTALS


def weight_evidence(heading: str) -> int:
    """2 for a heading such as "cost", 1 for one such as "km" or "time", and otherwise 0."""
    words = heading_words(heading)
    known = _KINDS.keys() & words
    if not known or words[-1] == "id":
        return 0
    return 2 if known - _MEASURES else int(not is_never_weight(heading))


def weight_rank(heading: str) -> tuple[bool, int]:
    """Lower for the likelier of two headings with the same evidence."""
    words = heading_words(heading)
    return len(words) > 1, min((_RANKS[word] for word in words if word in _RANKS), default=0)


def kind_of_weights(heading: str) -> WeightKind | None:
    kinds = {_KINDS.get(word) for part in heading.split()[:100] for word in heading_words(part)} - {None}
    return kinds.pop() if len(kinds) == 1 else None


def is_never_weight(heading: str) -> bool:
    """Whether the numbers under this heading are ids, places, dates or groups."""
    return not _NEVER_WEIGHTS.isdisjoint(heading_words(heading))


def is_never_node(heading: str) -> bool:
    """Whether the numbers under this heading are measurements, places or dates."""
    return weight_evidence(heading) > 0 or not _PLACES_AND_TIMES.isdisjoint(heading_words(heading))


def is_known_heading(cell: str) -> bool:
    """Whether this is one of the usual headings. A single letter is more often a name."""
    key = heading_key(cell)
    return len(key) > 1 and key in _KNOWN


def are_default_headings(headings: Sequence[str]) -> bool:
    """Whether these are the 0, 1, 2 of pandas or the V1, V2, V3 of R."""
    numbers = [int(match[1]) if (match := _DEFAULT_HEADING.fullmatch(heading)) else -1 for heading in headings]
    return len(numbers) > 1 and numbers[0] in (0, 1) and numbers == [*range(numbers[0], numbers[0] + len(numbers))]


def numbered_pairs(cells: Sequence[str], *, in_series: bool = False) -> list[tuple[int, int]]:
    """The columns whose headings differ only in a digit or a letter, such as bus0 and bus1, or node_a and node_b.

    The first two of a longer series, such as q1, q2 and q3, count only with `in_series`.
    """
    columns = {words: column for column, words in reversed(_worded(cells).items()) if len(words) > 1}
    pairs = []
    for words, column in reversed(columns.items()):
        for at, word in enumerate(words):
            if word in _FIRST_OF_PAIR:
                before, second, third = (
                    columns.get((*words[:at], chr(ord(word) + step), *words[at + 1 :])) for step in (-1, 1, 2)
                )
                if second is not None and (in_series or (before is None and third is None)):
                    pairs.append((column, second))
    return pairs


def find_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """The source and target columns, if these cells are a header that names them."""
    # "start end 5" is an edge, but "from,to,2023,2024" is a header.
    if len(cells) > 2 and _is_weighted_edge(cells):
        return None
    worded = _worded(cells)
    exact = {"".join(words): column for column, words in reversed(worded.items())}
    for columns in (exact, {_FILLER.sub("", key, count=1): column for key, column in exact.items()}):
        for sources, targets in _ENDS if _SOURCES & columns.keys() else ():
            source, target = _first_among(columns, sources), _first_among(columns, targets)
            if source is not None and target is not None:
                return source, target
    return _compound_ends(worded, exact)


def _worded(cells: Sequence[str]) -> dict[int, tuple[str, ...]]:
    return {column: heading_words(cell) for column, cell in enumerate(cells[:_MAX_COLUMNS]) if not cell[:1].isdigit()}


def _first_among(columns: dict[str, int], keys: Sequence[str]) -> int | None:
    return next((columns[key] for key in keys if key in columns), None)


def _compound_ends(worded: dict[int, tuple[str, ...]], columns: dict[str, int]) -> tuple[int, int] | None:
    """Find a pair of headings such as from_station and to_station, or ciudad_origen and ciudad_destino."""
    candidates = [
        (column, word, "".join(words[:at]), "".join(words[at + 1 :]))
        for column, words in worded.items()
        for at, word in enumerate(words)
        if word in _SOURCES and len(word) > 1 and _NOT_NODES.isdisjoint(words)
    ]
    for sources, targets in _ENDS if candidates else ():
        for source, word, before, after in candidates:
            target = _first_among(columns, [before + other + after for other in targets])
            if word in sources and target is not None:
                return source, target
    return None


def _is_weighted_edge(cells: Sequence[str]) -> bool:
    return is_number(cells[2]) and not (len(cells) > 3 and re.fullmatch("(19|20)[0-9]{2}", cells[2]))
