"""Whether there is a browser to show a page in."""

import os
import sys


def has_screen() -> bool:
    """Without one, Python would start a text browser in this very terminal."""
    settings = ("BROWSER", "DISPLAY", "WAYLAND_DISPLAY")
    return sys.platform in ("darwin", "win32") or any(map(os.environ.get, settings))
