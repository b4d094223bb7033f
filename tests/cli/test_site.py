"""The site command, with a fake runtime and a fake npm. tests/e2e/test_site.py has the real ones."""

import errno
import gzip
import hashlib
import io
import json
import re
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from branchocracy.examples import load_examples
from branchocracy.site import folder, runtime
from branchocracy.web import create_app

FAKE = {name: f"the fake {name}".encode() for name in runtime.SHA256}
OLD = {"index.html": b"old", "static/1/a.js": b"a", "examples/x/index.html": b"x"}
NEW = {"static/2/a.js": b"b", "examples/y/index.html": b"y", "index.html": b"new"}


@pytest.fixture(autouse=True)
def no_real_runtime(tmp_path, monkeypatch):
    """The fake files are the pinned ones, the cache is empty, and there is no npm."""
    monkeypatch.setattr(runtime, "SHA256", {name: hashlib.sha256(data).hexdigest() for name, data in FAKE.items()})
    monkeypatch.setattr(runtime, "cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    write(tmp_path / "pyodide", FAKE)


def write(root, files):
    for name, content in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(content)


def contents(root):
    """A folder has None."""
    return {
        path.relative_to(root).as_posix(): path.read_bytes() if path.is_file() else None for path in root.rglob("*")
    }


def fake_npm(root, script):
    write(root, {"bin/npm": f"#!/bin/sh\n{script}\n".encode()})
    (root / "bin/npm").chmod(0o755)


def npm_with(root, files):
    with tarfile.open(root / "package.tgz", "w:gz") as tarball:
        for name, content in files.items():
            member = tarfile.TarInfo(f"package/{name}")
            member.size = len(content)
            tarball.addfile(member, io.BytesIO(content))
    fake_npm(root, f'/bin/cp "{root}/package.tgz" pyodide-{runtime.VERSION}.tgz')


def boot_of(page):
    return json.loads(re.search(r'<script id="boot"[^>]*>(.*?)</script>', page.read_text("utf-8"))[1])


def test_a_site_has_every_page_with_relative_addresses_and_python_that_needs_nothing_else(cli):
    secret = {"graph": {"nodes": [{"id": "a", "data": {"grade": "private"}}], "edges": []}}
    write(Path(), {"week 1.txt.gz": gzip.compress(b"a b 3\nb c 4\n"), "broadcast.json": json.dumps(secret).encode()})
    status, out, err = cli("site", "www/course", "week 1.txt.gz", "broadcast.json", "--runtime", "pyodide")
    assert (status, "examples/week 1/" in out, "replaces the built-in example" in err) == (0, True, True)
    site = Path("www/course")
    folders = {"", "embed", "learn", *(f"examples/{slug}" for slug in [*load_examples(), "week 1"])}
    assert set(site.rglob("index.html")) == {site / name / "index.html" for name in folders}
    server_policy = create_app().test_client().get("/embed").headers["Content-Security-Policy"]
    for page in site.rglob("index.html"):
        text, boot = page.read_text("utf-8"), boot_of(page)
        assert boot["site"] is True
        assert (page.parent / boot["base"]).resolve() == site.resolve()
        assert all((page.parent / address).exists() for address in re.findall(r'(?:href|src)="([^"#]+)', text))
        policy = re.search(r'Content-Security-Policy" content="([^"]+)', text)[1]
        assert policy.replace(" 'wasm-unsafe-eval'", "").replace("'self' blob:", "'self'") == server_policy
    assert boot_of(site / "examples/broadcast/index.html")["opened"]["document"]["graph"]["nodes"] == [{"id": "a"}]
    notices = (site / "licences/README.txt").read_text()
    assert all((site / "licences" / name).stat().st_size > 500 for name in re.findall(r"[\w.-]+\.txt", notices))
    assert all(name in notices for name in (f"Pyodide {runtime.VERSION}", "openpyxl", "Jinja2"))

    archive = io.BytesIO(gzip.decompress((site / boot["runtime"]["packages"]).read_bytes()))
    write(Path("packages"), {name: archive.read(size) for name, size in json.loads(archive.readline())})
    program = """if True:
        import sys, openpyxl
        from branchocracy.site.requests import respond
        for route in ("solve", "replay", "links"):
            print(*respond(route, "{}", sys.argv[1].encode(), "{}")[:2])"""
    # Without the installed packages, as in the browser.
    command = [sys.executable, "-E", "-S", "-c", program, json.dumps(secret)]
    run = subprocess.run(command, cwd="packages", capture_output=True, text=True)
    assert run.stdout.splitlines() == ["200 application/json", "200 text/html", "404 application/json"], run.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["mine"], "mine is not empty, and this command did not write it"),
        (["mine/index.html"], "Cannot write a site to mine/index.html: Not a directory"),
        (["damaged"], "is damaged, so nothing in damaged was changed"),
        (["old"], "npm was not found. Install Node.js, which includes npm, or unpack"),
        (["old", "--runtime", "mine"], "Cannot read mine/pyodide.mjs"),
        (["old", "--runtime", "changed"], "changed/pyodide.asm.wasm does not have the SHA-256 hash"),
        (["old", "absent.csv"], "Cannot read absent.csv"),
        (["old", "bad.json"], "branchocracy: bad.json: "),
        (["old", "a.txt", "mine/A.csv"], "a.txt and mine/A.csv would both become examples/A/"),
        (["old", "...txt"], "cannot be part of an address"),
    ],
)
def test_a_refusal_says_why_and_changes_nothing(cli, arguments, message):
    write(Path(), {"mine/index.html": b"mine", "bad.json": b'{"graph": {"edges": [', "a.txt": b"a b 1"})
    write(Path("damaged"), {folder.FILE_LIST: b'["../a.txt"]'})
    version = json.dumps({"version": runtime.VERSION}).encode()
    write(Path("changed"), FAKE | {"pyodide.asm.wasm": b"changed", "package.json": version})
    folder.write_site(Path("old"), OLD)
    before = contents(Path())
    status, out, err = cli("site", *arguments)
    assert (status, out) == (2, "")
    assert message in err
    assert contents(Path()) == before


