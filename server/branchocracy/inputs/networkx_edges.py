"""NetworkX's views of edges: `graph.edges`, `in_edges` and `out_edges`, called with any arguments or none."""

from typing import Any

from ..errors import InputError, quoted
from ..graph import Graph
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.attributes import warn_of_unused_numbers, with_weights
from .networkx_graph import check_directed

_VIEWS = "networkx.classes.reportviews"


def convert_edge_view(view: Any, options: InputOptions) -> ConvertedInput:
    # NetworkX has no public API for a view's direction, or for whether an edge's third value is a key or a weight.
    whole, data = getattr(view, "_viewer", view), getattr(view, "_data", False)
    check_directed(whole._graph)
    if isinstance(data, bool):
        edges = list(whole(getattr(view, "_nbunch", None), data=True))
        has_keys = whole._graph.is_multigraph() and bool(view.keys)
        if data or has_keys or options.weight is not None:
            triples = with_weights(edges, options.weight, "the NetworkX graph")
        else:
            warn_of_unused_numbers((edge[-1] for edge in edges), "This view gives its edges without their attributes")
            triples = [(edge[0], edge[1], 1) for edge in edges]
    elif options.weight in (None, data):
        triples = [(edge[0], edge[1], edge[-1]) for edge in view]
    else:
        raise InputError(
            f"This view holds only the attribute {quoted(data)}. Pass edges(data=True) to use another attribute."
        )
    return ConvertedInput(Graph.from_triples(triples, options.nodes))


def _is_edge_view(given: Any) -> bool:
    return is_instance(given, _VIEWS, "OutEdgeView") or is_instance(given, _VIEWS, "OutEdgeDataView")


NETWORKX_EDGES = Adapter(_is_edge_view, convert_edge_view, ("weight",))
