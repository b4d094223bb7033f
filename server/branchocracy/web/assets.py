"""The static files, under an address that changes with their content so that no upgrade serves stale modules."""

import mimetypes
from pathlib import PurePosixPath

from flask import Blueprint, Response, abort, g, url_for

from ..page.files import refreshed, snapshot_for

FOREVER = "public, max-age=31536000, immutable"
# The Windows registry can map these to text/plain, which browsers refuse.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}

blueprint = Blueprint("assets", __name__)


@blueprint.app_template_global()
def asset(path: str) -> str:
    if "fingerprint" not in g:
        g.fingerprint = refreshed().fingerprint
    return url_for("assets.file", version=g.fingerprint, path=path)


@blueprint.get("/static/<version>/<path:path>")
def file(version: str, path: str) -> Response:
    snapshot = snapshot_for(version)
    if path not in snapshot.files:
        abort(404)
    media_type = _MEDIA_TYPES.get(PurePosixPath(path).suffix) or mimetypes.guess_type(path)[0]
    # A page from before an upgrade still gets its file, but nothing may keep that under the old address.
    caching = FOREVER if snapshot.fingerprint == version else "no-store"
    return Response(snapshot.files[path], headers={"Cache-Control": caching}, mimetype=media_type or "text/plain")
