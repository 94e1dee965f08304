"""What the scanned pages come to: whose each is, which of them count, what is missing, and the answers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path, PurePath
from typing import Literal

from quizgen.exams.exam import Exam
from quizgen.exams.printings import PageCode, PrintedPage, Printing
from quizgen.exams.sittings import Sittings
from quizgen.scans.stored import EMPTY, NAME_LINE, WHOLE_PAGE, ScannedPage, working


@dataclass(frozen=True)
class Filed:
    """A scanned page in its place."""

    scanned: ScannedPage
    folder: Path
    status: Literal["read", "repeated", "unknown", "unreadable"]
    why: str = ""
    student: str = ""
    printing: Printing | None = None
    paper_page: int | None = None
    """None for a sheet of the student's own, as for any page that is not of this exam."""

    @property
    def id(self) -> str:
        return self.scanned.id

    @property
    def file(self) -> str:
        return self.scanned.file

    @property
    def number(self) -> int:
        return self.scanned.number

    @property
    def place(self) -> str:
        return f"{self.file}:{self.number}"

    @property
    def printed(self) -> PrintedPage | None:
        return self.printing.pages[self.paper_page - 1] if self.printing and self.paper_page else None

    @property
    def is_stray(self) -> bool:
        """Whether a person has yet to file it or set it aside."""
        is_dealt_with = self.scanned.kind == "blank" or self.scanned.is_set_aside
        return self.status in ("unknown", "unreadable") and not is_dealt_with

    @property
    def image(self) -> Path | None:
        return self.crop(WHOLE_PAGE)

    @property
    def name_line(self) -> Path | None:
        return self.crop(NAME_LINE)

    def crop(self, name: str) -> Path | None:
        return self.folder / self.scanned.image_path(name) if name in self.scanned.images else None


@dataclass(frozen=True)
class ScannedAnswer:
    text: str
    doubt: str
    crop: Path | None = None
    working: Path | None = None
    page: Path | None = None

    @property
    def is_empty(self) -> bool:
        return self.doubt == EMPTY


@dataclass(frozen=True)
class Script:
    """The pages that count of one student's paper, in order."""

    student: str
    printing: Printing
    pages: tuple[Filed, ...]

    @property
    def missing(self) -> list[int]:
        """Reference pages need not come back. A page's boxes may have come on another printing's."""
        have = {page.paper_page for page in self.pages}
        read = {label for page in self.pages for label in page.scanned.boxes}
        return [
            number
            for number, printed in enumerate(self.printing.pages, 1)
            if printed.boxes.keys() - read or (printed.working and number not in have and not printed.boxes)
        ]

    @property
    def answers(self) -> dict[str, ScannedAnswer]:
        answers = {
            label: ScannedAnswer("", f"Page {number} has not been scanned.")
            for number, printed in enumerate(self.printing.pages, 1)
            for label in printed.boxes
        }
        for page in self.pages:
            for label, box in page.scanned.boxes.items():
                answers[label] = ScannedAnswer(
                    box.text, box.doubt, page.crop(label), self._working(label), page.image
                )
        return answers

    def _working(self, label: str) -> Path | None:
        """Of a frame that is in two pieces, the larger."""
        number = int(label.rstrip("abcdefghijklmnopqrstuvwxyz"))
        frames = [
            (p.printed.working[number].height, p)
            for p in self.pages
            if p.printed and number in p.printed.working
        ]
        return max(frames, key=lambda frame: frame[0])[1].crop(working(number)) if frames else None


