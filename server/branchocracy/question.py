"""Only for unpickling. An `Answer` pickled by release 1.1.0 refers to its input as `branchocracy.question.Question`."""

from .inputs.solver_input import SolverInput

Question = SolverInput
