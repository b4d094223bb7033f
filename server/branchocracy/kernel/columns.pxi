# A file's columns on their way to a document: the twin of draft.in_order_of_mention.


def share_names(list sources, list targets):
    """The distinct strings in order of first mention. Both lists are left holding just one object for each."""
    cdef Py_ssize_t start, at, count = len(sources)
    if count != len(targets) or count > MOST_ITEMS // 2:
        return None
    cdef Names names = Names()
    cdef list batch = [None] * (2 * BATCH)
    cdef int numbers[2 * BATCH]
    cdef int size
    for start in range(0, count, BATCH):
        size = min(count - start, BATCH)
        for at in range(size):
            batch[2 * at], batch[2 * at + 1] = sources[start + at], targets[start + at]
            if not (type(batch[2 * at]) is type(batch[2 * at + 1]) is str):
                return None
        names.number_all(batch, 2 * size, numbers)
        for at in range(size):
            sources[start + at], targets[start + at] = names.names[numbers[2 * at]], names.names[numbers[2 * at + 1]]
    return names.names
