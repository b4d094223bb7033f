"""Sparse matrices, zeros, and nested lists."""

from decimal import Decimal

import numpy
import pytest
from scipy import sparse

from branchocracy import InputError, InputWarning, solve

ROWS = [[0, 5, 9], [0, 0, 2], [0, 4, 0]]


@pytest.mark.parametrize("kind", ["array", "matrix"])
@pytest.mark.parametrize("format", ["csr", "csc", "coo", "lil", "dok", "dia", "bsr"])
def test_the_stored_entries_are_the_edges_row_by_row(format, kind):
    answer = solve(getattr(sparse, f"{format}_{kind}")(numpy.array(ROWS)), nodes=["r", "a", "b"], roots=["r"])
    assert (answer.total, answer.edges, answer.triples) == (7, [0, 2], [("r", "a", 5), ("a", "b", 2)])


def test_a_stored_zero_is_an_edge_but_padding_is_not():
    stored = sparse.csr_array(([0, 3], ([0, 1], [1, 2])), shape=(3, 3))
    assert solve(stored, roots=[0]).triples == [(0, 1, 0), (1, 2, 3)]
    assert solve(stored, roots=[0], zeros="absent").status == "infeasible"
    assert solve(sparse.bsr_array(numpy.array(ROWS), blocksize=(3, 3)), mode="arborescence").total == 7


def test_repeated_entries_add_up_with_a_warning_and_are_left_as_they_were():
    matrix = sparse.coo_array(([2, 3], ([0, 0], [1, 1])), shape=(2, 2))
    with pytest.warns(InputWarning, match="added up"):
        assert solve(matrix).total == 5
    assert matrix.data.tolist() == [2, 3]
    assert solve(zip(matrix.row, matrix.col, matrix.data, strict=True)).total == 3


def test_the_diagonal_nan_and_infinity_are_no_edges_and_float32_stays_short():
    matrix = sparse.csr_array(numpy.array([[7, numpy.nan, 0.1], [numpy.inf, 0, 0], [0, 0.2, 0]], "float32"))
    answer = solve(matrix)
    assert (answer.total, answer.edges) == (Decimal("0.3"), [0, 1])


def test_true_weighs_one_and_false_is_no_edge():
    matrix = sparse.coo_array(([True, False], ([0, 1], [1, 2])), shape=(3, 3))
    assert solve(matrix, roots=[0], reachable=True).triples == [(0, 1, 1)]
    assert solve(matrix.toarray(), roots=[0], reachable=True, zeros="absent").triples == [(0, 1, 1)]


def test_the_zeros_of_a_dense_matrix_are_weights_unless_told():
    totals = [solve(numpy.array(ROWS), mode="arborescence", zeros=zeros).total for zeros in (None, "edges", "absent")]
    assert totals == [2, 2, 7]


@pytest.mark.parametrize(
    ("given", "advice"),
    [
        (sparse.csr_array((2, 3)), r"shape=\(n, n\)"),
        (sparse.coo_array(numpy.ones(3)), "must be square"),
        (sparse.eye_array(2, dtype=complex), "real numbers"),
        (numpy.ones((5, 3)), r"array.tolist\(\)"),
        (numpy.ones((2, 5)), r"array.T.tolist\(\)"),
        (numpy.zeros(4, "i4,i4,f8"), r"array.tolist\(\)"),
        (numpy.ones((3, 3), bool), "zeros='absent'"),
        (numpy.ones((4, 4), object), r"astype\(float\)"),
        (numpy.ones((4, 4)).tolist(), "4×4 numbers. If this is a matrix"),
        ([[0]], "1×1 numbers"),
    ],
)
def test_a_refusal_says_what_to_pass(given, advice):
    with pytest.raises(InputError, match=advice):
        solve(given)


def test_zeros_make_a_nested_list_a_matrix():
    assert solve(ROWS, mode="arborescence", zeros="absent").total == 7
    rows = [[0, 1, None, 9], [float("inf"), 0, 0, 9], [9, 9, 0, Decimal("2.5")], [Decimal("NaN"), 9, 9, 0]]
    assert solve(rows, roots=[0], zeros="edges").total == Decimal("3.5")


@pytest.mark.parametrize(
    "rows",
    [
        ROWS,
        tuple(map(tuple, ROWS)),
        list(numpy.array(ROWS)),
        [[1, 4, 2], [4, 1, 3], [2, 3, 1]],
        [[0.9, 0.1, 0.2], [0.3, 0.8, 0.1], [0.5, 0.5, 0.4]],
        [[5, 1, 2], [3, 9, 4], [7, 8, 6]],
        [[0, 5], [3, 0]],
    ],
)
def test_rows_that_look_like_a_matrix_stay_edges_with_a_warning(rows):
    with pytest.warns(InputWarning, match="look like a matrix"):
        answer = solve(rows)
    assert answer.triples == solve(iter(rows)).triples


@pytest.mark.parametrize(
    ("edges", "total"),
    [
        ([[0, 1, 5], [1, 2, 3], [2, 0, 4]], 9),
        ([(0, 1, 2), (1, 2, 3), (2, 3, 4)], 9),
        ([[1, 2, 1], [2, 1, 1], [2, 3, 1]], 2),
        ([[0, 1, 0.5], [1, 2, 1.5], [0, 2, 1]], 2),
        ([(0, 1), (1, 0)], 1),
    ],
)
def test_ordinary_edges_raise_no_warning(edges, total):
    assert solve(edges).total == total
