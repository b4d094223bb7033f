"""The status and the body of a failed request."""

from ..errors import InputError, LimitError, TooLargeError
from ..limits import WITHOUT_LIMITS
from .operations import Query, Reply, json_reply


def error_reply(message: str, line: int | None = None) -> Reply:
    return json_reply({"error": {"message": message} | ({"line": line} if line else {})})


def refusal(error: InputError, operation: str | None, query: Query) -> tuple[int, Reply]:
    status = 413 if isinstance(error, LimitError) else 400
    message = f"{error} {WITHOUT_LIMITS}" if operation == "read" and isinstance(error, TooLargeError) else str(error)
    # Browsers log every 4xx as an error. With soft=1, input that the user is still typing gets status 200 instead.
    return 200 if query.get("soft") == "1" else status, error_reply(message, error.line)
