# Compiled versions of graph/numbering.py: nodes are numbered 0, 1, 2, … in order of first appearance.

from cpython.list cimport PyList_GET_ITEM
from cpython.object cimport Py_EQ, PyObject, PyObject_RichCompareBool
from cpython.sequence cimport PySequence_Fast_GET_ITEM, PySequence_Fast_GET_SIZE

cdef enum:
    BATCH = 64


cdef struct Slot:
    unsigned int tag  # Part of the name's hash.
    int number


cdef inline unsigned int tag_of(uint64_t hashed) noexcept nogil:
    return (hashed * 0x9E3779B97F4A7C15ULL) >> 32


cdef class Names:
    """A hash table from names to numbers. It is faster than a dict because its slots are 8 bytes and are prefetched."""

    cdef list names
    cdef Arena memory
    cdef Slot *slots
    cdef int shift

    def __cinit__(self):
        self.names = []
        self.resize(22)

    cdef int resize(self, int shift) except -1:
        cdef Arena old_memory = self.memory
        cdef Slot *old = self.slots
        cdef size_t at, place, size = (<size_t>1) << (32 - shift)
        self.memory = Arena()
        self.slots = <Slot *>memset(self.memory.take(size * sizeof(Slot)), NOTHING, size * sizeof(Slot))
        for at in range(0 if old_memory is None else (<size_t>1) << (32 - self.shift)):
            if old[at].number != NOTHING:
                place = old[at].tag >> shift
                while self.slots[place].number != NOTHING:
                    place = (place + 1) & (size - 1)
                self.slots[place] = old[at]
        self.shift = shift
        return 0

    cdef int number(self, name, unsigned int tag) except -1:
        cdef size_t place = tag >> self.shift, size = (<size_t>1) << (32 - self.shift)
        cdef int found
        while (found := self.slots[place].number) != NOTHING:
            if self.slots[place].tag == tag and PyObject_RichCompareBool(self.names[found], name, Py_EQ):
                return found
            place = (place + 1) & (size - 1)
        found = len(self.names)
        self.slots[place] = Slot(tag, found)
        self.names.append(name)
        if 2 * <size_t>found > size:
            self.resize(self.shift - 1)
        return found

    cdef int number_all(self, list batch, int count, int *numbers) except -1:
        """Works in three passes. Each pass prefetches the memory that the next one needs."""
        cdef unsigned int tags[2 * BATCH]
        cdef int at, found
        for at in range(count):
            tags[at] = tag_of(hash(batch[at]))
            prefetch(&self.slots[tags[at] >> self.shift])
        if len(self.names) > 4096:
            for at in range(count):
                if (found := self.slots[tags[at] >> self.shift].number) != NOTHING:
                    prefetch_name(PyList_GET_ITEM(self.names, found))
        for at in range(count):
            numbers[at] = self.number(batch[at], tags[at])
        return 0


@cython.final
cdef class WeightColumn:
    """Copies each number while its object is in the cache. The objects of a shuffled list are slow to visit again."""

    cdef array.array numbers
    cdef list objects  # Set from the first weight that does not fit `numbers`.
    cdef bint are_floats
    cdef Py_ssize_t length, capacity

    def __cinit__(self, Py_ssize_t capacity):
        self.capacity = capacity

    cdef inline int append(self, weight) except -1:
        cdef int overflow = 0
        if self.objects is None:
            if self.numbers is None:
                self.are_floats = type(weight) is float
                self.numbers = table(DOUBLES if self.are_floats else LONGS, self.capacity)
            if self.are_floats and type(weight) is float:
                self.numbers.data.as_doubles[self.length] = weight
            elif not self.are_floats and type(weight) is int:
                self.numbers.data.as_longlongs[self.length] = PyLong_AsLongLongAndOverflow(weight, &overflow)
            else:
                overflow = 1
            if not overflow:
                self.length += 1
                return 0
            self.objects, self.numbers = self.numbers[: self.length].tolist(), None
        self.objects.append(weight)
        return 0

    cdef object values(self):
        return self.numbers if self.numbers is not None else self.objects or []


