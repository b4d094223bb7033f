"""`solve -o`."""

import errno
import json
import os
import subprocess
from pathlib import Path

import pytest

import branchocracy
from branchocracy.formats import WRITERS
from branchocracy.web import create_app
from tests.web.serving import BRANCHOCRACY

GRAPH = "source,target,weight,state\nr,a,8,\nr,b,1,banned\na,b,2,\nb,a,1,\nr,c,9,required\nb,c,1,\nfar,r,1,\n"
PROBLEM = ["--root", "r", "--reachable", "--shift", "10"]


@pytest.fixture(autouse=True)
def _graph(cli):
    Path("graph.csv").write_text(GRAPH)


@pytest.mark.parametrize("format", WRITERS)
def test_the_file_is_the_one_that_the_api_writes(cli, format):
    path = Path(f"out{WRITERS[format].extension.upper()}")
    status, out, err = cli("solve", "graph.csv", *PROBLEM, "-o", str(path))
    assert (status, "total 49 " in out, "source" in out, "without the shift" in err) == (0, True, False, True)
    document = branchocracy.read("graph.csv").document.to_json()
    document["problem"] = {"roots": ["r"], "reachable": True, "shift": 10}
    reply = create_app().test_client().post(f"/api/write?format={format}&part=answer", json=document)
    assert path.read_bytes() == reply.data


@pytest.mark.parametrize("name", ["out.json", "out.dot", "out.graphml"])
def test_a_file_that_holds_the_problem_solves_to_the_same_total(cli, name):
    cli("solve", "graph.csv", *PROBLEM, "-o", name)
    answer = branchocracy.solve(branchocracy.read(name))
    assert (answer.total, answer.edges, answer.unreached) == (49, [0, 1, 2], ["far"])


def test_newick_has_the_own_weights_of_what_was_reached(cli):
    out = cli("solve", "graph.csv", *PROBLEM, "--json", "--output", "out.nwk").out
    assert (Path("out.nwk").read_text(), json.loads(out)["total"]) == ("((b:2)a:8,c:9)r;\n", "49")


@pytest.mark.parametrize(
    ("name", "message"),
    [("out.txt", ".graphml, .nwk"), ("csv", "must end in"), ("none/out.csv", "no folder none"), ("a.csv", "a folder")],
)
def test_a_bad_name_is_refused_before_the_graph_is_read(cli, name, message):
    Path("a.csv").mkdir()
    status, out, err = cli("solve", "missing.csv", "-o", name)
    assert (status, out) == (2, "")
    assert message in err


@pytest.mark.parametrize("name", ["graph.csv", "./graph.csv", "soft.csv", "hard.csv"])
def test_the_input_is_never_replaced(cli, name):
    os.symlink("graph.csv", "soft.csv")
    os.link("graph.csv", "hard.csv")
    status, _, err = cli("solve", "graph.csv", "-o", name)
    assert (status, "is the file being read" in err, Path("graph.csv").read_text()) == (2, True, GRAPH)


def test_nor_is_it_when_it_comes_as_standard_input():
    with open("graph.csv") as graph:
        done = subprocess.run([*BRANCHOCRACY, "solve", "-", "-o", "graph.csv"], stdin=graph, capture_output=True)
    assert (done.returncode, Path("graph.csv").read_text()) == (2, GRAPH)
    assert b"is the file being read" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "status"), [(["graph.csv", "--root", "r"], 1), (["graph.csv", "--root", "z"], 2), (["bell.json"], 2)]
)
def test_without_an_answer_nothing_is_written(cli, arguments, status):
    Path("bell.json").write_text(json.dumps({"graph": {"nodes": ["bell\a"]}}))
    Path("old.nwk").write_text("old")
    assert [cli("solve", *arguments, "-o", name).status for name in ("old.nwk", "new.nwk")] == [status] * 2
    assert (Path("old.nwk").read_text(), sorted(os.listdir())) == ("old", ["bell.json", "graph.csv", "old.nwk"])


def test_a_full_disk_leaves_the_old_file(cli, monkeypatch):
    def fill(path, data):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")

    Path("old.csv").write_text("old")
    monkeypatch.setattr(Path, "write_bytes", fill)
    status, _, err = cli("solve", "graph.csv", "-o", "old.csv")
    assert (status, Path("old.csv").read_text(), sorted(os.listdir())) == (2, "old", ["graph.csv", "old.csv"])
    assert "Cannot write old.csv: No space" in err


def test_a_replaced_file_keeps_its_link_and_its_mode(cli):
    Path("real.nwk").touch(0o600)
    os.symlink("real.nwk", "link.nwk")
    cli("solve", "graph.csv", *PROBLEM, "-o", "link.nwk")
    assert (Path("real.nwk").read_text()[-3:], Path("real.nwk").stat().st_mode & 0o777) == ("r;\n", 0o600)


def test_the_page_is_the_one_that_to_html_gives(cli):
    status, _, err = cli("solve", "graph.csv", *PROBLEM, "-o", "out.HTML")
    answer = branchocracy.solve(branchocracy.read("graph.csv"), roots=["r"], reachable=True, shift=10)
    assert (status, "without the shift" in err) == (0, False)
    assert Path("out.HTML").read_bytes().decode() == answer.to_html(title="out")


def test_the_page_has_slow_margins_only_on_request(cli, monkeypatch):
    monkeypatch.setattr("branchocracy.page.answer_page.MAX_MARGIN_WORK", 0)
    for flags in ([], ["--margins"]):
        cli("solve", "graph.csv", *flags, "-o", "out.html")
        assert ('"margins":' in Path("out.html").read_text("utf-8")) == bool(flags)


def test_a_page_also_says_why_there_is_no_solution(cli):
    assert cli("solve", "graph.csv", "--root", "r", "-o", "out.html").status == 1
    assert "cannot be reached" in Path("out.html").read_text("utf-8")
