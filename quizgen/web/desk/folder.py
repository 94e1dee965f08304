"""The folder that the desk was opened on. Every name from the browser becomes a path here, or is refused."""

from __future__ import annotations

import filecmp
import itertools
import os
import re
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.folder import HISTORY
from quizgen.exams.stored import RECORD
from quizgen.files import write_whole
from quizgen.problems.library import SUFFIXES, built_in, locate
from quizgen.scans.stored import SCANS

Finder = Callable[[str, Path], Path]
"""A template's file, from what a bank in some folder calls it."""

UPLOADS = "quizgen-upload-"
"""How the name of a temporary folder of dropped files begins."""

_UPLOADED = re.compile(re.escape(str(Path(tempfile.gettempdir(), UPLOADS))) + r"\w+[/\\]\d+[/\\]")
_MAX_DEPTH = 6
_PASSED_OVER = ("node_modules", "site-packages", "__pycache__")
_MAX_NAME_BYTES = 200


def numbered(stem: str, suffix: str = "") -> Iterator[str]:
    """quiz.csv, quiz-2.csv and so on."""
    return (f"{stem}{f'-{number}' * (number > 1)}{suffix}" for number in itertools.count(1))


class Folder:
    def __init__(self, path: Path) -> None:
        """The folder is made if it is missing."""
        try:
            path.mkdir(parents=True, exist_ok=True)
        except FileExistsError:
            raise QuizgenError(Fault("this is a file, not a folder", str(path))) from None
        except OSError as error:
            raise QuizgenError(Fault(f"cannot be made: {error.strerror}", str(path))) from None
        self.root = path.resolve()

    def holds(self, path: Path) -> bool:
        """By its spelling first, since even to ask after //host/name opens a connection on Windows."""
        try:
            return all(Path(f(path)).is_relative_to(self.root) for f in (os.path.abspath, os.path.realpath))
        except (OSError, ValueError):
            return False

    def path(self, name: str, base: Path | None = None) -> Path:
        """A place within the folder, which need not exist. A link that leads out is refused too."""
        path = (base or self.root) / name.replace("\\", "/")
        if any(len(part.encode(errors="replace")) > 255 for part in path.parts):
            raise QuizgenError(f"'{excerpt(name)}' is too long for a file's name")
        if not self.holds(path):
            fix = "Copy it into the folder, or open the desk on one that holds both."
            raise QuizgenError(Fault(f"'{excerpt(name)}' is outside the desk's folder", fix=fix))
        return Path(os.path.normpath(path))

    def name(self, path: Path) -> str:
        """What the browser calls a path."""
        return path.relative_to(self.root).as_posix()

    def shortened(self, text: str) -> str:
        """A message that calls files what the instructor calls them."""
        return _UPLOADED.sub("", str(text)).replace(f"{self.root}{os.sep}", "")

    def find(self, name: str, base: Path, kinds: tuple[str, ...] = ("templates",)) -> Path:
        """`locate`, for the folder's own files and the built-in ones alone."""
        if not self.holds(base):
            return locate(name, base, kinds)  # For a built-in bank.
        self.path(name, base)
        path = locate(name, base, kinds)
        return path if any(path == built_in(kind).get(name) for kind in kinds) else self.path(str(path))

    def source(self, name: str) -> Path:
        """A template or bank, by its path from here or by built-in id."""
        path = self.find(name, self.root, ("banks", "templates"))
        if path.suffix.lower() not in SUFFIXES:
            raise QuizgenError(Fault("this is not a .yaml file", str(path)))
        return path

    def exam(self, name: str) -> Path:
        """The folder of an exam, for a workflow to read and write in."""
        path = self.path(name)
        if not (path / RECORD).is_file():
            raise QuizgenError(Fault(f"there is no exam in '{excerpt(name)}'", fix="It may have been moved."))
        self.refuse_links_out(path, depth=1)
        return path

    def refuse_links_out(self, path: Path, depth: int = _MAX_DEPTH) -> None:
        """A workflow follows any link that it meets in an exam's folder."""
        for entry in os.scandir(path) if path.is_dir() else ():
            if entry.is_symlink():
                self.path(entry.name, path)
            elif depth > 1 and entry.is_dir():
                self.refuse_links_out(Path(entry), depth - 1)

    def new(self, place: str, name: str, suffix: str = "") -> Path:
        """A path for a name that was typed, which may have no folders in it."""
        name = name.strip()
        is_plain = name.isprintable() and not set(name) & set('/\\:*?"<>|') and name.strip(".") == name
        if not (name and is_plain and len(name.encode()) <= _MAX_NAME_BYTES):
            fix = 'Give a short name with none of / \\ : * ? " < > | in it, such as week-3.'
            raise QuizgenError(Fault(f"'{excerpt(name)}' cannot be a file's name", fix=fix))
        return self.path(f"{place}/{name if name.lower().endswith(suffix) else name + suffix}")

    def keep(self, file: Path, place: Path) -> Path:
        """A copy of a dropped file under its own name, or a numbered one if another file has that."""
        paths = (self.path(name, place) for name in numbered(file.stem, file.suffix))
        path = next(p for p in paths if not p.exists() or filecmp.cmp(file, p, shallow=False))
        if not path.exists():
            write_whole(path, file.read_bytes())
        return path

    def contents(self) -> Iterator[Path]:
        """The YAML files, and the folders of exams, leaving out what is hidden or inside an exam."""
        for place, folders, files in os.walk(self.root):
            here = Path(place)
            is_deep = len(here.relative_to(self.root).parts) >= _MAX_DEPTH
            is_last = is_deep or (RECORD in files and here != self.root)
            others = (HISTORY, SCANS) if RECORD in files else _PASSED_OVER
            folders[:] = [] if is_last else sorted(f for f in folders if f[0] != "." and f not in others)
            if RECORD in files:
                yield here
            sources = (here / f for f in sorted(files) if f[0] != "." and f.lower().endswith(SUFFIXES))
            yield from filter(self.holds, sources)
