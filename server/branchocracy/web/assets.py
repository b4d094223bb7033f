"""The static files, under an address that changes with their content so that no upgrade serves stale modules."""

import hashlib
from functools import cache
from pathlib import Path

from flask import Blueprint, Response, send_from_directory, url_for

_PACKAGE = Path(__file__).parent.parent
# A wheel carries the two folders inside the package; a checkout has them at its top.
_HOME = _PACKAGE if (_PACKAGE / "static").is_dir() else _PACKAGE.parent.parent
STATIC, TEMPLATES = _HOME / "static", _HOME / "templates"

blueprint = Blueprint("assets", __name__)


@cache
def fingerprint() -> str:
    digest = hashlib.sha256()
    for path in sorted(STATIC.rglob("*")):
        if path.is_file():
            digest.update(path.relative_to(STATIC).as_posix().encode() + path.read_bytes())
    return digest.hexdigest()[:12]


@blueprint.app_template_global()
def asset(path: str) -> str:
    return url_for("assets.file", version=fingerprint(), path=path)


@blueprint.get("/static/<version>/<path:path>")
def file(version: str, path: str) -> Response:
    # Windows can map .js to text/plain, which browsers refuse as a module.
    return send_from_directory(STATIC, path, mimetype="text/javascript" if path.endswith(".js") else None)
