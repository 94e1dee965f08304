"""Find a template or bank from what a user typed: a path, or the id of a bundled one."""

from __future__ import annotations

import os
import re
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt
from quizgen.files import bundled

SUFFIXES = (".yaml", ".yml")


def yaml_files(folder: Path) -> list[Path]:
    """The templates and banks in a folder and below it, leaving out hidden files and folders."""
    paths = (path for path in folder.rglob("*") if path.suffix.lower() in SUFFIXES and not path.is_dir())
    return sorted(p for p in paths if not any(part.startswith(".") for part in p.relative_to(folder).parts))


def built_in(folder: str) -> dict[str, Path]:
    """The bundled `templates` or `banks`, by id."""
    return {path.stem: path for path in yaml_files(bundled(folder))}


def in_words(id: str) -> str:
    """
    >>> in_words("minor-losses")
    'Minor losses'
    """
    return id[:1].upper() + re.sub("[-_]", " ", id[1:])


def locate(name: str, base: Path = Path(), folders: tuple[str, ...] = ("templates",)) -> Path:
    """A file at this path from `base`; else a bundled id; else the path with its suffix left off."""
    known = {id: path for folder in folders for id, path in built_in(folder).items()}
    given = base / name.replace("\\", "/")
    for path in (given, known.get(name), *(Path(f"{given}{suffix}") for suffix in SUFFIXES)):
        if path and os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
            return path
    kinds = " or ".join(folder.removesuffix("s") for folder in folders)
    nearby = [str(Path(name).with_name(p.name)) for p in _siblings(given)]
    fix = did_you_mean(name, [*known, *nearby]) or "Run `quizgen list` to see the built-in ones."
    raise QuizgenError(Fault(f"'{excerpt(name, 200)}' is neither a file nor a built-in {kinds}", fix=fix))


def _siblings(path: Path) -> list[Path]:
    try:
        return [p for p in path.parent.iterdir() if p.suffix in SUFFIXES] if path.suffix in SUFFIXES else []
    except OSError:
        return []
