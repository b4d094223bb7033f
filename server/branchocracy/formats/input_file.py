"""A file to be read. Its text, JSON and table are each computed once, on first access."""

from collections.abc import Callable
from functools import cached_property
from itertools import islice
from typing import Any, TypeVar

from ..document import parse_json
from ..errors import InputError
from ..limits import Limits
from .cells.decoding import decode, filled_lines, without_fence
from .cells.table import Table, split_table
from .notes import Notes
from .options import Options

_HEAD = 64 * 1024
_FIRST_LINES = 50
_Made = TypeVar("_Made")


class Source:
    def __init__(self, data: bytes, extension: str, options: Options, limits: Limits) -> None:
        self.data = data
        self.extension = extension
        self.options = options
        self.limits = limits
        self.notes = Notes(options)
        self.make_table: Callable[[Source], Table] = lambda source: split_table(source.text, limits)
        self._made: dict[object, Any] = {}

    def once(self, make: Callable[["Source"], _Made]) -> _Made:
        """Cache the result of `make`, for work that both detection and reading need."""
        if make not in self._made:
            self._made[make] = make(self)
        made: _Made = self._made[make]
        return made

    @cached_property
    def decoded(self) -> str:
        """All of the text, which may be empty."""
        return decode(self.data, self.notes)

    @cached_property
    def text(self) -> str:
        text = without_fence(self.decoded, self.notes)
        if not text or text.isspace():
            raise InputError("The file is empty.")
        return text

    @cached_property
    def head(self) -> str:
        """The start of the text, long enough to detect its format."""
        return self.text[:_HEAD]

    @cached_property
    def first_lines(self) -> list[str]:
        """Trimmed, and without blank lines and `#` comments."""
        return [content for _, content in islice(filled_lines(self.head, ("#",)), _FIRST_LINES)]

    @cached_property
    def json(self) -> Any:
        return parse_json(self.text, self.limits)

    @cached_property
    def table(self) -> Table:
        return self.make_table(self)
