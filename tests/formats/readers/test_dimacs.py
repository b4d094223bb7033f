import pytest

from tests.formats.helpers import doubted, edges, notices_of, read, refusal


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p edge 2 1\ne 1 2", ["1>2:1", "2>1:1"]),
        ("p edge 2 2\ne 1 2", ["1>2:1", "2>1:1"]),
        ("p min 2 1\nn 1 4\na 1 2 0 4 7", ["1>2:7"]),
    ],
)
def test_forms_of_edges(text, expected):
    assert (edges(read(text)), read(text).doubts) == (expected, [])


def test_a_wrong_count_is_doubted():
    reading = read("p sp 2 5\na 1 2 3")
    assert (doubted(reading), reading.weights_are) == ([(1, None, None)], "costs")
    assert "says that the file has 5 edges" in notices_of(reading)


def test_a_broken_line_is_named():
    error = refusal("p sp 2 1\na 1 2 3 4")
    assert (error.line, error.cause[:8]) == (2, "Expected")
