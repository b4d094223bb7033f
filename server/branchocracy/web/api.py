"""The HTTP API's routes, and its errors."""

from flask import Blueprint, Response, abort, current_app, request
from werkzeug.exceptions import HTTPException

from ..api import solve
from ..errors import InputError, LimitError
from ..examples import load_examples
from ..exercises import exercise
from ..formats import FORMATS
from .operations import OPERATIONS, Reply, json_reply, whole_number

blueprint = Blueprint("api", __name__, url_prefix="/api")


def _respond(reply: Reply, status: int = 200) -> Response:
    return Response(reply.body, status, mimetype=reply.media_type)


@blueprint.post("/<name>")
def operate(name: str) -> Response:
    if name not in OPERATIONS:
        abort(404)
    return _respond(OPERATIONS[name](request.get_data(), request.args.to_dict(), current_app.config["LIMITS"]))


@blueprint.get("/examples")
def examples() -> Response:
    entries = [
        {"slug": slug, "document": document, "edges": solve(document).edges}
        for slug, document in load_examples().items()
    ]
    return _respond(json_reply({"examples": entries}))


@blueprint.get("/exercise")
def new_exercise() -> Response:
    return _respond(json_reply({"document": exercise(whole_number(request.args, "seed") or 0).to_json()}))


@blueprint.get("/formats")
def formats() -> Response:
    return _respond(json_reply({"formats": FORMATS}))


@blueprint.app_errorhandler(InputError)
def bad_input(error: InputError) -> Response:
    details = {"message": str(error)} | ({"line": error.line} if error.line else {})
    return _respond(json_reply({"error": details}), 413 if isinstance(error, LimitError) else 400)


@blueprint.app_errorhandler(HTTPException)
def refused(error: HTTPException) -> Response:
    return _respond(json_reply({"error": {"message": error.description}}), error.code or 400)
