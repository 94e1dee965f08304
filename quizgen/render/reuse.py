"""Which files of an earlier build can stand in this one, going by fingerprints of their inputs."""

from __future__ import annotations

import hashlib
import json
import os
import shutil
from collections.abc import Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path

import quizgen
from quizgen.files import read_seals

FINGERPRINTS = ".fingerprints.json"

_LIBRARIES = ("weasyprint", "ziamath", "latex2mathml", "markdown-it-py")
_PACKAGES = ("language", "units", "algebra", "figures", "hydraulics", "problems", "exams", "render")


def fingerprint(*inputs: str) -> str:
    """Covers the code that renders too, so that an upgrade leaves no stale pages."""
    return hashlib.sha256(json.dumps([_renderer(), *inputs]).encode()).hexdigest()


@cache
def _renderer() -> str:
    digest = hashlib.sha256(" ".join(map(version, _LIBRARIES)).encode())
    for package in _PACKAGES:
        for path in sorted((Path(quizgen.__file__).parent / package).rglob("*.*")):
            if path.is_file() and "__pycache__" not in path.parts:
                digest.update(path.read_bytes())
    return digest.hexdigest()


def take_over(earlier: Path, folder: Path, inputs: Mapping[str, str]) -> set[str]:
    """Bring across the files that were made from the same inputs and that nobody has edited since."""
    seals = read_seals(earlier / FINGERPRINTS)
    kept = {name for name in inputs.keys() & seals if _is_sealed(earlier / name, inputs[name], seals[name])}
    for name in kept:
        try:
            os.link((earlier / name).resolve(), folder / name)
        except OSError:
            shutil.copyfile(earlier / name, folder / name)
    return kept


def seal_all(folder: Path, inputs: Mapping[str, str]) -> None:
    """For each file of a build, one seal over its inputs and its contents."""
    seals = {name: _seal(folder / name, inputs[name]) for name in inputs}
    (folder / FINGERPRINTS).write_text(json.dumps(seals, indent=0), encoding="utf-8")


def _is_sealed(path: Path, inputs: str, seal: str) -> bool:
    try:
        return path.is_file() and _seal(path, inputs) == seal
    except OSError:
        return False


def _seal(path: Path, inputs: str) -> str:
    return hashlib.sha256(inputs.encode() + path.read_bytes()).hexdigest()
