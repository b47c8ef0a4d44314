"""Let Selenium talk to Firefox without geckodriver, which Debian does not package.

geckodriver mostly passes WebDriver's commands on to Marionette, a server inside Firefox:
https://firefox-source-docs.mozilla.org/remote/marionette/Protocol.html
"""

import json
import socket

from selenium.webdriver.remote.command import Command

_COMMANDS = {
    Command.NEW_SESSION: "NewSession",
    Command.QUIT: "DeleteSession",
    Command.GET: "Navigate",
    Command.GET_CURRENT_URL: "GetCurrentURL",
    Command.REFRESH: "Refresh",
    Command.SET_WINDOW_RECT: "SetWindowRect",
    Command.SCREENSHOT: "TakeScreenshot",
    Command.W3C_EXECUTE_SCRIPT: "ExecuteScript",
    Command.FIND_ELEMENT: "FindElement",
    Command.CLICK_ELEMENT: "ElementClick",
    Command.SEND_KEYS_TO_ELEMENT: "ElementSendKeys",
}


class Marionette:
    """A command executor for `selenium.webdriver.Remote`."""

    def __init__(self, port):
        self._socket = socket.create_connection(("127.0.0.1", port))
        self._replies = self._socket.makefile("rb")
        self._receive()  # Marionette greets first.

    def execute(self, command, parameters):
        message = json.dumps([0, 0, f"WebDriver:{_COMMANDS[command]}", parameters or {}])
        self._socket.sendall(f"{len(message)}:{message}".encode())
        _, _, error, result = self._receive()
        if error:
            return {"status": error["error"], "value": error}
        return result if "value" in result else {"value": result}

    def close(self):
        self._replies.close()
        self._socket.close()

    def _receive(self):
        """A message is its length in bytes, a colon, and JSON."""
        length = b""
        while (byte := self._replies.read(1)).isdigit():
            length += byte
        if not length:
            raise ConnectionError("Firefox has closed the connection")
        return json.loads(self._replies.read(int(length)))
