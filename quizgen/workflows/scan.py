"""Read scanned papers into an exam, and file by hand the pages that the machine could not."""

from __future__ import annotations

import contextlib
import hashlib
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from quizgen.errors import Fault, QuizgenError, counted, excerpt, listed
from quizgen.exams.printings import PageCode
from quizgen.exams.responses.submissions import described
from quizgen.parallel import spread, workers_for
from quizgen.problems.template import NumericPart
from quizgen.scans import extra
from quizgen.scans.pile import Pile
from quizgen.scans.stored import PAGES, WHOLE_PAGE, ScannedPage, pages_bytes, read_pages
from quizgen.workflows.amend import with_sitting
from quizgen.workflows.changing import Change, changing
from quizgen.workflows.exam_state import ExamState, open_state
from quizgen.workflows.observer import Observer

if TYPE_CHECKING:
    from quizgen.scans.pages import PageReader

# Starting a worker takes about as long as reading this many pages.
_LEAST_SHARE = 8


@dataclass(frozen=True)
class Scanned:
    change: Change
    new_pages: int = 0

    @cached_property
    def pile(self) -> Pile:
        return _pile_of(self.change.state)


def read_pile(path: Path) -> Pile:
    return _pile_of(open_state(path))


def scan_files(path: Path, files: Sequence[Path], observer: Observer) -> Scanned:
    """Add the pages of these files to the pile, and grade. A file that was scanned before is passed over."""
    extra.require()
    from quizgen.scans.pages import Job
    from quizgen.scans.sources import find_sources

    with (
        _filing(path, observer) as (change, pages),
        tempfile.TemporaryDirectory(prefix="quizgen-") as scratch,
    ):
        reader, known = _reader(change), {page.digest for page in pages.values() if page.digest}
        sources = find_sources(files, Path(scratch), change.state.folder)
        if not sources:
            raise QuizgenError(f"there are no files in {listed(list(map(str, files)))}")
        if again := [source.name for source in sources if source.digest in known]:
            cause = f"passed over {counted(len(again), 'file')} scanned before, such as {again[0]}"
            observer.warn([Fault(cause)])
        jobs, before = [], len(pages)
        for source in (source for source in sources if source.digest not in known):
            stem = hashlib.sha256(f"{source.digest} {source.name}".encode()).hexdigest()[:10]
            for number in range(1, source.pages + 1):
                id = f"{stem}-{number}"
                pages[id] = ScannedPage(
                    id=id, file=source.name, digest=source.digest, number=number, why=source.fault
                )
                jobs += [] if source.fault else [Job(pages[id], source.path, number)]
        if jobs:
            done = spread(reader, jobs, workers_for(len(jobs), _LEAST_SHARE), "reading scans")
            with observer.progress("Pages", len(jobs)) as advance, contextlib.closing(done):
                for page in done:
                    pages[page.id] = page
                    advance()
    return Scanned(change, len(pages) - before)


def file_page(
    path: Path, page_id: str, observer: Observer, *, student: str = "", code: str = "", paper_page: int = 0
) -> Scanned:
    """Say which page this is: by the `code` at its foot, or by its `student` and its number on their paper.

    With a student alone, a stray page is a sheet of their own. Of repeated scans, the one filed last counts.
    """
    with _filing(path, observer) as (change, pages):
        page = _found(pages, page_id)
        if code or paper_page:
            page = _read_as(change, page, _page_code(change.state, code, student, paper_page))
        elif not student and not page.code:
            raise QuizgenError(f"{page.file}:{page.number} has no code: give that, or its student")
        preference = 1 + max(other.preference for other in pages.values())
        pages[page.id] = page.model_copy(update={"preference": preference, "is_set_aside": False})
        if student:
            _name(change, pages, [page.id], student, "")
    return Scanned(change)


def name_papers(path: Path, named: Sequence[tuple[Sequence[str], str, str]], observer: Observer) -> Scanned:
    """Each is some pages' ids, whose they are, and that student's name if they are on no roster."""
    with _filing(path, observer) as (change, pages):
        for page_ids, student, name in named:
            _name(change, pages, page_ids, student, name)
    return Scanned(change)


def set_aside(path: Path, page_id: str, observer: Observer) -> Scanned:
    """The page is kept, but counts for nothing until it is filed again."""
    with _filing(path, observer) as (change, pages):
        pages[page_id] = _found(pages, page_id).model_copy(update={"is_set_aside": True})
    return Scanned(change)


