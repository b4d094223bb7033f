"""A site's HTML pages. They use the server's templates, with every address relative to the page."""

from dataclasses import asdict
from typing import Any
from urllib.parse import quote

from ..examples import FIRST_SEEN, load_examples
from ..limits import Limits
from ..page.offline import templates

# The folder of each page that the server has a route for.
_FOLDERS = {
    "pages.editor": "",
    "pages.embed": "embed/",
    "pages.lesson": "learn/",
    "pages.example": "examples/{slug}/",
}


class Pages:
    def __init__(self, static_folder: str, limits: Limits, solver: dict[str, Any]) -> None:
        """`solver` is the part of the boot data that static/js/site.js reads."""
        self.static_folder = static_folder
        self.files: dict[str, bytes] = {}
        notes = {slug: example["note"] for slug, example in load_examples().items()}
        self.boot = {"site": True, "limits": asdict(limits), "notes": notes, "welcome": load_examples()[FIRST_SEEN]}
        self.boot |= solver

    def add(self, endpoint: str, template: str, slug: str = "", **boot: Any) -> None:
        """Each page is a folder's index.html. Web servers redirect to a folder's address with the slash at its end."""
        folder = _FOLDERS[endpoint].format(slug=slug)
        base = "../" * folder.count("/") or "./"

        def asset(path: str) -> str:
            return f"{base}{self.static_folder}{path}"

        page = templates().get_template("site.html")
        self.files[f"{folder}index.html"] = page.render(
            page=template,
            boot=self.boot | boot | {"base": base},
            asset=asset,
            script_asset=lambda entry: asset(f"bundle/{entry}"),
            url_for=lambda endpoint, slug="": base + _FOLDERS[endpoint].format(slug=quote(slug)),
        ).encode()
