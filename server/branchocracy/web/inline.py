"""Runs small requests inline, in the server's own thread, by trying them under much tighter limits.

Each limit is checked before the work that it bounds. So a heavy request fails at once and goes to the pool, whatever
makes it heavy: its size, a size declared in a header, K, a long DOT file or a compressed file.
"""

from dataclasses import asdict, dataclass, field
from functools import cache

from ..errors import LimitError, TooLargeError
from ..limits import Limits
from .operations import Job, Reply

# A request within these limits takes some tens of milliseconds at most.
INLINE_LIMITS = {
    "body_bytes": 128 * 1024,
    "nodes": 300,
    "edges": 1500,
    "json_values": 12_000,
    "written_length": 200_000,
    "best": 100,
    "ranking_work": 20_000,
    "margin_work": 20_000,
    "unpacked_bytes": 0,
    "slow_parser_bytes": 32 * 1024,
}
# The linear program doubles with each node, and a replay file needs one solve per node for its margins.
INLINE_MAX_NODES = {"lp": 9, "replay": 12}


class _OverConfiguredLimitError(LimitError):
    """The request exceeds the configured limits, so a worker would reject it too."""


class _OverConfiguredSizeError(_OverConfiguredLimitError, TooLargeError):
    """The same, when only the size is the problem."""


@dataclass(frozen=True)
class _InlineLimits(Limits):
    configured: Limits = field(default_factory=Limits)

    def check(self, name: str, amount: int, line: int | None = None, *, at_least: bool = False) -> None:
        if amount > getattr(self, name):
            try:
                self.configured.check(name, amount, line, at_least=at_least)
            except LimitError as error:
                kind = _OverConfiguredSizeError if isinstance(error, TooLargeError) else _OverConfiguredLimitError
                raise kind(error.cause, line) from None
            raise self.refusal(name)


def run_inline_if_small(job: Job, limits: Limits) -> Reply | None:
    if len(job.body) > INLINE_LIMITS["body_bytes"]:
        return None
    try:
        return job.run(_tightened(limits, job.operation))
    except _OverConfiguredLimitError:
        raise
    except LimitError:
        return None


@cache
def _tightened(limits: Limits, operation: str) -> Limits:
    inline = INLINE_LIMITS | {"nodes": INLINE_MAX_NODES.get(operation, INLINE_LIMITS["nodes"])}
    tight = {name: min(amount, inline.get(name, amount)) for name, amount in asdict(limits).items()}
    return _InlineLimits(**tight, configured=limits)
