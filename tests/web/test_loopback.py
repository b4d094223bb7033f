import json

import pytest

from branchocracy.sharing.address import is_loopback
from branchocracy.web import create_app
from branchocracy.web.sharing import Sharing
from tests.web.serving import SERVE, running


@pytest.fixture(scope="module")
def guarded():
    return create_app(opened={"secret": 1}, loopback_only=True).test_client()


@pytest.mark.parametrize(
    "host",
    ["localhost", "LOCALHOST:8000", "localhost.", "a.b.localhost:1", "127.0.0.1", "127.9.8.7:80", "[::1]", "[::1]:8"],
)
def test_loopback_names_are_answered(guarded, host):
    assert "secret" in guarded.get("/", headers={"Host": host}).text


@pytest.mark.parametrize(
    "host",
    ["example.org", "localhost.example", "notlocalhost", "127.0.0.1.example:80", "192.0.2.1", "[2001:db8::1]", "["],
)
@pytest.mark.parametrize("route", ["GET /", "GET /health", "POST /api/solve", "GET /nothing"])
def test_other_names_are_refused(guarded, host, route):
    method, path = route.split()
    response = guarded.open(path, method=method, environ_overrides={"HTTP_HOST": host})
    assert (response.status_code, list(response.json)) == (403, ["error"])
    assert "accepts only the host names localhost" in response.json["error"]["message"]


def test_listening_on_every_address_is_not_loopback():
    assert [is_loopback(address) for address in ("0.0.0.0", "::", "::1", "127.0.0.1")] == [False, False, True, True]


def test_only_a_server_with_a_file_refuses(tmp_path):
    (tmp_path / "graph.txt").write_text("a b 1\n")
    with running([*SERVE, str(tmp_path / "graph.txt")]) as server:
        response, body = server.ask("/", headers={"Host": "example.org", "X-Forwarded-Host": "localhost"})
        assert (response.status, list(json.loads(body)), server.ask("/")[0].status) == (403, ["error"], 200)
    with running() as server:
        assert server.ask("/", headers={"Host": "example.org"})[0].status == 200


def test_a_file_shared_with_the_room_is_kept_from_websites():
    client = create_app(
        opened={"secret": 1}, local_names_only=True, sharing=Sharing("http://uni.example/")
    ).test_client()
    hosts = {
        "192.0.2.20:8000": 200,
        "localhost": 200,
        "laptop.local:8000": 200,
        "uni.example": 200,
        "other.example": 403,
    }
    assert {host: client.get("/", headers={"Host": host}).status_code for host in hosts} == hosts
