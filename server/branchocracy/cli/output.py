"""The file that `solve -o` writes."""

import os
import shutil
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from secrets import token_hex

from ..answer import Answer
from ..answer_file import answer_file
from ..document import Document
from ..errors import InputError, quoted
from ..formats import WRITERS

OUTPUTS: dict[str, Callable[[Document, Answer], str]] = {
    **{writer.extension: partial(answer_file, format=format) for format, writer in WRITERS.items()},
}


def check_output(path: Path, graph_file: str) -> None:
    """Whatever can be known before the work starts."""
    if path.suffix.lower() not in OUTPUTS:
        raise InputError(f"The name of the output, {quoted(path.name)}, must end in one of {', '.join(OUTPUTS)}.")
    if _is_same_file(path, graph_file):
        raise InputError(f"{path} is the file being read, and the answer would replace it. Choose another name.")
    if path.is_dir():
        raise InputError(f"Cannot write {path}: it is a folder.")
    if not path.parent.is_dir():
        raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise InputError(f"Cannot write {path}: Permission denied.")


def write_output(path: Path, document: Document, answer: Answer) -> None:
    data = OUTPUTS[path.suffix.lower()](document, answer).encode()
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A named pipe must stay one.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def _is_same_file(path: Path, graph_file: str) -> bool:
    with suppress(OSError):
        return os.path.samestat(path.stat(), os.stat(sys.stdin.fileno() if graph_file == "-" else graph_file))
    return False


def _replace(path: Path, data: bytes) -> None:
    """By way of a second file, so that a full disk or Ctrl+C leaves the old one whole."""
    unfinished = path.with_name(f".branchocracy-{token_hex(8)}")
    try:
        unfinished.write_bytes(data)
        if path.exists():
            shutil.copymode(path, unfinished)
        unfinished.replace(path)
    finally:
        unfinished.unlink(missing_ok=True)
