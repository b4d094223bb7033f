"""Writes a file atomically: completely or not at all."""

import os
import shutil
from pathlib import Path
from secrets import token_hex

from ..errors import InputError


def save(path: Path, text: str) -> None:
    data = text.encode()
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # Replacing a named pipe would turn it into a regular file.
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def _replace(path: Path, data: bytes) -> None:
    """Write a temporary file and rename it, so that a full disk or Ctrl+C leaves the old file intact."""
    temporary = path.with_name(f".branchocracy-{token_hex(8)}")
    try:
        temporary.write_bytes(data)
        if path.exists():
            shutil.copymode(path, temporary)
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)
