import os
import signal
import socket
import sys

import pytest

from tests.web.documents import boot_of
from tests.web.serving import BRANCHOCRACY, SERVE, running


@pytest.fixture
def busy_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield listener.getsockname()[1]


def test_ctrl_c_is_quiet():
    with running() as server:
        assert server.ask("/health")[0].status == 200
        server.process.send_signal(signal.SIGINT)
        assert (server.process.wait(), server.errors()) == (0, "")


@pytest.mark.parametrize("command", [[], ["serve"]])
def test_the_page_opens_the_file(tmp_path, command):
    (tmp_path / "roads.csv").write_text("from,to,km,price\na,b,30,9\n")
    arguments = [*command, "roads.csv", "--weight", "price", "--no-browser", "--port", "0"]
    with running([*BRANCHOCRACY, *arguments], cwd=tmp_path) as server:
        opened = boot_of(server.ask("/")[1].decode())["opened"]
    assert opened["document"]["graph"]["edges"] == [{"source": "a", "target": "b", "weight": "9"}]


def test_the_browser_is_sent_to_the_address(tmp_path):
    visited, browser = tmp_path / "visited", tmp_path / "browser"
    os.mkfifo(visited)
    browser.write_text(f'#!/bin/sh\necho "$1" > "{visited}"\n')
    browser.chmod(0o755)
    with running([*BRANCHOCRACY, "--port", "0"], {"BROWSER": str(browser)}) as server:
        assert visited.read_text() == f"http://127.0.0.1:{server.port}/\n"


def test_a_busy_default_port_moves(busy_port):
    program = f"from branchocracy import cli; cli.serve.DEFAULT_PORT = {busy_port}; cli.main(['--no-browser'])"
    with running([sys.executable, "-c", program]) as server:
        assert server.port != busy_port
        assert server.ask("/health")[0].status == 200


def test_a_busy_chosen_port_is_an_error(cli, busy_port):
    status, out, err = cli("--port", str(busy_port), "--no-browser")
    assert (status, out) == (2, "")
    assert f"Port {busy_port} is already in use" in err


@pytest.mark.parametrize(
    ("arguments", "message"), [(["--port", "70000"], "0 to 65535"), (["missing.txt"], "missing.txt")]
)
def test_bad_arguments_start_nothing(cli, arguments, message):
    status, out, err = cli(*arguments)
    assert (status, out) == (2, "")
    assert message in err


def test_a_file_too_large_for_the_editor_is_refused_at_once(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("BRANCHOCRACY_MAX_NODES", "2")
    (tmp_path / "path.txt").write_text("a b 1\nb c 1\n")
    assert "BRANCHOCRACY_MAX_NODES" in cli("path.txt").err
    assert "-o answer.html" in cli("path.txt").err
    assert cli("solve", "path.txt").status == 0


def test_a_limit_set_in_the_environment_reaches_the_page():
    with running(SERVE, {"BRANCHOCRACY_MAX_EDGES": "99"}) as server:
        assert boot_of(server.ask("/")[1].decode())["limits"]["edges"] == 99
