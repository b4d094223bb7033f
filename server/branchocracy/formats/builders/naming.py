"""Chooses the names of a file's nodes: ids or labels, with similar names kept separate or merged."""

from collections.abc import Callable, Collection, Mapping

from ...errors import quoted
from ...limits import Limits
from ..cells.headings import folded_name
from ..messages import where
from ..notes import Notes


def by_labels(ids: Collection[str], labels: Mapping[str, str], notes: Notes, limits: Limits) -> dict[str, str]:
    """The new name of each labelled node. Labels are used only if the resulting names are all different."""
    if not labels:
        return {}
    seen: set[str] = set()
    for label in map(labels.get, ids, ids):
        if label in seen or len(label) > limits.name_length or not label.isprintable():
            fault = "is used twice" if label in seen else "is too long or not one line of text"
            notes.note(f"Nodes are named by their ids, because the label {quoted(label)} {fault}.")
            return {}
        seen.add(label)
    if notes.choose("names", "labels") == "ids":
        return {}
    name, label = next(iter(labels.items()))
    notes.note(
        f"Nodes are named by their labels. For example, the node with id {quoted(name)} is called {quoted(label)}."
    )
    return dict(labels)


def look_alikes(names: Collection[str]) -> dict[str, str]:
    """Maps each name to an earlier name from which it differs only in case or Unicode form."""
    joined = "".join(names)
    if joined.isascii() and (joined in (joined.lower(), joined.upper()) or len({*map(str.lower, names)}) == len(names)):
        return {}
    first: dict[str, str] = {}
    return {name: other for name in names if (other := first.setdefault(folded_name(name), name)) != name}


def merged_look_alikes(
    alike: dict[str, str], notes: Notes, line_of: Callable[[str], int | None], *, is_declared: bool
) -> dict[str, str]:
    """The names to merge. Nodes that the file declares one by one are separate on purpose, and raise no doubt."""
    name, other = next(iter(alike.items()))
    line = line_of(name)
    how = "case" if name.casefold() == other.casefold() else "their Unicode form (how the same letters are stored)"
    more = f", and so do {len(alike) - 1:,} more" if len(alike) > 1 else ""
    found = f"{quoted(other)} and {quoted(name)}{where(line)} differ only in {how}{more}"
    if notes.choose("alike", "apart") == "merged":
        notes.note(f"{found}. They were merged.")
        return alike
    if is_declared:
        notes.note(f"{found}. They were kept as two nodes.")
    else:
        notes.doubt(f"{found}. They were kept as two nodes.", line, "alike", "merged")
    return {}
