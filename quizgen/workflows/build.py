"""Deal a bank to a class, and write the papers, the key and the record."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, counted
from quizgen.exams.bank import Bank, open_bank
from quizgen.exams.correction import corrected
from quizgen.exams.decisions import Add, Regrade, in_force
from quizgen.exams.exam import Exam
from quizgen.exams.extra_papers import make_versions, with_students
from quizgen.exams.folder import BUILT, GRADED, Update, updating
from quizgen.exams.handouts import SOLUTIONS, handouts, print_order
from quizgen.exams.rebuilding import earlier_build, holds_correction, repeats
from quizgen.exams.responses.matching import Clues, Matcher
from quizgen.exams.responses.submissions import Expected
from quizgen.exams.roster import Student, joined, read_roster
from quizgen.exams.secrecy import bundled_problems
from quizgen.exams.stored import ANSWERS, DECISIONS, RECORD
from quizgen.problems.examples import check_examples
from quizgen.problems.randomness import fresh_seed
from quizgen.workflows.amend import with_newcomers
from quizgen.workflows.changing import Change, settle
from quizgen.workflows.exam_state import ExamState, read_state
from quizgen.workflows.observer import Observer
from quizgen.workflows.paper_files import write_pdfs


@dataclass(frozen=True)
class Built:
    change: Change
    newcomers: tuple[Student, ...]
    """Those whom an earlier build in the folder lacked."""

    @property
    def exam(self) -> Exam:
        return self.change.state.exam

    @property
    def summary(self) -> str:
        made = ((self.exam.papers, "paper"), (self.exam.versions, "version"))
        return " of ".join(counted(len(some), noun) for some, noun in made if some)


def checked_bank(name: str, observer: Observer) -> Bank:
    """A bank that is about to reach students, with a warning for anything that suggests a wrong key."""
    bank = open_bank(name)
    observer.warn(bank_warnings(bank))
    return bank


def bank_warnings(bank: Bank) -> list[Fault]:
    warnings = [fault for t in bank.templates.values() for fault in (*check_examples(t), *t.warnings)]
    if bank.language.is_untranslated:
        cause = (
            f"there is no catalogue for the language '{bank.language.tag}', so our own words stay in English"
        )
        warnings.append(
            Fault(cause, f"{bank.id}.yaml", fix="docs/instructor/languages.md says how to add one.")
        )
    return warnings


def bundled_note(bank: Bank) -> str:
    """Empty if the instructor wrote or changed every problem."""
    if not (bundled := bundled_problems(bank)):
        return ""
    english = "" if bank.language.tag.partition("-")[0] == "en" else ", whose words stay in English"
    return (
        f"This exam has {counted(len(bundled), 'bundled problem')}{english}. Anyone who has quizgen can "
        "solve those for any numbers, so they suit only a supervised exam."
    )


def class_list(rosters: Sequence[Path], observer: Observer, leave_out: Sequence[str] = ()) -> list[Student]:
    """`leave_out` are the ids, logins, emails or names of those on the lists who are not students."""
    roster = joined({path: read_roster(path) for path in rosters})
    observer.warn(roster.warnings)
    matcher = Matcher(Expected(roster.students, {student.id: "none" for student in roster.students}, {}))
    matches = [matcher.match(Clues(text)) for text in leave_out]
    if unclear := [Fault(f"cannot leave out: {match.remark}") for match in matches if not match.student]:
        raise QuizgenError(*unclear)
    students = [student for student in roster.students if all(student.id != m.student for m in matches)]
    if not students:
        raise QuizgenError("everyone on the roster has been left out")
    return students


def build_exam(
    bank: Bank,
    students: Sequence[Student],
    out: Path,
    observer: Observer,
    *,
    seed: str | None = None,
    versions: int = 0,
    fillable: bool = False,
    solutions: bool = True,
    force: bool = False,
) -> Built:
    """With `versions` and no students, whoever hands in one of the versions is a student."""
    with updating(out) as update:
        before = _same_seed(out, seed)
        if before and holds_correction(out, before.exam, bank, any(in_force(before.log, Regrade))):
            change = _add_from_record(Change(update, before, before), students, observer)
        else:
            exam = _dealt(bank, students, fresh_seed() if seed is None else seed, versions, before)
            change = _build(update, replace(exam, fillable=fillable), solutions, force, observer)
        settle(change, observer)
    known = {paper.student.id for paper in change.before.exam.papers}
    return Built(change, tuple(student for student in students if student.id not in known))


def _same_seed(folder: Path, seed: str | None) -> ExamState | None:
    """The printed exam in the folder, if it has this seed. `make_room` says what is wrong with any other."""
    with contextlib.suppress(QuizgenError):
        if (folder / RECORD).exists() and (state := read_state(folder)).exam.seed == seed:
            return None if state.exam.target else state
    return None


def _add_from_record(change: Change, students: Sequence[Student], observer: Observer) -> Change:
    cause = "this exam has been regraded, and this bank marks otherwise; the record was used instead"
    fix = "The correction stands. To change the marking again, run `quizgen regrade`."
    observer.warn([Fault(cause, str(change.update.folder), fix=fix)])
    state = with_newcomers(change.state, students, observer) if students else change.state
    change.state, change.new_papers = write_pdfs(change.update, change.before, state, observer)
    return change


def _dealt(
    bank: Bank, students: Sequence[Student], seed: str, versions: int, before: ExamState | None
) -> Exam:
    """Those whom an amendment added stay, and nobody who has been dealt a version gets another."""
    exam = Exam(bank, seed, (), versions=make_versions(bank, versions, seed))
    if before is None:
        return with_students(exam, students)
    added = {
        id for decision in in_force(before.log, Add) for id in decision.students
    } | before.sittings.withdrawn
    everyone = {
        s.id: s
        for s in (*students, *(p.student for p in before.exam.papers if p.student.id in added), *students)
    }
    masters = {master.version: master for master in exam.versions}
    kept = tuple(
        replace(masters[paper.version], student=everyone[paper.student.id])
        for paper in before.exam.papers
        if paper.version in masters and paper.student.id in everyone
    )
    dealt = {paper.student.id for paper in kept}
    exam = with_students(replace(exam, papers=kept), [s for s in everyone.values() if s.id not in dealt])
    papers = {paper.student.id: paper for paper in exam.papers}
    return replace(exam, papers=tuple(papers[id] for id in everyone))


def _build(update: Update, exam: Exam, solutions: bool, force: bool, observer: Observer) -> Change:
    from quizgen.render.batch import render_exam
    from quizgen.render.typesetting_check import font_warnings

    earlier, replacing = make_room(update, exam, force)
    if earlier:
        before = read_state(update.folder)
        make_ups = (
            corrected(replace(earlier, papers=(), versions=()), exam.bank).make_ups
            if earlier.make_ups
            else ()
        )
        state = before.changed(exam=replace(exam, make_ups=make_ups, printings=earlier.printings))
    else:
        if not replacing:
            update.retire([ANSWERS, DECISIONS])
        before = state = ExamState(update.folder, exam)
    observer.warn([*repeats(exam), *font_warnings(exam)])
    files = handouts(state.exam, state.sittings, state.log)
    if not solutions:
        # Those of an earlier build may no longer be true to the wording.
        is_reworded = earlier is not None and earlier.bank.source != exam.bank.source
        update.remove(name for name in files if is_reworded and name.startswith(SOLUTIONS))
        files = {name: paper for name, paper in files.items() if not name.startswith(SOLUTIONS)}
    with observer.progress("Papers", len(print_order(files))) as advance:
        reuse = update.folder if earlier else None
        printings = render_exam(
            exam, update.staging, files, fillable=bool(exam.fillable), reuse=reuse, advance=advance
        )
    update.retire(_replaced_papers(update))
    return Change(update, before, state.changed(exam=state.exam.printed(printings)))


def make_room(update: Update, exam: Exam, force: bool) -> tuple[Exam | None, bool]:
    """The build that this one extends, if any, and whether a different one is being moved aside."""
    try:
        earlier = earlier_build(update.folder, exam)
    except QuizgenError:
        if not force:
            raise
        update.retire([*BUILT, *GRADED])
        return None, True
    if earlier and earlier.bank.source != exam.bank.source:
        update.retire([RECORD])
    return earlier, False


def _replaced_papers(update: Update) -> Iterator[str]:
    """Papers that are about to change. They may have been printed, or filled in and saved in place."""
    for new in (update.staging / "papers").iterdir():
        old = update.folder / "papers" / new.name
        if old.is_file() and not old.samefile(new) and old.read_bytes() != new.read_bytes():
            yield f"papers/{new.name}"
