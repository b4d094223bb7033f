"""Arrays, series and scalars of other libraries, as NumPy arrays or as Python's own values.

They are recognised by their protocols, so no library has to be installed. NumPy is imported only to view an array.
"""

import re
import sys
from collections.abc import Iterable
from functools import lru_cache
from importlib import import_module
from numbers import Number
from typing import Any

from ..errors import InputError, type_name

_NUMPY_PROTOCOLS = ("__array__", "__array_interface__", "__array_struct__")
_BUILT_IN = {int, float, str, bool, type(None), tuple, list, dict}
# The names of types in Arrow and Polars.
_NARROW_FLOATS = {"halffloat": "f2", "float": "f4", "Float16": "f2", "Float32": "f4"}
_NUMPY_NUMBERS = re.compile(r"u?int(8|16|32|64)|double|halffloat|float(16|32|64)?", re.IGNORECASE)


def is_array(value: object) -> bool:
    """Whether the value offers NumPy a view of itself. NumPy's own scalars do too, but they act as plain values."""
    if type(value) in _BUILT_IN or isinstance(value, type):
        return False
    return _is_array_type(type(value)) or "__array_interface__" in getattr(value, "__dict__", ())  # type: ignore[arg-type]


@lru_cache
def _is_array_type(kind: type) -> bool:
    is_scalar = issubclass(kind, (Number, str, getattr(sys.modules.get("numpy"), "generic", str)))
    return not is_scalar and any(hasattr(kind, name) for name in (*_NUMPY_PROTOCOLS, "__dlpack__"))


def is_series(value: object) -> bool:
    """Whether this is one column of Arrow or Polars. NumPy's view of one loses missing values and large integers."""
    kind = type(value)
    return hasattr(kind, "null_count") and (hasattr(kind, "to_pylist") or hasattr(kind, "to_list"))


def iterates_as_values(array: object) -> bool:
    """The entries of NumPy's and pandas' arrays compare by value. Converting them would lose dates and masks."""
    return type(array).__module__.partition(".")[0] in ("numpy", "pandas")


def is_numeric_series(series: Any) -> bool:
    return _NUMPY_NUMBERS.fullmatch(_type_of_cells(series)) is not None


def as_array(value: Any, what: str) -> Any:
    """NumPy's view of the value. A masked array keeps its mask. `what` names the value in an error."""
    numpy = _numpy(value)
    try:
        viewed = value.detach() if getattr(value, "requires_grad", False) else value
        if hasattr(viewed, "__dlpack__") and not any(hasattr(viewed, name) for name in _NUMPY_PROTOCOLS):
            return numpy.from_dlpack(viewed)
        return numpy.asanyarray(viewed)
    except MemoryError:
        raise
    except Exception as error:  # Each library has its own classes of errors.
        cause = str(error).partition(". ")[0].rstrip(".")[:200]
        raise InputError(
            f"NumPy cannot view {what} (a {type_name(value)}) as an array: {cause}. "
            "If it is a tensor, it must be dense and on the CPU, and bfloat16 needs .float()."
        ) from None


def plain_scalar(value: Any) -> Any:
    """The value inside an array with no dimensions, or inside an Arrow scalar. Anything else is returned as it is."""
    kind = type(value)
    if kind in _BUILT_IN:
        return value
    if hasattr(kind, "as_py"):
        plain = value.as_py()
        return value if isinstance(plain, list | dict) else _as_printed([plain], value)[0]
    # Without their units, 1 km would be less than 2 m.
    if not is_array(value) or len(getattr(value, "shape", ())) or hasattr(value, "unit") or hasattr(value, "units"):
        return value
    array = as_array(value, "a node or a number")
    if array.ndim or _numpy(value).ma.is_masked(array):
        return value
    return array[()] if array.dtype.kind in "mM" else plain_numbers(array.reshape(1))[0]


def plain_list(values: Any, what: str) -> list[Any]:
    """The entries of any iterable, series or array. A missing entry of a series is None."""
    if is_series(values):
        return _as_printed(values.to_pylist() if hasattr(values, "to_pylist") else values.to_list(), values)
    if not is_array(values) or iterates_as_values(values):
        return list(values)
    array = as_array(values, what)
    return list(array) if array.dtype.kind in "mM" or hasattr(array, "mask") else plain_numbers(array)


def plain_numbers(array: Any) -> list[Any]:
    """A NumPy array as lists of Python's own numbers."""
    if array.dtype.kind == "f" and array.dtype.itemsize != 8:
        # Convert through text, so that a float32 0.1 stays 0.1.
        array = array.astype(str).astype(float)
    return list(array.tolist())


def listed(values: Any, option: str) -> list[Any]:
    """The entries of an argument that must be a list, as plain values."""
    if type(values) is list and set(map(type, values)) <= _BUILT_IN:
        return list(values)
    single = plain_scalar(values)
    is_iterable = is_array(single) or isinstance(single, Iterable)
    if not is_iterable or isinstance(single, str | bytes) or getattr(single, "ndim", 1) == 0:
        raise InputError(f"{option} must be a list. For one value, write {option}=[{single!r}].")
    entries = plain_list(single, option)
    return entries if set(map(type, entries)) <= _BUILT_IN else list(map(plain_scalar, entries))


def _type_of_cells(owner: Any) -> str:
    return str(owner.type if hasattr(owner, "type") else getattr(owner, "dtype", ""))


def _as_printed(cells: list[Any], owner: Any) -> list[Any]:
    """Arrow and Polars turn a float32 0.1 into 0.10000000149…. This turns it back, as for NumPy's arrays."""
    if not (code := _NARROW_FLOATS.get(_type_of_cells(owner))):
        return cells
    printed = plain_numbers(_numpy(owner).array(cells, code))
    return [None if cell is None else number for cell, number in zip(cells, printed, strict=True)]


def _numpy(value: object) -> Any:
    try:
        return sys.modules.get("numpy") or import_module("numpy")
    except ImportError:
        raise InputError(f"Reading this {type_name(value)} needs NumPy. Install it with: pip install numpy") from None
