"""Style sheets, scripts and fonts. An address carries a hash of its file, so browsers keep it for good."""

from __future__ import annotations

import functools
import gzip
import hashlib
import importlib.util
from dataclasses import dataclass
from pathlib import Path

from fastapi import APIRouter, Request, Response
from starlette.exceptions import HTTPException

import quizgen.render
from quizgen.render.problem_html import STYLESHEET

_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".ttf": "font/ttf"}


def _files() -> dict[str, Path]:
    # ziamath ships the maths font, and is slow to import.
    ziamath = importlib.util.find_spec("ziamath")
    assert ziamath
    paths = [
        *Path(__file__).with_name("static").iterdir(),
        *(Path(__file__).with_name("desk") / "static").iterdir(),
        *Path(quizgen.render.__file__).with_name("fonts").iterdir(),
        Path(ziamath.origin or "").with_name("fonts") / "STIXTwoMath-Regular.ttf",
        STYLESHEET,
    ]
    return {path.name: path for path in paths if path.suffix in _MEDIA_TYPES}


_FILES = _files()

router = APIRouter(include_in_schema=False)


@dataclass(frozen=True)
class _Asset:
    data: bytes
    packed: bytes
    version: str


@functools.cache
def _load(name: str) -> _Asset:
    data = _FILES[name].read_bytes()
    return _Asset(data, gzip.compress(data, 6), hashlib.sha256(data).hexdigest()[:12])


def asset_url(name: str) -> str:
    return f"/static/{name}?v={_load(name).version}"


@router.get("/static/{name}")
def static_file(request: Request, name: str) -> Response:
    if name not in _FILES:
        raise HTTPException(404)
    asset, media_type = _load(name), _MEDIA_TYPES[_FILES[name].suffix]
    is_current = request.query_params.get("v") == asset.version
    # A script that another imports has no hash in its address, and must not be older than that one.
    unhashed = "no-cache" if name.endswith(".js") else "max-age=86400"
    lifetime = "max-age=31536000, immutable" if is_current else unhashed
    headers = {"Cache-Control": lifetime, "Vary": "Accept-Encoding"}
    if "gzip" in request.headers.get("accept-encoding", ""):
        return Response(asset.packed, 200, {**headers, "Content-Encoding": "gzip"}, media_type)
    return Response(asset.data, 200, headers, media_type)
