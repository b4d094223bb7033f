"""--share, --url, --links and the short-links command. The adapters are made up, and only loopback is listened on."""

import base64
import json
import zlib
from pathlib import Path

import ifaddr
import pytest

from branchocracy.cli import serve
from branchocracy.sharing.link_store import LinkStore, default_path
from branchocracy.web import server
from tests.web.documents import boot_of

IDLE_ADAPTERS = {"lo": "127.0.0.1", "eth0": "169.254.3.4", "eth1": ("fe80::1", 0, 2)}


@pytest.fixture(autouse=True)
def data_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path / "data"))


@pytest.fixture
def start(cli, monkeypatch):
    """Runs `serve` until it has printed its address. Gives the output, the port and a client."""
    assert serve.EVERY_INTERFACE == "0.0.0.0"
    monkeypatch.setattr(serve, "EVERY_INTERFACE", "127.0.0.1")

    def run(*arguments, **adapters):
        listed = [
            ifaddr.Adapter(name, name, [ifaddr.IP(ip, 24, name)]) for name, ip in (IDLE_ADAPTERS | adapters).items()
        ]
        started = []
        monkeypatch.setattr(ifaddr, "get_adapters", lambda: listed)
        monkeypatch.setattr(
            server, "serve", lambda app, listener, ready: started.extend([listener.getsockname()[1], app, ready()])
        )
        status, out, err = cli("--no-browser", "--port", "0", *arguments)
        assert status == 0, err
        return out, started[0], started[1].test_client()

    return run


def test_share_gives_links_the_network_address_and_says_who_can_come(start):
    out, port, client = start("--share", wlan0="192.0.2.20")
    assert out.startswith(f"Branchocracy is running at http://127.0.0.1:{port}/\n")
    assert f"can open the editor at http://192.0.2.20:{port}/\nAnyone who can reach this computer" in out
    assert f"stored in {default_path()}" in out
    assert "--url" not in out
    wanted = {"url": f"http://192.0.2.20:{port}/", "inRoom": True, "shortLinks": True}
    assert boot_of(client.get("/").text).items() >= wanted.items()
    assert not default_path().parent.exists()


def test_several_addresses_are_listed_and_a_virtual_one_comes_last(start):
    out, port, client = start("--share", docker0="198.51.100.1", wlan0="192.0.2.20")
    assert f"--url:\n  http://192.0.2.20:{port}/  (wlan0)\n  http://198.51.100.1:{port}/  (docker0)\n" in out
    assert boot_of(client.get("/").text)["url"] == f"http://192.0.2.20:{port}/"


def test_no_address_points_to_url(start):
    out, _, client = start("--share")
    assert "No network address was found" in out
    assert "--url" in out
    assert "url" not in boot_of(client.get("/").text)


def test_share_with_a_file_says_that_others_can_read_it_and_websites_cannot(start):
    Path("wards.txt").write_text("a b 1\n")
    out, _, client = start("--share", "wards.txt", wlan0="192.0.2.20")
    assert "can also read the whole graph from wards.txt" in out
    assert "opened" in boot_of(client.get("/", headers={"Host": "192.0.2.20"}).text)
    assert client.get("/", headers={"Host": "other.example"}).status_code == 403


def test_flags_come_before_the_environment(start, monkeypatch):
    out, _, client = start()
    assert len(out.splitlines()) == 2
    assert not boot_of(client.get("/").text).keys() & {"url", "inRoom", "shortLinks"}
    monkeypatch.setenv("BRANCHOCRACY_URL", "https://set.example/a")
    monkeypatch.setenv("BRANCHOCRACY_LINKS", "set.sqlite")
    assert "Links use https://set.example/a/\nShort links are stored in " in start()[0]
    out, _, client = start("--share", "--url", "http://given.example", "--links", "given.sqlite", wlan0="192.0.2.20")
    assert f"stored in {Path('given.sqlite').absolute()}" in out
    assert boot_of(client.get("/").text)["url"] == "http://given.example/"


@pytest.mark.parametrize(
    "url",
    ["example.org", "javascript:alert(1)", "http://", "http://a:b/", "http://a/#x", "http://a b", "http://u:p@a/"],
)
def test_a_mistaken_url_starts_nothing(cli, url):
    status, out, err = cli("--url", url)
    assert (status, out, "--url must be the editor's address" in err) == (2, "", True)


def test_a_store_that_is_something_else_starts_nothing(cli):
    Path("thesis.txt").write_text("Chapter 1\n" * 20)
    for name, message in (("thesis.txt", "not a store of short links"), (".", "is a folder")):
        status, out, err = cli("--links", name, "--port", "0", "--no-browser")
        assert (status, out, message in err) == (2, "", True)


def test_the_host_lists_and_removes_short_links(cli):
    assert cli("short-links") == (0, "", f"0 short links in {default_path()}\n")
    first, second = (LinkStore(default_path()).add(f"v1.{name}", f"{name}\x1b[2J", 10**6) for name in "ab")
    rows = [line.split() for line in cli("short-links").out.splitlines()]
    assert [(row[0], row[-1]) for row in rows] == [(first, r"a\x1b[2J"), (second, r"b\x1b[2J")]
    assert cli("short-links", "--remove", f"http://192.0.2.20:8000/s/{first}").status == 0
    assert "There is no short link" in cli("short-links", "--remove", first).err
    assert [line[:9] for line in cli("short-links", "--links", str(default_path())).out.splitlines()] == [second]


def test_link_uses_the_public_address_and_carries_a_doubt(cli, monkeypatch):
    monkeypatch.setenv("BRANCHOCRACY_URL", "https://example.org/graphs")
    Path("gap.csv").write_text("source,target,weight\na,b,5\nb,c,\nc,d,3\n")
    address, packed = cli("link", str(Path("gap.csv").absolute())).out.strip().split("#v1.")
    doubts = json.loads(zlib.decompress(base64.urlsafe_b64decode(packed + "==")))["doubts"]
    assert (address, doubts["file"], len(doubts["messages"])) == ("https://example.org/graphs/", "gap.csv", 1)
    assert "For the other reading" not in doubts["messages"][0]
