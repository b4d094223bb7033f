"""The margins and the tie that an offline page carries, since it has no server to ask."""

from typing import Any

from ..answer import Answer
from ..errors import InputError
from ..graph import Graph
from ..solver.margins import twins_of

# In edge visits, about two seconds' work for each. One solve of a large graph costs more a visit than many of a small.
CHEAP_MARGINS = 2_000_000
CHEAP_TIE = 500_000


def sureness(
    graph: Graph, answer: Answer, margins: bool | None = None, most_work: int = CHEAP_MARGINS
) -> dict[str, Any]:
    """`tied` and `margins` for the page's boot, each if cheap. `margins` asks for both at any cost, or for none."""
    visits = len(graph.tails) + len(graph.names)
    if answer.reason or margins is False or (not margins and visits > CHEAP_TIE):
        return {}
    pairs = _is_symmetric(graph)
    found: dict[str, Any] = {"tied": answer.tie(pairs=pairs) is not None}
    if margins or len(answer.edges) * visits <= min(most_work, CHEAP_MARGINS):
        found["margins"] = [margin.to_json() for margin in answer.margins(pairs=pairs)]
    return found


def _is_symmetric(graph: Graph) -> bool:
    try:
        return bool(twins_of(graph))
    except InputError:
        return False
