"""GraphML, including nested graphs and the labels and positions that yEd and Gephi write."""

from dataclasses import dataclass, field
from typing import Any
from xml.parsers import expat

from ...errors import InputError, quoted
from ..cells.decoding import line_at
from ..drafts.attributed import AttributedDraft
from ..format import Format, hinted_by, starts_with
from ..reading import Reading
from ..source import Source
from ..wording import counted


@dataclass(slots=True)
class _Element:
    """A graph, node, edge or key, with its data by attribute name."""

    tag: str
    line: int
    given: dict[str, str]
    data: dict[str, str] = field(default_factory=dict)
    undirected: bool = False

    def required(self, name: str) -> str:
        if name not in self.given:
            raise InputError(f"This <{self.tag}> has no {name}.", self.line)
        return self.given[name]


def read_graphml(file: Source) -> Reading:
    text = file.text
    draft = AttributedDraft(file)
    collector = _Collector(draft)
    collector.parse(text)
    if not collector.graphs:
        raise InputError("This GraphML file has no <graph>.")
    listed_count = len(draft.nodes)
    for edge in collector.edges:
        ends = edge.required("source"), edge.required("target")
        draft.add_attributed_edge(*ends, edge.line, edge.data, undirected=edge.undirected)
    draft.note_unlisted_nodes(listed_count)
    graph = collector.graphs[0]
    if len(collector.graphs) > 1:
        draft.notes.note(f"The file's {counted(len(collector.graphs), 'graph')} were read as one.")
    if "edgedefault" not in graph.given and any("directed" not in edge.given for edge in collector.edges):
        draft.notes.note("The file does not say whether edges are directed; they were read as directed.")
    draft.title = graph.data.get("title") or graph.data.get("name", "")
    draft.restore_problem(graph.data.get("problem"))
    return draft.finish("graphml", draft.column(draft.choose()))


class _Collector:
    """Takes the parser's events, so that no tree is built and every element knows its line."""

    def __init__(self, draft: AttributedDraft) -> None:
        self.draft = draft
        self.graphs: list[_Element] = []
        self.edges: list[_Element] = []
        self._names: dict[str, str] = {}
        self._open: list[_Element] = []
        self._tags: list[tuple[str, str, list[str]]] = []
        self._skipped_lines = 0
        self._expat: Any = None

    def parse(self, text: str) -> None:
        from defusedxml import DefusedXmlException
        from defusedxml.ElementTree import DefusedXMLParser, ParseError

        # A default for an attribute is copied into every element, which multiplies text as entities do.
        if "<!ATTLIST" in text:
            raise InputError("XML attribute declarations are not read.", line_at(text, text.index("<!ATTLIST")))
        content = text.lstrip()
        self._skipped_lines = line_at(text, len(text) - len(content)) - 1
        parser = DefusedXMLParser(target=self)
        self._expat = parser.parser
        try:
            parser.feed(content)
            parser.close()
        except DefusedXmlException:
            raise InputError("This XML declares entities, which are never expanded.", self._line()) from None
        except (ParseError, expat.ExpatError) as error:
            cause = str(error).partition(":")[0]
            raise InputError(f"This is not well-formed XML: {cause}.", self._line()) from None

    def start(self, qualified_tag: str, given: dict[str, str]) -> None:
        tag = qualified_tag.rpartition("}")[2]
        if not self._tags and tag != "graphml":
            raise InputError(f"This XML is not GraphML: it starts with {quoted(f'<{tag}>')}.", self._line())
        self._tags.append((tag, given.get("key", ""), []))
        if len(self._tags) > self.draft.limits.nesting:
            self.draft.limits.check("nesting", len(self._tags), self._line())
        if tag in ("graph", "node", "edge", "key"):
            self._begin(_Element(tag, self._line(), given))
        elif tag == "hyperedge":
            raise InputError(
                "A hyperedge joins more than two nodes, so it cannot be part of a branching.", self._line()
            )
        elif tag == "Geometry" and self._open:
            self._open[-1].data |= {axis: given[axis] for axis in "xy" if axis in given}

    def data(self, text: str) -> None:
        self._tags[-1][2].append(text)

    def end(self, _qualified_tag: str) -> None:
        tag, key, pieces = self._tags.pop()
        if not self._open:
            return
        owner = self._open[-1]
        if tag == owner.tag:
            self._complete(self._open.pop())
        elif tag in ("data", "default", "NodeLabel", "EdgeLabel"):
            name = self._names.get(key, key) if tag == "data" else "label" if tag.endswith("Label") else tag
            text = "".join(pieces)
            if text.strip() or name == "title":
                owner.data[name] = text if name == "title" else text.strip()

    def close(self) -> None:
        """The parser requires this of its target."""

    def _line(self) -> int:
        return int(self._expat.CurrentLineNumber) + self._skipped_lines

    def _begin(self, element: _Element) -> None:
        if element.tag == "node":
            self.draft.declare_node(element.required("id"), element.line)
        elif element.tag == "graph":
            inherited = bool(self._open) and self._open[-1].undirected
            stated = element.given.get("edgedefault")
            element.undirected = stated.strip().lower() == "undirected" if stated else inherited
            if not self._open:
                self.graphs.append(element)
                self.draft.limits.check("nodes", len(self.graphs), element.line)
        elif element.tag == "edge":
            self.edges.append(element)
            self.draft.limits.check("edges", len(self.edges), element.line)
            # Some programs write the weight as an attribute of the element itself.
            element.data |= {name: value.strip() for name, value in element.given.items() if name == "weight"}
        if element.tag != "graph" and self._open:
            stated = element.given.get("directed")
            element.undirected = stated.strip().lower() in ("false", "0") if stated else self._open[-1].undirected
        self._open.append(element)

    def _complete(self, element: _Element) -> None:
        if element.tag == "key":
            key = element.required("id")
            self._names[key] = name = element.given.get("attr.name", key)
            if "default" in element.data and element.given.get("for", "all") in ("edge", "all"):
                self.draft.defaults[name] = element.data["default"]
        elif element.tag == "node":
            name, data = element.given["id"], {key.lower(): value for key, value in element.data.items()}
            self.draft.label(name, data.get("label") or data.get("name"))
            self.draft.place_by_attributes(name, data, element.line)


GRAPHML = Format(
    "graphml",
    "GraphML",
    read_graphml,
    aliases=("xml",),
    mark=starts_with(r"\s*+<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?graphml|gexf|html|svg)"),
    signs=hinted_by(r"<graphml\b", ("graphml",)),
)
