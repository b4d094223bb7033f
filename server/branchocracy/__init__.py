"""Optimum branchings and arborescences, exactly and with a proof."""

from .answer import Answer, Margin, Ranked
from .api import Greedy, every_root, every_size, greedy, linear_program, margins, read, solve, verify
from .document import Document
from .errors import InputError, InputWarning, LimitError
from .exercises import exercise
from .solver.checker import ProofError
from .version import __version__

__all__ = [
    "Answer",
    "Document",
    "Greedy",
    "InputError",
    "InputWarning",
    "LimitError",
    "Margin",
    "ProofError",
    "Ranked",
    "__version__",
    "every_root",
    "every_size",
    "exercise",
    "greedy",
    "linear_program",
    "margins",
    "read",
    "solve",
    "verify",
]
