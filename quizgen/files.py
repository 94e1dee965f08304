"""Reading users' files within limits, and writing ours whole or not at all."""

from __future__ import annotations

import json
import secrets
from pathlib import Path

from quizgen.errors import Fault, QuizgenError


def bundled(folder: str) -> Path:
    """The shipped `templates` or `banks` folder: inside an installed wheel, or at the top of a checkout."""
    package = Path(__file__).resolve().parent
    packed = package / "bundled" / folder
    return packed if packed.is_dir() else package.parent / folder


def read_bytes(path: Path, limit: int) -> bytes:
    """The contents of an ordinary file of at most `limit` bytes."""
    try:
        if path.is_dir():
            raise QuizgenError(Fault("this is a folder, not a file", str(path)))
        if path.exists() and not path.is_file():
            raise QuizgenError(Fault("this is not an ordinary file", str(path)))
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except FileNotFoundError:
        raise QuizgenError(Fault("there is no such file", str(path))) from None
    except OSError as error:
        raise QuizgenError(Fault(f"cannot be read: {error.strerror}", str(path))) from None
    if len(data) > limit:
        raise QuizgenError(Fault(f"the file is larger than the limit of {limit // 1000:,} kB", str(path)))
    return data


def read_seals(path: Path) -> dict[str, str]:
    """The digests that we keep beside our files, by name. A missing or damaged list vouches for nothing."""
    try:
        return dict(json.loads(path.read_bytes()))
    except (OSError, ValueError, TypeError, RecursionError):
        return {}


def write_whole(path: Path, data: bytes) -> None:
    """Replace `path` in one step, so that an interruption leaves the old file or the new one."""
    scratch = path.with_name(f".{secrets.token_hex(6)}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            scratch.write_bytes(data)
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise QuizgenError(Fault(f"cannot be written: {error.strerror}", str(path))) from None
