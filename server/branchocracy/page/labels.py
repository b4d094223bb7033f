"""The page knows a node by its name as text, and Python by any hashable."""

from collections import Counter
from collections.abc import Hashable, Sequence
from itertools import count


def labels_of(names: Sequence[Hashable]) -> list[str]:
    """A different text for each node. Strings stay as they are; beside "1", the number 1 becomes "1 (int)"."""
    labels = list(map(str, names))
    uses = Counter(labels)
    taken = set(labels)
    for node, name in enumerate(names):
        if uses[labels[node]] > 1 and type(name) is not str:
            text, kind = labels[node], type(name).__name__
            tries = (f"{text} ({kind}{f' {number}' if number > 1 else ''})" for number in count(1))
            labels[node] = next(label for label in tries if label not in taken)
            taken.add(labels[node])
    return labels
