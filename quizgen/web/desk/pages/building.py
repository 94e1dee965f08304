"""From a bank and a class to printed papers, or to a file for an LMS."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from typing import Annotated

from fastapi import APIRouter, Query, Response

from quizgen.errors import Fault, QuizgenError, counted
from quizgen.exams.exam import numbered_students
from quizgen.exams.record import export_folder
from quizgen.exams.roster import Student
from quizgen.lms.exports.formats import NAMES, USUAL_VARIANTS, format_named
from quizgen.spreadsheets.tables import TABLE_SUFFIXES
from quizgen.web.desk import replies
from quizgen.web.desk.folder import numbered
from quizgen.web.desk.forms import Form
from quizgen.web.desk.state import Desk, TheDesk
from quizgen.workflows.build import bank_warnings, build_exam, bundled_note, class_list
from quizgen.workflows.changing import replaced
from quizgen.workflows.export import export_bank
from quizgen.workflows.observer import Observer

router = APIRouter()

_Several = Annotated[tuple[str, ...], Query()]
_MAX_PAPERS = 10_000
_MAX_VERSIONS = 26
_OURS = ("problems", "rosters", "exports", "corrections")
_FORMATS = {
    "moodle-quiz": ("Moodle, as a finished quiz", ".mbz"),
    "moodle-quiz-mysql": ("Moodle on MySQL, as a finished quiz", ".mbz"),
    "moodle": ("Moodle, as questions", ".xml"),
    "moodle-mysql": ("Moodle on MySQL, as questions", ".xml"),
    "canvas": ("Canvas", ".zip"),
    "qti21": ("QTI 2.1", ".zip"),
    "blackboard": ("Blackboard", ".txt"),
    "gradescope": ("Gradescope autograder", ".zip"),
}


@router.get("/build")
def build_page(desk: TheDesk, bank: str, roster: _Several = (), leave_out: _Several = ()) -> Response:
    loaded, reading = desk.bank(bank), Observer()
    try:
        students = _class(desk, roster, leave_out, reading)
        faults: tuple[Fault, ...] = ()
    except QuizgenError as error:
        students, faults = [], error.faults
    return replies.page(
        desk,
        "build.html",
        name=bank,
        bank=loaded,
        doubts=bank_warnings(loaded),
        folder=_free_name(desk, loaded.id),
        bundled=bundled_note(loaded),
        leave_out=leave_out,
        rosters=roster,
        others=[name for name in _rosters(desk) if name not in roster],
        students=students,
        faults=faults,
        warnings=reading.warnings,
        formats={name: _FORMATS[name][0] for name in NAMES},
        usual_variants=USUAL_VARIANTS,
    )


@router.post("/build/roster")
def add_roster(desk: TheDesk, form: Form) -> Response:
    with form.files("files") as files:
        class_list(files, Observer())
        kept = [desk.folder.name(desk.folder.keep(file, desk.folder.root / "rosters")) for file in files]
    rosters = list(dict.fromkeys([*form.all("roster"), *kept]))
    return replies.go("build", bank=form["bank"], roster=rosters, leave_out=form.all("leave_out"))


@router.post("/build")
def build(desk: TheDesk, form: Form) -> Response:
    bank, out = desk.bank(form["bank"]), desk.folder.new(".", form["folder"])
    if out.name.lower() in _OURS:
        raise QuizgenError(Fault(f"the desk keeps other things in {out.name}/", fix="Choose another name."))
    desk.folder.refuse_links_out(out)
    with desk.jobs.run("Building") as job:
        students = _class(desk, form.all("roster"), form.all("leave_out"), Observer())
        if form["way"] == "numbered":
            students = numbered_students(form.count("number", _MAX_PAPERS))
        versions = form.count("versions", _MAX_VERSIONS) if form["way"] == "versions" else 0
        if not (students or versions):
            raise QuizgenError("drop in a class list first")
        options = {"fillable": bool(form["fillable"]), "force": bool(form["force"])}
        built = build_exam(bank, students, out, job, seed=None, versions=versions, solutions=False, **options)
        job.say(f"Built {built.summary}.", replaced(built.change.update.archived))
    desk.catching_up.with_solutions(out)
    return replies.go("papers", exam=desk.folder.name(out))


@router.post("/build/export")
def export(desk: TheDesk, form: Form) -> Response:
    bank, format = desk.bank(form["bank"]), format_named(form["to"])
    file = desk.folder.new("exports", f"{form['file'].strip()}-{form['to']}", _FORMATS[form["to"]][1])
    record = desk.folder.path(str(export_folder(file)))
    desk.folder.refuse_links_out(record)
    rosters = [desk.folder.path(name) for name in form.all("roster")] if format.vet_roster else []
    if rosters[1:]:
        raise QuizgenError("this export takes one class list, so leave the others out")
    roster, variants = (rosters[0], None) if rosters else (None, form.count("variants", _MAX_PAPERS))
    with desk.jobs.run("Exporting") as job:
        exam, archive = export_bank(
            bank, format, file, job, roster=roster, variants=variants, force=bool(form["force"])
        )
        job.say(f"Exported {counted(len(exam.offered), format.noun)}.", replaced(archive))
    return replies.go("papers", exam=desk.folder.name(record))


def _class(desk: Desk, rosters: Sequence[str], leave_out: Sequence[str], observer: Observer) -> list[Student]:
    return class_list([desk.folder.path(name) for name in rosters], observer, leave_out) if rosters else []


def _free_name(desk: Desk, name: str) -> str:
    return next(name for name in numbered(name) if not os.path.lexists(desk.folder.root / name))


def _rosters(desk: Desk) -> Iterator[str]:
    """Those that were dropped before, and any table that lies at the top of the folder."""
    for place in (desk.folder.root / "rosters", desk.folder.root):
        for path in sorted(place.glob("[!.]*")) if desk.folder.holds(place) else ():
            if (place.name == "rosters" or path.suffix.lower() in TABLE_SUFFIXES) and desk.folder.holds(path):
                yield desk.folder.name(path)
