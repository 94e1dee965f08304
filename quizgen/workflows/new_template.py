"""Start a template of one's own, from the starter or from another."""

from __future__ import annotations

import os
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt
from quizgen.files import write_whole
from quizgen.problems.library import SUFFIXES, built_in
from quizgen.problems.loader import load_template
from quizgen.problems.template import Source

_STARTER = Path(__file__).with_name("starter.yaml")


def start_template(name: str, original: str | Source | None = None) -> Path:
    """Writes NAME.yaml with any pictures that it uses, and never over another file.

    `original` is a built-in template's id, or any template's source.
    """
    path = Path(name if name.lower().endswith(SUFFIXES) else f"{name}.yaml")
    if path.name.startswith(".") or not path.stem.strip() or not name.isprintable():
        fix = "Give a name such as pipe-velocity."
        raise QuizgenError(Fault(f"'{excerpt(name)}' cannot be a template's name", fix=fix))
    source = original if isinstance(original, Source) else load_template(_original(original)).source
    pictures = {path.parent / file: data for file, data in source.files.items()}
    files = {p: data for p, data in pictures.items() if not (p.is_file() and p.read_bytes() == data)}
    files[path] = source.text.encode()
    if taken := [file for file in files if os.path.lexists(file)]:
        raise QuizgenError(Fault("this already exists", str(taken[-1]), fix="Choose another name or folder."))
    for file, data in files.items():
        write_whole(file, data)
    return path


def _original(id: str | None) -> Path:
    if id is None:
        return _STARTER
    known = built_in("templates")
    if id not in known:
        fix = did_you_mean(id, known) or "Run `quizgen list` to see them."
        raise QuizgenError(Fault(f"there is no built-in template '{excerpt(id)}'", fix=fix))
    return known[id]