@contextlib.contextmanager
def _filing(path: Path, observer: Observer) -> Iterator[tuple[Change, dict[str, ScannedPage]]]:
    """A change in which the pages, by id, may be altered."""
    with changing(path, observer) as change:
        pages = {page.id: page for page in read_pages(change.state.folder)}
        yield change, pages
        change.update.write(PAGES, pages_bytes(pages.values()))


def _pile_of(state: ExamState) -> Pile:
    return Pile(state.folder, read_pages(state.folder), state.exam, state.sittings)


def _reader(change: Change) -> PageReader:
    from quizgen.scans.pages import PageReader

    exam = change.state.exam
    if not exam.printings:
        why = (
            "were built by an earlier quizgen, or for a platform"
            if exam.bank.scan_marks
            else "have `scan_marks: false`"
        )
        fix = (
            "If they are not printed yet, build them again with the marks; the numbers stay the same.\n  "
            "If they are, type the answers at `quizgen desk` or into responses.csv."
        )
        raise QuizgenError(
            Fault(
                f"these papers {why}, so they have no marks for scanning", str(change.state.folder), fix=fix
            )
        )
    units = {
        paper.code: {item.label: item.part.unit for item in paper.items if isinstance(item.part, NumericPart)}
        for paper in exam.every_paper
    }
    return PageReader({printing.id: printing for printing in exam.printings}, units, change.update.staging)


def _found(pages: dict[str, ScannedPage], id: str) -> ScannedPage:
    if id not in pages:
        raise QuizgenError(f"there is no scanned page '{excerpt(id)}'")
    return pages[id]


def _page_code(state: ExamState, typed: str, student: str, number: int) -> PageCode:
    printings = state.exam.printings
    if typed:
        code = PageCode.parse(typed)
        matching = [printing for printing in printings if code and printing.id == code.printing]
        if not code or not matching:
            fix = "It is at the foot of the page, on the right, as in C4XT-K7QF-2M9X-3."
            raise QuizgenError(Fault(f"no page of this exam has the code '{excerpt(typed)}'", fix=fix))
        number = code.page
    else:
        paper = state.paper_of(student)
        matching = [printing for printing in printings if printing.variant == paper.code]
        matching = [printing for printing in matching if printing.student == paper.student.id] or matching
    if not matching or not 1 <= number <= len(matching[-1].pages):
        raise QuizgenError(f"that paper has no page {number}")
    return PageCode(matching[-1].id, number)


def _read_as(change: Change, page: ScannedPage, code: PageCode) -> ScannedPage:
    extra.require()
    from quizgen.scans.pages import Job

    if page.code == str(code):
        return page
    image = change.state.folder / page.image_path(WHOLE_PAGE)
    read = _reader(change)(
        Job(page.model_copy(update={"code": str(code), "boxes": {}, "images": (), "student": ""}), image, 1)
    )
    if not read.images:
        raise QuizgenError(f"there is no image of {page.file}:{page.number}; scan that page again")
    return read


def _name(change: Change, pages: dict[str, ScannedPage], ids: Sequence[str], student: str, name: str) -> None:
    state = change.state
    is_new = state.is_newcomer(student)
    id = student.strip() if is_new else state.paper_of(student).student.id
    variants = {printing.id: printing.variant for printing in state.exam.printings}
    codes = (PageCode.parse(_found(pages, page).code) for page in ids)
    written = {variants[code.printing] for code in codes if code and code.printing in variants}
    if len(written) > 1:
        raise QuizgenError(f"these pages are from different papers: {listed(sorted(written))}")
    if is_new and not written:
        raise QuizgenError(f"{excerpt(id)} has no paper yet: name the pages of that first")
    has_pages = any(e.submission.scanned and e.submission.student == id for e in state.held.entries)
    for variant in written:
        # Which version someone wrote on follows from their first pages. Any other paper takes a decision.
        is_version = any(version.code == variant for version in state.exam.versions)
        if is_new and not is_version:
            change.state = with_sitting(state, id, variant, name=name)
        elif has_pages or not is_version:
            _check_theirs(state, id, variant)
    for page in ids:
        pages[page] = pages[page].model_copy(
            update={"student": id, "student_name": name, "is_set_aside": False}
        )


def _check_theirs(state: ExamState, student: str, variant: str) -> None:
    """A page may be misfiled, or a whole paper swapped. A wrong guess would cost two students their marks."""
    paper = state.paper_of(student)
    if variant not in {paper.code, *(p.code for p in state.exam.every_paper if p.student.id == student)}:
        cause = f"this is filed under the paper {variant}, but {described(paper.student)} has {paper.code}"
        fix = (
            "If it is a page of their own paper, give its page number too. "
            f"If they wrote on {variant}, say so first with `quizgen amend sat`."
        )
        raise QuizgenError(Fault(cause, fix=fix))
