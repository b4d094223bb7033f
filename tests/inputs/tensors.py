"""A stand-in for PyTorch's tensor, with the habits that matter here. PyTorch is too large to install for the tests."""

import numpy


class Tensor:
    """Indexing gives a new tensor each time, and a tensor hashes by identity although it compares by value."""

    def __init__(self, values, requires_grad=False):
        array = numpy.asarray(values)
        self._array = array.astype(numpy.float32) if array.dtype.kind == "f" else array
        self.requires_grad, self.shape, self.ndim = requires_grad, array.shape, array.ndim

    def __array__(self, dtype=None, copy=None):
        if self.requires_grad:
            raise RuntimeError("The tensor requires grad. Detach it.")
        return self._array

    def detach(self):
        return Tensor(self._array)

    def __len__(self):
        return len(self._array)

    def __iter__(self):
        return (Tensor(entry, self.requires_grad) for entry in self._array)

    def __contains__(self, value):
        return value in self._array

    def __index__(self):
        return self._array.__index__()

    def __hash__(self):
        return id(self)

    def __eq__(self, other):
        return Tensor(self._array == getattr(other, "_array", other))

    def __bool__(self):
        if self._array.size != 1:
            raise RuntimeError("The truth of several values is ambiguous.")
        return bool(self._array)

    def __repr__(self):
        return f"tensor({self._array})"
