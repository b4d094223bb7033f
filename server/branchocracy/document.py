"""The document: one JSON shape for files, examples, autosaves, links and requests."""

import json
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from decimal import Decimal, InvalidOperation
from itertools import accumulate, repeat
from operator import attrgetter
from typing import Any, NamedTuple

from . import kernel
from .appearance import Appearance, read_appearance
from .errors import InputError, quoted
from .limits import LOCAL, Limits
from .problem import Problem
from .weights import plain_weight

VERSION = 1
EDGE_STATES = ("banned", "required")
FARTHEST_POSITION = 1e9

_NOTE_KEYS = ("note", "note_for")
_SHORT_WEIGHT = 30
_NOT_STRUCTURE = bytes(byte for byte in range(256) if byte not in b'"[]{},')
_STRING = re.compile(b'"[^"]*"?')
_DEPTH_CHANGE = dict(zip(b"[{]}", (1, 1, -1, -1), strict=True))
_SURROGATE = re.compile("[\ud800-\udfff]")


class Node(NamedTuple):
    id: str
    x: float | None = None
    y: float | None = None


class Edge(NamedTuple):
    source: str
    target: str
    weight: str = "1"
    state: str | None = None


def edges_from_columns(
    sources: list[str], targets: list[str], weights: list[str], states: Mapping[int, str]
) -> list[Edge]:
    """Build edges from parallel lists. `states` maps an edge's position to its state."""
    edges: list[Edge] | None = kernel.native and kernel.native.edges_from_columns(Edge, sources, targets, weights)
    if edges is None:
        # A named tuple's own constructor is a Python function, and takes three times as long.
        edges = list(map(tuple.__new__, repeat(Edge), zip(sources, targets, weights, repeat(None), strict=False)))
    for position, state in states.items():
        edges[position] = edges[position]._replace(state=state)
    return edges


@dataclass
class Document:
    """A graph with its problem and its drawing, as the editor saves it. `solve` takes one.

    nodes: every node once, as a named tuple (id, x, y). The position may be None.
    edges: named tuples (source, target, weight, state). The weight is a decimal string, and the state is None,
        "banned" or "required".
    problem: the options `mode`, `objective`, `roots`, `size`, `reachable`, `single_child` and `shift` of `solve`.
    title, note: texts that the editor shows with the graph.
    note_for: the editor's fingerprint of the graph and problem that the note describes.
    appearance: the edges' bends and label places, and the nodes' colours and data.
    """

    nodes: list[Node] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    problem: Problem = field(default_factory=Problem)
    title: str = ""
    note: str = ""
    note_for: str = ""
    appearance: Appearance = field(default_factory=Appearance)

    @classmethod
    def from_json(cls, data: object, limits: Limits = LOCAL) -> "Document":
        """Check a document's JSON and return the document. Raises `InputError` if it is not valid.

        data: the parsed JSON, as a dict.
        limits: the largest input to accept. By default the graph may have any size.
        """
        top = _object(data, "The document")
        version = top.get("version", VERSION)
        if isinstance(version, bool) or version != VERSION:
            raise InputError(f"The document has version {quoted(version)}; this release reads version {VERSION}.")
        if is_node_link(top):
            raise InputError(
                "This is node-link JSON, not a document. Convert it first, with POST /api/read or branchocracy.read()."
            )
        if "graph" not in top:
            raise InputError("The document has no “graph”.")
        graph = _object(top["graph"], "graph")
        if "edges" not in graph and graph.keys() - {"nodes"}:
            raise InputError("The document's “graph” has no “edges”.")
        listed, edge_list = _list(graph.get("nodes"), "graph.nodes"), _list(graph.get("edges"), "graph.edges")
        limits.check("nodes", len(listed))
        limits.check("edges", len(edge_list))
        nodes = _read_nodes(listed, limits)
        edges = _read_edges(edge_list, nodes, limits)
        problem = _read_problem(top.get("problem"), nodes, limits)
        title = _read_title(top.get("title"), limits)
        note, note_for = (_read_note(top, key, limits) for key in _NOTE_KEYS)
        appearance = read_appearance(top, zip(nodes, listed, strict=False), edge_list, limits)
        return cls(list(nodes.values()), edges, problem, title, note, note_for, appearance)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """A document that release 1.1 pickled has no appearance."""
        vars(self).update({"appearance": Appearance()} | state)

    def for_sharing(self) -> "Document":
        """A copy for a link or an HTML file: of the nodes' data, it has only the column that colours them."""
        return replace(self, appearance=self.appearance.for_sharing())

    def written_length(self) -> int:
        """The total length of the edges' names and weights, with every weight padded to the widest one."""
        weights = {self.problem.shift, *map(attrgetter("weight"), self.edges)}
        whole = max(len(weight.partition(".")[0]) for weight in weights)
        places = max(len(weight.partition(".")[2]) for weight in weights)
        names = sum(sum(map(len, map(attrgetter(end), self.edges))) for end in ("source", "target"))
        return names + len(self.edges) * (whole + places)

    def to_json(self) -> dict[str, Any]:
        """The document as a dict for `json.dump`. `from_json` turns it back."""
        nodes = [{"id": node.id} if node.x is None else node._asdict() for node in self.nodes]
        edges = [
            {"source": source, "target": target, "weight": weight} | ({"state": state} if state else {})
            for source, target, weight, state in self.edges
        ]
        words = {key: text for key in ("title", *_NOTE_KEYS) if (text := getattr(self, key))}
        problem = {"problem": given} if (given := self.problem.to_json()) else {}
        document = {"version": VERSION, **words, "graph": {"nodes": nodes, "edges": edges}, **problem}
        self.appearance.add_to_json(document)
        return document


