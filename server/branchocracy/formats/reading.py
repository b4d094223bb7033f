"""What a reader gives back."""

from dataclasses import dataclass, field
from typing import Any

from ..document import Document
from .cells.headings import WeightKind as WeightKind
from .notes import Doubt, Notes, Offer


@dataclass
class Reading:
    """A document and how it was read.

    `options` has the options that apply to this file, each with the value used and the values to choose from. Passing
    `format` and those values back gives the same document. `weights_are` is set only if the file shows clearly whether
    the weights are costs or scores.
    """

    document: Document
    notices: list[str] = field(default_factory=list)
    format: str = "document"
    weight: str | None = None
    weight_choices: list[str] = field(default_factory=list)
    zeros: str | None = None
    doubts: list[Doubt] = field(default_factory=list)
    options: dict[str, Offer] = field(default_factory=dict)
    weights_are: WeightKind | None = None

    @classmethod
    def of(cls, document: Document, format: str, notes: Notes, weights_are: WeightKind | None = None) -> "Reading":
        weight, zeros = notes.offers.get("weight"), notes.offers.get("zeros")
        return cls(
            document,
            notes.notices,
            format,
            weight["value"] if weight else None,
            [choice["value"] for choice in weight["choices"]] if weight else [],
            zeros["value"] if zeros else None,
            notes.doubts,
            notes.offers,
            weights_are,
        )

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {"document": self.document.to_json()}
