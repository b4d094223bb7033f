import base64
import json
import zlib
from pathlib import Path

import pytest

import branchocracy
from branchocracy.document import Document
from branchocracy.errors import InputError
from branchocracy.formats.share_link import share_link
from branchocracy.formats.writers.json import write_json
from branchocracy.limits import Limits

FILE = Path(__file__).parent.parent / "frozen" / "v1-note-file.json"
SAVED = json.loads(FILE.read_text("utf-8"))


def test_a_note_passes_through_reader_writer_link_and_page_as_text():
    document = branchocracy.read(FILE).document
    assert json.loads(write_json(document)) == SAVED
    packed = share_link(document, "/").partition("#v1.")[2]
    assert json.loads(zlib.decompress(base64.urlsafe_b64decode(packed + "==")))["note"] == SAVED["note"]
    page = branchocracy.solve(document).to_html()
    assert "Find the cheapest tree." in page
    assert "<img src=x" not in page


def test_a_long_note_is_refused_and_one_that_is_no_text_is_passed_over():
    with pytest.raises(InputError, match=r"note.*5,000 characters in a note.*5,001"):
        Document.from_json(SAVED | {"note": "x" * 5001}, Limits())
    assert Document.from_json(SAVED | {"note": {"by": "another program"}}).note == ""
