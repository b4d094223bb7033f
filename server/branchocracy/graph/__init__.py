"""The solver's form of a graph: numbered nodes, parallel lists for the edges, integer weights."""

from collections.abc import Container, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import compress, count, islice
from numbers import Integral
from operator import itemgetter
from typing import Any

from ..document import Document
from ..errors import InputError, quoted, type_name
from ..weights import format_weight, scale_weights, split_weight
from .array_like import plain_scalar
from .numbering import number_document, number_nodes

Number = int | Decimal


def scale_any_weights(weights: Sequence[Any]) -> tuple[Sequence[int], int]:
    """Like `scale_weights`, but a weight may also be a tensor or an Arrow scalar. Plain weights are tried first."""
    try:
        return scale_weights(weights)
    except InputError:
        plain = list(map(plain_scalar, weights))
    return scale_weights(plain)


@dataclass(frozen=True)
class Graph:
    """Edge e runs from node tails[e] to node heads[e] and weighs weights[e] / 10**places."""

    names: Sequence[Hashable]
    tails: Sequence[int]
    heads: Sequence[int]
    weights: Sequence[int]
    places: int = 0
    banned: frozenset[int] = frozenset()
    required: frozenset[int] = frozenset()

    @classmethod
    def from_triples(cls, edges: Iterable[Sequence[Any]], nodes: Iterable[Hashable] = ()) -> "Graph":
        """Nodes are numbered as `nodes` lists them, then as the edges first mention them."""
        names, tails, heads, weights = number_nodes(edges, list(nodes))
        return cls(names, tails, heads, *scale_any_weights(weights))

    @classmethod
    def from_document(cls, document: Document) -> "Graph":
        names, tails, heads, weights = number_document(document)
        graph = cls(names, tails, heads, *scale_weights(weights))
        stated = compress(count(), map(itemgetter(3), document.edges))
        states = [(position, document.edges[position].state) for position in stated]
        return graph.restricted(
            banned=[position for position, state in states if state == "banned"],
            required=[position for position, state in states if state == "required"],
        )

    def restricted(self, banned: Iterable[int] = (), required: Iterable[int] = ()) -> "Graph":
        """The graph with more edges banned or required."""
        banned, required = (self.checked_edges(edges, "to ban or require") for edges in (banned, required))
        if not banned and not required:
            return self
        graph = replace(self, banned=self.banned.union(banned), required=self.required.union(required))
        if both := graph.banned & graph.required:
            raise InputError(f"Edge {min(both)} is both banned and required.")
        return graph

    def checked_edges(self, edges: Iterable[int], purpose: str) -> list[int]:
        positions = list(edges)
        for edge in positions:
            if isinstance(edge, bool) or not isinstance(edge, Integral) or not 0 <= edge < len(self.tails):
                raise InputError(
                    f"There is no edge at position {quoted(edge)} {purpose}. The first edge has position 0."
                )
        return list(map(int, positions))

    def shifted(self, shift: str) -> "Graph":
        """The graph with a constant added to every weight."""
        units, places = split_weight(shift)
        if not units:
            return self
        max_places = max(places, self.places)
        factor, added = 10 ** (max_places - self.places), units * 10 ** (max_places - places)
        return replace(self, weights=[weight * factor + added for weight in self.weights], places=max_places)

    def numbers_of(self, roots: Sequence[Hashable]) -> list[int]:
        if not roots:
            return []
        wanted = set(roots)
        found = compress(count(), map(wanted.__contains__, self.names))
        number = {self.names[node]: node for node in islice(found, len(wanted))}
        for root in roots:
            if root not in number:
                raise InputError(f"The root {quoted(root)} is not a node of the graph.{self._similar_node(root)}")
        return [number[root] for root in roots]

    def _similar_node(self, root: Hashable) -> str:
        text = str(root)
        for name in self.names:
            if type(name) is not type(root) and str(name) == text:
                return f" The root has the type {type_name(root)}, but the node {quoted(name)} has {type_name(name)}."
        return ""

    def names_of(self, nodes: Iterable[int]) -> list[Hashable]:
        return list(map(self.names.__getitem__, nodes))

    def unreached_from(self, roots: list[int], avoided: Container[int] = ()) -> list[int]:
        """The nodes that no path from a root reaches without a banned or an avoided edge."""
        leaving: list[list[int]] = [[] for _ in self.names]
        for edge, (tail, head) in enumerate(zip(self.tails, self.heads, strict=True)):
            if edge not in self.banned and edge not in avoided:
                leaving[tail].append(head)
        reached, frontier = set(roots), list(roots)
        for node in frontier:
            for head in leaving[node]:
                if head not in reached:
                    reached.add(head)
                    frontier.append(head)
        return [node for node in range(len(leaving)) if node not in reached]

    def total(self, edges: Iterable[int]) -> int:
        return sum(map(self.weights.__getitem__, edges))

    def text(self, units: int) -> str:
        return format_weight(units, self.places) if self.places else str(units)

    def number(self, units: int) -> Number:
        return Decimal(self.text(units)) if self.places else units

    def arrow(self, edge: int) -> str:
        return f"{self.names[self.tails[edge]]} → {self.names[self.heads[edge]]}"
