"""One HTML file that shows an answer with no server and no network."""

import base64
import re
from functools import cache
from typing import TYPE_CHECKING, Any

from .files import LAYOUT_WORKER, TEMPLATES, refreshed

if TYPE_CHECKING:
    from jinja2 import Environment

BUNDLES = ["bundle/js/viewer.js", "bundle/js/viewer.css", f"bundle/{LAYOUT_WORKER}"]


def offline_page(boot: dict[str, Any]) -> str:
    """`boot` is what the viewer starts from, as static/js/session/boot.js describes it."""
    return templates().get_template("replay.html").render(boot=boot, **_inlined())


@cache
def templates() -> "Environment":
    # Imported here, because in a static site the first answer would wait for it.
    from jinja2 import Environment, FileSystemLoader

    environment = Environment(loader=FileSystemLoader(TEMPLATES), autoescape=True)
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    return environment


@cache
def _inlined() -> dict[str, str]:
    script, styles, worker = map(refreshed().bundle, BUNDLES)
    return {
        # An HTML parser would act on these two inside a script. In a string, the backslash changes nothing.
        "script": re.sub(r"<(?=/script|!--)", r"<\\", script.decode(), flags=re.I),
        "styles": styles.decode(),
        "layout_worker": f"data:text/javascript;base64,{base64.b64encode(worker).decode()}",
    }
