"""The Flask app. Its only state is the file of short links, so any number of processes can serve it."""

from typing import Any

from flask import Flask

from ..limits import Limits
from ..page.files import TEMPLATES
from . import api, assets, error_handlers, pages, prefix, short_links
from .compression import compress
from .headers import protect
from .loopback import refuse_other_hosts, refuse_public_names
from .pool import Pool
from .sharing import Sharing


def create_app(
    limits: Limits | None = None,
    opened: dict[str, Any] | None = None,
    *,
    loopback_only: bool = False,
    local_names_only: bool = False,
    sharing: Sharing | None = None,
) -> Flask:
    """`opened` is a reading, as JSON, for the editor to start with.

    `loopback_only` refuses other host names, and `local_names_only` those that a website could own. `limits` and
    `sharing` come from the environment unless they are given.
    """
    sharing = sharing or Sharing.from_environment()
    if sharing.store:
        sharing.store.check_format()
    limits = limits or Limits.from_environment()
    app = Flask(__name__, static_folder=None, template_folder=TEMPLATES)
    app.config.update(LIMITS=limits, OPENED=opened, SHARING=sharing, TEMPLATES_AUTO_RELOAD=True)
    app.extensions["pool"] = Pool(limits)
    # The redirect from a doubled slash would name the host behind the proxy.
    app.url_map.merge_slashes = False
    for module in (api, assets, error_handlers, pages, short_links):
        app.register_blueprint(module.blueprint)
    if loopback_only:
        app.before_request(refuse_other_hosts)
    if local_names_only:
        app.before_request(refuse_public_names)
    app.after_request(compress)
    app.after_request(protect)
    app.wsgi_app = prefix.under_prefix(app.wsgi_app, prefix.configured_prefix())  # type: ignore[method-assign,assignment]
    return app
