"""Run the desk or the preview on loopback, and show it in the browser."""

from __future__ import annotations

import contextlib
import os
import socket
import sys
import threading
import webbrowser

import uvicorn
from starlette.types import ASGIApp

from quizgen.web.server import free_port

_HOST = "127.0.0.1"


def listen(port: int) -> tuple[socket.socket, str]:
    """A socket and its address. Port 0 is any free one. Raises QuizgenError."""
    port = free_port(_HOST, port)
    listener = socket.create_server((_HOST, port))
    # Otherwise a reply's body can wait 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener, f"http://{_HOST}:{port}"


def run(app: ASGIApp, listener: socket.socket, address: str) -> None:
    """Serve until interrupted."""
    config = uvicorn.Config(app, log_level="warning", server_header=False, timeout_graceful_shutdown=3)
    if has_desktop():
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        uvicorn.Server(config).run([listener])


def has_desktop() -> bool:
    """Whether someone is at a screen. Without one, `webbrowser` would start a text browser."""
    if not sys.stderr.isatty():
        return False
    if sys.platform in ("win32", "darwin"):
        return not os.environ.get("SSH_CONNECTION")
    return bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
