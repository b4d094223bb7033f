"""Writes a file whole or not at all."""

import os
import shutil
from pathlib import Path
from secrets import token_hex

from ..errors import InputError


def save(path: Path, text: str) -> None:
    data = text.encode()
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A named pipe must stay one.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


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
