import html
import json
import os
import re
import subprocess
import sys
from decimal import Decimal
from itertools import permutations
from types import SimpleNamespace
from unittest.mock import Mock
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import networkx
import numpy
import pytest

import branchocracy
from branchocracy import solve
from branchocracy.examples import load_examples
from branchocracy.limits import Limits
from branchocracy.page import answer_page, display, page_server
from branchocracy.page.answer_page import labels_of

EDGES = [("r", "a", 5), ("r", "b", 7), ("a", "b", 1), ("b", "a", Decimal("2.25"))]
HOSTILE = ["</script><script>alert(1)</script>", "<!--", "\"'&amp;", "\u2028", "\ud800"]


def boot_of(page):
    return json.loads(re.search(r'<script id="boot" type="application/json">(.*?)</script>', page)[1])


@pytest.fixture
def excerpt_only(monkeypatch):
    monkeypatch.setattr(answer_page, "MAX_FULL_PAGE_BYTES", 0)


@pytest.mark.parametrize(
    ("graph", "options"),
    [
        (EDGES, {"roots": ["r"], "shift": "-0.125", "banned": [2]}),
        (EDGES, {"roots": ["r"], "required": [3], "shift": 10}),
        (EDGES, {"roots": ["a"], "reachable": True, "nodes": ["alone"]}),
        (EDGES, {"size": 1, "best": 3}),
        ([(1, "1", 2), ("1", (1, 2), 3), ((1, 2), None, 1), (None, "1", 1)], {"roots": [1]}),
        (numpy.array([[0, 2.5, 1], [0, 0, 0.5], [0, 0.25, 0]]), {"roots": [0], "single_child": True}),
        (networkx.DiGraph([(0, 1), (1, 2)]), {}),
        ([], {}),
    ],
)
def test_the_page_holds_a_document_that_its_answer_is_proved_for(graph, options):
    answer = solve(graph, **options)
    boot = boot_of(answer.to_html())
    branchocracy.verify(boot["document"], boot["answer"])
    assert (boot["answer"]["edges"], Decimal(boot["answer"]["total"])) == (answer.edges, answer.total)
    assert (boot["view"]["tree"], boot["view"]["tab"]) == (True, "answer")
    assert "excerpt" not in boot


def test_every_node_gets_a_name_of_its_own():
    assert labels_of([1, "1", "1 (int)", 2, 1.5, Decimal("1.5")]) == [
        *("1 (int 2)", "1", "1 (int)", "2", "1.5 (float)", "1.5 (Decimal)")
    ]


def test_no_solution_is_explained_with_the_names_on_the_page():
    answer = boot_of(solve([(1, 2, 1), (3, 2, 1)], roots=[1]).to_html())["answer"]
    assert (answer["status"], answer["witness"]) == ("infeasible", ["3"])


@pytest.mark.parametrize("form", [dict, branchocracy.Document.from_json])
def test_a_document_keeps_its_title_and_positions(form):
    paper = load_examples()["edmonds-1967"]
    document = boot_of(solve(form(paper)).to_html())["document"]
    assert (document["title"], document["graph"]["nodes"]) == (paper["title"], paper["graph"]["nodes"])


def data_in(page):
    document = boot_of(page)["document"]
    return document.get("color_by"), {node["id"]: node["data"] for node in document["graph"]["nodes"] if "data" in node}


def patients():
    graph = networkx.DiGraph([(1, "1"), ("1", (2, 3)), (1, "x")])
    graph.add_node(1, Ward="A", age=numpy.float32(0.1), sick=numpy.True_, secret="private")
    graph.add_node("1", Ward=HOSTILE[0], age=float("nan"), sick=False)
    graph.add_node((2, 3), Ward=None, age=7)
    return graph


