"""The public functions. Each takes a graph in any form that `solve` does, and the same keyword options."""

import os
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from inspect import cleandoc
from typing import IO, TYPE_CHECKING, Any, TypeVar, Unpack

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
_Function = TypeVar("_Function", bound=Callable[..., Any])


def _lists_options(function: _Function) -> _Function:
    """Add the description of the shared options to the docstring, so that `help` shows them."""
    function.__doc__ = "\n\n".join(cleandoc(part.__doc__ or "") for part in (function, Options))
    return function


@_lists_options
def solve(edges: Any, *, best: int | None = None, shared_phase: bool = False, **options: Unpack[Options]) -> Answer:
    """Find the optimum branching or arborescence of a graph, and return it as an `Answer`.

    edges: the graph, in one of these forms. It is never changed.
        - (source, target, weight) triples, in a list or any iterable. A pair has weight 1.
        - What `read` or `from_arrays` returned, a `Document`, or a document's JSON as a dict.
        - A directed NetworkX graph, a view of its edges, or a node-link dict.
        - {source: {target: weight}} or {(source, target): weight}.
        - A square matrix, whose cell [i, j] is the edge from i to j: NumPy, SciPy sparse, or a tensor.
        - A pandas, Polars or Arrow table, or a dict of columns, with one edge in each row or with a labelled matrix.
    best: how many solutions `Answer.ranking` lists.
    shared_phase: if True, the steps contract the graph as if it had no roots, and only the expansion uses the roots,
        as in Section 9 of Edmonds' paper. It needs roots.

    A node is any hashable value. A weight is a number or a decimal string. A float means the decimal that it prints
    as, and all arithmetic is exact.

    If the problem has no solution, the answer's `status` is "infeasible" and its `reason` says why. Bad input raises
    `InputError`. Input that could be read in another way gives an `InputWarning`.

    >>> answer = solve([("a", "b", 3), ("b", "c", 1)], mode="arborescence", objective="min", roots=["a"])
    >>> answer.status, answer.total, answer.edges
    ('optimal', 4, [0, 1])
    """
    return Answer(read_input(edges, options), best, shared_phase)


@_lists_options
def margins(
    edges: Any, *, of: Iterable[int] | None = None, pairs: bool = False, **options: Unpack[Options]
) -> list[Margin]:
    """Find how far each edge's weight can change before the answer changes. Returns a list of `Margin`.

    An edge of the answer stays in an optimum until its weight gets worse by more than its margin. Any other edge joins
    an optimum when its weight gets better by its margin. Each margin takes as long as one more solve. The list is empty
    if there is no solution.

    edges: the graph, in any form that `solve` takes.
    of: the positions of the edges to ask about. The default is the edges of the answer.
    pairs: if True, two opposite edges of equal weight count as one undirected edge. Every edge must have an opposite.

    >>> margins([("r", "a", 5), ("r", "b", 7), ("a", "b", 1)], roots=["r"])
    [Margin(edge=0, margin=None, added=[], removed=[]), Margin(edge=2, margin=6, added=[1], removed=[2])]
    """
    return solve(edges, **options).margins(of, pairs=pairs)


@_lists_options
def check(edges: Any, picked: Iterable[int], *, hint: bool = False, **options: Unpack[Options]) -> Verdict:
    """Check whether some edges are a solution, and whether it is optimal. Returns a `Verdict`.

    edges: the graph, in any form that `solve` takes.
    picked: the positions of the edges to check. A position that is listed twice counts once.
    hint: if True, a solution that is not optimal also gets a short exchange of edges that improves it.

    >>> verdict = check([("r", "a", 5), ("r", "b", 7), ("a", "b", 1)], [0, 1], roots=["r"], hint=True)
    >>> verdict.status, verdict.gap, verdict.hint
    ('worse', 6, Exchange(added=[2], removed=[1], gain=6))
    """
    return check_edges(read_input(edges, options), picked, hint)


