"""Drives an installed Firefox over WebDriver BiDi. Playwright drives only its own build, which it has to download.

`FirefoxPage` has the few parts of Playwright's page that the main journey needs, so the same page object works on it.
"""

import base64
import json
import re
import shutil
import subprocess
from contextlib import contextmanager
from itertools import count

import pytest
from websockets.sync.client import connect

from tests.e2e.driver import Driver

_KEYS = {"Enter": "\ue007", "Escape": "\ue00c", "Home": "\ue011", "End": "\ue010", "ArrowRight": "\ue014"}
_KEYS |= {"Control": "\ue009", "Delete": "\ue017"}
_BUTTON = """(name) => {
  const shown = [...document.querySelectorAll("button")].filter((button) => button.checkVisibility());
  const button = shown.findLast((button) => (button.ariaLabel ?? button.textContent) === name);
  button.scrollIntoView({ block: "nearest" });
  const { x, y, width, height } = button.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}"""


class FirefoxPage:
    def __init__(self, socket):
        self.socket, self.ids, self.errors, self.loaded = socket, count(1), [], False
        self.mouse = self.keyboard = self
        self.send("session.new", capabilities={})
        self.send("session.subscribe", events=["log.entryAdded", "browsingContext.load"])
        self.context = self.send("browsingContext.create", type="tab")["context"]
        self.send("browsingContext.setViewport", context=self.context, viewport={"width": 1440, "height": 900})

    def _receive(self):
        message = json.loads(self.socket.recv(timeout=90))
        event = message.get("params", {})
        self.loaded |= message.get("method") == "browsingContext.load" and event["url"] != "about:blank"
        if event.get("level") == "error":
            self.errors.append(event["text"])
        return message

    def send(self, method, **parameters):
        self.socket.send(json.dumps({"id": (number := next(self.ids)), "method": method, "params": parameters}))
        while (message := self._receive()).get("id") != number:
            pass
        assert message["type"] == "success", message
        return message["result"]

    def goto(self, url):
        # Firefox's own wait never ends for an address with a fragment, if the page then calls history.replaceState.
        self.loaded = False
        self.send("browsingContext.navigate", context=self.context, url=url, wait="none")
        while not self.loaded:
            self._receive()

    def evaluate(self, source, argument=None):
        call = f"typeof value === 'function' ? value({json.dumps(argument)}) : value"
        expression = f"(async (value) => JSON.stringify(await ({call}) ?? null))({source})"
        reply = self.send("script.evaluate", expression=expression, target={"context": self.context}, awaitPromise=True)
        assert reply["type"] == "success", reply
        return json.loads(reply["result"]["value"])

    def pdf(self, **paper):
        return base64.b64decode(self.send("browsingContext.print", context=self.context, **paper)["data"])

    def _perform(self, kind, *actions):
        source = {"type": kind, "id": kind, "actions": actions}
        self.send("input.performActions", context=self.context, actions=[source])

    def move(self, x, y, steps=1):
        self._perform("pointer", {"type": "pointerMove", "x": round(x), "y": round(y)})

    def down(self, button="left"):
        self._perform("pointer", {"type": "pointerDown", "button": 0})

    def up(self, button="left"):
        self._perform("pointer", {"type": "pointerUp", "button": 0})

    def click(self, x, y, times=1):
        self.move(x, y)
        self._perform("pointer", *[{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")] * times)

    def press(self, shortcut):
        keys = [_KEYS.get(key, key) for key in shortcut.split("+")]
        downs = [{"type": "keyDown", "value": key} for key in keys]
        self._perform("key", *downs, *({"type": "keyUp", "value": key} for key in reversed(keys)))

    def type(self, text):
        for letter in text:
            self.press(letter)


class FirefoxDriver(Driver):
    def __init__(self, page, url):
        self.page, self.url, self.errors = page, url, page.errors

    def click(self, *names):
        for name in names:
            self.settle().page.click(*self.page.evaluate(_BUTTON, name))

    def text_of(self, selector):
        return self.settle().page.evaluate("(selector) => document.querySelector(selector)?.textContent", selector)


@contextmanager
def firefox(url, profile):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not program:
        pytest.fail("This test needs Firefox. On Debian: sudo apt-get install firefox-esr", pytrace=False)
    command = [program, "--headless", "--no-remote", "--profile", profile, "--remote-debugging-port=0"]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = next(found[0] for line in process.stderr if (found := re.search(r"ws://127\.0\.0\.1:\d+", line)))
            with connect(f"{address}/session", max_size=None, proxy=None) as socket:
                yield FirefoxDriver(FirefoxPage(socket), url)
        finally:
            process.terminate()
