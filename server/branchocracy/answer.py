"""What `solve` returns."""

import os
from collections.abc import Hashable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice
from numbers import Integral
from pathlib import Path
from typing import Any, NamedTuple

from .errors import InputError, quoted
from .graph import Number
from .graph.array_like import listed, plain_scalar
from .inputs.solver_input import SolverInput
from .limits import LOCAL, Limits
from .page.atomic_write import save
from .solver.certificate import Certificate, build_certificate
from .solver.checker import ProofError, check_answer
from .solver.clusters import find_clusters
from .solver.infeasible import Infeasible
from .solver.instance import prepare
from .solver.margins import Alternatives
from .solver.optimum import Optimum, find_optimum
from .solver.ranking import ranked, ranking_work
from .solver.steps import Step, build_steps
from .weights import decimal_text


class Ranked(NamedTuple):
    """One solution in `Answer.ranking`.

    total: the sum of its weights.
    edges: the positions of its edges.
    """

    total: Number
    edges: list[int]


class Margin(NamedTuple):
    """How much worse the best solution is that makes the opposite choice about one edge.

    edge: the edge's position. If the answer uses it, the other solution does not, and the other way round.
    margin: the difference between the totals. It is 0 for a tie, and None if there is no such solution.
    added, removed: the positions of the edges that turn the answer into that solution.
    """

    edge: int
    margin: Number | None
    added: list[int]
    removed: list[int]

    def to_json(self) -> dict[str, Any]:
        """The same fields as a dict. The margin is a decimal string."""
        return self._asdict() | {"margin": decimal_text(self.margin)}


def _field(docstring: str) -> Any:
    """Gives `help` a docstring for an attribute that `__init__` sets. The instance's own value hides this one."""
    placeholder = cached_property(lambda _: None)
    placeholder.__doc__ = docstring
    return placeholder


