"""The editor, the lesson and the embeddable player."""

from dataclasses import asdict
from typing import Any

from flask import Blueprint, current_app, render_template, url_for

from ..errors import quoted
from ..examples import FIRST_SEEN, load_examples

blueprint = Blueprint("pages", __name__)


def render_page(template: str, title: str = "", **boot: Any) -> str:
    """`boot` is what the page's script starts from. `title` is for chat programs, which run no script."""
    boot |= current_app.config["SHARING"].to_boot()
    boot |= {"base": url_for("pages.editor"), "limits": asdict(current_app.config["LIMITS"])}
    boot["notes"] = {slug: example["note"] for slug, example in load_examples().items()}
    return render_template(template, title=title, boot=boot | {"welcome": load_examples()[FIRST_SEEN]})


@blueprint.get("/")
def editor() -> str:
    opened = current_app.config["OPENED"]
    return render_page("editor.html", opened=opened) if opened else render_page("editor.html")


@blueprint.get("/examples/<slug>")
def example(slug: str) -> str | tuple[str, int]:
    if slug not in load_examples():
        return render_page(
            "editor.html", error=f"There is no example called {quoted(slug)}. Open Examples to see the full list."
        ), 404
    return render_page("editor.html", example=load_examples()[slug])


@blueprint.get("/learn")
def lesson() -> str:
    return render_page("lesson.html")


@blueprint.get("/embed")
def embed() -> str:
    return render_page("embed.html")