@pytest.mark.parametrize("form", [lambda graph: graph, networkx.node_link_data, networkx.MultiDiGraph])
def test_node_attributes_colour_the_page_and_only_that_column_is_in_it(form):
    answer = solve(form(patients()))
    page = answer.to_html(color_by="Ward")
    assert data_in(page) == ("Ward", {"1 (int)": {"Ward": "A"}, "1": {"Ward": HOSTILE[0]}})
    assert "private" not in json.dumps(boot_of(page))
    assert page.count("</script") == 2
    assert data_in(answer.to_html(color_by="age"))[1] == {"1 (int)": {"age": "0.1"}, "(2, 3)": {"age": "7"}}
    assert data_in(answer.to_html(color_by="sick"))[1] == {"1 (int)": {"sick": "true"}, "1": {"sick": "false"}}
    assert data_in(answer.to_html()) == (None, {})
    with pytest.raises(branchocracy.InputError, match=r"“ward”, but no node has a value for it. Choose one of “Ward”"):
        answer.to_html(color_by="ward")


def test_an_excerpt_and_other_dialects_keep_the_column(excerpt_only):
    cytoscape = networkx.cytoscape_data(networkx.relabel_nodes(patients(), {1: "one", (2, 3): "pair"}))
    assert data_in(solve(cytoscape).to_html(color_by="age"))[1] == {"one": {"age": "0.1"}, "pair": {"age": "7"}}


def test_color_by_overrides_the_colouring_of_a_document():
    nodes = [{"id": "a", "data": {"ward": "A", "age": "3"}}]
    document = branchocracy.Document.from_json({"graph": {"nodes": nodes, "edges": []}, "color_by": "ward"})
    answer = solve(document)
    assert data_in(answer.to_html(color_by="age")) == ("age", {"a": {"age": "3"}})
    assert data_in(answer.to_html(color_by="")) == (None, {})
    assert data_in(answer.to_html()) == ("ward", {"a": {"ward": "A"}})
    with pytest.raises(branchocracy.InputError, match="have no attributes"):
        solve(EDGES).to_html(color_by="ward")


def test_names_stay_text():
    page = solve([("r", name, 1) for name in HOSTILE]).to_html(title=HOSTILE[0])
    assert [node["id"] for node in boot_of(page)["document"]["graph"]["nodes"]] == ["r", *HOSTILE]
    assert page.count("<script") == page.count("</script") == 2
    assert b"<!--" not in page.encode()


def test_a_path_gets_the_same_text(tmp_path):
    assert solve(EDGES).to_html(tmp_path / "a.html") == (tmp_path / "a.html").read_bytes().decode()
    with pytest.raises(branchocracy.InputError, match="Cannot write"):
        solve(EDGES).to_html(tmp_path / "none" / "a.html")


def test_margins_come_when_cheap_or_asked_for(monkeypatch):
    answer = solve(EDGES, roots=["r"])
    margins = [margin.to_json() for margin in answer.margins()]
    assert boot_of(answer.to_html())["margins"] == margins
    assert boot_of(answer.to_html(margins=False)).keys().isdisjoint({"margins", "tied"})
    monkeypatch.setattr(answer_page, "MAX_MARGIN_WORK", 1)
    assert boot_of(answer.to_html()).keys() & {"margins", "tied"} == {"tied"}
    monkeypatch.setattr(answer_page, "MAX_TIE_WORK", 1)
    assert "tied" not in boot_of(answer.to_html())
    assert boot_of(answer.to_html(margins=True))["margins"] == margins


@pytest.mark.parametrize(("longest", "tied", "margins"), [(4, False, {"3", "2"}), (2, True, {"1", "0"})])
def test_a_symmetric_graph_has_the_margins_of_its_undirected_edges(longest, tied, margins):
    lengths = {"ab": 1, "bc": 2, "ac": longest}
    edges = [(*ends, length) for pair, length in lengths.items() for ends in permutations(pair)]
    boot = boot_of(solve(edges, mode="arborescence").to_html())
    assert (boot["tied"], {margin["margin"] for margin in boot["margins"]}) == (tied, margins)


def test_a_large_matrix_leaves_only_its_answer():
    answer = solve(numpy.random.default_rng(1).integers(1, 10**6, (520, 520)), roots=[0])
    page = answer.to_html()
    boot = boot_of(page)
    assert boot["excerpt"]["edges"] > Limits().edges
    assert len(page) < 1_500_000
    edges = [
        (int(edge["source"]), int(edge["target"]), int(edge["weight"])) for edge in boot["document"]["graph"]["edges"]
    ]
    assert [edges[edge] for edge in boot["answer"]["edges"]] == edges == answer.triples
    reported = [boot["answer"][field] for field in ("total", "proved", "roots", "steps", "certificate")]
    assert reported == [str(answer.total), True, ["0"], [], None]


