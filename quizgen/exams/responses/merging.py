"""Make one submission for each student out of all the rows and papers, and say who has none."""

from __future__ import annotations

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
    """For each part the latest answer that is not blank counts: by time if all have one, else by order."""
    by_student: dict[str, list[Entry]] = defaultdict(list)
    for entry in intake.entries:
        by_student[entry.submission.student].append(entry)
    unusable = {n.student: n.fault for n in intake.notices if n.kind is NoticeKind.UNREADABLE}
    submissions: dict[str, Submission] = {}
    for student in expected.students:
        entries = by_student[student.id]
        if any(map(_has_answers, entries)):
            submissions[student.id] = _merged(student, entries, expected, intake)
        else:
            intake.tell(NoticeKind.MISSING, _absence(student, entries, unusable.get(student.id)), student.id)
    _report_absent_parts(submissions, expected, intake)
    return Responses(submissions, tuple(intake.notices))


def _has_answers(entry: Entry) -> bool:
    return any(entry.submission.answers.values())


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
    answered = [entry for entry in entries if _has_answers(entry)]
    used = [entry for entry in answered if not entry.suspect] or answered
    is_timed = all(entry.time for entry in used)
    if is_timed:
        used = sorted(used, key=lambda entry: entry.time or datetime.min)
    source = {label: entry.submission for entry in entries for label in entry.submission.answers}
    answers = {label: "" for label in expected.parts[student.id] if label in source}
    for entry in used:
        for label, text in entry.submission.answers.items():
            if text:
                answers[label], source[label] = text, entry.submission
    numbers = frozenset(label for label in answers if label in source[label].stored_as_numbers)
    merged = Submission(student.id, answers, used[-1].submission.file, used[-1].submission.line, numbers)
    if repeats := _repeats(answered):
        rule = "the latest by its time" if is_timed and used[0].time != used[-1].time else "the last"
        if len(used) < len(answered):
            rule = f"{rule} not named for someone else"
        intake.tell(NoticeKind.REPEATED, _repetition(student, repeats, merged, rule), student.id)
    return merged


def _repeats(entries: Sequence[Entry]) -> list[Submission]:
    """Those that answer a part that another does too, or that fill the same columns of one file twice."""

    def claims(given: Submission) -> set[tuple[str, str]]:
        return {
            (label, place)
            for label, text in given.answers.items()
            for place in ("", given.file)
            if text or place
        }

    counts = Counter(claim for entry in entries for claim in claims(entry.submission))
    return [e.submission for e in entries if any(counts[claim] > 1 for claim in claims(e.submission))]


def _repetition(student: Student, repeats: Sequence[Submission], merged: Submission, rule: str) -> Fault:
    places = [f"{given.file}:{given.line}" if given.line else given.file for given in repeats]
    cause = f"{described(student)} is repeated, in {_some(places)}"
    dropped = [
        f"{label} '{excerpt(merged.answers[label], 30)}', not '{excerpt(text, 30)}'"
        for given in repeats
        for label, text in given.answers.items()
        if text not in ("", merged.answers[label])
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
