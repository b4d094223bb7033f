"""Returns every failure as {"error": {"message": …}}, with a 4xx or 5xx status."""

from flask import Blueprint, Response, request
from werkzeug.exceptions import HTTPException

from ..errors import InputError, LimitError, TooLargeError
from ..limits import WITHOUT_LIMITS
from .operations import json_reply
from .pool import UnavailableError

RETRY_SECONDS = 2

blueprint = Blueprint("error_handlers", __name__)


def error_response(status: int, message: str, line: int | None = None) -> Response:
    reply = json_reply({"error": {"message": message} | ({"line": line} if line else {})})
    return Response(reply.body, status, mimetype=reply.media_type)


@blueprint.app_errorhandler(InputError)
def bad_input(error: InputError) -> Response:
    status = 413 if isinstance(error, LimitError) else 400
    is_file = request.view_args == {"name": "read"}
    message = f"{error} {WITHOUT_LIMITS}" if is_file and isinstance(error, TooLargeError) else str(error)
    # Browsers log every 4xx as an error. With soft=1, input that the user is still typing gets status 200 instead.
    return error_response(200 if request.args.get("soft") == "1" else status, message, error.line)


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
