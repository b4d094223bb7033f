"""A NetworkX DiGraph or MultiDiGraph."""

from typing import Any

from ..errors import InputError, quoted
from ..graph import Graph
from .kind import Asked, Kind, Taken, is_instance


def take_networkx_graph(source: Any, asked: Asked) -> Taken:
    weight = asked.weight
    if not source.is_directed():
        raise InputError("The NetworkX graph is undirected. Pass graph.to_directed() to use each edge both ways.")
    edges = list(source.edges(keys=True, data=True) if source.is_multigraph() else source.edges(data=True))
    if weight is not None and edges and not any(weight in edge[-1] for edge in edges):
        raise InputError(f"No edge of the NetworkX graph has the attribute {quoted(weight)}.")
    triples = [(*edge[:2], edge[-1].get("weight" if weight is None else weight, 1)) for edge in edges]
    return Taken(Graph.from_triples(triples, [*source, *asked.nodes]), source, edges)


NETWORKX_GRAPH = Kind(lambda given: is_instance(given, "networkx", "Graph"), take_networkx_graph, ("weight",))
