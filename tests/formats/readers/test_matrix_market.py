import io

import numpy as np
import pytest

from tests.formats.helpers import doubted, edges, read, refusal


def mtx(kind, *lines):
    return "\n".join([f"%%MatrixMarket matrix {kind}", *lines])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (mtx("coordinate pattern symmetric", "2 2 2", "2 1", "2 2"), ["2>1:1", "1>2:1", "2>2:1"]),
        (mtx("Coordinate Real Skew-Symmetric", "% note", "", "2 2 1", "2 1 -1.5D+01"), ["2>1:-15", "1>2:15"]),
        (mtx("coordinate integer general", "2 2 1", "1 2 0"), ["1>2:0"]),
        (mtx("array real general", "2 2", "0", "8", "4", "3"), ["2>1:8", "1>2:4", "2>2:3"]),
        (mtx("array real general", "2 2", "0", "Infinity", "0", "0"), ["1>2:0"]),
    ],
)
def test_forms_of_matrices(text, expected):
    assert (edges(read(text)), read(text).doubts) == (expected, [])


@pytest.mark.parametrize("is_sparse", [True, False])
@pytest.mark.parametrize("kind", [int, float])
@pytest.mark.parametrize("mirror", [0, 1, -1])
def test_what_scipy_writes(mirror, kind, is_sparse):
    scipy = pytest.importorskip("scipy")
    matrix = np.random.default_rng(1).integers(-3, 4, (6, 6)).astype(kind) * kind(1.25)
    matrix += mirror * matrix.T
    saved = io.BytesIO()
    scipy.io.mmwrite(saved, scipy.sparse.coo_array(matrix) if is_sparse else matrix)
    found = np.zeros((6, 6))
    for edge in read(saved.getvalue()).document.edges:
        found[int(edge.source) - 1, int(edge.target) - 1] += float(edge.weight)
    assert (found == matrix).all()


def test_zeros_can_be_overruled():
    array = mtx("array real general", "2 2", "0", "0", "4", "0")
    assert (edges(read(array)), edges(read(array, zeros="edges"))) == (["1>2:4"], ["2>1:0", "1>2:4"])
    assert edges(read(mtx("coordinate real general", "2 2 1", "1 2 0.0"), zeros="absent")) == []


def test_zeros_of_an_array_are_judged_as_those_of_any_matrix():
    distances = read(mtx("array real symmetric", "4 4", *"0069069040"))
    assert (distances.zeros, len(edges(distances)), distances.weights_are) == ("edges", 12, "costs")
    adjacency = read(mtx("array real symmetric", "4 4", *"0500030040"))
    assert (adjacency.zeros, len(edges(adjacency)), doubted(adjacency)) == ("absent", 6, [])


def test_a_repeated_entry_is_doubted():
    assert doubted(read(mtx("coordinate real symmetric", "2 2 2", "2 1 3", "1 2 3"))) == [(4, None, None)]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (mtx("coordinate complex general", "2 2 0"), 1, "real parts"),
        (mtx("coordinate real upper", "2 2 0"), 1, "“upper”"),
        (mtx("coordinate real general", "2 3 0"), 2, "2 × 3"),
        (mtx("coordinate real general", "2 2"), 2, "rows columns entries"),
        (mtx("coordinate real general", "2 2 2", "1 2 3"), 2, "has 2 entries, but it has 1"),
        (mtx("coordinate real general", "2 2 1", "1 2 3", "2 1 3"), 4, "has more"),
        (mtx("coordinate real general", "2 2 1", "0 1 3"), 3, "“0” is not one of"),
        (mtx("coordinate pattern general", "2 2 1", "1 2 3"), 3, "“row column”"),
        (mtx("array real symmetric", "2 2", "1", "2"), 2, "the file has 3 entries"),
        (mtx("array real general", "1 1", "one"), 3, "“one”"),
    ],
)
def test_a_broken_file_is_explained(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
