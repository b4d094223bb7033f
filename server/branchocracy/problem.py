"""What to solve for in a graph, and which combinations of options are supported."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import Any

from .errors import InputError, quoted

MODES = ("branching", "arborescence")
OBJECTIVES = ("max", "min")


@dataclass(frozen=True)
class Problem:
    """The options as given. `mode` and `objective` may be None; `kind` and `goal` apply the defaults."""

    mode: str | None = None
    objective: str | None = None
    roots: tuple[Hashable, ...] = ()
    size: int | None = None
    reachable: bool = False
    single_child: bool = False
    shift: str = "0"

    def __post_init__(self) -> None:
        if self.mode is not None and self.mode not in MODES:
            raise InputError(f"The mode {quoted(self.mode)} is unknown; use branching or arborescence.")
        if self.objective is not None and self.objective not in OBJECTIVES:
            raise InputError(f"The objective {quoted(self.objective)} is unknown; use max or min.")
        if self.size is not None and (type(self.size) is not int or self.size < 0):
            raise InputError(f"The size {quoted(self.size)} is not a whole number of edges, 0 or more.")
        for flag in ("reachable", "single_child"):
            if not isinstance(getattr(self, flag), bool):
                raise InputError(f"The option {flag} must be true or false, not {quoted(getattr(self, flag))}.")

    @property
    def kind(self) -> str:
        return self.mode or ("arborescence" if self.roots else "branching")

    @property
    def goal(self) -> str:
        return self.objective or ("max" if self.kind == "branching" else "min")

    @property
    def sign(self) -> int:
        """The solver maximises sign × weight."""
        return 1 if self.goal == "max" else -1

    @property
    def spans(self) -> bool:
        return self.kind == "arborescence" or bool(self.roots)

    def check_supported(self) -> None:
        if self.size is not None and self.spans:
            raise InputError(
                "The option size is only for a branching without roots. "
                "An arborescence must reach every node, so its number of edges is already fixed."
            )
        if self.reachable and not self.roots:
            raise InputError("The option reachable needs a root. Choose a root, or turn the option off.")
        if self.single_child and len(self.roots) != 1:
            raise InputError("The option single_child needs exactly one root.")

    def to_json(self) -> dict[str, Any]:
        """The options that were given."""
        given = {name: value for name, value in vars(self).items() if value != getattr(Problem, name)}
        return given | ({"roots": list(self.roots)} if self.roots else {})
