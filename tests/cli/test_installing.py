"""Each way to install, on a copy of the checkout. These need the package index, as any install does."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests import chromium
from tests.web.documents import addresses_in, random_body
from tests.web.serving import running

TOP = Path(__file__).parents[2]
COMPILED = "compiled kernel" if any(map(shutil.which, ("cc", "gcc", "clang"))) else "pure Python"
NO_COMPILER = "(pure Python)\nThe kernel was not built, because the compiler that CC names"
QUIETLY = ["--no-browser", "--port", "0"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    for setting in ("PYTHONPATH", "BRANCHOCRACY_PURE"):
        monkeypatch.delenv(setting, raising=False)
    copy = tmp_path / "a checkout"
    for folder in ("server", "static", "templates"):
        shutil.copytree(TOP / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__", "*.so"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(TOP / name, copy)
    return copy


def assert_serves_the_editor(command, folder):
    with running([command, *QUIETLY], cwd=folder) as server:
        addresses = addresses_in(server.ask("/examples/edmonds-1967")[1].decode())
        assert addresses, server.errors()
        base = "/".join(addresses[0].split("/")[:3])
        for path in (TOP / "static").rglob("[!.]*.*"):
            assert server.ask(f"{base}/{path.relative_to(TOP / 'static')}")[0].status == 200, path
        assert b'"proved":true' in server.ask("/api/solve", random_body(1000, 3000))[1]
        assert server.ask("/api/replay", random_body(5, 9))[0].status == 200
        assert server.ask("/api/read", b"digraph { a -> b }")[0].status == 200


def assert_solves(command, folder, solver):
    (folder / "graph.txt").write_text("a b 3\nb a 0.5\n")
    assert "total 3 with 1 edge, proved optimal" in run(command, "solve", "graph.txt", cwd=folder).stdout
    assert solver in run(command, "--version").stdout


@pytest.mark.slow
@pytest.mark.parametrize(("route", "has_compiler"), [("wheel", True), ("wheel", False), ("git", False)])
def test_an_install_serves_the_editor_without_the_checkout(checkout, tmp_path, monkeypatch, route, has_compiler):
    if not has_compiler:
        monkeypatch.setenv("CC", str(tmp_path / "no-compiler"))
    run(sys.executable, "-m", "venv", tmp_path / "venv")
    pip = [tmp_path / "venv/bin/python", "-m", "pip"]
    if route == "wheel":
        output = run(*pip, "wheel", "--no-deps", "--wheel-dir", tmp_path, checkout)
        run(*pip, "install", *tmp_path.glob("*.whl"))
    else:
        checkout = checkout.rename(tmp_path / "repository")
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
        for arguments in (["init"], ["add", "."], ["commit", "--no-verify", "-m", "Copy"]):
            run("git", *identity, *arguments, cwd=checkout)
        output = run(*pip, "install", f"git+{checkout.as_uri()}")
    shutil.rmtree(checkout)
    assert not re.search("error|failed|no-compiler", output.stdout + output.stderr, re.IGNORECASE)
    assert_solves(tmp_path / "venv/bin/branchocracy", tmp_path, COMPILED if has_compiler else NO_COMPILER)
    assert_serves_the_editor(tmp_path / "venv/bin/branchocracy", tmp_path)
    assert list(tmp_path.glob("venv/lib/*/site-packages/branchocracy/py.typed"))


@pytest.mark.slow
def test_the_launch_script_installs_only_when_it_must(checkout, tmp_path, monkeypatch):
    script = checkout / "server/run"
    # What an interrupted first start leaves: an interpreter, and no pip.
    run(sys.executable, "-m", "venv", "--without-pip", checkout / ".venv")
    assert_serves_the_editor(script, tmp_path)

    assert_solves(script, tmp_path, COMPILED)
    assert "Installing" not in run(script, "--version").stderr

    # With no compiler to build the changed source, the old kernel must not stay in use.
    monkeypatch.setenv("CC", str(tmp_path / "no-compiler"))
    for changed in ("pyproject.toml", "server/branchocracy/kernel/heaps.pxi"):
        with (checkout / changed).open("a") as source:
            source.write("# changed\n")
        output = run(script, "--version").stderr
        assert "Installing" in output
        assert not re.search("error|failed|no-compiler", output, re.IGNORECASE)
    assert_solves(script, tmp_path, NO_COMPILER)


def test_the_launch_script_says_which_python_it_needs(checkout, tmp_path):
    for tool in ("sh", "dirname", "cat"):
        (tmp_path / tool).symlink_to(shutil.which(tool))
    done = subprocess.run([checkout / "server/run"], capture_output=True, text=True, env={"PATH": str(tmp_path)})
    assert done.returncode == 1
    assert "Python 3.11 or newer" in done.stderr


def test_chromium_comes_from_the_setting_then_path_or_else_with_advice(tmp_path, monkeypatch):
    for name in ("chromium", "chosen"):
        (tmp_path / name).touch(0o755)
    monkeypatch.setattr(chromium, "COMMANDS", ["chromium"])
    monkeypatch.setenv("PLAYWRIGHT_BROWSERS_PATH", str(tmp_path))
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv(chromium.SETTING, str(tmp_path / "chosen"))
    assert chromium.find_chromium() == os.environ[chromium.SETTING]
    monkeypatch.delenv(chromium.SETTING)
    assert chromium.find_chromium() == str(tmp_path / "chromium")
    (tmp_path / "chromium").unlink()
    with pytest.raises(chromium.NoChromiumError, match="apt-get install chromium"):
        chromium.find_chromium()
