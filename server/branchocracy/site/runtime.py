"""Pyodide, which runs Python in the browser: from npm and the user's cache, or from a folder that the user names."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError

VERSION = "314.0.8"
LOADER, MODULE = "pyodide.mjs", "pyodide.asm.mjs"
SHA256 = {
    LOADER: "1bb8cc14f9405aaa7cd4e00c12edd0a8539de9cc026618d6ee5a9663f367dc70",
    MODULE: "22514b8be6980e28a02c8b1d6387ce8dfe666fc4edf8d547cff5dce29ff4d972",
    "pyodide.asm.wasm": "e14d49ceca9b4a0e274ea918f3a898de2d3880b6e5573a6cfe1a2267ecc70329",
    "pyodide-lock.json": "5dc2fc119108bc148c7457dc86e7675b5c87e1cafd420b9c34c1eaef7b36c010",
    "python_stdlib.zip": "2bd3394a145bfbbe5bbc9d9d6ab9136abbb986c6fef6c142b3a2962227aa5c28",
}
NPM_SECONDS = 600

_BY_HAND = f"unpack the npm package pyodide {VERSION} and give its folder with --runtime DIR"


class Runtime(NamedTuple):
    """`version` is empty if the folder does not state it."""

    version: str
    files: dict[str, bytes]


def runtime_in(folder: Path, notify: Callable[[str], None]) -> Runtime:
    """Only the pinned version can be checked. Another one is the user's own choice."""
    try:
        files = {name: (folder / name).read_bytes() for name in SHA256}
    except OSError as error:
        cause = f"Cannot read {error.filename}: {error.strerror}."
        raise InputError(f"{cause} Leave --runtime out to get Pyodide through npm, or {_BY_HAND}.") from None
    if not (different := _different(files)):
        return Runtime(VERSION, files)
    version = ""
    with suppress(OSError, ValueError, LookupError, TypeError):
        version = str(json.loads((folder / "package.json").read_bytes())["version"])
    if version == VERSION:
        raise InputError(f"{folder / different} does not have the SHA-256 hash that it has in Pyodide {VERSION}.")
    notify(f"Note: {folder} is not Pyodide {VERSION}, so its files are not checked, and the site may not work.")
    return Runtime(version, files)


def pinned_runtime(notify: Callable[[str], None]) -> Runtime:
    """A cached copy is checked at each use, and is downloaded again if it is damaged."""
    cache = cache_folder() / f"pyodide-{VERSION}"
    with suppress(OSError):
        files = {name: (cache / name).read_bytes() for name in SHA256}
        if not _different(files):
            return Runtime(VERSION, files)
    if not (npm := shutil.which("npm")):
        raise InputError(
            "A site needs Pyodide, which is downloaded with npm, but npm was not found. Install Node.js, which "
            f"includes npm, or {_BY_HAND}."
        )
    notify(f"Downloading Pyodide {VERSION} with npm.")
    files = _download(npm)
    if different := _different(files):
        raise InputError(
            f"The file {different} from npm does not have the SHA-256 hash that it has in Pyodide {VERSION}, "
            f"so it is not used. Check npm's registry setting, or {_BY_HAND}."
        )
    try:
        cache.mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            (cache / name).write_bytes(content)
    except OSError as error:
        notify(f"Note: Cannot keep Pyodide in {cache} for the next run: {error.strerror}.")
    return Runtime(VERSION, files)


def cache_folder() -> Path:
    usual = Path(os.path.expanduser("~/Library/Caches" if sys.platform == "darwin" else "~/.cache"))
    chosen = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(chosen or usual) / "branchocracy"


def _different(files: dict[str, bytes]) -> str | None:
    """The first file that is not the pinned one."""
    return next((name for name, digest in SHA256.items() if hashlib.sha256(files[name]).hexdigest() != digest), None)


def _download(npm: str) -> dict[str, bytes]:
    """`npm pack` fetches one package from the user's own registry, and installs and runs nothing."""
    command = [npm, "pack", f"pyodide@{VERSION}", "--ignore-scripts", "--loglevel=error"]
    with tempfile.TemporaryDirectory() as folder:
        try:
            run = subprocess.run(
                command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, timeout=NPM_SECONDS
            )
            if run.returncode == 0:
                return _unpack(Path(folder) / f"pyodide-{VERSION}.tgz")
            lines = run.stderr.decode(errors="replace").strip().splitlines()
            cause = " ".join(lines[:3]) or f"exit status {run.returncode}"
        except subprocess.TimeoutExpired:
            cause = f"no result after {NPM_SECONDS} seconds"
        except (OSError, EOFError, KeyError, tarfile.TarError, zlib.error) as error:
            cause = str(error)
    raise InputError(f"npm could not download Pyodide ({cause}). Try again, or {_BY_HAND}.")


def _unpack(path: Path) -> dict[str, bytes]:
    with tarfile.open(path) as tarball:
        members = {name: tarball.extractfile(f"package/{name}") for name in SHA256}
        return {name: member.read() if member else b"" for name, member in members.items()}
