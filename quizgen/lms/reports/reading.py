"""Put each student's paper together from the variant codes in a platform's report."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, counted, excerpt, listed
from quizgen.exams.exam import Exam, Item, Paper, Problem, make_problem, variant_code
from quizgen.exams.responses.answer_cells import is_bare_number
from quizgen.exams.responses.submissions import Intake, NoticeKind, Responses, Submission, described
from quizgen.exams.roster import Student
from quizgen.lms.exports.answer_ranges import named_for, written
from quizgen.lms.exports.questions import groups, label_of, posing_of
from quizgen.lms.reports.attempts import Attempt, Reply
from quizgen.lms.reports.canvas import read_canvas
from quizgen.lms.reports.canvas_numbers import settled
from quizgen.lms.reports.earlier_exports import Earlier, find_earlier
from quizgen.lms.reports.gradescope import read_submissions
from quizgen.lms.reports.moodle import read_moodle, split_gaps
from quizgen.problems.template import LetteredPart, NumericPart
from quizgen.problems.variant import with_mark
from quizgen.spreadsheets.headers import header_key
from quizgen.spreadsheets.tables import read_tables
from quizgen.units import read_answer

_WANTED = "Give Moodle's Responses report with the question text, or Canvas's Student Analysis file."
_QUOTED_OPTION = re.compile(r"(?:^|[;,]\s*)([A-L])\.\s")


def read_reports(paths: Sequence[Path], exam: Exam, folder: Path | None = None) -> tuple[Exam, Responses]:
    """The exam with a paper for everyone in the reports, and their answers.

    A student's last finished attempt that has any answer counts, as a whole. `folder` is the exam's, whose
    history has the questions of earlier exports.
    """
    if exam.target == "gradescope":
        return read_submissions(paths, exam)
    intake = Intake()
    attempts = [attempt for path in dict.fromkeys(paths) for attempt in _attempts(path, exam, intake)]
    problems = {offer.code: offer.problems[0] for offer in exam.offered}
    codes = [reply.code for attempt in attempts for reply in attempt.replies]
    earlier = find_earlier(folder, exam, set(codes) - problems.keys(), intake) if folder else Earlier()
    has_points = any(reply.earned for attempt in attempts for reply in attempt.replies)
    assembler = _Assembler(exam, problems | earlier.problems, earlier.changed, has_points, intake)
    if codes and not any(code in assembler.problems for code in codes):
        cause = f"its variant codes, such as {codes[0]}, are not this export's"
        home = earlier.changed.get(codes[0])
        fix = _graded_in(home) if home else "Grade it with the export that the quiz came from."
        raise QuizgenError(Fault(cause, attempts[0].file, fix=fix))
    papers, submissions = [], {}
    for student, own in _by_student(attempts, intake):
        paper, submission = assembler.paper(student, assembler.counting(student, own))
        papers.append(paper)
        if submission:
            submissions[student.id] = submission
    _report_short_papers(exam, papers, intake)
    return replace(exam, papers=tuple(papers)), Responses(submissions, tuple(intake.notices))


def _graded_in(home: Path) -> str:
    return f"To grade by that earlier export, run `quizgen grade {home} REPORT`."


def _attempts(path: Path, exam: Exam, intake: Intake) -> Iterator[Attempt]:
    mark = exam.bank.decimal_mark
    reports = [(t, read_canvas(t) or read_moodle(t, mark)) for t in read_tables(path)]
    if not any(report for _, report in reports):
        raise QuizgenError(Fault("this is not a report with variant codes in it", str(path), fix=_WANTED))
    for table, report in reports:
        for warning in table.warnings:
            intake.tell(NoticeKind.FILE, warning)
        if report is None:
            intake.tell(NoticeKind.COLUMN, Fault("this sheet is not a report, and was not read", table.file))
            continue
        if report.other_questions:
            cause = (
                f"the grades leave out {counted(report.other_questions, 'question')} without a variant code"
            )
            intake.tell(NoticeKind.COLUMN, Fault(cause, table.file))
        yield from report.attempts


def _by_student(attempts: Sequence[Attempt], intake: Intake) -> Iterator[tuple[Student, list[Attempt]]]:
    """Rows with one id but different names are different people: a site's ID numbers need not be unique."""
    found: dict[tuple[str, str], list[Attempt]] = defaultdict(list)
    for attempt in attempts:
        if attempt.student.id:
            found[attempt.student.id.casefold(), header_key(attempt.student.name)].append(attempt)
        elif attempt.replies:
            fault = Fault("the row names no student, and was not graded", attempt.file, attempt.line)
            intake.tell(NoticeKind.UNKNOWN, fault)
    shared = Counter(id for id, _ in found)
    for (key, _), own in sorted(found.items()):
        first = own[0].student
        ids = list(
            dict.fromkeys([first.id, *(alias for attempt in own for alias in attempt.student.aliases)])
        )
        if shared[key] > 1:
            ids.insert(0, f"{first.id} {first.name}".strip())
            cause = f"'{excerpt(first.id)}' has more than one name, so this is graded as '{excerpt(ids[0])}'"
            intake.tell(NoticeKind.IDENTITY, Fault(cause, own[0].file, own[0].line), ids[0])
        yield Student(ids[0], first.name, tuple(ids[1:])), own


