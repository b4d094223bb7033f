"""The file that `solve -o` writes."""

import os
import sys
from contextlib import suppress
from pathlib import Path

from ..answer import Answer
from ..document import Document
from ..errors import InputError, quoted
from ..formats import WRITERS
from ..formats.writers.answer import answer_file
from ..page.atomic_write import save

PAGE = ".html"
_FORMATS = {writer.extension: format for format, writer in WRITERS.items()}
OUTPUTS = [*_FORMATS, PAGE]


def check_output(path: Path, inputs: list[str]) -> None:
    """Check the output path before solving, so that mistakes are reported early."""
    if path.suffix.lower() not in OUTPUTS:
        raise InputError(f"The name of the output, {quoted(path.name)}, must end in one of {', '.join(OUTPUTS)}.")
    if any(_is_same_file(path, file) for file in inputs):
        raise InputError(f"{path} is the file being read, and the answer would replace it. Choose another name.")
    if path.is_dir():
        raise InputError(f"Cannot write {path}: it is a folder.")
    if not path.parent.is_dir():
        raise InputError(f"Cannot write {path}: there is no folder {path.parent}.")
    if not os.access(path if path.exists() else path.parent, os.W_OK):
        raise InputError(f"Cannot write {path}: Permission denied.")


def is_page(path: Path) -> bool:
    return path.suffix.lower() == PAGE


def write_output(path: Path, document: Document, answer: Answer, margins: bool) -> None:
    """Write the answer. With `margins`, an HTML page includes the margins however long they take."""
    if is_page(path):
        answer.to_html(path, title=document.title or path.stem, margins=margins or None)
    else:
        save(path, answer_file(document, answer, _FORMATS[path.suffix.lower()]))


def _is_same_file(path: Path, graph_file: str) -> bool:
    with suppress(OSError):
        return os.path.samestat(path.stat(), os.stat(sys.stdin.fileno() if graph_file == "-" else graph_file))
    return False
