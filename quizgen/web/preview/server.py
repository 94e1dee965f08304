"""Run the preview on loopback, and show it in the author's browser."""

from __future__ import annotations

import contextlib
import os
import socket
import sys
import threading
import webbrowser

import uvicorn

from quizgen.web.preview.app import create_app
from quizgen.web.preview.draft import Draft

HOST = "127.0.0.1"


def run(draft: Draft, listener: socket.socket, address: str) -> None:
    """Serve until interrupted."""
    config = uvicorn.Config(
        create_app(draft), log_level="warning", server_header=False, timeout_graceful_shutdown=3
    )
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
