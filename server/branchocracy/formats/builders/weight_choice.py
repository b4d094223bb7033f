"""Which column or attribute holds the weights."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from ...errors import InputError, quoted
from ..cells.headings import is_never_weight, weight_evidence, weight_rank
from ..cells.numerals import is_number, is_whole_number
from ..cells.rows import spread
from ..messages import listed
from ..notes import Notes

SAMPLE_SIZE = 200
NO_WEIGHT = "none"
NO_WEIGHT_CHOICE = {NO_WEIGHT: "Every edge has weight 1"}

# Fewer values than this may be equal, or in order, by chance.
_MIN_VALUES = 4


class _Candidate(NamedTuple):
    """`is_unlikely` is set if the values are all equal, or look like ids."""

    name: str
    evidence: int
    is_unlikely: bool


def choose_weight(
    samples: Mapping[str, Sequence[str]], notes: Notes, *, kind: str, guesses: Sequence[str] | None = None
) -> str | None:
    """`samples` holds non-empty values of each column, taken from all of its rows.

    If `guesses` is given, only those are chosen automatically.
    """
    numeric = [name for name, values in samples.items() if _is_numeric(spread(values, SAMPLE_SIZE))]
    requested, chosen, rival = notes.options.get("weight"), None, None
    if requested and (requested != NO_WEIGHT or requested in samples):
        chosen = _find(requested, list(samples), kind)
    elif not requested:
        if guesses is None:
            chosen, rival = _guess(samples, numeric)
        else:
            chosen = next(filter(samples.get, guesses), None)
        _explain(chosen, rival, [name for name in numeric if name != chosen], notes, kind)
    choices = {name: name for name in (numeric if chosen is None or chosen in numeric else [chosen, *numeric])}
    if chosen and weight_evidence(chosen) < 2 and _are_ids(chosen, samples[chosen]):
        choices |= NO_WEIGHT_CHOICE
        message = f"The weights, such as {quoted(samples[chosen][0])}, look like times or ids."
        notes.doubt(message, None, "weight", NO_WEIGHT)
    if requested == NO_WEIGHT and not chosen:
        notes.offer("weight", NO_WEIGHT, choices | NO_WEIGHT_CHOICE)
    elif choices:
        notes.offer("weight", chosen, choices)
    return chosen


def look_like_ids(values: Sequence[str]) -> bool:
    """Unix times and PubMed ids are long, and all about as long as each other."""
    lengths = set(map(len, values))
    are_long = bool(values) and all(map(str.isdigit, values)) and min(lengths) >= 7 and max(lengths) <= min(lengths) + 1
    return are_long and not all(value.endswith("000") for value in values)


def are_increasing(values: Sequence[str]) -> bool:
    """Whether these are whole numbers that only go up, as the ids of rows do."""
    return len(values) >= _MIN_VALUES and all(
        is_whole_number(one) and is_whole_number(other) and int(one) < int(other) for one, other in pairwise(values)
    )


def _is_numeric(values: Sequence[str]) -> bool:
    return bool(values) and 2 * sum(map(is_number, values)) >= len(values)


def _is_constant(values: Sequence[str]) -> bool:
    return len(values) >= _MIN_VALUES and values.count(values[0]) == len(values)


def _are_ids(name: str, values: Sequence[str]) -> bool:
    is_unknown = not name.isdigit() and not weight_evidence(name)
    counts_up = is_unknown and are_increasing(values) and int(values[-1]) - int(values[0]) == len(values) - 1
    return counts_up or look_like_ids(spread(values, SAMPLE_SIZE))


def _guess(samples: Mapping[str, Sequence[str]], numeric: list[str]) -> tuple[str | None, str | None]:
    """The likeliest column, and another with as much evidence."""
    candidates: list[_Candidate] = []
    for name, values in samples.items():
        evidence = weight_evidence(name)
        # A column called "cost" is chosen even if it holds "3 km", so that the user gets an error about that value.
        if evidence == 2 and values and name not in numeric:
            some = spread(values, SAMPLE_SIZE)
            if name.lower() != "weight" and not any(value[0].isdigit() or is_number(value) for value in some):
                continue
        elif name not in numeric or (evidence < 2 and is_never_weight(name)):
            continue
        are_ids = evidence < 2 and (_are_ids(name, values) or (not evidence and are_increasing(values)))
        candidates.append(_Candidate(name, evidence, are_ids or _is_constant(values)))
    if not candidates:
        return None, None

    def order(candidate: _Candidate) -> tuple[object, ...]:
        name, evidence, is_unlikely = candidate
        # By convention the weight is the column called so, or the one after the ends if there are no headings.
        is_usual = name.lower() == "weight" or (name.isdigit() and candidate is first)
        return name.lower() != "weight", is_unlikely and not is_usual, -evidence, evidence and weight_rank(name)

    first = candidates[0]
    best, *others = sorted(candidates, key=order)
    if not best.evidence and not best.name.isdigit() and _is_constant(samples[best.name]):
        return None, None
    if best.name.lower() == "weight":
        rivals = [other for other in others if best.is_unlikely and other.evidence and not other.is_unlikely]
    else:
        # A heading such as "distance" counts even if its values are all equal.
        likely = [other for other in others if other.evidence == 2 or other.is_unlikely <= best.is_unlikely]
        rivals = [other for other in likely if other.evidence >= best.evidence]
    return best.name, rivals[0].name if rivals else None


def _explain(chosen: str | None, rival: str | None, others: list[str], notes: Notes, kind: str) -> None:
    if chosen is None:
        if others:
            notes.note(f"The numbers in {listed(others)} were not used as weights.")
        return
    also = f" There are also numbers in {listed(others)}." if others else ""
    message = f"Weights were taken from the {kind} {quoted(chosen)}.{also}"
    if rival:
        notes.doubt(message, None, "weight", rival)
    elif others or chosen.lower() != "weight":
        notes.note(message)


def _find(requested: str, names: list[str], kind: str) -> str:
    if requested in names:
        return requested
    for name in names:
        if name.casefold() == requested.strip().casefold():
            return name
    found = f"the file has {listed(names)}" if names else "the file has only the source and the target of each edge"
    raise InputError(f"There is no {kind} {quoted(requested)} to take weights from; {found}.")
