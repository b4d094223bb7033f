"""The messages and choices that a reader reports.

A note reports a decision that was clear. A doubt reports that another reading is plausible and gives a different graph.
An offer reports that an option applies to this file, and which value was used.
"""

from collections.abc import Mapping, Sequence
from typing import TypedDict

from ..errors import InputError
from .messages import counted, listed
from .options import OPTIONS, Options

_MAX_CHOICES = 200


class Doubt(TypedDict):
    """Reading again with `option` set to `value` gives the other graph."""

    message: str
    line: int | None
    option: str | None
    value: str | int | None


class Choice(TypedDict):
    value: str
    label: str


class Offer(TypedDict):
    label: str
    value: str | None
    choices: list[Choice]


def other_reading(option: str | None, value: str | int | None) -> str:
    """The last sentence of a doubt's message. The command line replaces it with flags, and the page with a button."""
    return f" For the other reading, set {option}={value}."


def cause_of(doubt: Doubt) -> str:
    """The doubt's message, without the sentence that names the option."""
    return doubt["message"].removesuffix(other_reading(doubt["option"], doubt["value"]))


class Notes:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.notices: list[str] = []
        self.doubts: list[Doubt] = []
        self.offers: dict[str, Offer] = {}

    def note(self, message: str) -> None:
        self.notices.append(message)

    def doubt(
        self, message: str, line: int | None = None, option: str | None = None, value: str | int | None = None
    ) -> None:
        """Record a doubt, unless the user has already set the option that resolves it."""
        if option in self.options:
            return
        if option:
            message += other_reading(option, value)
        self.notices.append(message)
        self.doubts.append(Doubt(message=message, line=line, option=option, value=value))

    def offer(self, option: str, taken: str | None, choices: Mapping[str, str] | None = None) -> None:
        """`choices` maps values to labels, for an option whose values depend on the file."""
        labels = [*(OPTIONS[option].values if choices is None else choices).items()]
        shown = [Choice(value=value, label=label) for value, label in labels[:_MAX_CHOICES]]
        self.offers[option] = Offer(label=OPTIONS[option].label, value=taken, choices=shown)

    def choose(self, option: str, guess: str) -> str:
        """The user's value for an option with fixed values, or else the guess."""
        taken = self.options.get(option, guess)
        self.offer(option, taken)
        return taken

    def pick(self, noun: str, labels: Sequence[str], lines: Sequence[int | None] = (), guess: int = 0) -> int:
        """Choose which of several graphs to read, and return its position. A label may be empty."""
        position = self._picked(noun, labels, {})
        if position is None:
            position = guess
            if len(labels) > 1:
                other = int(guess == 0)
                name = f" ({listed([labels[guess]])})" if labels[guess] else ""
                message = f"The file has {counted(len(labels), noun)}, and only {noun} {guess + 1}{name} was read."
                if line := lines[other] if lines else None:
                    message += f" {noun.capitalize()} {other + 1} starts on line {line}."
                self.doubt(message, line, "pick", other + 1)
        if "pick" in self.offers:
            self.offers["pick"]["value"] = str(position + 1)
        return position

    def is_wanted(self, position: int) -> bool:
        """Whether `pick` will return this position. For readers that parse the graphs one by one."""
        picked = self.options.get("pick", "1")
        return picked != "all" and int(picked) == position + 1

    def pick_or_all(self, noun: str, labels: Sequence[str]) -> int | None:
        """Like `pick`, for items that are read together by default. None means all of them."""
        position = self._picked(noun, labels, {"all": f"All {noun}s"})
        if "pick" in self.offers:
            self.offers["pick"]["value"] = "all" if position is None else str(position + 1)
        return position

    def _picked(self, noun: str, labels: Sequence[str], more: dict[str, str]) -> int | None:
        if len(labels) > 1:
            named = enumerate(labels[:_MAX_CHOICES], start=1)
            self.offer("pick", None, more | {str(at): label or f"{noun.capitalize()} {at}" for at, label in named})
            self.offers["pick"]["label"] = noun.capitalize()
        picked = self.options.get("pick")
        if picked is None or picked in more:
            return None
        if picked == "all" or int(picked) > len(labels):
            raise InputError(f"There is no {noun} {picked} to pick: the file has {counted(len(labels), noun)}.")
        return int(picked) - 1

    def add(self, other: "Notes") -> None:
        self.notices += other.notices
        self.doubts += other.doubts
        self.offers |= other.offers
