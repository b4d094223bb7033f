"""Cython versions of the solver's inner loops. They are built if a C compiler is available at install time.

The Python code is the reference. Each compiled function returns exactly what its Python version does, or None to make
the caller fall back to Python. Callers look up `native` on each call, so that a test can run both versions in one
process.
"""

import os
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any

native: Any = None
_IS_TURNED_OFF = os.environ.get("BRANCHOCRACY_PURE", "") not in ("", "0")
_load_error: ImportError | None = None
if not _IS_TURNED_OFF:
    try:
        native = import_module("._native", __name__)
    except ImportError as error:
        _load_error = error


def why_missing() -> str:
    """A sentence that says why `native` is None."""
    if _IS_TURNED_OFF:
        return "The kernel is turned off, because BRANCHOCRACY_PURE is set."
    if _load_error and not isinstance(_load_error, ModuleNotFoundError):
        return f"The kernel was built, but Python cannot load it: {_load_error}. Install Branchocracy again."
    with suppress(OSError):
        # server/hatch_build.py writes this file.
        if failure := Path(__file__).with_name("_native.built").read_text("utf-8").partition("\n")[2]:
            return f"The kernel was not built, because {failure}"
    return "The kernel was not built for this version of Python. Install Branchocracy with pip to build it."
