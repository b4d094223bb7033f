"""For any bytes, a reader returns a valid document or raises InputError."""

import json
import random
import re
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from branchocracy.document import Document
from branchocracy.errors import InputError
from branchocracy.formats import FORMATS, read_bytes
from branchocracy.limits import Limits
from branchocracy.web.operations import Job
from tests.formats.helpers import SAMPLES, workbook

LIMITS = Limits(nodes=200, edges=1000)
MORE = SAMPLES.parent / "inputs" / "more"
ROUNDS = 20
PIECES = [
    *(bytes([byte]) for byte in b"\"'\\,;|\t\n\r #%*-.:=<>[]{}01\0\xff"),
    *(b"->", b"--", b"null", b"true", b"[]", b"{}", b'""', b"1e999", b"9" * 5000, b"inf", b"1,234", b"\\ud800"),
    *(b"&#0;", b"subgraph", b"node", b"*Matrix", b"source", b"sep=", b"\n\n", "²".encode(), "−".encode()),
]


def mutated(data: bytes, generator: random.Random) -> bytes:
    words = re.findall(rb"\w+|.", data, re.DOTALL)
    for _ in range(generator.randint(1, 4)):
        start = generator.randrange(len(words) + 1)
        other = generator.randrange(len(words) + 1)
        replacement = generator.choice([[], [generator.choice(PIECES)], words[other : other + 5]])
        words[start : start + generator.choice([0, 1, 1, 3, 40])] = replacement
    return b"".join(words)


def check(data: bytes, format: str | None) -> None:
    try:
        reading = read_bytes(data, format=format, limits=LIMITS)
    except InputError as error:
        message = str(error)
    else:
        assert Document.from_json(reading.document.to_json(), LIMITS) == reading.document, data
        message = " ".join(reading.notices)
    assert message.isprintable(), data


@pytest.mark.parametrize("sample", sorted(path.name for path in SAMPLES.iterdir()))
def test_mutated_samples(sample):
    generator = random.Random(sample)
    data = (SAMPLES / sample).read_bytes()
    own_format = read_bytes(data).format
    for _ in range(200):
        changed = mutated(data, generator)
        for format in (None, own_format, generator.choice(list(FORMATS))):
            check(changed, format)


def test_mutated_workbooks():
    generator = random.Random(1)
    data = workbook([["source", "target", "weight"], ["a", "b", 1.5]])
    for _ in range(100):
        changed = bytearray(data)
        changed[generator.randrange(len(data))] = generator.randrange(256)
        check(bytes(changed), None)


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.binary(max_size=60) | st.lists(st.sampled_from(PIECES), max_size=20).map(b"".join))
def test_any_bytes(data):
    for format in (None, *FORMATS):
        check(data, format)


@pytest.mark.parametrize("sample", sorted(path.name for path in MORE.glob("*.[ct]sv")))
def test_mutated_tables_with_any_choice_of_cells(sample):
    generator, data = random.Random(sample), (MORE / sample).read_bytes()
    values = {"format": ["csv", "matrix"], "skip": "0129", "corner": ["A1", "B2", "C3", "E5"], "labels": "A12z"}
    values |= {"header": ["yes", "no"], "source": "129", "target": "23", "weight": "134", "no_edge": ["1", "("]}
    for _ in range(ROUNDS):
        query = {name: generator.choice(values[name]) for name in generator.sample([*values], generator.randrange(4))}
        changed = mutated(data, generator)
        for route, body in (("table", changed), ("node-data", b'{"graph": {"nodes": ["1", "2", "a"]}}\n' + changed)):
            with suppress(InputError):
                assert json.loads(Job(route, body, query).run(LIMITS).body)["result"]
