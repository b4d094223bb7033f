"""The paper's graph Gⁱ, never copied: groups of the original nodes, each with the edges that enter it."""

from array import array
from collections.abc import Sequence
from heapq import heapify, heappop, heappush
from itertools import accumulate

from .forest import integers


class ShrunkGraph:
    """A group is identified by one of its nodes, `leader[node]`.

    Adding to `offset[group]` reweights every edge into it.

    An edge is packed into one integer. From the highest bits down, it holds the negated weight, the edge's number and
    its tail. So the smallest entry is the heaviest edge, and the earlier edge on a tie.
    """

    def __init__(
        self,
        node_count: int,
        tails: Sequence[int],
        heads: Sequence[int],
        weights: Sequence[int],
        usable: Sequence[int],
        sign: int,
    ) -> None:
        self.leader = array("i", range(node_count))
        self.offset = [0] * node_count
        self._size = integers(1, node_count)
        self._next_in_group = self.leader[:]  # Each group is a circular list.
        self._heaps: dict[int, list[int]] = {}  # Only circuits need one: a node chooses once.

        self._edge_shift = edge_shift = node_count.bit_length()
        self._weight_shift = weight_shift = edge_shift + len(tails).bit_length()
        self._tail_mask, self._edge_mask = (1 << edge_shift) - 1, (1 << len(tails).bit_length()) - 1

        # A counting sort by head. The edges into node v end up from start[v] to start[v + 1].
        degrees = [0] * (node_count + 1)
        for edge in usable:
            degrees[heads[edge]] += 1
        self._start = start = array("i", accumulate(degrees))
        factor = -sign << weight_shift
        self._entries = entries = [0] * len(usable)
        for edge in usable:
            head = heads[edge]
            start[head] = place = start[head] - 1
            entries[place] = (edge << edge_shift) + tails[edge] + weights[edge] * factor

    def heaviest_edge_into(self, group: int) -> tuple[int, int, int] | None:
        """The edge's number, its tail and its current weight. None if no edge enters the group."""
        leader, tail_mask = self.leader, self._tail_mask
        if group in self._heaps:
            entries = self._heaps[group]
            while entries and leader[entries[0] & tail_mask] == group:
                heappop(entries)
            if not entries:
                return None
            entry = entries[0]
        elif entries := self._entries_of_node(group):
            entry = min(entries)
        else:
            return None
        weight = self.offset[group] - (entry >> self._weight_shift)
        return entry >> self._edge_shift & self._edge_mask, entry & tail_mask, weight

    def shrink(self, groups: list[int]) -> int:
        """Make one group of several. The others move into the largest, so a node or edge moves O(log m) times."""
        heaps, size = self._heaps, self._size
        entering, largest, maximum = {}, groups[0], 0
        for group in groups:
            entries = entering[group] = heaps.pop(group) if size[group] > 1 else self._entries_of_node(group)
            if size[group] + len(entries) > maximum:
                largest, maximum = group, size[group] + len(entries)
        heap = heaps[largest] = entering.pop(largest)
        if size[largest] == 1:
            heapify(heap)
        for group in entering:
            self._move_nodes(group, largest)

        if size[largest] == len(size):
            heap.clear()  # Every edge lies inside now; this saves popping them one by one.
            return largest
        leader, offset, tail_mask = self.leader, self.offset, self._tail_mask
        for group, entries in entering.items():
            rebase = (offset[largest] - offset[group]) << self._weight_shift
            for entry in entries:
                if leader[entry & tail_mask] != largest:
                    heappush(heap, entry + rebase)
        return largest

    def _entries_of_node(self, node: int) -> list[int]:
        return self._entries[self._start[node] : self._start[node + 1]]

    def _move_nodes(self, group: int, into: int) -> None:
        leader, ring, node = self.leader, self._next_in_group, group
        while leader[node] != into:
            leader[node], node = into, ring[node]
        ring[group], ring[into] = ring[into], ring[group]
        self._size[into] += self._size[group]
