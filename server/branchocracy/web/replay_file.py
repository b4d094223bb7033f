"""One HTML file that replays a document with no server and no network."""

import base64
import posixpath
import re
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader

from ..answer import Answer
from ..document import Document
from .assets import STATIC, TEMPLATES

_ENTRY = "js/viewer.js"
_RELATIVE_IMPORT = re.compile(r'^((?:import .*|\}) from )"(\.[^"]+)";$', re.MULTILINE)


def replay_file(document: Document, answer: Answer, view: dict[str, Any]) -> str:
    boot = {"document": document.to_json(), "answer": answer.to_json(), "view": view}
    template = _templates().get_template("replay.html")
    return template.render(boot=boot, modules=_modules(), entry=_ENTRY, stylesheet=_stylesheet)


@cache
def _templates() -> Environment:
    return Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True)


@cache
def _stylesheet(name: str) -> str:
    return (STATIC / "css" / f"{name}.css").read_text("utf-8")


@cache
def _modules() -> dict[str, str]:
    """An import map of data addresses. Those have no folder, so relative imports become names in the map."""
    modules: dict[str, str] = {}
    waiting = [_ENTRY]

    def by_name(match: re.Match[str]) -> str:
        waiting.append(posixpath.normpath(posixpath.join(posixpath.dirname(path), match[2])))
        return f'{match[1]}"{waiting[-1]}";'

    while waiting:
        if (path := waiting.pop()) not in modules:
            source = _RELATIVE_IMPORT.sub(by_name, (STATIC / path).read_text("utf-8"))
            modules[path] = f"data:text/javascript;base64,{base64.b64encode(source.encode()).decode()}"
    return modules
