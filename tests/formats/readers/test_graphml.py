import pytest

from tests.formats.helpers import doubted, edges, names, read, refusal


def graphml(body, keys="", default="directed"):
    return f'<graphml xmlns:y="y">{keys}<graph edgedefault="{default}">\n{body}\n</graph></graphml>'


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            graphml('<edge source="a" target="b"/><edge source="b" target="c" directed="true"/>', "", "undirected"),
            ["a>b:1", "b>a:1", "b>c:1"],
        ),
        (graphml('<node id="a"><graph><edge source="a" target="b" weight="2"/></graph></node>'), ["a>b:2"]),
    ],
)
def test_forms_of_edges(text, expected):
    assert edges(read(text)) == expected


def test_listed_nodes_keep_their_order_wherever_the_edges_stand():
    assert names(read(graphml('<edge source="z" target="b"/><node id="a"/><node id="b"/>'))) == ["a", "b", "z"]


def test_yed_labels_and_positions():
    shape = '<y:ShapeNode><y:Geometry x="5" y="6"/><y:NodeLabel>Start<y:LabelModel/></y:NodeLabel></y:ShapeNode>'
    assert read(graphml(f'<node id="n0"><data key="d6">{shape}</data></node>')).document.nodes == [("Start", 5, 6)]


def test_the_encoding_that_xml_declares():
    text = '<?xml version="1.0" encoding="KOI8-R"?>' + graphml('<node id="Тверь"/>')
    assert names(read(text.encode("koi8-r"))) == ["Тверь"]


def test_a_second_graph_can_be_picked():
    text = graphml('<node id="a"/></graph>\n<graph id="H"><node id="a"/><edge source="a" target="a"/>')
    assert (edges(read(text)), doubted(read(text))) == ([], [(3, "pick", 2)])
    assert edges(read(text, pick=2)) == ["a>a:1"]


def test_other_xml_is_not_forced_into_graphml():
    assert "not GraphML" in refusal("<gexf/>", format="graphml").cause


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("\n" + graphml('<node id="a">'), 4, "mismatched tag"),
        (graphml('<edge source="a"/>'), 2, "no target"),
        (graphml('<edge source="a" target="b"><data key="weight">x</data></edge>'), 2, "“x”"),
        (graphml('<node id="a"/><node id="a"/>'), 2, "twice"),
        (graphml("<hyperedge/>"), 2, "hyperedge"),
        ('<!DOCTYPE graphml SYSTEM "g.dtd">' + graphml("&other;"), 2, "“other”"),
        ("<graphml>\n" + "<desc/>" * 10_000, 2, "may be incomplete"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_broken_file_is_explained(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
