"""What a reader is given, and what it gives back."""

from dataclasses import dataclass, field
from typing import Any

from ..document import Document
from ..limits import LOCAL, Limits


@dataclass(frozen=True)
class Options:
    """The user's choices for one file. None leaves the choice to the reader, which says what it chose."""

    weight: str | None = None
    zeros: str | None = None
    limits: Limits = LOCAL


@dataclass
class Reading:
    """A document and how it was read. Passing `format`, `weight` and `zeros` back gives the same document."""

    document: Document
    notices: list[str] = field(default_factory=list)
    format: str = "document"
    weight: str | None = None
    weight_choices: list[str] = field(default_factory=list)
    zeros: str | None = None

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {"document": self.document.to_json()}
