"""Make one submission for each student out of all the rows and papers, and say who has none."""

from __future__ import annotations

import shlex
from collections import Counter, defaultdict
from collections.abc import Sequence
from datetime import datetime

from quizgen.errors import Fault, counted, excerpt, listed
from quizgen.exams.responses.submissions import (
    Entry,
    Expected,
    Intake,
    NoticeKind,
    Responses,
    Submission,
    described,
)
from quizgen.exams.roster import Student


def collate(intake: Intake, expected: Expected) -> Responses:
    """For each part the latest answer that is not blank counts: by time if all have one, else by order.

    What a person typed comes before what a machine read. The notices that this gives are added to `intake`.
    """
    by_student: dict[str, list[Entry]] = defaultdict(list)
    for entry in intake.entries:
        by_student[entry.submission.student].append(entry)
    unusable = {n.student: n.fault for n in intake.notices if n.kind is NoticeKind.UNREADABLE}
    missing = {notice.student for notice in intake.notices if notice.kind is NoticeKind.MISSING}
    submissions: dict[str, Submission] = {}
    for student in expected.students:
        entries = _own(student, by_student[student.id], expected, intake)
        if any(map(has_answers, entries)):
            submissions[student.id] = _merged(student, entries, expected, intake)
        elif student.id not in missing:
            intake.tell(NoticeKind.MISSING, _absence(student, entries, unusable.get(student.id)), student.id)
    _report_absent_parts(submissions, expected, intake)
    told = (n for n in intake.notices if n.kind is not NoticeKind.MISSING or n.student not in submissions)
    return Responses(submissions, tuple({(n.kind, n.student, str(n.fault)): n for n in told}.values()))


def has_answers(entry: Entry) -> bool:
    """A scanned paper counts even if it seems blank, since only a person may say that it is."""
    return any(entry.submission.answers.values()) or bool(entry.submission.scanned)


def _own(student: Student, entries: Sequence[Entry], expected: Expected, intake: Intake) -> list[Entry]:
    """Without those that are for another paper, or from several people who share this one."""
    own, code = [], expected.codes[student.id]
    strangers = {entry.stranger.id for entry in entries if entry.stranger and entry.stranger.id != student.id}
    for entry in entries:
        given = entry.submission
        if entry.code not in ("", code):
            cause = f"{_wrong_paper(student, entry.code, expected)}; these answers are held, but not graded"
            fix = f"If they wrote on that paper, run: quizgen amend sat DIR {_word(student.id)} {entry.code}"
        elif entry.stranger and len(strangers) > 1:
            cause = (
                f"{_some(sorted(map(excerpt, strangers)))} all give the code {code}; this row was not graded"
            )
            fix = f"If they shared a paper, run: quizgen amend sat DIR {_word(entry.stranger.id)} {code}"
        else:
            own.append(entry)
            continue
        if has_answers(entry):
            intake.tell(NoticeKind.IDENTITY, Fault(cause, given.file, given.line, fix), student.id)
    return own


def _wrong_paper(student: Student, code: str, expected: Expected) -> str:
    letters = [letter for letter, known in expected.versions.items() if known == code]
    owners = [described(other) for other in expected.students if expected.codes[other.id] == code]
    if letters:
        whose = f"version {letters[0]}"
    else:
        whose = f"the code {code}" + (f", which belongs to {_some(owners)}" if owners else "")
    return f"{described(student)} has the paper {expected.codes[student.id]}, but this is for {whose}"


def _word(text: str) -> str:
    return shlex.quote(excerpt(text, 300))


def _absence(student: Student, entries: Sequence[Entry], unusable: Fault | None) -> Fault:
    who = described(student)
    if unusable:
        return Fault(
            f"{who} has no answers that could be read, and so no score", unusable.file, unusable.line
        )
    if entries:
        last = entries[-1].submission
        return Fault(f"{who} has every answer blank, and so no score", last.file, last.line)
    return Fault(f"{who} has no answers in what was read, and so no score")


