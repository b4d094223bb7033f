import base64
import json
import zlib
from pathlib import Path

import pytest

FLAGS = ["graph.csv", "--node-data", "samples.csv", "--color-by", "WARD"]


@pytest.fixture(autouse=True)
def files(cli):
    Path("graph.csv").write_text("from,to\na,b\nb,c\n")
    Path("samples.csv").write_text("id,patient,ward\na,Secret1,North\nb,Secret2,South\nc,Secret3,North\n")


def test_a_page_and_a_link_carry_one_column_and_json_carries_all(cli):
    page, link = cli("solve", *FLAGS, "-o", "answer.html"), cli("link", *FLAGS)
    assert all("only this column" in outcome.err and "3 of 3 rows" in outcome.err for outcome in (page, link))
    payload = zlib.decompress(base64.urlsafe_b64decode(link.out.strip().partition("#v1.")[2] + "==")).decode()
    for text in (Path("answer.html").read_text("utf-8"), payload):
        assert ("South" in text, "Secret1" in text) == (True, False)
    cli("solve", *FLAGS, "-o", "answer.json")
    saved = json.loads(Path("answer.json").read_text())
    assert (saved["color_by"], saved["graph"]["nodes"][0]["data"]) == ("ward", {"patient": "Secret1", "ward": "North"})


def test_the_table_is_never_replaced(cli):
    assert "would replace it" in cli("solve", *FLAGS, "-o", "samples.csv").err


def test_a_refusal_names_the_flags_that_help(cli):
    Path("graph.csv").write_text("a,b,high\nb,c,2\nc,a,1\n")
    status, _, err = cli("solve", "graph.csv")
    assert (status, "--corner and --labels" in err) == (2, True)
    assert "total 3 " in cli("solve", "graph.csv", "--skip", "1").out
