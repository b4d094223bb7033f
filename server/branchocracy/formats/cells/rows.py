"""Rows of cells, kept in one flat list so that a column of a million is one slice."""

import random
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, chain, pairwise
from operator import sub
from typing import NamedTuple, TypeVar, overload

_MAX_SAMPLE_ROWS = 10_000
_Item = TypeVar("_Item")


def spread(items: Sequence[_Item], count: int) -> Sequence[_Item]:
    """At most `count` items at equal distances, with the first and the last."""
    return items if len(items) <= count else [items[at * (len(items) - 1) // (count - 1)] for at in range(count)]


class Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int) -> str:
        """Blank if the row is too short."""
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")

    @property
    def trimmed(self) -> list[str]:
        """The cells without the blanks at the end."""
        end = len(self.cells)
        while end and not self.cells[end - 1]:
            end -= 1
        return self.cells[:end]


class Rows(Sequence[Row]):
    """Row i has the cells from `starts[i]` to `starts[i + 1]`. A slice shares the cells."""

    def __init__(self, cells: list[str], starts: Sequence[int], lines: Sequence[int]) -> None:
        self._cells, self._starts, self.lines = cells, starts, lines

    @classmethod
    def from_lists(cls, rows: Sequence[list[str]], lines: Sequence[int]) -> "Rows":
        return cls(list(chain.from_iterable(rows)), list(accumulate(map(len, rows), initial=0)), lines)

    @classmethod
    def of(cls, rows: Iterable[Row]) -> "Rows":
        listed = list(rows)
        return cls.from_lists([row.cells for row in listed], [row.line for row in listed])

    def __len__(self) -> int:
        return len(self.lines)

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> "Rows": ...
    def __getitem__(self, index: int | slice) -> "Row | Rows":
        if isinstance(index, slice):
            start, stop, _ = index.indices(len(self))
            return Rows(self._cells, self._starts[start : max(start, stop) + 1], self.lines[start:stop])
        line, position = self.lines[index], index % len(self)
        return Row(line, self._cells[self._starts[position] : self._starts[position + 1]])

    def __iter__(self) -> Iterator[Row]:
        return map(self.__getitem__, range(len(self)))

    @cached_property
    def widths(self) -> set[int]:
        if isinstance(self._starts, range):
            return {self._starts.step} if self.lines else set()
        return set(map(sub, self._starts[1:], self._starts))

    @cached_property
    def sample(self) -> "Rows":
        """The rows that guesses are based on: all of them, or of a long table a random choice from all its parts."""
        if len(self) <= _MAX_SAMPLE_ROWS:
            return self
        inner = random.Random(0).sample(range(1, len(self) - 1), _MAX_SAMPLE_ROWS - 2)
        return Rows.of(map(self.__getitem__, [0, *sorted(inner), len(self) - 1]))

    def column(self, index: int) -> list[str]:
        """Blank where a row is too short."""
        cells, starts = self._cells, self._starts
        if index >= max(self.widths, default=0):
            return [""] * len(self)
        if len(self.widths) == 1:
            return cells[starts[0] + index : starts[-1] : max(self.widths)]
        return [cells[start + index] if start + index < end else "" for start, end in pairwise(starts)]

    def stripped(self) -> "Rows":
        return Rows(list(map(str.strip, self._cells)), self._starts, self.lines)
