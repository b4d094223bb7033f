"""Which column or attribute holds the weights, and whether its name says that they are costs or scores."""

import re
from collections.abc import Mapping, Sequence

from ...errors import InputError, quoted
from ..cells.numerals import is_number
from ..messages import listed
from ..notes import Notes
from ..reading import WeightKind

SAMPLE_SIZE = 200
NO_WEIGHT = "none"

_WEIGHT_WORDS = (
    *("weight", "weights", "wt", "w", "cost", "value", "score", "distance", "dist", "length", "len", "count"),
    *("capacity", "amount", "flow", "price", "strength", "probability", "gewicht", "poids", "peso"),
)
_NEVER_WEIGHTS = {
    *("id", "key", "index", "unnamed", "year", "date", "timestamp", "x", "y", "color", "group", "type"),
    *("suid", "uid", "uuid", "guid", "gid", "fid", "eid", "oid", "osmid", "objectid", "rowid", "edgeid", "pmid", "idx"),
}
_KINDS: dict[WeightKind, set[str]] = {
    "costs": {
        *("cost", "costs", "price", "fare", "distance", "distances", "dist", "dists", "length", "km", "miles"),
        *("metres", "meters", "latency", "snps", "dissimilarity", "kosten", "entfernung", "distancia"),
    },
    "scores": {"score", "scores", "similarity", "probability", "prob", "likelihood", "confidence", "strength"},
}
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")


def choose_weight(
    samples: Mapping[str, Sequence[str]], notes: Notes, *, kind: str, guesses: Sequence[str] | None = None
) -> str | None:
    """`samples` holds some non-empty values of each column.

    If `guesses` is given, only those are chosen automatically.
    """
    numeric = [name for name, values in samples.items() if values and 2 * sum(map(is_number, values)) >= len(values)]
    requested, chosen = notes.options.get("weight"), None
    if requested and (requested != NO_WEIGHT or requested in samples):
        chosen = _find(requested, list(samples), kind)
    elif not requested:
        chosen = _guess(samples, numeric) if guesses is None else next(filter(samples.get, guesses), None)
        _explain(chosen, [name for name in numeric if name != chosen], notes, kind, is_guess=guesses is None)
    choices = {name: name for name in (numeric if chosen is None or chosen in numeric else [chosen, *numeric])}
    if chosen and not _is_weight_name(chosen) and look_like_ids(samples[chosen]):
        choices[NO_WEIGHT] = "Every edge weighs 1"
        message = f"The weights, such as {quoted(samples[chosen][0])}, look like times or ids."
        notes.doubt(message, None, "weight", NO_WEIGHT)
    if requested == NO_WEIGHT and not chosen:
        notes.offer("weight", NO_WEIGHT, choices | {NO_WEIGHT: "Every edge weighs 1"})
    elif choices:
        notes.offer("weight", chosen, choices)
    return chosen


def look_like_ids(values: Sequence[str]) -> bool:
    """Unix times and PubMed ids are long, and all about as long as each other."""
    lengths = set(map(len, values))
    are_long = bool(values) and all(map(str.isdigit, values)) and min(lengths) >= 7 and max(lengths) <= min(lengths) + 1
    return are_long and not all(value.endswith("000") for value in values)


def kind_of_weights(heading: str) -> WeightKind | None:
    kinds = [kind for kind, words in _KINDS.items() if words.intersection(_words(heading))]
    return kinds[0] if len(kinds) == 1 else None


def _words(name: str) -> list[str]:
    return [word.lower() for word in _WORD.findall(name[:100])]


def _explain(chosen: str | None, others: list[str], notes: Notes, kind: str, *, is_guess: bool) -> None:
    if chosen is None:
        if others:
            notes.note(f"The numbers in {listed(others)} were not taken for weights.")
        return
    also = f" There are also numbers in {listed(others)}." if others else ""
    message = f"Weights were taken from the {kind} {quoted(chosen)}.{also}"
    # A rival is a column whose name suggests weights just as strongly. Numbered columns have no name to compare.
    rivals = [
        name
        for name in others
        if _NEVER_WEIGHTS.isdisjoint(_words(name)) and _is_weight_name(name) == _is_weight_name(chosen)
    ]
    if rivals and is_guess and chosen.lower() != "weight" and not chosen.isdigit():
        notes.doubt(message, None, "weight", rivals[0])
    elif others or chosen.lower() != "weight":
        notes.note(message)


def _is_weight_name(name: str) -> bool:
    return any(word in _WEIGHT_WORDS for word in _words(name))


def _find(requested: str, names: list[str], kind: str) -> str:
    if requested in names:
        return requested
    for name in names:
        if name.casefold() == requested.strip().casefold():
            return name
    found = f"there is {listed(names)}" if names else "there is nothing but the two ends of each edge"
    raise InputError(f"There is no {kind} {quoted(requested)} to take weights from; {found}.")


def _guess(samples: Mapping[str, Sequence[str]], numeric: list[str]) -> str | None:
    words = {name: _words(name) for name in samples}
    # A column called "cost" is chosen even if it holds "3 km", so that the user gets an error about that value.
    named = [
        (len(words[name]) > 1, rank, position, name)
        for position, (name, values) in enumerate(samples.items())
        for rank, word in enumerate(_WEIGHT_WORDS)
        if word in words[name] and values and words[name][-1] != "id"
        if is_number(values[0]) or name.lower() == "weight" or any(value[0].isdigit() for value in values)
    ]
    if named:
        return min(named)[-1]
    return next((name for name in numeric if _NEVER_WEIGHTS.isdisjoint(words[name])), None)