def test_no_graph_past_the_editors_limits_is_held_whole():
    assert "excerpt" in boot_of(solve([], nodes=range(Limits().nodes + 1)).to_html(margins=False))


def test_an_excerpts_margins_name_the_same_edges(excerpt_only):
    answer = solve(EDGES, roots=["r"])
    boot = boot_of(answer.to_html())
    held = [(edge["source"], edge["target"], Decimal(edge["weight"])) for edge in boot["document"]["graph"]["edges"]]
    for carried, margin in zip(boot["margins"], answer.margins(), strict=True):
        assert held[carried["edge"]] == EDGES[margin.edge]
        assert [held[edge] for edge in carried["added"]] == [EDGES[edge] for edge in margin.added]
        assert [held[edge] for edge in carried["removed"]] == [EDGES[edge] for edge in margin.removed]


def test_a_notebook_gets_a_sandboxed_frame(monkeypatch):
    shown = []
    display = SimpleNamespace(display=lambda bundle, raw: shown.append(bundle))
    kernel = SimpleNamespace(get_ipython=lambda: SimpleNamespace(kernel=None), display=display)
    monkeypatch.setitem(sys.modules, "IPython", kernel)
    answer = solve([("r", name, 1) for name in HOSTILE], roots=[HOSTILE[0]])
    assert answer.show(height=321) is None
    [frame] = [bundle["text/html"] for bundle in shown]
    assert html.unescape(re.search('srcdoc="([^"]*)"', frame)[1]) == answer.to_html()
    assert 'sandbox="allow-scripts allow-downloads"' in frame
    assert "height:321px" in frame
    assert "<script" not in frame


@pytest.fixture
def opened(monkeypatch, tmp_path):
    """The addresses that the browser is asked to open."""
    addresses = []
    monkeypatch.setattr(display.tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(display.webbrowser, "open", addresses.append)
    monkeypatch.setenv("DISPLAY", ":0")
    return addresses


def fetch(address):
    with build_opener(ProxyHandler({})).open(address) as reply:
        return reply.read().decode()


def test_elsewhere_the_browser_gets_the_page_without_reading_a_file(opened, capsys):
    answer = solve(patients())
    path = answer.show(color_by="age")
    assert str(path) in capsys.readouterr().err
    assert path.read_bytes().decode() == answer.to_html(color_by="age")
    path.unlink()
    answer.show()
    assert all(address.startswith("http://127.0.0.1:") for address in opened)
    assert [*map(fetch, opened * 2)] == [answer.to_html(color_by="age"), answer.to_html()] * 2
    with pytest.raises(HTTPError, match="404"):
        fetch(opened[0].rpartition("/")[0] + "/")


def test_the_file_is_opened_if_no_server_can_start(opened, monkeypatch):
    monkeypatch.setattr(page_server, "page_server", Mock(side_effect=PermissionError))
    assert [solve(EDGES).show().as_uri()] == opened


def test_a_script_waits_for_the_browser_before_it_ends(tmp_path):
    script = """import atexit, webbrowser, branchocracy
webbrowser.open = lambda address: not print(address)
branchocracy.solve([(1, 2)]).show()
atexit.register(print, "ending", flush=True)"""
    settings = os.environ | {"DISPLAY": ":0", "TMPDIR": str(tmp_path)}
    with subprocess.Popen([sys.executable, "-c", script], env=settings, stdout=subprocess.PIPE, text=True) as process:
        address = process.stdout.readline().strip()
        assert process.stdout.readline() == "ending\n"
        assert fetch(address) == solve([(1, 2)]).to_html()
        assert process.wait(page_server.MAX_WAIT_SECONDS / 2) == 0


def test_the_page_needs_neither_flask_nor_ipython():
    script = """import sys, branchocracy
assert "jinja2" not in sys.modules
branchocracy.solve([(1, 2)]).to_html()
assert not {"flask", "IPython", "branchocracy.web"} & sys.modules.keys()"""
    subprocess.run([sys.executable, "-c", script], check=True)
