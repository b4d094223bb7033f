"""A table is an edge list only if it looks like one throughout, and a clean one raises no doubt."""

import gzip

import pytest

from branchocracy.limits import Limits
from tests.formats.helpers import doubted, edges, names, notices_of, read, refusal

TWO_EDGES = ["a>b:6", "b>c:2"]


@pytest.mark.parametrize(
    "text",
    [
        "# A tibble: 2 × 3\n  from  to    weight\n  <chr> <chr>  <dbl>\n1 a     b          6\n2 b     c          2\n",
        "   from to weight\n1:    a  b      6\n2:    b  c      2\n",
        "##   from to weight\n## 1    a  b      6\n## 2    b  c      2\n",
        "> df\n  from to weight\n7    a  b      6\n3    b  c      2\n",
        "   0  1  2\n0  a  b  6\n1  b  c  2\n\n[2 rows x 3 columns]",
        " source | target | weight\n--------+--------+-------\n a | b | 6\n b | c | 2\n(2 rows)\n",
        "+------+----+---+\n| from | to | w |\n+------+----+---+\n| a | b | 6 |\n| b | c | 2 |\n+------+----+---+\n",
        "Unnamed: 0,x1,y1,n\n0,a,b,6\n1,b,c,2",
        "PARTICIPANT_A\tTYPE\tPARTICIPANT_B\tn\na\tbinds\tb\t6\nb\tbinds\tc\t2",
        "[(6, 'a', 'b'), (2, 'b', 'c')]",
        "| | a | b | c |\n|-|-|-|-|\n| **a** | - | 6 | - |\n| **b** | - | - | 2 |\n| **c** | - | - | - |",
        "source,b,c\na,6.0,\nb,,2.0",
        "0,1,2\na,b,6\nb,c,2",
        "0,a,b,6\n1,b,c,2",
        "a,b,c,name\n-,6,-,a\n-,-,2,b\n-,-,-,c",
        "w,one,other\n6,a,b\n2,b,c",
        "day,to_station,from_station,trips\nMon,b,a,6\nMon,c,b,2",
        '"source","target","weight"\n"a","b",6\n"b","c",2',
        "a::b::{'weight': 6}\nb::c::{'weight': 2}",
        "A table:\n\n| One | Other | Weight |\n|:--|---|--:|\n| `a` | **b** | 6 |\n| b | c | 2 |\n\nThat is all.",
    ],
)
def test_tables_as_programs_print_them(text):
    reading = read(text)
    assert (edges(reading), reading.doubts) == (TWO_EDGES, [])


@pytest.mark.parametrize(
    ("text", "doubt", "other"),
    [
        ("0,1,2\n1,2,6\n2,3,1", (1, "header", "yes"), ["1>2:6", "2>3:1"]),
        ("TF,Gene\na,b\nb,c\nc,a", (1, "header", "yes"), ["a>b:1", "b>c:1", "c>a:1"]),
        ("head,tail\na,b", (1, "direction", "reversed"), ["a>b:1"]),
        ("0,7,8,5\n1,7,9,6\n2,7,10,4\n3,7,11,2\n4,8,12,1\n5,8,13,3", (1, "source", "2"), None),
        ("a\tlikes\tb\na\tlikes\tc", (1, "target", "3"), ["a>b:1", "a>c:1"]),
        ("from,to,distance\na,b,1\na,c,2\nb,c,3", (None, "direction", "both"), None),
        ("from,to,weight\nHub,a,1\nHUB,b,2", (3, "alike", "merged"), ["Hub>a:1", "Hub>b:2"]),
        ("from,to,weight\ne\u0301,a,1\né,b,2", (3, "alike", "merged"), ["e\u0301>a:1", "e\u0301>b:2"]),
        ("from,to,weight\na,b,6\nb,d,\nb,c,2", (3, "missing", "absent"), TWO_EDGES),
        ("from,to,weight\na,b,6\nb,c,2\nTotal,all,8", (4, "totals", "kept"), [*TWO_EDGES, "Total>all:8"]),
        ("from,to,cost,distance\na,b,1,6\nb,c,1,2", (None, "weight", "distance"), TWO_EDGES),
        ("1 2 1082040961\n2 3 1082155839", (None, "weight", "none"), ["1>2:1", "2>3:1"]),
        ("ann\tknows\tbob\ncy\tlikes\tdi\ned\tknows\tflo", (1, "target", "3"), ["ann>bob:1", "cy>di:1", "ed>flo:1"]),
        ("[(7, 0, 1), (5, 0, 3), (8, 1, 2), (9, 1, 3)]", (1, "source", "2"), ["0>1:7", "0>3:5", "1>2:8", "1>3:9"]),
        ("FID1 IID1 FID2 IID2 DST\nf a f b 1\nf b g c 2", (1, "source", "FID1"), ["f>f:1", "f>g:2"]),
        ("3 3 2\n1 2 5\n2 3 4\n", (1, "header", "yes"), ["1>2:5", "2>3:4"]),
    ],
)
def test_a_doubt_leads_to_the_other_reading(text, doubt, other):
    reading = read(text)
    assert doubt in doubted(reading)
    _, option, value = doubt
    again = read(text, **{option: value})
    assert edges(again) == other if other else again.document != reading.document
    assert doubt not in doubted(again)


