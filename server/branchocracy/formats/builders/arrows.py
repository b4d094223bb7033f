"""Arrowheads that differ from the order of an edge's nodes: DOT's `dir` and vis.js's `arrows`."""

from collections.abc import Mapping
from typing import Literal

from ..messages import counted, where
from .builder import GraphBuilder

Arrow = Literal["forward", "back", "both"]


def resolve_arrows(
    builder: GraphBuilder, arrows: Mapping[int, Arrow], key: str, guess: str, *, is_in_doubt: bool
) -> None:
    """`arrows` holds, by position, the edges that are drawn in a different direction than they are written."""
    if not arrows:
        return
    line = builder.lines[min(arrows)]
    found = f"The attribute “{key}” changes the arrowheads of {counted(len(arrows), 'edge')}{where(line, len(arrows))}."
    if builder.notes.choose("arrows", guess) == "followed":
        builder.notes.note(f"{found} The edges were read in the direction of their arrowheads.")
        for position, arrow in arrows.items():
            _follow(builder, position, arrow)
    elif is_in_doubt:
        builder.notes.doubt(
            f"{found} The arrowheads were ignored, and the edges were read as they are written.",
            line,
            "arrows",
            "followed",
        )
    else:
        builder.notes.note(f"{found} The arrowheads were ignored, and the edges were read as they are written.")


def _follow(builder: GraphBuilder, position: int, arrow: Arrow) -> None:
    source, target = builder.sources[position], builder.targets[position]
    if arrow == "both" and source != target:
        builder.undirected.add(position)
    else:
        builder.undirected.discard(position)
    if arrow == "back":
        builder.sources[position], builder.targets[position] = target, source
