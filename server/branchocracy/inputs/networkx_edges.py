"""NetworkX's views of edges: `graph.edges`, `in_edges` and `out_edges`, called with any arguments or none."""

from typing import Any

from ..errors import InputError, quoted
from ..graph import Graph
from .adapter import Asked, Kind, Taken, is_instance
from .common.attributes import warn_of_unused_numbers, weighed
from .networkx_graph import check_directed

_VIEWS = "networkx.classes.reportviews"


def take_edge_view(view: Any, asked: Asked) -> Taken:
    # NetworkX has no public API for a view's direction, or for whether an edge's third value is a key or a weight.
    whole, data = getattr(view, "_viewer", view), getattr(view, "_data", False)
    check_directed(whole._graph)
    if isinstance(data, bool):
        edges = list(whole(getattr(view, "_nbunch", None), data=True))
        has_keys = whole._graph.is_multigraph() and bool(view.keys)
        if data or has_keys or asked.weight is not None:
            triples = weighed(edges, asked.weight, "the NetworkX graph")
        else:
            warn_of_unused_numbers((edge[-1] for edge in edges), "This view gives its edges as bare pairs")
            triples = [(edge[0], edge[1], 1) for edge in edges]
    elif asked.weight in (None, data):
        triples = [(edge[0], edge[1], edge[-1]) for edge in view]
    else:
        raise InputError(f"This view holds only the attribute {quoted(data)}. Pass edges(data=True) to use another.")
    return Taken(Graph.from_triples(triples, asked.nodes))


def _is_edge_view(given: Any) -> bool:
    return is_instance(given, _VIEWS, "OutEdgeView") or is_instance(given, _VIEWS, "OutEdgeDataView")


NETWORKX_EDGES = Kind(_is_edge_view, take_edge_view, ("weight",))
