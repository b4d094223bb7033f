"""Random choices that a seed repeats for good."""

import random
from collections.abc import Sequence
from typing import TypeVar

Item = TypeVar("Item")


class Chance:
    """Built on random() alone, since only that keeps its sequence from one Python release to the next."""

    def __init__(self, seed: int) -> None:
        self.fraction = random.Random(seed).random

    def between(self, least: int, most: int) -> int:
        return least + int(self.fraction() * (most - least + 1))

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.between(0, len(items) - 1)]
