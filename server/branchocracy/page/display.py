"""Shows an offline page to the user: in their notebook, or else in their browser."""

import html
import os
import sys
import tempfile
import webbrowser
from pathlib import Path


def show_page(page: str, summary: str, height: int) -> Path | None:
    """Show the page. `summary` is the plain-text fallback in a notebook. Outside a notebook, returns the saved file."""
    # In a notebook IPython is already imported. Elsewhere it should not be loaded.
    ipython = sys.modules.get("IPython")
    if ipython and hasattr(ipython.get_ipython(), "kernel"):
        ipython.display.display({"text/html": framed(page, summary, height), "text/plain": summary}, raw=True)
        return None
    with tempfile.NamedTemporaryFile(prefix="branchocracy-", suffix=".html", delete=False) as file:
        file.write(page.encode())
    path = Path(file.name)
    print(f"The answer is in {path}", file=sys.stderr)
    if has_screen():
        _open_in_browser(page.encode(), path)
    return path


def _open_in_browser(page: bytes, path: Path) -> None:
    """The page is served from memory. Sandboxed browsers, such as Ubuntu's snaps, cannot read the temporary folder."""
    from .page_server import page_server

    try:
        server = page_server()
    except OSError:
        webbrowser.open(path.as_uri())
    else:
        server.offer(page, webbrowser.open)


def framed(page: str, summary: str, height: int) -> str:
    """A sandboxed iframe, so the page cannot access the notebook. An untrusted notebook shows only the summary."""
    style = f"box-sizing:border-box;width:100%;height:{height}px;border:1px solid #8884;border-radius:8px"
    return (
        f'<iframe title="Branchocracy" sandbox="allow-scripts allow-downloads" allow="clipboard-write *" '
        f'style="{style}" srcdoc="{html.escape(page)}"></iframe>'
        f'<div style="font-size:smaller;color:#777">{html.escape(summary)}</div>'
    )


def has_screen() -> bool:
    """Whether there is a graphical display. Without one, `webbrowser` would start a text browser in this terminal."""
    settings = ("BROWSER", "DISPLAY", "WAYLAND_DISPLAY")
    return sys.platform in ("darwin", "win32") or any(map(os.environ.get, settings))
