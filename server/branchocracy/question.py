"""Accepts a graph in any of the forms that the public functions take, with the options that go with it."""

import math
import sys
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, replace
from typing import Any, TypedDict

from .document import Document
from .errors import InputError, quoted
from .graph import Graph
from .problem import Problem
from .weights import plain_weight


class Options(TypedDict, total=False):
    """Keyword arguments of the public functions. They override the problem of a document."""

    nodes: Iterable[Hashable] | None
    mode: str | None
    objective: str | None
    roots: Iterable[Hashable] | None
    size: int | None
    reachable: bool | None
    single_child: bool | None
    shift: object
    banned: Iterable[int] | None
    required: Iterable[int] | None
    weight: str | None


@dataclass(frozen=True)
class Question:
    """`graph` has the shift applied. `source` is the caller's NetworkX graph, and `source_edges` its edges."""

    graph: Graph
    problem: Problem
    source: Any = None
    source_edges: list[tuple[Any, ...]] | None = None


def read_question(given: Any, options: Options) -> Question:
    if unknown := options.keys() - Options.__annotations__.keys():
        raise TypeError(f"Unexpected keyword argument {min(unknown)!r}.")
    given = getattr(given, "document", given)
    if isinstance(given, dict):
        given = Document.from_json(given)
    problem = _overridden(given.problem if isinstance(given, Document) else Problem(), options)
    nodes, weight = _nodes("nodes", options.get("nodes")), options.get("weight")
    if weight is not None and not _is_instance(given, "networkx", "Graph"):
        raise InputError("The option weight names an attribute of a NetworkX graph. For a file, pass it to read().")
    source = source_edges = None
    if isinstance(given, Document):
        graph = Graph.from_document(given)
        known = set(graph.names)
        graph = replace(graph, names=graph.names + [node for node in dict.fromkeys(nodes) if node not in known])
    elif _is_instance(given, "networkx", "Graph"):
        source = given
        graph, source_edges = _from_networkx(given, weight, nodes)
    elif _is_instance(given, "numpy", "ndarray"):
        graph = _from_matrix(given, nodes)
    elif isinstance(given, str | bytes) or not isinstance(given, Iterable):
        raise InputError(f"{quoted(given)} is not a graph. Pass (source, target, weight) triples, or read() a file.")
    else:
        graph = Graph.from_triples(given, nodes)
    graph = graph.restricted(_listed("banned", options.get("banned")), _listed("required", options.get("required")))
    return Question(graph.shifted(problem.shift), problem, source, source_edges)


def _listed(option: str, values: Any) -> list[Any]:
    if values is None:
        return []
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise InputError(f"{option} is a list: write {option}=[{values!r}].")
    return list(values)


def _nodes(option: str, values: Any) -> list[Hashable]:
    nodes = _listed(option, values)
    try:
        hash(tuple(nodes))
    except TypeError:
        raise InputError(f"Every entry of {option} must be hashable.") from None
    return nodes


def _overridden(problem: Problem, options: Options) -> Problem:
    changes: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    changes = {name: value for name, value in changes.items() if name in Problem.__dataclass_fields__}
    if "roots" in changes:
        changes["roots"] = tuple(dict.fromkeys(_nodes("roots", changes["roots"])))
    if "shift" in changes:
        try:
            changes["shift"] = plain_weight(changes["shift"])
        except InputError as error:
            raise error.at("shift") from None
    if _is_instance(changes.get("size"), "numpy", "integer"):
        changes["size"] = int(changes["size"])
    return replace(problem, **changes)


def _is_instance(value: object, module: str, name: str) -> bool:
    """A caller who holds such a value has imported its module, so it is never imported here."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def _from_networkx(source: Any, weight: str | None, nodes: list[Hashable]) -> tuple[Graph, list[tuple[Any, ...]]]:
    if not source.is_directed():
        raise InputError("The NetworkX graph is undirected. Pass graph.to_directed() to use each edge both ways.")
    edges = list(source.edges(keys=True, data=True) if source.is_multigraph() else source.edges(data=True))
    if weight is not None and edges and not any(weight in edge[-1] for edge in edges):
        raise InputError(f"No edge of the NetworkX graph has the attribute {quoted(weight)}.")
    triples = [(*edge[:2], edge[-1].get("weight" if weight is None else weight, 1)) for edge in edges]
    return Graph.from_triples(triples, [*source, *nodes]), edges


def _from_matrix(scores: Any, nodes: list[Hashable]) -> Graph:
    if scores.ndim != 2 or scores.shape[0] != scores.shape[1] or scores.dtype.kind not in "iuf":
        raise InputError(f"A score matrix is square and numeric; this one is {scores.shape} of {scores.dtype}.")
    names = nodes or list(range(len(scores)))
    if not len(set(names)) == len(names) == len(scores):
        raise InputError(f"nodes must name each of the matrix's {len(scores)} rows once.")
    if scores.dtype.kind == "f" and scores.dtype.itemsize != 8:
        # By way of text, so that a float32 0.1 stays 0.1.
        scores = scores.astype(str).astype(float)
    triples = [
        (source, target, score)
        for source, row in zip(names, scores.tolist(), strict=True)
        for target, score in zip(names, row, strict=True)
        if source is not target and score is not None and math.isfinite(score)
    ]
    return Graph.from_triples(triples, names)
