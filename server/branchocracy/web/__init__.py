"""The Flask app. It keeps no state, so any number of workers can serve it."""

from flask import Flask

from ..limits import Limits
from . import api, assets, pages


def create_app(limits: Limits | None = None) -> Flask:
    app = Flask(__name__, static_folder=None, template_folder=assets.TEMPLATES)
    app.config["LIMITS"] = limits = limits or Limits()
    app.config["MAX_CONTENT_LENGTH"] = limits.body_bytes
    for blueprint in (api.blueprint, assets.blueprint, pages.blueprint):
        app.register_blueprint(blueprint)
    return app
