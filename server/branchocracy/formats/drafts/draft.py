"""A graph while it is being read. Every reader fills one, so limits and notices are the same for all."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...document import EDGE_STATES, FARTHEST_POSITION, Document, Edge, Node, checked_name
from ...errors import InputError, LimitError, quoted
from ...limits import Limits
from ...problem import Problem
from ..cells.headings import look_of
from ..cells.numerals import Marks, plain_weights, whole_number
from ..reading import Reading
from ..wording import counted, where

_MOST_UNMENTIONED_NODES = 1_000_000


def check_limit(limits: Limits, name: str, amount: int, line: int | None) -> None:
    try:
        limits.check(name, amount)
    except InputError as error:
        raise (error.on_line(line) if line else error) from None


def known_state(text: str | None) -> str | None:
    """Other programs use "state" for other things, so any other value is no state of ours."""
    state = text and text.strip().lower()
    return state if state in EDGE_STATES else None


class Draft:
    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.notices: list[str] = []
        self.title = ""
        self.problem = Problem()
        self.nodes: dict[str, Node] = {}
        self.labels: dict[str, str] = {}
        self._edges: list[tuple[str, str, bool, str | None]] = []
        self._lines: list[int | None] = []
        self._directed_count = 0
        self._bad_positions: list[int | None] = []

    def add_node(self, name: str, line: int | None) -> None:
        if name in self.nodes:
            return
        try:
            self.nodes[name] = Node(checked_name(name, self.limits))
            self.limits.check("nodes", len(self.nodes))
        except InputError as error:
            raise (error.on_line(line) if line else error) from None

    def declare_node(self, name: str, line: int | None) -> None:
        """A node from a list of nodes, where a repeat is a mistake."""
        if name in self.nodes:
            raise InputError(f"The node id {quoted(name)} is listed twice.", line)
        self.add_node(name, line)

    def add_numbered_nodes(self, count: int, line: int, *, first: int = 1, file_size: int) -> None:
        """The nodes that a header declares."""
        check_limit(self.limits, "nodes", count, line)
        # Even with no limit on nodes, a few bytes must not be able to fill the memory.
        if count > file_size + _MOST_UNMENTIONED_NODES:
            raise LimitError(f"The header declares {quoted(count)} nodes, far more than the file describes.", line)
        for number in range(first, first + count):
            self.add_node(str(number), line)

    def numbered_node(self, text: str, line: int) -> str:
        """The declared node with this number."""
        name = text if text in self.nodes else str(whole_number(text, "a node", line))
        if name not in self.nodes:
            raise InputError(f"The node {quoted(name)} is not among the {len(self.nodes):,} declared.", line)
        return name

    def label(self, name: str, label: str | None) -> None:
        """Offer a readable name, which replaces the id if all nodes end up with different ones."""
        if label and label.strip() and label != name:
            self.labels[name] = label.strip()

    def place(self, name: str, x: object, y: object, line: int | None, *, y_up: bool = False) -> None:
        if x is None and y is None:
            return
        across, down = _coordinate(x), _coordinate(y)
        if across is None or down is None:
            self._bad_positions.append(line)
        else:
            self.nodes[name] = Node(name, across, 0 - down if y_up else down)

    def add_edge(
        self, source: str, target: str, line: int | None, *, undirected: bool = False, state: str | None = None
    ) -> None:
        if source not in self.nodes:
            self.add_node(source, line)
        if target not in self.nodes:
            self.add_node(target, line)
        both_ways = undirected and source != target
        self._directed_count += 2 if both_ways else 1
        if self._directed_count > self.limits.edges:
            check_limit(self.limits, "edges", self._directed_count, line)
        self._edges.append((source, target, both_ways, state))
        self._lines.append(line)

    def finish(self, format: str, weights: Sequence[str | None], marks: Marks = Marks.POINT) -> Reading:
        """`weights` has one entry for each call of `add_edge`, as the file spells it, or None."""
        plain = plain_weights([text or "1" for text in weights], self._lines, marks, self.limits, self.notices)
        self._note_guesses(weights)
        names = self._shown_names()
        self._note_look_alikes(names.values())
        edges: list[Edge] = []
        for (source, target, both_ways, state), weight in zip(self._edges, plain, strict=True):
            edges.append(Edge(names[source], names[target], weight, state))
            if both_ways:
                edges.append(Edge(names[target], names[source], weight, state))
        nodes = [Node(names[name], x, y) for name, x, y in self.nodes.values()]
        problem = replace(self.problem, roots=tuple(names[str(root)] for root in self.problem.roots))
        # A title is only a caption, so a long one is cut rather than refused.
        title = checked_name(self.title[: self.limits.name_length], self.limits)
        return Reading(Document(nodes, edges, problem, title), self.notices, format)

    def _note_guesses(self, weights: Sequence[str | None]) -> None:
        missing = [line for line, text in zip(self._lines, weights, strict=True) if not text]
        if missing and len(missing) == len(weights):
            self.notices.append("No weights were found, so every edge weighs 1.")
        elif missing:
            count = len(missing)
            self.notices.append(f"Weight 1 was given to {counted(count, 'edge')} with none{where(missing[0], count)}.")
        if undirected := self._directed_count - len(self._edges):
            self.notices.append(f"Each undirected edge became two opposite edges ({undirected:,} in all).")
        if count := len(self._bad_positions):
            self.notices.append(
                f"The position of {counted(count, 'node')} could not be used{where(self._bad_positions[0], count)}."
            )

    def _note_look_alikes(self, names: Iterable[str]) -> None:
        by_look: dict[str, str] = {}
        for name in names:
            if (other := by_look.setdefault(look_of(name), name)) != name:
                self.notices.append(f"{quoted(other)} and {quoted(name)} look alike, but were kept as two nodes.")
                return

    def _shown_names(self) -> dict[str, str]:
        ids = {name: name for name in self.nodes}
        if not self.labels:
            return ids
        labelled = ids | self.labels
        seen: set[str] = set()
        for label in labelled.values():
            if label in seen or len(label) > self.limits.name_length or not label.isprintable():
                fault = "is used twice" if label in seen else "is too long or not one line of text"
                self.notices.append(f"Nodes are named by their ids, because the label {quoted(label)} {fault}.")
                return ids
            seen.add(label)
        name, label = next(iter(self.labels.items()))
        self.notices.append(
            f"Nodes are named by their labels: the one with id {quoted(name)} is called {quoted(label)}."
        )
        return labelled


def _coordinate(value: object) -> float | None:
    try:
        number = float(str(value))
    except ValueError:
        return None
    return number if abs(number) <= FARTHEST_POSITION else None
