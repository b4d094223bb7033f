"""The interface of an adapter, which converts one type of Python object to a graph."""

import sys
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..graph import Graph
from ..problem import Problem

# The error message for each option, used when an adapter does not support it.
UNSUPPORTED_OPTION_MESSAGES = {
    "weight": "The option weight names an edge attribute or a column, but this graph has neither. "
    "If the graph comes from a file, pass weight to read().",
    "zeros": "The option zeros is for a matrix only. If the graph comes from a file, pass zeros to read().",
}

# Each node's attributes, by node.
NodeData = Mapping[Hashable, Mapping[Any, Any]]


class InputOptions(NamedTuple):
    """The options that affect how an object is read."""

    nodes: list[Hashable]
    weight: str | None = None
    zeros: str | None = None


@dataclass(frozen=True)
class ConvertedInput:
    """`problem` is the one stored in the object.

    `source` is the caller's NetworkX graph, and `source_edges` its edges.
    """

    graph: Graph
    problem: Problem = field(default_factory=Problem)
    source: Any = None
    source_edges: list[tuple[Any, ...]] | None = None
    node_data: NodeData | None = None


class Adapter(NamedTuple):
    """`options` lists the options that the adapter supports besides `nodes`."""

    matches: Callable[[Any], bool]
    convert: Callable[[Any, InputOptions], ConvertedInput]
    options: tuple[str, ...] = ()


def is_instance(value: object, module: str, name: str) -> bool:
    """isinstance() without importing `module`. If the value has that type, the caller has imported it already."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))
