"""The scores in an exam's grades.csv, with the ids that its record has for each student."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, counted, excerpt
from quizgen.exams.exam import Exam, numbered_students
from quizgen.exams.responses.answer_cells import is_date
from quizgen.exams.responses.matching import Clues, Matcher
from quizgen.exams.responses.submissions import described
from quizgen.exams.roster import ROUNDED_ID, Student
from quizgen.exams.stored import GRADES
from quizgen.grading.overrides import OVERRIDES
from quizgen.lms.gradebooks.numbers import decimal_mark, read_number
from quizgen.spreadsheets.cells import Row
from quizgen.spreadsheets.headers import columns_headed
from quizgen.spreadsheets.tables import read_tables

_AGAIN = "Run `quizgen grade` again."
# Grading itself writes a blank overrides.csv, just after the grades.
_SAME_RUN_SECONDS = 5


@dataclass(frozen=True)
class Score:
    student: Student
    points: Decimal | None
    """None for a student who handed nothing in."""
    maximum: Decimal
    is_anonymous: bool
    """Whether all that is known of the student is a paper's number, from `build --variants`."""


def read_scores(
    folder: Path, exam: Exam, is_numbered: bool, withdrawn: Collection[str]
) -> tuple[list[Score], list[Fault]]:
    """The file is what the instructor has seen, so an edited score counts. Ids are the record's."""
    if not (folder / GRADES).exists():
        raise QuizgenError(Fault(f"there is no {GRADES} here", str(folder), fix="Run `quizgen grade` first."))
    table = read_tables(folder / GRADES)[0]
    header, *rows = table.rows
    found = [columns_headed(header, key) for key in ("student", "name", "score", "maxscore")]
    if not all(found):
        cause = "the header lacks one of student, name, score and max_score"
        raise QuizgenError(Fault(cause, table.file, header.line, _AGAIN))
    id, name, points, maximum = (columns[0] for columns in found)
    mark = decimal_mark((row.text(column) for row in rows for column in (points, maximum)), table.delimiter)
    known, scores = _Known(exam, is_numbered), dict[str, Score]()
    codes = columns_headed(header, "variant")[:1]
    for row in rows:
        if row.text(id) in withdrawn:
            continue
        try:
            student, is_anonymous = known.student(row.text(id), row.text(name), "".join(map(row.text, codes)))
        except QuizgenError as error:
            raise QuizgenError(replace(error.faults[0], file=table.file, line=row.line)) from None
        score, most = (_points(row, column, mark, table.file) for column in (points, maximum))
        if not student.id or student.id in scores or (score is not None and not most):
            fault = "is repeated" if student.id in scores else "has no student or no max_score"
            raise QuizgenError(Fault(f"'{row.excerpt()}' {fault}", table.file, row.line, _AGAIN))
        scores[student.id] = Score(student, score, most or Decimal(0), is_anonymous)
    return list(scores.values()), [*table.warnings, *_unsettled(folder)]


def some_of(students: Sequence[Student]) -> str:
    """Students on lines of their own, for a warning that the instructor has to act on."""
    return "\n  ".join(map(described, students))


def _points(row: Row, column: int, mark: str, file: str) -> Decimal | None:
    number = read_number(row.text(column), mark)
    if number is None and row.text(column):
        raise QuizgenError(Fault(f"'{excerpt(row.text(column))}' is not a score", file, row.line, _AGAIN))
    return number


class _Known:
    def __init__(self, exam: Exam, is_numbered: bool) -> None:
        self.students = {paper.student.id: paper.student for paper in exam.papers}
        self.numbers = {s.id for s in numbered_students(len(exam.papers))} if is_numbered else set()
        self.matcher = Matcher(replace(exam.expected, is_open=False))

    def student(self, id: str, name: str, code: str) -> tuple[Student, bool]:
        """A spreadsheet may have spoilt an id. A numbered paper goes by any id or name typed for it."""
        owners = self.matcher.with_code(code)
        if code and not owners:
            raise QuizgenError(Fault(f"'{excerpt(code)}' is not a paper of this exam", fix=_AGAIN))
        found = id if id in self.students else self.matcher.match(Clues(id)).student
        if found in self.numbers and (found in owners or not owners):
            return (Student(name, name), False) if name else (self.students[found], True)
        if self.numbers and (not found or found in self.numbers) and owners <= self.numbers:
            if ROUNDED_ID.fullmatch(id) or is_date(id):
                fix = "Name each paper's student with `quizgen amend sat DIR STUDENT CODE` instead."
                raise QuizgenError(Fault(f"a spreadsheet has made an id into '{excerpt(id)}'", fix=fix))
            return Student(id, name), False
        found = found or self.matcher.match(Clues(names=[name], code=code)).student
        if not found:
            fix = f"{_AGAIN} `quizgen amend add` brings in a late student."
            raise QuizgenError(Fault(f"'{excerpt(id)}' is not a student in this exam", fix=fix))
        return self.students[found], False


def _unsettled(folder: Path) -> Iterator[Fault]:
    review, overrides = folder / "review.csv", folder / OVERRIDES
    if review.exists():
        header, *rows = read_tables(review)[0].rows
        if waiting := [row for row in rows if any(map(row.text, columns_headed(header, "part")))]:
            students = counted(len({row.text(0) for row in waiting}), "student")
            cause = f"awaiting review, and counted as 0: {counted(len(waiting), 'answer')} of {students}"
            yield Fault(cause, str(review), fix=f"Put your decisions in {OVERRIDES} and grade again.")
    if (
        overrides.exists()
        and overrides.stat().st_mtime > (folder / GRADES).stat().st_mtime + _SAME_RUN_SECONDS
    ):
        yield Fault(
            "this was changed after the last grading, so the scores may lack it", str(overrides), fix=_AGAIN
        )
