"""Checks an answer against its certificate. It shares no logic with the solver, so it can detect the solver's bugs.

If the edges form the branching asked for, y is feasible (15)-(17), and y's total equals the edges' total,
then by (11) no branching is better. Time O(n log n + m).
"""

import re
from array import array
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from itertools import chain, compress, count, filterfalse, repeat
from operator import add, gt, mul, ne
from typing import Any

from ..graph import Graph
from ..problem import Problem
from .garbage_collection import gc_paused

_DECIMAL = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_NONE = -1


class ProofError(ValueError):
    """The certificate does not prove the answer. The message says which condition fails."""


@gc_paused()
def check_answer(graph: Graph, problem: Problem, answer: Mapping[str, Any]) -> None:
    """Raises ProofError unless the answer, in its JSON form, is optimal for this graph and problem."""
    usable, spanned = _usable_edges(graph, problem)
    if not isinstance(answer, Mapping) or any(answer.get(field) is None for field in ("edges", "total", "certificate")):
        raise ProofError("The answer needs edges, a total and a certificate.")
    try:
        above = _check_branching(graph, problem, answer["edges"], usable, len(spanned))
        _check_description(graph, problem, answer, [node for node in spanned if above[node] == _NONE])
        _check_dual(graph, problem, answer["edges"], answer["total"], answer["certificate"], usable)
    except ProofError:
        raise
    except (LookupError, TypeError, AttributeError, ValueError) as error:
        raise ProofError(f"The answer or its certificate has the wrong form: {error!r}.") from None


def _require(condition: bool, failure: str) -> None:
    if not condition:
        raise ProofError(failure)


def _usable_edges(graph: Graph, problem: Problem) -> tuple[list[bool], Collection[int]]:
    """Which edges a solution may use, and the nodes that it has to span."""
    tails, heads = graph.tails, graph.heads
    roots = set(graph.numbers_of(problem.roots))
    usable: list[bool] = list(map(ne, tails, heads))
    for edge in chain(graph.banned, compress(count(), map(roots.__contains__, heads if roots else ()))):
        usable[edge] = False
    spanned: Collection[int] = range(len(graph.names))
    if problem.reachable:
        onward: dict[int, list[int]] = {}
        for allowed, tail, head in zip(usable, tails, heads, strict=True):
            if allowed:
                onward.setdefault(tail, []).append(head)
        seen, stack = set(roots), list(roots)
        while stack:
            fresh = set(onward.get(stack.pop(), ())) - seen
            seen |= fresh
            stack += fresh
        usable = [allowed and tail in seen for allowed, tail in zip(usable, tails, strict=True)]
        spanned = seen
    if taken := {heads[edge] for edge in graph.required}:
        usable = [ok and (heads[edge] not in taken or edge in graph.required) for edge, ok in enumerate(usable)]
    return usable, spanned


def _check_branching(
    graph: Graph, problem: Problem, edges: Sequence[int], usable: list[bool], spanned: int
) -> Sequence[int]:
    """Check that the edges form the branching asked for. Returns each node's parent."""
    _require(
        all(edge >= 0 and usable[edge] for edge in edges), "The answer has an edge that is not allowed in this problem."
    )
    _require(graph.required.issubset(edges), "A required edge is missing from the answer.")
    above = array("i", [_NONE]) * len(graph.names)
    for edge in edges:
        above[graph.heads[edge]] = graph.tails[edge]
    _require(len(above) - above.count(_NONE) == len(edges), "Two edges of the answer enter the same node.")
    # A walk upwards ends at a root, or at a node that an earlier walk has passed.
    walk_of = array("i", [_NONE]) * len(above)
    for start in range(len(above)):
        node = start
        while node != _NONE and walk_of[node] == _NONE:
            walk_of[node], node = start, above[node]
        if node != _NONE and walk_of[node] == start:
            raise ProofError("The answer has a circuit.")
    size = max(spanned - max(len(set(problem.roots)), 1), 0) if problem.spans else problem.size
    _require(size in (None, len(edges)), f"The answer has {len(edges)} edges instead of {size}.")
    if problem.single_child:
        children = sum(graph.names[graph.tails[edge]] == problem.roots[0] for edge in edges)
        _require(children == 1, f"The root has {children} children instead of one.")
    return above


def _check_description(graph: Graph, problem: Problem, answer: Mapping[str, Any], unentered: list[int]) -> None:
    """These fields are optional, but an answer is not proved if one of them is wrong."""
    for field, truth in (("status", "optimal"), ("mode", problem.kind), ("objective", problem.goal)):
        _require(answer.get(field, truth) == truth, f"The answer's {field} should be {truth}.")
    if "roots" in answer:
        roots = {graph.names[node] for node in unentered}
        _require(set(answer["roots"]) == roots, "The answer's roots do not match its edges.")


