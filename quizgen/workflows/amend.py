"""What happens to an exam in a real term. Each is an entry in the log, and brings the grades up to date."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

from quizgen.errors import Fault, QuizgenError, counted, excerpt, listed
from quizgen.exams.bank_parts import parts_named
from quizgen.exams.decisions import (
    Add,
    Adjust,
    Decision,
    LargePrint,
    Redraw,
    Regrade,
    Ruling,
    Sat,
    Withdraw,
    in_force,
)
from quizgen.exams.exam import Paper
from quizgen.exams.extra_papers import make_up, with_students
from quizgen.exams.log_wording import in_words
from quizgen.exams.responses.matching import Clues, Matcher
from quizgen.exams.responses.submissions import described
from quizgen.exams.roster import Student
from quizgen.exams.stored import RECORD
from quizgen.workflows.changing import Change, changing
from quizgen.workflows.exam_state import ExamState
from quizgen.workflows.observer import Observer
from quizgen.workflows.scan_files import unname_pages

_MAX_ADJUSTMENT = 10_000


def headline(change: Change) -> str:
    """What an amendment did to the log."""
    before, state = change.before, change.state
    if len(state.log) > len(before.log):
        return f"Logged {in_words(state.log[-1], state.exam)}"
    if state.log != before.log:
        return f"Undid {in_words(without_last(before)[0], before.exam)}"
    return "Everyone there has a paper already, so nobody was added"


def add_students(path: Path, students: Sequence[Student], observer: Observer, note: str = "") -> Change:
    """Papers for those of `students` who have none, from the record alone."""
    with changing(path, observer) as change:
        change.state = with_newcomers(change.state, students, observer, note)
    return change


def with_newcomers(
    state: ExamState, students: Sequence[Student], observer: Observer, note: str = ""
) -> ExamState:
    _check_printed(state, "add a student")
    if state.sittings.expected.is_open:
        cause = "this exam has versions and no roster, so anyone may sit it and nobody need be added"
        raise QuizgenError(Fault(cause, str(state.folder)))
    matcher, newcomers = Matcher(state.sittings.expected), []
    for student in students:
        # A later list may give an id without its zeros, or know a student by their email.
        known = matcher.match(Clues(contacts=[student.id, *student.aliases])).student
        if student.id in state.sittings.by_student:
            known = student.id
        if not known:
            newcomers.append(student)
        elif known in state.sittings.withdrawn:
            observer.warn([Fault(f"{described(student)} was withdrawn, and stays so")])
        elif known != student.id:
            who = matcher.describe([known])
            observer.warn([Fault(f"{described(student)} was taken to be {who}, who has a paper already")])
    if not newcomers:
        return state
    exam = with_students(state.exam, newcomers)
    _check_worth(exam.papers[-1], state, observer)
    return state.changed(exam=exam).deciding(Add(students=tuple(s.id for s in newcomers), note=note))


def redraw(path: Path, student: str, observer: Observer, note: str = "") -> Change:
    with changing(path, observer) as change:
        state = change.state
        _check_printed(state, "draw a make-up")
        written = _present(state, student)
        who = written.student
        seen = [written, *(p for p in state.exam.every_paper if p.student.id == who.id or p.is_master)]
        paper, repeats = make_up(state.exam, who, seen)
        if repeats:
            cause = f"the make-up has {counted(repeats, 'problem')} with the same numbers as before"
            observer.warn([Fault(cause, fix="Their templates have too few variants to avoid that.")])
        _check_worth(paper, state, observer)
        if state.result(who.id).marks:
            cause = (
                f"the answers and marks of {described(who)} on {written.code} are kept, but no longer count"
            )
            observer.warn([Fault(cause, fix="`quizgen amend undo` brings them back.")])
        rows = tuple(row for row in state.override_file.rows if row.student == who.id)
        exam = replace(state.exam, make_ups=(*state.exam.make_ups, paper))
        change.state = state.changed(exam=exam).deciding(
            Redraw(student=who.id, code=paper.code, replaces=rows, note=note)
        )
    return change


def large_print(path: Path, student: str, observer: Observer, note: str = "") -> Change:
    with changing(path, observer) as change:
        state = change.state
        _check_printed(state, "print a paper")
        who = _present(state, student).student
        if not (issued := state.sittings.by_student[who.id].issued):
            fix = "Build again with the same seed, and `large_print: true` in the bank."
            raise QuizgenError(Fault(f"no paper is printed for {described(who)} alone", fix=fix))
        id = issued.student.id
        if state.exam.bank.large_print or any(d.student == id for d in in_force(state.log, LargePrint)):
            raise QuizgenError(f"{described(who)} has large print already")
        change.state = state.deciding(LargePrint(student=id, note=note))
    return change


def sat(path: Path, student: str, code: str, observer: Observer, note: str = "", name: str = "") -> Change:
    """`code` may be a version's letter. In an exam without a roster, `student` may be new, and has `name`."""
    with changing(path, observer) as change:
        change.state = with_sitting(change.state, student, code, note, name)
        was, now = (s.sittings.by_student for s in (change.before, change.state))
        for id in (id for id in was if id in now and was[id].written.parts != now[id].written.parts):
            if any(e.submission.student == id and not e.code for e in change.state.held.entries):
                cause = (
                    f"{now[id].written.code} has other parts, or another order, than {was[id].written.code}"
                )
                fix = "Answers go by their labels, such as 1a. If a file had them by name, grade it again."
                observer.warn([Fault(cause, fix=fix)])
    return change


