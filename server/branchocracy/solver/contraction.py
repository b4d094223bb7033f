"""The first phase of the paper's Section 4: choose entering edges (I1) and contract circuits (I2).

Time O(m log² n) at worst and O(m) space. The graph is never copied: each set of nodes keeps its entering
edges in a heap, and formula (1) changes one offset per heap instead of every weight in it.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from heapq import heapify, heappop, heappush

NOTHING = -1


@dataclass
class Forest:
    """The nested sets. Sets below `node_count` are nodes; the others are circuits, oldest first.

    `chosen[s]` is the edge that set s chose, or NOTHING, and `key[s]` that edge's weight at the time.
    A circuit's `members` start with the one that closed it and follow the chosen edges backwards.
    """

    node_count: int
    parent: list[int]
    chosen: list[int]
    key: list[int]
    members: dict[int, list[int]]
    weakest: dict[int, int]

    def low(self, circuit: int) -> int:
        return self.key[self.weakest[circuit]]

    def unentered(self) -> list[int]:
        """The sets that chose nothing."""
        return [top for top, edge in enumerate(self.chosen) if edge == NOTHING]

    def natural_root(self, top: int) -> int:
        """The node of a set that is cheapest to leave without an entering edge."""
        while top >= self.node_count:
            top = self.weakest[top]
        return top

    def nodes_in(self, top: int) -> list[int]:
        inside = [top]
        for member in inside:
            inside.extend(self.members.get(member, ()))
        return sorted(member for member in inside if member < self.node_count)


def contract(
    node_count: int,
    tails: Sequence[int],
    heads: Sequence[int],
    weights: Sequence[int],
    usable: Iterable[int],
    positive_only: bool = False,
) -> Forest:
    """Apply (I1) to the nodes in order, and to each contracted circuit at once. `usable` holds no loops.

    >>> contract(2, [0, 1], [1, 0], [5, 3], [0, 1]).members
    {2: [1, 0]}
    """
    # A heap entry is one integer, edge - weight · 2**bits: the least is the heaviest edge, the earlier on a tie.
    bits = len(tails).bit_length()
    edge_mask = (1 << bits) - 1
    heaps: list[list[int]] = [[] for _ in range(node_count)]
    for edge in usable:
        heaps[heads[edge]].append(edge - (weights[edge] << bits))

    forest = Forest(node_count, [NOTHING] * node_count, [NOTHING] * node_count, [0] * node_count, {}, {})
    parent, chosen, key = forest.parent, forest.chosen, forest.key
    offsets = [0] * node_count
    groups = _Groups(node_count)
    leader, outermost = groups.leader, groups.outermost
    tree = list(range(node_count))

    for node in range(node_count):
        current, own, heap = node, node, heaps[node]
        heapify(heap)
        while heap:
            # (I1) Choose the heaviest edge that enters the current set.
            edge = heap[0] & edge_mask
            tail = tails[edge]
            if leader[tail] == own:
                heappop(heap)
                continue
            weight = offsets[current] - (heap[0] >> bits)
            if positive_only and weight <= 0:
                break
            chosen[current], key[current] = edge, weight

            # `node` stands for its tree of chosen edges. An edge from that same tree closes a circuit.
            other = tail
            while tree[other] != other:
                tree[other] = tree[tree[other]]
                other = tree[other]
            if other != node:
                tree[node] = other
                break

            # (I2) Contract the circuit into a new set.
            members = [current]
            while (member := outermost[leader[tails[chosen[members[-1]]]]]) != current:
                members.append(member)
            current = len(parent)
            weakest = min(members, key=lambda member: (key[member], -chosen[member]))
            forest.members[current], forest.weakest[current] = members, weakest
            for member in members:
                parent[member] = current
                offsets[member] += key[weakest] - key[member]  # Formula (1): c3 + c0 - c4.
            parent.append(NOTHING)
            chosen.append(NOTHING)
            key.append(0)
            own = groups.join([leader[heads[chosen[member]]] for member in members], current)
            if len(groups.nodes[own]) == node_count:
                break

            # Pour the smaller heaps into the largest, leaving out edges that now lie inside.
            largest = max(members, key=lambda member: len(heaps[member]))
            heap = heaps[largest]
            for member in members:
                if member != largest:
                    rebase = (offsets[largest] - offsets[member]) << bits
                    for entry in heaps[member]:
                        if leader[tails[entry & edge_mask]] != own:
                            heappush(heap, entry + rebase)
                    heaps[member].clear()
            heaps.append(heap)
            offsets.append(offsets[largest])
    return forest


class _Groups:
    """Union-find over the nodes, relabelling the smaller side so that a look-up is one list access."""

    def __init__(self, node_count: int) -> None:
        self.leader = list(range(node_count))
        self.outermost = self.leader.copy()
        self.nodes: dict[int, list[int]] = {}

    def join(self, leaders: list[int], circuit: int) -> int:
        leader, nodes = self.leader, self.nodes
        parts = [nodes.pop(old, [old]) for old in leaders]
        joined = max(parts, key=len)
        new = joined[0]
        for part in parts:
            if part is not joined:
                joined += part
                for node in part:
                    leader[node] = new
        nodes[new], self.outermost[new] = joined, circuit
        return new