def test_npm_is_checked_and_asked_only_once(cli, tmp_path):
    fake_npm(tmp_path, "echo npm error code ENOTFOUND >&2; exit 1")
    assert "npm could not download Pyodide (npm error code ENOTFOUND)" in cli("site", "out").err
    npm_with(tmp_path, FAKE | {"pyodide.mjs": b"changed"})
    assert "pyodide.mjs from npm does not have the SHA-256 hash" in cli("site", "out").err
    assert not Path("out").exists()
    assert not Path("cache").exists()

    npm_with(tmp_path, FAKE)
    downloads = []
    assert runtime.pinned_runtime(downloads.append).files == runtime.pinned_runtime(downloads.append).files == FAKE
    assert len(downloads) == 1
    next(Path("cache").rglob("*.wasm")).write_bytes(b"cut")
    assert runtime.pinned_runtime(downloads.append).files == FAKE
    assert len(downloads) == 2


def test_another_version_of_pyodide_is_taken_with_a_note(tmp_path):
    write(tmp_path / "pyodide", {"pyodide.mjs": b"newer", "package.json": b'{"version": "999.0.0"}'})
    notes = []
    assert runtime.runtime_in(tmp_path / "pyodide", notes.append).version == "999.0.0"
    assert "its files are not checked" in notes[0]


def test_an_update_removes_its_own_old_files_and_keeps_the_users(tmp_path):
    own = {".git/HEAD": b"main", "CNAME": b"example.org", "static/notes.pdf": b"notes"}
    for name, versions in {"updated": [OLD, NEW], "fresh": [NEW]}.items():
        for files in versions:
            folder.write_site(tmp_path / name, files)
            write(tmp_path / name, own)
    assert contents(tmp_path / "updated") == contents(tmp_path / "fresh")
    with pytest.raises(ValueError, match="CNAME, but something"):
        folder.write_site(tmp_path / "updated", NEW | {"CNAME": b""})
    (tmp_path / "updated/learn").symlink_to(tmp_path / "fresh")
    with pytest.raises(ValueError, match="learn, but something"):
        folder.write_site(tmp_path / "updated", NEW | {"learn/page.html": b""})


@pytest.mark.parametrize("error", [OSError(errno.ENOSPC, "No space left on device"), KeyboardInterrupt()])
@pytest.mark.parametrize("method", ["write_bytes", "replace"])
@pytest.mark.parametrize("old", [OLD, None], ids=["update", "first run"])
def test_a_failure_at_any_file_leaves_everything_as_it_was(tmp_path, monkeypatch, old, method, error):
    site, real = tmp_path / "www/site", getattr(Path, method)
    if old:
        folder.write_site(site, old)
    before = contents(tmp_path)
    for failing in range(len(NEW) + 1):
        calls = iter(range(failing, -100, -1))

        def fail_once(*arguments, calls=calls):
            if next(calls) == 0:
                raise error
            return real(*arguments)

        monkeypatch.setattr(Path, method, fail_once)
        with pytest.raises((ValueError, KeyboardInterrupt)):
            folder.write_site(site, NEW)
        assert contents(tmp_path) == before


def test_the_run_after_a_killed_one_cleans_up(tmp_path):
    program = f"""if True:
        import os, pathlib, sys
        from branchocracy.site.folder import write_site
        real = pathlib.Path.replace
        pathlib.Path.replace = lambda new, path: os._exit(9) if path.name == "index.html" else real(new, path)
        write_site(pathlib.Path(sys.argv[1]), {NEW})"""
    site = tmp_path / "site"
    folder.write_site(site, OLD)
    before = contents(site)
    assert subprocess.run([sys.executable, "-c", program, site]).returncode == 9
    assert contents(site).items() >= OLD.items()
    folder.write_site(site, OLD)
    assert contents(site) == before
