"""GEXF 1.1 to 1.3, as Gephi and NetworkX write it. Time and hierarchy are flattened."""

from ...errors import InputError, quoted
from ..builders.attributed import AttributedGraphBuilder
from ..cells.xml_stream import parse_graph_xml, required, root_tag
from ..format import Format, hinted_by
from ..input_file import InputFile
from ..reading import Reading

# Gephi 0.8 wrote "mixed" as the default, and then a type on every edge.
_IS_UNDIRECTED = {"directed": False, "undirected": True, "mutual": True, "mixed": None, "": None}


def read_gexf(file: InputFile) -> Reading:
    builder = AttributedGraphBuilder(file)
    handler = _ElementHandler(builder)
    parse_graph_xml(file.text, "GEXF", handler, file.limits)
    if not handler.graph_lines:
        raise InputError("This GEXF file has no <graph>.")
    builder.notes.pick("graph", [""] * len(handler.graph_lines), handler.graph_lines)
    builder.put_listed_nodes_first()
    builder.resolve_directions(None, "defaultedgetype")
    if handler.has_hierarchy:
        builder.notes.note(
            "Nodes inside other nodes were read as ordinary nodes. No edge was added between a node and the nodes "
            "inside it."
        )
    if handler.is_dynamic:
        builder.notes.note("The graph changes over time. All of its nodes and edges were read, from all times.")
    # The format's own default, which Gephi leaves out.
    if any("weight" in edge for edge in builder.attributes):
        builder.defaults.setdefault("weight", "1")
    choice = builder.choose()
    if choice in handler.changing:
        line = handler.changing[choice]
        builder.notes.doubt(
            f"An edge's {quoted(choice)} changes over time (line {line}). Its first value was taken.", line
        )
    return builder.finish("gexf", builder.column(choice))


class _ElementHandler:
    def __init__(self, builder: AttributedGraphBuilder) -> None:
        self.graph_lines: list[int] = []
        self.has_hierarchy = self.is_dynamic = False
        self.changing: dict[str | None, int] = {}
        self._builder = builder
        self._is_wanted = True
        self._is_undirected: bool | None = None
        self._titles: dict[tuple[str, str], str] = {}
        self._declared_class = self._declared_title = ""
        self._nodes: list[tuple[str, int, dict[str, str]]] = []
        self._node_defaults: dict[str, str] = {}
        self._edge: dict[str, str] | None = None
        self._edge_values: dict[str, str] = {}

    def start(self, tag: str, given: dict[str, str], line: int) -> None:
        if tag == "graph":
            self._begin_graph(given, line)
        elif not self._is_wanted:
            return
        elif tag == "edge":
            self._begin_edge(given, line)
        elif tag == "attvalue":
            self._take_value(given, line)
        elif tag == "node":
            self._begin_node(given, line)
        elif tag == "position" and self._nodes:
            self._builder.place(self._nodes[-1][0], given.get("x"), given.get("y"), line, y_up=True)
        elif tag == "attributes":
            self._declared_class = given.get("class", "node")
        elif tag == "attribute":
            key = required(given, "id", tag, line)
            title = given.get("title", key)
            self._declared_title = "weight" if title.lower() == "weight" else title
            self._titles[self._declared_class, key] = self._declared_title
        elif tag == "parent":
            self.has_hierarchy = True

    def end(self, tag: str, text: str) -> None:
        if not self._is_wanted:
            return
        if tag == "edge" and self._edge is not None:
            self._edge |= self._edge_values
            self._edge = None
        elif tag == "node" and self._nodes:
            name, line, values = self._nodes.pop()
            if name not in self._builder.positions:
                self._builder.place_by_attributes(name, {key.lower(): text for key, text in values.items()}, line)
            self._builder.keep_as_data(name, values, self._node_defaults)
        elif tag == "default" and text.strip():
            defaults = self._builder.defaults if self._declared_class == "edge" else self._node_defaults
            defaults[self._declared_title] = text.strip()
        elif tag == "title":
            self._builder.title = text.strip()

    def _begin_graph(self, given: dict[str, str], line: int) -> None:
        self._is_wanted = self._builder.notes.is_wanted(len(self.graph_lines))
        self.graph_lines.append(line)
        self._builder.limits.check("nodes", len(self.graph_lines), line, at_least=True)
        if self._is_wanted:
            self._is_undirected = _is_undirected(given.get("defaultedgetype", ""), line)
            self.is_dynamic = given.get("mode") == "dynamic"
            self._builder.title = given.get("name") or self._builder.title

    def _begin_node(self, given: dict[str, str], line: int) -> None:
        name = required(given, "id", "node", line)
        self._builder.declare_node(name, line)
        self._builder.label(name, given.get("label"))
        self.has_hierarchy |= bool(self._nodes) or "pid" in given
        self._nodes.append((name, line, {"label": given["label"]} if given.get("label", name) != name else {}))

    def _begin_edge(self, given: dict[str, str], line: int) -> None:
        source, target = required(given, "source", "edge", line), required(given, "target", "edge", line)
        own = _is_undirected(given["type"], line) if "type" in given else None
        self._edge = {name: given[name].strip() for name in ("weight", "label") if name in given}
        self._edge_values = {}
        undirected = self._is_undirected if own is None else own
        self._builder.add_attributed_edge(source, target, line, self._edge, undirected=undirected)

    def _take_value(self, given: dict[str, str], line: int) -> None:
        # GEXF 1.0 had "id" for "for".
        key, value = given.get("for", given.get("id", "")), given.get("value", "").strip()
        if self._edge is not None:
            title = self._titles.get(("edge", key), key)
            if self._edge_values.setdefault(title, value) != value:
                self.changing.setdefault(title, line)
        elif self._nodes:
            self._nodes[-1][2].setdefault(self._titles.get(("node", key), key), value)


def _is_undirected(kind: str, line: int) -> bool | None:
    if (spelling := kind.strip().lower()) not in _IS_UNDIRECTED:
        raise InputError(f"The type of an edge must be directed, undirected or mutual, not {quoted(kind)}.", line)
    return _IS_UNDIRECTED[spelling]


GEXF = Format(
    "gexf",
    "GEXF",
    read_gexf,
    aliases=("gephi",),
    signature=lambda file: root_tag(file.text) == "gexf",
    heuristic=hinted_by(r"<gexf\b", ("gexf",)),
)
