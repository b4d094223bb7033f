"""The edges that DOT statements create. A repeated edge is merged if it has the same `key` or the graph is strict."""

from collections.abc import Collection, Iterable, Mapping
from itertools import product

from ....errors import InputError
from ...builders.attributed import AttributedGraphBuilder

LABELS = ("label", "xlabel")
# Each edge gets a copy of the defaults. Graphviz defines about 60 attributes for edges.
_MAX_ATTRIBUTES = 100

_Groups = tuple[Collection[str], Collection[str]]


def updated(attributes: Mapping[str, str], given: Mapping[str, str], line: int) -> dict[str, str]:
    result = {**attributes, **given}
    if len(result) > _MAX_ATTRIBUTES:
        raise InputError(f"More than {_MAX_ATTRIBUTES} attributes are set at once.", line)
    return result


class Edges:
    def __init__(self, builder: AttributedGraphBuilder, *, is_directed: bool, is_strict: bool) -> None:
        self.arrow = "->" if is_directed else "--"
        self.merged_count = 0
        self._builder = builder
        self._is_directed = is_directed
        self._is_strict = is_strict
        self._first: dict[tuple[str | None, ...], tuple[int, str | None]] = {}

    def add(self, steps: Iterable[_Groups], defaults: dict[str, str], given: dict[str, str], line: int) -> None:
        """The edges of one statement, which share their attributes."""
        builder, key = self._builder, given.pop("key", None)
        attributes = updated(defaults, given, line) if given else defaults
        # Edges that shared an attribute dict keep sharing one. Holding the old dict keeps its id() unique.
        updates: dict[int, tuple[Mapping[str, str], Mapping[str, str]]] = {}
        for sources, targets in steps:
            if not (sources and targets):
                continue
            if (
                total := len(builder.attributes) + self.merged_count + len(sources) * len(targets)
            ) > builder.limits.edges:
                builder.limits.check("edges", total, line, at_least=True)
            for source, target in product(sources, targets):
                earlier = self._earlier(source, target, key) if key or self._is_strict else None
                if earlier is None:
                    builder.add_attributed_edge(source, target, line, attributes, undirected=not self._is_directed)
                    continue
                self.merged_count += 1
                position, earlier_key = earlier
                # A strict graph allows no parallel edge with a different key, so Graphviz drops it.
                if key in (None, earlier_key):
                    old = builder.attributes[position]
                    if id(old) not in updates:
                        updates[id(old)] = old, updated(old, given, line)
                    builder.attributes[position] = updates[id(old)][1]

    def _earlier(self, source: str, target: str, key: str | None) -> tuple[int, str | None] | None:
        """The position and key of the edge that this one repeats."""
        ends = (source, target) if self._is_directed else sorted((source, target))
        this = len(self._builder.attributes), key
        first = self._first.setdefault((*ends, None if self._is_strict else key), this)
        return None if first is this else first