class Answer:
    """What `solve` returns: the optimum, or the reason why there is none. Do not create one yourself.

    Read `status` first. If it is "optimal", the result is in `total` and `triples`. If it is "infeasible", `reason`
    says why. Steps, certificate and ranking are computed only when you first read them.

    An edge's position is its index in the graph that was given. The order of nodes starts with those that the graph or
    the option `nodes` lists, and continues in the order in which the edges first mention them.
    """

    status: str = _field('Either "optimal", or "infeasible" if the problem has no solution.')
    mode: str = _field('The problem that was solved: "branching" or "arborescence".')
    objective: str = _field('Whether the total was made as large ("max") or as small ("min") as possible.')
    edges: list[int] = _field("The positions of the answer's edges, in ascending order. Empty if there is no solution.")
    total: Number | None = _field(
        "The exact sum of the answer's weights, with the shift. None if there is no solution.\n\n"
        "It is an int if the shift and all weights of the graph are whole numbers, and otherwise a Decimal."
    )
    reason: str | None = _field("A sentence that says why there is no solution. None if there is a solution.")
    witness: list[Hashable] = _field("The nodes that show why there is no solution. Empty if there is a solution.")

    def __init__(
        self, question: SolverInput, best: int | None = None, shared_phase: bool = False, limits: Limits = LOCAL
    ) -> None:
        # The parameter keeps the name `question` because it is public.
        graph, problem = question.graph, question.problem
        problem.check_supported()
        best = plain_scalar(best)
        if best is not None and (isinstance(best, bool) or not isinstance(best, Integral) or best < 1):
            raise InputError(f"best must be a whole number, 1 or more, not {quoted(best)}.")
        if shared_phase and (not problem.roots or problem.single_child):
            raise InputError("The shared first phase needs a root, and cannot be used with the option single_child.")
        limits.check("best", best or 0)
        self._input, self._graph, self._best, self._limits = question, graph, best, limits
        self._shared_phase = shared_phase
        self._own_margins: dict[bool, list[Margin]] = {}
        self._optimum: Optimum | None = None
        self._replayed: Optimum | None = None
        self._infeasible: Infeasible | None = None
        try:
            instance = prepare(graph, problem)
            limits.check("ranking_work", ranking_work(instance, best or 1))
            self._optimum = self._replayed = find_optimum(instance)
        except Infeasible as infeasible:
            self._infeasible = infeasible.with_traceback(None)
        if shared_phase and self._optimum:
            self._replayed = find_optimum(prepare(graph, problem, enter_roots=True))

        self.mode, self.objective = problem.kind, problem.goal
        self.status = "optimal" if self._replayed else "infeasible"
        self.edges = self._replayed.expansion.edges if self._replayed else []
        self.total = graph.number(graph.total(self.edges)) if self._replayed else None
        self.reason = self._infeasible.reason if self._infeasible else None
        self.witness = graph.names_of(self._infeasible.witness) if self._infeasible else []

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        if "_question" in state:  # Pickled by release 1.1.0.
            self._input = vars(self).pop("_question")

    def __repr__(self) -> str:
        outcome = self.reason or f"total {self.total}, {len(self.edges)} edges"
        return f"<Answer {self.objective} {self.mode}, {self.status}: {outcome}>"

    @cached_property
    def roots(self) -> list[Hashable]:
        """The nodes that no edge of the answer enters, except those in `unreached`. Empty if there is no solution."""
        if not self._optimum:
            return []
        return self._graph.names_of(self._optimum.instance.roots or self._optimum.expansion.roots)

    @property
    def unreached(self) -> list[Hashable]:
        """The nodes that the option `reachable` left out, because the roots cannot reach them."""
        return self._graph.names_of(self._optimum.instance.unreached) if self._optimum else []

    @property
    def triples(self) -> list[tuple[Hashable, Hashable, Number]]:
        """The answer's edges as (source, target, weight), in the order of `edges`. The weights include the shift."""
        graph = self._graph
        tails, heads, weights = (
            map(table.__getitem__, self.edges) for table in (graph.tails, graph.heads, graph.weights)
        )
        return list(zip(graph.names_of(tails), graph.names_of(heads), map(graph.number, weights), strict=True))

    @property
    def heads(self) -> list[int] | None:
        """For each node, the index of its parent in the order of nodes, or -1 if it has no parent.

        Dependency parsers call the parent the head. None if there is no solution.
        """
        if not self._optimum:
            return None
        parents = [-1] * len(self._graph.names)
        for edge in self.edges:
            parents[self._graph.heads[edge]] = self._graph.tails[edge]
        return parents

    @cached_property
    def steps(self) -> list[Step]:
        """The algorithm's steps in order, as the editor replays them. Empty if there is no solution.

        Each is a dict whose `kind` is "choose" (an edge into a node or a set), "circuit" (the chosen edges form one),
        "contract" (it becomes one node), "keep" (which outer edges stay) or "expand" (a circuit is opened again).
        """
        return build_steps(self._replayed) if self._replayed else []

    @cached_property
    def certificate(self) -> Certificate | None:
        """A solution of the dual linear program, which proves that the total is optimal. None if there is no solution.

        It is a dict of decimal strings: `nodes` has a value for each node, `sets` has one for each contracted circuit,
        and `offset` is added for each edge. `verify` checks it.
        """
        return build_certificate(self._optimum) if self._optimum else None

    @cached_property
    def proved(self) -> bool:
        """Whether a checker, independent of the solver, accepts the certificate. False if there is no solution."""
        if self.certificate:
            with suppress(ProofError):
                claims = {"edges": self.edges, "roots": self.roots, "total": decimal_text(self.total)}
                check_answer(self._graph, self._input.problem, claims | {"certificate": self.certificate})
                return True
        return False

    @cached_property
    def ranking(self) -> list[Ranked]:
        """The best solutions in order, each as a `Ranked`. The first is this answer.

        `solve(..., best=K)` sets how many. The list is shorter if there are fewer solutions.
        """
        if not self._optimum:
            return []
        solutions = islice(ranked(self._optimum.instance, self.edges), self._best or 1)
        return [Ranked(self._graph.number(self._graph.total(edges)), edges) for edges in solutions]

    @cached_property
    def unique(self) -> bool | None:
        """Whether no other solution has the same total. None if there is no solution."""
        if (self._best or 1) > 1 and self.ranking:
            return len(self.ranking) == 1 or self.ranking[0].total != self.ranking[1].total
        return self.tie() is None if self._optimum else None

    @cached_property
    def what_if(self) -> dict[str, Number | None]:
        """What the options `banned` and `required` cost, as a dict.

        `free_total` is the best total without them, and `cost` is how much worse this answer is. Each is None if a
        problem that it needs has no solution.
        """
        graph, problem = self._graph, self._input.problem
        free = Answer(SolverInput(replace(graph, banned=frozenset(), required=frozenset()), problem))
        cost = problem.sign * (graph.total(free.edges) - graph.total(self.edges))
        known = free.total is not None and self.total is not None
        return {"free_total": free.total, "cost": graph.number(cost) if known else None}

    def margins(self, edges: Iterable[int] | None = None, *, pairs: bool = False) -> list[Margin]:
        """Find how far each edge's weight can change before the answer changes. Returns a list of `Margin`.

        edges: the positions of the edges to ask about. The default is the edges of the answer.
        pairs: if True, two opposite edges of equal weight count as one undirected edge.

        Each margin takes as long as one more solve. The list is empty if there is no solution.
        """
        if edges is not None:
            return self._margins(self._graph.checked_edges(listed(edges, "edges"), "to find the margin of"), pairs)
        if pairs not in self._own_margins:
            self._own_margins[pairs] = self._margins(self.edges, pairs)
        return list(self._own_margins[pairs])

    def _margins(self, asked: list[int], pairs: bool) -> list[Margin]:
        graph = self._graph
        if not self._replayed:
            return []
        # One edge is always allowed, since that is no more work than the answer was.
        self._limits.check("margin_work", (len(asked) - 1) * (len(graph.tails) + len(graph.names)))
        alternatives = self._alternatives(pairs)
        changes = ((edge, alternatives.with_opposite_choice(edge)) for edge in asked)
        return [
            Margin(edge, graph.number(change.loss), *change[1:]) if change else Margin(edge, None, [], [])
            for edge, change in changes
        ]

    def tie(self, *, pairs: bool = False) -> tuple[list[int], list[int]] | None:
        """Find another optimum. Returns the positions of the edges to add and to remove, or None if there is no other.

        pairs: if True, two opposite edges of equal weight count as one undirected edge.

        It takes as long as one more solve.
        """
        change = self._alternatives(pairs).tie() if self._replayed else None
        return (change.added, change.removed) if change else None

    def _alternatives(self, pairs: bool) -> Alternatives:
        assert self._optimum
        return Alternatives(self._optimum.instance, self.edges, pairs)

    def clusters(self, weight: object) -> list[list[Hashable]]:
        """Drop the answer's edges that are worse than `weight`, and return the trees that remain, as lists of nodes.

        weight: a number or a decimal string. Worse means heavier for a minimum, and lighter for a maximum. An edge of
            exactly this weight is kept. Weights are compared exactly, as `triples` shows them: with the shift.

        The largest cluster comes first. Clusters of the same size, and the nodes in a cluster, are in the order of
        nodes. Nodes in `unreached` are in no cluster. The list is empty if there is no solution.

        >>> from branchocracy import solve
        >>> solve([("a", "b", 9), ("b", "c", 1)], roots=["a"]).clusters(5)
        [['b', 'c'], ['a']]
        """
        if not self._optimum:
            return []
        return list(map(self._graph.names_of, find_clusters(self._optimum.instance, self.edges, plain_scalar(weight))))

    def to_networkx(self) -> Any:
        """Return a new NetworkX graph with every node and the answer's edges.

        If the input was a NetworkX graph, the result has the same class, attributes and keys. Otherwise it is a DiGraph
        whose edges have the attribute "weight".
        """
        source, source_edges = self._input.source, self._input.source_edges
        if source is None or source_edges is None:
            import networkx

            result: Any = networkx.DiGraph()
            result.add_nodes_from(self._graph.names)
            result.add_weighted_edges_from(self.triples)
            return result
        result = type(source)()
        result.graph.update(source.graph)
        result.add_nodes_from(source.nodes(data=True))
        result.add_nodes_from(self._graph.names)
        result.add_edges_from(source_edges[edge] for edge in self.edges)
        return result

    def to_html(
        self,
        path: str | os.PathLike[str] | None = None,
        *,
        title: str | None = None,
        margins: bool | None = None,
        color_by: str | None = None,
    ) -> str:
        """Return one HTML page that shows the answer. The page needs no server and no network.

        path: a file to write the page to.
        title: the page's title. The default is the title of the document, if the graph is one.
        margins: True always includes the margins, and False never does. By default they are included if they take at
            most about two seconds to compute.
        color_by: the node attribute, or column of a document's node data, that colours the nodes. The page holds only
            this one. The default is the document's own choice, and "" means none.
        """
        # Imported here because it loads Jinja, and importing the package must load only the standard library.
        from .page.answer_page import answer_page

        solve_again = partial(Answer, shared_phase=self._shared_phase)
        page = answer_page(self._input, self, solve_again, self._shared_phase, title, margins, color_by)
        if path is not None:
            save(Path(path), page)
        return page

    def show(
        self, *, title: str | None = None, margins: bool | None = None, height: int = 600, color_by: str | None = None
    ) -> Path | None:
        """Show the page of `to_html` in a notebook, or otherwise in the browser.

        title, margins, color_by: as for `to_html`.
        height: the page's height in a notebook, in pixels.

        In a notebook it returns None. Elsewhere it saves a temporary file and returns its path. If there is a screen,
        it also opens the page from a local address that works until your program ends. A program that ends at once
        waits up to 30 seconds for the browser to load the page.
        """
        from .page.display import show_page

        if isinstance(height, bool) or not isinstance(height, Integral) or height < 1:
            raise InputError(f"height must be a whole number of pixels, 1 or more, not {quoted(height)}.")
        return show_page(self.to_html(title=title, margins=margins, color_by=color_by), repr(self)[1:-1], height)

    def to_json(self, steps: bool = True) -> dict[str, Any]:
        """Return the answer as a dict, as `POST /api/solve` returns it. Totals and weights are decimal strings.

        steps: if False, leave out the steps, which can be large.

        If there is no solution, the dict also has `groups` of nodes that cause this, and a `suggestion` of options.
        """
        graph = self._graph
        data: dict[str, Any] = {"status": self.status, "mode": self.mode, "objective": self.objective}
        data |= {"total": decimal_text(self.total), "edges": self.edges, "roots": self.roots, "proved": self.proved}
        if infeasible := self._infeasible:
            groups = [graph.names_of(group) for group in infeasible.groups]
            data |= {"reason": self.reason, "witness": self.witness, "groups": groups}
            data |= {"suggestion": infeasible.suggestion}
        if self._input.problem.reachable:
            data["unreached"] = self.unreached
        if graph.banned or graph.required:
            data["what_if"] = {name: decimal_text(value) for name, value in self.what_if.items()}
        if self._best:
            data["ranking"] = [{"total": decimal_text(total), "edges": edges} for total, edges in self.ranking]
            data |= {"unique": self.unique} if self._best > 1 else {}
        return data | ({"steps": self.steps} if steps else {}) | {"certificate": self.certificate}
