"""The Python code that a site runs in the browser: this package and its dependencies, as one archive.

The archive's first line is a JSON list of [path, size] pairs, and the files' bytes follow in that order. It is no ZIP
file, because JavaScript unpacks this form much sooner than Python in the browser unpacks that one.
"""

import json
import re
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from ..errors import InputError
from ..page.files import TEMPLATES, Snapshot
from ..page.offline import BUNDLES

_PACKAGE = Path(__file__).parent.parent
# Every other dependency in pyproject.toml goes into the site, so it must also work without compiled code.
_SERVER_ONLY = {"flask", "ifaddr", "rjsmin", "waitress"}
# The offline HTML file needs this one, which is installed with Flask.
_INDIRECT = ["jinja2"]
_UNUSED_SUFFIXES = {".c", ".dll", ".dylib", ".pyc", ".pyd", ".pyi", ".so"}
_LICENCE_FILE = re.compile(r"LICEN[CS]E|COPYING|NOTICE", re.IGNORECASE)


def dependencies() -> list[metadata.Distribution]:
    """The installed packages that the browser needs, with their own dependencies."""
    found: dict[str, metadata.Distribution] = {}
    wanted = [*_INDIRECT, *_requirements(_installed("branchocracy"))]
    while wanted:
        if (name := wanted.pop()) not in found and name not in _SERVER_ONLY:
            found[name] = _installed(name)
            wanted += _requirements(found[name])
    return [found[name] for name in sorted(found)]


def _requirements(package: metadata.Distribution) -> list[str]:
    """Those without a condition. The others are for extras, for an older Python or for one operating system."""
    return [re.split(r"[^\w.-]", line)[0].lower() for line in package.requires or () if ";" not in line]


def _installed(name: str) -> metadata.Distribution:
    try:
        package = metadata.distribution(name)
    except metadata.PackageNotFoundError:
        package = None
    if package is None or package.files is None:
        raise InputError(f"A site needs the Python package {name}, installed with pip. Install Branchocracy again.")
    return package


def archive(snapshot: Snapshot, packages: Iterable[metadata.Distribution]) -> bytes:
    files = _own_files(snapshot)
    for package in packages:
        for path in package.files or ():
            is_library = path.parts[0] != ".." and not path.parts[0].endswith("-info")
            if is_library and path.suffix not in _UNUSED_SUFFIXES:
                files[path.as_posix()] = path.read_binary()
    paths = sorted(files)
    header = json.dumps([(path, len(files[path])) for path in paths])
    return b"".join([header.encode(), b"\n", *(files[path] for path in paths)])


def _own_files(snapshot: Snapshot) -> dict[str, bytes]:
    """Laid out as in a wheel."""
    code = (path for pattern in ("*.py", "*.json") for path in _PACKAGE.rglob(pattern))
    files = {path.relative_to(_PACKAGE).as_posix(): path.read_bytes() for path in code}
    files |= {f"templates/{path.name}": path.read_bytes() for path in TEMPLATES.glob("*.html")}
    files |= {f"static/{path}": snapshot.bundle(path) for path in BUNDLES}
    # This file creates the Flask app. The browser needs only the modules beside it that do not use Flask.
    files["web/__init__.py"] = b""
    return {f"branchocracy/{path}": content for path, content in files.items()}


def licence_of(package: metadata.Distribution) -> str:
    """The licence files that came with the package, or else the name of its licence."""
    texts = [path.read_text("utf-8") for path in package.files or () if _LICENCE_FILE.match(path.name)]
    stated = (package.metadata.get_all(field, []) for field in ("License-Expression", "License"))
    return "\n\n".join(texts or [name for names in stated for name in names])
