"""Errors and warnings about input. Their messages are written for the person who gave the input."""

import inspect
import warnings


class InputError(ValueError):
    """The input cannot be used. The message names the cause and the place.

    cause: the message without the line number.
    line: the line of the file, counted from 1, or None.
    """

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message, line)
        self.cause = message
        self.line = line

    def __str__(self) -> str:
        return self.cause if self.line is None else f"Line {self.line}: {self.cause}"

    def at(self, place: str) -> "InputError":
        """Return the same error with a `place`, such as "Edge 3", before its message."""
        return type(self)(f"{place}: {self.cause}", self.line)

    def on_line(self, line: int | None) -> "InputError":
        """Return the same error for another `line` of the file."""
        return type(self)(self.cause, line)


class LimitError(InputError):
    """The input is larger than a limit allows. The message names the limit."""


class TooLargeError(LimitError):
    """No mistake was found in the graph, but its size exceeds a limit."""


class InputWarning(UserWarning):
    """The input was used, but you may have meant it in another way. The message says how to make it clear.

    `warnings.simplefilter("error", InputWarning)` turns these warnings into errors.
    """


def warn(message: str) -> None:
    """Issue an InputWarning, attributed to the line of user code that called this package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, InputWarning, stacklevel=level)


def type_name(value: object) -> str:
    """The type of a value as its users know it, such as "list" or "torch.Tensor"."""
    package, name = type(value).__module__.partition(".")[0], type(value).__name__
    return name if package in ("builtins", "__main__") else f"{package}.{name}"


def quoted(value: object) -> str:
    """A user's value as a message shows it: quoted, short and printable."""
    text = str(value)
    shown = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text[:40])
    return f"“{shown}{'…' if len(text) > 40 else ''}”"
