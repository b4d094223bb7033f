import re

import pytest

import branchocracy
from branchocracy.examples import load_examples
from branchocracy.page import files
from branchocracy.web import assets
from tests.web.documents import addresses_in, boot_of

PAGES = ["/", "/examples/edmonds-1967", "/embed", "/learn"]
HOSTILE = "</script><script>alert(1)</script>"


@pytest.mark.parametrize("path", PAGES)
def test_a_page_is_whole_and_has_nothing_inline(client, path):
    response = client.get(path)
    assert (response.status_code, response.headers["Cache-Control"]) == (200, "no-cache")
    assert {client.get(address).status_code for address in addresses_in(response.text)} == {200}
    assert not re.search(r"<style|<[^>]*\s(style|on\w+)=|<script(?![^>]*(src=|application/json))", response.text)


def test_an_example_is_in_its_page(client):
    assert boot_of(client.get("/examples/edmonds-1967").text)["example"] == load_examples()["edmonds-1967"]


def test_an_unknown_example_is_explained_as_text(client):
    response = client.get("/examples/<b>nothing")
    assert response.status_code == 404
    assert "<b>nothing" in boot_of(response.text)["error"]
    assert "<b>nothing" not in response.text


def test_a_file_given_at_start_up_is_in_the_editor_only(client_with):
    opened = branchocracy.read(f'"{HOSTILE}" b 3'.encode(), format="text").to_json()
    client = client_with(opened)
    assert boot_of(client.get("/").text)["opened"] == opened
    assert HOSTILE not in client.get("/").text
    assert "opened" not in boot_of(client.get("/embed").text)


@pytest.mark.parametrize("path", [*PAGES, "/health", "/api/solve", "/nothing"])
def test_only_the_embed_may_be_framed(client, path):
    headers = client.get(path).headers
    policy = headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'")
    assert "unsafe" not in policy
    assert headers["X-Content-Type-Options"] == "nosniff"
    assert ("frame-ancestors 'none'" in policy) == ("X-Frame-Options" in headers) == (path != "/embed")


def test_health(client):
    assert client.get("/health").json == {
        "status": "ok",
        "version": branchocracy.__version__,
        "working": 0,
        "waiting": 0,
    }


@pytest.mark.parametrize("passed_on", ["/class/graphs", ""])
def test_under_a_prefix_every_address_has_it(client_with, monkeypatch, passed_on):
    monkeypatch.setenv("BRANCHOCRACY_PREFIX", "/class/graphs/")
    client = client_with()
    for path in ("", *PAGES):
        page = client.get(passed_on + path or "/").text
        assert boot_of(page)["base"] == "/class/graphs/"
        assert {address.partition("/static/")[0] for address in addresses_in(page)} == {"/class/graphs"}
    assert client.post(f"{passed_on}/api/solve", json={"graph": {}}).json["total"] == "0"


def test_a_mistaken_prefix_is_an_error(client_with, monkeypatch):
    monkeypatch.setenv("BRANCHOCRACY_PREFIX", "https://example.org/graphs")
    with pytest.raises(branchocracy.InputError, match="BRANCHOCRACY_PREFIX"):
        client_with()


@pytest.fixture
def static(tmp_path, monkeypatch):
    folder = tmp_path / "static"
    folder.mkdir()
    (folder / "main.js").write_text("old")
    (tmp_path / "private.js").write_text("private")
    monkeypatch.setattr(files, "STATIC", folder)
    return folder


def test_an_address_is_cached_only_with_the_content_it_stands_for(client, static):
    old = f"/static/{files.refreshed().fingerprint}/main.js"
    (static / "main.js").write_text("newer")
    before_reload = client.get(old)
    new = f"/static/{files.refreshed().fingerprint}/main.js"
    assert new != old
    assert before_reload.mimetype == "text/javascript"
    served = [
        (reply.text, reply.headers["Cache-Control"]) for reply in (before_reload, client.get(old), client.get(new))
    ]
    assert served == [("old", assets.FOREVER), ("newer", "no-store"), ("newer", assets.FOREVER)]


@pytest.mark.parametrize("path", ["missing.js", "../private.js", "%2e%2e/private.js", "%00"])
def test_nothing_else_is_served(client, static, path):
    response = client.get(f"/static/{files.refreshed().fingerprint}/{path}")
    assert (response.status_code, response.headers["Cache-Control"]) == (404, "no-cache")
