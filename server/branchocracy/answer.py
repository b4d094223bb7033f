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
    total: Number
    edges: list[int]


class Margin(NamedTuple):
    """How much worse the best solution is that makes the opposite choice about `edge`.

    `added` and `removed` turn the answer into that solution.

    `margin` is 0 for a tie, and None if there is no such solution.
    """

    edge: int
    margin: Number | None
    added: list[int]
    removed: list[int]

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | {"margin": decimal_text(self.margin)}


class Answer:
    """The optimum, or the reason why there is none. Steps, certificate and ranking are computed on first access.

    `status` is "optimal" or "infeasible". `total` is an int when all weights are whole, else a Decimal, and
    None when infeasible. `edges` are positions in the edge list that was given.
    """

    def __init__(
        self, question: SolverInput, best: int | None = None, shared_phase: bool = False, limits: Limits = LOCAL
    ) -> None:
        # The parameter keeps the name `question` because it is public.
        graph, problem = question.graph, question.problem
        problem.check_supported()
        best = plain_scalar(best)
        if best is not None and (isinstance(best, bool) or not isinstance(best, Integral) or best < 1):
            raise InputError(f"best is a whole number, 1 or more, not {quoted(best)}.")
        if shared_phase and (not problem.roots or problem.single_child):
            raise InputError("The shared first phase needs prescribed roots, and does not go with single_child.")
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
        self.edges: list[int] = self._replayed.expansion.edges if self._replayed else []
        self.total: Number | None = graph.number(graph.total(self.edges)) if self._replayed else None
        self.reason: str | None = self._infeasible.reason if self._infeasible else None
        self.witness: list[Hashable] = graph.names_of(self._infeasible.witness) if self._infeasible else []

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        if "_question" in state:  # Pickled by release 1.1.0.
            self._input = vars(self).pop("_question")

    def __repr__(self) -> str:
        outcome = self.reason or f"total {self.total}, {len(self.edges)} edges"
        return f"<Answer {self.objective} {self.mode}, {self.status}: {outcome}>"

    @cached_property
    def roots(self) -> list[Hashable]:
        """The spanned nodes that no edge of the answer enters."""
        if not self._optimum:
            return []
        return self._graph.names_of(self._optimum.instance.roots or self._optimum.expansion.roots)

    @property
    def unreached(self) -> list[Hashable]:
        """The nodes that `reachable` leaves out."""
        return self._graph.names_of(self._optimum.instance.unreached) if self._optimum else []

    @property
    def triples(self) -> list[tuple[Hashable, Hashable, Number]]:
        """The answer's edges as (source, target, weight)."""
        graph = self._graph
        tails, heads, weights = (
            map(table.__getitem__, self.edges) for table in (graph.tails, graph.heads, graph.weights)
        )
        return list(zip(graph.names_of(tails), graph.names_of(heads), map(graph.number, weights), strict=True))

    @property
    def heads(self) -> list[int] | None:
        """Per node, the position of its parent, or -1: what dependency parsers call its head."""
        if not self._optimum:
            return None
        parents = [-1] * len(self._graph.names)
        for edge in self.edges:
            parents[self._graph.heads[edge]] = self._graph.tails[edge]
        return parents

    @cached_property
    def steps(self) -> list[Step]:
        return build_steps(self._replayed) if self._replayed else []

    @cached_property
    def certificate(self) -> Certificate | None:
        return build_certificate(self._optimum) if self._optimum else None

    @cached_property
    def proved(self) -> bool:
        """Whether the independent checker accepts the certificate for this graph and these options."""
        if self.certificate:
            with suppress(ProofError):
                claims = {"edges": self.edges, "roots": self.roots, "total": decimal_text(self.total)}
                check_answer(self._graph, self._input.problem, claims | {"certificate": self.certificate})
                return True
        return False

    @cached_property
    def ranking(self) -> list[Ranked]:
        """The `best` best solutions, or all if there are fewer. The first is this answer."""
        if not self._optimum:
            return []
        solutions = islice(ranked(self._optimum.instance, self.edges), self._best or 1)
        return [Ranked(self._graph.number(self._graph.total(edges)), edges) for edges in solutions]

    @cached_property
    def unique(self) -> bool | None:
        """Whether no other solution has the same total. None when infeasible."""
        if (self._best or 1) > 1 and self.ranking:
            return len(self.ranking) == 1 or self.ranking[0].total != self.ranking[1].total
        return self.tie() is None if self._optimum else None

    @cached_property
    def what_if(self) -> dict[str, Number | None]:
        """`free_total` with no edge banned or required, and the `cost` of banning and requiring."""
        graph, problem = self._graph, self._input.problem
        free = Answer(SolverInput(replace(graph, banned=frozenset(), required=frozenset()), problem))
        cost = problem.sign * (graph.total(free.edges) - graph.total(self.edges))
        known = free.total is not None and self.total is not None
        return {"free_total": free.total, "cost": graph.number(cost) if known else None}

    def margins(self, edges: Iterable[int] | None = None, *, pairs: bool = False) -> list[Margin]:
        """The margins of `edges`, by default the answer's edges. Each costs one more solve. Empty when infeasible."""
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
        """The edges to add and to remove to get another optimum, or None if there is no other.

        It costs one more solve.
        """
        change = self._alternatives(pairs).tie() if self._replayed else None
        return (change.added, change.removed) if change else None

    def _alternatives(self, pairs: bool) -> Alternatives:
        assert self._optimum
        return Alternatives(self._optimum.instance, self.edges, pairs)

    def clusters(self, weight: object) -> list[list[Hashable]]:
        """The trees that remain when the answer's edges that are worse than `weight` are dropped, as lists of nodes.

        Worse means heavier for a minimum, and lighter for a maximum. An edge equal to `weight` is kept. Weights are
        compared exactly, as `triples` shows them: with the shift.

        The largest cluster comes first. Clusters of one size, and the nodes in a cluster, are in the graph's order of
        nodes. Nodes in `unreached` are in no cluster. The list is empty if there is no solution.

        >>> from branchocracy import solve
        >>> solve([("a", "b", 9), ("b", "c", 1)], roots=["a"]).clusters(5)
        [['b', 'c'], ['a']]
        """
        if not self._optimum:
            return []
        return list(map(self._graph.names_of, find_clusters(self._optimum.instance, self.edges, plain_scalar(weight))))

    def to_networkx(self) -> Any:
        """A new graph with every node and the answer's edges. Attributes and keys of a NetworkX input carry over."""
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
        """One HTML page with the Tree view and the Answer tab.

        It needs no server, and is also written to `path` if given.

        By default the margins are included if they take at most about two seconds to compute. `margins=True` always
        includes them, and `margins=False` never does.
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
        """Show the page of `to_html` in a notebook.

        Outside a notebook, save it, open it in the browser and return its path.
        """
        from .page.display import show_page

        if isinstance(height, bool) or not isinstance(height, Integral) or height < 1:
            raise InputError(f"height is a whole number of pixels, not {quoted(height)}.")
        return show_page(self.to_html(title=title, margins=margins, color_by=color_by), repr(self)[1:-1], height)

    def to_json(self, steps: bool = True) -> dict[str, Any]:
        """The answer as `POST /api/solve` gives it."""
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
