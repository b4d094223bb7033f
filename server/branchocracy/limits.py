"""How much input is accepted. A server uses `Limits.from_environment()`; the library and the CLI use `LOCAL`."""

import os
import sys
from dataclasses import dataclass, field, fields
from typing import Any

from .errors import InputError, LimitError, TooLargeError, quoted

MEGABYTE = 1024 * 1024
SETTING_PREFIX = "BRANCHOCRACY_MAX_"
WITHOUT_LIMITS = "`branchocracy solve FILE -o answer.html` has no such limit, and writes a page with the answer's tree."
_SIZE_LIMITS = {"body_bytes", "nodes", "edges", "unpacked_bytes", "slow_parser_bytes", "json_values", "written_length"}
_RESOURCE_LIMITS = {"seconds", "memory_bytes"}


def _limit(default: int, counts: str) -> Any:
    return field(default=default, metadata={"counts": counts})


@dataclass(frozen=True)
class Limits:
    body_bytes: int = _limit(32 * MEGABYTE, "bytes in a request")
    nodes: int = _limit(50_000, "nodes")
    edges: int = _limit(250_000, "edges")
    name_length: int = _limit(500, "characters in a name")
    weight_digits: int = _limit(60, "digits in a weight")
    weight_exponent: int = _limit(400, "as the exponent of a weight")
    best: int = _limit(1000, "ranked answers")
    ranking_work: int = _limit(5_000_000, "edge visits for a ranking")
    margin_work: int = _limit(20_000_000, "edge visits for margins")
    nesting: int = _limit(64, "levels of nesting")
    unpacked_bytes: int = _limit(64 * MEGABYTE, "bytes once unpacked")
    slow_parser_bytes: int = _limit(sys.maxsize, "bytes in a DOT file")
    json_values: int = _limit(2_500_000, "values in JSON")
    written_length: int = _limit(32_000_000, "characters in the edges' names and weights, written out in full")
    seconds: int = _limit(60, "seconds of work on a request")
    memory_bytes: int = _limit(1024 * MEGABYTE, "bytes of memory for a request")
    workers: int = _limit(2, "heavy requests running at once")
    waiting: int = _limit(8, "heavy requests waiting")
    note_length: int = _limit(5000, "characters in a note")
    data_length: int = _limit(5_000_000, "characters in the nodes' data")
    link_bytes: int = _limit(MEGABYTE // 2, "bytes in a link that is to be shortened")
    store_bytes: int = _limit(256 * MEGABYTE, "bytes in the store of short links")

    @classmethod
    def from_environment(cls) -> "Limits":
        """The defaults, but with BRANCHOCRACY_MAX_NODES for `nodes` and so on."""
        settings = {f"{SETTING_PREFIX}{limit.name.upper()}": limit.name for limit in fields(cls)}
        chosen = {}
        for setting, text in os.environ.items():
            if not setting.startswith(SETTING_PREFIX):
                continue
            if setting not in settings:
                raise InputError(f"The setting {quoted(setting)} is unknown; the limits are {', '.join(settings)}.")
            if not (text.isascii() and text.isdigit() and len(text) < 19 and int(text)):
                raise InputError(f"{setting} must be a whole number, 1 or more, not {quoted(text)}.")
            chosen[settings[setting]] = int(text)
        return cls(**chosen)

    def check(self, name: str, amount: int, line: int | None = None, *, at_least: bool = False) -> None:
        """Raise if `amount` exceeds the limit called `name`. Set `at_least` if counting stopped before the end."""
        if amount > getattr(self, name):
            raise self.refusal(name, None if at_least or amount >= 10**18 else amount, line)

    def refusal(self, name: str, found: int | None = None, line: int | None = None) -> LimitError:
        counts, maximum = self.__dataclass_fields__[name].metadata["counts"], getattr(self, name)
        named, amount = "" if name == counts else f" ({name})", "more" if found is None else f"{found:,}"
        kind = TooLargeError if name in _SIZE_LIMITS | _RESOURCE_LIMITS else LimitError
        return kind(f"The limit is {maximum:,} {counts}{named}, and this has {amount}.", line)


# The bounds that remain keep exact arithmetic finite and parsers within Python's stack.
LOCAL = Limits(
    **{limit.name: sys.maxsize for limit in fields(Limits)}
    | {"weight_digits": 1000, "weight_exponent": 1000, "nesting": 64}
)
