"""Ends and weights need evidence, and the evidence comes from the whole file."""

import datetime
import re

import pytest

from tests.formats.helpers import doubted, edges, names, notices_of, read, refusal, workbook

PATH = ["a>b:6", "b>c:2", "c>d:5", "a>d:4"]
NUMBERED = ["1>2:6", "2>3:2", "3>4:5", "1>4:4"]


def table(header, row, ends=("ab", "bc", "cd", "ad")):
    """`row` may use the id `n`, the ends `u` and `v`, and the weight `w`."""
    rows = (row.format(n=n, u=u, v=v, w=w) for n, (u, v), w in zip((11, 12, 14, 17), ends, (6, 2, 5, 4), strict=True))
    return "\n".join(filter(None, [header, *rows]))


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("ciudad_destino,ciudad_origen,coste", "{v},{u},{w}"),
        ("Zielknoten,Startknoten,Länge", "{v},{u},{w}"),
        ("Arrivée,Départ,Durée", "{v},{u},{w}"),
        ("куда,откуда,вес", "{v},{u},{w}"),
        ("终点,起点,距离", "{v},{u},{w}"),
        ("ref,stop1_name,stop2_name,line,minutes", "r{n},{u},{v},{n}0,{w}"),
        ("pipe,upper,lower,n", "p{n},{u},{v},{w}"),
        ("one,n,other", "{u},{w},{v}"),
        ("one,other,valid_from,valid_to,n", "{u},{v},2020-01-{n},2021-01-{n},{w}"),
        ("from,to,voltage,n", "{u},{v},220,{w}"),
        ("from,to,ref,n", "{u},{v},{n},{w}"),
        ("From,\tTo,\tkm", '"{u}",\t\t"{v}",\t{w}'),
    ],
)
def test_evidence_leaves_no_doubt(header, row):
    reading = read(table(header, row))
    assert (edges(reading), reading.doubts) == (PATH, [])


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("line,busA,busB,n", "{n},{u},{v},{w}"),
        ("name,bus0,bus1,length,x", "{n},{u},{v},{w},0.5"),
        ("pipe,up,down,n", "P{n},{u},{v},{w}"),
    ],
)
def test_an_id_before_numbered_ends(header, row):
    reading = read(table(header, row, ("12", "23", "34", "14")))
    assert (edges(reading), reading.doubts) == (NUMBERED, [])


@pytest.mark.parametrize(
    "text",
    [
        "sample,ward,age\ns1,A,30\ns2,B,41\ns3,A,30",
        "id,q1,q2,q3\np1,1,2,3\np2,2,1,1\np3,3,3,2",
        "11,1,2,6\n12,2,3,2\n14,3,4,5\n17,1,4,4",
        "pipe,up,down,n\n15,1,2,6\n12,2,3,2\n14,3,4,5\n17,1,4,4",
        "town,x,y\nAlder,1,2\nBrook,2,3\nCliff,3,1",
        "drug,disease,source\nd1,flu,trial\nd1,cold,case\nd2,flu,trial",
        "1 2 7 3\n2 3 5 9\n1 3 8 2\n3 4 1 1\n4 1 6 5\n2 4 3 3",
        "one,other,start,end,n\na,b,2020-01-01,2020-02-01,3\nb,c,2020-03-01,2020-04-01,4",
        "from,to,weight,km\na,b,1,6\nb,c,1,2\nc,d,1,5\na,d,1,4",
    ],
)
def test_a_choice_with_no_evidence_is_doubted(text):
    assert read(text).doubts


def test_the_first_rows_alone_do_not_decide():
    rows = [f"n{at},n{at + 1},1,{7 if at < 20_000 else at}" for at in range(30_000)]
    assert read("\n".join(["from,to,flag,n", *rows])).weight == "n"
    star = [f"e{at},hub,n{at}" for at in range(2000)] + [f"f{at},n{at},m{at}" for at in range(2000)]
    assert edges(read("\n".join(star)))[0] == "hub>n0:1"


def test_a_row_with_one_end_is_a_node():
    assert names(read("infector,case,onset\n,p1,May\np1,p2,June\np2,p3,June")) == ["p1", "p2", "p3"]
    assert doubted(read("from,to,weight\n,a,4\na,b,2")) == [(2, None, None)]
    assert names(read("from,to,weight\na,b,2\nc,,4", missing="absent")) == ["a", "b", "c"]
    text = "from,to\nNA,p1\np1,p2"
    assert (doubted(read(text)), edges(read(text, no_edge="NA"))) == ([(2, "no_edge", "NA")], ["p1>p2:1"])


def test_numbers_with_a_unit_are_offered():
    book = workbook([["from", "to", "time"], ["a", "b", datetime.time(1, 30)], ["b", "c", datetime.timedelta(1, 60)]])
    assert edges(read(book, weight="time")) == ["a>b:90", "b>c:1441"]
    text = "from,to,share\na,b,12.5%\nb,c,3%"
    assert (doubted(read(text)), edges(read(text, weight=3))) == ([(None, "weight", "share")], ["a>b:12.5", "b>c:3"])


