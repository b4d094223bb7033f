"""A draft for formats whose edges carry named attributes: GraphML, GML, DOT and node-link JSON."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from ...document import Document, parse_json
from ...errors import InputError, quoted
from ..source import Source
from ..wording import counted
from .draft import Draft, known_state
from .weight_choice import SAMPLE_SIZE, choose_weight

_POSITION_NAMES = (("x", "y"), ("graphics.x", "graphics.y"), ("longitude", "latitude"), ("lon", "lat"), ("lng", "lat"))


class AttributedDraft(Draft):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.attributes: list[Mapping[str, str]] = []
        self.defaults: dict[str, str] = {}

    def add_attributed_edge(
        self, source: str, target: str, line: int | None, attributes: Mapping[str, str], *, undirected: bool
    ) -> None:
        state = known_state(attributes.get("state", self.defaults.get("state")))
        self.add_edge(source, target, line, undirected=undirected, state=state)
        self.attributes.append(attributes)

    def place_by_attributes(self, name: str, attributes: Mapping[str, object], line: int | None) -> None:
        """The names of the attributes must be in lower case."""
        for across, down in _POSITION_NAMES:
            if across in attributes and down in attributes:
                self.place(name, attributes[across], attributes[down], line, y_up=down.startswith("lat"))
                return

    def note_unlisted_nodes(self, listed_count: int) -> None:
        """Call after the edges, with the number of nodes there were before them."""
        if listed_count and (unlisted := list(self.nodes)[listed_count:]):
            self.notes.note(
                f"Edges name {counted(len(unlisted), 'node')} missing from the list of nodes, "
                f"such as {quoted(unlisted[0])}. Each was added."
            )

    def restore_problem(self, saved: str | None) -> None:
        """Take back the problem that our own writers keep, as JSON, in an attribute of the graph."""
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
