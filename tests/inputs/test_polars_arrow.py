"""Tables and series of Polars and Arrow."""

import subprocess
import sys
from decimal import Decimal

import pandas
import polars
import pyarrow
import pytest

from branchocracy import InputError, decode, from_arrays, solve

# Three rows of three numbers, which could be misread by column or as a matrix.
COLUMNS = {"source": [0, 1, 2], "target": [1, 2, 0], "weight": [5, 4, 1]}
BEST = [(0, 1, 5), (1, 2, 4)]


class Stream:
    """A library that offers only Arrow's stream protocol."""

    def __init__(self, columns):
        self._table = pyarrow.table(columns)

    def __arrow_c_stream__(self, requested_schema=None):
        return self._table.__arrow_c_stream__(requested_schema)


TABLES = {
    "Polars": polars.DataFrame,
    "Polars structs": lambda columns: polars.DataFrame(columns).to_struct(),
    "Polars dict": lambda columns: polars.DataFrame(columns).to_dict(),
    "Arrow": pyarrow.table,
    "Arrow batch": pyarrow.record_batch,
    "Arrow reader": lambda columns: pyarrow.table(columns).to_reader(),
    "Arrow structs": lambda columns: pyarrow.table(columns).to_struct_array(),
    "Arrow dict": lambda columns: {heading: pyarrow.array(cells) for heading, cells in columns.items()},
    "stream": Stream,
}
SERIES = [polars.Series, pyarrow.array, lambda cells: pyarrow.chunked_array([cells[:2], cells[2:]])]


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_a_table_has_an_edge_in_each_row(table):
    assert solve(table(COLUMNS)).triples == solve(table(dict(reversed(COLUMNS.items())))).triples == BEST
    assert solve(table(COLUMNS | {"hours": [1, 2, 3]}), weight="hours").total == 5
    large = 2**60 + 1
    answer = solve(table({"from": [large, 7], "to": [0, None], "cost": [Decimal("0.10"), None]}))
    assert (answer.triples, answer.roots) == ([(large, 0, Decimal("0.1"))], [7, large])
    with pytest.raises(InputError, match=r"Row “1” .* “weight”"):
        solve(table(COLUMNS | {"weight": [5, None, 1]}))


@pytest.mark.parametrize("table", [polars.DataFrame, pyarrow.table])
def test_other_headings_and_matrices(table):
    assert solve(table({"a": [0, 1, 2], "b": [1, 2, 0], "weight": [5, 4, 1]})).triples == BEST
    assert solve(table({})).heads == solve(table({"source": [], "target": []})).heads == []
    matrix = table({"name": ["x", "y"], "y": [3, 0], "x": [0, 2]})
    assert solve(matrix, best=3).ranking == [(3, [0]), (2, [1]), (0, [])]
    assert solve(matrix).triples == [("x", "y", 3)]
    for headings in (["column_0", "column_1", "column_2"], "xyz"):
        with pytest.raises(InputError, match="could be a matrix"):
            solve(table(dict(zip(headings, [[0, 1, 2], [1, 0, 3], [2, 3, 0]], strict=True))))


@pytest.mark.parametrize(("rows", "across"), [("source", "target"), ("target", "source")])
@pytest.mark.parametrize("edges", [BEST, [(0, 1, 5), (0, 2, 4)], [("r", "a", 5), ("a", "b", 4)]])
def test_a_pivot_table(rows, across, edges):
    frame = polars.DataFrame(edges, schema=list(COLUMNS), orient="row")
    assert sorted(solve(frame.pivot(across, index=rows, values="weight")).triples) == sorted(edges)


def test_the_row_labels_of_pandas_in_arrow():
    pairs = pandas.DataFrame(COLUMNS, index=[7, 9, 20])[["source", "target"]]
    assert solve(pyarrow.table(pairs)).total == 2
    matrix = pandas.DataFrame([[0, 3], [2, 0]], index=["x", "y"], columns=["x", "y"])
    assert solve(pyarrow.table(matrix)).triples == [("x", "y", 3)]


@pytest.mark.parametrize("series", SERIES)
def test_series(series):
    columns = [series(cells) for cells in COLUMNS.values()]
    for graph in (
        from_arrays(*columns),
        zip(*columns, strict=True),
        series([[0, 1, 5], [1, 2, 4], [2, 0, 1], [2, 0, 2]]),
    ):
        assert solve(graph).triples == BEST
    assert solve(from_arrays(*columns), nodes=series([2, 1, 0]), banned=series([2, 2, 2])).heads == [1, 2, -1]
    assert solve(from_arrays(*columns[:2], series(["0.5", "0.25", "0"]))).total == Decimal("0.75")
    assert decode([[[0, 0], [1, 0]]] * 3, series([2, 1, 2])).tolist() == [[-1, 0], [-1, -1], [-1, 0]]
    with pytest.raises(InputError, match="Edge 1: targets has a missing value"):
        from_arrays(columns[0], series([1, None, 0]), columns[2])
    with pytest.raises(InputError, match=r"This (polars|pyarrow)\.\w+ is not a graph"):
        solve(columns[0])


def test_a_narrow_float_is_the_decimal_that_it_prints_as():
    ends = {"source": [0, 1], "target": [1, 2]}
    weights = pyarrow.array([0.1, 0.2], pyarrow.float32())
    table = pyarrow.table(ends | {"weight": weights})
    frame = polars.DataFrame(table)
    for graph in (table, frame, zip(*table.columns, strict=True), from_arrays(*frame), from_arrays(*table.columns)):
        assert solve(graph).total == Decimal("0.3")


def test_a_missing_category_is_not_another_category():
    targets = pyarrow.array(["b", None]).dictionary_encode()
    with pytest.raises(InputError, match=r"Row “1” .* “target”"):
        solve(pyarrow.table({"source": ["a", "c"], "target": targets, "weight": [1, 2]}))


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (polars.LazyFrame(COLUMNS), r"polars.LazyFrame.*collect\(\)"),
        (pyarrow.table([[0], [1]], names=["a", "a"]), "Two columns of this pyarrow.Table"),
        (polars.col("a"), "its type is polars.Expr"),
        (polars.DataFrame(COLUMNS).iter_columns(), "Edge 0: This polars.Series is a column"),
        (pyarrow.table(COLUMNS).columns, "of type pyarrow.ChunkedArray look like"),
    ],
    ids=["lazy", "repeated heading", "expression", "Polars columns", "Arrow columns"],
)
def test_refusals_name_the_type(given, message):
    with pytest.raises(InputError, match=message):
        solve(given)


def test_polars_needs_neither_numpy_nor_arrow():
    code = f"""
import sys
sys.modules.update(numpy=None, pyarrow=None, pandas=None)
import polars, branchocracy
frame = polars.DataFrame({COLUMNS})
assert branchocracy.solve(frame).total == branchocracy.solve(branchocracy.from_arrays(*frame)).total == 9"""
    subprocess.run([sys.executable, "-c", code], check=True)
