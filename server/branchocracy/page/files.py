"""The static files as they are on disk, with a fingerprint that changes with their content."""

import hashlib
import stat
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from .bundling import script_of, styles_of

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the two folders inside the package; a checkout has them at its top.
_HOME = _PACKAGE if (_PACKAGE / "static").is_dir() else _PACKAGE.parent.parent
STATIC, TEMPLATES = _HOME / "static", _HOME / "templates"

LAYOUT_WORKER = "js/layout/worker.js"
SITE_WORKER = "js/session/site/worker.js"
_PAGE_SCRIPTS = ["js/main.js", "js/viewer.js", "js/lesson.js"]
_SCRIPTS = [*_PAGE_SCRIPTS, LAYOUT_WORKER, "js/site.js", SITE_WORKER]
# The address of each bundle, the module that it starts from, and the function that makes it.
_BUNDLES = {f"bundle/{entry}": (entry, script_of) for entry in _SCRIPTS} | {
    f"bundle/{entry.removesuffix('.js')}.css": (entry, styles_of) for entry in _PAGE_SCRIPTS
}


@dataclass(frozen=True)
class Snapshot:
    """Files are served from here and not from disk, so a fingerprint always means the same bytes."""

    fingerprint: str
    files: dict[str, bytes]
    _bundles: dict[str, bytes] = field(default_factory=dict)

    def get(self, path: str) -> bytes | None:
        """A file, or a bundle such as bundle/js/main.js, which is made at its first use."""
        if path not in _BUNDLES:
            return self.files.get(path)
        return self.bundle(path)

    def bundle(self, path: str) -> bytes:
        # In a static site, Python gets the finished bundles instead of their modules.
        if path in self.files:
            return self.files[path]
        if path not in self._bundles:
            entry, join = _BUNDLES[path]
            self._bundles[path] = join(entry, self.files).encode()
        return self._bundles[path]

    def served(self) -> dict[str, bytes]:
        """All that pages load: the bundles, and the files that no bundle takes in."""
        others = {path: content for path, content in self.files.items() if not path.endswith((".js", ".css"))}
        return others | {path: self.bundle(path) for path in _BUNDLES}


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
    return Snapshot(digest.hexdigest()[:12], files)


def snapshot_for(fingerprint: str) -> Snapshot:
    """The last one taken if it has this fingerprint, or else a new one."""
    snapshot = _snapshot
    return snapshot if snapshot.fingerprint == fingerprint else refreshed()
