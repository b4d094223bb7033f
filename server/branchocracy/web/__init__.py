"""The Flask app. It keeps no state between requests, so any number of processes can serve it."""

import os
from typing import Any

from flask import Flask

from ..limits import Limits
from ..page.files import TEMPLATES
from . import api, assets, error_handlers, pages, prefix
from .compression import compress
from .headers import protect
from .loopback import refuse_other_hosts
from .pool import Pool


def create_app(
    limits: Limits | None = None, opened: dict[str, Any] | None = None, *, loopback_only: bool = False
) -> Flask:
    """`opened` is a reading, as JSON, for the editor to start with. `loopback_only` refuses other host names."""
    limits = limits or Limits.from_environment()
    app = Flask(__name__, static_folder=None, template_folder=TEMPLATES)
    app.config.update(LIMITS=limits, OPENED=opened, TEMPLATES_AUTO_RELOAD=True)
    app.extensions["pool"] = Pool(limits)
    # The redirect from a doubled slash would name the host behind the proxy.
    app.url_map.merge_slashes = False
    for module in (api, assets, error_handlers, pages):
        app.register_blueprint(module.blueprint)
    if loopback_only:
        app.before_request(refuse_other_hosts)
    app.after_request(compress)
    app.after_request(protect)
    app.wsgi_app = prefix.under_prefix(app.wsgi_app, os.environ.get(prefix.SETTING, ""))  # type: ignore[method-assign,assignment]
    return app
