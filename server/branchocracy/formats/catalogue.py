"""The list of formats. Where the evidence fits two of them equally, the earlier one wins."""

from ..errors import InputError, quoted
from .format import Format
from .readers.dimacs import DIMACS
from .readers.document import DOCUMENT
from .readers.dot.reader import DOT
from .readers.gexf import GEXF
from .readers.gml import GML
from .readers.graphml import GRAPHML
from .readers.matrix_market import MATRIX_MARKET
from .readers.node_link import NODE_LINK
from .readers.pajek.reader import PAJEK
from .readers.refused import REFUSED
from .readers.tntp import TNTP
from .readers.tsplib import TSPLIB
from .sniffing import CONTEST, CSV, MATRIX, TEXT, TSV, XLSX

CATALOGUE = (
    DOCUMENT,
    NODE_LINK,
    GRAPHML,
    GEXF,
    DOT,
    GML,
    PAJEK,
    DIMACS,
    TSPLIB,
    MATRIX_MARKET,
    TNTP,
    *REFUSED,
    # These have no mark, and go by their shape.
    XLSX,
    TEXT,
    CONTEST,
    MATRIX,
    TSV,
    CSV,
)

FORMATS = {format.name: format.title for format in CATALOGUE if format.readable}


def formats_named(name: str) -> list[Format]:
    """There may be several: `json` is any of three."""
    spelling = name.strip().lower().removeprefix(".").replace("_", "-")
    named = [format for format in CATALOGUE if format.readable and spelling in (format.name, *format.aliases)]
    if not named:
        raise InputError(f"The format {quoted(name)} is not one of {', '.join(FORMATS)}.")
    return named