@dataclass
class _Assembler:
    exam: Exam
    problems: Mapping[str, Problem]
    changed: Mapping[str, Path]
    has_points: bool
    intake: Intake

    @cached_property
    def last_number(self) -> int:
        return max(problem.number for problem in self.problems.values())

    def tell(self, kind: NoticeKind, student: Student, attempt: Attempt, what: str, fix: str = "") -> None:
        self.intake.tell(
            kind, Fault(f"{described(student)} {what}", attempt.file, attempt.line, fix), student.id
        )

    def counting(self, student: Student, attempts: Sequence[Attempt]) -> Attempt | None:
        finished = [attempt for attempt in attempts if attempt.is_finished and attempt.replies]
        for attempt in attempts:
            if attempt.replies and not attempt.is_finished:
                what = "has an attempt that was not finished, which is not graded"
                self.tell(NoticeKind.UNREADABLE, student, attempt, what)
        if not finished:
            self.tell(NoticeKind.MISSING, student, attempts[-1], "has no finished attempt, and so no score")
            return None
        ordered, rule = _in_order([attempt for attempt in finished if self.is_answered(attempt)] or finished)
        if len(finished) > 1:
            what = f"has {len(finished)} finished attempts; this one, the last {rule} with any answer, counts"
            self.tell(
                NoticeKind.REPEATED, student, ordered[-1], what, "Remove any row that should not count."
            )
        return ordered[-1]

    def is_answered(self, attempt: Attempt) -> bool:
        known = (reply for reply in attempt.replies if reply.code in self.problems)
        return any(any(_typed(reply.text, self.problems[reply.code])) for reply in known)

    def paper(self, student: Student, attempt: Attempt | None) -> tuple[Paper, Submission | None]:
        if attempt is None:
            return Paper(student, "none", ()), None
        problems, codes, answers, bare = [], [], dict[str, str](), set[str]()
        replies = self.drawn(student, attempt)
        if code := next((reply.code for reply in replies if reply.code in self.changed), None):
            what = f"has no score: the variant {code} is from an earlier export, and its problem has changed"
            self.tell(NoticeKind.UNKNOWN, student, attempt, what, _graded_in(self.changed[code]))
            return Paper(student, "none", ()), None
        for reply in replies:
            if reply.code not in self.problems:
                what = (
                    f"has the variant {reply.code}, which is not in this export; it is left out of the score"
                )
                self.tell(NoticeKind.UNKNOWN, student, attempt, what)
                continue
            problem = self.problems[reply.code]
            while any(item.label in answers for item in problem.items):
                problem = self.renumbered(problem)
            problems.append(problem)
            codes.append(reply.code)
            for item, text in zip(problem.items, _typed(reply.text, problem), strict=True):
                answers[item.label] = _with_unit(_letters(text, problem, item), problem, item)
                bare |= {item.label} if is_bare_number(reply.text) else set()
        problems.sort(key=lambda problem: (problem.number, problem.items[0].label))
        paper = Paper(student, codes[0] if len(codes) == 1 else variant_code(*sorted(codes)), tuple(problems))
        if not any(answers.values()):
            self.tell(NoticeKind.MISSING, student, attempt, "has no answers to grade, and so no score")
            return paper, None
        # Canvas rewrites a number, so its trailing zeros say nothing.
        rewritten = frozenset(answers if self.exam.target == "canvas" else ())
        return paper, Submission(
            student.id, answers, attempt.file, attempt.line, rewritten, frozenset(bare - rewritten)
        )

    def drawn(self, student: Student, attempt: Attempt) -> list[Reply]:
        """Canvas has columns for every variant, so of a group's blank ones no more than one was drawn."""
        if self.exam.target != "canvas":
            return list(attempt.replies)
        answered, blank = list[tuple[str, Reply]](), dict[str, Reply]()
        for reply, doubt in settled(attempt.replies, self.problems, self.has_points):
            if doubt:
                self.tell(NoticeKind.CELL, student, attempt, doubt)
            label = label_of(self.problems[reply.code]) if reply.code in self.problems else reply.code
            if reply.text:
                answered.append((label, reply))
            else:
                blank.setdefault(label, reply)
        unanswered = (reply for label, reply in blank.items() if label not in dict(answered))
        return [*(reply for _, reply in answered), *unanswered]

    def renumbered(self, problem: Problem) -> Problem:
        """A second question from one category goes after all the others."""
        posing = replace(posing_of(problem), number=problem.number + self.last_number)
        keys = {item.part.name: item.key for item in problem.items}
        place = (problem.question, problem.reference, problem.variant, posing.number)
        return make_problem(self.exam.bank, *place, keys, posing)


