"""A workbook's worksheets, formulas and error cells."""

from tests.formats.helpers import doubted, edges, read, refusal, workbook

HEADER = ["source", "target", "weight"]


def test_a_second_worksheet_with_a_graph_is_doubted_and_can_be_picked():
    data = workbook([HEADER, ["a", "b", 1]], [HEADER, ["c", "d", 2]])
    assert (doubted(read(data)), edges(read(data, pick=2))) == ([(None, "pick", 2)], ["c>d:2"])


def test_a_worksheet_of_nodes_is_no_rival():
    reading = read(workbook([["Id", "Label", "Size"], ["a", "A", 3]], [HEADER, ["a", "b", 1]]))
    assert (edges(reading), reading.doubts) == (["a>b:1"], [])


def test_a_broken_cell_matters_only_if_it_is_part_of_the_graph():
    data = workbook([[*HEADER, "note"], ["a", "b", 1, "#REF!"], ["b", "c", 2, "=A3"], ["Total", None, "=SUM(C2:C3)"]])
    assert edges(read(data)) == ["a>b:1", "b>c:2"]
    assert "D2 contains the error “#REF!”" in refusal(data, weight="note").cause
    assert "C2 contains a formula with no saved value" in refusal(workbook([HEADER, ["a", "b", "=1+1"]])).cause
