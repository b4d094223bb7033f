"""One contraction and one expansion: the optimum of any supported problem."""

from dataclasses import dataclass

from . import infeasible
from .expansion import Expansion, expand
from .forest import NOTHING, Forest
from .instance import Instance
from .sizes import sets_by_key


@dataclass(frozen=True)
class Optimum:
    instance: Instance
    forest: Forest
    expansion: Expansion


def find_optimum(instance: Instance) -> Optimum:
    """Raises Infeasible when there is none."""
    forest = instance.contract()
    return Optimum(instance, forest, expand(forest, instance.graph.heads, _choose_roots(instance, forest)))


def _choose_roots(instance: Instance, forest: Forest) -> list[int]:
    graph, problem = instance.graph, instance.problem
    unentered = forest.unentered()
    if instance.roots:
        roots = {*instance.roots, *instance.unreached}
        if rootless := [top for top in unentered if roots.isdisjoint(forest.nodes_in(top))]:
            raise infeasible.out_of_reach(graph, forest, instance.roots, rootless)
        if problem.single_child:
            root = instance.roots[0]
            children = [top for top, edge in enumerate(forest.chosen) if edge != NOTHING and graph.tails[edge] == root]
            if len(children) != 1:
                raise infeasible.wrong_child_count(graph, forest, root, children)
        return list(roots)
    if problem.spans and len(unentered) > 1:
        raise infeasible.no_common_root(graph, forest)
    if problem.size is not None:
        ranked = sets_by_key(forest)
        if not len(graph.required) <= problem.size <= len(ranked):
            raise infeasible.wrong_size(graph, forest, problem.size, len(ranked))
        unentered += ranked[problem.size :]
    return [top if top < forest.node_count else forest.natural_root(top) for top in unentered]
