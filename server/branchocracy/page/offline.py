"""One HTML file that replays a document with no server and no network."""

import base64
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader

from ..answer import Answer
from ..document import Document
from .bundling import modules_of, styles_of
from .files import TEMPLATES, refreshed

_ENTRY = "js/viewer.js"


def replay_file(document: Document, answer: Answer, view: dict[str, Any]) -> str:
    boot = {"document": document.to_json(), "answer": answer.to_json(), "view": view}
    template = _templates().get_template("replay.html")
    return template.render(boot=boot, entry=_ENTRY, **_inlined())


@cache
def _templates() -> Environment:
    return Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True)


@cache
def _inlined() -> dict[str, Any]:
    """The styles, and an import map of data addresses. Those have no folder, so modules import each other by name."""
    files = refreshed().files
    modules = {
        path: f"data:text/javascript;base64,{base64.b64encode(source.encode()).decode()}"
        for path, source in modules_of(_ENTRY, files).items()
    }
    return {"modules": modules, "styles": styles_of(_ENTRY, files)}
