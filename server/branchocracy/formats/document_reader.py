"""Our own JSON document."""

from ..document import Document, parse_json
from .reading import Options, Reading


def read_document(text: str, options: Options) -> Reading:
    return Reading(Document.from_json(parse_json(text, options.limits), options.limits))
