"""The static files, under an address that changes with their content so that no upgrade serves stale modules."""

import hashlib
import mimetypes
import stat
from contextlib import suppress
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from flask import Blueprint, Response, abort, g, url_for

from .bundling import styles_of

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the two folders inside the package; a checkout has them at its top.
_HOME = _PACKAGE if (_PACKAGE / "static").is_dir() else _PACKAGE.parent.parent
STATIC, TEMPLATES = _HOME / "static", _HOME / "templates"

FOREVER = "public, max-age=31536000, immutable"
# The Windows registry can map these to text/plain, which browsers refuse.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}

blueprint = Blueprint("assets", __name__)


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


@blueprint.app_template_global()
def asset(path: str) -> str:
    if "fingerprint" not in g:
        g.fingerprint = refreshed().fingerprint
    return url_for("assets.file", version=g.fingerprint, path=path)


@blueprint.get("/static/<version>/<path:path>")
def file(version: str, path: str) -> Response:
    snapshot = _snapshot
    if snapshot.fingerprint != version:
        snapshot = refreshed()
    if path not in snapshot.files:
        abort(404)
    media_type = _MEDIA_TYPES.get(PurePosixPath(path).suffix) or mimetypes.guess_type(path)[0]
    # A page from before an upgrade still gets its file, but nothing may keep that under the old address.
    caching = FOREVER if snapshot.fingerprint == version else "no-store"
    return Response(snapshot.files[path], headers={"Cache-Control": caching}, mimetype=media_type or "text/plain")
