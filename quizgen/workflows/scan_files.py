"""What follows from the scanned pages in any change to an exam: its answers, scans.csv and marked/."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from quizgen.errors import Fault, excerpt, listed
from quizgen.exams.decisions import Sat
from quizgen.exams.exam import Exam
from quizgen.exams.filenames import file_stems
from quizgen.exams.folder import Update
from quizgen.exams.responses.submissions import Entry, Notice, NoticeKind, Submission
from quizgen.exams.roster import Student
from quizgen.files import read_seals
from quizgen.scans.pile import Pile, Script
from quizgen.scans.stored import PAGES, WHOLE_PAGE, pages_bytes, read_pages
from quizgen.spreadsheets.tables import csv_bytes
from quizgen.workflows.exam_state import ExamState

if TYPE_CHECKING:
    from quizgen.render.marked_paper import Sheet

LISTING = "scans.csv"
MARKED = "marked"

_SEALS = f"{MARKED}/.seals.json"


def with_scans(update: Update, state: ExamState) -> ExamState:
    """The state with the answers and notices of the pile, whose pages an amendment may have given away."""
    if (pile := _pile(update, state)) is None:
        return state
    notices = (*(n for n in state.held.notices if n.fault.file != LISTING), *_notices_on(pile))
    held = replace(state.held.with_scans(_entry(s, state) for s in pile.scripts), notices=notices)
    return state if held == state.held else state.changed(held=held)


def _pile(update: Update, state: ExamState) -> Pile | None:
    is_new = (update.staging / PAGES).exists()
    if not is_new and not update.keeps(PAGES):
        return None
    return Pile(
        state.folder, read_pages(update.staging if is_new else state.folder), state.exam, state.sittings
    )


def _entry(script: Script, state: ExamState) -> Entry:
    answers, code = script.answers, script.printing.variant
    submission = Submission(
        script.student,
        {label: answer.text for label, answer in answers.items()},
        LISTING,
        scanned={label: answer.doubt for label, answer in answers.items()},
        sources={
            label: a.crop.relative_to(state.folder).as_posix() for label, a in answers.items() if a.crop
        },
    )
    name = next(filter(None, (page.scanned.student_name for page in script.pages)), "")
    return Entry(
        submission,
        code=code,
        sitting=code * any(paper.code == code for paper in state.exam.make_ups),
        stranger=Student(script.student, name) if name else None,
    )


def _notices_on(pile: Pile) -> Iterator[Notice]:
    for page in pile.pages:
        if page.is_stray or page.status == "repeated":
            yield Notice(NoticeKind(page.status), page.student, Fault(f"{page.place}: {page.why}", LISTING))
    for script in pile.scripts:
        if missing := script.missing:
            pages = f"page{'s' * (len(missing) > 1)} {listed(list(map(str, missing)))}"
            cause = f"the scanned paper of {excerpt(script.student)} lacks {pages}"
            yield Notice(NoticeKind.PART, script.student, Fault(cause, LISTING))
    for first, *_ in pile.unnamed:
        if not first.student:
            cause = f"{first.place}: this copy of a shared version is not graded until it has a student"
            yield Notice(NoticeKind.IDENTITY, "", Fault(cause, LISTING))


def unname_pages(update: Update, exam: Exam, sat: Sat) -> None:
    """Pages that were named along with a paper follow the paper again, once that is undone."""
    printings = tuple(printing.id for printing in exam.printings if printing.variant == sat.code)
    pages = [
        page.model_copy(update={"student": "", "student_name": ""})
        if page.student == sat.student and page.code.startswith(printings)
        else page
        for page in read_pages(update.folder)
    ]
    if pages and all(version.code != sat.code for version in exam.versions):
        update.write(PAGES, pages_bytes(pages))


def write_scan_files(update: Update, state: ExamState) -> None:
    """A marked paper is made again only if its pages or its notes have changed."""
    if (pile := _pile(update, state)) is None:
        return
    from quizgen.render.marked_paper import marked_pdf, notes_on

    rows = [(p.file, str(p.number), p.student, str(p.paper_page or ""), p.status) for p in pile.pages]
    update.write(LISTING, csv_bytes([("file", "page", "student", "paper_page", "status"), *rows]))
    bank = state.exam.bank
    earlier, seals = read_seals(state.folder / _SEALS), {}
    stems = file_stems(result.paper.student.id for result in state.grades.results)
    for result in state.grades.results:
        student = result.paper.student.id
        if result.marks and (sheets := sheets_of(pile, student, update.staging)):
            name, notes = f"{MARKED}/{stems[student]}.pdf", notes_on(result)
            pages = [(page.id, page.scanned.code) for page in pile.pages_of(student)]
            seals[name] = hashlib.sha256(repr((bank.title, bank.language, pages, notes)).encode()).hexdigest()
            if seals[name] != earlier.get(name) or not update.keeps(name):
                update.write(name, marked_pdf(bank, sheets, notes))
    on_disk = (f"{MARKED}/{path.name}" for path in (state.folder / MARKED).glob("*.pdf"))
    update.remove(name for name in on_disk if name in earlier and name not in seals)
    update.write(_SEALS, json.dumps(seals).encode())


def sheets_of(pile: Pile, student: str, staging: Path | None = None) -> list[Sheet]:
    """A page whose image someone has deleted is left out. A new one may still be in `staging`."""
    from quizgen.render.marked_paper import Sheet

    sheets = []
    for page in pile.pages_of(student):
        paths = (root / page.scanned.image_path(WHOLE_PAGE) for root in (staging, page.folder) if root)
        if image := next((path for path in paths if path.is_file()), None):
            area = page.printing.sheet if page.printing else None
            sheets.append(Sheet(image, area, page.printed.boxes if page.printed else {}))
    return sheets
