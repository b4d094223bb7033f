"""Weights in a drawing: `weight`, or else the number that an edge's label shows."""

import re
from collections.abc import Collection

from ....errors import quoted
from ...builders.attributed import AttributedGraphBuilder
from ...cells.headings import kind_of_weights
from ...cells.numerals import is_number
from ...messages import counted, where
from .edges import LABELS

_OTHER_NAMES = ("cost", "len")
# "5 km", "w = 5", "cost: 5%".
_MEASURE = re.compile(r"(?P<name>[^\W\d]++ *+[=:])? *+(?P<number>[-+−]?[0-9.,]++) *+(?P<unit>[^\W\d]++|%)?")
# The 1 of "e1" only names the edge.
_LONE_DIGIT = re.compile(r"\b[0-9]")


def dot_weights(builder: AttributedGraphBuilder) -> list[str | None]:
    shown = [label or other for label, other in zip(*map(builder.column, LABELS), strict=True)]
    measures = _keep_numeric_labels(builder)
    choice = builder.choose(guesses=("weight", *LABELS, *_OTHER_NAMES))
    weights = written = builder.column(choice)
    if choice in ("weight", *LABELS):
        for name in LABELS:
            weights = [weight or label for weight, label in zip(weights, builder.column(name), strict=True)]
        if weights != written:
            builder.notes.note(f"Where an edge has no “{choice}”, the number in its label was used as its weight.")
    if measures and (choice in LABELS or weights != written):
        label, number = next(iter(measures.items()))
        builder.notes.note(f"Labels such as {quoted(label)} were read as {quoted(number)}.")
        builder.weights_are = kind_of_weights(label)
    _doubt_unread_labels(builder, shown, weights)
    return weights


def _keep_numeric_labels(builder: AttributedGraphBuilder) -> dict[str, str]:
    """Reduce labels to numbers. Returns each label that had other text too, with its number."""
    shared = {id(attributes): attributes for attributes in builder.attributes}
    labels = dict.fromkeys(given[name] for given in shared.values() for name in LABELS if name in given)
    worded = dict.fromkeys(label for label in labels if not is_number(label))
    has_other_weights = any(name in given for given in shared.values() for name in _OTHER_NAMES)
    measures = {} if has_other_weights else _measures(worded)
    if worded:
        for identity, given in shared.items():
            numbers = {name: measures.get(given[name], "") for name in LABELS if given.get(name) in worded}
            shared[identity] = {name: value for name, value in {**given, **numbers}.items() if value}
        builder.attributes = [shared[id(attributes)] for attributes in builder.attributes]
    return measures


def _measures(labels: Collection[str]) -> dict[str, str]:
    """The number in each label, if all have the same name and unit: 5 km and 800 m are not comparable."""
    matches = {label: _MEASURE.fullmatch(label) for label in labels if _LONE_DIGIT.search(label)}
    fitting = {label: match for label, match in matches.items() if match and is_number(match["number"])}
    forms = {((match["name"] or "").replace(" ", ""), match["unit"]) for match in fitting.values()}
    if len(fitting) < len(matches) or len(forms) != 1:
        return {}
    return {label: match["number"] for label, match in fitting.items()}


def _doubt_unread_labels(builder: AttributedGraphBuilder, shown: list[str | None], weights: list[str | None]) -> None:
    with_digits = {label for label in set(shown) if label and _LONE_DIGIT.search(label) and not is_number(label)}
    if unread := [at for at, label in enumerate(shown) if label in with_digits and not weights[at]]:
        line = builder.lines[unread[0]]
        builder.notes.doubt(
            f"No weight was taken from {counted(len(unread), 'label')} with other text besides a number, such as "
            f"{quoted(shown[unread[0]])}{where(line)}. Give each such edge a “weight” attribute.",
            line,
        )
