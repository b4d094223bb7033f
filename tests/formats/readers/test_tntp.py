import pytest

from tests.formats.helpers import edges, names, read, refusal

TOP = "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n"


@pytest.mark.parametrize(
    ("rest", "weight"),
    [
        ("~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\t;\n\t1\t2\t900\t6\t5\t;", "length"),
        ("~ \tInit node \tTerm node \tCapacity (veh/h) \tLength (ft)\tFree Flow Time \t;\n1 2 900 6 5;", "Length (ft)"),
        ("~ init term length capacity\n1 2 6 900", "length"),
        ("~ Init node Term node Capacity Length Free Flow Time\n1 2 900 6 5 ;", "length"),
        ("1 2 900 0 6 ;\n~ no lengths", "free_flow_time"),
        ("Tail Head Volume Cost ;\n1 2 : 4494 6 ;", "Cost"),
    ],
)
def test_headers_old_and_new(rest, weight):
    reading = read(TOP + rest)
    assert (edges(reading), names(reading), reading.weight) == (["1>2:6"], ["1", "2", "3"], weight)
    assert (reading.doubts, reading.weights_are) == ([], "costs")


def test_another_column_can_be_chosen():
    reading = read(TOP + "1 2 900 6 5 ;", weight="capacity")
    assert (edges(reading), reading.weights_are) == (["1>2:900"], None)


def test_nodes_may_keep_the_ids_of_a_map():
    assert names(read(TOP + "75674 75778 900 6 ;")) == ["75674", "75778"]


def test_a_wrong_count_is_doubted():
    assert "the file has 1 edge," in read(TOP + "1 2 9 6 ;\n2 3 9 6 ;").doubts[0]["message"]


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n2 : 10;", 3, "table of trips"),
        ("Node\tX\tY\t;\n1\t50\t51\t;", None, "nodes with coordinates"),
        (TOP + "1 2 9 6 ;\n2 3 9 ;", 5, "3 fields"),
        (TOP + "1 2 9 6 ;\nthe end", 5, "two node numbers"),
        (TOP, None, "no edges"),
    ],
)
def test_a_broken_file_is_explained(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
