"""The public functions. Each takes a graph in any form that `solve` does, and the same keyword options."""

import os
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import IO, TYPE_CHECKING, Any, Unpack

from .answer import Answer, Margin
from .errors import InputError, quoted
from .graph import Number
from .inputs.solver_input import Options, SolverInput, read_input
from .solver.checker import check_answer
from .solver.greedy import run_greedy
from .solver.infeasible import Infeasible
from .solver.instance import Instance, prepare
from .solver.polyhedron import write_linear_program
from .solver.roots import totals_by_root
from .solver.sizes import totals_by_size
from .verdict import Verdict, check_edges
from .weights import decimal_text

if TYPE_CHECKING:
    from .formats import Reading

File = str | os.PathLike[str] | bytes | IO[Any]


def solve(edges: Any, *, best: int | None = None, shared_phase: bool = False, **options: Unpack[Options]) -> Answer:
    """The optimum branching or arborescence of a graph.

    `edges` is a list of (source, target, weight), a document, what `read` returned, a directed NetworkX graph or its
    edges, a NumPy or SciPy matrix from row to column, a pandas table or matrix, a dict of dicts, a dict keyed by
    pairs, or a node-link dict. `best=K` fills `ranking`. With `shared_phase` the steps contract as if no root were
    prescribed, as in Section 9 of the paper.

    >>> answer = solve([("a", "b", 3), ("b", "c", 1)], mode="arborescence", objective="min", roots=["a"])
    >>> answer.status, answer.total, answer.edges
    ('optimal', 4, [0, 1])
    """
    return Answer(read_input(edges, options), best, shared_phase)


def margins(
    edges: Any, *, of: Iterable[int] | None = None, pairs: bool = False, **options: Unpack[Options]
) -> list[Margin]:
    """The margin of each edge of the answer, or of each edge whose position is in `of`.

    An edge of the answer stays in an optimum until its weight has worsened by its margin. Any other edge enters an
    optimum once its weight has improved by its margin. With `pairs`, two opposite edges of equal weight count as one
    undirected edge.

    >>> margins([("r", "a", 5), ("r", "b", 7), ("a", "b", 1)], roots=["r"])
    [Margin(edge=0, margin=None, added=[], removed=[]), Margin(edge=2, margin=6, added=[1], removed=[2])]
    """
    return solve(edges, **options).margins(of, pairs=pairs)


def check(edges: Any, picked: Iterable[int], *, hint: bool = False, **options: Unpack[Options]) -> Verdict:
    """Check the edges at the positions `picked`. They are invalid (with reasons), optimal, or worse (with the gap).

    With `hint`, a solution that is not optimal gets a short exchange of edges that improves it.

    >>> verdict = check([("r", "a", 5), ("r", "b", 7), ("a", "b", 1)], [0, 1], roots=["r"], hint=True)
    >>> verdict.status, verdict.gap, verdict.hint
    ('worse', 6, Exchange(added=[2], removed=[1], gain=6))
    """
    return check_edges(read_input(edges, options), picked, hint)


def every_root(edges: Any, **options: Unpack[Options]) -> dict[Hashable, Number | None]:
    """Each node's best total as the root of a spanning arborescence, or None if it cannot reach every node."""
    solver_input = read_input(edges, options)
    graph, instance = solver_input.graph, _rootless_instance(solver_input, "Every root")
    totals = totals_by_root(instance, instance.contract()) if instance else [None] * len(graph.names)
    return {
        name: total if total is None else graph.number(total) for name, total in zip(graph.names, totals, strict=True)
    }


def every_size(edges: Any, **options: Unpack[Options]) -> list[Number | None]:
    """The best total of a branching with 0, 1, 2, … edges, up to the largest possible."""
    solver_input = read_input(edges, options)
    instance = _rootless_instance(solver_input, "Every size")
    totals = totals_by_size(instance, instance.contract()) if instance else []
    return [total if total is None else solver_input.graph.number(total) for total in totals]


