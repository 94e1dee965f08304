"""Keep the papers, the solutions, the key and the response sheets in step with an exam's state."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.exam import Exam, Paper
from quizgen.exams.folder import Update
from quizgen.exams.handouts import PAPERS, SOLUTIONS, handouts, print_order
from quizgen.exams.key_and_blank_responses import blank_responses_csv, blank_responses_xlsx, key_csv
from quizgen.spreadsheets.tables import parse_tables
from quizgen.workflows.exam_state import ExamState
from quizgen.workflows.observer import Observer


def write_pdfs(
    update: Update, before: ExamState, state: ExamState, observer: Observer
) -> tuple[ExamState, tuple[Path, ...]]:
    """Render what has become another paper, and after a correction the solutions. The rest stay as printed.

    Returns the state with its new printings, and the new papers.
    """
    if state.exam.target:
        return state, ()
    old, files = (handouts(s.exam, s.sittings, s.log) for s in (before, state))
    is_corrected = state.exam.bank is not before.exam.bank
    if not any(update.folder.glob(f"{SOLUTIONS}/*.pdf")):  # They were left for later.
        old, files = ({n: p for n, p in some.items() if n.startswith(PAPERS)} for some in (old, files))
    changed = {
        name: paper
        for name, paper in files.items()
        if name not in old
        or _look(old[name]) != _look(paper)
        or (is_corrected and name.startswith(SOLUTIONS))
    }
    papers, gone = [name for name in changed if name.startswith(PAPERS)], old.keys() - files.keys()
    # A paper may have been printed, or filled in where it lay. Solutions can be made again.
    update.retire([*papers, *(name for name in gone if name.startswith(PAPERS))])
    update.remove(gone)
    if not changed and not gone:
        return state, ()
    from quizgen.render.batch import render_files
    from quizgen.render.typesetting_check import font_warnings

    exam, fillable = state.exam, _is_fillable(state.exam, update.folder, old)
    if papers:
        observer.warn(font_warnings(replace(exam, papers=tuple(changed[name] for name in papers))))
    with observer.progress("Papers" if papers else "Solutions", len(changed)) as advance:
        printings = render_files(exam.bank, changed, update.staging, fillable, advance)
    if papers or gone:
        observer.warn(_write_print_file(update, exam, files))
    return state.changed(exam=exam.printed(printings)) if printings else state, tuple(
        update.folder / n for n in papers
    )


def _look(paper: Paper) -> object:
    return paper.student, paper.code, paper.large_print


def _is_fillable(exam: Exam, folder: Path, files: Mapping[str, Paper]) -> bool:
    """A record of format 1 does not say, but its papers do."""
    if exam.fillable is not None:
        return exam.fillable
    from pypdf import PdfReader

    try:
        return bool(PdfReader(folder / next(iter(files))).get_fields())
    except Exception:  # pypdf lets errors of every type out of a malformed file
        return False


def _write_print_file(update: Update, exam: Exam, files: Mapping[str, Paper]) -> list[Fault]:
    """From the files that are there, so that nobody else's pages can change."""
    from quizgen.render.batch import PRINT, collate

    def find(name: str) -> Path:
        return update.staging / name if (update.staging / name).exists() else update.folder / name

    if not (update.folder / PRINT).exists():
        return []
    try:
        collate(exam.bank, print_order(files), find, update.staging / PRINT)
    except Exception:  # as above
        (update.staging / PRINT).unlink(missing_ok=True)
        cause = (
            f"this is as it was, without the change, since a file in {PAPERS}/ is missing or has been edited"
        )
        return [Fault(cause, str(update.folder / PRINT))]
    return []


def write_key_and_sheets(update: Update, before: ExamState, state: ExamState) -> Iterator[Fault]:
    """A file is told to have been edited by its differing from what `before` would give."""
    old, new = (s.exam if s.exam.offered or not s.exam.papers else s.sittings.exam for s in (before, state))
    key = key_csv(new)
    if update.keeps("key.csv") and _is_edited(update.folder / "key.csv", key if old is new else key_csv(old)):
        update.retire(["key.csv"])
        cause = "this had been edited, but quizgen never reads it, so the edit changes no mark"
        fix = f"Correct the template and run `quizgen regrade`. The edited copy is in {update.archive}"
        yield Fault(cause, str(update.folder / "key.csv"), fix=fix)
    _write_if_other(update, "key.csv", key)
    for name, blank in (("responses.csv", blank_responses_csv), ("responses.xlsx", blank_responses_xlsx)):
        is_same = blank_responses_csv(old) == blank_responses_csv(new)
        if new.target or (is_same and state.exam is before.exam):
            continue
        if not update.keeps(name) or not _is_edited(update.folder / name, blank(old)):
            _write_if_other(update, name, blank(new))
        elif not is_same:
            cause, fix = "this has been edited, so it was kept as it is", "Add any new students to it."
            yield Fault(cause, str(update.folder / name), fix=fix)


def _write_if_other(update: Update, name: str, data: bytes) -> None:
    """Windows cannot replace a file that a spreadsheet has open, so none is replaced without need."""
    if not update.keeps(name) or (update.folder / name).read_bytes() != data:
        update.write(name, data)


def _is_edited(path: Path, ours: bytes) -> bool:
    theirs = path.read_bytes()
    try:
        return theirs != ours and _cells(theirs) != _cells(ours)
    except QuizgenError:
        return True


def _cells(data: bytes) -> list[tuple[str, ...]]:
    return [row.texts() for table in parse_tables(data, "") for row in table.rows]
