"""A builder for formats whose edges have named attributes, such as GraphML, GML, DOT and node-link JSON."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from operator import ne

from ...document import Document, parse_json
from ...errors import InputError, quoted
from ..cells.numerals import DecimalHint
from ..input_file import InputFile
from ..messages import counted
from ..reading import Reading
from .builder import GraphBuilder, known_state
from .weight_choice import SAMPLE_SIZE, choose_weight

_POSITION_NAMES = (("x", "y"), ("graphics.x", "graphics.y"), ("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"))
_BOOLEANS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


def parse_boolean(value: object) -> bool | None:
    """What a flag such as `directed` says, if anything."""
    return None if value is None else _BOOLEANS.get(str(value).strip().lower())


class AttributedGraphBuilder(GraphBuilder):
    """Nodes and edges may come in any order, so a reader can add each at once and detect an exceeded limit early."""

    def __init__(self, file: InputFile) -> None:
        super().__init__(file)
        self.attributes: list[Mapping[str, str]] = []
        self.defaults: dict[str, str] = {}
        self._listed: dict[str, None] = {}
        self._unstated: list[int] = []

    def declare_node(self, name: str, line: int | None) -> None:
        if name not in self._listed:
            self.nodes.pop(name, None)
        super().declare_node(name, line)
        self._listed[name] = None

    def add_attributed_edge(
        self, source: str, target: str, line: int | None, attributes: Mapping[str, str], *, undirected: bool | None
    ) -> None:
        """If `undirected` is None, `resolve_directions` decides later."""
        if undirected is None and source != target:
            self._unstated.append(len(self.attributes))
        self.add_edge(source, target, line, undirected=bool(undirected))
        self.attributes.append(attributes)

    def resolve_directions(self, is_directed: bool | None, key: str) -> None:
        """For a format whose graphs are undirected unless `key` says otherwise."""
        if is_directed or not self._unstated:
            return
        # If the file states no direction, its author may not have known the default. So the option can override it.
        if is_directed is None and len(self._unstated) == sum(map(ne, self.sources, self.targets)):
            self.direction = "both"
            if self.options.get("direction", "both") != "both":
                return
        else:
            self.undirected.update(self._unstated)
        self.limits.check("edges", len(self.sources) + max(len(self.undirected), len(self._unstated)))
        if is_directed is None:
            self.notes.note(f"The graph has no “{key}”, which in this format means that it is undirected.")

    def place_by_attributes(self, name: str, attributes: Mapping[str, object], line: int | None) -> None:
        """The names of the attributes must be in lower case."""
        for across, down in _POSITION_NAMES:
            if across in attributes and down in attributes:
                self.place(name, attributes[across], attributes[down], line, y_up=down.startswith("lat"))
                return

    def put_listed_nodes_first(self) -> None:
        """Call after the last node and edge."""
        self.nodes = self._listed | self.nodes
        if self._listed and (unlisted := list(self.nodes)[len(self._listed) :]):
            self.notes.note(
                f"Edges name {counted(len(unlisted), 'node')} missing from the list of nodes, "
                f"such as {quoted(unlisted[0])}. Each was added."
            )

    def restore_problem(self, saved: str | None) -> None:
        """Restore the problem that our own writers store, as JSON, in an attribute of the graph."""
        if saved:
            try:
                data = {"graph": {"nodes": list(self.nodes)}, "problem": parse_json(saved, self.limits)}
                self.problem = Document.from_json(data, self.limits).problem
            except InputError as error:
                self.notes.note(f"The problem saved in the file was not used. {error.cause}")

    def choose(self, guesses: Sequence[str] | None = None) -> str | None:
        samples: defaultdict[str, list[str]] = defaultdict(list)
        previous = None
        for attributes in (*self.attributes, self.defaults):
            # One statement can give many edges the same attributes.
            if attributes is not previous:
                for name, value in attributes.items():
                    values = samples[name]
                    if value and len(values) < SAMPLE_SIZE:
                        values.append(value)
            previous = attributes
        return choose_weight(samples, self.notes, kind="attribute", guesses=guesses)

    def column(self, name: str | None) -> list[str | None]:
        if name is None:
            return [None] * len(self.attributes)
        return [attributes.get(name, self.defaults.get(name)) for attributes in self.attributes]

    def finish(
        self, format: str, weights: Sequence[str | None], decimal_hint: DecimalHint = DecimalHint.POINT
    ) -> Reading:
        states = enumerate(self.column("state"))
        self.states = {position: state for position, text in states if text and (state := known_state(text))}
        return super().finish(format, weights, decimal_hint)
