"""A plain file server on loopback, with no special headers, that a test can tamper with."""

import re
import socket
import subprocess
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Event, Thread
from types import SimpleNamespace

SUB_PATH = "/class/robots/"
# Holding all of the runtime would use up a browser's six connections.
PYTHONS_LARGE_FILES = r"pyodide\.asm\.|python-and-numpy"


class FileServer(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.folder = folder
        self.address = f"http://127.0.0.1:{self.server_port}{SUB_PATH}"
        self.requests = []
        self.missing = None  # a path that holds this text is not found
        self.held = None  # a path that matches this pattern waits for `release`
        self.release = Event()
        self.answer = None  # given a request's handler, it may answer in the server's place
        self.is_down = False  # then it hangs up on every request
        self.types = {}  # by suffix, in place of the usual ones

    def stop(self):
        self.is_down = True  # for the connections that stay open
        self.release.set()
        self.shutdown()
        self.server_close()


class _Handler(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True  # Otherwise each reply on an open connection waits 40 ms.

    def handle(self):
        with suppress(ConnectionError):
            super().handle()

    def do_GET(self):
        server = self.server
        if server.is_down:
            raise ConnectionAbortedError
        server.requests.append(self.path)
        if server.held and re.search(server.held, self.path):
            server.release.wait()
        if server.answer and server.answer(self):
            return None
        if not self.path.startswith(SUB_PATH) or (server.missing and server.missing in self.path):
            return self.send_error(404)
        self.directory, self.path = str(server.folder), self.path.replace(SUB_PATH, "/", 1)
        return super().do_GET()

    def guess_type(self, path):
        return self.server.types.get(Path(path).suffix) or super().guess_type(path)

    def reply(self, status, body, length=None):
        self.send_response(status)
        self.send_header("Content-Type", "text/html")
        self.send_header("Content-Length", length or len(body))
        self.send_header("Connection", "close")
        self.end_headers()
        self.wfile.write(body.encode())
        return True

    def log_message(self, *_):
        pass


@contextmanager
def serving_by_nginx(nginx, folder, scratch):
    """With the types that nginx ships with. This server has only an `address`."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    (scratch / "nginx.conf").write_text(
        f"""daemon off; master_process off; pid nginx.pid; error_log stderr; events {{}}
        http {{
          include "{nginx.mime_types}"; default_type application/octet-stream; access_log off;
          {"".join(f"{kind}_temp_path {kind};" for kind in kinds)}
          server {{ listen 127.0.0.1:{port}; root "{folder}"; }}
        }}"""
    )
    command = [nginx.program, "-e", "stderr", "-p", scratch, "-c", "nginx.conf"]
    with subprocess.Popen(command) as process:
        try:
            while not (scratch / "nginx.pid").exists():  # it is written once the port is open
                assert process.poll() is None, "nginx did not start"
            yield SimpleNamespace(address=f"http://127.0.0.1:{port}/")
        finally:
            process.terminate()


@contextmanager
def serving(folder):
    server = FileServer(folder)
    Thread(target=partial(server.serve_forever, 0.05), daemon=True).start()
    try:
        yield server
    finally:
        server.stop()
