"""The solver's inner loops again, in Cython, for machines where a C compiler was at hand at install.

Python stays the definition. Each function here gives exactly what its twin does, or None to leave the work to it.
Callers look `native` up when they need it, so that a test can run both ways in one process.
"""

import os
from contextlib import suppress
from importlib import import_module
from typing import Any

native: Any = None
if os.environ.get("BRANCHOCRACY_PURE", "") in ("", "0"):
    with suppress(ImportError):
        native = import_module("._native", __name__)
