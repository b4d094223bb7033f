"""One small graph in every format, clean and as people save it."""

import codecs
import subprocess
import sys

import pytest

from branchocracy.formats import FORMATS
from tests.formats.helpers import ROADS, SAMPLES, edges, notices_of, read, refusal

NUMBERED = ["1>2:1250.5", "2>3:-3", "3>1:12000", "1>3:0.25"]
EXPECTED = {
    "roads.json": ("document", ROADS),
    "roads.txt": ("text", ROADS),
    "roads.csv": ("csv", ROADS),
    "roads.tsv": ("tsv", ROADS),
    "roads-matrix.csv": ("matrix", ROADS),
    "roads.in": ("contest", ["0>1:1250.5", "1>2:-3", "2>0:12000", "0>2:0.25"]),
    "roads.md": ("markdown", ROADS),
    "roads-python.txt": ("literal", ROADS),
    "roads.graphml": ("graphml", ROADS),
    "roads.gml": ("gml", ROADS),
    "roads.dot": ("dot", ROADS),
    "roads.net": ("pajek", ROADS),
    "roads.gr": ("dimacs", NUMBERED),
    "roads.atsp": ("tsplib", [*NUMBERED, "2>1:0", "3>2:7"]),
    "roads.gexf": ("gexf", ROADS),
    "roads.mtx": ("matrix-market", NUMBERED),
    "roads.tntp": ("tntp", NUMBERED),
    "roads-node-link.json": ("node-link", ROADS),
}
WAYS_TO_SAVE = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 unmarked": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows code page": lambda text: text.encode("cp1252"),
    "Windows line ends": lambda text: text.replace("\n", "\r\n"),
    "old Mac line ends": lambda text: text.replace("\n", "\r"),
    "no last line end": lambda text: text.rstrip(),
    "blank lines": lambda text: "\n\n" + text.replace("\n", "\n\n"),
    "stray spaces": lambda text: text.replace("\n", "  \n"),
    "end-of-file mark": lambda text: text + "\x1a",
    "Markdown fence": lambda text: f"```text\n{text}```\n",
}


def test_every_text_format_has_a_sample():
    """SIF has no weights, and PHYLIP no missing edges."""
    assert {format for format, _ in EXPECTED.values()} == FORMATS.keys() - {"xlsx", "sif", "phylip"}


@pytest.mark.parametrize("sample", EXPECTED)
def test_content_alone_gives_the_format(sample):
    format, expected = EXPECTED[sample]
    reading = read((SAMPLES / sample).read_bytes())
    assert (reading.format, sorted(edges(reading))) == (format, sorted(expected))
    assert format == "document" or FORMATS[format] in reading.notices[0]


@pytest.mark.parametrize("sample", EXPECTED)
def test_the_reported_choices_give_the_same_document(sample):
    data = (SAMPLES / sample).read_bytes()
    first = read(data, name=sample)
    assert read(data, format=first.format, weight=first.weight, zeros=first.zeros).document == first.document


@pytest.mark.parametrize("way", WAYS_TO_SAVE)
@pytest.mark.parametrize("sample", EXPECTED)
def test_the_way_of_saving_changes_nothing(sample, way):
    text = (SAMPLES / sample).read_text(encoding="utf-8")
    assert read(WAYS_TO_SAVE[way](text)).document == read(text).document


def test_content_outweighs_a_wrong_name():
    assert read((SAMPLES / "roads.csv").read_bytes(), name="roads.gml").format == "csv"
    assert read((SAMPLES / "roads.dot").read_bytes(), name="roads.csv").format == "dot"


def test_a_guessed_code_page_is_announced_and_can_be_overruled():
    data = "a,b,1\nМосква,Тверь,2".encode("cp1251")
    assert "Line 2 is not UTF-8" in notices_of(read(data))
    assert edges(read(data, encoding="cp1251"))[1] == "Москва>Тверь:2"


def test_one_bad_byte_does_not_garble_a_utf8_file():
    assert refusal("Zürich,Genève,1\nKöln,Malmö,2\n".encode() + b"caf\xe9,b,3").line == 3


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (b"", {}, "empty"),
        (b"\x7fELF\2\1\1\0\0\0\3", {}, "not a text file"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", {}, "Save it as .xlsx"),
        (b"\x1f\x8b\x08", {}, "gzip"),
        (b"a b", {"format": "visio"}, "graphml"),
        (b"a b", {"encoding": "rot13"}, "encoding"),
        (b"a b", {"encoding": "punycode"}, "encoding"),
        (b"a b", {"zeros": "maybe"}, "absent"),
    ],
)
def test_unusable_input_is_explained(content, options, cause):
    assert cause in refusal(content, **options).cause


@pytest.mark.parametrize(
    ("alias", "sample"),
    [
        ("JSON", "roads.json"),
        ("json", "roads-node-link.json"),
        ("edgelist", "roads.txt"),
        (".gv", "roads.dot"),
        ("net", "roads.net"),
        ("atsp", "roads.atsp"),
    ],
)
def test_aliases(alias, sample):
    assert read((SAMPLES / sample).read_bytes(), format=alias).format == EXPECTED[sample][0]


def test_a_reading_as_json():
    data = read("from,to,km,toll\na,b,1,2", format="csv", weight="toll").to_json()
    choices = [{"value": "km", "label": "km"}, {"value": "toll", "label": "toll"}]
    assert data.pop("options")["weight"] == {"label": "Weight", "value": "toll", "choices": choices}
    assert data == {
        "document": {
            "version": 1,
            "graph": {"nodes": [{"id": "a"}, {"id": "b"}], "edges": [{"source": "a", "target": "b", "weight": "2"}]},
        },
        "notices": ["Line 1 is the header, and edges go from “from” to “to”."],
        "format": "csv",
        "weight": "toll",
        "weight_choices": ["km", "toll"],
        "zeros": None,
        "doubts": [],
        "weights_are": None,
    }


def test_importing_loads_no_heavy_library():
    heavy = "{'flask', 'networkx', 'numpy', 'openpyxl', 'defusedxml'}"
    code = f"import sys, branchocracy.formats; print(sorted({heavy} & sys.modules.keys()))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "[]"


@pytest.mark.parametrize(
    "sample",
    ["roads.graphml", "roads.dot", "roads.net", "roads.gr", "roads.atsp", "roads.gexf", "roads.mtx", "roads.tntp"],
)
def test_stray_text_above_a_file_does_not_turn_it_into_a_table(sample):
    assert refusal(b"Here is my file\n" + (SAMPLES / sample).read_bytes()).line == 1
