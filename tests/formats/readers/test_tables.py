"""Edge lists in CSV, TSV, spaced columns and workbooks."""

import datetime

import pytest

from tests.formats.helpers import edges, names, notices_of, read, refusal, workbook

TWO_EDGES = ["a>b:1.5", "b>c:2"]


@pytest.mark.parametrize(
    ("text", "notice"),
    [
        ("a,b,1.5\nb,c,2", "no header"),
        (" SOURCE , Target,WEIGHT\n a , b , 1.5 \n,,\nb,c,2,,", "CSV"),
        ("Cost (EUR),Destination,Origin\n1.5,b,a\n2,c,b", "from “Origin” to “Destination”"),
        ("from_node_id|to_node_id|km\na|b|1.5\nb|c|2", "column “km”"),
        ("id,year,from,to,km\n1,2024,a,b,1.5\n2,2024,b,c,2", "also numbers in “id”, “year”"),
        (",source,target,weight\n0,a,b,1.5\n1,b,c,2", "CSV"),
        ("Caller,Callee,Minutes\na,b,1.5\nb,c,2", "Line 1 is the header"),
        ("von;nach;km\na;b;1,5\nb;c;2", "comma as the decimal mark"),
        ("a;b;1,5\nb;c;2", "comma as the decimal mark"),
        ("sep=;\nsource;target;weight\na;b;1.5\nb;c;2", "CSV"),
        ("Roads, by length\n\nsource,target,weight\na,b,1.5\nb,c,2", "skipped as a title"),
        ("Roads,,\na,b,1.5\nb,c,2", "skipped as a title"),
        ('# say, "hi\nsource,target,weight\na,b,1.5\n# more\nb,c,2', "2 comment lines"),
        ("# target,source,weight\nb,a,1.5\nc,b,2", "Line 1 is the header"),
        ("source,target,weight\na,b,1.5\nsource,target,weight\nb,c,2", "repeat of the header"),
        ("The roads of the north\nfrom to km\na b 1.5\nb c 2", "skipped as a title"),
        ("The roads of the north\na b 1.5\nb c 2", "skipped as a title"),
        ("% asym weighted\na b 1.5 1700000000\nb c 2 1700000001", "column “3”"),
        ("a b 1,5\nb c 2", "comma as the decimal mark"),
        ("a b {'weight': 1.5, 'kind': 'x'}\nb c {'weight': np.float64(2.0)}", "space-separated"),
    ],
)
def test_tables_as_people_save_them(text, notice):
    reading = read(text)
    assert edges(reading) == TWO_EDGES
    assert notice in notices_of(reading)
    assert read(text, format=reading.format, weight=reading.weight).document == reading.document


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("New York,Los Angeles\nLos Angeles,Reno", ["New York>Los Angeles:1", "Los Angeles>Reno:1"]),
        ("New York\tReno\t3", ["New York>Reno:3"]),
        ("#cats,#dogs,3", ["#cats>#dogs:3"]),
        ("start,end,5\nu,v,2", ["start>end:5", "u>v:2"]),
        ("a b\nsource sink", ["a>b:1", "source>sink:1"]),
        ("source,target\nDallas--Fort Worth,'t Zandt", ["Dallas--Fort Worth>'t Zandt:1"]),
        ('source,target\n"a, b","two\nlines"', ["a, b>two\nlines:1"]),
        ("Source,Target,Type\na,b,Undirected\nb,c,Directed", ["a>b:1", "b>a:1", "b>c:1"]),
        ("a -> b 3\nlone\nb -- c", ["a>b:3", "b>c:1", "c>b:1"]),
    ],
)
def test_rows_that_only_look_like_something_else(text, expected):
    assert edges(read(text)) == expected


