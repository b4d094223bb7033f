import json
import os
import pty
import subprocess
import sys
from pathlib import Path

import pytest

import branchocracy
from branchocracy.cli import terminal
from branchocracy.examples import load_examples
from branchocracy.formats.share_link import share_link
from branchocracy.web import create_app
from tests.web.documents import body_of, random_body
from tests.web.serving import BRANCHOCRACY

EDGES = [("r", "a", 5), ("r", "b", 1), ("a", "b", 2), ("b", "a", 3), ("b", "r", 4)]


def saved(content, name="graph.json"):
    Path(name).write_bytes(content)
    return name


@pytest.mark.parametrize("slug", load_examples())
def test_json_is_the_answer_of_the_api(cli, slug):
    document = load_examples()[slug]
    expected = create_app().test_client().post("/api/solve?steps=0&best=2", json=document).json
    status, out, _ = cli("solve", saved(json.dumps(document).encode()), "--json", "--best", "2")
    assert json.loads(out) == expected
    assert status == {"optimal": 0, "infeasible": 1}[expected["status"]]


@pytest.mark.parametrize(
    ("stated", "flags", "heading"),
    [
        ({}, "", "Maximum branching: total 9 "),
        ({}, "--root r", "Minimum arborescence: total 4 "),
        ({}, "--root r --root a", "Minimum arborescence: total 1 "),
        ({}, "--root r --max --single-child", "Maximum arborescence: total 7 "),
        ({}, "--shift -4.5", "Maximum branching: total 0.5 "),
        ({"roots": ["r"]}, "--max", "Maximum arborescence: total 7 "),
        ({"roots": ["r"]}, "--root a", "Minimum arborescence: total 6 "),
        ({"roots": ["r"], "reachable": True}, "--mode branching", "Maximum branching: total 9 "),
        ({"roots": ["r"], "mode": "arborescence"}, "--size 1", "Maximum branching: total 5 "),
        ({"roots": ["a"], "mode": "arborescence"}, "--no-root", "Minimum arborescence: total 4 "),
        ({"roots": ["r"], "single_child": True}, "--root r --root a", "Minimum arborescence: total 1 "),
        ({"size": 1}, "--mode arborescence", "Minimum arborescence: total 4 "),
        ({"objective": "max", "mode": "branching"}, "--root r", "Maximum branching: total 7 "),
    ],
)
def test_flags_override_the_problem_of_the_file(cli, stated, flags, heading):
    status, out, _ = cli("solve", saved(body_of(EDGES, **stated)), *flags.split())
    assert (status, out[: len(heading)]) == (0, heading)


def test_overridden_options_are_reported(cli):
    assert "were ignored: roots" in cli("solve", saved(body_of(EDGES, roots=["r"])), "--size", "1").err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--root z", "not a node"),
        ("--root r --size 1", "size is only for"),
        ("--reachable", "needs a root"),
        ("--best 0", "1 or more"),
        ("--size -1", "0 or more"),
        ("--shift much", "--shift"),
        ("--format painting", "painting"),
        ("--encoding morse", "morse"),
        ("--max --min", "not allowed"),
    ],
)
def test_bad_options_exit_with_2(cli, flags, message):
    status, out, err = cli("solve", saved(body_of(EDGES)), *flags.split())
    assert (status, out) == (2, "")
    assert message in err


def test_a_missing_file_exits_with_2(cli):
    status, _, err = cli("solve", "missing.txt")
    assert status == 2
    assert "missing.txt" in err


@pytest.mark.parametrize("problem", [{"roots": ["a"]}, {"mode": "arborescence"}, {"size": 9}])
def test_the_suggested_flags_have_a_solution(cli, problem):
    name = saved(body_of([("a", "b", 1), ("c", "b", 1)], **problem))
    status, out, _ = cli("solve", name)
    assert status == 1
    assert cli("solve", name, *out.partition("\nTry ")[2].split()).status == 0


def test_an_empty_branching_is_explained(cli):
    assert "--mode arborescence" in cli("solve", saved(body_of(EDGES)), "--min").out


