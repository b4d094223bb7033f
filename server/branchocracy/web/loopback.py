"""Protects a file opened with the local server from the websites that the user visits (DNS rebinding).

A website can point its own host name at 127.0.0.1 and read the replies, but its requests still carry that name.
"""

from ipaddress import ip_address

from flask import request
from werkzeug.exceptions import Forbidden

from ..errors import quoted


def refuse_other_hosts() -> None:
    # Every browser sends a Host header, so a request without one does not come from a web page.
    host = request.headers.get("Host")
    if host is not None and not is_loopback(_without_port(host)):
        raise Forbidden(
            f"This server was started on a file, so it answers only to localhost, 127.0.0.1 or [::1], "
            f"not to {quoted(host)}."
        )


def is_loopback(host: str) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return host.lower().removesuffix(".").rpartition(".")[2] == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def _without_port(host: str) -> str:
    name, colon, port = host.rpartition(":")
    name = name if colon and port.isdigit() else host
    return name[1:-1] if name.startswith("[") and name.endswith("]") else name