@pytest.mark.parametrize(
    ("separator", "written", "expected", "doubt"),
    [
        (",", ["1,234.5", "2,000"], ["1234.5", "2000"], False),
        (";", ["1.234,5", "2.000"], ["1234.5", "2000"], False),
        (";", ["0.5", "2.000"], ["0.5", "2"], False),
        (";", ["1 234,5", "1\u202f000", "1’000"], ["1234.5", "1000", "1000"], False),
        (",", ["−3", "(4)", "5-", "+6", "$7.50", "12,34,567"], ["-3", "-4", "-5", "6", "7.5", "1234567"], False),
        (",", ["1.234", "2.345"], ["1.234", "2.345"], False),
        (",", ["1,234"], ["1234"], True),
        (";", ["1,234"], ["1.234"], True),
        (";", ["1.234"], ["1.234"], True),
        ("\t", ["12.000", "853"], ["12", "853"], True),
    ],
)
def test_spellings_of_numbers(separator, written, expected, doubt):
    rows = ["source", "target", "weight"], *(["a", "b", f'"{weight}"'] for weight in written)
    reading = read("\n".join(separator.join(row) for row in rows))
    assert [edge.weight for edge in reading.document.edges] == expected
    assert [(found["line"], found["option"]) for found in reading.doubts] == [(2, "decimal")] * doubt


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("source,target,weight\na,b,1\nb,c,1,5", 3, "4 cells"),
        ("source,target,weight\na,b,1\n\nb,c,n/a", 4, "“n/a”"),
        ("source,target,cost\na,b,3 km", 2, "“3 km”"),
        ("a,b,about 3\nb,c,2\nc,a,1", 1, "“about 3”"),
        ("source,target,weight\na,b,1\nc,,1", 3, "no target"),
        ('source,target,weight\na,"b,1\nb,c,2', 2, "never closed"),
        ("target,weight\nb,1", 1, "no source column"),
        ("s;t;w\na;b;1,5\na;b;2.5\na;b;1.234", 4, "decimal mark or a thousands"),
        ("from to km\na b 1\nNew York c 2", 3, "4 cells"),
        ("a b 1\nb c x\nc d 2", 2, "not a number"),
    ],
)
def test_a_broken_row_is_named(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause


def test_missing_weights_lone_nodes_and_look_alikes_are_announced():
    reading = read("source,target,weight\na,b,2\nb,A,\nz,,")
    assert (edges(reading), names(reading)) == (["a>b:2", "b>A:1"], ["a", "b", "A", "z"])
    for notice in ("1 edge with no weight (line 3)", "only a target (line 4)", "“a” and “A”"):
        assert notice in notices_of(reading)


def test_choosing_the_weight_column():
    text = "source,target,km,Toll,kind\na,b,1,2,road"
    assert edges(read(text, weight="toll")) == ["a>b:2"]
    assert "“km”, “Toll”, “kind”" in refusal(text, weight="time").cause
    assert refusal(text, weight="kind").line == 2


def test_a_workbook_with_a_cover_sheet_a_title_and_a_margin():
    rows = [[None, "Roads"], [], [None, "From", "To", "km"], [None, 1, 2, 0.1 + 0.2], [None, 2, "c", 1.234]]
    reading = read(workbook([["About", "this file"]], rows))
    assert (reading.format, edges(reading)) == ("xlsx", ["1>2:0.3", "2>c:1.234"])
    assert "only “Sheet 2” was read" in notices_of(reading)


def test_numbers_typed_as_text_in_a_workbook():
    assert edges(read(workbook([["a", "b", "1.250,5"], ["b", "c", "12.000"]]))) == ["a>b:1250.5", "b>c:12000"]
    assert edges(read(workbook([["a", "b", "2,5"], ["b", "c", 1.234]]))) == ["a>b:2.5", "b>c:1.234"]


def test_a_weight_that_excel_took_for_a_date_is_refused():
    rows = [["source", "target", "weight"], ["a", "b", 1], ["b", "c", datetime.date(2024, 5, 1)]]
    assert refusal(workbook(rows)).line == 3


def test_a_damaged_workbook_is_refused():
    assert "damaged" in refusal(workbook([["a", "b"]])[:300]).cause


def test_states_need_no_header():
    assert [edge.state for edge in read("a\tb\t3\tbanned\nb\tc\t2").document.edges] == ["banned", None]
