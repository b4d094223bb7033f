import pytest

from tests.formats.helpers import doubted, edges, notices_of, read, refusal


def gexf(edge_list, graph='defaultedgetype="directed"', above=""):
    return (
        f'<gexf xmlns="http://www.gexf.net/1.1draft"><graph {graph}>{above}\n<edges>{edge_list}</edges></graph></gexf>'
    )


def edge(ends, given="", values=()):
    inner = "".join(f'<attvalue for="{key}" value="{value}"/>' for key, value in values)
    return f'<edge source="{ends[0]}" target="{ends[1]}" {given}><attvalues>{inner}</attvalues></edge>'


COST = '<attributes class="edge"><attribute id="0" title="cost"><default>7</default></attribute></attributes>'


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (gexf(edge("ab", 'weight="2.0"') + edge("bc")), ["a>b:2", "b>c:1"]),
        (gexf(edge("ab", 'type="mutual"') + edge("bc", 'type="undirected"')), ["a>b:1", "b>a:1", "b>c:1", "c>b:1"]),
        (gexf(edge("ab", 'type="directed"') + edge("bc"), ""), ["a>b:1", "b>c:1", "c>b:1"]),
        (gexf(edge("ab", 'type="directed"'), 'defaultedgetype="mixed"'), ["a>b:1"]),
        (gexf(edge("ab", "", [(0, 3)]) + edge("bc"), above=COST), ["a>b:3", "b>c:7"]),
        (gexf(edge("ab", 'weight="2"', [("weight", 3)])), ["a>b:3"]),
        (gexf(edge("ab", 'id="17" start="2001"')), ["a>b:1"]),
    ],
)
def test_forms_of_edges(text, expected):
    assert (edges(read(text)), read(text).doubts) == (expected, [])


def test_a_graph_that_says_nothing_is_undirected_unless_overruled():
    assert edges(read(gexf(edge("ab"), ""))) == ["a>b:1", "b>a:1"]
    assert edges(read(gexf(edge("ab"), ""), direction="as-written")) == ["a>b:1"]


def test_an_attribute_can_be_chosen_over_the_weight():
    text = gexf(edge("ab", 'weight="2"', [(0, 3)]), above=COST)
    assert (edges(read(text)), read(text).weight_choices) == (["a>b:2"], ["weight", "cost"])
    assert edges(read(text, weight="cost")) == ["a>b:3"]


def test_nested_nodes_keep_their_own_labels_and_positions():
    inner = '<nodes><node id="2" label="in"><viz:position x="1" y="2"/></node></nodes>'
    reading = read(gexf("", above=f'<nodes><node id="1" label="out">{inner}<viz:position x="3" y="4"/></node></nodes>'))
    assert (reading.document.nodes, edges(reading)) == ([("out", 3, -4), ("in", 1, -2)], [])
    assert "inside other nodes" in notices_of(reading)


def test_a_weight_that_changes_over_time_is_doubted():
    reading = read(gexf(edge("ab", "", [("weight", 3), ("weight", 4)])))
    assert (edges(reading), doubted(reading)) == (["a>b:3"], [(2, None, None)])


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (gexf(edge("ab", 'type="sideways"')), 2, "“sideways”"),
        (gexf('<edge source="a"/>'), 2, "no target"),
        ("<gexf/>", None, "no <graph>"),
    ],
)
def test_a_broken_file_is_explained(text, line, cause):
    error = refusal(text)
    assert error.line == line
    assert cause in error.cause
