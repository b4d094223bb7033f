"""Finds a Chromium for the browser tests. Run as a script, it also tries to install one."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

SETTING = "BRANCHOCRACY_CHROMIUM"
COMMANDS = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
# It opens a page in half the time, having no windows to set up. Benchmarks keep to the browser that people use.
HEADLESS_SHELL = "chromium-headless-shell"
ADVICE = f"""The browser tests need Chromium or Chrome, and none was found. Do one of these:
  sudo apt-get install chromium          (or your system's package, or Google Chrome)
  .venv/bin/playwright install chromium
  export {SETTING}=/path/to/chromium"""

# A process of its own, because Playwright cannot be started twice in one thread.
_ASK_PLAYWRIGHT = """
from playwright.sync_api import sync_playwright
with sync_playwright() as playwright:
    print(playwright.chromium.executable_path)
"""


class NoChromiumError(Exception):
    """The message says what to do."""


def find_chromium(*preferred: str) -> str:
    """The setting, then PATH, then Playwright's own download."""
    if chosen := os.environ.get(SETTING):
        if found := shutil.which(chosen):
            return found
        raise NoChromiumError(f"{SETTING} is {chosen!r}, which is not a program.")
    if found := next(filter(None, map(shutil.which, (*preferred, *COMMANDS))), None) or _playwright_download():
        return found
    raise NoChromiumError(ADVICE)


def find_or_install_chromium() -> str:
    for install in (_install_with_playwright, _install_system_package):
        try:
            return find_chromium(HEADLESS_SHELL)
        except NoChromiumError:
            if os.environ.get(SETTING):
                raise
            install()
    return find_chromium(HEADLESS_SHELL)


def _playwright_download() -> str | None:
    path = subprocess.run([sys.executable, "-c", _ASK_PLAYWRIGHT], capture_output=True, text=True).stdout.strip()
    return path if Path(path).is_file() else None


def _install_with_playwright() -> None:
    print("No Chromium found. Asking Playwright to download one.", file=sys.stderr)
    subprocess.run([sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"], stdout=sys.stderr)


def _install_system_package() -> None:
    """Only root installs: the tests never ask for a password."""
    if shutil.which("apt-get") and os.geteuid() == 0:
        print("Installing the system's chromium package.", file=sys.stderr)
        environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        for arguments in (["update"], ["install", "--yes", "--no-install-recommends", "chromium"]):
            subprocess.run(["apt-get", "-qq", *arguments], stdout=sys.stderr, env=environment)


if __name__ == "__main__":
    try:
        print(find_or_install_chromium())
    except NoChromiumError as error:
        sys.exit(str(error))
