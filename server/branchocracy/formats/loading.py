"""The bytes of a file that is given as a path, as bytes or as an open file."""

import os
from pathlib import Path
from typing import IO, Any

from ..errors import InputError


def load(file: str | os.PathLike[str] | bytes | IO[Any]) -> tuple[bytes, str | None, str | None]:
    """The bytes, the file's name if it has one, and the encoding if it was opened as text."""
    if isinstance(file, bytes):
        return file, None, None
    if isinstance(file, str | os.PathLike):
        path = Path(file)
        try:
            return path.read_bytes(), path.name, None
        except OSError as error:
            raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    data, name = file.read(), Path(str(getattr(file, "name", ""))).name
    return (data.encode(), name, "utf-8") if isinstance(data, str) else (data, name, None)
