"""Which column or attribute holds the weights."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ...errors import InputError, quoted
from ..cells.numerals import is_number
from ..wording import listed

SAMPLE_SIZE = 200

_WEIGHT_WORDS = (
    *("weight", "weights", "wt", "w", "cost", "value", "score", "distance", "dist", "length", "len", "count"),
    *("capacity", "amount", "flow", "price", "strength", "probability", "gewicht", "poids", "peso"),
)
_NEVER_WEIGHTS = {"id", "key", "index", "unnamed", "year", "date", "timestamp", "x", "y", "color", "group", "type"}
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")


class WeightChoice(NamedTuple):
    chosen: str | None
    choices: list[str]


def choose_weight(
    samples: Mapping[str, Sequence[str]],
    requested: str | None,
    notices: list[str],
    *,
    kind: str,
    guesses: Sequence[str] | None = None,
) -> WeightChoice:
    """`samples` holds some filled values of each column. With `guesses`, only those are taken unasked."""
    numeric = [name for name, values in samples.items() if values and 2 * sum(map(is_number, values)) >= len(values)]
    if requested:
        chosen: str | None = _find(requested, list(samples), kind)
    else:
        chosen = _guess(samples, numeric) if guesses is None else next(filter(samples.get, guesses), None)
        others = [name for name in numeric if name != chosen]
        also = f" There are also numbers in {listed(others)}." if others else ""
        if chosen is not None and (others or chosen.lower() != "weight"):
            notices.append(f"Weights were taken from the {kind} {quoted(chosen)}.{also}")
        elif others:
            notices.append(f"The numbers in {listed(others)} were not taken for weights.")
    return WeightChoice(chosen, numeric if chosen is None or chosen in numeric else [chosen, *numeric])


def _find(requested: str, names: list[str], kind: str) -> str:
    if requested in names:
        return requested
    for name in names:
        if name.casefold() == requested.strip().casefold():
            return name
    found = f"there is {listed(names)}" if names else "there is nothing but the two ends of each edge"
    raise InputError(f"There is no {kind} {quoted(requested)} to take weights from; {found}.")


def _guess(samples: Mapping[str, Sequence[str]], numeric: list[str]) -> str | None:
    words = {name: [word.lower() for word in _WORD.findall(name[:100])] for name in samples}
    # A column called "cost" with "3 km" in it is chosen too, so that the user hears what is wrong with it.
    named = [
        (len(words[name]) > 1, rank, position, name)
        for position, (name, values) in enumerate(samples.items())
        for rank, word in enumerate(_WEIGHT_WORDS)
        if word in words[name] and values
        if is_number(values[0]) or name.lower() == "weight" or any(value[0].isdigit() for value in values)
    ]
    if named:
        return min(named)[-1]
    return next((name for name in numeric if _NEVER_WEIGHTS.isdisjoint(words[name])), None)
