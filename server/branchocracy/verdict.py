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
    """A rule that the edges given to `check` break.

    kind: "entered-twice", "into-root", "circuit", "unreached", "out-of-reach", "several-roots", "size", "children",
        "banned" or "required".
    message: the same as a sentence.
    nodes: the nodes that show the fault.
    edges: the positions of the edges that show the fault.
    """

    kind: str
    message: str
    nodes: list[Hashable]
    edges: list[int]


class Exchange(NamedTuple):
    """A change that improves a solution.

    added, removed: the positions of the edges to add and to remove.
    gain: how much better the total becomes.
    """

    added: list[int]
    removed: list[int]
    gain: Number


@dataclass(frozen=True)
class Verdict:
    """What `check` returns.

    status: "optimal", "worse" (a solution, but not the best) or "invalid" (not a solution).
    total: the sum of the weights of the edges that were checked.
    faults: a `Fault` for each rule that the edges break. Empty unless they are invalid.
    gap: how much worse the total is than the optimum. None if the edges are invalid.
    hint: an `Exchange` that improves a worse solution, if a hint was asked for. Otherwise None.
    """

    status: str
    total: Number
    faults: list[Fault] = field(default_factory=list)
    gap: Number | None = None
    hint: Exchange | None = None

    def to_json(self) -> dict[str, Any]:
        """The verdict as a dict, as `POST /api/check` returns it. Totals are decimal strings."""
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
        raise InputError(f"The edges to check must be a list of positions, not {quoted(edges)}.")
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
