"""Compressed files, unpacked in small pieces so that the limit holds before the memory is taken."""

import gzip
import io
import zlib

from ...errors import InputError
from ...limits import Limits

_PIECE = 1 << 20


def is_gzip(data: bytes) -> bool:
    return data.startswith(b"\x1f\x8b")


def gunzipped(data: bytes, limits: Limits) -> bytes:
    unpacked = io.BytesIO()
    try:
        with gzip.GzipFile(fileobj=io.BytesIO(data)) as packed:
            while piece := packed.read(_PIECE):
                unpacked.write(piece)
                limits.check("unpacked_bytes", unpacked.tell(), at_least=True)
    except (OSError, EOFError, zlib.error):
        raise InputError("This gzip file is damaged or cut short.") from None
    if is_gzip(content := unpacked.getvalue()):
        raise InputError("This file was compressed with gzip twice. Unpack it once.")
    return content