def _in_order(attempts: list[Attempt]) -> tuple[list[Attempt], str]:
    if all(attempt.number for attempt in attempts):
        return sorted(attempts, key=lambda attempt: attempt.number or 0), "by number"
    if all(attempt.time for attempt in attempts):
        return sorted(attempts, key=lambda attempt: str(attempt.time)), "by time"
    return attempts, "in the file"


def _typed(text: str, problem: Problem) -> list[str]:
    """What is in each box. A response that cannot be taken apart is made unreadable, so it goes to review."""
    count = len(problem.items)
    if count == 1 or not text:
        return [text] * count
    return split_gaps(text, count) or [f"#RESPONSE {text}"] * count


def _letters(text: str, problem: Problem, item: Item) -> str:
    """A report quotes the options that were chosen, and each begins with its letter."""
    if not isinstance(part := item.part, LetteredPart) or not (first := _QUOTED_OPTION.match(text)):
        return text
    if not part.takes_many:
        return first[1]
    told = (problem.variant.tell_option(option) for option in problem.variant.options(part))
    if any(_QUOTED_OPTION.search(f"- {words} ") for words in told):
        return f"#RESPONSE {text}"
    return ", ".join(_QUOTED_OPTION.findall(text))


def _with_unit(text: str, problem: Problem, item: Item) -> str:
    """A bare number with the unit that its prompt named. A unit that the student typed stands."""
    named, mark = named_for(problem, item), item.marking.decimal_mark
    if not named or not isinstance(item.part, NumericPart):
        return text
    reading = read_answer(text, item.part.unit, mark)
    if reading.number is None or reading.unit is not None:
        return text
    if named.decade:
        # The digits stay as typed, for their significant figures.
        digits, _, exponent = text.lower().partition("e")
        scaled = f"{digits}e{int(exponent or 0) + named.decade}" if _is_plain(digits, exponent) else None
        value = Decimal(repr(reading.number.value)).scaleb(named.decade)
        text = scaled or with_mark(written(value), mark)
    return f"{text} {named.unit}".rstrip()


def _is_plain(digits: str, exponent: str) -> bool:
    return not digits.strip("+-.,0123456789") and (not exponent or exponent.lstrip("+-").isdecimal())


def _report_short_papers(exam: Exam, papers: Sequence[Paper], intake: Intake) -> None:
    for group in groups(exam):
        lacking = [
            excerpt(paper.student.id)
            for paper in papers
            if paper.problems and group.label not in map(label_of, paper.problems)
        ]
        if lacking:
            who = f"{counted(len(lacking), 'student')} ({listed(lacking[:3])}{', …' * (len(lacking) > 3)})"
            cause = f"question {group.label} is not in the attempt of {who}, so it is not in their max_score"
            intake.tell(NoticeKind.PART, Fault(cause))
