"""Run the site under uvicorn, in one process or several."""

from __future__ import annotations

import dataclasses
import errno
import gc
import json
import os
import socket
from typing import Any

import uvicorn
from fastapi import FastAPI

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.parallel import end_with_parent
from quizgen.web.app import create_app
from quizgen.web.settings import Settings
from quizgen.web.site.state import Site

_HANDOVER = "_QUIZGEN_WORKER_SETTINGS"


def free_port(host: str, port: int) -> int:
    """The port, if it can be listened on; for 0, any that can. Raises QuizgenError."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        address = socket.getaddrinfo(host, port, family, socket.SOCK_STREAM)[0][4]
        with socket.create_server(address, family=family) as listener:
            return int(listener.getsockname()[1])
    except (OSError, UnicodeError) as error:
        code = getattr(error, "errno", None) or 0
        if code == errno.EADDRINUSE:
            fix = "Stop the program that is using it, or choose another with --port."
            raise QuizgenError(Fault(f"port {port} is already in use", fix=fix)) from None
        why = os.strerror(code) if code > 0 else "there is no such host"
        cause = f"cannot listen on {excerpt(host)}, port {port}: {why}"
        raise QuizgenError(Fault(cause, fix="Check --host and --port.")) from None


def run(site: Site, port: int, workers: int) -> None:
    """Serve until interrupted."""
    options: dict[str, Any] = {
        "host": site.settings.host,
        "port": port,
        "log_level": "warning",
        "server_header": False,
        "timeout_keep_alive": 75,
        "timeout_graceful_shutdown": 20,
    }
    if workers == 1:
        uvicorn.run(_lasting_app(site), **options)
        return
    site.database.close()
    os.environ[_HANDOVER] = json.dumps(dataclasses.asdict(site.settings))
    # A worker that is busy loading templates answers its supervisor late, and must not be killed for it.
    uvicorn.run(f"{__name__}:worker", factory=True, workers=workers, timeout_worker_healthcheck=60, **options)


def worker() -> FastAPI:
    end_with_parent()
    told = json.loads(os.environ[_HANDOVER])
    return _lasting_app(Site(Settings(**{**told, "banks": tuple(told["banks"])})))


def _lasting_app(site: Site) -> FastAPI:
    app = create_app(site)
    # What is loaded stays to the end, and every request would wait while it was searched for garbage.
    gc.freeze()
    return app
