"""Optimum branchings and arborescences of directed graphs, computed exactly and with a proof.

A branching is a set of edges that has no circuit (a directed cycle), and in which at most one edge enters each node.
An arborescence is a branching that reaches every node from one root.

>>> answer = solve([("r", "a", 5), ("r", "b", 7), ("a", "b", 1)], roots=["r"])
>>> answer.total, answer.triples, answer.proved
(6, [('r', 'a', 5), ('a', 'b', 1)], True)

Start with `help(solve)` and `help(Answer)`. `read` reads a graph from a file, and `decode` finds dependency trees.
`compiled` is true if the compiled kernel is in use, and `__version__` names the release.
"""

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
