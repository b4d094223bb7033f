"""Builds a graph while a file is read. Edges are stored in columns, to avoid a Python call per edge."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import compress, count, repeat
from operator import not_

from ... import kernel
from ...document import EDGE_STATES, FARTHEST_POSITION, Document, Edge, Node, checked_name, edges_from_columns
from ...errors import InputError, LimitError, quoted
from ...problem import Problem
from ..cells.headings import kind_of_weights
from ..cells.numerals import DecimalHint, plain_weights, whole_number
from ..input_file import InputFile
from ..messages import counted, where
from ..notes import Notes
from ..reading import Reading, WeightKind
from .direction import directed
from .naming import by_labels, look_alikes, merged_look_alikes

_BATCH = 4000
_MAX_UNMENTIONED_NODES = 1_000_000


def known_state(text: str | None) -> str | None:
    """The edge state that the text names, or None. Other programs use "state" for unrelated values."""
    state = text and text.strip().lower()
    return state if state in EDGE_STATES else None


def in_order_of_mention(sources: list[str], targets: list[str]) -> dict[str, None]:
    if shared := kernel.native and kernel.native.share_names(sources, targets):
        return dict.fromkeys(shared)
    # A set finds names in half the time that a dict takes, so only the new ones of each batch go into the dict.
    seen: set[str] = set()
    names: dict[str, None] = {}
    for start in range(0, len(sources), _BATCH):
        ends = sources[start : start + _BATCH] * 2
        ends[::2], ends[1::2] = sources[start : start + _BATCH], targets[start : start + _BATCH]
        if new := set(ends) - seen:
            seen |= new
            names |= dict.fromkeys(filter(new.__contains__, ends))
    return names


class GraphBuilder:
    """A reader adds nodes and edges, sets what else it knows, and calls `finish`.

    `direction` is the reader's guess, which the option overrides. Edges that the file declares undirected go into
    `undirected`. `is_literal` is set for the editor's own edge list, which raises no doubts.
    """

    def __init__(self, file: InputFile) -> None:
        self.options = file.options
        self.limits = file.limits
        self.notes = Notes(file.options)
        self.title = ""
        self.problem = Problem()
        self.direction = "as-written"
        self.weights_are: WeightKind | None = None
        self.is_literal = False
        self.nodes: dict[str, None] = {}
        self.labels: dict[str, str] = {}
        self.positions: dict[str, tuple[float, float]] = {}
        self.sources: list[str] = []
        self.targets: list[str] = []
        self.lines: list[int | None] = []
        self.undirected: set[int] = set()
        self.states: dict[int, str] = {}
        self.new_names: dict[str, str] = {}
        self._bad_positions: list[int | None] = []

    def add_node(self, name: str, line: int | None) -> None:
        if name in self.nodes:
            return
        try:
            self.nodes[checked_name(name, self.limits)] = None
        except InputError as error:
            raise error.on_line(line) from None
        self.limits.check("nodes", len(self.nodes), line, at_least=True)

    def declare_node(self, name: str, line: int | None) -> None:
        """A node from a list of nodes, where a repeat is a mistake."""
        if name in self.nodes:
            raise InputError(f"The node id {quoted(name)} is listed twice.", line)
        self.add_node(name, line)

    def add_numbered_nodes(self, count: int, line: int, *, first: int = 1, file_size: int) -> None:
        """The nodes that a header declares."""
        self.limits.check("nodes", count, line)
        # Even with no limit on nodes, a few bytes must not be able to fill the memory.
        if count > file_size + _MAX_UNMENTIONED_NODES:
            raise LimitError(
                f"The header says that there are {quoted(count)} nodes, far more than the file describes.", line
            )
        self.nodes.update(dict.fromkeys(map(str, range(first, first + count))))

    def numbered_node(self, text: str, line: int) -> str:
        """The declared node with this number."""
        name = text if text in self.nodes else str(whole_number(text, "a node", line))
        if name not in self.nodes:
            raise InputError(
                f"The node {quoted(name)} is not one of the {len(self.nodes):,} nodes that the file declares.", line
            )
        return name

    def label(self, name: str, label: str | None) -> None:
        """Record a node's label. Labels replace the ids if the resulting names are all different."""
        if label and label.strip() and label != name:
            self.labels[name] = label.strip()

    def place(self, name: str, x: object, y: object, line: int | None, *, y_up: bool = False) -> None:
        if x is None and y is None:
            return
        across, down = _coordinate(x), _coordinate(y)
        if across is None or down is None:
            self._bad_positions.append(line)
        else:
            self.positions[name] = across, 0 - down if y_up else down

    def add_edge(
        self, source: str, target: str, line: int | None, *, undirected: bool = False, state: str | None = None
    ) -> None:
        if source not in self.nodes:
            self.add_node(source, line)
        if target not in self.nodes:
            self.add_node(target, line)
        if undirected and source != target:
            self.undirected.add(len(self.sources))
        if state:
            self.states[len(self.sources)] = state
        self.sources.append(source)
        self.targets.append(target)
        self.lines.append(line)
        if len(self.sources) + len(self.undirected) > self.limits.edges:
            self.limits.check("edges", len(self.sources) + len(self.undirected), line, at_least=True)

    def add_edges(
        self, sources: list[str], targets: list[str], lines: Sequence[int | None], names: dict[str, None] | None = None
    ) -> None:
        """Many directed edges at once. `names` has those of their ends that are new, if the caller knows them."""
        self.limits.check("edges", len(self.sources) + len(sources), at_least=bool(self.sources))
        names = in_order_of_mention(sources, targets) if names is None else names
        if self.nodes:
            self.nodes.update(names)
        else:
            self.nodes = names
        self.limits.check("nodes", len(self.nodes))
        if len(longest := max(names, key=len, default="")) > self.limits.name_length:
            line = lines[(sources if longest in sources else targets).index(longest)]
            self.limits.check("name_length", len(longest), line)
        self.sources += sources
        self.targets += targets
        self.lines += lines

    def finish(
        self, format: str, weights: Sequence[str | None], decimal_hint: DecimalHint = DecimalHint.POINT
    ) -> Reading:
        """`weights` has one entry for each edge added, as the file spells it, or None."""
        plain = plain_weights(self._filled(weights), self.lines, decimal_hint, self.limits, self.notes)
        names = self.new_names = self._new_names()
        edges = edges_from_columns(_renamed(self.sources, names), _renamed(self.targets, names), plain, self.states)
        self._note_details()
        problem = replace(self.problem, roots=tuple(_renamed([*map(str, self.problem.roots)], names)))
        # A title is only a caption, so a long one is cut rather than refused.
        title = checked_name(self.title[: self.limits.name_length], self.limits)
        document = Document(self._named_nodes(names), self._directed(edges, weights), problem, title)
        return Reading.of(document, format, self.notes, self._kind_of_weights())

    def _filled(self, weights: Sequence[str | None]) -> Sequence[str]:
        if all(weights):
            return weights  # type: ignore[return-value]
        missing = list(compress(self.lines, map(not_, weights)))
        if len(missing) == len(weights):
            self.notes.note("No weights were found, so every edge has weight 1.")
            return ["1"] * len(weights)
        taken = self.notes.choose("missing", "one")
        which = f"{counted(len(missing), 'edge')} with no weight{where(missing[0], len(missing))}"
        if taken == "absent":
            self.notes.note(f"Left out {which}.")
        elif taken == "zero" or "missing" in self.options or self.is_literal or 2 * len(missing) > len(weights):
            self.notes.note(f"Weight {int(taken == 'one')} was given to {which}.")
        else:
            self.notes.doubt(f"Weight 1 was given to {which}.", missing[0], "missing", "absent")
        filler = "0" if taken == "zero" else "1"
        return [weight or filler for weight in weights]

    def _new_names(self) -> dict[str, str]:
        names = by_labels(self.nodes, self.labels, self.notes, self.limits)
        if alike := look_alikes(_renamed([*self.nodes], names)):
            is_declared = self.is_literal or bool(names)
            merged = merged_look_alikes(alike, self.notes, self.first_line_of, is_declared=is_declared)
            names = merged | dict(zip(names, _renamed([*names.values()], merged), strict=True))
        return names

    def first_line_of(self, name: str) -> int | None:
        uses = [ends.index(name) for ends in (self.sources, self.targets) if name in ends]
        return self.lines[min(uses)] if uses else None

    def _named_nodes(self, names: Mapping[str, str]) -> list[Node]:
        if not names and not self.positions:
            return list(map(tuple.__new__, repeat(Node), zip(self.nodes, repeat(None), repeat(None))))
        nodes: dict[str, Node] = {}
        for name, shown in zip(self.nodes, _renamed([*self.nodes], names), strict=True):
            nodes.setdefault(shown, Node(shown, *self.positions.get(name, ())))
        return list(nodes.values())

    def _directed(self, edges: list[Edge], weights: Sequence[str | None]) -> list[Edge]:
        undirected = self.undirected
        if self.options.get("missing") == "absent" and any(weights):
            kept = list(compress(count(), weights))
            edges, undirected = [edges[at] for at in kept], {new for new, at in enumerate(kept) if at in undirected}
        return directed(edges, undirected, self.direction, self.notes, self.limits)

    def _note_details(self) -> None:
        if bad := self._bad_positions:
            self.notes.note(f"The position of {counted(len(bad), 'node')} could not be used{where(bad[0], len(bad))}.")

    def _kind_of_weights(self) -> WeightKind | None:
        heading = self.notes.offers["weight"]["value"] if "weight" in self.notes.offers else None
        kind = self.weights_are or kind_of_weights(heading or "")
        if kind == "costs" and self.problem == Problem():
            self.notes.note("The weights look like distances or costs, so you may want the minimum arborescence.")
        return kind


def _renamed(old: list[str], names: Mapping[str, str]) -> list[str]:
    return [names.get(name, name) for name in old] if names else old


def _coordinate(value: object) -> float | None:
    try:
        number = float(str(value))
    except ValueError:
        return None
    return number if abs(number) <= FARTHEST_POSITION else None
