# The compiled version of solver/expansion.py.

cdef enum:
    HOLDS_ROOT = -2


cdef inline void mark_root(const int *parent, int *entry, int inner) noexcept nogil:
    while inner != NOTHING and entry[inner] == NOTHING:
        entry[inner], inner = HOLDS_ROOT, parent[inner]


cdef bint expand_all(int set_count, const int *parent, const int *chosen, const int *heads, int *entry) noexcept nogil:
    """False if a set that chose nothing holds no root. Each node's entry ends up as its edge in the answer."""
    cdef int outer, inner, edge
    for outer in reversed(range(set_count)):
        if outer >= AHEAD and chosen[outer - AHEAD] != NOTHING:
            prefetch(heads + chosen[outer - AHEAD])
        if entry[outer] == NOTHING:
            edge = entry[outer] = chosen[outer]
            if edge == NOTHING:
                return False
            inner = heads[edge]
            while inner != outer:
                if inner == NOTHING:
                    return False
                entry[inner], inner = edge, parent[inner]
    return True


def expand(int node_count, const int[::1] parent, const int[::1] chosen, heads, roots):
    """The answer's edges in order, and each set's entry."""
    cdef const int[::1] head_of = indices(heads, node_count)
    cdef int at, set_count = parent.shape[0]
    cdef bint is_valid = 0 <= node_count <= set_count == chosen.shape[0]
    for at in range(set_count if is_valid else 0):
        is_valid &= (parent[at] == NOTHING or at < parent[at] < set_count) and NOTHING <= chosen[at] < head_of.shape[0]
    if not is_valid or not set_count or not head_of.shape[0]:
        return None
    cdef array.array entry = table(INTS, set_count)
    memset(entry.data.as_ints, NOTHING, set_count * sizeof(int))
    for at in indices(roots, node_count):
        mark_root(&parent[0], entry.data.as_ints, at)
    with nogil:
        is_valid = expand_all(set_count, &parent[0], &chosen[0], &head_of[0], entry.data.as_ints)
    if not is_valid:
        return None
    cdef unsigned char[::1] is_taken = bytearray(head_of.shape[0])
    for at in range(node_count):
        if entry.data.as_ints[at] >= 0:
            is_taken[entry.data.as_ints[at]] = 1
    return [at for at in range(head_of.shape[0]) if is_taken[at]], entry