def _rootless_instance(solver_input: SolverInput, asked: str) -> Instance | None:
    problem = solver_input.problem
    if problem.reachable or problem.single_child:
        option = "reachable" if problem.reachable else "single_child"
        raise InputError(f"{asked} does not go with the option {option}, which is tied to the prescribed root.")
    try:
        return prepare(
            solver_input.graph, replace(problem, mode="arborescence", objective=problem.goal, roots=(), size=None)
        )
    except Infeasible:
        return None


@dataclass(frozen=True)
class Greedy:
    """The result of `greedy`. `complete` is false if it could not reach the number of edges that the problem needs."""

    objective: str
    total: Number
    edges: list[int]
    complete: bool
    steps: list[dict[str, Any]]

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {"total": decimal_text(self.total)}


def greedy(edges: Any, *, directed: bool = True, ties: str = "earlier", **options: Unpack[Options]) -> Greedy:
    """Repeatedly take the best edge that keeps the result a branching. `ties` is "earlier" or "later".

    With `directed=False` the result is an optimum forest.
    """
    solver_input = read_input(edges, options)
    graph, problem = solver_input.graph, solver_input.problem
    problem.check_supported()
    if ties not in ("earlier", "later"):
        raise InputError(f"ties is earlier or later, not {quoted(ties)}.")
    if problem.single_child and not directed:
        raise InputError("A forest has no direction, so it does not go with the option single_child.")
    try:
        run = run_greedy(graph, problem, directed, ties == "later")
    except Infeasible as infeasible:
        raise InputError(f"Greedy cannot start. {infeasible.reason}") from None
    return Greedy(problem.goal, graph.number(graph.total(run.edges)), run.edges, run.complete, run.steps)


def linear_program(edges: Any, *, forest: bool = False, **options: Unpack[Options]) -> str:
    """The problem as a CPLEX LP file, for at most 12 nodes. `forest` leaves out (L2)."""
    solver_input = read_input(edges, options)
    solver_input.problem.check_supported()
    return write_linear_program(solver_input.graph, solver_input.problem, forest)


def verify(edges: Any, answer: Answer | Mapping[str, Any], **options: Unpack[Options]) -> None:
    """Raises ProofError unless the answer's certificate proves it optimal for this graph and these options."""
    solver_input = read_input(edges, options)
    solver_input.problem.check_supported()
    if isinstance(answer, Answer):
        claims = {field: getattr(answer, field) for field in ("status", "mode", "objective", "edges", "roots")}
        answer = claims | {"total": decimal_text(answer.total), "certificate": answer.certificate}
    check_answer(solver_input.graph, solver_input.problem, answer)


def read(
    file: File | None = None,
    /,
    *,
    name: str | None = None,
    source: File | int | None = None,
    node_data: File | None = None,
    node_labels: str | int | None = None,
    color_by: str | None = None,
    **options: Any,
) -> "Reading":
    """Read a graph from a path, bytes or an open file. The result has `document`, `notices` and `doubts`.

    The options are those of `formats.OPTIONS`. `source` is the column of sources, or, on its own, the file.
    `node_data` is a table with a row for each node, `node_labels` its column of names, and `color_by` the column that
    colours the nodes. Both columns are guessed when left out.
    """
    from .formats import read_bytes
    from .formats.loading import load
    from .formats.node_data import add_node_data, color_by_column

    if file is None and source is not None and not isinstance(source, int):
        file, source = source, None
    if file is None:
        raise TypeError("read() needs a path, bytes or an open file.")
    data, own_name, encoding = load(file)
    options |= {"source": source, "encoding": encoding or options.get("encoding")}
    reading = read_bytes(data, name=name or own_name, **options)
    if node_data is not None:
        data, own_name, encoding = load(node_data)
        try:
            add_node_data(reading, data, name=own_name, encoding=encoding, labels=node_labels)
        except InputError as error:
            raise error.at(own_name or "Node data") from None
    if color_by is not None:
        color_by_column(reading, color_by)
    return reading
