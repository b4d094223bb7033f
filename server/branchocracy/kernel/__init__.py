"""Cython versions of the solver's inner loops. They are built if a C compiler is available at install time.

The Python code is the reference. Each compiled function returns exactly what its Python version does, or None to make
the caller fall back to Python. Callers look up `native` on each call, so that a test can run both versions in one
process.
"""

import os
from contextlib import suppress
from importlib import import_module
from typing import Any

native: Any = None
if os.environ.get("BRANCHOCRACY_PURE", "") in ("", "0"):
    with suppress(ImportError):
        native = import_module("._native", __name__)
