"""What a page's script brings with it: the modules that it imports, and the styles that lie beside them."""

import posixpath
import re
from collections.abc import Mapping
from pathlib import PurePosixPath

_RELATIVE_IMPORT = re.compile(r'^((?:import .*|\}) from )"(\.[^"]+)";$', re.MULTILINE)
# All other styles build on these, and must not depend on their order among themselves.
_BASE_STYLES = ["css/theme.css", "css/controls.css"]


def modules_of(entry: str, files: Mapping[str, bytes]) -> dict[str, str]:
    """The source of each module that `entry` reaches, with its imports rewritten to keys of the result."""
    modules: dict[str, str] = {}
    waiting = [entry]

    def by_name(match: re.Match[str]) -> str:
        waiting.append(posixpath.normpath(posixpath.join(posixpath.dirname(path), match[2])))
        return f'{match[1]}"{waiting[-1]}";'

    while waiting:
        # A missing module is left for the browser to name.
        if (path := waiting.pop()) not in modules and path in files:
            modules[path] = _RELATIVE_IMPORT.sub(by_name, files[path].decode().replace("\r\n", "\n"))
    return modules


def styles_of(entry: str, files: Mapping[str, bytes]) -> str:
    """One stylesheet: the shared styles, then those of every folder in which `entry` reaches a module."""
    folders = {"css"} | {str(folder) for path in modules_of(entry, files) for folder in PurePosixPath(path).parents}
    sheets = {path for path in files if path.endswith(".css") and posixpath.dirname(path) in folders}
    ordered = _BASE_STYLES + sorted(sheets.difference(_BASE_STYLES))
    return "\n".join(f"/* {path} */\n{files[path].decode()}" for path in ordered)
