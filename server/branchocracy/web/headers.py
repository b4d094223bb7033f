"""The headers that keep a browser from doing more with a response than the page needs."""

from flask import Response, request

_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'; "
    "worker-src 'self'; base-uri 'none'; form-action 'none'"
)
_EVERYWHERE = {"X-Content-Type-Options": "nosniff", "Referrer-Policy": "no-referrer"}
# No frame-ancestors at all: even * would shut out a course page that is opened from a file.
_FRAMABLE = _EVERYWHERE | {"Content-Security-Policy": _POLICY}
_UNFRAMABLE = _EVERYWHERE | {"Content-Security-Policy": f"{_POLICY}; frame-ancestors 'none'", "X-Frame-Options": "DENY"}


def protect(response: Response) -> Response:
    response.headers.extend(_FRAMABLE if request.endpoint == "pages.embed" else _UNFRAMABLE)
    # A page names the current static files, so a cached one would outlive an upgrade.
    response.headers.setdefault("Cache-Control", "no-cache")
    return response
