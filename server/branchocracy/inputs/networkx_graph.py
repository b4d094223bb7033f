"""A NetworkX DiGraph or MultiDiGraph."""

from operator import is_not
from typing import Any

from ..errors import InputError, type_name
from ..graph import Graph
from ..graph.node_identity import plain_node
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.attributes import with_weights


def convert_networkx_graph(source: Any, options: InputOptions) -> ConvertedInput:
    check_directed(source)
    edges = list(source.edges(keys=True, data=True) if source.is_multigraph() else source.edges(data=True))
    triples = with_weights(edges, options.weight, "the NetworkX graph")
    graph = Graph.from_triples(triples, [*source, *options.nodes])
    if len(graph.names) < len(source) or any(map(is_not, source, graph.names)):
        node = next(node for node in source if plain_node(node) is not node)
        raise InputError(
            f"This NetworkX graph has a node of type {type_name(node)}. NetworkX may have made a new node for each "
            "mention of its value. Build the graph from plain values, such as those of tensor.tolist()."
        )
    return ConvertedInput(graph, source=source, source_edges=edges, node_data=source.nodes)


def check_directed(graph: Any) -> None:
    if not graph.is_directed():
        raise InputError(
            "The NetworkX graph is undirected. Pass graph.to_directed() to use each edge in both directions."
        )


NETWORKX_GRAPH = Adapter(lambda given: is_instance(given, "networkx", "Graph"), convert_networkx_graph, ("weight",))
