"""One HTML file that shows an answer with no server and no network."""

import base64
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader

from .bundling import modules_of, styles_of
from .files import TEMPLATES, refreshed

_ENTRY = "js/viewer.js"
_LAYOUT_WORKER = "js/layout/worker.js"


def offline_page(boot: dict[str, Any]) -> str:
    """`boot` is what the viewer starts from, as static/js/session/boot.js describes it."""
    return _templates().get_template("replay.html").render(boot=boot, entry=_ENTRY, **_inlined())


@cache
def _templates() -> Environment:
    environment = Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment


@cache
def _inlined() -> dict[str, Any]:
    """The styles, and an import map of data addresses. Those have no folder, so modules import each other by name."""
    files = refreshed().files
    modules = {
        path: f"data:text/javascript;base64,{base64.b64encode(source.encode()).decode()}"
        for path, source in (modules_of(_ENTRY, files) | modules_of(_LAYOUT_WORKER, files)).items()
    }
    return {"modules": modules, "styles": styles_of(_ENTRY, files)}