def number_nodes(edges, nodes, int width=3):
    """For a list or tuple of lists or tuples of `width` items, of which the third is the weight.

    The weights come as an array if all are 64-bit integers or all are floats, and otherwise as a list.
    """
    cdef Py_ssize_t start, at, count = len(edges)
    if type(edges) not in (list, tuple) or count > MAX_ITEMS // 2 or width < 3:
        return None
    cdef Names names = Names()
    for node in nodes:
        names.number(node, tag_of(hash(node)))
    cdef array.array tails = table(INTS, count), heads = table(INTS, count)
    cdef int *ends[2]
    ends[:] = [tails.data.as_ints, heads.data.as_ints]
    cdef WeightColumn weights = WeightColumn(count)
    cdef list batch = [None] * (2 * BATCH)
    # Small integer names seen before are looked up in `known`. All other names are collected in `batch`.
    cdef Arena memory = Arena()
    cdef Py_ssize_t small, bound = 2 * count + len(names.names) + 1
    cdef int *known = memory.zeros(bound)
    cdef int waiting, side
    cdef int numbers[2 * BATCH]
    cdef int *places[2 * BATCH]
    for start in range(0, count, BATCH):
        PyErr_CheckSignals()
        waiting = 0
        for at in range(start, min(start + BATCH, count)):
            # Hashing runs the caller's code, which could change the list.
            if PySequence_Fast_GET_SIZE(edges) != count:
                return None
            if at + 2 * AHEAD < count:
                prefetch_edge(PySequence_Fast_GET_ITEM(edges, at + 2 * AHEAD))
                prefetch_items(<object>PySequence_Fast_GET_ITEM(edges, at + AHEAD), width)
            edge = <object>PySequence_Fast_GET_ITEM(edges, at)
            if not is_edge(edge, width):
                return None
            source, target = <object>PySequence_Fast_GET_ITEM(edge, 0), <object>PySequence_Fast_GET_ITEM(edge, 1)
            weights.append(<object>PySequence_Fast_GET_ITEM(edge, 2))
            for side in range(2):
                name = target if side else source
                small = small_integer(name, bound)
                if small >= 0 and known[small]:
                    ends[side][at] = known[small] - 1
                else:
                    batch[waiting], places[waiting] = name, ends[side] + at
                    waiting += 1
        names.number_all(batch, waiting, numbers)
        for at in range(waiting):
            places[at][0] = numbers[at]
            if (small := small_integer(batch[at], bound)) >= 0:
                known[small] = numbers[at] + 1
    return names.names, tails, heads, weights.values()


cdef inline bint is_edge(edge, int width) noexcept:
    return (type(edge) is list or isinstance(edge, tuple)) and PySequence_Fast_GET_SIZE(edge) == width


cdef inline void prefetch_edge(PyObject *edge) noexcept:
    # A triple's items follow its header, often in the next cache line.
    prefetch(edge)
    prefetch(<char *>edge + 40)


cdef inline void prefetch_items(edge, int width) noexcept:
    for item in range(3 if is_edge(edge, width) else 0):
        prefetch_name(PySequence_Fast_GET_ITEM(edge, item))


cdef inline void prefetch_name(PyObject *name) noexcept:
    # A short string's letters follow its header, mostly in the next cache line.
    prefetch(name)
    prefetch(<char *>name + 56)


cdef inline Py_ssize_t small_integer(name, Py_ssize_t bound) noexcept:
    cdef int overflow = 0
    cdef long long whole = PyLong_AsLongLongAndOverflow(name, &overflow) if type(name) is int else NOTHING
    return whole if 0 <= whole < bound else NOTHING


def number_arrays(const int64_t[::1] sources, const int64_t[::1] targets, const int64_t[::1] nodes):
    """For whole numbers. Those up to a few times the number of edges are looked up directly, and others by hash."""
    cdef Py_ssize_t at, count = sources.shape[0], most = 2 * count + nodes.shape[0]
    if targets.shape[0] != count or most > MAX_ITEMS:
        return None
    cdef uint64_t ored = 0, size = 2
    for at in range(count):
        ored |= sources[at] | targets[at]
    for at in range(nodes.shape[0]):
        ored |= nodes[at]
    while size <= ored and size < 2 * <uint64_t>most:
        size *= 2
    cdef Arena memory = Arena()
    cdef array.array names = table(LONGS, most), tails = table(INTS, count), heads = table(INTS, count)
    cdef IntegerNames whole = IntegerNames(memory.ints(size), size - 1, ored < size, <int64_t *>names.data.as_longlongs, 0)
    memset(whole.numbers, NOTHING, size * sizeof(int))
    for at in range(nodes.shape[0]):
        number_integer(&whole, nodes[at])
    for at in range(count):
        check_signals(at)
        if at + AHEAD < count:
            prefetch(&whole.numbers[first_place(&whole, sources[at + AHEAD])])
            prefetch(&whole.numbers[first_place(&whole, targets[at + AHEAD])])
        tails.data.as_ints[at] = number_integer(&whole, sources[at])
        heads.data.as_ints[at] = number_integer(&whole, targets[at])
    if ored > INT_MAX:
        del names[whole.count :]
        return names, tails, heads
    cdef array.array small_names = table(INTS, whole.count)
    for at in range(whole.count):
        small_names.data.as_ints[at] = whole.names[at]
    return small_names, tails, heads


cdef struct IntegerNames:
    int *numbers
    uint64_t mask
    bint is_direct
    int64_t *names
    int count


cdef inline uint64_t first_place(IntegerNames *whole, int64_t name) noexcept nogil:
    return (<uint64_t>name if whole.is_direct else tag_of(name)) & whole.mask


cdef inline int number_integer(IntegerNames *whole, int64_t name) noexcept nogil:
    cdef uint64_t place = first_place(whole, name)
    while whole.numbers[place] != NOTHING:
        if whole.is_direct or whole.names[whole.numbers[place]] == name:
            return whole.numbers[place]
        place = (place + 1) & whole.mask
    whole.numbers[place], whole.names[whole.count] = whole.count, name
    whole.count += 1
    return whole.count - 1
