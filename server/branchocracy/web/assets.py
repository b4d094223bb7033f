"""The static files, under an address that changes with their content so that no upgrade serves stale modules."""

import mimetypes
import os
from functools import lru_cache
from pathlib import PurePosixPath

from flask import Blueprint, Response, abort, g, url_for

from ..page.files import refreshed, snapshot_for
from .compression import BEST_LEVEL, accepts_gzip, gzipped

FOREVER = "public, max-age=31536000, immutable"
# With this set to 1, pages load their modules one by one, so that a debugger shows the source files.
UNBUNDLED = "BRANCHOCRACY_UNBUNDLED"
# The Windows registry can map these to text/plain, which browsers refuse.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}

blueprint = Blueprint("assets", __name__)


@blueprint.app_template_global()
def asset(path: str) -> str:
    if "fingerprint" not in g:
        g.fingerprint = refreshed().fingerprint
    return url_for("assets.file", version=g.fingerprint, path=path)


@blueprint.app_template_global()
def script_asset(entry: str) -> str:
    return asset(entry if os.environ.get(UNBUNDLED) == "1" else f"bundle/{entry}")


@lru_cache(maxsize=16)
def _compressed(content: bytes) -> bytes:
    return gzipped(content, BEST_LEVEL)


@blueprint.get("/static/<version>/<path:path>")
def file(version: str, path: str) -> Response:
    snapshot = snapshot_for(version)
    if (content := snapshot.get(path)) is None:
        abort(404)
    media_type = _MEDIA_TYPES.get(PurePosixPath(path).suffix) or mimetypes.guess_type(path)[0]
    # A page from before an upgrade still gets its file, but nothing may keep that under the old address.
    headers = {"Cache-Control": FOREVER if snapshot.fingerprint == version else "no-store"}
    if path.startswith("bundle/") and accepts_gzip():
        content = _compressed(content)
        headers["Content-Encoding"] = "gzip"
    return Response(content, headers=headers, mimetype=media_type or "text/plain")
