# Compiled versions of builder.in_order_of_mention and document.edges_from_columns.

from cpython.object cimport PyTypeObject
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_FromKindAndData, PyUnicode_KIND

cdef extern from "Python.h":
    object new_tuple "PyTuple_Type.tp_new"(PyTypeObject *kind, tuple arguments, PyObject *keywords)
    void PyObject_GC_UnTrack(void *container)


def share_names(list sources, list targets):
    """The distinct strings in order of first mention. Both lists are left holding just one object for each."""
    cdef Py_ssize_t start, at, known, count = len(sources)
    if count != len(targets) or count > MAX_ITEMS // 2:
        return None
    cdef Names names = Names()
    cdef list batch = [None] * (2 * BATCH)
    cdef int numbers[2 * BATCH]
    cdef int size
    for start in range(0, count, BATCH):
        size = min(count - start, BATCH)
        for at in range(size):
            if start + at + BATCH < count:
                prefetch_name(PyList_GET_ITEM(sources, start + at + BATCH))
                prefetch_name(PyList_GET_ITEM(targets, start + at + BATCH))
            batch[2 * at], batch[2 * at + 1] = sources[start + at], targets[start + at]
            if not (type(batch[2 * at]) is type(batch[2 * at + 1]) is str):
                return None
        known = len(names.names)
        names.number_all(batch, 2 * size, numbers)
        # The original strings are scattered in memory. Copies are adjacent, so later passes find them in the cache.
        for at in range(known, len(names.names)):
            name = names.names[at]
            names.names[at] = PyUnicode_FromKindAndData(PyUnicode_KIND(name), PyUnicode_DATA(name), len(name))
        for at in range(size):
            sources[start + at], targets[start + at] = names.names[numbers[2 * at]], names.names[numbers[2 * at + 1]]
    return names.names


def edges_from_columns(type kind, list sources, list targets, list weights):
    """For strings. `kind` is a named tuple of source, target, weight and state, and every state is None."""
    cdef Py_ssize_t at, count = len(sources)
    if not issubclass(kind, tuple) or count != len(targets) or count != len(weights):
        return None
    cdef list edges = []
    for at in range(count):
        # An allocation can run a finaliser, which could change the lists.
        if not count == len(sources) == len(targets) == len(weights):
            return None
        if at + AHEAD < count:
            prefetch(PyList_GET_ITEM(sources, at + AHEAD))
            prefetch(PyList_GET_ITEM(targets, at + AHEAD))
            prefetch(PyList_GET_ITEM(weights, at + AHEAD))
        source, target, weight = sources[at], targets[at], weights[at]
        if not (type(source) is type(target) is type(weight) is str):
            return None
        edge = new_tuple(<PyTypeObject *>kind, ((source, target, weight, None),), NULL)
        # A tuple of strings cannot be in a reference cycle. The garbage collector untracks plain tuples by itself, but
        # not named tuples.
        PyObject_GC_UnTrack(<void *>edge)
        edges.append(edge)
    return edges
