"""Graphviz DOT: subgraphs, chains and defaults, as Graphviz itself understands them."""

from collections.abc import Mapping
from itertools import pairwise, product

from ....errors import InputError
from ...cells.decoding import without_entities
from ...cells.numerals import is_number
from ...drafts.attributed import AttributedDraft
from ...format import Format, hinted_by, starts_with
from ...reading import Reading
from ...source import Source
from ...wording import counted
from .syntax import Graph, Statement, Subgraph, parse_dot

# Each edge gets a copy of the defaults. Graphviz defines about 60 attributes for edges.
_MOST_ATTRIBUTES = 100
_LABELS = ("label", "xlabel")

_Defaults = dict[str, dict[str, str]]
_Updates = dict[int, tuple[Mapping[str, str], Mapping[str, str]]]


def read_dot(file: Source) -> Reading:
    text = file.text
    file.limits.check("slow_parser_bytes", len(text.encode(errors="replace")))
    graph = parse_dot(text, file.limits)
    draft = AttributedDraft(file)
    walk = _Walk(graph, draft)
    defaults: _Defaults = {"graph": {}, "node": {}, "edge": {}}
    walk.visit(graph.statements, defaults)
    if graph.next_graph_line:
        draft.notes.note(f"Only the first graph was read; another starts on line {graph.next_graph_line}.")
    if walk.merged_count:
        draft.notes.note(f"The graph is strict, so {counted(walk.merged_count, 'repeated edge')} merged.")
    if graph.directed and any(edge.get("dir", "forward") != "forward" for edge in draft.attributes):
        draft.notes.note("Edges go the way they are written; “dir”, which only moves arrowheads, was not used.")
    draft.title = without_entities(defaults["graph"].get("label", ""))
    draft.restore_problem(defaults["graph"].get("problem"))
    choice = draft.choose(guesses=("weight", *_LABELS, "cost", "len"))
    weights = draft.column(choice)
    if choice == "weight":
        labelled = [weight or label for weight, label in zip(weights, draft.column("label"), strict=True)]
        if labelled != weights:
            draft.notes.note("Where an edge has no weight, its numeric label serves.")
        weights = labelled
    return draft.finish("dot", weights)


class _Walk:
    def __init__(self, graph: Graph, draft: AttributedDraft) -> None:
        self.merged_count = 0
        self._recalled_count = 0
        self._graph = graph
        self._draft = draft
        self._named_subgraphs: dict[str, dict[str, None]] = {}
        self._strict_edges: dict[tuple[str, ...], int] = {}

    def visit(self, statements: list[Statement], defaults: _Defaults) -> dict[str, None]:
        """Adds what the statements describe, and returns the nodes that they mention, in order."""
        mentioned: dict[str, None] = {}
        for statement in statements:
            if statement.kind != "chain":
                defaults[statement.kind] = _updated(defaults[statement.kind], statement)
                continue
            groups = [self._nodes_of(operand, defaults, statement.line) for operand in statement.operands]
            for group in groups:
                mentioned.update(dict.fromkeys(group))
            if len(groups) > 1:
                self._add_edges(groups, defaults["edge"], statement)
            elif not isinstance(statement.operands[0], Subgraph):
                for name in groups[0]:
                    self._describe_node(name, statement.attributes, statement.line)
        return mentioned

    def _nodes_of(self, operand: list[str] | Subgraph, defaults: _Defaults, line: int) -> list[str]:
        if isinstance(operand, Subgraph):
            nodes = self.visit(operand.statements, dict(defaults))
            if operand.name is not None:
                self._named_subgraphs.setdefault(operand.name, {}).update(nodes)
                # Naming a subgraph again brings back all of its nodes for a few bytes.
                self._recalled_count += len(self._named_subgraphs[operand.name]) - len(nodes)
                self._draft.limits.check("edges", self._recalled_count, line)
                nodes = self._named_subgraphs[operand.name]
            return list(nodes)
        for name in operand:
            if name not in self._draft.nodes:
                self._draft.add_node(name, line)
                self._describe_node(name, defaults["node"], line)
        return operand

    def _describe_node(self, name: str, attributes: dict[str, str], line: int) -> None:
        if "label" in attributes:
            self._draft.labels.pop(name, None)
            label = without_entities(attributes["label"])
            self._draft.label(name, label if label == name else label.replace("\\N", name))
        if attributes.get("pos"):
            x, y = [*attributes["pos"].rstrip("! ").split(","), ""][:2]
            self._draft.place(name, x, y, line, y_up=True)

    def _add_edges(self, groups: list[list[str]], defaults: dict[str, str], statement: Statement) -> None:
        attributes = _without_worded_labels(_updated(defaults, statement))
        updates: _Updates = {}
        for sources, targets in pairwise(groups):
            total = len(self._draft.attributes) + self.merged_count + len(sources) * len(targets)
            self._draft.limits.check("edges", total, statement.line)
            for ends in product(sources, targets):
                if not (self._graph.strict and self._merge(ends, statement, updates)):
                    self._draft.add_attributed_edge(
                        *ends, statement.line, attributes, undirected=not self._graph.directed
                    )

    def _merge(self, ends: tuple[str, str], statement: Statement, updates: _Updates) -> bool:
        """In a strict graph, a repeated edge only updates the first."""
        edges = self._draft.attributes
        position = self._strict_edges.setdefault(ends if self._graph.directed else tuple(sorted(ends)), len(edges))
        if position == len(edges):
            return False
        # Edges that shared their attributes go on sharing them. The entry keeps the old ones, and so their id, alive.
        old = edges[position]
        if id(old) not in updates:
            updates[id(old)] = old, _without_worded_labels(_updated(old, statement))
        edges[position] = updates[id(old)][1]
        self.merged_count += 1
        return True


def _updated(attributes: Mapping[str, str], statement: Statement) -> dict[str, str]:
    updated = {**attributes, **statement.attributes}
    if len(updated) > _MOST_ATTRIBUTES:
        raise InputError(f"More than {_MOST_ATTRIBUTES} attributes are set at once.", statement.line)
    return updated


def _without_worded_labels(attributes: dict[str, str]) -> dict[str, str]:
    return {name: value.strip() for name, value in attributes.items() if name not in _LABELS or is_number(value)}


_GAP = r"(?:\s++|(?://|#)[^\n]*+|/\*(?s:.*?)\*/)*+"
_NAME = r'(?:"(?:[^"\\]|\\.)*+"|[^\s{"]++)?'
DOT = Format(
    "dot",
    "Graphviz DOT",
    read_dot,
    aliases=("gv", "graphviz"),
    mark=starts_with(rf"{_GAP}(?:strict\s++)?(?:di)?graph\b{_GAP}{_NAME}{_GAP}\{{"),
    signs=hinted_by(r"(?:strict )?digraph\b[^\n{,;]*+\{", ("dot", "gv")),
)
