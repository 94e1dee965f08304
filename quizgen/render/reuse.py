"""Which files of an earlier build can stand in this one, going by fingerprints of their inputs."""

from __future__ import annotations

import hashlib
import json
import os
import shutil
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


class Ledger:
    """For each file of a build, one seal over its inputs and its contents."""

    def __init__(self, folder: Path, earlier: Path | None) -> None:
        self._folder, self._earlier = folder, earlier
        self._seals: dict[str, str] = {}
        self._earlier_seals = read_seals(earlier / FINGERPRINTS) if earlier else {}

    def take_over(self, name: str, inputs: str) -> bool:
        """Bring a file across, if it was made from the same inputs and nobody has edited it since."""
        if self._earlier is None or name not in self._earlier_seals:
            return False
        source, target = self._earlier / name, self._folder / name
        try:
            if not source.is_file() or _seal(source, inputs) != self._earlier_seals[name]:
                return False
        except OSError:
            return False
        try:
            os.link(source.resolve(), target)
        except OSError:
            shutil.copyfile(source, target)
        return True

    def enter(self, name: str, inputs: str) -> None:
        self._seals[name] = _seal(self._folder / name, inputs)

    def save(self) -> None:
        (self._folder / FINGERPRINTS).write_text(json.dumps(self._seals, indent=0), encoding="utf-8")


def _seal(path: Path, inputs: str) -> str:
    return hashlib.sha256(inputs.encode() + path.read_bytes()).hexdigest()
