"""Serving under a path such as /branchings, behind a reverse proxy."""

import os
import re
from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from ..errors import InputError, quoted

SETTING = "BRANCHOCRACY_PREFIX"


def configured_prefix() -> str:
    """Empty, or a path with a slash at its start and none at its end."""
    setting = os.environ.get(SETTING, "")
    prefix = f"/{setting.strip('/')}".rstrip("/")
    if not re.fullmatch(r"(/[\w.~-]+)*", prefix, re.ASCII):
        raise InputError(f"{SETTING} must be a path of letters, digits and . _ ~ -, not {quoted(setting)}.")
    return prefix


def under_prefix(app: WSGIApplication, prefix: str) -> WSGIApplication:
    """Proxies differ in whether they pass the prefix on, so a request may come with or without it."""

    def prefixed(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        if f"{path}/".startswith(f"{prefix}/"):
            path = path.removeprefix(prefix)
        environ.update(SCRIPT_NAME=prefix, PATH_INFO=path or "/")
        return app(environ, start_response)

    return prefixed if prefix else app
