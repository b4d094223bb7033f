"""The HTTP API's routes."""

import socket
from functools import partial
from wsgiref.types import WSGIEnvironment

from flask import Blueprint, Response, current_app, request

from ..limits import Limits
from ..version import __version__
from .compression import accepts_gzip
from .inline import run_inline_if_small
from .operations import OPERATIONS, Job, Reply, json_reply
from .resources import RESOURCES

blueprint = Blueprint("api", __name__)


def _respond(reply: Reply) -> Response:
    return Response(
        reply.body, headers={"Content-Encoding": "gzip"} if reply.gzipped else None, mimetype=reply.media_type
    )


@blueprint.post(f"/api/<any({', '.join(map(repr, OPERATIONS))}):name>")
def operate(name: str) -> Response:
    limits = current_app.config["LIMITS"]
    job = Job(name, _body(limits), request.args.to_dict(), accepts_gzip())
    pool = current_app.extensions["pool"]
    return _respond(run_inline_if_small(job, limits) or pool.run(job, partial(client_disconnected, request.environ)))


def _body(limits: Limits) -> bytes:
    limits.check("body_bytes", request.content_length or 0)
    # A body of undeclared length is silently cut off at the maximum. One more byte shows that it is too long.
    request.max_content_length = limits.body_bytes + 1
    body = request.get_data(cache=False)
    if len(body) > limits.body_bytes:
        raise limits.refusal("body_bytes")
    return body


def resource(name: str) -> Response:
    return _respond(RESOURCES[name](request.args))


for _name in RESOURCES:
    blueprint.add_url_rule(f"/api/{_name}", _name, partial(resource, _name))


@blueprint.get("/health")
def health() -> Response:
    return _respond(json_reply({"status": "ok", "version": __version__, **current_app.extensions["pool"].status()}))


def client_disconnected(environ: WSGIEnvironment) -> bool:
    """Whether the client has disconnected.

    Each WSGI server reports this differently. Call it after reading the body.
    """
    if ask_waitress := environ.get("waitress.client_disconnected"):
        return bool(ask_waitress())
    connection = environ.get("gunicorn.socket")
    # A TLS socket is a subclass, and cannot be peeked at.
    if type(connection) is not socket.socket:
        return False
    try:
        return not connection.recv(1, socket.MSG_PEEK | socket.MSG_DONTWAIT)
    except BlockingIOError:
        return False
    except OSError:
        return True
