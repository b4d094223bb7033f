"""The cheapest way to change an optimum arborescence, computed from its contraction. Time O(m log n).

Each edge of the arborescence was chosen by one set. Another edge into that set can take its place, unless it
starts below it; the loss is the difference of their weights at the time of the choice.
"""

from collections.abc import Iterable, Sequence

from .expansion import Expansion
from .forest import NOTHING, Forest


def cheapest_change(
    forest: Forest,
    expansion: Expansion,
    tails: Sequence[int],
    heads: Sequence[int],
    weights: Sequence[int],
    usable: Iterable[int],
) -> tuple[int, int] | None:
    """`(loss, edge)`: the runner-up lacks this edge and is this much worse. None if there is no other solution."""
    chosen, key = forest.chosen, forest.key
    first, last = _subtree_ranges(forest.node_count, expansion, tails, heads)
    later_shift, nearest, outward, jump = _kept_sets(forest, expansion)

    def can_replace(outer: int, tail: int) -> bool:
        if outer == NOTHING:
            return False
        head = heads[chosen[outer]]
        return not first[head] <= first[tail] < last[head]

    in_answer = set(expansion.edges)
    cheapest = None
    for edge in usable:
        tail, outer = tails[edge], nearest[heads[edge]]
        if edge in in_answer or not can_replace(outer, tail):
            continue
        # The loss never grows from an inner set to an outer one, so take the outermost set that the edge may enter.
        while can_replace(outward[outer], tail):
            outer = jump[outer] if can_replace(jump[outer], tail) else outward[outer]
        loss = key[outer] - (weights[edge] + later_shift[heads[edge]] - later_shift[outer])
        if cheapest is None or loss < cheapest[0]:
            cheapest = loss, chosen[outer]
    return cheapest


def _subtree_ranges(
    node_count: int, expansion: Expansion, tails: Sequence[int], heads: Sequence[int]
) -> tuple[list[int], list[int]]:
    """Node u lies below node v exactly when first[v] <= first[u] < last[v]."""
    children: list[list[int]] = [[] for _ in range(node_count)]
    for edge in expansion.edges:
        children[tails[edge]].append(heads[edge])
    first, last, clock = [0] * node_count, [0] * node_count, 0
    stack = [(root, True) for root in expansion.roots]
    while stack:
        node, arriving = stack.pop()
        if arriving:
            first[node], clock = clock, clock + 1
            stack.append((node, False))
            stack += [(child, True) for child in children[node]]
        else:
            last[node] = clock
    return first, last


def _kept_sets(forest: Forest, expansion: Expansion) -> tuple[list[int], list[int], list[int], list[int]]:
    """Tables over the kept sets: those whose chosen edge is in the answer.

    For each set: the sum of the later shifts of its entering edges, and the smallest kept set that contains it. For
    each kept set: the next kept set outwards, and a skew-binary jump pointer that makes searches logarithmic.
    """
    size = len(forest.parent)
    later_shift, nearest = [0] * size, [NOTHING] * size
    # One extra slot each, so that NOTHING (-1) is a valid index. It represents the set of all nodes.
    outward, jump, depth = [NOTHING] * (size + 1), [NOTHING] * (size + 1), [0] * (size + 1)
    for member in reversed(range(size)):
        if (circuit := forest.parent[member]) != NOTHING:
            later_shift[member] = later_shift[circuit] + forest.low(circuit) - forest.key[member]
            nearest[member] = nearest[circuit]
        if expansion.entry[member] == forest.chosen[member]:
            above = outward[member] = nearest[member]
            nearest[member], depth[member] = member, depth[above] + 1
            even = depth[above] - depth[jump[above]] == depth[jump[above]] - depth[jump[jump[above]]]
            jump[member] = jump[jump[above]] if even else above
    return later_shift, nearest, outward, jump