def with_sitting(state: ExamState, student: str, code: str, note: str = "", name: str = "") -> ExamState:
    _check_printed(state, "move a student to another paper")
    if not (found := state.matcher.paper(code)):
        fix = "It is printed at the top of each page, as in K7QF-2M9X."
        raise QuizgenError(Fault(f"no paper has the code '{excerpt(code)}'", str(state.folder), fix=fix))
    if state.is_newcomer(student):
        return state.deciding(Sat(student=student.strip(), code=found, name=name, note=note))
    paper = _present(state, student)
    if paper.code == found and not paper.version:
        raise QuizgenError(f"{described(paper.student)} is marked on {found} already")
    return state.deciding(Sat(student=paper.student.id, code=found, note=note))


def rule(
    path: Path, kind: Literal["drop", "award"], question: str, observer: Observer, note: str = ""
) -> Change:
    """The latest ruling on a part is the one that counts."""
    with changing(path, observer) as change:
        state = change.state
        name, parts = parts_named(state.exam.bank, question)
        standing = {key: ruling.kind for ruling in in_force(state.log, Ruling) for key in ruling.parts}
        if all(standing.get(part.key) == kind for part in parts):
            raise QuizgenError(f"{name} has been {'dropped' if kind == 'drop' else 'awarded'} already")
        change.state = state.deciding(
            Ruling(kind=kind, question=name, parts=tuple(p.key for p in parts), note=note)
        )
        papers = [paper for paper in (*state.exam.every_paper, *state.sittings.exam.papers) if paper.points]
        if kind == "drop" and any(not change.state.marker.ruled(paper).points for paper in papers):
            raise QuizgenError(f"dropping {name} would leave a paper with no points at all")
    return change


def adjust(path: Path, student: str, points: float, observer: Observer, note: str = "") -> Change:
    """Adjustments to one student add up."""
    if not (math.isfinite(points) and 0 < abs(points) <= _MAX_ADJUSTMENT):
        raise QuizgenError(
            f"the points must be a number other than 0, of at most {_MAX_ADJUSTMENT:,} either way"
        )
    with changing(path, observer) as change:
        who = _present(change.state, student).student
        change.state = change.state.deciding(Adjust(student=who.id, points=points, note=note))
        result = change.state.result(who.id)
        if result.score is None:
            observer.warn([Fault(f"{described(who)} has no score yet; this will count once they have one")])
        elif result.score > result.paper.points:
            observer.warn(
                [Fault(f"{described(who)} now has more than the paper's {result.paper.points:g} points")]
            )
        elif sum(mark.points for mark in result.marks) + result.adjustment < 0:
            observer.warn([Fault(f"the score of {described(who)} stops at 0")])
    return change


def withdraw(path: Path, student: str, observer: Observer, note: str = "") -> Change:
    """The student leaves the grades, the report and the gradebook. Their paper and answers are kept."""
    with changing(path, observer) as change:
        change.state = change.state.deciding(
            Withdraw(student=_present(change.state, student).student.id, note=note)
        )
    return change


def undo(path: Path, observer: Observer) -> Change:
    """Take back the last decision that stands."""
    with changing(path, observer) as change:
        decision, state = without_last(change.state)
        if isinstance(decision, Add):
            papers = tuple(paper for paper in state.exam.papers if paper.student.id not in decision.students)
            state = state.changed(exam=replace(state.exam, papers=papers))
            change.update.retire([RECORD])
        elif isinstance(decision, Sat):
            unname_pages(change.update, state.exam, decision)
        change.state = state
    return change


def without_last(state: ExamState) -> tuple[Decision, ExamState]:
    for place, decision in reversed(list(enumerate(state.log))):
        if not decision.undone and not isinstance(decision, Regrade):
            undone = decision.model_copy(update={"undone": True})
            return decision, state.changed(log=(*state.log[:place], undone, *state.log[place + 1 :]))
    fix = (
        "To take back a regrade, regrade with the earlier bank." if any(in_force(state.log, Regrade)) else ""
    )
    raise QuizgenError(Fault("there is no decision to undo", str(state.folder), fix=fix))


def _present(state: ExamState, student: str) -> Paper:
    paper = state.paper_of(student)
    if paper.student.id in state.sittings.withdrawn:
        raise QuizgenError(Fault(f"{described(paper.student)} has been withdrawn", str(state.folder)))
    return paper


def _check_printed(state: ExamState, deed: str) -> None:
    if state.exam.target:
        cause = (
            f"this exam was exported to {state.exam.target}, which deals the papers, so quizgen cannot {deed}"
        )
        raise QuizgenError(Fault(cause, str(state.folder)))


def _check_worth(paper: Paper, state: ExamState, observer: Observer) -> None:
    """A corrected bank may have gained a question since the others were printed."""
    worth = sorted({f"{other.points:g}" for other in state.exam.every_paper})
    if f"{paper.points:g}" not in worth:
        observer.warn(
            [Fault(f"the new paper is out of {paper.points:g}, but the others are out of {listed(worth)}")]
        )
