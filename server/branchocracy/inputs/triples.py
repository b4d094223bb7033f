"""Any iterable of (source, target, weight). A pair has weight 1, and an attribute dict may replace the weight."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..errors import InputError, warn
from ..graph import Graph
from ..graph.numbering import as_triple
from .adapter import UNSUPPORTED_OPTION_MESSAGES, Adapter, ConvertedInput, InputOptions
from .common.attributes import with_weights
from .common.table import named_ends


def convert_triples(given: Iterable[Any], options: InputOptions) -> ConvertedInput:
    edges = given if isinstance(given, list | tuple) else list(given)
    _check_field_names(getattr(edges[0], "_fields", ()) if edges else ())
    if options.weight is None:
        # There may be millions of plain triples, so try those first instead of scanning for attributes.
        try:
            graph = Graph.from_triples(edges, options.nodes)
        except InputError:
            if not any(map(_has_attributes, edges)):
                raise
        else:
            _warn_of_keys(graph)
            return ConvertedInput(graph)
    if not any(map(_has_attributes, edges)):
        raise InputError(UNSUPPORTED_OPTION_MESSAGES["weight"])
    keyless = ((*edge[:2], edge[-1]) if _has_attributes(edge) else edge for edge in edges)
    triples = [as_triple(position, edge) for position, edge in enumerate(keyless)]
    return ConvertedInput(Graph.from_triples(with_weights(triples, options.weight), options.nodes))


def _check_field_names(fields: Sequence[str]) -> None:
    """Named tuples are read by position, like any tuple, so their names must not say something else."""
    ends = named_ends(fields) if isinstance(fields, tuple) and len(fields) in (2, 3) else None
    if ends and ends != (0, 1):
        message = (
            f"These named tuples have the fields {', '.join(fields)}, but a tuple is always read in the order "
            "(source, target, weight). Pass plain tuples in that order, or pass the whole table."
        )
        if 2 in ends:
            raise InputError(message)
        warn(message)


def _has_attributes(edge: object) -> bool:
    """A multigraph's edges have a key before the attributes."""
    return isinstance(edge, Sequence) and len(edge) in (3, 4) and isinstance(edge[-1], Mapping)


def _warn_of_keys(graph: Graph) -> None:
    """Warn if this looks like `list(multigraph.edges)`, whose third values are keys and not weights."""
    seen: Counter[tuple[int, int]] = Counter()
    for tail, head, weight in zip(graph.tails, graph.heads, graph.weights, strict=True):
        if weight != seen[tail, head]:
            return
        seen[tail, head] += 1
    if not graph.places and len(seen) < len(graph.weights):
        warn(
            "Parallel edges have the weights 0, 1, 2, …, so these numbers may be a multigraph's keys, not weights. "
            "If they are keys, pass the graph itself, or its edges(data=True)."
        )


TRIPLES = Adapter(
    lambda given: isinstance(given, Iterable) and not isinstance(given, str | bytes), convert_triples, ("weight",)
)
