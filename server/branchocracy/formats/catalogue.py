"""The list of formats. If a file matches two of them equally well, the earlier one is used."""

from ..errors import InputError, quoted
from .format import Format
from .readers.contest import CONTEST
from .readers.dimacs import DIMACS
from .readers.document import DOCUMENT
from .readers.dot.reader import DOT
from .readers.gexf import GEXF
from .readers.gml import GML
from .readers.graphml import GRAPHML
from .readers.literal.reader import LITERAL
from .readers.markdown import MARKDOWN
from .readers.matrix_market import MATRIX_MARKET
from .readers.node_link import NODE_LINK
from .readers.pajek.reader import PAJEK
from .readers.phylip import PHYLIP
from .readers.sif import SIF
from .readers.tables.edge_list import CSV, TSV
from .readers.tables.matrix import MATRIX
from .readers.text import TEXT
from .readers.tntp import TNTP
from .readers.tsplib import TSPLIB
from .readers.unsupported import UNSUPPORTED_FORMATS
from .readers.xlsx import XLSX

CATALOGUE = (
    GRAPHML,
    GEXF,
    MATRIX_MARKET,
    TNTP,
    *UNSUPPORTED_FORMATS,
    LITERAL,
    DOCUMENT,
    NODE_LINK,
    DOT,
    GML,
    PAJEK,
    DIMACS,
    TSPLIB,
    XLSX,
    MARKDOWN,
    # These have no signature, and are recognised by their structure.
    TEXT,
    PHYLIP,
    SIF,
    CONTEST,
    MATRIX,
    TSV,
    CSV,
)

FORMATS = {format.name: format.title for format in CATALOGUE if format.readable}


def formats_named(name: str) -> list[Format]:
    """The formats with this name or alias. There may be several: `json` matches three."""
    spelling = name.strip().lower().removeprefix(".").replace("_", "-")
    named = [format for format in CATALOGUE if format.readable and spelling in (format.name, *format.aliases)]
    if not named:
        raise InputError(f"The format {quoted(name)} is not one of {', '.join(FORMATS)}.")
    return named
