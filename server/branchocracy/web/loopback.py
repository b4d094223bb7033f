"""Protects the server from the websites that its users visit.

A website can send a POST to any address, but the request's Origin header names the website. It can also point its own
host name at this machine and read the replies (DNS rebinding), but its requests still carry that name.
"""

from contextlib import suppress
from urllib.parse import urlsplit

from flask import current_app, request
from werkzeug.exceptions import Forbidden

from ..errors import quoted
from ..sharing.address import URL_SETTING, is_loopback, is_safe_from_rebinding

_DEFAULT_PORTS = {"http": 80, "https": 443}


def refuse_other_hosts() -> None:
    """For a server on loopback that shows a file."""
    if (host := _unexpected_host()) is not None and not is_loopback(_without_port(host)):
        raise Forbidden(
            "This server was started with a graph file, so it accepts only the host names localhost, 127.0.0.1 and "
            f"[::1], not {quoted(host)}."
        )


def refuse_public_names() -> None:
    """For a server that shows a file to the local network."""
    if (host := _unexpected_host()) is not None and not is_safe_from_rebinding(_without_port(host)):
        raise Forbidden(
            "This server was started with a graph file, so it accepts only IP addresses, local host names and the "
            f"host in its --url, not {quoted(host)}."
        )


def refuse_other_sites() -> None:
    """For a request that stores something. Every browser sends an Origin header with a POST, and scripts send none."""
    if (origin := request.headers.get("Origin")) is None:
        return
    scheme, host, _ = parts = _origin_of(origin)
    if parts == _origin_of(current_app.config["SHARING"].url or "") and host:
        return
    # A proxy may replace the Host header. Browsers send Sec-Fetch-Site only over HTTPS and to loopback.
    same_origin = request.headers.get("Sec-Fetch-Site") == "same-origin"
    same_origin |= parts == _origin_of(f"{scheme}://{request.headers.get('Host', '')}")
    # Rebinding fails over HTTPS, because this server has no certificate for the website's name.
    if not (host and same_origin and (scheme == "https" or is_safe_from_rebinding(host))):
        raise Forbidden(
            f"Only this editor's own pages may store a short link, and {quoted(origin)} is not a known address of "
            f"this editor. If the address is correct, start the server with it in --url or {URL_SETTING}."
        )


def _unexpected_host() -> str | None:
    """The Host header, unless it names the public address. A request without one does not come from a web page."""
    host, url = request.headers.get("Host"), current_app.config["SHARING"].url
    return None if host is None or (url and _without_port(host).lower() == _origin_of(url)[1]) else host


def _origin_of(url: str) -> tuple[str, str, int | None]:
    """The scheme, host and port, as a browser writes them. The host is empty if there is none."""
    with suppress(ValueError):
        parts = urlsplit(url)
        host = (parts.hostname or "").encode("idna").decode()
        return parts.scheme, host, parts.port or _DEFAULT_PORTS.get(parts.scheme)
    return "", "", None


def _without_port(host: str) -> str:
    name, colon, port = host.rpartition(":")
    name = name if colon and port.isdigit() else host
    return name[1:-1] if name.startswith("[") and name.endswith("]") else name
