# The compiled version of solver/shrunk_graph.py: finds the heaviest edge into a group, the earlier one on a tie.
#
# A node's entering edges are adjacent in memory, the heaviest first. A group keeps its nodes in a pairing heap, ordered
# by that edge. Only the top node's key is a weight. Every other key is relative to its parent's key, so one addition
# reweights them all.

cdef enum:
    # A node's edges are scanned if they are few, or for the first few searches. After that they are sorted.
    SHORT = 16
    MAX_SEARCHES = 6
    FAR_AHEAD = 96  # A scan is fast per edge, so it prefetches further ahead.


cdef struct Weights:
    # One of the two arrays is set. An entry's rank is its weight without the lowest `shift` bits.
    const int64_t *narrow
    const wide *full
    int sign
    int shift


cdef struct Entry:
    int rank
    int edge
    int tail


cdef struct Node:
    wide key
    int child
    int sibling
    int start
    int count


cdef struct Shrunk:
    Weights weights
    Entry *entries
    Node *nodes
    int *leader  # Union-find over the groups. A leader holds minus its group's size.
    char *searches  # By node.
    int *tree  # Like `leader`, over the trees of chosen edges.


cdef inline wide weight_of(Weights *weights, int edge) noexcept nogil:
    return weights.sign * (weights.full[edge] if weights.full else <wide>weights.narrow[edge])


cdef inline wide first_weight(Shrunk *graph, int node) noexcept nogil:
    cdef Entry *first = graph.entries + graph.nodes[node].start
    return weight_of(&graph.weights, first.edge) if graph.weights.shift else <wide>first.rank


cdef inline bint precedes(Weights *weights, Entry *one, Entry *other) noexcept nogil:
    if one.rank != other.rank:
        return one.rank > other.rank
    if weights.shift and weight_of(weights, one.edge) != weight_of(weights, other.edge):
        return weight_of(weights, one.edge) > weight_of(weights, other.edge)
    return one.edge < other.edge


cdef inline int group_of(int *leader, int node) noexcept nogil:
    while leader[node] >= 0:
        if leader[leader[node]] >= 0:
            leader[node] = leader[leader[node]]
        node = leader[node]
    return node


cdef inline int joined(int *leader, int one, int other) noexcept nogil:
    if leader[one] > leader[other]:
        one, other = other, one
    leader[one], leader[other] = leader[one] + leader[other], one
    return one


cdef inline void put_heaviest_first(Weights *weights, Entry *entries, int count) noexcept nogil:
    cdef int at, best = 0, rank = entries[0].rank
    for at in range(1, count):
        if entries[at].rank >= rank and precedes(weights, entries + at, entries + best):
            best, rank = at, entries[at].rank
    entries[0], entries[best] = entries[best], entries[0]


cdef void sort_heaviest_first(Weights *weights, Entry *entries, int count) noexcept nogil:
    """Quicksort. No two entries tie, so the order is the same whatever the pivots."""
    cdef int at, split
    cdef Entry pivot, entry
    while count > 1:
        at = tag_of(<size_t>entries + count) % count
        pivot, entries[at], split = entries[at], entries[count - 1], 0
        for at in range(count - 1):
            # Always swapping is faster than an unpredictable branch.
            entry, entries[at] = entries[at], entries[split]
            entries[split] = entry
            split += precedes(weights, &entry, &pivot)
        entries[count - 1] = entries[split]
        entries[split] = pivot
        # The shorter side recurses, which bounds the depth.
        if 2 * split < count:
            sort_heaviest_first(weights, entries, split)
            entries, count = entries + split + 1, count - split - 1
        else:
            sort_heaviest_first(weights, entries + split + 1, count - split - 1)
            count = split


cdef inline void prefetch_tails(Shrunk *graph, Entry *entries) noexcept nogil:
    """The tails of a sorted node's next edges are the likely members of the next circuits."""
    cdef int tail = entries[AHEAD].tail
    prefetch(graph.leader + tail)
    prefetch(graph.tree + tail)
    prefetch(graph.nodes + tail)
    prefetch(&graph.nodes[tail].count)
    prefetch(graph.searches + tail)
    prefetch(graph.entries + graph.nodes[entries[AHEAD // 2].tail].start)


cdef bint drop_inner_edges(Shrunk *graph, int node, int group) noexcept nogil:
    """Leaves the heaviest edge from outside the group first. False if there is none."""
    cdef Entry *entries = graph.entries + graph.nodes[node].start
    cdef int at, count = graph.nodes[node].count, kept = 0
    if graph.searches[node] > MAX_SEARCHES:
        while count and group_of(graph.leader, entries[0].tail) == group:
            if count > AHEAD:
                prefetch_tails(graph, entries)
            entries, count = entries + 1, count - 1
        graph.nodes[node].start, graph.nodes[node].count = entries - graph.entries, count
        return count > 0
    for at in range(count):
        if at + FAR_AHEAD < count:
            prefetch(graph.leader + entries[at + FAR_AHEAD].tail)
        entries[kept] = entries[at]
        kept += group_of(graph.leader, entries[at].tail) != group
    graph.nodes[node].count = kept
    graph.searches[node] += kept > SHORT
    if graph.searches[node] > MAX_SEARCHES:
        sort_heaviest_first(&graph.weights, entries, kept)
    elif kept:
        put_heaviest_first(&graph.weights, entries, kept)
    return kept > 0


cdef inline bint is_heavier(Shrunk *graph, int one, int other) noexcept nogil:
    """Whether the first node's edge is heavier, or equally heavy and earlier. Both keys must have the same base."""
    cdef Node *nodes = graph.nodes
    if nodes[one].key != nodes[other].key:
        return nodes[one].key > nodes[other].key
    return graph.entries[nodes[one].start].edge < graph.entries[nodes[other].start].edge


cdef inline int melded(Shrunk *graph, int one, int other) noexcept nogil:
    if one == NOTHING or other == NOTHING:
        return max(one, other)
    cdef Node *nodes = graph.nodes
    if is_heavier(graph, other, one):
        one, other = other, one
    nodes[other].key -= nodes[one].key
    nodes[other].sibling, nodes[one].child = nodes[one].child, other
    return one


cdef int children_melded(Shrunk *graph, int top) noexcept nogil:
    """The heap without its top: the children meld in pairs, and then the pairs from the last to the first."""
    cdef Node *nodes = graph.nodes
    cdef int one = nodes[top].child, other, following, pairs = NOTHING, heap = NOTHING
    nodes[top].child = NOTHING
    while one != NOTHING:
        other = nodes[one].sibling
        following = NOTHING if other == NOTHING else nodes[other].sibling
        one = melded(graph, one, other)
        nodes[one].sibling, pairs = pairs, one
        one = following
    while pairs != NOTHING:
        one, pairs = pairs, nodes[pairs].sibling
        heap = melded(graph, heap, one)
    if heap != NOTHING:
        nodes[heap].key += nodes[top].key
    return heap


cdef int top_from_outside(Shrunk *graph, int top, int group) noexcept nogil:
    """Drop inner edges until the top node's first edge comes from outside the group. Returns that node, or NOTHING."""
    cdef int rest
    cdef wide offset
    while top != NOTHING and group_of(graph.leader, graph.entries[graph.nodes[top].start].tail) == group:
        rest = children_melded(graph, top)
        offset = graph.nodes[top].key - first_weight(graph, top)
        if drop_inner_edges(graph, top, group):
            graph.nodes[top].key = first_weight(graph, top) + offset
            rest = melded(graph, rest, top)
        top = rest
    return top
