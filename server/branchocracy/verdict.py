"""What `check` returns: how good the set of edges is that the caller picked."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .errors import InputError, quoted
from .graph import Number
from .graph.array_like import is_array, listed
from .inputs.solver_input import SolverInput
from .solver.exchange import improving_exchange
from .solver.faults import find_violations
from .solver.instance import prepare
from .solver.optimum import find_optimum
from .weights import decimal_text


class Fault(NamedTuple):
    """A rule that the edges break, with the nodes and edges that show it."""

    kind: str
    message: str
    nodes: list[Hashable]
    edges: list[int]


class Exchange(NamedTuple):
    """Edges to add and to remove. The result is a solution that is better by `gain`."""

    added: list[int]
    removed: list[int]
    gain: Number


@dataclass(frozen=True)
class Verdict:
    """`status` is "invalid" (see `faults`), "optimal" or "worse" (by `gap`). `total` is that of the edges checked."""

    status: str
    total: Number
    faults: list[Fault] = field(default_factory=list)
    gap: Number | None = None
    hint: Exchange | None = None

    def to_json(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "total": decimal_text(self.total),
            "faults": [fault._asdict() for fault in self.faults],
            "gap": decimal_text(self.gap),
            "hint": self.hint._asdict() | {"gain": decimal_text(self.hint.gain)} if self.hint else None,
        }


def check_edges(solver_input: SolverInput, edges: Iterable[int], hint: bool) -> Verdict:
    graph, problem = solver_input.graph, solver_input.problem
    problem.check_supported()
    if isinstance(edges, str | bytes) or not (isinstance(edges, Iterable) or is_array(edges)):
        raise InputError(f"The edges to check are a list of positions, not {quoted(edges)}.")
    picked = sorted(set(graph.checked_edges(listed(edges, "picked"), "to check")))
    total = graph.number(graph.total(picked))
    if violations := find_violations(graph, problem, picked):
        faults = [
            Fault(violation.kind, violation.message, graph.names_of(violation.nodes), list(violation.edges))
            for violation in violations
        ]
        return Verdict("invalid", total, faults)

    instance = prepare(graph, problem)
    gap = problem.sign * (graph.total(find_optimum(instance).expansion.edges) - graph.total(picked))
    change = improving_exchange(instance, picked) if gap and hint else None
    exchange = Exchange(change.added, change.removed, graph.number(-change.loss)) if change else None
    return Verdict("worse" if gap else "optimal", total, [], graph.number(gap), exchange)
