import io
from decimal import Decimal

import numpy
import pandas
import pytest
from pandas import DataFrame

from branchocracy import InputError, InputWarning, solve

ROWS = [[0, 5, 9], [8, 0, 2], [8, 4, 0]]
MATRIX = DataFrame(ROWS, list("rab"), list("rab"))


def csv(text, **options):
    return pandas.read_csv(io.StringIO(text), **options)


@pytest.mark.parametrize(
    "frame",
    [
        csv("id,To,From,year,cost\n1,b,a,1999,3"),
        csv("Gene1,Gene2,score\na,b,3"),
        csv(",x1,x2,w\n0,a,b,3"),
        csv("weight,x1,x2\n3,a,b"),
        csv("a,b,3", header=None),
        csv("source,target,weight,document\na,b,3,x"),
        csv("source,target,weight\na,b,3", index_col=0),
        csv("source,target,weight\na,b,3", dtype="category"),
        csv("source,target,weight\na,b,1\na,b,2").groupby(["source", "target"]).sum(),
        csv("source,target\na,b\na,b\na,b").value_counts(),
        pandas.Series({("a", "b"): 3}),
        pandas.Series([("a", "b", 3)]),
    ],
)
def test_tables_of_edges(frame):
    assert solve(frame).triples == [("a", "b", 3)]


@pytest.mark.parametrize("dtype", ["float64", "float32", "Float32", "Float64"])
def test_whole_numbers_stay_whole_beside_floats(dtype):
    large = 2**53 + 1
    frame = DataFrame({"u": [large], "v": pandas.array([large - 1], "Int64"), "w": pandas.array([0.1], dtype)})
    ((source, target, weight),) = solve(frame).triples
    assert (source, target, weight, type(source), type(target)) == (large, large - 1, Decimal("0.1"), int, int)


def test_rival_columns_raise_a_warning_that_weight_settles():
    frame = csv("from,to,cost,distance\na,b,3,40")
    with pytest.warns(InputWarning, match="pass weight='distance'"):
        assert solve(frame).total == 3
    assert solve(frame, weight="distance").total == 40
    with pytest.warns(InputWarning, match="“year” were not used"):
        assert solve(csv("from,to,year\na,b,1999")).total == 1


def test_our_own_csv_keeps_lone_nodes_and_states():
    answer = solve(csv("source,target,weight,state\n1,2,5,banned\n1,2,3,\n7,,,"))
    assert (repr(answer.triples), answer.roots) == ("[(1, 2, 3)]", [7, 1])


@pytest.mark.parametrize(
    "frame",
    [
        MATRIX,
        MATRIX[["b", "r", "a"]],
        MATRIX.drop(columns="r"),
        MATRIX.astype("Int64").mask(MATRIX == 8),
        MATRIX.astype(object).mask(MATRIX == 8, None),
        MATRIX.mask(MATRIX == 8, numpy.inf),
        MATRIX.stack(),
        MATRIX.mask(MATRIX == 8).stack(),
        csv(MATRIX.to_csv()),
    ],
)
def test_a_labelled_matrix_goes_by_its_labels(frame):
    before = frame.copy()
    assert solve(frame, roots=["r"]).triples == [("r", "a", 5), ("a", "b", 2)]
    assert frame.equals(before)


def test_matrices_with_numbers_for_labels():
    assert solve(DataFrame(ROWS), roots=[0]).heads == [-1, 0, 1]
    assert solve(csv(DataFrame(ROWS).to_csv(), index_col=0), roots=[0]).heads == [-1, 0, 1]
    assert solve(DataFrame(numpy.arange(16).reshape(4, 4)), roots=[0]).total == 6
    assert solve(DataFrame([[0, 1, 5], [1, 2, 3], [0, 2, 1], [2, 3, 1]]).iloc[::-1]).total == 9


def test_zeros_and_labels_that_could_be_headings():
    frame = DataFrame([[0, 3], [0, 0]], ["u", "v"], ["u", "v"])
    assert [solve(frame, mode="arborescence", zeros=zeros).total for zeros in (None, "absent")] == [0, 3]


@pytest.mark.parametrize(
    ("frame", "options", "message"),
    [
        (csv("from,to,cost\na,b,3\nb,c,"), {}, "Row “1” has no value in the column “cost”"),
        (csv("from,to,weight\na,b,"), {}, "Row “0” has no value in the column “weight”"),
        (csv("from,to,cost\n,b,3").convert_dtypes(), {}, "Row “0” has no value in the column “from”"),
        (csv("from,to,cost\na,b,3 km"), {}, "The edge “a” → “b”: The weight “3 km”"),
        (csv("from,to,cost\na,b,3"), {"weight": "km"}, "no column “km”"),
        (csv("x,y\n0.5,1.5\n2,3\n4,5"), {}, "which columns hold the ends"),
        (csv("n,p,q,r\n1,2,3,4"), {}, "which columns hold the ends"),
        (DataFrame([[0, 1, 5], [1, 2, 3], [0, 2, 1]]), {}, "could be a matrix or a table"),
        (DataFrame(ROWS, columns=list("rab")), {}, "could be a matrix or a table"),
        (DataFrame([[1, 2], [3, 5], [4, 4]], list("abc"), list("xy")), {}, r"frame.stack\(\)"),
        (MATRIX.rename(columns={"a": "b"}), {}, "more than one column labelled “b”"),
        (MATRIX.rename(index={"a": "b"}), {}, "more than one row labelled “b”"),
        (MATRIX.astype(object).mask(MATRIX == 2, "-"), {}, "The edge “a” → “b”"),
        (MATRIX, {"weight": "a"}, "is a matrix"),
    ],
)
def test_what_cannot_be_read_is_named(frame, options, message):
    with pytest.raises(InputError, match=message):
        solve(frame, **options)
