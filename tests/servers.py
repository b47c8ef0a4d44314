"""A plain file server on loopback, with no special headers, that a test can tamper with."""

import socket
import subprocess
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Event, Thread
from types import SimpleNamespace

SUB_PATH = "/class/robots/"

_used_ports = set()


class FileServer(ThreadingHTTPServer):
    request_queue_size = 64

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.folder = folder
        self.address = f"http://127.0.0.1:{self.server_port}{SUB_PATH}"
        self.requests = []
        self.missing = None  # a path that holds this text is not found
        self.held = None  # a path that holds this text waits for `release`
        self.release = Event()
        self.answer = None  # given a request's handler, it may answer in the server's place
        self.types = {}  # by ending, in place of the usual ones

    def stop(self):
        self.release.set()
        self.shutdown()
        self.server_close()


class _Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        server.requests.append(self.path)
        if server.held and server.held in self.path:
            server.release.wait()
        if server.answer and server.answer(self):
            return None
        if not self.path.startswith(SUB_PATH) or (server.missing and server.missing in self.path):
            return self.send_error(404)
        self.directory, self.path = str(server.folder), self.path.replace(SUB_PATH, "/", 1)
        with suppress(ConnectionError):
            super().do_GET()
        return None

    def copyfile(self, source, _):
        self.connection.sendfile(source)

    def guess_type(self, path):
        return self.server.types.get(Path(path).suffix) or super().guess_type(path)

    def reply(self, status, body, length=None):
        self.send_response(status)
        self.send_header("Content-Type", "text/html")
        self.send_header("Content-Length", length or len(body))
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


def _at_a_new_origin(folder):
    """The system may hand out a port twice, and a browser would remember the first server."""
    server = FileServer(folder)
    if server.server_port in _used_ports:
        with server:
            return _at_a_new_origin(folder)
    _used_ports.add(server.server_port)
    return server


@contextmanager
def serving(folder):
    server = _at_a_new_origin(folder)
    Thread(target=partial(server.serve_forever, 0.05), daemon=True).start()
    try:
        yield server
    finally:
        server.stop()
