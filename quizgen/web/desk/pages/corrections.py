"""Correct a key: see whose marks would change, and then regrade."""

from __future__ import annotations

import difflib
import hashlib
from collections.abc import Iterator

from fastapi import APIRouter, Response

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.bank import Bank, is_bank, read_bank
from quizgen.exams.correction import with_templates
from quizgen.files import write_whole
from quizgen.grading.grade_tables import changes, shown_key
from quizgen.problems.loader import read_text
from quizgen.problems.template import Template
from quizgen.web.desk import replies
from quizgen.web.desk.exam import OpenExam, TheExam, tell
from quizgen.web.desk.forms import Form
from quizgen.web.desk.pages.problems import own
from quizgen.workflows.editing import save_text
from quizgen.workflows.exam_state import inputs_digest
from quizgen.workflows.new_template import start_template
from quizgen.workflows.observer import Observer
from quizgen.workflows.regrade import corrected_state, regrade_exam

router = APIRouter(prefix="/regrade")


def correctable(exam: OpenExam) -> Iterator[tuple[str, str, list[tuple[str, bool]]]]:
    """Each recorded template's reference and title, and then the bank's, whose reference is empty.

    With each come the folder's files that have its id, and whether each differs from the record.
    """
    bank, cards = exam.state.exam.bank, own(exam.desk.folder, "template", "bank")

    def files(kind: str, id: str, text: str) -> list[tuple[str, bool]]:
        return [(c.name, read_text(c.path) != text) for c in cards if (c.kind, c.path.stem) == (kind, id)]

    for reference, template in bank.templates.items():
        yield reference, template.heading, files("template", template.id, template.source.text)
    yield "", "The bank: points and marking", files("bank", bank.id, bank.source.text)


@router.post("/copy")
def copy(exam: TheExam, form: Form) -> Response:
    """From the record, which has what was printed even if its file has gone. The id must stay the same."""
    folder, source = exam.desk.folder, exam.state.exam.bank.source
    if template := source.templates.get(form["reference"]):
        path = folder.new("corrections", template.id, ".yaml")
        for picture in template.files:
            folder.path(picture, path.parent)
        start_template(str(path), template)
    else:
        path = folder.new("corrections/banks", source.id, ".yaml")
        save_text(path, source.text, "")
        for picture, data in source.files.items():
            write_whole(folder.path(picture, path.parent), data)
    return replies.go("edit", name=folder.name(path), exam=exam.name)


@router.get("")
def preview(exam: TheExam, name: str) -> Response:
    before, trial = exam.state, Observer()
    bank = _corrected_bank(exam, name)
    after = corrected_state(before, bank, trial)
    papers = zip(
        before.exam.every_paper or before.exam.offered,
        after.exam.every_paper or after.exam.offered,
        strict=True,
    )
    scores = zip(before.grades.results, after.grades.results, strict=True)
    return exam.page(
        "regrade.html",
        name=name,
        edits=list(_edits(before.exam.bank, bank)),
        keys=sum(list(map(shown_key, old.items)) != list(map(shown_key, new.items)) for old, new in papers),
        changes=list(changes(before.grades, after.grades)),
        scores={old.paper.student.id: (old.score, new.score) for old, new in scores},
        warnings=trial.warnings,
        version=_version(exam, bank),
    )


@router.post("")
def regrade(exam: TheExam, form: Form) -> Response:
    with exam.job("Regrading") as job:
        bank = _corrected_bank(exam, form["name"])
        if form["version"] != _version(exam, bank):
            cause = f"'{excerpt(form['name'])}' or the exam has changed since this page was shown"
            raise QuizgenError(Fault(cause, fix="Reload it, to see whose marks would change now."))
        if change := regrade_exam(exam.path, bank, job, form["note"].strip()):
            tell(job, "Regraded", change)
        else:
            job.say("That changes nothing.")
    return exam.go("results")


def _corrected_bank(exam: OpenExam, name: str) -> Bank:
    """A corrected bank changes only its own settings: its templates stay as they are on record."""
    path, recorded = exam.desk.folder.source(name), exam.state.exam.bank
    if not is_bank(path):
        return with_templates(recorded, list(exam.desk.bank(name).templates.values()))

    def fetch(reference: str) -> Template:
        with exam.desk.drafting:
            return recorded.templates.get(reference) or exam.desk.templates.open(reference, path.parent)

    return read_bank(path.stem, read_text(path), str(path), fetch)


def _texts(bank: Bank) -> dict[str, str]:
    return {"": bank.source.text, **{t.id: t.source.text for t in bank.templates.values()}}


def _edits(old: Bank, new: Bank) -> Iterator[str]:
    """The lines that differ, each after its - or +."""
    was = _texts(old)
    for id, text in _texts(new).items():
        lines = list(difflib.unified_diff(was.get(id, "").splitlines(), text.splitlines(), n=0))[2:]
        yield from (line for line in lines if line[0] in "+-")


def _version(exam: OpenExam, bank: Bank) -> str:
    return hashlib.sha256(repr((_texts(bank), inputs_digest(exam.path))).encode()).hexdigest()
