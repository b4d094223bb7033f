"""Text that is safe to show on any terminal."""

import io
import sys
import unicodedata

# Emoji and several scripts need the joiners, and they cannot move the cursor.
_HARMLESS = "\u200c\u200d"


def tolerate_any_encoding() -> None:
    """A console that lacks a character shows its escape instead of failing."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def shown(value: object) -> str:
    """The text as standard output will show it, with control characters spelt out so that none acts."""
    text = str(value)
    if not text.isprintable():
        text = "".join(
            letter if letter.isprintable() or letter in _HARMLESS else ascii(letter)[1:-1] for letter in text
        )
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


def tell(message: str) -> None:
    """A line for the person, kept out of the output that a script reads."""
    print(shown(message), file=sys.stderr, flush=True)
