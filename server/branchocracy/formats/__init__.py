"""Graph files in and out. A new format is one `*_reader.py`, named in `names.py`, `readers.py` and `sniffing.py`."""

from .names import FORMATS
from .opening import read_bytes
from .reading import Reading
from .writers import WRITERS, write

__all__ = ["FORMATS", "WRITERS", "Reading", "read_bytes", "write"]
