"""Guesses the ends of a table whose headings do not name them.

The evidence for two columns is a pair of headings such as bus0 and bus1, or values that they share. A column whose
values never repeat is probably an id.
"""

import re
from functools import cached_property
from itertools import combinations
from operator import eq, ne
from typing import NamedTuple

from ...builders.weight_choice import are_increasing
from ...cells.headings import heading_key, is_never_node, numbered_pairs
from ...cells.numerals import is_fraction, is_number
from ...cells.rows import spread
from .header import TableSections

Pair = tuple[int, int]

NO_NAME = {"", "-", "?", "NA", "N/A", "n/a", "NaN", "nan", "None", "none", "NULL", "null", "unknown", "Unknown"}

_FLAGS = {"true", "false", "yes", "no", "directed", "undirected", "banned", "required"}
_ROW_NUMBER_HEADINGS = ("", "id", "index", "no", "nr", "edge", "edgeid", "row", "rowid", "unnamed0")
_DATE = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]{1,2}([./])[0-9]{1,2}\1[0-9]{4}|[0-9]{1,2}:[0-9]{2}")
_MAX_COLUMNS = 40
_MAX_COMPARED = 12
# The share of their values that two columns of numbers have in common. Small numbers are often equal by chance.
_SOME_OVERLAP, _CLEAR_OVERLAP = 0.2, 0.5


class Guess(NamedTuple):
    """If the guess is unsure, `reason` says why these ends were taken, and `other` is an option that takes others."""

    ends: Pair
    reason: str = ""
    other: tuple[str, int] | None = None


class Column:
    def __init__(self, heading: str, cells: list[str]) -> None:
        self.cells = cells
        self.values = set(cells) - NO_NAME
        some = spread([cell for cell in spread(cells, 1000) if cell not in NO_NAME] or [*self.values], 50)
        self.is_text = 2 * sum(map(is_number, some)) < len(some)
        self.is_measure = 2 * sum(is_fraction(cell) or bool(_DATE.match(cell)) for cell in some) > len(some)
        self.is_id = len(self.values) == len(cells) > 2
        is_flag = all(cell.lower() in _FLAGS for cell in some)
        self.may_be_end = not (self.is_measure or is_flag or (not self.is_text and is_never_node(heading)))


