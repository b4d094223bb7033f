"""Three parallel arrays of sources, targets and weights, converted without creating a Python object per edge."""

import sys
from array import array
from collections.abc import Sequence
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import repeat
from typing import Any

from .. import kernel
from ..errors import InputError, quoted, type_name
from ..graph import Graph
from ..graph.array_like import as_array, is_array, is_numeric_series, is_series, plain_list
from ..graph.numbering import number_with_dict
from .adapter import Adapter, ConvertedInput, InputOptions, is_instance
from .common.vectors import scaled_vector

_MAX_NODE = 2**63 - 1


@dataclass(frozen=True)
class Arrays:
    """What `from_arrays` returns. It refers to the caller's arrays, and each solve reads them again."""

    sources: Any
    targets: Any
    weights: Any


def from_arrays(sources: Any, targets: Any, weights: Any) -> Arrays:
    """Make a graph from three arrays, for `solve` and the other functions.

    It is the same graph as `zip(sources, targets, weights)`, but it is read much faster and needs less memory.

    sources, targets: each edge's start and end, as whole numbers from 0.
    weights: each edge's weight.

    Each is a list, a Polars or Arrow series, or anything that NumPy can view in one dimension, such as a CPU tensor.
    All three must have the same length and no missing values. They are not always copied, so do not change them before
    you solve. With `nodes=range(n)`, `Answer.heads` is indexed by the nodes' own numbers.

    >>> from branchocracy import solve
    >>> solve(from_arrays([0, 0, 1], [1, 2, 2], [5, 7, 1]), roots=[0]).total
    6
    """
    given = {"sources": sources, "targets": targets, "weights": weights}
    vectors = [_as_vector(name, values) for name, values in given.items()]
    if len(set(map(len, vectors))) > 1:
        lengths = ", ".join(f"{len(vector):,}" for vector in vectors)
        raise InputError(f"sources, targets and weights must be equally long, but their lengths are {lengths}.")
    return Arrays(*vectors)


def convert_arrays(given: Arrays, options: InputOptions) -> ConvertedInput:
    sources, targets = _as_nodes("sources", given.sources), _as_nodes("targets", given.targets)
    if not len(sources) == len(targets) == len(given.weights):
        raise InputError("The length of an array changed after from_arrays was called. Call it again.")
    first = array("q", [node for node in options.nodes if type(node) is int and 0 <= node <= _MAX_NODE])
    numbered = (
        kernel.native and len(first) == len(options.nodes) and kernel.native.number_arrays(sources, targets, first)
    )
    names, tails, heads = numbered or number_with_dict(zip(sources, targets, repeat(None)), options.nodes)[:3]
    return ConvertedInput(Graph(names, tails, heads, *scaled_vector(given.weights)))


def _as_vector(name: str, values: Any) -> Any:
    if is_series(values):
        missing = values.null_count() if callable(values.null_count) else values.null_count
        if missing:
            position = plain_list(values, name).index(None)
            raise InputError(f"Edge {position}: {name} has a missing value. Remove this edge from all three arrays.")
        can_view = is_numeric_series(values) and find_spec("numpy")
        values = as_array(values, name) if can_view else plain_list(values, name)
    elif is_array(values) or is_instance(values, "numpy", "generic"):
        values = as_array(values, name)
        if sys.modules["numpy"].ma.is_masked(values):
            raise InputError(f"{name} has masked entries. Remove those edges from all three arrays.")
        values = sys.modules["numpy"].asarray(values)
    elif isinstance(values, str | bytes) or not isinstance(values, Sequence):
        raise InputError(f"{name} must be an array or a list, but its type is {type_name(values)}.")
    if getattr(values, "ndim", 1) != 1:
        raise InputError(f"{name} must have one dimension, but it has the shape {values.shape}.")
    return values


def _as_nodes(name: str, values: Any) -> Sequence[int]:
    """The nodes as a buffer of int64. The caller's array is not copied if it already has that form."""
    refusal = f"{name} must hold whole numbers from 0 to 2**63 - 1"
    if not hasattr(values, "dtype") or values.dtype.kind == "O" or not len(values):
        try:
            nodes = array("q", iter(values))
        except (TypeError, OverflowError, NotImplementedError) as error:
            raise InputError(f"{refusal}: {error}.") from None
        minimum = min(nodes, default=0)
    elif values.dtype.kind in "iu":
        # A uint64 that is too large turns negative.
        whole = sys.modules["numpy"].require(values, "=i8", "CA")
        nodes, minimum = whole.data.cast("B").cast("q"), whole.min()
    else:
        raise InputError(
            f"{refusal}, but it holds {values.dtype}. Convert it to integers, or pass zip(sources, targets, weights)."
        )
    if minimum < 0:
        position = next(position for position, node in enumerate(nodes) if node < 0)
        raise InputError(f"Edge {position}: {refusal}, not {quoted(values[position])}.")
    return nodes


ARRAYS = Adapter(lambda given: isinstance(given, Arrays), convert_arrays)
