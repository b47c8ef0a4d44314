"""Drive the system's own Firefox through WebDriver BiDi, which Playwright cannot do."""

import json
import re
import subprocess
from contextlib import contextmanager
from itertools import count

from websocket import create_connection

from tests.browser.waiting import PATIENCE_MS
from tests.browsers import find_firefox

# Every host but loopback goes to a proxy on loopback's discard port, which is to say nowhere.
_PREFERENCES = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": 9,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": 9,
    "network.proxy.failover_direct": False,
    "network.proxy.allow_bypass": False,
    "network.dns.disabled": True,
    # Spare processes, a start page and housekeeping only take time from Python.
    "dom.ipc.processPrelaunch.enabled": False,
    "browser.startup.page": 0,
    "browser.startup.homepage_override.mstone": "ignore",
    "browser.aboutwelcome.enabled": False,
    "browser.newtabpage.enabled": False,
    "browser.newtab.preload": False,
    "browser.preonboarding.enabled": False,
    "browser.pagethumbnails.capturing_disabled": True,
    "datareporting.policy.dataSubmissionEnabled": False,
    "extensions.webextensions.remote": False,
    "layout.frame_rate": 15,
}
_FIND = """async (selector, text) => {
  for (;; await new Promise((next) => setTimeout(next, 20))) {
    const found = document.querySelector(selector);
    if (found?.textContent.includes(text)) return found;
  }
}"""


@contextmanager
def firefox(address, profile):
    """Gives a tab at the address, in a browser that keeps its profile in that folder."""
    assert find_firefox(), "Firefox is not installed"
    lines = (
        f"user_pref({json.dumps(name)}, {json.dumps(value)});\n"
        for name, value in _PREFERENCES.items()
    )
    (profile / "user.js").write_text("".join(lines))
    command = [
        find_firefox(),
        "--headless",
        "--no-remote",
        "--profile",
        profile,
        "--remote-debugging-port=0",
    ]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            remote = next(
                found[0] for line in process.stderr if (found := re.search(r"ws://\S+", line))
            )
            socket = create_connection(
                f"{remote}/session", PATIENCE_MS / 1000, suppress_origin=True
            )
            numbers = count()

            def send(method, **params):
                socket.send(json.dumps({"id": next(numbers), "method": method, "params": params}))
                reply = json.loads(socket.recv())
                assert reply["type"] == "success", reply
                return reply["result"]

            send("session.new", capabilities={})
            yield Tab(send, address)
        finally:
            process.terminate()


class Tab:
    def __init__(self, send, address):
        self._send = send
        self._context = send("browsingContext.create", type="tab")["context"]
        self._do("browsingContext.setViewport", viewport={"width": 1366, "height": 768})
        self._do("browsingContext.navigate", url=address, wait="complete")

    def wait_for(self, selector, text=""):
        return {"sharedId": self.run(_FIND, selector, text)["sharedId"]}

    def run(self, function, *texts):
        reply = self._send(
            "script.callFunction",
            functionDeclaration=function,
            arguments=[{"type": "string", "value": text} for text in texts],
            target={"context": self._context},
            awaitPromise=True,
        )
        assert reply["type"] == "success", reply
        return reply["result"]

    def click(self, selector):
        origin = {"type": "element", "element": self.wait_for(f"{selector}:enabled")}
        move = {"type": "pointerMove", "x": 0, "y": 0, "origin": origin}
        self._act(
            "pointer",
            [move, *({"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp"))],
        )

    def replace_text(self, selector, text):
        self.click(selector)
        self.run("(selector) => document.querySelector(selector).select()", selector)
        keys = text.replace("\n", "\ue007")
        self._act(
            "key", [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        )

    def choose_file(self, selector, file):
        self._do("input.setFiles", element=self.wait_for(selector), files=[str(file)])

    def _act(self, device, actions):
        self._do(
            "input.performActions", actions=[{"type": device, "id": device, "actions": actions}]
        )

    def _do(self, method, **params):
        return self._send(method, context=self._context, **params)
