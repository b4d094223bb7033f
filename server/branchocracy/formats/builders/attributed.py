"""A builder for formats whose edges have named attributes, such as GraphML, GML, DOT and node-link JSON."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from decimal import Decimal
from operator import ne

from ...appearance import data_length
from ...document import Document, parse_json
from ...errors import InputError, quoted
from ..cells.numerals import DecimalHint
from ..input_file import InputFile
from ..messages import counted
from ..reading import Reading
from .builder import GraphBuilder, known_state
from .weight_choice import choose_weight

_POSITION_NAMES = (("x", "y"), ("graphics.x", "graphics.y"), ("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"))
# These place or identify a node, and are not shown as its data. The last five are from a D3 simulation.
_NOT_DATA = {"id", "x", "y", "z", "pos", "index", "vx", "vy", "fx", "fy"}
_NAME_KEYS = ("label", "name", "shared_name", "key", "value")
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
        self._node_data: dict[str, dict[str, str]] = {}
        self._data_length = 0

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
            self.notes.note(
                f"The graph has no “{key}” setting. In this format, that means that the graph is undirected."
            )

    def place_by_attributes(self, name: str, attributes: Mapping[str, object], line: int | None) -> None:
        """The names of the attributes must be in lower case."""
        for across, down in _POSITION_NAMES:
            if across in attributes and down in attributes:
                self.place(name, attributes[across], attributes[down], line, y_up=down.startswith("lat"))
                return

    def keep_as_data(self, name: str, attributes: Mapping[str, object], defaults: Mapping[str, str] = {}) -> None:
        """Keep a node's attributes as its row of data. Lists and nested objects are left out."""
        # Defaults are copied to every node, so a small file could fill the memory.
        if self._data_length > 2 * self.limits.data_length:
            return
        row = self._node_data[name] = {
            _text(key): text
            for key, value in {**defaults, **attributes}.items()
            if str(key).lower() not in _NOT_DATA and not str(key).startswith("graphics.")
            if isinstance(value, str | int | float | Decimal) and (text := _text(value).strip())
        }
        self._data_length += data_length({name: row})

    def put_listed_nodes_first(self) -> None:
        """Call after the last node and edge."""
        self.nodes = self._listed | self.nodes
        if self._listed and (unlisted := list(self.nodes)[len(self._listed) :]):
            self.notes.note(
                f"The edges use {counted(len(unlisted), 'node')} missing from the list of nodes, such as "
                f"{quoted(unlisted[0])}. Each missing node was added."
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
                    if value:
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
        reading = super().finish(format, weights, decimal_hint)
        reading.document.appearance.data = self._data_by_name()
        return reading

    def _data_by_name(self) -> dict[str, dict[str, str]]:
        data: dict[str, dict[str, str]] = {}
        for node, row in self._node_data.items():
            name = self.new_names.get(node, node)
            if kept := {key: text for key, text in row.items() if text != name or key.lower() not in _NAME_KEYS}:
                data.setdefault(name, kept)
        if data_length(data) > self.limits.data_length or self._data_length > 2 * self.limits.data_length:
            self.notes.note(f"The nodes' attributes were left out. {self.limits.refusal('data_length')}")
            return {}
        return data


def _text(value: object) -> str:
    # JSON may hold half of a Unicode character, which cannot be written out again.
    return str(value).lower() if isinstance(value, bool) else str(value).encode(errors="replace").decode()