def _check_dual(
    graph: Graph, problem: Problem, edges: Sequence[int], total: str, proof: Mapping[str, Any], usable: list[bool]
) -> None:
    texts = [total, proof["offset"], proof.get("root_charge", "0")]
    texts += [proof["nodes"][name] for name in graph.names] + [entry["value"] for entry in proof["sets"]]
    (claimed, offset, charge, *values), places = _whole_numbers(texts, graph.places)
    node_values, set_values = values[: len(graph.names)], values[len(graph.names) :]
    scale = 10 ** (places - graph.places)
    _require(claimed == scale * graph.total(edges), "The total is not the sum of the answer's edges.")

    # A multiplier may be nonzero, or negative, only if the problem fixes the quantity that it belongs to.
    _require(offset == 0 or problem.spans or problem.size is not None, "The offset must be 0 in this problem.")
    _require(charge == 0 or problem.single_child, "The root charge must be 0 without single_child.")
    entered = {graph.heads[edge] for edge in graph.required}
    _require(all(y >= 0 or node in entered for node, y in enumerate(node_values)), "A node's value is negative.")
    _require(all(y >= 0 for y in set_values), "A set's value is negative.")

    sizes, shared_value = _read_sets(graph, proof["sets"], set_values)
    root = graph.numbers_of(problem.roots)[0] if charge else None
    factor = scale * problem.sign
    # Most edges are covered by their head's value alone. The iterators below skip those without a Python-level loop.
    least_cover: Sequence[int] = list(map(add, node_values, repeat(offset + min(charge, 0))))
    with suppress(OverflowError):
        least_cover = array("q", least_cover)  # Access is random, and an array fits the cache better.
    scaled = graph.weights if factor == 1 else map(mul, graph.weights, repeat(factor))
    for edge in compress(count(), map(gt, scaled, map(least_cover.__getitem__, graph.heads))):
        tail, head = graph.tails[edge], graph.heads[edge]
        uncovered = factor * graph.weights[edge] - node_values[head] - offset - (charge if tail == root else 0)
        if uncovered > 0 and usable[edge] and shared_value(tail, head) < uncovered:
            raise ProofError(f"The certificate's values do not cover the weight of the edge {graph.arrow(edge)}.")

    bound = sum(node_values) + sum((size - 1) * y for size, y in zip(sizes, set_values, strict=True))
    bound += offset * len(edges) + charge
    _require(bound == problem.sign * claimed, "The certificate's total differs from the answer's.")


def _whole_numbers(texts: list[str], min_places: int) -> tuple[list[int], int]:
    if not all(map(_DECIMAL.fullmatch, texts)):
        raise ProofError(f"{next(filterfalse(_DECIMAL.fullmatch, texts))!r} is not a decimal string.")
    if not min_places and "." not in "".join(texts):
        return list(map(int, texts)), 0
    parts = [text.partition(".") for text in texts]
    places = max(min_places, max(len(fraction) for _, _, fraction in parts))
    return [int(whole + fraction.ljust(places, "0")) for whole, _, fraction in parts], places


def _read_sets(
    graph: Graph, sets: Sequence[Mapping[str, Any]], values: list[int]
) -> tuple[list[int], Callable[[int, int], int]]:
    """Each set's size, and a function that sums the values of the sets around two different nodes."""
    node_count = len(graph.names)
    listed = {name for entry in sets for name in entry["nodes"]}
    number = {graph.names[node]: node for node in compress(count(), map(listed.__contains__, graph.names))}
    sizes = [1] * node_count
    children: list[list[int]] = []
    outermost = dict.fromkeys(number.values())
    for position, entry in enumerate(sets):
        _require(
            all(0 <= inner < position for inner in entry["sets"]),
            "A set may contain only sets that are listed before it.",
        )
        members = [number[name] for name in entry["nodes"]] + [node_count + inner for inner in entry["sets"]]
        for member in members:
            _require(member in outermost, "The sets are not nested.")
            del outermost[member]
        _require(bool(members), "A set is empty.")
        outermost[node_count + position] = None
        children.append(members)
        sizes.append(sum(sizes[member] for member in members))

    # Order the nodes so that each set is a contiguous range. gaps[i] is the sum of the sets that contain both node i -
    # 1 and node i. The sum for any two nodes is then the smallest gap between them.
    place, gaps = array("i", [_NONE]) * node_count, list[int]()
    stack = [(member, 0, 0) for member in outermost if member >= node_count]
    while stack:
        member, around, gap = stack.pop()
        if member < node_count:
            place[member] = len(gaps)
            gaps.append(gap)
        else:
            inside = around + values[member - node_count]
            first, *others = children[member - node_count]
            stack += [(other, inside, inside) for other in others]
            stack.append((first, inside, gap))
    minima = [gaps]
    while (width := 1 << (len(minima) - 1)) * 2 <= len(gaps):
        minima.append(
            [one if one < other else other for one, other in zip(minima[-1], minima[-1][width:], strict=False)]
        )

    def shared_value(one: int, other: int) -> int:
        left, right = place[one], place[other]
        if left > right:
            left, right = right, left
        if left == _NONE:
            return 0
        level = (right - left).bit_length() - 1
        return min(minima[level][left + 1], minima[level][right + 1 - (1 << level)])

    return sizes[node_count:], shared_value
