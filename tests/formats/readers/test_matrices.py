"""Weight matrices, and the other files of bare numbers that must be distinguished from them."""

import pytest

from branchocracy.problem import Problem
from tests.formats.helpers import edges, names, notices_of, read, refusal, workbook


@pytest.mark.parametrize(
    "text",
    [
        ",a,b,c\na,0,5,0\nb,0,0,7\nc,2,0,0",
        "from/to;a;b;c\na;-;5;-\nb;-;-;7\nc;2;-;-",
        "Distances\n,A,B,C\na,,5\nb,,,7\nc,2",
        ",c,a,b\na,inf,inf,5\nb,7,inf,inf\nc,inf,2,inf",
        "  a b c\na 0 5 0\nb 0 0 7\nc 2 0 0",
        "a,b,c\n0,5,0\n0,0,7\n2,0,0",
        "a 0 5 0\nb 0 0 7\nc 2 0 0",
        "\ta\tb\tc\na\t\t5\t\nb\t\t\t7\nc\t2\t\t",
        workbook([[None, "a", "b", "c"], ["a", None, 5], ["b", None, None, 7], ["c", 2]]),
    ],
    ids=range(9),
)
def test_labelled_matrices(text):
    reading = read(text)
    assert edges(reading) == ["a>b:5", "b>c:7", "c>a:2"]
    assert read(text, format=reading.format, zeros=reading.zeros).document == reading.document


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0 5 0\n0 0 7\n2 0 0", ["1>2:5", "2>3:7", "3>1:2"]),
        ("3\n- 5 -\n- - 7\n2 - -", ["1>2:5", "2>3:7", "3>1:2"]),
        (",5,\n,,7\n,,", ["1>2:5", "2>3:7"]),
        (",1,2\n1,,3\n2,3,", ["1>2:3", "2>1:3"]),
        (",4,6\n4,,3\n6,3,", ["1>2:4", "1>3:6", "2>1:4", "2>3:3", "3>1:6", "3>2:3"]),
        ("0 4 6\n4 0 3\n6 3 0", ["1>2:4", "1>3:6", "2>1:4", "2>3:3", "3>1:6", "3>2:3"]),
        (",0,1\n0,0.0,2.5\n1,0.0,0.0", ["0>1:2.5"]),
    ],
)
def test_matrices_of_numbers_only(text, expected):
    reading = read(text)
    assert (reading.format, edges(reading)) == ("matrix", expected)


def test_zeros_are_edges_only_where_something_else_marks_no_edge():
    only_zeros, with_dash = ",a,b\na,0,0\nb,3,0", ",a,b\na,0,0\nb,-,0"
    assert (read(only_zeros).zeros, edges(read(only_zeros))) == ("absent", ["b>a:3"])
    assert (read(with_dash).zeros, edges(read(with_dash))) == ("edges", ["a>b:0"])
    assert "zero was read as no edge" in notices_of(read(only_zeros))
    assert edges(read(only_zeros, zeros="edges")) == ["a>b:0", "b>a:3"]
    assert edges(read(with_dash, zeros="absent")) == []


def test_three_rows_of_three_numbers_are_edges_unless_told():
    text = "1 2 5\n2 3 4\n1 3 2"
    assert edges(read(text)) == ["1>2:5", "2>3:4", "1>3:2"]
    assert len(edges(read(text, format="matrix"))) == 9


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("0 1 2\n1 0\n2 1 0", 2, "2 cells"),
        (",a,b\na,0,oops\nb,1,0", 2, "“oops”"),
        (",a,b\na,0,1,2\nb,1,0", 2, "3 weights"),
        (",a,b\na,0,1\na,1,0", 3, "twice"),
        ("0 1 2\n1 0 3", 2, "square"),
    ],
)
def test_a_broken_matrix(text, line, cause):
    error = refusal(text, format="matrix")
    assert error.line == line
    assert cause in error.cause


@pytest.mark.parametrize(
    ("text", "nodes", "roots"),
    [
        ("4 2 1\n1 0 5\n0 2 7", ["0", "1", "2", "3"], ("1",)),
        ("3 2 3\n3 1 5\n1 2 7", ["1", "2", "3"], ("3",)),
        ("3 2\n3 1 5\n1 2 7", ["1", "2", "3"], ()),
    ],
)
def test_contest_input_sets_the_problem(text, nodes, roots):
    reading = read(text)
    assert (reading.format, names(reading)) == ("contest", nodes)
    assert reading.document.problem == Problem("arborescence", "min", roots)


def test_contest_input_with_a_wrong_count():
    text = "4 5 0\n0 1 5\n1 2 7"
    assert "says that the file has 5 edges" in refusal(text, name="test.in").cause
    assert "would say that there are 5 edges" in notices_of(read(text))


def test_a_contest_node_out_of_range():
    assert refusal("3 2 0\n0 1 5\n1 9 7", format="contest").line == 3


def tsplib(shape: str, weights: str, size: int = 3) -> str:
    return f"NAME : t\nDIMENSION : {size}\nEDGE_WEIGHT_FORMAT: {shape}\nEDGE_WEIGHT_SECTION\n{weights}\n"


@pytest.mark.parametrize(
    ("shape", "weights"),
    [
        ("FULL_MATRIX", "9 12 13 14 12 9 23 24\n13 23 9 34 14 24 34 9"),
        ("UPPER_ROW", "12 13 14 23 24 34"),
        ("LOWER_COL", "12 13 14 23 24 34"),
        ("LOWER_ROW", "12 13 23 14 24 34"),
        ("UPPER_COL", "12 13 23 14 24 34"),
        ("UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0"),
        ("LOWER_DIAG_COL", "0 12 13 14 0 23 24 0 34 0"),
        ("LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0"),
        ("UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0"),
    ],
)
def test_tsplib_shapes(shape, weights):
    expected = [f"{a}>{b}:{min(a, b)}{max(a, b)}" for a in "1234" for b in "1234" if a != b]
    assert sorted(edges(read(tsplib(shape, weights, 4)))) == expected


def test_tsplib_positions_point_down():
    reading = read(tsplib("UPPER_ROW", "1 2 3\nDISPLAY_DATA_SECTION\n1 10 20\nEOF"))
    assert (reading.document.nodes[0], reading.document.title) == (("1", 10, -20), "t")


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (tsplib("UPPER_ROW", "1 2"), 5, "end in row 2"),
        (tsplib("UPPER_ROW", "1 2 3\n4"), 6, "too many weights"),
        ("DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\n", 2, "EXPLICIT"),
    ],
)
def test_a_broken_tsplib_file(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
