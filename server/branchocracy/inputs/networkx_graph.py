"""A NetworkX DiGraph or MultiDiGraph."""

from typing import Any

from ..errors import InputError
from ..graph import Graph
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.attributes import with_weights


def convert_networkx_graph(source: Any, options: InputOptions) -> ConvertedInput:
    check_directed(source)
    edges = list(source.edges(keys=True, data=True) if source.is_multigraph() else source.edges(data=True))
    triples = with_weights(edges, options.weight, "the NetworkX graph")
    return ConvertedInput(Graph.from_triples(triples, [*source, *options.nodes]), source=source, source_edges=edges)


def check_directed(graph: Any) -> None:
    if not graph.is_directed():
        raise InputError("The NetworkX graph is undirected. Pass graph.to_directed() to use each edge both ways.")


NETWORKX_GRAPH = Adapter(lambda given: is_instance(given, "networkx", "Graph"), convert_networkx_graph, ("weight",))