class Pile:
    def __init__(self, folder: Path, scanned: Sequence[ScannedPage], exam: Exam, sittings: Sittings) -> None:
        self._folder, self._exam, self._sittings = folder, exam, sittings
        self._printings = {printing.id: printing for printing in exam.printings}
        self._ruled = {s.written.code: id for id, s in sittings.by_student.items() if s.is_ruled}
        self._versions = {paper.code for paper in exam.versions}
        self.pages = _without_repeats([self._filed(page) for page in scanned])

    def _filed(self, page: ScannedPage) -> Filed:
        code = PageCode.parse(page.code)
        printing = self._printings.get(code.printing) if code else None
        if page.is_set_aside:
            return Filed(page, self._folder, "unknown", "it has been set aside")
        student = page.student or (self._writer(printing) if printing else "")
        student = self._sittings.renamed.get(student, student)
        if code and printing and code.page <= len(printing.pages):
            return Filed(page, self._folder, "read", "", student, printing, code.page)
        if student and not code:
            return Filed(page, self._folder, "read", "", student)
        status: Literal["unknown", "unreadable"] = "unreadable" if page.kind == "unreadable" else "unknown"
        return Filed(page, self._folder, status, page.why or f"its code, {code}, is no longer on record")

    def _writer(self, printing: Printing) -> str:
        if printing.variant in self._versions:
            return printing.student
        return self._ruled.get(printing.variant, printing.student)

    @cached_property
    def scripts(self) -> list[Script]:
        """A student has two if they handed in a make-up as well."""
        grouped: dict[tuple[str, str], list[Filed]] = defaultdict(list)
        printings = {}
        for page in self.pages:
            if page.status == "read" and page.student and page.printing:
                grouped[page.student, page.printing.variant].append(page)
                printings[page.student, page.printing.variant] = page.printing
        return [
            Script(key[0], printings[key], tuple(sorted(pages, key=lambda page: page.paper_page or 0)))
            for key, pages in grouped.items()
        ]

    @cached_property
    def graded(self) -> dict[str, Script]:
        """By student: the script for the paper that they are marked on."""
        written = {id: sitting.written.code for id, sitting in self._sittings.by_student.items()}
        return {s.student: s for s in self.scripts if written.get(s.student) == s.printing.variant}

    @cached_property
    def answers(self) -> dict[str, dict[str, ScannedAnswer]]:
        """By student and label."""
        return {student: script.answers for student, script in self.graded.items()}

    @cached_property
    def missing(self) -> dict[str, list[int]]:
        """Of the students for whom some pages have come."""
        return {student: script.missing for student, script in self.graded.items() if script.missing}

    def pages_of(self, student: str) -> list[Filed]:
        """Their paper, and then any sheets of their own."""
        script = self.graded.get(student)
        sheets = (p for p in self.pages if p.student == student and not p.printing and p.image)
        return [*(script.pages if script else ()), *sheets]

    @cached_property
    def unnamed(self) -> list[tuple[Filed, ...]]:
        """The pages of each numbered paper that is nobody's yet, and each likely copy of a shared version."""
        numbered = {paper.student.id for paper in self._exam.papers} if self._exam.is_numbered else set()
        nameless = [page for page in self.pages if page.status == "read" and not page.student]
        return [*(script.pages for script in self.scripts if script.student in numbered), *_runs(nameless)]


def _without_repeats(pages: Sequence[Filed]) -> tuple[Filed, ...]:
    """Of several scans of a page, the one that a person chose counts; else the first with most writing."""

    def rank(page: Filed) -> tuple[int, int]:
        return -page.scanned.preference, -sum(bool(box.text) for box in page.scanned.boxes.values())

    taken: dict[object, Filed] = {}
    repeats = {}
    for page in sorted((page for page in pages if page.printing), key=rank):
        assert page.printing
        # Nameless copies of a version can be told apart only by their files.
        whose = (page.student, page.printing.variant) if page.student else (page.scanned.digest, page.number)
        claims = [(whose, piece) for piece in page.scanned.boxes or [page.paper_page]]
        if first := next((taken[claim] for claim in claims if claim in taken), None):
            repeats[page.id] = replace(page, status="repeated", why=f"it repeats {first.place}, which counts")
        else:
            taken |= dict.fromkeys(claims, page)
    return tuple(repeats.get(page.id, page) for page in pages)


def _runs(pages: Sequence[Filed]) -> Iterator[tuple[Filed, ...]]:
    """Pages that lie together, in one file or as photos in one folder, and count on up or down."""
    run: list[Filed] = []
    for page in pages:
        if run and not _continues(run, page):
            yield tuple(run)
            run = []
        run.append(page)
    if run:
        yield tuple(run)


def _continues(run: Sequence[Filed], page: Filed) -> bool:
    last = run[-1]
    are_photos = last.number == page.number == 1 and PurePath(last.file).parent == PurePath(page.file).parent
    numbers = [each.paper_page or 0 for each in (*run, page)]
    steps = {after - before for before, after in pairwise(numbers)}
    return (last.file == page.file or are_photos) and last.printing is page.printing and steps in ({1}, {-1})
