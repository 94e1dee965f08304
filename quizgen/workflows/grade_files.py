"""Write what grading gives: grades.csv, review.csv, the report and the feedback."""

from __future__ import annotations

import contextlib
import hashlib
import json
from collections.abc import Iterator
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, counted
from quizgen.exams.filenames import file_stems
from quizgen.exams.folder import BUILT, GRADED, Update
from quizgen.exams.responses.merging import has_answers
from quizgen.exams.responses.reading import read_entries
from quizgen.exams.responses.submissions import Notice, NoticeKind
from quizgen.exams.stored import GRADES
from quizgen.files import read_seals
from quizgen.grading.grade_tables import grades_csv, review_csv
from quizgen.grading.overrides import BLANK_OVERRIDES, OVERRIDES
from quizgen.grading.score_changes import ScoreChange, score_changes
from quizgen.spreadsheets.tables import TABLE_SUFFIXES
from quizgen.workflows.exam_state import ExamState, inputs_digest
from quizgen.workflows.observer import Observer
from quizgen.workflows.scan_files import LISTING

_MAX_NOTICES = 40
_SEALS = ".seals.json"
_SEAL_OF_FORMAT_1 = ".grades.sha256"


def write_grades(update: Update, state: ExamState, observer: Observer) -> tuple[ScoreChange, ...]:
    """Returns how the scores differ from those that were last written."""
    from quizgen.render.feedback import feedback_html
    from quizgen.render.report import report_html

    grades, folder = state.grades, update.folder
    report_notices(grades.notices, observer)
    observer.warn(_unused_tables(state))
    tables = {GRADES: grades_csv(grades), "review.csv": review_csv(grades)}
    is_comparable = (folder / GRADES).is_file() and not is_edited(folder, GRADES)
    changes = score_changes((folder / GRADES).read_bytes(), tables[GRADES]) if is_comparable else []
    for name, data in tables.items():
        if is_edited(folder, name):
            update.retire([name])
            fix = f"The edited copy is in {update.archive}. Marks in {OVERRIDES} survive grading."
            observer.warn([Fault("this had been edited, and is replaced", str(folder / name), fix=fix)])
        update.write(name, data)
    update.write("report.html", report_html(grades).encode())
    update.remove(f"feedback/{page.name}" for page in folder.glob("feedback/*.html"))
    stems = file_stems(paper.student.id for paper in grades.exam.papers)
    for result in grades.results:
        if result.marks:
            update.write(
                f"feedback/{stems[result.paper.student.id]}.html", feedback_html(grades.exam, result).encode()
            )
    if not (folder / OVERRIDES).exists():
        update.write(OVERRIDES, BLANK_OVERRIDES)
    seals = {name: _digest(data) for name, data in tables.items()}
    update.write(_SEALS, json.dumps({**seals, "inputs": inputs_digest(update.staging, folder)}).encode())
    update.remove([_SEAL_OF_FORMAT_1])
    return tuple(changes)


def is_edited(folder: Path, name: str) -> bool:
    """Whether one of our tables differs from what was last written. A grades.csv with no seal is not ours."""
    seal = _seals(folder).get(name, "" if name == GRADES else None)
    return seal is not None and (folder / name).is_file() and _digest((folder / name).read_bytes()) != seal


def is_stale(folder: Path) -> bool:
    """Whether the record, the answers or a decision has changed since the grades were written."""
    return _seals(folder).get("inputs") not in (None, inputs_digest(folder))


def _seals(folder: Path) -> dict[str, str]:
    if seals := read_seals(folder / _SEALS):
        return seals
    with contextlib.suppress(OSError, ValueError):
        return {GRADES: (folder / _SEAL_OF_FORMAT_1).read_text("ascii")}
    return {}


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def report_notices(notices: tuple[Notice, ...], observer: Observer) -> None:
    """Those on scanned pages are left to the list of the pile, since every later job would repeat them."""
    ordered = sorted(
        (n for n in notices if n.fault.file != LISTING), key=lambda notice: notice.kind is NoticeKind.MISSING
    )
    observer.warn(notice.fault for notice in ordered[:_MAX_NOTICES])
    if len(ordered) > _MAX_NOTICES:
        observer.warn([Fault(f"review.csv has {counted(len(ordered) - _MAX_NOTICES, 'more warning')}")])


def _unused_tables(state: ExamState) -> Iterator[Fault]:
    """Someone who puts a table in the exam's folder may well think that it counts."""
    sources = "\n".join({entry.submission.file for entry in state.held.entries})
    for path in sorted(state.folder.iterdir()):
        name = path.name
        if not name.lower().endswith(TABLE_SUFFIXES) or name.startswith((".", "~$")) or name in sources:
            continue
        if "override" in name.lower() and name != OVERRIDES:
            yield Fault("this is not used", str(path), fix=f"Overrides are read from {OVERRIDES} alone.")
        elif name not in (*BUILT, *GRADED) or (name.startswith("responses.") and _is_filled(path, state)):
            yield Fault("this is not used", str(path), fix="If it holds answers, grade it with --add.")


def _is_filled(sheet: Path, state: ExamState) -> bool:
    try:
        return any(map(has_answers, read_entries([sheet], state.sittings.expected).entries))
    except QuizgenError:
        return True
