# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, initializedcheck=False
# cython: auto_pickle=False
#
# Nodes and edges are C ints, and sums of weights have 128 bits. Indices are checked once, on entry. `wide` needs GCC or
# Clang on a 64-bit machine; elsewhere the build fails and the Python code is used.

cimport cython
from cpython cimport array
from cpython.exc cimport PyErr_CheckSignals
from libc.limits cimport INT_MAX
from libc.stdint cimport INT64_MAX, INT64_MIN, int64_t, uint64_t
from libc.stdlib cimport calloc, free, malloc
from libc.string cimport memcpy, memset

import array

include "tables.pxi"
include "decimals.pxi"
include "numbering.pxi"
include "columns.pxi"
include "heaps.pxi"
include "contraction.pxi"
include "expansion.pxi"
include "decoding.pxi"
