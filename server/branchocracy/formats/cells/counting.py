"""Counts that need no parsing, so that a file far past a limit is refused before the slow work starts."""

import re
from itertools import islice

from ...limits import Limits

# Each cell of a matrix that is not a zero, once.
NONZERO_CELL = re.compile(r"[1-9](?<![eE].)(?<![eE][+-].)(?<![eE][+-]0.)\S*+")
NUMBERED_LINE = re.compile(r"\n[ \t]*+[0-9]")
COMMENT = re.compile(r"[%#][^\n]*+")


def check_count(
    limits: Limits, name: str, item: re.Pattern[str], text: str, hidden: re.Pattern[str] | None = None, *, each: int = 1
) -> None:
    """Each `item` is at least `each` of what the limit `name` counts, except in what is `hidden`, such as comments.

    A pattern that starts with fixed text is found many times faster than one that does not.
    """
    most = getattr(limits, name) // each

    def has_too_many(text: str) -> bool:
        return len(text) > most and any(islice(item.finditer(text), most, None))

    if has_too_many(text) and (hidden is None or has_too_many(hidden.sub(" ", text))):
        limits.check(name, (most + 1) * each, at_least=True)
