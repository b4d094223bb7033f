# The compiled version of solver/contraction.py, which explains the method. Time O(m log m).

cdef struct Forest:
    # As in solver/forest.py, with room for twice as many sets as nodes. One of the two tables of keys is set.
    int node_count
    int set_count
    int member_count
    int *parent
    int *chosen
    int *weakest
    int *members
    int *members_end
    int64_t *narrow_key
    wide *wide_key


cdef struct Group:
    int top  # The top of the group's heap.
    int set  # The group's set in the forest.


cdef inline Group group_at(Shrunk *graph, Group *groups, int leader) noexcept nogil:
    """Only circuits are stored in `groups`. A single node is its own group."""
    return Group(leader, leader) if graph.leader[leader] == -1 else groups[leader]


cdef inline Entry *first_entry(Shrunk *graph, int node) noexcept nogil:
    return graph.entries + graph.nodes[node].start


cdef inline void set_choice(Forest *forest, int current, int edge, wide key) noexcept nogil:
    forest.chosen[current] = edge
    if forest.narrow_key:
        forest.narrow_key[current] = <int64_t>key
    else:
        forest.wide_key[current] = key


cdef int contract_all(Shrunk *graph, Forest *forest, Group *groups, bint positive_only) except -1 nogil:
    """Each node's `start` and `count` must be set."""
    cdef int node, group, current, top, own_tree, other_tree, count = forest.node_count
    cdef Node *nodes = graph.nodes
    cdef int *tree = graph.tree
    for node in range(count):
        forest.parent[node], graph.leader[node], graph.searches[node], tree[node] = NOTHING, -1, 0, -1
        if nodes[node].count:
            put_heaviest_first(&graph.weights, first_entry(graph, node), nodes[node].count)
            nodes[node].key, nodes[node].child = first_weight(graph, node), NOTHING
    forest.set_count, forest.member_count = count, 0

    for node in range(count):
        check_signals(node)
        group = current = node
        own_tree = group_of(tree, node)
        top = node if nodes[node].count else NOTHING
        if node + AHEAD < count and nodes[node + AHEAD].count:
            prefetch(tree + first_entry(graph, node + AHEAD).tail)
        while True:
            # (I1) Choose the heaviest edge that enters the current set.
            if top == NOTHING or (positive_only and nodes[top].key <= 0):
                set_choice(forest, current, NOTHING, 0)
                break
            set_choice(forest, current, first_entry(graph, top).edge, nodes[top].key)
            other_tree = group_of(tree, first_entry(graph, top).tail)
            if other_tree != own_tree:
                joined(tree, other_tree, own_tree)
                break

            # (I2) An edge from the same tree closes a circuit.
            current = forest.set_count
            check_signals(current)
            group = contract_circuit(graph, forest, groups, group)
            top = NOTHING if graph.leader[group] == -count else top_from_outside(graph, groups[group].top, group)
            groups[group].top = top
    return 0


cdef int contract_circuit(Shrunk *graph, Forest *forest, Group *groups, int closing) noexcept nogil:
    """Adds the set to the forest, and returns the group that its members have become."""
    cdef int at, circuit = forest.set_count, first = forest.member_count, leader = closing, top = NOTHING
    cdef Group member, weakest = group_at(graph, groups, closing)
    while forest.member_count == first or leader != closing:
        member = group_at(graph, groups, leader)
        if is_heavier(graph, weakest.top, member.top):
            weakest = member
        forest.members[forest.member_count] = leader
        forest.member_count += 1
        leader = group_of(graph.leader, first_entry(graph, member.top).tail)
    forest.parent[circuit], forest.weakest[circuit], forest.members_end[circuit] = NOTHING, weakest.set, forest.member_count
    forest.set_count += 1

    cdef wide low = graph.nodes[weakest.top].key
    for at in range(first, forest.member_count):
        member = group_at(graph, groups, forest.members[at])
        graph.nodes[member.top].key = low  # Formula (1), c3 + c0 - c4, for the edge whose c3 is c4.
        # A node with no other entering edge is left out of the heap.
        top = melded(graph, top, member.top if graph.nodes[member.top].count > 1 else children_melded(graph, member.top))
        leader = closing if at == first else joined(graph.leader, leader, forest.members[at])
        forest.members[at], forest.parent[member.set] = member.set, circuit
    groups[leader] = Group(top, circuit)
    return leader


cdef int sort_by_head(
    Shrunk *graph, int node_count, const int[::1] tails, const int[::1] heads, const int[::1] usable
) except -1 nogil:
    """A counting sort. The memory of `leader` is reused for the write positions."""
    cdef int node, edge, total = 0
    cdef int *place = graph.leader
    cdef Py_ssize_t at, count = usable.shape[0]
    memset(place, 0, node_count * sizeof(int))
    for at in range(count):
        place[heads[usable[at]]] += 1
    for node in range(node_count):
        graph.nodes[node].start, graph.nodes[node].count = total, place[node]
        place[node], total = total, total + place[node]
    for at in range(count):
        check_signals(at)
        if at + 2 * AHEAD < count:
            prefetch(place + heads[usable[at + 2 * AHEAD]])
            prefetch(graph.entries + place[heads[usable[at + AHEAD]]])
        edge = usable[at]
        node = heads[edge]
        if tails[edge] == node:
            with gil:
                raise ValueError("A loop is not usable.")
        graph.entries[place[node]] = Entry(<int>(weight_of(&graph.weights, edge) >> graph.weights.shift), edge, tails[edge])
        place[node] += 1
    return 0


