"""Answers the API's requests in the browser, where static/js/session/site/worker.js calls `respond`."""

import gc
import json
import sys
from collections.abc import Iterable

from ..errors import InputError, quoted
from ..limits import Limits
from ..web.error_replies import error_reply, refusal
from ..web.operations import OPERATIONS, Query, Reply
from ..web.resources import RESOURCES

# With the default threshold, garbage collection takes much of the time when a request creates a million objects.
gc.set_threshold(500_000)


def respond(route: str, query_json: str, body: Iterable[int] | None, limits_json: str) -> tuple[int, str, bytes]:
    """The status, the media type and the body that the server would send. A request without a body is a GET."""
    query = json.loads(query_json)
    # WebAssembly has 32 bits, and the computer that wrote the site had 64.
    limits = Limits(**{name: min(amount, sys.maxsize) for name, amount in json.loads(limits_json).items()})
    try:
        status, reply = _run(route, query, None if body is None else _as_bytes(body), limits)
    except InputError as error:
        status, reply = refusal(error, route, query)
    except MemoryError:
        status, reply = 413, error_reply("The browser does not have enough memory for this.")
    return status, reply.media_type, reply.body


def _as_bytes(body: Iterable[int]) -> bytes:
    """A JavaScript array copies itself at once, while `bytes` would ask it for each item."""
    return body.to_bytes() if hasattr(body, "to_bytes") else bytes(body)


def _run(route: str, query: Query, body: bytes | None, limits: Limits) -> tuple[int, Reply]:
    if body is None and route in RESOURCES:
        return 200, RESOURCES[route](query)
    if body is not None and route in OPERATIONS:
        limits.check("body_bytes", len(body))
        return 200, OPERATIONS[route](body, query, limits)
    return 404, error_reply(f"This site has no server, so it cannot answer {quoted(route)}.")
