"""A file server on loopback that acts as a school's line: slow, shared, far away, and with gzip."""

from __future__ import annotations

import gzip
import mimetypes
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Lock
from urllib.parse import urlsplit

BYTES_A_SECOND = 9e6 / 8
LATENCY_SECONDS = 0.06

_PACKET = 8192
_TYPES = {"js": "text/javascript", "mjs": "text/javascript", "wasm": "application/wasm"}
_ALREADY_PACKED = (".bin", ".zip", ".whl", ".woff2", ".map")


class SlowLine(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, files: dict[str, bytes]) -> None:
        super().__init__(("127.0.0.1", 0), _Handler)
        self.files = {
            name: content if name.endswith(_ALREADY_PACKED) else gzip.compress(content, 6)
            for name, content in files.items()
        }
        self.sent = 0
        self._free_at, self._lock = 0.0, Lock()

    def wait_to_send(self, length: int) -> None:
        with self._lock:
            # A sleep overshoots, so a little idle time is made up for.
            self._free_at = max(self._free_at, time.monotonic() - 0.01) + length / BYTES_A_SECOND
            self.sent += length
            until = self._free_at
        time.sleep(max(until - time.monotonic(), 0))


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True
    server: SlowLine

    def handle(self) -> None:
        with suppress(ConnectionError):  # a closing browser drops its idle connections
            super().handle()

    def do_GET(self) -> None:
        time.sleep(LATENCY_SECONDS)
        name = urlsplit(self.path).path.lstrip("/") or "index.html"
        if (body := self.server.files.get(name)) is None:
            self.send_error(404)
            return
        kind = _TYPES.get(name.rpartition(".")[2]) or mimetypes.guess_type(name)[0]
        self.send_response(200)
        self.send_header("Content-Type", kind or "application/octet-stream")
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "max-age=600")  # as on GitHub Pages
        if not name.endswith(_ALREADY_PACKED):
            self.send_header("Content-Encoding", "gzip")
        self.end_headers()
        for start in range(0, len(body), _PACKET):
            packet = body[start : start + _PACKET]
            self.server.wait_to_send(len(packet))
            self.wfile.write(packet)

    def log_message(self, format: str, *args: object) -> None:
        """Stay quiet."""