class EndEvidence:
    def __init__(self, sections: TableSections) -> None:
        self._header, self._rows, self._width = sections.header, sections.body.sample, sections.width
        self._is_whole = len(self._rows) == len(sections.body)
        self._columns: dict[int, Column] = {}

    def column(self, at: int) -> Column:
        if at not in self._columns:
            self._columns[at] = Column(self._header.cell(at) if self._header else "", self._rows.column(at))
        return self._columns[at]

    @cached_property
    def _candidates(self) -> list[int]:
        return [at for at in range(min(self._width, _MAX_COLUMNS)) if self.column(at).may_be_end][:_MAX_COMPARED]

    @cached_property
    def _shared(self) -> dict[Pair, set[str]]:
        """The values that each pair of columns has in common, for the pairs that have any. Most values first."""
        shared = {pair: values for pair in combinations(self._candidates, 2) if (values := self._common(pair))}
        return dict(sorted(shared.items(), key=lambda entry: -len(entry[1])))

    @cached_property
    def _headed(self) -> list[Pair]:
        pairs = numbered_pairs(self._header.cells) if self._header else []
        return [pair for pair in pairs if all(self.column(at).may_be_end for at in pair)]

    @cached_property
    def sharing_names(self) -> list[Pair]:
        """The pairs that share values other than numbers, most values first."""
        return [pair for pair, values in self._shared.items() if not all(map(is_number, spread([*values], 200)))]

    @property
    def likely_pairs(self) -> list[Pair]:
        return self._headed or self.sharing_names or list(self._shared)

    @cached_property
    def first(self) -> int:
        """The first column that is not blank and does not number the rows."""
        header = self._header
        rows = [header] if header else self._rows[:100]
        first = min((next(at for at, cell in enumerate(row.cells) if cell) for row in rows if row.filled), default=0)
        if not header or header.filled < 4 or heading_key(header.cells[first]) not in _ROW_NUMBER_HEADINGS:
            return first
        return first + all(first not in pair for pair in self.sharing_names)

    def guess(self) -> Guess:
        usual = self.first, self.first + 1
        return self._by_headings(usual) or self._by_names(usual) or self._by_numbers(usual) or self._by_place(usual)

    def _common(self, pair: Pair) -> set[str]:
        one, other = map(self.column, pair)
        common = one.values & other.values
        if not common or not any(map(eq, one.cells, other.cells)):
            return common
        # An id and its label are often equal, but only within a row.
        rows = [cells for cells in zip(one.cells, other.cells, strict=True) if ne(*cells)]
        if 2 * len(rows) < len(one.cells):
            return set()
        return common & {cells[0] for cells in rows} & {cells[1] for cells in rows}

    def _node_count(self, pair: Pair) -> int:
        return len(self.column(pair[0]).values | self.column(pair[1]).values)

    def _overlap(self, pair: Pair) -> float:
        return len(self._shared.get(pair, ())) / max(self._node_count(pair), 1)

    def _are_categories(self, pair: Pair) -> bool:
        """Whether most rows repeat another row's two values, as two answers in a survey do."""
        return 2 * len(set(zip(*(self.column(at).cells for at in pair), strict=True))) < len(self._rows)

    def _is_series(self, pair: Pair) -> bool:
        """Whether the headings are such as q1, q2 and q3, after a column of ids."""
        headings = self._header.cells if self._header else []
        is_after_ids = pair[0] > 0 and self.column(0).is_text
        return is_after_ids and pair in numbered_pairs(headings, in_series=True) and pair not in self._headed

    def _instead(self, ends: Pair, other: Pair) -> tuple[str, int]:
        return ("target", other[1]) if other[0] == ends[0] else ("source", other[0])

    def _by_headings(self, usual: Pair) -> Guess | None:
        def shared_names(pair: Pair) -> int:
            return len(self._shared[pair]) if pair in self.sharing_names else 0

        pairs = [pair for pair in self._headed if shared_names(pair) >= shared_names(usual)]
        if not pairs:
            return None
        best, *others = sorted(pairs, key=lambda pair: not self._common((min(pair), max(pair))))
        is_text = self.column(best[0]).is_text
        rivals = [pair for pair in others if self.column(pair[0]).is_text >= is_text]
        rivals = [pair for pair in rivals if self._node_count(pair) != self._node_count(best)]
        if best[0] > self.first + 1 or (best[0] > self.first and not is_text):
            rivals += [usual] * (not self._common(best) or self._are_categories(best))
        return Guess(best, "their headings form a pair", self._instead(best, rivals[0])) if rivals else Guess(best)

    def _by_names(self, usual: Pair) -> Guess | None:
        pairs = [pair for pair in self.sharing_names if pair[0] >= self.first]
        if not pairs:
            return None
        best, *others = pairs
        rivals = [pair for pair in others if 2 * len(self._shared[pair]) >= len(self._shared[best])]
        if usual in (best, *rivals):
            return Guess(usual)
        one, other = map(self.column, usual)
        if usual in self._shared and not one.is_id and self._node_count(best) < self._node_count(usual):
            return None  # Two columns of categories follow the ends.
        if best[0] == self.first:
            rivals = [usual] * (usual in pairs)
        elif (
            (one.is_text and other.is_text and not one.is_id)
            or (one.is_id and self._are_categories(best))
            or (self._is_whole and self._overlap(best) < _SOME_OVERLAP)
        ):
            rivals.append(usual)
        return Guess(best, "they have names in common", self._instead(best, rivals[0])) if rivals else Guess(best)

    def _by_numbers(self, usual: Pair) -> Guess | None:
        one, other = map(self.column, usual)
        after = usual[1], usual[1] + 1
        overlap = self._overlap(after)
        # Three columns with no headings are two ends and a weight, unless the user says otherwise.
        is_triple = not self._header and self._width == self.first + 3 and not (one.is_text or other.is_text)
        is_wide = self._width > self.first + 3
        if one.is_id and not is_triple and overlap >= _CLEAR_OVERLAP and overlap > self._overlap(usual):
            is_clear = usual not in self._shared or (is_wide and are_increasing(one.cells))
            # Answers on the same scale overlap too, but then so do more than two columns.
            is_clear &= self._overlap((after[1], after[1] + 1)) < overlap
            if is_clear and not self._are_categories(after) and (is_wide or self._header):
                return Guess(after)
        counts_up = one.is_id and one.cells[0] in ("0", "1") and (are_increasing(one.cells) or len(one.cells) < 4)
        if is_wide and counts_up and overlap >= _SOME_OVERLAP:
            return Guess(after, "the column before them seems to number the rows", ("source", self.first))
        is_id_first = (is_wide and counts_up) or (one.is_id and overlap > self._overlap(usual) and is_wide)
        is_unsure = is_triple and overlap > self._overlap(usual) and (counts_up or usual not in self._shared)
        if not one.is_text and (is_id_first or (is_unsure and len(self._rows) > 2)):
            return Guess(usual, "they come first. However, the first of them may contain ids", ("source", after[0]))
        if usual in self._shared:
            return Guess(
                usual,
                "they come first. However, they seem to be part of a series of measurements" * self._is_series(usual),
            )
        best = max((pair for pair in self._shared if pair[0] >= self.first), key=self._overlap, default=None)
        are_unlike = one.is_text != other.is_text or not (one.may_be_end and other.may_be_end)
        is_first_wrong = not one.is_text or one.is_id or (best is not None and best[0] == self.first)
        if (
            best
            and self._overlap(best) >= _SOME_OVERLAP
            and are_unlike
            and is_first_wrong
            and not (is_triple and one.may_be_end)
        ):
            return Guess(best, "they have numbers in common", self._instead(best, usual))
        return None

    def _by_place(self, usual: Pair) -> Guess:
        """With no evidence, the ends are the first two columns."""
        one, other = map(self.column, usual)
        texts = [at for at in self._candidates if at > usual[1] and self.column(at).is_text]
        third = max(texts, key=lambda at: len(self.column(at).values), default=None)
        count = 0 if third is None else len(self.column(third).values)
        if one.is_id and len(other.values) > 1 and (self._header or count <= len(other.values)):
            return Guess(
                usual,
                "they come first. However, no value in the first of them repeats, so this may be a table of nodes",
            )
        if third is not None and count > 1:
            return Guess(usual, "they come first. However, they have no name in common", ("target", third))
        return Guess(usual)
