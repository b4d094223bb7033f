import bz2
import gzip
import io
import lzma
import pickle
import tarfile

import numpy as np
import pytest

from branchocracy.errors import InputError
from tests.formats.helpers import edges, notices_of, read, refusal


def saved(save):
    file = io.BytesIO()
    save(file)
    return file.getvalue()


def empty_tar(file):
    with tarfile.open(fileobj=file, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("karate/karate.mtx"))


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (saved(lambda file: np.save(file, np.eye(2))), ".npy"),
        (saved(lambda file: np.savez(file, np.eye(2))), ".npz"),
        (saved(lambda file: np.savez_compressed(file, scores=np.eye(2))), ".npz"),
        (saved(empty_tar), "tar archive"),
        (pickle.dumps([("a", "b")]), "pickle"),
        (bz2.compress(b"a b"), "bzip2"),
        (lzma.compress(b"a b"), "xz"),
        (gzip.compress(b"X\n\0\0\0\3\0\4"), ".rds"),
        (b"MATLAB 5.0 MAT-file Platform: posix\0", ".mat"),
        (b"PAR1\x15\x04", "Parquet"),
        (b"\x89HDF\r\n\x1a\n\0", "HDF5"),
        (b"7z\xbc\xaf\x27\x1c\0", "7z"),
        (b"%PDF-1.7\n1 0 obj", "PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "image"),
        ('<?xml version="1.0"?>\n<!-- by Graphviz -->\n<svg width="1"></svg>', "SVG"),
        ("<!DOCTYPE html>\n<html><body>a b", "HTML"),
        ("<table><tr><td>a</td></tr></table>", "HTML"),
        ('<graph xmlns="http://www.cs.rpi.edu/XGMML"><node id="1"/></graph>', "XGMML"),
        ("<gxl>\n<graph/>\n</gxl>", "XML other than"),
        ("graph LR\n a -->|6| b", "Mermaid"),
        ("```mermaid\n%% a note\nflowchart TD;a-->b\n```", "Mermaid"),
        ("1 a\n2 New York\n#\n1 2 6", "TGF"),
        ("((b:2)a:8)r;", "Newick"),
        ("[&R] ((A,B),\n(C,D));\n", "Newick"),
        ("#NEXUS\nbegin trees;", "NEXUS"),
        ("# text = Go\n1\tGo\tgo\tVERB\tVB\t_\t0\troot\t_\t_\n", "CoNLL-U"),
        ("NAME: t\nDIMENSION: 9000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0", "TSPLIB with coordinates"),
        ("nodedef>name VARCHAR\na", "GDF"),
        ("DL N=2\ndata:\n0 1\n1 0", "UCINET"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "",
)
def test_it_is_refused_by_name_with_advice(content, name):
    what, _, advice = refusal(content).cause.partition(", which Branchocracy cannot read. ")
    assert name in what
    assert advice.endswith(".")


@pytest.mark.parametrize(
    "text",
    [
        "PAR1 BZh9 3\nBZh9 MATLAB 4",
        "<s> the 3\nthe </s>",
        "<table> <div> 3",
        "graph LR\nLR b",
        "a b 1\nb c 2\nc a 3\n#\na c 5",
        "a x 1\nb y 2\n#\na b 3",
        "a\nb\n#\na b 3",
        "node x 3\nx y 4",
    ],
)
def test_a_list_of_edges_is_not_taken_for_one(text):
    assert edges(read(text))


@pytest.mark.parametrize(
    "text", ["((0, 1, 5), (1, 2, 3));", "(('a', 'b'), ('b', 'c'));", "(a,b,3);\n(b,c,4);", "(a, b): 5;", "[0 1; 2 0];"]
)
def test_tuples_and_matrices_are_not_taken_for_a_tree(text):
    try:
        told = notices_of(read(text))
    except InputError as error:
        told = error.cause
    assert "Newick" not in told