@_lists_options
def every_root(edges: Any, **options: Unpack[Options]) -> dict[Hashable, Number | None]:
    """Return a dict from each node to the best total of an arborescence that has this node as its root.

    The total is None if the node cannot be the root, for example because it cannot reach every other node.

    edges: the graph, in any form that `solve` takes.

    The objective has the same default as in `solve`: "max", unless `roots` or `mode` ask for an arborescence. Apart
    from that, `roots`, `mode` and `size` are ignored. `reachable` and `single_child` cannot be used.

    >>> every_root([("a", "b", 3), ("b", "a", 1), ("b", "c", 2)], objective="min")
    {'a': 5, 'b': 3, 'c': None}
    """
    solver_input = read_input(edges, options)
    graph, instance = solver_input.graph, _rootless_instance(solver_input, "The search over every root")
    totals = totals_by_root(instance, instance.contract()) if instance else [None] * len(graph.names)
    return {
        name: total if total is None else graph.number(total) for name, total in zip(graph.names, totals, strict=True)
    }


@_lists_options
def every_size(edges: Any, **options: Unpack[Options]) -> list[Number | None]:
    """Return a list of the best totals of a branching with 0, 1, 2, … edges, up to the largest possible size.

    The total is None for a size that is smaller than the number of required edges.

    edges: the graph, in any form that `solve` takes.

    The objective has the same default as in `solve`: "max", unless `roots` or `mode` ask for an arborescence. Apart
    from that, `roots`, `mode` and `size` are ignored. `reachable` and `single_child` cannot be used.

    >>> every_size([("a", "b", 3), ("b", "a", 1), ("b", "c", 2)])
    [0, 3, 5]
    """
    solver_input = read_input(edges, options)
    instance = _rootless_instance(solver_input, "The search over every size")
    totals = totals_by_size(instance, instance.contract()) if instance else []
    return [total if total is None else solver_input.graph.number(total) for total in totals]


def _rootless_instance(solver_input: SolverInput, asked: str) -> Instance | None:
    problem = solver_input.problem
    if problem.reachable or problem.single_child:
        option = "reachable" if problem.reachable else "single_child"
        raise InputError(f"{asked} cannot be used with the option {option}, because that option needs a fixed root.")
    try:
        return prepare(
            solver_input.graph, replace(problem, mode="arborescence", objective=problem.goal, roots=(), size=None)
        )
    except Infeasible:
        return None


@dataclass(frozen=True)
class Greedy:
    """The result of `greedy`.

    objective: "max" or "min".
    total: the sum of the weights of the edges taken.
    edges: the positions of the edges taken, in ascending order.
    complete: False if the algorithm stopped before it had all the edges that the problem needs.
    steps: a dict for each edge that it tried. `kind` is "take" or "refuse", and `edge` is the position. A refusal has a
        `reason`: "entered", "circuit", "root", "second-child" or "no-gain". `rival` is the edge that was in the way.
    """

    objective: str
    total: Number
    edges: list[int]
    complete: bool
    steps: list[dict[str, Any]]

    def to_json(self) -> dict[str, Any]:
        """The result as a dict, as `POST /api/greedy` returns it. The total is a decimal string."""
        return vars(self) | {"total": decimal_text(self.total)}


