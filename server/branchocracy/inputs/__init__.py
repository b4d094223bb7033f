"""Converts Python objects to graphs. A new input type needs one file here and one line in `ADAPTERS`."""

from typing import Any

from ..errors import InputError, quoted, type_name
from .adapter import UNSUPPORTED_OPTION_MESSAGES, ConvertedInput, InputOptions
from .arrays import ARRAYS
from .column_dict import COLUMN_DICT
from .common.containers import unwrapped
from .data_frame import DATA_FRAME
from .document import DOCUMENT
from .neighbour_dict import NEIGHBOUR_DICT
from .nested_list import NESTED_LIST
from .networkx_edges import NETWORKX_EDGES
from .networkx_graph import NETWORKX_GRAPH
from .node_link import NODE_LINK
from .numpy_array import NUMPY_ARRAY
from .pair_dict import PAIR_DICT
from .pandas_frame import PANDAS_FRAME
from .pandas_series import PANDAS_SERIES
from .scipy_sparse import SCIPY_SPARSE
from .triples import TRIPLES

# The first match is used. Library classes come first, because most are also iterable and some are dicts.
ADAPTERS = (
    ARRAYS,
    NETWORKX_GRAPH,
    NETWORKX_EDGES,
    SCIPY_SPARSE,
    PANDAS_FRAME,
    PANDAS_SERIES,
    DATA_FRAME,
    NUMPY_ARRAY,
    NODE_LINK,
    DOCUMENT,
    PAIR_DICT,
    COLUMN_DICT,
    NEIGHBOUR_DICT,
    NESTED_LIST,
    TRIPLES,
)


def convert(given: Any, options: InputOptions) -> ConvertedInput:
    if options.zeros not in (None, "edges", "absent"):
        raise InputError(f"The option zeros must be “edges” or “absent”, not {quoted(options.zeros)}.")
    given = unwrapped(given, options)
    adapter = next((adapter for adapter in ADAPTERS if adapter.matches(given)), None)
    if adapter is None:
        advice = "Pass (source, target, weight) triples. For a file, pass read(path)."
        if hasattr(type(given), "collect"):
            advice = "If it is a lazy table, call its collect() first."
        raise InputError(f"{quoted(given)} is not a graph: its type is {type_name(given)}. {advice}")
    for option, message in UNSUPPORTED_OPTION_MESSAGES.items():
        if getattr(options, option) is not None and option not in adapter.options:
            raise InputError(message)
    return adapter.convert(given, options)
