"""Bytes to text, for every reader: gzip, byte-order marks, code pages and line endings."""

import codecs
import gzip
import html
import io
import re
import zlib
from collections.abc import Iterator

from ...errors import InputError, quoted
from ...limits import Limits
from ..notes import Notes
from .code_pages import spellings, unlikely_offset

# UTF-32 comes first because its little-endian byte-order mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,100}encoding\s*=\s*["']([\w.-]{1,40})["']""")
# Python lists these as text encodings, but no file is saved in them and some take quadratic time.
_NOT_FOR_FILES = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined")
_ENTITY = re.compile(r"&#?\w{1,30};")
_OPENING_FENCE = re.compile(r"(\s*+)```[\w-]*+ *+(?=\n)")

_CHUNK_BYTES = 1 << 20


def decode(data: bytes, notes: Notes) -> str:
    """The text, with every line end as a line feed."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old or password-protected Office file. Save it as .xlsx or CSV.")
    if data.startswith(b"PK\x03\x04"):
        raise InputError("This is a zip archive, such as an Excel workbook. Choose the format xlsx.")
    known = notes.options.get("encoding") or _detected_encoding(data)
    text = _decode_as(data, known) if known else _decode_by_guessing(data, notes)
    text = _with_line_feeds(text.lstrip("\ufeff").rstrip("\x1a\0"))
    if "\0" in text:
        raise InputError("This is not a text file: it contains a zero byte.", line_at(text, text.index("\0")))
    # Concatenating two files leaves a byte-order mark at the start of a line.
    return text.replace("\n\ufeff", "\n")


def without_fence(text: str, notes: Notes) -> str:
    """Remove the backtick fence around text copied from Markdown. The line numbers stay the same."""
    opening = _OPENING_FENCE.match(text)
    if not opening or not text.rstrip().endswith("\n```"):
        return text
    notes.note("The lines of backticks (```) around the text were skipped.")
    return opening[1] + text.rstrip()[opening.end() : -3]


def without_entities(text: str) -> str:
    """GML and DOT spell some characters as HTML does: `&amp;`, `&#233;`."""
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def content_lines(text: str, comments: tuple[str, ...] = (), first_line: int = 1) -> Iterator[tuple[int, str]]:
    """The trimmed lines that are neither blank nor comments, with their numbers."""
    skipped = "|".join([r"\s++", *(re.escape(prefix) + r"[^\n]*+" for prefix in comments)])
    line, counted_to = first_line, 0
    for match in re.finditer(rf"(?:{skipped})*+([^\n]*+)", text):
        if content := match[1]:
            start = match.start(1)
            line += text.count("\n", counted_to, start)
            counted_to = start
            yield line, content.rstrip()


def _with_line_feeds(text: str) -> str:
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def _detected_encoding(data: bytes) -> str | None:
    for prefix, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(prefix):
            return encoding
    # Digits, spaces and punctuation leave every other byte of UTF-16 zero.
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if len(data) % 2 == 0 and max(even, odd) > max(4 * min(even, odd), min(len(data), 400) // 8):
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = _DECLARED.match(data)
    # If the declaration is readable as ASCII, the file is not UTF-16 whatever it says. UTF-8 is tried later anyway.
    if declared and not declared[1].lower().startswith(b"utf"):
        return declared[1].decode()
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        if codecs.lookup(encoding).name in _NOT_FOR_FILES:
            raise LookupError(encoding)
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        before = _with_line_feeds(data[: error.start].decode(encoding, "replace"))
        raise InputError(f"This is not valid {encoding} text.", line_at(before, len(before))) from None
    except (LookupError, ValueError):
        raise InputError(f"The encoding {quoted(encoding)} is unknown; try utf-8, utf-16 or cp1252.") from None


def _decode_by_guessing(data: bytes, notes: Notes) -> str:
    try:
        return _decode_as(data, "utf-8")
    except InputError as error:
        line = error.line
    # Text in a code page is almost never valid UTF-8 by chance. If most of it is valid, the file is damaged UTF-8, and
    # guessing a code page would garble the valid characters.
    damaged = data.decode("utf-8", "replace")
    valid = len(damaged) - len(damaged.encode("ascii", "ignore")) - damaged.count("\ufffd")
    if valid > 2 * damaged.count("\ufffd"):
        raise InputError(
            "This line is not UTF-8, though most of the file is. Correct the line, or set the encoding.", line
        )
    try:
        text, taken, title = data.decode("cp1252"), "cp1252", "Windows-1252"
    except UnicodeDecodeError:
        text, taken, title = data.decode("latin-1"), "latin-1", "Latin-1"
    found = f"Line {line} is not UTF-8, so the file was read as {title}."
    offset = unlikely_offset(text)
    names = {} if offset is None or "\0" in text else spellings(data, offset, taken)
    if len(names) < 2:
        notes.note(f"{found} If names look wrong, set the encoding or save the file as UTF-8.")
        return text
    notes.offer("encoding", taken, {encoding: f"{quoted(name)} ({encoding})" for encoding, name in names.items()})
    as_read = names.pop(taken)
    others = " or ".join(f"{quoted(name)} in {encoding}" for encoding, name in names.items())
    notes.doubt(
        f"{found} One name then appears as {quoted(as_read)}, but it may be {others}.",
        line,
        "encoding",
        next(iter(names)),
    )
    return text


def is_gzip(data: bytes) -> bool:
    return data.startswith(b"\x1f\x8b")


def gunzipped(data: bytes, limits: Limits) -> bytes:
    unpacked = io.BytesIO()
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as packed:
            while chunk := packed.read(_CHUNK_BYTES):
                unpacked.write(chunk)
                limits.check("unpacked_bytes", unpacked.tell(), at_least=True)
    except (OSError, EOFError, zlib.error):
        raise InputError("This gzip file is damaged or incomplete.") from None
    if is_gzip(content := unpacked.getvalue()):
        raise InputError("This file was compressed with gzip twice. Unpack it once.")
    return content
