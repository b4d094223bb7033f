"""One HTML file that shows an answer with no server and no network."""

import base64
import re
from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader

from .files import LAYOUT_WORKER, TEMPLATES, refreshed


def offline_page(boot: dict[str, Any]) -> str:
    """`boot` is what the viewer starts from, as static/js/session/boot.js describes it."""
    return _templates().get_template("replay.html").render(boot=boot, **_inlined())


@cache
def _templates() -> Environment:
    environment = Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment


@cache
def _inlined() -> dict[str, str]:
    snapshot = refreshed()
    worker = base64.b64encode(snapshot.bundle(f"bundle/{LAYOUT_WORKER}")).decode()
    return {
        # An HTML parser would act on these two inside a script. In a string, the backslash changes nothing.
        "script": re.sub(r"<(?=/script|!--)", r"<\\", snapshot.bundle("bundle/js/viewer.js").decode(), flags=re.I),
        "styles": snapshot.bundle("bundle/js/viewer.css").decode(),
        "layout_worker": f"data:text/javascript;base64,{worker}",
    }