@pytest.mark.parametrize(
    ("text", "line"),
    [
        ("Hello, world\nThis is a test, really\nNothing here, sadly", 1),
        ("id,label\n1,a\n2,b\n3,c\n\nsource,target\n1,2\n2,3", 6),
        ("1 2 3\n2 3\n3", 2),
        ("7 8\n8 9\n9 7\n1 2 5\n2 3 4\n3 1 2", 4),
        ("0 1 2 3 4\n5 6 7 8 9\n1 2 3 4 5", 1),
        ("a-b 5\nb-c 5\nc-a 2", 1),
        ("9\n1 2 3\n2 3 4", 1),
        ("from,to\n1,2,6\n2,3,5", 1),
        ("from,to,weight\na,b,6\nb,c,2\nTotal,,8", 4),
        ("from,to,weight\na,b,6\nb,c,2\n,,8", 4),
    ],
)
def test_what_may_be_something_else_is_doubted(text, line):
    assert (line, None, None) in doubted(read(text))


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("just\nsome\nwords", None, "was not recognised"),
        ("length,width,kind\n5.1,3.5,setosa\n4.9,3.1,setosa", 2, "decimal numbers"),
        ("a b c d\nb c\nc a\nd", 2, "adjacency list"),
        ("a,b,c,d\nb,c\nc,a,d", 2, "adjacency list"),
        ("0: 1 2\n1: 2 3\n2: 3 0\n3: 0 1", 1, "adjacency list"),
        ("A =\n\n   1.0e+03 *\n\n 0 1.2\n 3.4 0", 3, "scaled"),
        ("x = 5\ny = 6", 1, "piece of code"),
        ("x[a,b,3\nx[b,c,4", 1, "piece of code"),
        ("4 2\n1 2 3 4\n2 3 4 5", 1, "the size of a matrix"),
        ("3 3\n0.5\n0\n1.5", 2, "only one number"),
        ("  from to\n0 a b\n.. ... ...\n99 c d", 3, "shortened"),
        ("# A tibble: 30 × 2\n  from to\n1 a b\n# ℹ 29 more rows", 4, "shortened"),
    ],
)
def test_what_is_something_else_is_refused(text, line, cause):
    error = refusal(text)
    assert (error.line, cause in error.cause) == (line, True), error


def test_giving_the_format_overrules_the_signs():
    reading = read("1.5,2.5,3\n7.1,8.1,4", format="csv")
    assert (edges(reading), reading.doubts) == (["1.5>2.5:3", "7.1>8.1:4"], [])


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"source": "C", "target": "a"}, ["z>x:5"]),
        ({"source": 3, "target": 2}, ["z>y:5"]),
        ({"source": "b"}, ["y>z:5"]),
        ({"direction": "reversed"}, ["y>x:5"]),
        ({"direction": "both"}, ["x>y:5", "y>x:5"]),
    ],
)
def test_choosing_the_ends(options, expected):
    assert edges(read("a,b,c,weight\nx,y,z,5", **options)) == expected


def test_the_header_option():
    assert edges(read("from,to\na,b", header="no")) == ["from>to:1", "a>b:1"]
    assert edges(read("x y\na b", header=True)) == ["a>b:1"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"source": "d"}, "no column “d”"),
        ({"source": 1, "target": "a"}, "same column"),
        ({"direction": "up"}, "“as-written” or"),
        ({"pick": 0}, "1 or more"),
        ({"pick": 2}, "only one"),
    ],
)
def test_a_wrong_option_is_explained(options, cause):
    assert cause in refusal("a,b,weight\nx,y,5", **options).cause


def test_an_option_that_does_not_apply_is_noted():
    assert "zeros (“edges”) does not apply" in notices_of(read("a,b,1", zeros="edges"))


def test_whole_numbers_written_as_floats_are_the_same_nodes():
    assert edges(read("source,target,weight\n1,2.0,5\n2,3.0,4")) == ["1>2:5", "2>3:4"]
    assert names(read("source,target\n1.0,2.0\n2.0,3.0")) == ["1.0", "2.0", "3.0"]


def test_the_editors_own_list_raises_no_doubt():
    assert read("a b 2\nA c\nb c 3", format="text").doubts == []


@pytest.mark.parametrize(("heading", "kind"), [("Cost (EUR)", "costs"), ("score", "scores"), ("weight", None)])
def test_a_heading_may_say_what_the_weights_are(heading, kind):
    reading = read(f"from,to,{heading}\na,b,1")
    assert (reading.weights_are, "minimum arborescence" in notices_of(reading)) == (kind, kind == "costs")
    assert reading.document.problem.to_json() == {}


def test_gzip_holds_any_format_within_the_limit():
    packed = gzip.compress(b"digraph { a -> b }" + b" " * 5000)
    assert read(packed, name="graph.dot.gz").format == "dot"
    assert "unpacked_bytes" in refusal(packed, limits=Limits(unpacked_bytes=5000)).cause
    assert "incomplete" in refusal(packed[:-9]).cause


@pytest.mark.parametrize(
    ("comment", "expected"),
    [
        ("% sym posweighted", ["1>2:3", "2>1:3"]),
        ("# Undirected graph: roads", ["1>2:3", "2>1:3"]),
        ("% asym posweighted", ["1>2:3"]),
        ("% bip posweighted", ["L1>R2:3", "R2>L1:3"]),
    ],
)
def test_a_comment_may_say_which_way_edges_go(comment, expected):
    assert edges(read(f"{comment}\n1 2 3")) == expected
