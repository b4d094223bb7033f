"""Converts a graph in any supported form, and its options, to the solver's input."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypedDict

from ..errors import InputError
from ..graph import Graph
from ..graph.array_like import listed, plain_scalar
from ..graph.node_identity import plain_node
from ..problem import Problem
from ..weights import plain_weight
from . import convert
from .adapter import InputOptions, NodeData, is_instance
from .document import DOCUMENT


class Options(TypedDict, total=False):
    """Keyword options. They override the problem that is saved in a document, and None means the default.

    mode: "branching" (the default without roots) or "arborescence" (the default with roots).
    objective: "max" (the default for a branching) or "min" (the default for an arborescence).
    roots: a list of nodes. The answer reaches every node from exactly these. An arborescence without this option
        starts from the best root.
    size: the exact number of edges. Only for a branching without roots.
    reachable: if True, leave out the nodes that the roots cannot reach. It needs roots.
    single_child: if True, exactly one edge leaves the root. It needs exactly one root.
    banned: the positions of edges that the answer must not use. The graph's first edge has position 0.
    required: the positions of edges that the answer must use.
    shift: a number that is added to every weight.
    nodes: a list of nodes to put first in the order of nodes, after those that the graph lists itself. It may add
        nodes that have no edges. For a matrix without labels, it gives the names of the rows.
    weight: the name of the edge attribute ("weight" by default) or table column (guessed by default) with the weights.
    zeros: what a 0 in a matrix means: "edges" (the default) for an edge of weight 0, or "absent" for no edge.
    """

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
    zeros: str | None


@dataclass(frozen=True)
class SolverInput:
    """`graph` has the shift applied. `source` is the caller's NetworkX graph, and `source_edges` its edges.

    `document` is the caller's document or its JSON, which has a title and positions. `node_data` has the
    attributes of the nodes of a graph that is not a document. `doubts` are set if the caller gave a result of `read`.
    """

    graph: Graph
    problem: Problem
    source: Any = None
    source_edges: list[tuple[Any, ...]] | None = None
    document: Any = None
    node_data: NodeData | None = None
    doubts: Sequence[Any] = ()


def read_input(given: Any, options: Options) -> SolverInput:
    if unknown := options.keys() - Options.__annotations__.keys():
        raise TypeError(f"Unexpected keyword argument {min(unknown)!r}.")
    converted = convert(
        given, InputOptions(_nodes("nodes", options.get("nodes")), options.get("weight"), options.get("zeros"))
    )
    problem = _overridden(converted.problem, options)
    banned, required = _listed("banned", options.get("banned")), _listed("required", options.get("required"))
    graph = converted.graph.restricted(banned, required)
    is_document = DOCUMENT.matches(given)
    return SolverInput(
        graph.shifted(problem.shift),
        problem,
        converted.source,
        converted.source_edges,
        getattr(given, "document", given) if is_document else None,
        converted.node_data,
        getattr(given, "doubts", ()) if is_document else (),
    )


def _listed(option: str, values: Any) -> list[Any]:
    return [] if values is None else listed(values, option)


def _nodes(option: str, values: Any) -> list[Hashable]:
    nodes = _listed(option, values)
    if not set(map(type, nodes)) <= {int, str}:
        nodes = list(map(plain_node, nodes))
    try:
        hash(tuple(nodes))
    except TypeError:
        raise InputError(f"Every entry of {option} must be hashable.") from None
    return nodes


def _overridden(problem: Problem, options: Options) -> Problem:
    changes: dict[str, Any] = {name: value for name, value in options.items() if value is not None}
    changes = {name: plain_scalar(value) for name, value in changes.items() if name in Problem.__dataclass_fields__}
    if "roots" in changes:
        changes["roots"] = tuple(dict.fromkeys(_nodes("roots", changes["roots"])))
    if "shift" in changes:
        try:
            changes["shift"] = plain_weight(changes["shift"])
        except InputError as error:
            raise error.at("shift") from None
    if is_instance(changes.get("size"), "numpy", "integer"):
        changes["size"] = int(changes["size"])
    return replace(problem, **changes)
