"""Serve the site from memory, to this computer alone."""

from __future__ import annotations

import errno
import mimetypes
import os
import socket
import webbrowser
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import PurePosixPath
from threading import Thread
from urllib.parse import urlsplit

from robots import USUAL_PORT
from robots.site.build import site_files
from robots.site.cache import SiteError
from robots.streams import output

# These are set here, since the registry on Windows may call a script plain text.
_TYPES = {
    ".js": "text/javascript",
    ".mjs": "text/javascript",
    ".wasm": "application/wasm",
    ".css": "text/css",
}


def serve(port: int | None, wheels_from: str | None, *, open_browser: bool) -> None:
    with listen(port, site_files(wheels_from)) as server:
        address = f"http://127.0.0.1:{server.server_port}/"
        output([f"Serving Robots at {address} (Ctrl+C stops)\n"])
        if open_browser:  # A text-mode browser would block until it is closed.
            Thread(target=webbrowser.open, args=[address], daemon=True).start()
        with suppress(KeyboardInterrupt):
            server.serve_forever()


def listen(port: int | None, files: dict[str, bytes]) -> ThreadingHTTPServer:
    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            name = urlsplit(self.path).path.lstrip("/") or "index.html"
            if name not in files:
                self.send_error(HTTPStatus.NOT_FOUND)
                return
            kind = _TYPES.get(PurePosixPath(name).suffix) or mimetypes.guess_type(name)[0]
            self.send_response(HTTPStatus.OK)
            self.send_header("Content-Type", kind or "application/octet-stream")
            self.send_header("Content-Length", str(len(files[name])))
            self.send_header("Cache-Control", "max-age=31536000" if "/" in name else "no-cache")
            self.end_headers()
            with suppress(ConnectionError):
                self.wfile.write(files[name])

        def log_message(self, format: str, *args: object) -> None:
            """Requests are not logged."""

    class Server(ThreadingHTTPServer):
        request_queue_size = 64  # A browser asks for many modules at once.
        # On Windows this option would share a port that is in use.
        allow_reuse_address = os.name != "nt"

    wanted = USUAL_PORT if port is None else port
    try:
        _refuse_if_answered(wanted)
        return Server(("127.0.0.1", wanted), Handler)
    except OSError as error:
        if port is None:
            return Server(("127.0.0.1", 0), Handler)
        raise SiteError(
            f"Cannot serve on port {port}: {error.strerror}. Choose another with --port."
        ) from None


def _refuse_if_answered(port: int) -> None:
    """Windows and macOS let us bind loopback's port while a server has it on every address."""
    with socket.socket() as probe:
        probe.settimeout(0.2)  # Windows takes seconds to say that nobody is there
        if port and probe.connect_ex(("127.0.0.1", port)) == 0:
            raise OSError(errno.EADDRINUSE, "Address already in use")
