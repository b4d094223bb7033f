"""The solver against NetworkX, and every root and every size against one solve."""

from collections.abc import Iterable
from functools import partial
from statistics import median

import networkx

import branchocracy

from .families import FAMILIES, MODES, ROOT, SEEDS, Edges, draw, nodes_for, weighed
from .measuring import Table, duration, timed, times

MIN_LEAD = 100
MAX_FOR_EVERY = 2
# NetworkX's time grows faster than ours, so smaller graphs are the harder test.
NODES, NODES_IF_COMPLETE = 500, 100
EDGES_FOR_EVERY = 100_000


def main(families: Iterable[str] = FAMILIES) -> bool:
    return all([every_root_and_size(families), against_networkx(families)])


def against_networkx(families: Iterable[str]) -> bool:
    table = Table(
        f"Against NetworkX {networkx.__version__}; median times and the least lead of three seeds. "
        f"Target: {MIN_LEAD}× and equal totals.",
        *("family", "nodes", "mode", "ours", "NetworkX", "lead", "totals"),
    )
    cases = [
        (family, NODES_IF_COMPLETE if family == "complete" else NODES, mode) for family in families for mode in MODES
    ]
    # NetworkX copies the graph for each circuit, so these two are its best cases.
    for family, node_count, mode in [*cases, ("few circuits", 1000, "branching"), ("no circuit", 1000, "branching")]:
        graphs = [weighed(_drawn(family, node_count, seed), mode) for seed in SEEDS]
        ours, theirs, lead, verdicts = _race(graphs, mode)
        totals = table.judged(", ".join(sorted(verdicts)), "different" not in verdicts)
        table.row(family, node_count, mode, ours, theirs, table.judged(times(lead), lead >= MIN_LEAD), totals)
    return table.held


def _drawn(family: str, node_count: int, seed: int) -> Edges:
    if family in FAMILIES:
        return draw(family, node_count, seed)
    forward = [edge for edge in draw("sparse", node_count, seed) if edge[0] < edge[1]]
    circuits = [(*pair, 0.0) for tail, head, _ in forward[:2] for pair in ((tail, head), (head, tail))]
    return forward if family == "no circuit" else forward[2:] + circuits


def _race(graphs: list[Edges], mode: str) -> tuple[str, str, float, set[str]]:
    ours, theirs, verdicts = [], [], set()
    for edges in graphs:
        our_time, answer = timed(partial(branchocracy.solve, edges, **MODES[mode]), repeats=5)
        # NetworkX takes no root, but must pick the one node that nothing enters.
        graph = networkx.DiGraph()
        graph.add_weighted_edges_from(edge for edge in edges if mode == "branching" or edge[1] != ROOT)
        their_time, result = timed(partial(_networkx_optimum, graph, mode))
        ours.append(our_time)
        theirs.append(their_time)
        verdicts.add(_verdict(answer, result))
    lead = min(their_time / our_time for our_time, their_time in zip(ours, theirs, strict=True))
    return duration(median(ours)), duration(median(theirs)), lead, verdicts


def _networkx_optimum(graph: networkx.DiGraph, mode: str) -> networkx.DiGraph | None:
    try:
        return (networkx.maximum_branching if mode == "branching" else networkx.minimum_spanning_arborescence)(graph)
    except networkx.NetworkXException:
        return None


def _verdict(answer: branchocracy.Answer, result: networkx.DiGraph | None) -> str:
    """NetworkX can miss an arborescence that exists. Then our certificate decides."""
    if answer.proved and result is None:
        return "NetworkX finds none"
    return "equal" if answer.proved and answer.total == result.size("weight") else "different"


def every_root_and_size(families: Iterable[str]) -> bool:
    table = Table(
        f"At {EDGES_FOR_EVERY:,} edges, against one solve for the best root. Target: at most {MAX_FOR_EVERY}×.",
        *("family", "one solve", "every root", "every size", "best totals"),
    )
    questions = [partial(branchocracy.solve, mode="arborescence"), branchocracy.every_root, branchocracy.every_size]
    for family in families:
        edges = weighed(draw(family, nodes_for(family, EDGES_FOR_EVERY), SEEDS[0]), "arborescence")
        rounds = [[timed(partial(ask, edges, objective="min")) for ask in questions] for _ in range(5)]
        one, *others = (min(seconds for seconds, _ in runs) for runs in zip(*rounds, strict=True))
        answer, by_root, by_size = (result for _, result in rounds[0])
        equal = answer.total == by_size[-1] == min(total for total in by_root.values() if total is not None)
        ratios = [table.judged(times(seconds / one), seconds <= MAX_FOR_EVERY * one) for seconds in others]
        table.row(family, duration(one), *ratios, table.judged("equal" if equal else "different", equal))
    return table.held
