# The compiled version of `_decode_fixed_point` in decoding.py, for a whole batch.

from cpython.buffer cimport PyBUF_C_CONTIGUOUS, PyBUF_FORMAT, PyBUF_WRITABLE, PyBuffer_Release, PyObject_GetBuffer
from libc.math cimport INFINITY

ctypedef fused score_t:
    float
    double

cdef enum:
    MAX_WORDS = 32768  # Edge numbers are below the square of this.
    MAX_GAP = 65536
    RANK_SHIFT = 31  # Weights have up to 62 bits.


cdef struct Decoder:
    Shrunk graph
    Forest forest
    Group *groups
    int *entry
    int64_t *weights  # By edge.
    int *dependents  # By edge.
    double *best  # By dependent.


cdef bint decode_one(
    Decoder *decoder, const score_t *scores, int width, int size, bint single_child, int64_t *heads
) except -1 nogil:
    """Returns False if Python must decode this sentence."""
    cdef int dependent, head, edge, exponent, count = 0, children = 0, bits = 61
    cdef double score, best, gap, widest = 0, total = 0
    cdef bint has_wider = False
    cdef const score_t *row
    for dependent in range(1, size):
        row, best = scores + <size_t>dependent * width, -INFINITY
        for head in range(size):
            score = row[head] if head != dependent else -INFINITY
            best = score if score > best else best
        if not isfinite(best):
            return False
        decoder.best[dependent] = best
        for head in range(size):
            gap = best - row[head] if head != dependent else 0
            if gap > MAX_GAP:
                has_wider |= row[head] != -INFINITY
            else:
                widest = gap if gap > widest else widest

    while size >> (61 - bits):
        bits -= 1
    frexp(widest, &exponent)
    cdef double scale = ldexp(1, bits - max(exponent, -900))
    cdef int64_t weight, penalty = ((<int64_t>size) << bits) * single_child
    cdef Node *nodes = decoder.graph.nodes
    nodes[0].count = 0
    for dependent in range(1, size):
        row, best, nodes[dependent].start = scores + <size_t>dependent * width, decoder.best[dependent], count
        for head in range(size):
            gap = best - row[head]
            if 0 <= gap <= widest and head != dependent:
                edge = dependent * size + head
                decoder.weights[edge] = weight = -<int64_t>(gap * scale) - penalty * (head == 0)
                decoder.graph.entries[count] = Entry(<int>(weight >> RANK_SHIFT), edge, head)
                decoder.dependents[edge] = dependent
                count += 1
        nodes[dependent].count = count - nodes[dependent].start

    cdef Forest *forest = &decoder.forest
    forest.node_count = size
    contract_all(&decoder.graph, forest, decoder.groups, False)
    memset(decoder.entry, NOTHING, forest.set_count * sizeof(int))
    mark_root(forest.parent, decoder.entry, 0)
    if not expand_all(forest.set_count, forest.parent, forest.chosen, decoder.dependents, decoder.entry):
        return False
    for dependent in range(1, size):
        heads[dependent] = head = decoder.entry[dependent] % size
        children += head == 0
        total += decoder.best[dependent] - scores[<size_t>dependent * width + head]
    return not (single_child and children > 1) and not (has_wider and total > MAX_GAP)


cdef Decoder new_decoder(Arena memory, size_t width) except *:
    cdef Decoder decoder
    decoder.weights = <int64_t *>memory.take(width * width * sizeof(int64_t))
    decoder.graph = Shrunk(
        Weights(decoder.weights, NULL, 1, RANK_SHIFT), <Entry *>memory.take(width * width * sizeof(Entry)),
        <Node *>memory.take(width * sizeof(Node)), memory.ints(width), <char *>memory.take(width), memory.ints(width),
    )
    cdef int *by_set = memory.ints(12 * width)
    decoder.forest = Forest(
        0, 0, 0, by_set, by_set + 2 * width, by_set + 4 * width, by_set + 6 * width, by_set + 8 * width,
        NULL, <wide *>memory.take(2 * width * sizeof(wide)),
    )
    decoder.entry = by_set + 10 * width
    decoder.groups = <Group *>memory.take(width * sizeof(Group))
    decoder.dependents, decoder.best = memory.ints(width * width), <double *>memory.take(width * sizeof(double))
    return decoder


def decode(scores, list sizes, bint single_child, empty):
    """The heads, and the positions of the sentences that Python must decode.

    Returns None unless `scores` holds square matrices of floats or doubles, aligned and contiguous. `sizes` may be
    None, and `empty` is numpy.empty.
    """
    cdef Py_buffer given, result
    try:
        PyObject_GetBuffer(scores, &given, PyBUF_C_CONTIGUOUS | PyBUF_FORMAT)
    except (BufferError, TypeError, ValueError):
        return None
    try:
        if given.ndim < 2 or given.format[0] not in b"fd" or given.format[1] or <size_t>given.buf % given.itemsize:
            return None
        if not 0 < given.shape[given.ndim - 1] == given.shape[given.ndim - 2] < MAX_WORDS:
            return None
        heads = empty([given.shape[axis] for axis in range(given.ndim - 1)], "q")
        PyObject_GetBuffer(heads, &result, PyBUF_C_CONTIGUOUS | PyBUF_WRITABLE)
        try:
            return heads, decode_all(&given, sizes, single_child, &result)
        finally:
            PyBuffer_Release(&result)
    finally:
        PyBuffer_Release(&given)


cdef list decode_all(Py_buffer *given, list sizes, bint single_child, Py_buffer *result):
    cdef int size, width = given.shape[given.ndim - 1]
    cdef Py_ssize_t sentence, square = width * width, count = given.len // given.itemsize // square
    cdef Arena memory = Arena.__new__(Arena)
    cdef Decoder decoder = new_decoder(memory, width)
    cdef int *size_of = memory.ints(2 * count)
    cdef int *is_done = size_of + count
    if result.len != 8 * count * width or (sizes is not None and len(sizes) != count):
        raise ValueError("The scores, the sizes and the heads do not fit each other.")
    for sentence in range(count):
        size_of[sentence] = width if sizes is None else sizes[sentence]
        if not 0 <= size_of[sentence] <= width:
            raise ValueError("A sentence is longer than its matrix.")
    cdef int64_t *heads = <int64_t *>memset(result.buf, NOTHING, result.len)
    cdef const float *floats = <const float *>given.buf
    cdef const double *doubles = <const double *>given.buf
    with nogil:
        for sentence in range(count):
            if sentence * square >> 22 != (sentence + 1) * square >> 22:
                check_signals(-1)
            size = size_of[sentence]
            is_done[sentence] = size < 2 or (
                decode_one(&decoder, floats + sentence * square, width, size, single_child, heads)
                if given.itemsize == sizeof(float)
                else decode_one(&decoder, doubles + sentence * square, width, size, single_child, heads)
            )
            heads += width
    return [sentence for sentence in range(count) if not is_done[sentence]]
