"""The Flask app. It keeps no state, so any number of workers can serve it."""

from typing import Any

from flask import Flask

from ..limits import Limits
from . import api, assets, pages


def create_app(limits: Limits | None = None, opened: dict[str, Any] | None = None) -> Flask:
    """`opened` is a reading, as JSON, for the editor to start with."""
    app = Flask(__name__, static_folder=None, template_folder=assets.TEMPLATES)
    app.config["LIMITS"] = limits = limits or Limits.from_environment()
    app.config["OPENED"] = opened
    app.config["MAX_CONTENT_LENGTH"] = limits.body_bytes
    for blueprint in (api.blueprint, assets.blueprint, pages.blueprint):
        app.register_blueprint(blueprint)
    return app
