"""Python objects as graphs. A new kind of object is one file here and one line in `KINDS`."""

from typing import Any

from ..errors import InputError, quoted
from .document import DOCUMENT
from .kind import Asked, Taken
from .networkx_graph import NETWORKX_GRAPH
from .numpy_array import NUMPY_ARRAY
from .triples import TRIPLES

# The first that fits is taken.
KINDS = (
    DOCUMENT,
    NETWORKX_GRAPH,
    NUMPY_ARRAY,
    TRIPLES,
)


def take(given: Any, asked: Asked) -> Taken:
    kind = next((kind for kind in KINDS if kind.fits(given)), None)
    if asked.weight is not None and (kind is None or "weight" not in kind.options):
        raise InputError("The option weight names an attribute of a NetworkX graph. For a file, pass it to read().")
    if kind is None:
        raise InputError(f"{quoted(given)} is not a graph. Pass (source, target, weight) triples, or read() a file.")
    return kind.take(given, asked)
