"""GraphML, including nested graphs and the labels and positions that yEd and Gephi write."""

from typing import NamedTuple

from ...errors import InputError
from ..builders.attributed import AttributedGraphBuilder, parse_boolean
from ..cells.xml_stream import parse_graph_xml, required, root_tag
from ..format import Format, hinted_by
from ..input_file import InputFile
from ..reading import Reading

# Graph Online and some other programs write these on the element itself, and not as <data>.
_OWN_ATTRIBUTES = {
    "node": {"mainText": "label", "label": "label", "positionX": "x", "positionY": "y"},
    "edge": {"weight": "weight"},
}
_OLD_ENDS = {"vertex1", "vertex2"}


class _Element(NamedTuple):
    """A graph, node, edge or key, with its data by attribute name. Children inherit `is_directed` from their graph."""

    tag: str
    line: int
    given: dict[str, str]
    data: dict[str, str]
    is_directed: bool | None


def read_graphml(file: InputFile) -> Reading:
    builder = AttributedGraphBuilder(file)
    handler = _ElementHandler(builder)
    parse_graph_xml(file.text, "GraphML", handler, file.limits)
    if not (graphs := handler.graphs):
        raise InputError("This GraphML file has no <graph>.")
    names = [graph.data.get("name") or graph.given.get("id", "") for graph in graphs]
    graph = graphs[builder.notes.pick("graph", names, [graph.line for graph in graphs])]
    builder.put_listed_nodes_first()
    if handler.has_unstated_direction:
        builder.notes.note("The file does not say whether edges are directed; they were read as directed.")
    builder.title = graph.data.get("title") or graph.data.get("name", "")
    builder.restore_problem(graph.data.get("problem"))
    return builder.finish("graphml", builder.column(builder.choose()))


class _ElementHandler:
    def __init__(self, builder: AttributedGraphBuilder) -> None:
        self.graphs: list[_Element] = []
        self.has_unstated_direction = False
        self._builder = builder
        self._is_wanted = True
        self._names: dict[str, str] = {}
        self._node_defaults: dict[str, str] = {}
        self._open: list[_Element] = []
        self._data_keys: list[str] = []

    def start(self, tag: str, given: dict[str, str], line: int) -> None:
        if tag == "data":
            self._data_keys.append(given.get("key", ""))
        elif tag in ("edge", "node", "graph", "key"):
            self._begin(_Element(tag, line, given, {}, self._direction(given)))
        elif tag == "hyperedge" and self._is_wanted:
            raise InputError("A hyperedge joins more than two nodes, so it cannot be part of a branching.", line)
        elif tag == "Geometry" and self._open:
            self._open[-1].data.update({axis: given[axis] for axis in "xy" if axis in given})

    def end(self, tag: str, text: str) -> None:
        if tag == "data":
            key = self._data_keys.pop()
            self._keep(self._names.get(key, key), text)
        elif tag in ("edge", "node", "graph", "key"):
            self._complete(self._open.pop())
        elif tag in ("default", "NodeLabel", "EdgeLabel"):
            self._keep(tag if tag == "default" else "label", text)

    def _keep(self, name: str, text: str) -> None:
        if self._open and (value := text if name == "title" else text.strip()):
            self._open[-1].data[name] = value

    def _direction(self, given: dict[str, str]) -> bool | None:
        if default := given.get("edgedefault"):
            return default.strip().lower() != "undirected"
        if (stated := parse_boolean(given.get("directed", given.get("isDirect")))) is not None:
            return stated
        return self._open[-1].is_directed if self._open else None

    def _begin(self, element: _Element) -> None:
        tag, line, given, data, is_directed = element
        data |= {name: given[key].strip() for key, name in _OWN_ATTRIBUTES.get(tag, {}).items() if key in given}
        if tag == "graph" and not self._open:
            self._is_wanted = self._builder.notes.is_wanted(len(self.graphs))
            self.graphs.append(element)
            self._builder.limits.check("nodes", len(self.graphs), line, at_least=True)
        elif tag == "node" and self._is_wanted:
            self._builder.declare_node(required(given, "id", tag, line), line)
        elif tag == "edge" and self._is_wanted:
            given = (
                {"source": given["vertex1"], "target": given["vertex2"]} | given if given.keys() >= _OLD_ENDS else given
            )
            source, target = required(given, "source", tag, line), required(given, "target", tag, line)
            self._builder.add_attributed_edge(source, target, line, data, undirected=is_directed is False)
            self.has_unstated_direction |= is_directed is None
        self._open.append(element)

    def _complete(self, element: _Element) -> None:
        if element.tag == "key":
            key = required(element.given, "id", "key", element.line)
            self._names[key] = name = element.given.get("attr.name", key)
            if "default" in element.data and element.given.get("for", "all") in ("edge", "all"):
                self._builder.defaults[name] = element.data["default"]
            if "default" in element.data and element.given.get("for", "all") in ("node", "all"):
                self._node_defaults[name] = element.data["default"]
        elif element.tag == "node" and self._is_wanted:
            name, data = element.given["id"], {key.lower(): value for key, value in element.data.items()}
            self._builder.label(name, data.get("label") or data.get("name"))
            self._builder.place_by_attributes(name, data, element.line)
            self._builder.keep_as_data(name, element.data, self._node_defaults)


GRAPHML = Format(
    "graphml",
    "GraphML",
    read_graphml,
    aliases=("xml",),
    signature=lambda file: root_tag(file.text) == "graphml",
    heuristic=hinted_by(r"<graphml\b", ("graphml",)),
)
