"""The examples and tables in docs/http-api.md and docs/hosting.md are true."""

import json
import re
import shlex
import socket
import sys
from dataclasses import asdict
from pathlib import Path

import pytest

from branchocracy.limits import Limits
from branchocracy.web.operations import OPERATIONS
from tests.web.documents import random_body
from tests.web.serving import BRANCHOCRACY, running

DOCS = Path(__file__).parents[2] / "docs"
API, HOSTING = ((DOCS / name).read_text("utf-8") for name in ("http-api.md", "hosting.md"))
EXCHANGES = re.findall(r"```http\nPOST (\S+)\n\n(.*?)```\s+```(\w+)\n(.*?)```", API, re.DOTALL)


def test_every_request_shown_has_a_reply():
    assert len(EXCHANGES) == API.count("```http") > 0


@pytest.mark.parametrize(("path", "body", "language", "reply"), EXCHANGES, ids=[shown[0] for shown in EXCHANGES])
def test_a_request_gets_the_reply_shown(client, path, body, language, reply):
    parse = json.loads if language == "json" else str.splitlines
    assert parse(client.post(path, data=body).text) == parse(reply)


def test_every_route_is_listed(client):
    routes = {f"POST /api/{name}" for name in (*OPERATIONS, "links")}
    routes |= {f"GET {rule}" for rule in client.application.url_map.iter_rules() if "GET" in rule.methods}
    assert set(re.findall(r"^\| `((?:GET|POST) \S+)`", API, re.MULTILINE)) == routes - {
        "GET /static/<version>/<path:path>"
    }


def test_every_limit_is_listed_with_its_default():
    rows = re.findall(r"^\| `(\w+)` \| ([\d,]+|none) \|", HOSTING, re.MULTILINE)
    listed = {name: sys.maxsize if amount == "none" else int(amount.replace(",", "")) for name, amount in rows}
    assert listed == asdict(Limits())


def test_the_gunicorn_command_serves():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        shown = re.search(r"^gunicorn .*", HOSTING, re.MULTILINE)[0]
        command = [sys.executable, "-m", *shlex.split(shown.replace("127.0.0.1:8000", f"fd://{listener.fileno()}"))]
        with running(command, port=listener.getsockname()[1], pass_fds=[listener.fileno()]) as server:
            assert json.loads(server.ask("/api/solve", random_body(1000, 3000))[1])["proved"]


def test_the_prefix_command_serves():
    name, prefix, arguments = re.search(r"^(\w+)=(\S+) branchocracy (.*)", HOSTING, re.MULTILINE).groups()
    with running([*BRANCHOCRACY, *arguments.replace("8000", "0").split()], {name: prefix}) as server:
        assert server.ask(f"{prefix}/health")[0].status == 200