def is_node_link(top: Mapping[str, Any]) -> bool:
    """Whether this is node-link JSON, which has a "graph" key too. Read as a document, it would give an empty graph."""
    graph = top["graph"] if isinstance(top.get("graph"), dict) else {}
    if edges := graph.get("edges"):
        own = (edge.get("directed") for edge in edges if isinstance(edge, dict)) if isinstance(edges, list) else ()
        return graph.get("directed") is False or any(directed is False for directed in own)
    has_lists = any(isinstance(top.get(key), list) and top[key] for key in ("nodes", "edges", "links"))
    return has_lists or (isinstance(top.get("elements"), dict) and "edges" in top["elements"])


def parse_json(text: str, limits: Limits = LOCAL) -> Any:
    """JSON with exact numbers: whatever has a fraction or an exponent becomes a Decimal."""
    structure = _structure(text, limits)
    # Three bytes of text can become a hundred of memory, so values are counted before any is built.
    opened = structure.count(b"[") + structure.count(b"{")
    limits.check("json_values", opened + structure.count(b","))
    # After this many brackets, more have been closed than opened, so the parser would have failed already.
    brackets = structure.translate(None, b",")[: 2 * opened]
    limits.check("nesting", max(accumulate(map(_DEPTH_CHANGE.__getitem__, brackets)), default=0))
    try:
        return json.loads(text, parse_float=Decimal, parse_constant=Decimal)
    except json.JSONDecodeError as error:
        raise InputError(f"This is not valid JSON at column {error.colno}: {error.msg}.", error.lineno) from None
    except (ValueError, InvalidOperation):
        raise InputError("A number in this JSON has too many digits or too large an exponent.") from None


def checked_name(name: object, limits: Limits = LOCAL) -> str:
    """Validate a node id. An integer is converted to a string."""
    if type(name) is int:
        name = str(name)
    if not isinstance(name, str):
        raise InputError("A node id is missing." if name is None else f"The node id {quoted(name)} is not a string.")
    limits.check("name_length", len(name))
    if _SURROGATE.search(name):
        raise InputError(f"The name {quoted(name)} contains an incomplete Unicode character.")
    return name


