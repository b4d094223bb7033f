"""A file to be read. Its text, JSON and table are each computed once, on first access."""

from collections.abc import Callable
from functools import cached_property
from itertools import islice
from typing import Any, TypeVar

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


class InputFile:
    def __init__(self, data: bytes, extension: str, options: Options, limits: Limits) -> None:
        self.data = data
        self.extension = extension
        self.options = options
        self.limits = limits
        self.notes = Notes(options)
        self.make_table: Callable[[InputFile], Table] = lambda file: split_table(file.text, limits)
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
        return text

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
        return self.make_table(self)
