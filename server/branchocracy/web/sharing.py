"""How this server's links reach other people."""

from dataclasses import dataclass
from typing import Any

from ..sharing.address import public_url
from ..sharing.link_store import LinkStore, chosen_path


@dataclass(frozen=True)
class Sharing:
    """`url` is the address that links use, and `store` holds the short links.

    `in_room` says that the server was started with --share and no --url. Its links then work only on the local network.
    """

    url: str | None = None
    store: LinkStore | None = None
    in_room: bool = False

    @classmethod
    def from_environment(cls) -> "Sharing":
        path = chosen_path()
        return cls(public_url(), LinkStore(path) if path else None)

    def to_boot(self) -> dict[str, Any]:
        """The fields that static/js/session/boot.js describes."""
        fields = {"url": self.url, "shortLinks": self.store is not None, "inRoom": self.in_room}
        return {name: value for name, value in fields.items() if value}
