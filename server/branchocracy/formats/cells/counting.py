"""Quick counts without parsing, so that a file far over a limit is rejected before the slow work starts."""

import re
from itertools import islice

from ...limits import Limits

# Matches each nonzero cell of a matrix exactly once.
NONZERO_CELL = re.compile(r"[1-9](?<![eE].)(?<![eE][+-].)(?<![eE][+-]0.)\S*+")
NUMBERED_LINE = re.compile(r"\n[ \t]*+[0-9]")
COMMENT = re.compile(r"[%#][^\n]*+")


def check_count(
    limits: Limits, name: str, item: re.Pattern[str], text: str, hidden: re.Pattern[str] | None = None, *, each: int = 1
) -> None:
    """Check the limit `name`, counting `each` per match of `item`.

    Matches inside `hidden`, such as comments, are ignored.

    A pattern that starts with fixed text is found many times faster than one that does not.
    """
    maximum = getattr(limits, name) // each

    def has_too_many(text: str) -> bool:
        return len(text) > maximum and any(islice(item.finditer(text), maximum, None))

    if has_too_many(text) and (hidden is None or has_too_many(hidden.sub(" ", text))):
        limits.check(name, (maximum + 1) * each, at_least=True)