def _structure(text: str, limits: Limits) -> bytes:
    """The brackets and commas that are outside strings."""
    unescaped = text.encode(errors="replace").replace(b"\\\\", b"").replace(b'\\"', b"")
    # Removing two adjacent quotes does not change what is inside a string, and saves the regex most of its work.
    punctuation = unescaped.translate(None, _NOT_STRUCTURE).replace(b'""', b"")
    # The pattern takes memory for each match. A value and its key have at most four quotes.
    limits.check("json_values", punctuation.count(b'"') // 4)
    return _STRING.sub(b"", punctuation)


def _object(value: object, place: str) -> Mapping[str, Any]:
    if not isinstance(value, dict):
        raise InputError(f"{place} must be a JSON object.")
    return value


def _list(value: object, place: str) -> list[Any]:
    if value is not None and not isinstance(value, list):
        raise InputError(f"{place} must be a list.")
    return value or []


def _read_title(title: object, limits: Limits) -> str:
    if title is not None and not isinstance(title, str):
        raise InputError("title must be a string.")
    try:
        return checked_name(title or "", limits)
    except InputError as error:
        raise error.at("title") from None


def _read_note(top: Mapping[str, Any], key: str, limits: Limits) -> str:
    """A value that is not a string is ignored, because version 1 lets other programs store their own data here."""
    if not isinstance(text := top.get(key), str):
        return ""
    try:
        limits.check("note_length", len(text))
    except InputError as error:
        raise error.at(key) from None
    return _SURROGATE.sub("\ufffd", text)


def _read_nodes(listed: list[Any], limits: Limits) -> dict[str, Node]:
    nodes: dict[str, Node] = {}
    for position, entry in enumerate(listed):
        try:
            given = entry if isinstance(entry, dict) else {"id": entry}
            name = checked_name(given.get("id"), limits)
            if name in nodes:
                raise InputError(f"The id {quoted(name)} is listed twice.")
            x, y = given.get("x"), given.get("y")
            nodes[name] = Node(name) if x is None and y is None else Node(name, _coordinate(x), _coordinate(y))
        except InputError as error:
            raise error.at(f"graph.nodes[{position}]") from None
    return nodes


def _coordinate(value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float | Decimal):
        raise InputError("A position needs a number for both x and y.")
    number = value if isinstance(value, int) else float(value)
    if abs(number) > FARTHEST_POSITION or math.isnan(number):
        raise InputError(f"The coordinate {quoted(value)} is not within ±{FARTHEST_POSITION:,.0f}.")
    return number


def _read_edges(listed: list[Any], nodes: dict[str, Node], limits: Limits) -> list[Edge]:
    """Each distinct name and weight is checked once, and all its edges share one string."""
    names = {name: name for name in nodes}
    weights: dict[object, str] = {}
    whole = places = 0

    def new_name(given: object) -> str:
        if (name := checked_name(given, limits)) not in nodes:
            nodes[name], names[name] = Node(name), name
            limits.check("nodes", len(nodes), at_least=True)
        return names[name]

    def new_weight(given: object) -> str:
        """Checks `written_length` early, because expanding many weights such as 1e400 is slow."""
        nonlocal whole, places
        weight = plain_weight(given, limits)
        if len(weight) > _SHORT_WEIGHT:
            before, _, after = weight.partition(".")
            whole, places = max(whole, len(before)), max(places, len(after))
            limits.check("written_length", len(listed) * (whole + places), at_least=True)
        return weight

    edges: list[Edge] = []
    try:
        for entry in listed:
            try:
                source, target = entry["source"], entry["target"]
            except (KeyError, TypeError):
                raise InputError("An edge must be an object with a “source” and a “target”.") from None
            given, state = entry.get("weight", "1"), entry.get("state")
            if state is not None and state not in EDGE_STATES:
                raise InputError(f"The state {quoted(state)} is unknown; use banned or required.")
            if type(given) not in (str, int):
                weight = new_weight(given)
            elif not (weight := weights.get(given, "")):
                weight = weights[given] = new_weight(given)
            source = (type(source) is str and names.get(source)) or new_name(source)
            target = (type(target) is str and names.get(target)) or new_name(target)
            edges.append(Edge(source, target, weight, state))
    except InputError as error:
        raise error.at(f"graph.edges[{len(edges)}]") from None
    return edges


def _read_problem(data: object, nodes: Mapping[str, Node], limits: Limits) -> Problem:
    given = {} if data is None else _object(data, "problem")
    options = {name: value for name, value in given.items() if value is not None}
    known = [option.name for option in fields(Problem)]
    try:
        for name in options:
            if name not in known:
                raise InputError(f"The option {quoted(name)} is unknown; the options are {', '.join(known)}.")
        roots = tuple(dict.fromkeys(checked_name(root, limits) for root in _list(options.get("roots"), "roots")))
        for root in roots:
            if root not in nodes:
                raise InputError(f"The root {quoted(root)} is not a node of the graph.")
        options.update(roots=roots, shift=plain_weight(options.get("shift", 0), limits))
        return Problem(**options)
    except InputError as error:
        raise error.at("problem") from None
