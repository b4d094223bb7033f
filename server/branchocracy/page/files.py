"""The static files as they are on disk, with a fingerprint that changes with their content."""

import hashlib
import stat
from contextlib import suppress
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from .bundling import styles_of

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the two folders inside the package; a checkout has them at its top.
_HOME = _PACKAGE if (_PACKAGE / "static").is_dir() else _PACKAGE.parent.parent
STATIC, TEMPLATES = _HOME / "static", _HOME / "templates"


class Snapshot(NamedTuple):
    """Files are served from here and not from disk, so a fingerprint always stands for the same bytes."""

    fingerprint: str
    files: dict[str, bytes]


_snapshot = Snapshot("", {})


def refreshed() -> Snapshot:
    """The files as they are now, so that an edit in a checkout shows at the next page load."""
    global _snapshot
    versions = []
    for path in sorted(STATIC.rglob("[!.]*.*")):
        with suppress(FileNotFoundError):
            status = path.stat()
            if stat.S_ISREG(status.st_mode):
                versions.append((path, status.st_mtime_ns, status.st_size))
    _snapshot = snapshot = _read(tuple(versions))
    return snapshot


@lru_cache(maxsize=1)
def _read(versions: tuple[tuple[Path, int, int], ...]) -> Snapshot:
    files = {path.relative_to(STATIC).as_posix(): path.read_bytes() for path, _, _ in versions}
    digest = hashlib.sha256()
    for name, content in files.items():
        digest.update(f"{name} {len(content)} ".encode() + content)
    # Each page's script, such as js/main.js, gets all its styles in one request, as js/main.css.
    entries = [path for path in map(PurePosixPath, files) if path.parent.name == "js" and path.suffix == ".js"]
    styles = {str(entry.with_suffix(".css")): styles_of(str(entry), files).encode() for entry in entries}
    return Snapshot(digest.hexdigest()[:12], files | styles)


def snapshot_for(fingerprint: str) -> Snapshot:
    """The last one taken if it has this fingerprint, or else a new one."""
    snapshot = _snapshot
    return snapshot if snapshot.fingerprint == fingerprint else refreshed()
