"""Phrases that notices and errors share."""

from collections.abc import Sequence

from ..errors import quoted

_MAX_LISTED = 8


def counted(count: int, noun: str) -> str:
    plural = "matrices" if noun == "matrix" else f"{noun}s"
    return f"{count:,} {noun if count == 1 else plural}"


def listed(names: Sequence[str]) -> str:
    shown = ", ".join(map(quoted, names[:_MAX_LISTED]))
    return shown if len(names) <= _MAX_LISTED else f"{shown} and {len(names) - _MAX_LISTED:,} more"


def where(line: int | None, count: int = 1) -> str:
    """A suffix such as " (line 3)" for the first of `count` cases. Empty if the format has no lines."""
    if line is None:
        return ""
    return f" (line {line})" if count == 1 else f" (first on line {line})"
