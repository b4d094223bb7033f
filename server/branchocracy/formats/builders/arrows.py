"""Arrowheads that differ from the order of an edge's nodes: DOT's `dir` and vis.js's `arrows`."""

from collections.abc import Mapping
from typing import Literal

from ..messages import counted, where
from .builder import Draft

Arrow = Literal["forward", "back", "both"]


def settle_arrows(draft: Draft, arrows: Mapping[int, Arrow], key: str, guess: str, *, is_in_doubt: bool) -> None:
    """`arrows` holds, by position, the edges that are drawn in a different direction than they are written."""
    if not arrows:
        return
    line = draft.lines[min(arrows)]
    found = f"“{key}” moves the arrowheads of {counted(len(arrows), 'edge')}{where(line, len(arrows))}."
    if draft.notes.choose("arrows", guess) == "followed":
        draft.notes.note(f"{found} Edges go the way their arrows point.")
        for position, arrow in arrows.items():
            _follow(draft, position, arrow)
    elif is_in_doubt:
        draft.notes.doubt(f"{found} Edges go the way they are written.", line, "arrows", "followed")
    else:
        draft.notes.note(f"{found} Edges go the way they are written.")


def _follow(draft: Draft, position: int, arrow: Arrow) -> None:
    source, target = draft.sources[position], draft.targets[position]
    if arrow == "both" and source != target:
        draft.undirected.add(position)
    else:
        draft.undirected.discard(position)
    if arrow == "back":
        draft.sources[position], draft.targets[position] = target, source
