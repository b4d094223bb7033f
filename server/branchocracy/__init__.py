"""Optimum branchings and arborescences, exactly and with a proof."""

from . import kernel
from .answer import Answer, Margin, Ranked
from .api import Greedy, check, every_root, every_size, greedy, linear_program, margins, read, solve, verify
from .decoding import decode
from .document import Document
from .errors import InputError, InputWarning, LimitError
from .exercises import exercise, exercise_sheet
from .inputs.arrays import from_arrays
from .solver.checker import ProofError
from .verdict import Exchange, Fault, Verdict
from .version import __version__

compiled = kernel.native is not None
"""Whether the compiled kernel is in use."""

__all__ = [
    "Answer",
    "Document",
    "Exchange",
    "Fault",
    "Greedy",
    "InputError",
    "InputWarning",
    "LimitError",
    "Margin",
    "ProofError",
    "Ranked",
    "Verdict",
    "__version__",
    "check",
    "compiled",
    "decode",
    "every_root",
    "every_size",
    "exercise",
    "exercise_sheet",
    "from_arrays",
    "greedy",
    "linear_program",
    "margins",
    "read",
    "solve",
    "verify",
]