@_lists_options
def greedy(edges: Any, *, directed: bool = True, ties: str = "earlier", **options: Unpack[Options]) -> Greedy:
    """Run the greedy algorithm, which is often not optimal for a directed graph. Returns a `Greedy`.

    It repeatedly takes the best edge that keeps the result a branching.

    edges: the graph, in any form that `solve` takes.
    directed: if False, ignore the edges' directions. The result is then an optimum forest, as in Kruskal's algorithm.
    ties: which of two edges of equal weight is tried first: "earlier" or "later" in the list.

    >>> edges = [("r", "a", 3), ("a", "b", 3), ("b", "a", 4)]
    >>> greedy(edges).total, solve(edges).total
    (4, 6)
    """
    solver_input = read_input(edges, options)
    graph, problem = solver_input.graph, solver_input.problem
    problem.check_supported()
    if ties not in ("earlier", "later"):
        raise InputError(f"ties must be “earlier” or “later”, not {quoted(ties)}.")
    if problem.single_child and not directed:
        raise InputError("The option single_child cannot be used for a forest, because its edges have no direction.")
    try:
        run = run_greedy(graph, problem, directed, ties == "later")
    except Infeasible as infeasible:
        raise InputError(f"The greedy algorithm cannot start. {infeasible.reason}") from None
    return Greedy(problem.goal, graph.number(graph.total(run.edges)), run.edges, run.complete, run.steps)


@_lists_options
def linear_program(edges: Any, *, forest: bool = False, **options: Unpack[Options]) -> str:
    """Return the problem as a linear program, as the text of a CPLEX LP file. Variable x3 is the edge at position 3.

    There is an inequality for every set of nodes, so more than 12 nodes or 500 edges raise `LimitError`.

    edges: the graph, in any form that `solve` takes.
    forest: if True, ignore the edges' directions: leave out the rule that at most one edge enters each node.
    """
    solver_input = read_input(edges, options)
    solver_input.problem.check_supported()
    return write_linear_program(solver_input.graph, solver_input.problem, forest)


@_lists_options
def verify(edges: Any, answer: Answer | Mapping[str, Any], **options: Unpack[Options]) -> None:
    """Check that an answer's certificate proves it optimal for this graph and these options.

    Returns None if it does, and otherwise raises `ProofError`. The check does not use the solver.

    edges: the graph, in any form that `solve` takes.
    answer: an `Answer`, or a dict like that of `Answer.to_json`, from any source. JSON text keeps the nodes intact only
        if they are strings.
    """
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
    """Read a graph from a file. Pass the result to `solve` or to any other function that takes a graph.

    file: a path, the file's bytes, or an open file.
    name: a file name, whose extension is a hint of the format.
    node_data: a second file, a table with one row for each node. Its cells become the nodes' data.
    node_labels: that table's column of node names. It is guessed if you leave it out.
    color_by: the column of the nodes' data that colours them. It is guessed for `node_data`.

    The format and layout are guessed. These options override the guesses:

    format: the file's format, such as "matrix", "graphml" or "dot".
    encoding: such as "utf-8", "utf-16" or "cp1252".
    source, target: the columns with the edges' ends, by heading or by number from 1. If `file` is not given, `source`
        is the file.
    weight: the column or attribute with the weights, or "none".
    header: whether a table's first row has headings: "yes" or "no".
    skip: the number of rows above the table.
    corner: the cell with a matrix's first number, such as "C3".
    labels: the column with the names of a matrix's rows.
    zeros: what a 0 in a matrix means: "edges" or "absent".
    no_edge: a number, such as -1, that means no edge in a matrix, or "none".
    totals: whether a row or column of totals is "skipped" or "kept" as a node.
    missing: an edge without a weight has the weight "one" or "zero", or is "absent".
    decimal: the decimal mark: "point" or "comma".
    direction: "as-written", "reversed" or "both".
    arrows: whether a drawing's arrowheads are "ignored" or "followed".
    pick: which of the file's graphs, sheets or cases to read, from 1.
    names: whether nodes are named by their "labels" or their "ids".
    ends: whether edges in JSON refer to nodes by "names" or by "positions".
    alike: whether names that differ only in case or Unicode form are kept "apart" or "merged".

    The result has the `document`, its `format`, the `options` that were used, `notices` about the decisions made, and
    `doubts`. A doubt means that the file could be read in another way, and it raises no warning. It is a dict with a
    `message`, a `line`, and the `option` and `value` for the other reading. An unreadable file raises `InputError`.

    >>> solve(read(b"from,to,cost\\nx,y,2.5")).total
    Decimal('2.5')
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
