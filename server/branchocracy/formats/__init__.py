"""Graph files in and out. A new format is one file in `readers/` and one line in `catalogue.py`."""

from .catalogue import FORMATS
from .detection import read_bytes
from .notes import Doubt
from .options import OPTIONS, ReadOptions
from .reading import Reading
from .writers import WRITERS, write

__all__ = ["FORMATS", "OPTIONS", "WRITERS", "Doubt", "ReadOptions", "Reading", "read_bytes", "write"]
