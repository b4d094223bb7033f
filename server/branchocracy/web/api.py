"""The HTTP API's routes."""

import socket
from functools import cache, partial
from typing import Any
from wsgiref.types import WSGIEnvironment

from flask import Blueprint, Response, current_app, request

from ..api import solve
from ..examples import load_examples
from ..exercises import exercise, exercise_sheet
from ..formats import FORMATS
from ..limits import Limits
from ..version import __version__
from .compression import accepts_gzip
from .inline import run_inline_if_small
from .operations import OPERATIONS, Job, Reply, json_reply, whole_number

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


@blueprint.get("/api/examples")
def examples() -> Response:
    return _respond(_solved_examples())


@cache
def _solved_examples() -> Reply:
    entries = [
        {"slug": slug, "document": document, "edges": solve(document).edges}
        for slug, document in load_examples().items()
    ]
    return json_reply({"examples": entries})


@blueprint.get("/api/exercise")
def new_exercise() -> Response:
    return _respond(json_reply({"document": exercise(whole_number(request.args, "seed") or 0).to_json()}))


@blueprint.get("/api/exercise-sheet")
def new_exercise_sheet() -> Response:
    query = request.args
    choices: dict[str, Any] = {name: whole_number(query, name) for name in ("count", "nodes", "depth") if name in query}
    if "problem" in query:
        choices["problem"] = query["problem"]
    documents = exercise_sheet(whole_number(query, "seed") or 0, **choices)
    exercises = [{"document": document.to_json(), "answer": solve(document).to_json()} for document in documents]
    return _respond(json_reply({"exercises": exercises}))


@blueprint.get("/api/formats")
def formats() -> Response:
    return _respond(json_reply({"formats": FORMATS}))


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
