"""A small HTTP server on loopback, which can be stopped and started again on the same port."""

import json
import threading
from dataclasses import dataclass, field
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit


@dataclass(frozen=True)
class Request:
    method: str
    path: str
    query: dict
    headers: object
    body: bytes

    @property
    def form(self):
        return dict(parse_qsl(self.body.decode()))

    @property
    def bearer(self):
        return self.headers.get("Authorization", "").removeprefix("Bearer ")


@dataclass(frozen=True)
class Response:
    status: int
    body: str = ""
    headers: dict = field(default_factory=dict)


def json_response(value, status=200, **headers):
    return Response(
        status, "" if value is None else json.dumps(value), {"Content-Type": "application/json", **headers}
    )


def page(title, body):
    html = (
        f'<!doctype html><html lang="en"><title>{escape(title)}</title><h1>{escape(title)}</h1>{body}</html>'
    )
    return Response(200, html, {"Content-Type": "text/html; charset=utf-8"})


def auto_post(url, fields):
    inputs = "".join(
        f'<input type="hidden" name="{name}" value="{escape(value)}">' for name, value in fields.items()
    )
    form = f'<form method="post" action="{escape(url)}">{inputs}<button>Continue</button></form>'
    return page("Launching", form + "<script>document.forms[0].submit()</script>")


class Server:
    def __init__(self, respond):
        self.respond = respond
        self.port = 0
        self._http = None

    def start(self):
        if self._http is None:
            self._http = _Listener(("127.0.0.1", self.port), _Handler)
            self._http.respond = self.respond
            self.port = self._http.server_port
            threading.Thread(target=self._http.serve_forever, args=(0.01,), daemon=True).start()

    def stop(self):
        if self._http is not None:
            self._http.shutdown()
            self._http.server_close()
            self._http = None


class _Listener(ThreadingHTTPServer):
    request_queue_size = 128


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        url = urlsplit(self.path)
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        response = self.server.respond(
            Request(self.command, url.path, dict(parse_qsl(url.query)), self.headers, body)
        )
        if response is None:  # Hang up without an answer.
            return
        content = response.body.encode()
        self.send_response(response.status)
        for name, value in {**response.headers, "Content-Length": len(content)}.items():
            self.send_header(name, str(value))
        self.end_headers()
        self.wfile.write(content)

    do_POST = do_PUT = do_GET

    def log_message(self, *_):
        pass