@pytest.mark.parametrize(
    "top",
    [
        "from,to,distance\n,,km",
        "from,to,distance\n-,-,km/h",
        "from,to,distance\ncity,city,km",
        "from,to,cost\n[id],(name),[€]",
        "town,other town,length\n,,m",
    ],
)
def test_a_row_of_units_is_skipped_with_a_note(top):
    text = f"{top}\na,b,6\nb,c,2\nc,d,5\na,d,4"
    rows = [row.split(",") for row in text.split("\n")]
    for content in (text, text.replace(",", "\t"), workbook(rows)):
        reading = read(content)
        assert (edges(reading), names(reading), reading.doubts) == (PATH, list("abcd"), [])
        assert re.search(r"Line 2 \(.*\) was skipped as a row of units", notices_of(reading))


@pytest.mark.parametrize("row", ["x,y,five", "a,a,km", "x,x,n/a", "(0),(1),five"])
def test_an_edge_with_a_bad_weight_is_not_a_row_of_units(row):
    assert refusal(f"from,to,weight\n{row}\na,b,6\nb,(0),2").line == 2


@pytest.mark.parametrize(
    ("encoding", "towns"),
    [
        ("cp1250", ["Łódź", "Wrocław"]),
        ("cp1250", ["Plzeň", "Brno"]),
        ("cp1250", ["Praha", "TŘEBOŇ"]),
        ("cp1250", ["Příbram", "Brno"]),
        ("cp1250", ["Kočevje", "Celje"]),
        ("cp1250", ["Prostějov", "Brno"]),
        ("cp1250", ["Gdańsk", "Kraków"]),
        ("cp1250", ["Petrović", "Horvat"]),
        ("cp1251", ["Киев", "Львов"]),
        ("cp1253", ["Αθήνα", "Πάτρα"]),
        ("cp1254", ["Eskişehir", "Ağrı"]),
        ("cp932", ["東京", "大阪"]),
        ("gb18030", ["北京", "上海"]),
        ("big5", ["台北", "高雄"]),
        ("cp949", ["서울", "부산"]),
        ("mac-roman", ["Zürich", "Genève"]),
        ("cp850", ["Zürich", "Köln"]),
    ],
)
def test_a_legacy_encoding_is_among_those_offered(encoding, towns):
    data = f"from,to,cost\n{','.join(towns)},3\n".encode(encoding)
    reading = read(data)
    assert [doubt["option"] for doubt in reading.doubts] == ["encoding"]
    assert towns in [names(read(data, encoding=choice["value"])) for choice in reading.options["encoding"]["choices"]]


@pytest.mark.parametrize(
    "name",
    [
        *("São João", "Conceição", "Größe", "L’Haÿ", "Århus", "«Été»", "m³ à 5 °C", "Nº 1"),
        *("Niccolò", "Forlì", "lunedì", "Genève", "Èze", "A Coruña", "ESPAÑA", "Ñuñoa", "Ibáñez", "Søe", "Sørvágur"),
    ],
)
def test_western_text_raises_no_doubt(name):
    reading = read(f"from,to,cost\n{name},b,3\n".encode("cp1252"))
    assert (names(reading), reading.doubts) == ([name, "b"], [])


@pytest.mark.parametrize(
    "header", ["ST,adk,fumC,gyrB,icd,mdh,purA,recA", "#Name," + ",".join(f"lmo000{at}" for at in range(1, 8))]
)
def test_allele_profiles_are_refused(header):
    assert "cgmlst-dists" in refusal(f"{header}\ns1,1,4,2,7,1,1,3\ns2,1,4,3,7,2,1,3\ns3,2,4,3,0,2,1,3").cause


def test_skip_leaves_out_the_rows_above_any_table():
    above = [["Alder", 41.5, 2.5], ["Brook", 38.25, -4.5]]
    for data in (workbook([*above, ["a", "b", 6]]), "Alder;41.5;2.5\nBrook;38.25;-4.5\na,b,6"):
        assert edges(read(data, skip=2)) == ["a>b:6"]
        assert "nothing below row 3" in refusal(data, skip=3).cause
    assert edges(read("from,to\n# p,q,n\na,b,6", skip=1, header="yes", source="q", target="p")) == ["b>a:6"]
    assert refusal("title\nfrom,to,cost\na,b,1\nb,c,x", skip=1).line == 4


def test_a_refusal_names_the_options_that_may_help():
    assert "corner and labels" in refusal("from,to,cost\na,b,1\nb,c,x").cause


def test_two_columns_of_categories_are_not_the_ends():
    reading = read("p,q,n,out,back\n1,2,6,road,rail\n2,3,2,rail,road\n3,4,5,road,rail\n1,4,4,rail,rail")
    assert (edges(reading), reading.doubts) == (NUMBERED, [])
