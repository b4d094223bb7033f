"""The first phase of the paper's Section 4: choose entering edges (I1) and contract circuits (I2).

Time O(m log² m) at worst and O(m) space. The graph is never copied: each set of nodes keeps its entering
edges in a heap, and formula (1) changes one offset per heap instead of every weight in it.
"""

from array import array
from collections.abc import Sequence

from .. import kernel
from .forest import NOTHING, Forest, integers
from .shrunk_graph import ShrunkGraph


def contract(
    node_count: int,
    tails: Sequence[int],
    heads: Sequence[int],
    weights: Sequence[int],
    usable: Sequence[int],
    positive_only: bool = False,
    sign: int = 1,
) -> Forest:
    """Apply (I1) to the nodes in order, and to each contracted circuit at once. `usable` holds no loops.

    Each weight is multiplied by `sign`.

    >>> forest = contract(2, tails=[0, 1], heads=[1, 0], weights=[5, 3], usable=[0, 1])
    >>> [list(forest.members(circuit)) for circuit in forest.circuits()], list(forest.key)
    ([[1, 0]], [3, 5, 0])
    """
    if tables := kernel.native and kernel.native.contract(
        node_count, tails, heads, weights, usable, positive_only, sign
    ):
        return Forest.of_tables(node_count, *tables)
    graph, forest = ShrunkGraph(node_count, tails, heads, weights, usable, sign), Forest(node_count)
    chosen, key, leader, offset = forest.chosen, forest.key, graph.leader, graph.offset
    # For each group of the shrunk graph: its set in the forest, and the tail of its chosen edge.
    set_of, chosen_tail = array("i", range(node_count)), integers(NOTHING, node_count)
    # Union-find over the trees that the chosen edges form.
    tree = array("i", range(node_count))

    for node in range(node_count):
        group = current = node
        # (I1) Choose the heaviest edge that enters the current set.
        while heaviest := graph.heaviest_edge_into(group):
            edge, tail, weight = heaviest
            if positive_only and weight <= 0:
                break
            chosen[current], key[current], chosen_tail[group] = edge, weight, tail

            # `node` represents the current tree. An edge from another tree closes no circuit.
            while (above := tree[tail]) != tail:
                tree[tail] = tail = tree[above]
            if tail != node:
                tree[node] = tail
                break

            # (I2) An edge from the same tree closes a circuit: contract it into a new set.
            circuit, members = [group], [current]
            while (behind := leader[chosen_tail[circuit[-1]]]) != group:
                circuit.append(behind)
                members.append(set_of[behind])
            current = forest.add_circuit(members)
            low = forest.low(current)
            for member in circuit:
                offset[member] += low - key[set_of[member]]  # Formula (1): c3 + c0 - c4.
            group = graph.shrink(circuit)
            set_of[group] = current
    return forest
