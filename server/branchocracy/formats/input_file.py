"""A file to be read. Its text, JSON and table are each computed once, on first access."""

from bisect import bisect_right
from collections.abc import Callable
from functools import cached_property
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from ..document import parse_json
from ..errors import InputError
from ..limits import Limits
from .cells.decoding import content_lines, decode, without_fence
from .cells.table import Table, split_table
from .notes import Notes
from .options import Options

_HEAD = 64 * 1024
_FIRST_LINES = 50
_Result = TypeVar("_Result")


class Extent(NamedTuple):
    lines: range
    columns: range


class InputFile:
    """A table's reader records in `roles` the column that it takes for each option, and in `block` where a matrix is.

    These can be shown to the user even if the reading then fails.
    """

    def __init__(self, data: bytes, extension: str, options: Options, limits: Limits) -> None:
        self.data = data
        self.extension = extension
        self.options = options
        self.limits = limits
        self.notes = Notes(options)
        self.make_table: Callable[[InputFile], Table] = lambda file: split_table(file.text, limits)
        self.skip = int(options.get("skip", 0))
        self.roles: dict[str, int | None] = {}
        self.block: Extent | None = None
        self._cache: dict[object, Any] = {}

    def once(self, make: Callable[["InputFile"], _Result]) -> _Result:
        """Cache the result of `make`, for work that both detection and reading need."""
        if make not in self._cache:
            self._cache[make] = make(self)
        result: _Result = self._cache[make]
        return result

    @cached_property
    def decoded(self) -> str:
        """All of the text, which may be empty."""
        return decode(self.data, self.notes)

    @cached_property
    def text(self) -> str:
        text = without_fence(self.decoded, self.notes)
        if not text or text.isspace():
            raise InputError("The file is empty.")
        if "skip" not in self.options:
            return text
        *_, rest = lines = text.split("\n", self.skip)
        self._check_skip(is_anything_left=len(lines) > self.skip and bool(rest.strip()))
        # Blank lines keep the line numbers right.
        return "\n" * self.skip + rest

    @cached_property
    def head(self) -> str:
        """The start of the text, long enough to detect its format."""
        return self.text[:_HEAD]

    @cached_property
    def first_lines(self) -> list[str]:
        """Trimmed, and without blank lines and `#` comments."""
        return [content for _, content in islice(content_lines(self.head, ("#",)), _FIRST_LINES)]

    @cached_property
    def json(self) -> Any:
        return parse_json(self.text, self.limits)

    @cached_property
    def table(self) -> Table:
        table = self.make_table(self)
        if "skip" in self.options and table.container:
            count = bisect_right(table.rows.lines, self.skip)
            table.above, table.rows = table.rows[:count], table.rows[count:]
            table.blank_lines = [line for line in table.blank_lines if line > self.skip]
            self._check_skip(is_anything_left=bool(table.rows))
        return table

    def _check_skip(self, *, is_anything_left: bool) -> None:
        if not is_anything_left:
            raise InputError(
                f"The file has nothing below row {self.skip:,}, so the option “skip” leaves nothing to read."
            )
        self.notes.offer("skip", str(self.skip))
