"""The document: one JSON shape for files, examples, autosaves, links and requests."""

import json
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from decimal import Decimal, InvalidOperation
from itertools import accumulate
from typing import Any, NamedTuple

from .errors import InputError, quoted
from .limits import LOCAL, Limits
from .problem import Problem
from .weights import plain_weight

VERSION = 1
EDGE_STATES = ("banned", "required")
FARTHEST_POSITION = 1e9

_ESCAPE = re.compile(r"\\.", re.DOTALL)
_NOT_BRACKET = re.compile(r"[^][{}]+")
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


@dataclass
class Document:
    """`nodes` lists every node once, and every weight is a plain decimal string."""

    nodes: list[Node] = field(default_factory=list)
    edges: list[Edge] = field(default_factory=list)
    problem: Problem = field(default_factory=Problem)
    title: str = ""

    @classmethod
    def from_json(cls, data: object, limits: Limits = LOCAL) -> "Document":
        top = _object(data, "The document")
        version = top.get("version", VERSION)
        if isinstance(version, bool) or version != VERSION:
            raise InputError(f"The document has version {quoted(version)}; this release reads version {VERSION}.")
        if "graph" not in top:
            raise InputError("The document has no “graph”.")
        graph = _object(top["graph"], "graph")
        if "edges" not in graph and graph.keys() - {"nodes"}:
            raise InputError("graph has no “edges”.")
        listed, edge_list = _list(graph.get("nodes"), "graph.nodes"), _list(graph.get("edges"), "graph.edges")
        limits.check("nodes", len(listed))
        limits.check("edges", len(edge_list))
        nodes = _read_nodes(listed, limits)
        edges = _read_edges(edge_list, nodes, limits)
        limits.check("nodes", len(nodes))
        problem = _read_problem(top.get("problem"), nodes, limits)
        return cls(list(nodes.values()), edges, problem, _read_title(top.get("title"), limits))

    def to_json(self) -> dict[str, Any]:
        nodes = [{"id": node.id} if node.x is None else node._asdict() for node in self.nodes]
        edges = [
            {"source": source, "target": target, "weight": weight} | ({"state": state} if state else {})
            for source, target, weight, state in self.edges
        ]
        title = {"title": self.title} if self.title else {}
        problem = {"problem": given} if (given := self.problem.to_json()) else {}
        return {"version": VERSION, **title, "graph": {"nodes": nodes, "edges": edges}, **problem}


def parse_json(text: str, limits: Limits = LOCAL) -> Any:
    """JSON with exact numbers: whatever has a fraction or an exponent becomes a Decimal."""
    limits.check("nesting", _nesting_depth(text))
    try:
        return json.loads(text, parse_float=Decimal, parse_constant=Decimal)
    except json.JSONDecodeError as error:
        raise InputError(f"This is not valid JSON at column {error.colno}: {error.msg}.", error.lineno) from None
    except (ValueError, InvalidOperation):
        raise InputError("A number in this JSON has too many digits or too large an exponent.") from None


def checked_name(name: object, limits: Limits = LOCAL) -> str:
    """A node id. Whole numbers are taken as their digits."""
    if type(name) is int:
        name = str(name)
    if not isinstance(name, str):
        raise InputError("A node id is missing." if name is None else f"The node id {quoted(name)} is not a string.")
    limits.check("name_length", len(name))
    if _SURROGATE.search(name):
        raise InputError(f"The name {quoted(name)} holds half of a Unicode character.")
    return name


def _nesting_depth(text: str) -> int:
    outside_strings = "".join(_ESCAPE.sub("", text).split('"')[::2])
    brackets = _NOT_BRACKET.sub("", outside_strings)
    return max(accumulate(map({"[": 1, "{": 1, "]": -1, "}": -1}.__getitem__, brackets)), default=0)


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
    def end(name: object) -> str:
        if type(name) is not str or name not in nodes:
            name = checked_name(name, limits)
            nodes.setdefault(name, Node(name))
        return nodes[name].id

    edges: list[Edge] = []
    try:
        for entry in listed:
            if not isinstance(entry, dict) or "source" not in entry or "target" not in entry:
                raise InputError("An edge is an object with a “source” and a “target”.")
            state = entry.get("state")
            if state is not None and state not in EDGE_STATES:
                raise InputError(f"The state {quoted(state)} is unknown; use banned or required.")
            weight = plain_weight(entry.get("weight", "1"), limits)
            edges.append(Edge(end(entry["source"]), end(entry["target"]), weight, state))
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