cdef wide largest_size(Weights *weights, Py_ssize_t count) noexcept nogil:
    cdef int64_t least = 0, most = 0
    cdef wide largest = 0
    if weights.full:
        for edge in range(count):
            largest = max(largest, weights.full[edge], -weights.full[edge])
        return largest
    for edge in range(count):
        least, most = min(least, weights.narrow[edge]), max(most, weights.narrow[edge])
    return max(-<wide>least, <wide>most)


def contract(int node_count, tails, heads, weights, usable, bint positive_only, int sign):
    """The forest's parent, chosen, weakest, key, members and members_end, for the weights times `sign`."""
    cdef Py_ssize_t edge_count = len(tails)
    if not (0 < node_count <= MAX_ITEMS and edge_count <= MAX_ITEMS) or (weights := packed(weights)) is None:
        return None
    if not edge_count == len(heads) == len(weights) >= len(usable) or sign not in (1, -1):
        raise ValueError("The tables of the edges do not fit each other.")
    cdef const int[::1] tail_of = indices(tails, node_count), head_of = indices(heads, node_count)
    cdef const int[::1] edges = indices(usable, edge_count)
    cdef Shrunk graph
    graph.weights = Weights(NULL, NULL, sign, 0)
    if isinstance(weights, Wide):
        graph.weights.full = (<Wide>weights).items
    else:
        graph.weights.narrow = <int64_t *>(<array.array>weights).data.as_longlongs
    # Let W be the largest absolute weight. Formula (1) lowers a weight by at most 2W for each circuit around its head,
    # and the heaps hold differences of two such weights. So no sum exceeds 4(n + 2)W.
    cdef wide largest = largest_size(&graph.weights, edge_count), depth = 2 * (<wide>node_count + 2)
    if largest >= WIDE_LIMIT // depth:
        return None
    while largest >> graph.weights.shift > INT_MAX:
        graph.weights.shift += 1

    cdef Arena memory = Arena()
    graph.entries = <Entry *>memory.take(edges.shape[0] * sizeof(Entry))
    graph.nodes = <Node *>memory.take(node_count * sizeof(Node))
    graph.leader, graph.tree = memory.ints(node_count), memory.ints(node_count)
    graph.searches = <char *>memory.take(node_count)
    cdef Group *groups = <Group *>memory.take(node_count * sizeof(Group))
    cdef array.array parent, chosen, weakest, members, ends
    parent, chosen, weakest, members, ends = [table(INTS, 2 * node_count) for _ in range(5)]
    key = table(LONGS, 2 * node_count) if largest * depth <= INT64_MAX else Wide(2 * node_count)
    cdef Forest forest = Forest(
        node_count, 0, 0, parent.data.as_ints, chosen.data.as_ints, weakest.data.as_ints, members.data.as_ints,
        ends.data.as_ints, NULL, NULL,
    )
    if isinstance(key, Wide):
        forest.wide_key = (<Wide>key).items
    else:
        forest.narrow_key = <int64_t *>(<array.array>key).data.as_longlongs
    with nogil:
        sort_by_head(&graph, node_count, tail_of, head_of, edges)
        contract_all(&graph, &forest, groups, positive_only)

    memory = None  # Freed first, so that the pages touched next do not raise peak memory.
    memset(forest.weakest, NOTHING, node_count * sizeof(int))
    memset(forest.members_end, 0, node_count * sizeof(int))
    del members[forest.member_count :]
    for by_set in (parent, chosen, weakest, ends):
        del by_set[forest.set_count :]
    if isinstance(key, Wide):
        (<Wide>key).length = forest.set_count
    else:
        del key[forest.set_count :]
    return parent, chosen, weakest, key, members, ends


def usable_edges(int node_count, tails, heads, closed, outside, banned, required):
    """The compiled version of `_usable_edges` in solver/instance.py."""
    cdef const int[::1] tail_of = indices(tails, node_count), head_of = indices(heads, node_count)
    cdef Py_ssize_t edge, count = min(tail_of.shape[0], head_of.shape[0]), kept = 0
    cdef const unsigned char[::1] is_closed = flags(closed, node_count), is_outside = flags(outside, node_count)
    cdef const unsigned char[::1] is_banned = flags(banned, count), is_required = flags(required, count)
    cdef array.array usable = table(INTS, count)
    cdef int is_barred, has_outside = bool(outside)
    for edge in range(count):
        usable.data.as_ints[kept] = edge
        is_barred = (tail_of[edge] == head_of[edge]) | is_closed[head_of[edge]] | is_banned[edge]
        if has_outside:
            is_barred |= is_outside[tail_of[edge]]
        kept += is_required[edge] | (is_barred == 0)
    del usable[kept:]
    return usable


cdef bytearray flags(members, Py_ssize_t length):
    flagged = bytearray(length)
    for member in indices(members, length):
        flagged[member] = 1
    return flagged
