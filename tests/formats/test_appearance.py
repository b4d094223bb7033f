import json
import re
from pathlib import Path

import pytest

from branchocracy import Document, InputError, LimitError, read, solve
from branchocracy.formats.share_link import read_link
from branchocracy.formats.writers.answer import answer_file
from branchocracy.limits import Limits


def drawing(node=(), edge=(), **top):
    nodes = [{"id": "r"}, {"id": "a", "color": "blue", "data": {"ward": "East", "patient": "Private"}} | dict(node)]
    edges = [
        {"source": "r", "target": "a", "weight": "1"},
        {"source": "r", "target": "a", "weight": "5", "bend": -0.25, "label_at": 0.3} | dict(edge),
    ]
    return {"version": 1, "graph": {"nodes": nodes, "edges": edges}, "color_by": "ward"} | top


def test_it_is_written_as_it_was_read_and_the_tuples_keep_their_fields():
    document = read(json.dumps(drawing()).encode()).document
    assert document.to_json() == drawing()
    assert (document.nodes[1], document.edges[1]) == (("a", None, None), ("r", "a", "5", None))


def test_a_file_of_the_answer_keeps_each_bend_on_its_edge():
    document = Document.from_json(drawing())
    written = json.loads(answer_file(document, solve(document), "json"))
    assert written["graph"]["edges"] == drawing()["graph"]["edges"][1:]


def test_an_html_file_has_only_the_column_in_use():
    page = solve(drawing()).to_html()
    assert '"bend":-0.25' in page
    assert '"data":{"ward":"East"}' in page
    assert "Private" not in page


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        ({"edge": {"bend": "left"}}, "graph.edges[1]: bend must be a number from -10 to 10, not “left”."),
        ({"edge": {"bend": float("nan")}}, "graph.edges[1]: bend must be"),
        ({"edge": {"bend": 10**400}}, "graph.edges[1]: bend must be"),
        ({"edge": {"bend": True}}, "graph.edges[1]: bend must be"),
        ({"edge": {"label_at": 1.5}}, "graph.edges[1]: label_at must be a number from 0 to 1, not “1.5”."),
        ({"node": {"color": "mauve"}}, "graph.nodes[1]: The color “mauve” is unknown; use one of red, orange"),
        ({"node": {"color": ["red"]}}, "graph.nodes[1]: The color"),
        ({"node": {"data": "East"}}, "graph.nodes[1]: data must be an object of strings"),
        ({"node": {"data": {"ward": ["East"]}}}, "graph.nodes[1]: The value of “ward” in data must be a string."),
        ({"color_by": 3}, "color_by must be the name of a column"),
        ({"cluster_weight": "many"}, "cluster_weight: "),
    ],
)
def test_a_bad_value_is_refused_with_its_place(bad, message):
    with pytest.raises(InputError, match=re.escape(message)):
        Document.from_json(drawing(**bad))


def test_what_other_programs_put_on_nodes_is_no_error():
    reading = read(json.dumps(drawing(node={"color": "#ff0000", "data": {"age": 41, "ill": True}})).encode())
    assert reading.document.to_json()["graph"]["nodes"][1] == {"id": "a", "data": {"age": "41", "ill": "true"}}
    assert reading.notices[0].startswith("graph.nodes[1]: The color “#ff0000” is not shown")


def test_the_data_has_a_limit():
    with pytest.raises(LimitError, match="characters in the nodes' data"):
        Document.from_json(drawing(), Limits(data_length=10))


def test_the_frozen_file_and_link_open_whole():
    frozen = Path(__file__).parents[1] / "frozen"
    document = read(frozen / "v1-appearance-file.json").document
    assert document.to_json() == json.loads((frozen / "v1-appearance-file.json").read_text("utf-8"))
    assert read_link((frozen / "v1-appearance-link.txt").read_text(), Limits()) == document.for_sharing()
