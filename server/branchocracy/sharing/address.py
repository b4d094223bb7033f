"""The address at which other people reach the editor."""

import os
import re
from ipaddress import IPv4Address, ip_address
from typing import NamedTuple
from urllib.parse import urlsplit

from ..errors import InputError, quoted

URL_SETTING = "BRANCHOCRACY_URL"

# Names that are not in the public DNS, so no website can own one.
_PRIVATE_DOMAINS = (".localhost", ".local", ".internal", ".home.arpa", ".test")
# Adapters of containers, virtual machines and VPNs, which a phone in the room usually cannot reach.
_VIRTUAL_ADAPTER = re.compile(r"^(br-|bridge|lx[cd]|u?tun|tap|wg|zt|ppp)|docker|podman|veth|vir|vmnet|vbox|vpn|tailsc")


class NetworkAddress(NamedTuple):
    host: str
    adapter: str


def public_url(given: str | None = None) -> str | None:
    """The value of --url, or else of BRANCHOCRACY_URL. It is checked, and ends with a slash."""
    if not (text := given or os.environ.get(URL_SETTING)):
        return None
    try:
        parts = urlsplit(text)
        valid = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and "@" not in parts.netloc
    except ValueError:
        valid = False
    if not valid or not text.isprintable() or re.search(r'[\s"<>\\?#]', text):
        raise InputError(
            f"{'--url' if given else URL_SETTING} must be the editor's address, such as https://example.org/graphs/, "
            f"with no ? or #. It cannot be {quoted(text)}."
        )
    return f"{text.rstrip('/')}/"


def network_addresses() -> list[NetworkAddress]:
    """This machine's IPv4 addresses, the likeliest first. Finding them sends nothing."""
    import ifaddr

    try:
        adapters = ifaddr.get_adapters()
    except OSError:
        return []
    names = {ip.ip: adapter.nice_name for adapter in adapters for ip in adapter.ips if isinstance(ip.ip, str)}
    found = [NetworkAddress(host, name) for host, name in names.items() if _is_on_a_network(IPv4Address(host))]
    return sorted(found, key=lambda address: bool(_VIRTUAL_ADAPTER.search(address.adapter.lower())))


def _is_on_a_network(address: IPv4Address) -> bool:
    """An adapter that is not connected gets a link-local address, or none."""
    return not (address.is_loopback or address.is_link_local or address.is_unspecified)


def is_loopback(host: str) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return host.lower().removesuffix(".").rpartition(".")[2] == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def is_safe_from_rebinding(host: str) -> bool:
    """Whether no website can point this host at our machine: it is an IP address, or a name of the local network."""
    try:
        ip_address(host)
    except ValueError:
        name = host.lower().removesuffix(".")
        return "." not in name or name.endswith(_PRIVATE_DOMAINS)
    return True