def _merged(student: Student, entries: Sequence[Entry], expected: Expected, intake: Intake) -> Submission:
    answered = [entry for entry in entries if has_answers(entry)]
    scans = [entry for entry in answered if entry.submission.scanned]
    typed = [entry for entry in answered if not entry.submission.scanned]
    used = [entry for entry in typed if not entry.suspect] or typed
    is_timed = all(entry.time for entry in used)
    if is_timed:
        used = sorted(used, key=lambda entry: entry.time or datetime.min)
    parts = expected.parts[student.id]
    source = {label: entry.submission for entry in entries for label in entry.submission.answers}
    answers = {label: "" for label in parts if label in source}
    for given in (entry.submission for entry in (*scans, *used)):
        for label, text in given.answers.items():
            if label in parts and (text or label in given.scanned):
                answers[label], source[label] = text, given
            elif text:
                cause = f"'{label}' is not a part of the paper of {described(student)}"
                fault = Fault(f"{cause}, so '{excerpt(text)}' was not graded", given.file, given.line)
                intake.tell(NoticeKind.COLUMN, fault, student.id)
    last = (used or scans)[-1].submission
    merged = Submission(
        student.id,
        answers,
        last.file,
        last.line,
        stored_as_numbers=frozenset(label for label in answers if label in source[label].stored_as_numbers),
        bare=frozenset(label for label in answers if label in source[label].bare),
        scanned={label: source[label].scanned[label] for label in answers if label in source[label].scanned},
        sources={label: source[label].sources.get(label) or source[label].place for label in answers},
    )
    if repeats := _repeats(typed):
        rule = "the latest by its time" if is_timed and used[0].time != used[-1].time else "the last"
        if len(used) < len(typed):
            rule = f"{rule} not named for someone else"
        intake.tell(NoticeKind.REPEATED, _repetition(student, repeats, merged, rule), student.id)
    return merged


def _repeats(entries: Sequence[Entry]) -> list[Submission]:
    """Those that answer a part that another does too, or that fill the same columns of one file twice."""

    def claims(given: Submission) -> set[tuple[str, str]]:
        return {(label, given.file) for label in given.answers} | {(label, "") for label in given.filled}

    counts = Counter(claim for entry in entries for claim in claims(entry.submission))
    return [e.submission for e in entries if any(counts[claim] > 1 for claim in claims(e.submission))]


def _repetition(student: Student, repeats: Sequence[Submission], merged: Submission, rule: str) -> Fault:
    places = [given.place for given in repeats]
    cause = f"{described(student)} is repeated, in {_some(places)}"
    dropped = [
        f"{label} '{excerpt(merged.answers[label], 30)}', not '{excerpt(text, 30)}'"
        for given in repeats
        for label, text in given.answers.items()
        if text not in ("", merged.answers.get(label, text))
    ]
    if not dropped:
        return Fault(f"{cause}; no answers conflict", merged.file, merged.line)
    cause = f"{cause}; for each part {rule} counts: {'; '.join(dropped[:6])}{' …' * (len(dropped) > 6)}"
    return Fault(cause, merged.file, merged.line, "Remove any row or paper that should not count.")


def _report_absent_parts(submissions: dict[str, Submission], expected: Expected, intake: Intake) -> None:
    lacking: dict[str, list[str]] = defaultdict(list)
    for student, submission in submissions.items():
        for label in expected.parts[student]:
            if label not in submission.answers:
                lacking[label].append(student)
    for label, students in lacking.items():
        whose = f"{counted(len(students), 'student')} ({_some([excerpt(student) for student in students])})"
        cause = f"part {label} has no column, row or box for {whose}, so it counts as blank"
        fault = Fault(
            cause, submissions[students[0]].file, fix=f"Its answers belong under the header {label}."
        )
        intake.tell(NoticeKind.PART, fault, students[0] if len(students) == 1 else "")


def _some(items: Sequence[str]) -> str:
    return listed(items if len(items) <= 6 else [*items[:5], f"{len(items) - 5:,} more"])
