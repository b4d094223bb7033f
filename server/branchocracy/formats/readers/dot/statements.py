"""The statements of one graph, by recursive descent. Each takes effect as it is read, as in Graphviz."""

from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import pairwise

from ....errors import InputError
from ...builders.attributed import AttributedGraphBuilder
from .edges import LABELS, Edges, updated
from .strings import label_of, name_of, value_of
from .tokens import ID, KEYWORDS, Tokens

_Attributes = dict[str, str]
_Defaults = dict[str, _Attributes]


@dataclass
class _Subgraph:
    """The state that a subgraph keeps when it is reopened. Subgraph names are local to their parent."""

    defaults: _Defaults = field(default_factory=dict)
    nodes: dict[str, None] = field(default_factory=dict)
    children: dict[str, "_Subgraph"] = field(default_factory=dict)


@dataclass
class _Block:
    """One pair of braces, with the defaults in force and the nodes mentioned so far."""

    subgraph: _Subgraph
    defaults: _Defaults
    mentioned: dict[str, None] = field(default_factory=dict)


class Statements:
    def __init__(self, tokens: Tokens, builder: AttributedGraphBuilder, edges: Edges, clashing: set[str]) -> None:
        self._clashing = clashing
        self._tokens = tokens
        self._builder = builder
        self._edges = edges

    def read(self) -> _Attributes:
        """Returns the graph's own attributes, as written."""
        return self._block(_Subgraph(), {"graph": {}, "node": {}, "edge": {}}).defaults["graph"]

    def _block(self, subgraph: _Subgraph, inherited: _Defaults) -> _Block:
        tokens = self._tokens
        own = {kind: updated(inherited[kind], given, tokens.line) for kind, given in subgraph.defaults.items()}
        block = _Block(subgraph, inherited | own)
        tokens.expect("{", "the statements of a subgraph, in braces")
        while tokens.kind != "}":
            if tokens.kind == ";":
                tokens.take()
            else:
                self._statement(block, tokens.line)
        tokens.take()
        subgraph.nodes |= block.mentioned
        return block

    def _statement(self, block: _Block, line: int) -> None:
        tokens = self._tokens
        if (kind := tokens.kind) in block.defaults:
            tokens.take()
            if tokens.kind != "[":
                tokens.refuse(f"attributes in square brackets after “{kind}”")
            given = self._attributes()
            self._set_defaults(block, kind, _for_edges(given) if kind == "edge" else given, line)
        elif kind != ID:
            self._chain(block, self._subgraph(block, "a statement"), line)
        else:
            name = name_of(tokens.take(), self._clashing)
            if tokens.kind == "=":
                self._set_defaults(block, "graph", {name: self._value()}, line)
            else:
                self._chain(block, self._nodes(block, name, line), line)

    def _set_defaults(self, block: _Block, kind: str, given: _Attributes, line: int) -> None:
        block.defaults[kind] = updated(block.defaults[kind], given, line)
        block.subgraph.defaults.setdefault(kind, {}).update(given)

    def _chain(self, block: _Block, first: Collection[str], line: int) -> None:
        tokens, arrow = self._tokens, self._edges.arrow
        groups = [first]
        while tokens.kind in ("->", "--"):
            if tokens.kind != arrow:
                graph = "digraph" if arrow == "->" else "graph"
                raise InputError(f"Edges of a {graph} must be written with {arrow}, not {tokens.kind}.", tokens.line)
            tokens.take()
            if tokens.kind == ID:
                groups.append(self._nodes(block, name_of(tokens.take(), self._clashing), line))
            else:
                groups.append(self._subgraph(block, f"a node or a subgraph after {arrow}"))
        given = self._attributes()
        if len(groups) > 1:
            self._edges.add(pairwise(groups), block.defaults["edge"], _for_edges(given), line)
        elif isinstance(first, list):
            for name in first:
                self._describe_node(name, given, line)

    def _subgraph(self, block: _Block, expected: str) -> Collection[str]:
        tokens, subgraph = self._tokens, _Subgraph()
        if tokens.kind == "subgraph":
            tokens.take()
            if tokens.kind == ID:
                subgraph = block.subgraph.children.setdefault(value_of(tokens.take()), subgraph)
        elif tokens.kind != "{":
            tokens.refuse(expected)
        block.mentioned |= self._block(subgraph, block.defaults).mentioned
        return subgraph.nodes

    def _nodes(self, block: _Block, name: str, line: int) -> list[str]:
        """Parse a list such as `a:port, b`, whose first name has been consumed. Ports are ignored."""
        tokens, names = self._tokens, [name]
        while tokens.kind in (":", ","):
            if tokens.take() == ":":
                tokens.expect(ID, "a port after the colon")
            else:
                names.append(name_of(tokens.expect(ID, "a node after the comma"), self._clashing))
        for name in names:
            block.mentioned[name] = None
            if name not in self._builder.nodes:
                self._builder.add_node(name, line)
                self._describe_node(name, block.defaults["node"], line)
        return names

    def _attributes(self) -> _Attributes:
        tokens, given = self._tokens, {}
        while tokens.kind == "[":
            tokens.take()
            while tokens.kind != "]":
                if tokens.kind in (",", ";"):
                    tokens.take()
                else:
                    name = value_of(self._word("an attribute or “]”"))
                    given[name] = self._value()
            tokens.take()
        return given

    def _value(self) -> str:
        self._tokens.expect("=", "“=” and a value (put a value with a comma or a space in double quotes)")
        return self._word("a value after “=”")

    def _word(self, expected: str) -> str:
        if self._tokens.kind != ID and self._tokens.kind not in KEYWORDS:
            self._tokens.refuse(expected)
        return self._tokens.take()

    def _describe_node(self, name: str, given: _Attributes, line: int) -> None:
        if "label" in given:
            self._builder.labels.pop(name, None)
            self._builder.label(name, label_of(given["label"], name))
        if "pos" in given and (point := value_of(given["pos"])):
            x, y = [*point.rstrip("! ").split(","), ""][:2]
            self._builder.place(name, x, y, line, y_up=True)


def _for_edges(given: _Attributes) -> _Attributes:
    return {name: (label_of if name in LABELS else value_of)(written).strip() for name, written in given.items()}
