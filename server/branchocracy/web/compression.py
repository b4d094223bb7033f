"""gzip for every response that is large enough to gain from it."""

import gzip

from flask import Response, request

MIN_BYTES = 1024
# On JSON, the default level takes several times as long for a few percent.
FAST_LEVEL = 3
# For what is compressed once and sent many times.
BEST_LEVEL = 9


def gzipped(data: bytes, level: int = FAST_LEVEL) -> bytes:
    return gzip.compress(data, level, mtime=0)


def accepts_gzip() -> bool:
    return request.accept_encodings["gzip"] > 0


def compress(response: Response) -> Response:
    response.vary.add("Accept-Encoding")
    if not response.content_encoding and (response.content_length or 0) >= MIN_BYTES and accepts_gzip():
        response.set_data(gzipped(response.get_data()))
        response.content_encoding = "gzip"
    return response
