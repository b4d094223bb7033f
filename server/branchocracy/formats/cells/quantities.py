"""Columns whose numbers come with a unit: durations such as 1:30:00, and amounts such as 12 km or 5%."""

import re
from collections.abc import Sequence

_DURATION = re.compile(r"(?:([0-9]{1,6}) days?,? )?([0-9]{1,6}):([0-5][0-9])(?::([0-5][0-9]))?")
_AMOUNT = re.compile(r"(-?[0-9][0-9.,]{0,40}) ?(%|[a-z]{1,7})")


def without_unit(cells: Sequence[str]) -> tuple[list[str], str] | None:
    """The plain numbers and their unit, if all filled cells are durations, or all have the same unit."""
    first = next(filter(None, cells), "")
    if _DURATION.fullmatch(first):
        return _durations(cells)
    if not (example := _AMOUNT.fullmatch(first)):
        return None
    numbers = {"": ""}
    for cell in set(cells) - {""}:
        if not (amount := _AMOUNT.fullmatch(cell)) or amount[2] != example[2]:
            return None
        numbers[cell] = amount[1]
    return [numbers[cell] for cell in cells], example[2]


def _durations(cells: Sequence[str]) -> tuple[list[str], str] | None:
    seconds: dict[str, int] = {}
    for cell in set(cells) - {""}:
        if not (duration := _DURATION.fullmatch(cell)):
            return None
        days, hours, minutes, rest = map(int, duration.groups("0"))
        seconds[cell] = ((days * 24 + hours) * 60 + minutes) * 60 + rest
    size, unit = (1, "seconds") if any(amount % 60 for amount in seconds.values()) else (60, "minutes")
    return [cell and str(seconds[cell] // size) for cell in cells], unit
