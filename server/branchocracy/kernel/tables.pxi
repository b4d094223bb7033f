# Arrays of integers, temporary memory, and the check for Ctrl+C.

cdef extern from *:
    """
    #ifdef __linux__
    #include <sys/mman.h>
    #endif
    typedef __int128 wide_t __attribute__((aligned(8)));

    /* Without the empty statement, GCC drops a function that does nothing but prefetch. */
    static inline void prefetch(const void *address) {
        __builtin_prefetch(address);
        __asm__ volatile("");
    }

    /* A table that is read at random is far quicker in large pages. */
    static void ask_for_large_pages(void *start, size_t size) {
    #ifdef MADV_HUGEPAGE
        size_t skipped = -(uintptr_t)start % 4096;
        if (size >= 4 << 20) madvise((char *)start + skipped, size - skipped, MADV_HUGEPAGE);
    #endif
    }
    """
    ctypedef long long wide "wide_t"
    void ask_for_large_pages(void *start, size_t size) nogil
    void prefetch(const void *address) nogil

cdef enum:
    NOTHING = -1
    MAX_ITEMS = INT_MAX // 2  # A forest has up to twice as many sets as nodes.
    AHEAD = 16  # How many items ahead a loop prefetches.

cdef wide WIDE_LIMIT = (<wide>1) << 126
cdef array.array INTS = array.array("i"), LONGS = array.array("q"), DOUBLES = array.array("d")


cdef array.array table(array.array kind, Py_ssize_t length):
    """An uninitialised array."""
    cdef array.array made = array.clone(kind, length, False)
    ask_for_large_pages(made.data.as_voidptr, length * made.ob_descr.itemsize)
    return made


cdef inline int check_signals(Py_ssize_t step) except -1 nogil:
    if step & 0xFFFFF == 0xFFFFF:
        with gil:
            PyErr_CheckSignals()
    return 0


cdef class Arena:
    """Temporary memory that is freed with this object, even after an exception."""

    cdef void *blocks[16]
    cdef int count

    cdef void *take(self, size_t size) except NULL:
        cdef void *block = self.keep(malloc(size or 1))
        ask_for_large_pages(block, size)
        return block

    cdef int *ints(self, size_t length) except NULL:
        return <int *>self.take(length * sizeof(int))

    cdef int *zeros(self, size_t length) except NULL:
        """Pages that are never touched cost nothing."""
        return <int *>self.keep(calloc(length, sizeof(int)))

    cdef void *keep(self, void *block) except NULL:
        if block == NULL:
            raise MemoryError
        self.blocks[self.count] = block
        self.count += 1
        return block

    def __dealloc__(self):
        for block in range(self.count):
            free(self.blocks[block])


cdef class Wide:
    """A sequence of integers of up to 126 bits. Floats with all their digits need that many."""

    cdef Arena memory
    cdef wide *items
    cdef Py_ssize_t length

    def __cinit__(self, unsigned int length):
        self.memory = Arena()
        self.items = <wide *>self.memory.take(length * sizeof(wide))
        self.length = length

    def __len__(self):
        return self.length

    def __getitem__(self, Py_ssize_t index):
        if not 0 <= index < self.length:
            raise IndexError(index)
        return self.items[index]

    def __reduce__(self):
        return list, (list(self),)


cdef object narrowed(Wide numbers):
    """As an array("q") if they all fit one."""
    cdef Py_ssize_t at
    for at in range(numbers.length):
        if not INT64_MIN <= numbers.items[at] <= INT64_MAX:
            return numbers
    cdef array.array narrow = table(LONGS, numbers.length)
    for at in range(numbers.length):
        narrow.data.as_longlongs[at] = <int64_t>numbers.items[at]
    return narrow


cdef object packed(numbers):
    """Python's integers as an array("q") or a Wide, or None if they are too large."""
    if isinstance(numbers, Wide) or (isinstance(numbers, array.array) and numbers.typecode == "q"):
        return numbers
    try:
        return array.array("q", numbers)
    except OverflowError:
        if not -WIDE_LIMIT < min(numbers) <= max(numbers) < WIDE_LIMIT:
            return None
    cdef Wide result = Wide(len(numbers))
    for at in range(result.length):
        result.items[at] = numbers[at]
    return result


cdef const int[::1] indices(values, Py_ssize_t bound) except *:
    """As C ints, each from 0 to below `bound`."""
    cdef const int[::1] view = values if isinstance(values, array.array) else array.array("i", values)
    cdef unsigned int largest = 0
    for at in range(view.shape[0]):
        largest = max(largest, <unsigned int>view[at])
    if view.shape[0] and largest >= bound:
        raise IndexError("A node or an edge is out of range.")
    return view
