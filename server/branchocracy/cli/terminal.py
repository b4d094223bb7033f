"""Terminal output: text that is safe to print, messages and a progress line."""

import io
import sys
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Thread

# The zero-width joiners are allowed: emoji and several scripts need them, and they cannot move the cursor.
_JOINERS = "\u200c\u200d"

QUIET_SECONDS, REFRESH_SECONDS = 0.7, 0.2


def escape_unencodable_output() -> None:
    """Print an escape sequence, instead of failing, for a character that the console cannot encode."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def printable(value: object) -> str:
    """The text as standard output will show it, with control characters escaped."""
    text = str(value)
    if not text.isprintable():
        text = "".join(letter if letter.isprintable() or letter in _JOINERS else ascii(letter)[1:-1] for letter in text)
    if text.isascii():
        return text
    encoding = sys.stdout.encoding or "utf-8"
    plain = text if encoding.lower().startswith("utf") else text.replace("“", '"').replace("”", '"').replace("→", "->")
    return plain.encode(encoding, "backslashreplace").decode(encoding)


def width(text: str) -> int:
    """How many columns the text takes."""
    if text.isascii():
        return len(text)
    spacing = (letter for letter in text if unicodedata.category(letter) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in spacing)


def print_message(message: str) -> None:
    """Print a message for the user on standard error, so that scripts reading standard output do not get it."""
    print(printable(message), file=sys.stderr, flush=True)


@contextmanager
def progress(activity: str) -> Iterator[None]:
    """Show a progress line during slow work, if standard error is a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    finished = Event()
    ticker = Thread(target=_tick, args=(activity, finished), daemon=True)
    ticker.start()
    try:
        yield
    finally:
        finished.set()
        ticker.join()


def _tick(activity: str, finished: Event) -> None:
    started, line = time.monotonic(), ""
    while not finished.wait(REFRESH_SECONDS if line else QUIET_SECONDS):
        line = f"{activity}... {time.monotonic() - started:.0f} s"
        print(f"\r{line}", end="", file=sys.stderr, flush=True)
    if line:
        print(f"\r{' ' * len(line)}\r", end="", file=sys.stderr, flush=True)
