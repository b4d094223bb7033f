"""A matrix is the square block of numbers, whatever lies around it."""

import pytest

from tests.formats.helpers import doubted, edges, names, notices_of, read, refusal

TOWNS = ["Alder", "Brook", "Cliff", "Dale"]
CELLS = ["0,7,12,9", "7,0,4,15", "12,4,0,6", "9,15,6,0"]


def matrix(header, row, below=""):
    """`row` may use the number `n`, the name `town` and the weights `cells`."""
    rows = (row.format(n=n, town=town, cells=cells) for n, town, cells in zip("5837", TOWNS, CELLS, strict=True))
    return "\n".join([header.format(towns=",".join(TOWNS)), *rows, below])


PLAIN = edges(read(matrix(",{towns}", "{town},{cells}")))


@pytest.mark.parametrize(
    ("header", "row", "below"),
    [
        ("Town,Code,{towns}", "{town},{n},{cells}", ""),
        ("Road distances,in km\n,,Nr,Town,{towns},Note", ",,{n},{town},{cells},ok", ",,Source: a survey,of 2020"),
        (",,{towns}\nTown,Key,5,8,3,7", "{town},{n},{cells}", ""),
        ("{towns},Town", "{cells},{town}", ""),
        (",Älder,Brook,Cliff,Dale,Note", "{town},{cells},ok", ""),
        (",A,B,C,D", "{town},{cells}", ""),
        ("Distances", "{town},north,{cells},ok", "Checked"),
        (",{towns}", "{town},{cells}", ",,,,\nall in km,,,,"),
    ],
)
def test_what_lies_around_is_left_out(header, row, below):
    reading = read(matrix(header, row, below))
    assert (edges(reading), reading.doubts) == (PLAIN, [])


@pytest.mark.parametrize(
    ("header", "row", "below"),
    [
        (",{towns},Demand", "{town},{cells},{n}", ""),
        (",Demand,{towns}", "{town},{n},{cells}", ""),
        (",{towns}", "{town},{cells}", "Mean,7,6.5,5.5,7.5"),
        (",{towns}", "{town},{cells}", matrix("Minutes,{towns}", "{town},{cells}")),
    ],
)
def test_more_numbers_beside_it_are_doubted(header, row, below):
    reading = read(matrix(header, row, below))
    assert (edges(reading), len(reading.doubts)) == (PLAIN, 1)


def test_a_row_for_the_root_is_part_of_the_matrix():
    reading = read(matrix(",{towns}\nWell,1,2,3,4", "{town},{cells}"))
    assert (names(reading), reading.doubts) == (["Well", *TOWNS], [])


def test_a_misspelt_name_is_doubted():
    text = matrix(",Alder,Brok,Cliff,Dale", "{town},{cells}")
    assert (doubted(read(text)), edges(read(text, labels="A"))) == ([(2, "labels", "A")], PLAIN)


@pytest.mark.parametrize("labels", ["Code", "a", 1])
def test_labels_names_the_nodes(labels):
    assert names(read(matrix("Code,Town,{towns}", "{n},{town},{cells}"), labels=labels)) == list("5837")


def test_corner_finds_a_block_with_nothing_else_to_show_it():
    text = "x,1,2,3,4\np,9,1,5,8\nq,9,2,1,8\nend,9,,,"
    reading = read(text, corner="c2", labels="A", direction="as-written")
    assert edges(reading) == ["p>p:1", "p>q:5", "q>p:2", "q>q:1"]
    assert "C2 to D3" in notices_of(reading)


@pytest.mark.parametrize("corner", ["B2", "C2"])
def test_with_a_blank_diagonal_the_corner_may_be_the_first_filled_cell(corner):
    assert edges(read(",a,b,c\na,,5,\nb,,,7\nc,2,,", corner=corner)) == ["a>b:5", "b>c:7", "c>a:2"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"corner": "3C"}, "such as C3"),
        ({"corner": "A2"}, "contains “Alder”"),
        ({"corner": "B90"}, "is empty"),
        ({"labels": "C"}, "part of the matrix"),
        ({"labels": "Region"}, "no column “Region”"),
        ({"skip": -1}, "whole number"),
    ],
)
def test_a_wrong_place_is_explained(options, cause):
    assert cause in refusal(matrix(",{towns}", "{town},{cells}"), **options).cause
