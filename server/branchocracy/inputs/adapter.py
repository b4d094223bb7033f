"""What a kind of Python object declares, what it is asked for, and what it gives back."""

import sys
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..graph import Graph
from ..problem import Problem

# What is said when a kind does not take an option.
REFUSALS = {
    "weight": "The option weight names an attribute of a NetworkX graph or of other edges, or a column of a table. "
    "For a file, pass it to read().",
    "zeros": "The option zeros is for a matrix. For a file, pass it to read().",
}


class Asked(NamedTuple):
    """The options that bear on how an object is read."""

    nodes: list[Hashable]
    weight: str | None = None
    zeros: str | None = None


@dataclass(frozen=True)
class Taken:
    """`problem` is the object's own. `source` is the caller's NetworkX graph, and `source_edges` its edges."""

    graph: Graph
    problem: Problem = field(default_factory=Problem)
    source: Any = None
    source_edges: list[tuple[Any, ...]] | None = None


class Kind(NamedTuple):
    """`options` are those that it takes besides `nodes`."""

    fits: Callable[[Any], bool]
    take: Callable[[Any, Asked], Taken]
    options: tuple[str, ...] = ()


def is_instance(value: object, module: str, name: str) -> bool:
    """A caller who holds such a value has imported its module, so it is never imported here."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))
