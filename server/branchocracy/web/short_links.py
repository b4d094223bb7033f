"""The routes that make and open short links."""

from dataclasses import replace
from functools import partial

from flask import Blueprint, Response, current_app, request
from werkzeug.exceptions import NotFound

from ..errors import LimitError, quoted
from ..formats.share_link import plain_fragment, read_link
from ..limits import Limits
from ..sharing.link_store import LINKS_SETTING, StoreError, id_in
from .api import client_disconnected
from .error_handlers import error_response
from .inline import INLINE_LIMITS
from .loopback import refuse_other_sites
from .operations import Job, Reply, json_reply
from .pages import render_page
from .sharing import Sharing

_OFF = (
    "Short links are off on this server. The person who runs the server can turn them on with --links FILE or "
    f"{LINKS_SETTING}."
)
_SMALL_LINK = INLINE_LIMITS | {"unpacked_bytes": INLINE_LIMITS["body_bytes"]}

blueprint = Blueprint("short_links", __name__)


class _Decoding(Job):
    """Checks a link, and replies with its title."""

    def run(self, limits: Limits) -> Reply:
        return Reply(read_link(self.body.decode(), limits).title.encode(), "text/plain")


@blueprint.post("/api/links")
def create() -> Response:
    sharing: Sharing = current_app.config["SHARING"]
    limits: Limits = current_app.config["LIMITS"]
    if sharing.store is None:
        raise NotFound(_OFF)
    refuse_other_sites()
    fragment = plain_fragment(_body(limits).decode(errors="replace"))
    try:
        link_id = sharing.store.add(fragment, _checked_title(fragment, limits), limits.store_bytes)
    except StoreError as error:
        _log(error)
        return error_response(200 if request.args.get("soft") == "1" else 507, str(error))
    # Behind a proxy only the browser knows the address.
    origin = request.headers.get("Origin") or request.host_url.rstrip("/")
    base = sharing.url or f"{origin}{request.script_root}/"
    reply = json_reply({"id": link_id, "url": f"{base}s/{link_id}"})
    return Response(reply.body, mimetype=reply.media_type)


@blueprint.get("/s/<id>", strict_slashes=False)
def open_link(id: str) -> tuple[str, int]:
    store = current_app.config["SHARING"].store
    if store is None:
        return render_page(
            "editor.html", error="This server has no short links. Ask the sender for the full link."
        ), 404
    try:
        link = store.get(id_in(id))
    except StoreError as error:
        _log(error)
        return render_page("editor.html", error=f"This short link cannot be opened now. {error}"), 503
    if link is None:
        advice = (
            "Check the spelling of the link. If it is correct, the link may have been removed: ask the sender for "
            "the full link."
        )
        return render_page("editor.html", error=f"There is no short link {quoted(id)} on this server. {advice}"), 404
    return render_page("editor.html", link.title, link=link.fragment), 200


def _body(limits: Limits) -> bytes:
    limits.check("link_bytes", request.content_length or 0)
    # A body of undeclared length is silently cut off at the maximum. One more byte shows that it is too long.
    request.max_content_length = limits.link_bytes + 1
    body = request.get_data(cache=False)
    limits.check("link_bytes", len(body), at_least=True)
    return body


def _checked_title(fragment: str, limits: Limits) -> str:
    """A short text can unpack to a large graph, so only a small one is decoded in the server's own thread."""
    job = _Decoding("link", fragment.encode(), {})
    small = replace(limits, **{name: min(amount, getattr(limits, name)) for name, amount in _SMALL_LINK.items()})
    try:
        reply = job.run(small)
    except LimitError:
        reply = current_app.extensions["pool"].run(job, partial(client_disconnected, request.environ))
    return reply.body.decode()


def _log(error: StoreError) -> None:
    """The host also gets the file's name, and the cause that the system gave."""
    cause = f" ({error.__cause__})" if error.__cause__ else ""
    current_app.logger.warning("%s: %s%s", current_app.config["SHARING"].store.path, error, cause)
