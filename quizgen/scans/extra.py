"""The libraries that reading scans needs, which come as the `scan` extra."""

from __future__ import annotations

from importlib.util import find_spec

from quizgen.errors import Fault, QuizgenError

INSTALL = 'pip install ".[scan]"'

_MODULES = ("cv2", "onnxruntime", "pillow_heif", "rapidocr", "zxingcpp")


def is_installed() -> bool:
    return all(map(find_spec, _MODULES))


def require() -> None:
    if not is_installed():
        fix = f"In the folder of quizgen's source, run: {INSTALL}"
        raise QuizgenError(Fault("reading scans needs the `scan` extra, which is not installed", fix=fix))
