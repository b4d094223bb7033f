"""gzip for every response that is large enough to gain from it."""

import gzip

from flask import Response, request

SMALLEST_WORTHWHILE = 1024
# On JSON, the default level takes several times as long for a few percent.
LEVEL = 3


def gzipped(data: bytes) -> bytes:
    return gzip.compress(data, LEVEL, mtime=0)


def accepts_gzip() -> bool:
    return request.accept_encodings["gzip"] > 0


def compress(response: Response) -> Response:
    response.vary.add("Accept-Encoding")
    if not response.content_encoding and (response.content_length or 0) >= SMALLEST_WORTHWHILE and accepts_gzip():
        response.set_data(gzipped(response.get_data()))
        response.content_encoding = "gzip"
    return response
