"""Returns every failure as {"error": {"message": …}}, with a 4xx or 5xx status."""

from flask import Blueprint, Response, request
from werkzeug.exceptions import HTTPException

from ..errors import InputError
from .error_replies import error_reply, refusal
from .pool import UnavailableError

RETRY_SECONDS = 2

blueprint = Blueprint("error_handlers", __name__)


def error_response(status: int, message: str, line: int | None = None) -> Response:
    reply = error_reply(message, line)
    return Response(reply.body, status, mimetype=reply.media_type)


@blueprint.app_errorhandler(InputError)
def bad_input(error: InputError) -> Response:
    status, reply = refusal(error, (request.view_args or {}).get("name"), request.args)
    return Response(reply.body, status, mimetype=reply.media_type)


@blueprint.app_errorhandler(UnavailableError)
def unavailable(error: UnavailableError) -> Response:
    response = error_response(503, str(error))
    response.headers["Retry-After"] = str(RETRY_SECONDS)
    return response


@blueprint.app_errorhandler(HTTPException)
def http_error(error: HTTPException) -> Response:
    response = error_response(error.code or 400, error.description or error.name)
    response.headers.extend(header for header in error.get_headers() if header[0] != "Content-Type")
    return response
