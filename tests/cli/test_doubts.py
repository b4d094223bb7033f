"""Python, HTTP and the command line report the same doubt, and resolve it with the same option."""

import re
import shlex
from pathlib import Path

import pytest

import branchocracy
from branchocracy.web import create_app

DOUBTFUL = {
    "weight": ("from,to,cost,road distance\na,b,3,40\nb,c,4,50\n", 7, 90),
    "missing": ("source,target,weight\na,b,3\nb,c,\nc,d,4\n", 8, 7),
    "alike": ("source,target,weight\na,Bob,3\nc,bob,4\n", 7, 4),
}


@pytest.fixture(params=DOUBTFUL)
def doubtful(request, cli):
    """The option, the total as read, and the total of the other reading."""
    text, *totals = DOUBTFUL[request.param]
    Path("graph.csv").write_text(text)
    return request.param, *totals


def test_the_command_names_the_flags_that_settle_it(cli, doubtful):
    _, total, other_total = doubtful
    status, out, err = cli("solve", "graph.csv")
    assert (status, f"total {total} " in out, "Doubt" in out, err.count("For the other")) == (0, True, False, 1)
    other, same = re.search(r"(?m)^Doubt: .* use (--.*)\. To confirm the current reading, use (--.*)\.$", err).groups()
    for flags, expected in ((other, other_total), (same, total)):
        status, out, err = cli("solve", "graph.csv", "--strict", *shlex.split(flags))
        assert (status, f"total {expected} " in out, "Doubt" in err) == (0, True, False)


@pytest.mark.parametrize("command", ["solve -o out.csv", "solve --json", "link", "serve --no-browser --port 0"])
def test_strict_makes_it_an_error(cli, doubtful, command):
    status, out, err = cli(*command.split(), "graph.csv", "--strict")
    assert (status, out, Path("out.csv").exists()) == (2, "", False)
    assert f"use --{doubtful[0]} " in err


def test_a_note_is_no_doubt(cli):
    Path("graph.csv").write_text("from,to,km\na,b,3\n")
    status, _, err = cli("solve", "graph.csv", "--strict")
    assert (status, "Note: " in err, "Doubt" in err) == (0, True, False)


def test_the_api_gives_the_same_doubt_and_takes_its_option(doubtful):
    option, _, other_total = doubtful
    client, data = create_app().test_client(), Path("graph.csv").read_bytes()
    reply = client.post("/api/read?name=graph.csv", data=data).json
    (doubt,) = reply["doubts"]
    assert reply["doubts"] == branchocracy.read("graph.csv").doubts
    assert (list(doubt), doubt["option"]) == (["message", "line", "option", "value"], option)
    assert doubt["message"] in reply["notices"]
    settled = client.post("/api/read", query_string={option: doubt["value"]}, data=data).json
    assert (settled["doubts"], branchocracy.solve(settled["document"]).total) == ([], other_total)


def test_a_bad_value_of_an_option_is_named(cli):
    Path("graph.csv").write_text("a,b,3\n")
    status, _, err = cli("solve", "graph.csv", "--direction", "up")
    reply = create_app().test_client().post("/api/read?direction=up", data="a,b,3\n")
    assert (status, reply.status_code, err) == (2, 400, f"branchocracy: {reply.json['error']['message']}\n")
    assert "“reversed”" in err