def test_reading_options_reach_the_reader_and_notices_stay_out_of_the_output(cli):
    table = saved("from,to,km,price\nKöln,Bonn,30,9\n".encode("cp850"), "roads.csv")
    answer = json.loads(cli("solve", table, "--weight", "price", "--encoding", "cp850", "--json").out)
    assert (answer["total"], answer["roots"]) == ("9", ["Köln"])
    matrix = saved(b",a,b\na,0,0\nb,0,0\n", "matrix.csv")
    outcomes = [cli("solve", matrix, "--root", "a", "--zeros", zeros) for zeros in ("edges", "absent")]
    assert [outcome.status for outcome in outcomes] == [0, 1]
    assert all("Note:" in outcome.err and "Note:" not in outcome.out for outcome in outcomes)


@pytest.mark.parametrize("flags", [[], ["--best", "2"], ["--root", "b"], ["--root", "b", "--reachable"], ["--json"]])
def test_names_cannot_drive_the_terminal(cli, flags):
    out = cli("solve", saved(body_of([("\x1b[2J\x9b\u202e\r", "b", 1)])), *flags).out
    assert "[2J" in out
    assert all(map(str.isprintable, out.split("\n")))


def test_columns_line_up_with_wide_and_combining_letters(cli):
    out = cli("solve", saved(body_of([("東京", "b", 1), ("e\u0301", "c", 10)]))).out
    assert out.endswith("source  target  weight\n東京    b            1\ne\u0301       c           10\n")


def test_standard_input_and_a_console_without_unicode():
    ascii_only = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = subprocess.run([*BRANCHOCRACY, "solve", "-"], input="é 😀 3".encode(), capture_output=True, env=ascii_only)
    assert done.returncode == 0
    assert rb"\xe9    \U0001f600" in done.stdout


def test_a_closed_pipe_is_quiet():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run(
        [*BRANCHOCRACY, "solve", "-"], input=random_body(9, 20), stdout=writer, stderr=subprocess.PIPE
    )
    os.close(writer)
    assert done.returncode == 141
    assert b"Error" not in done.stderr


def test_long_work_shows_progress_on_a_terminal_and_clears_it(monkeypatch):
    monkeypatch.setattr(terminal, "QUIET_SECONDS", 0)
    screen, device = pty.openpty()
    with open(screen, "rb", buffering=0) as seen, open(device, "w") as stream:
        monkeypatch.setattr(sys, "stderr", stream)
        with terminal.progress("Solving"):
            shown = seen.read(1)
        while not shown.endswith(b" \r"):
            shown += seen.read(100)
    assert shown.startswith(b"\rSolving...")


def test_version_and_help(cli):
    solver = "compiled kernel" if branchocracy.compiled else "pure Python"
    assert cli("--version").out.splitlines()[0] == f"branchocracy {branchocracy.__version__} ({solver})"
    assert all(command in cli("--help").out for command in ("serve", "solve", "link"))
    assert "exit status" in cli("solve", "--help").out


def test_solving_does_not_import_flask():
    command = [sys.executable, "-X", "importtime", "-m", "branchocracy", "solve", "-"]
    imports = subprocess.run(command, input="a b 1", capture_output=True, text=True, check=True).stderr
    assert "branchocracy.cli" in imports
    assert "flask" not in imports


def test_link_carries_the_flags_and_warns_when_long(cli):
    rooted = branchocracy.read(body_of(EDGES, roots=["r"])).document
    outcome = cli("link", saved(body_of(EDGES)), "--root", "r", "--url", "https://example.org/graphs/")
    assert outcome.out == share_link(rooted, "https://example.org/graphs/") + "\n"
    assert "may cut off" not in outcome.err
    assert "may cut off" in cli("link", saved(random_body(200, 900))).err


def test_likely_mistakes_are_pointed_out(cli):
    name = saved(b"Bern Basel 3\n", "rail.txt")
    assert "Did you mean solve?" in cli("slove", name).err
    assert "Did you mean “Bern”?" in cli("solve", name, "--root", "bern").err
    assert "only on this computer" in cli("link", name).err
    assert "only on this computer" not in cli("link", name, "--url", "https://graphs.example/").err
