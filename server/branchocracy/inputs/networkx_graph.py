"""A NetworkX DiGraph or MultiDiGraph."""

from typing import Any

from ..errors import InputError
from ..graph import Graph
from .adapter import Asked, Kind, Taken, is_instance
from .common.attributes import weighed


def take_networkx_graph(source: Any, asked: Asked) -> Taken:
    check_directed(source)
    edges = list(source.edges(keys=True, data=True) if source.is_multigraph() else source.edges(data=True))
    triples = weighed(edges, asked.weight, "the NetworkX graph")
    return Taken(Graph.from_triples(triples, [*source, *asked.nodes]), source=source, source_edges=edges)


def check_directed(graph: Any) -> None:
    if not graph.is_directed():
        raise InputError("The NetworkX graph is undirected. Pass graph.to_directed() to use each edge both ways.")


NETWORKX_GRAPH = Kind(lambda given: is_instance(given, "networkx", "Graph"), take_networkx_graph, ("weight",))
