"""Fill or add one column, in the instructor's export or in a fresh file."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.exams.responses.submissions import described
from quizgen.exams.stored import GRADES
from quizgen.lms.gradebooks.blackboard import Blackboard
from quizgen.lms.gradebooks.brightspace import Brightspace
from quizgen.lms.gradebooks.canvas import Canvas
from quizgen.lms.gradebooks.import_file import Line, Sheet, read_sheet
from quizgen.lms.gradebooks.matching import pair
from quizgen.lms.gradebooks.moodle import Moodle
from quizgen.lms.gradebooks.numbers import read_number, written
from quizgen.lms.gradebooks.platform import Column, Platform, id_of
from quizgen.lms.gradebooks.scores import Score, some_of
from quizgen.spreadsheets.cells import cleaned, guarded

_PLATFORMS = {
    platform.name.lower(): platform for platform in (Canvas(), Moodle(), Blackboard(), Brightspace())
}
_EXCUSED = ("ex", "excused", "exempt")
_NO_MARK = ("", "-", "N/A")
_NAME_THEM = (
    "Name each paper's student with `quizgen amend sat DIR STUDENT CODE`, or type their id over the paper's "
    f"number in {GRADES}."
)


@dataclass(frozen=True)
class Filled:
    data: bytes
    heading: str
    maximum: str
    count: int
    """How many scores went in."""
    steps: str
    warnings: tuple[Fault, ...]


def platform_named(name: str) -> Platform:
    if name.lower() not in _PLATFORMS:
        fix = did_you_mean(name, _PLATFORMS) or f"Choose from {listed(list(_PLATFORMS))}."
        raise QuizgenError(Fault(f"there is no gradebook called '{excerpt(name)}'", fix=fix))
    return _PLATFORMS[name.lower()]


def fill(platform: Platform, scores: Sequence[Score], title: str, export: Path | None) -> Filled:
    """The import file, with the scores in the column called `title`."""
    scored = [score for score in scores if score.points is not None]
    if not scored:
        raise QuizgenError(f"nobody has a score in {GRADES}")
    sheet, pairs = _from_export(platform, scores, export) if export else _fresh(platform, scored)
    # A student who was given fewer questions has a smaller maximum, and gets the same share of the column's.
    ours = max(score.maximum for score in scored)
    column = _column(platform, sheet, cleaned(title), ours)
    maximum = _maximum(sheet, column, scored, ours)
    entered = {id(line) for line in _enter(platform, sheet, column.position, maximum, pairs)}
    sheet.lines = [
        line
        for line in sheet.lines
        if id(line) in entered or platform.leaves_alone(line.text(column.position))
    ]
    sheet.defuse()
    if sheet.delimiter not in platform.delimiters:
        sheet.delimiter = ","
    sheet.encoding = platform.encoding(sheet)
    heading, most = sheet.headings[column.position], written(maximum)
    data, steps = sheet.to_bytes(platform.quotes_all), platform.steps(sheet, heading, most)
    return Filled(data, heading, most, len(entered), steps, tuple(sheet.warnings))


def _from_export(
    platform: Platform, scores: Sequence[Score], path: Path
) -> tuple[Sheet, list[tuple[Score, Line]]]:
    sheet = read_sheet(path)
    if not platform.is_export(sheet):
        cause = f"this is not an export from {platform.name}'s gradebook, which {platform.export_has}"
        raise QuizgenError(Fault(cause, sheet.file, sheet.header.number))
    pairs = pair(sheet, platform, scores)
    if not any(score.points is not None for score, _ in pairs):
        cause = f"no line is surely that of a student with a score, such as {described(scores[0].student)}"
        fix = _NAME_THEM if scores[0].is_anonymous else "Check that it is this course's export."
        raise QuizgenError(*sheet.warnings, Fault(cause, sheet.file, fix=fix))
    return sheet, pairs


def _fresh(platform: Platform, scored: Sequence[Score]) -> tuple[Sheet, list[tuple[Score, Line]]]:
    """Only students with a score get a line, because a blank one would erase a mark."""
    if all(score.is_anonymous for score in scored):
        cause = "these papers have numbers, not students' ids, so no gradebook can tell whose they are"
        raise QuizgenError(Fault(cause, fix=_NAME_THEM))
    usable = [score for score in scored if _is_identified(platform, score)]
    if not usable:
        cause = f"{platform.name} matches students by id, and the roster gave none that it can take"
        raise QuizgenError(
            Fault(cause, fix="Give the gradebook's export with --into, to match them by name.")
        )
    sheet = platform.fresh([score.student for score in usable])
    if left := [score.student for score in scored if not _is_identified(platform, score)]:
        cause = f"these have no usable id, so enter their scores by hand:\n  {some_of(left)}"
        sheet.warnings.append(Fault(cause))
    return sheet, list(zip(usable, sheet.lines, strict=True))


def _is_identified(platform: Platform, score: Score) -> bool:
    """An id that needs guarding against a spreadsheet would no longer match."""
    id = id_of(score.student)
    return not score.is_anonymous and guarded(id) == id and (bool(id) or platform.matches_names)


def _column(platform: Platform, sheet: Sheet, title: str, maximum: Decimal) -> Column:
    columns = list(platform.columns(sheet))
    named = _named(sheet, columns, title)
    if not named:
        return _added(platform, sheet, columns, title, maximum)
    usable = [column for column in named if not column.refusal]
    if len(usable) == 1:
        return usable[0]
    headings = [f"'{excerpt(sheet.headings[column.position], 200)}'" for column in usable or named]
    if not usable:
        raise QuizgenError(Fault(f"scores cannot go in {headings[0]}: {named[0].refusal}", sheet.file))
    cause = f"'{excerpt(title)}' could be {listed(headings, 'or')}"
    raise QuizgenError(Fault(cause, sheet.file, fix="Give the whole heading with --column."))


def _named(sheet: Sheet, columns: Sequence[Column], title: str) -> list[Column]:
    names = {column: (sheet.headings[column.position], *column.titles) for column in columns}
    return (
        [column for column in columns if title == names[column][0]]
        or [column for column in columns if title in names[column]]
        or [column for column in columns if title.casefold() in map(str.casefold, names[column])]
    )


def _added(
    platform: Platform, sheet: Sheet, others: Sequence[Column], title: str, maximum: Decimal
) -> Column:
    if not title or guarded(title) != title or title.casefold() in map(str.casefold, sheet.headings):
        cause = f"a column of scores cannot be called '{excerpt(title)}'"
        fix = "Give --column a name that is not another column's, and that does not start with =, +, - or @."
        raise QuizgenError(Fault(cause, fix=fix))
    if sheet.file:
        fix = did_you_mean(title, [name for other in others if not other.refusal for name in other.titles])
        cause = f"there is no column called '{excerpt(title)}', so one was added"
        sheet.warnings.append(Fault(cause, sheet.file, fix=fix or "To fill another, name it with --column."))
    position = platform.add(sheet, title, maximum)
    return next((c for c in platform.columns(sheet) if c.position == position), Column(position, ()))


def _maximum(sheet: Sheet, column: Column, scored: Sequence[Score], ours: Decimal) -> Decimal:
    stated = read_number(column.maximum, sheet.decimal_mark)
    if column.maximum and not (stated and stated > 0):
        cause = f"the column is out of '{excerpt(column.maximum)}', so the scores were not scaled to it"
        sheet.warnings.append(Fault(cause, sheet.file))
    maximum = stated if stated and stated > 0 else ours
    if others := sorted({score.maximum for score in scored} - {maximum}):
        totals = listed(list(map(written, others)))
        cause = f"scores out of {totals} were scaled to the column's {written(maximum)}"
        sheet.warnings.append(Fault(cause))
    return maximum


def _enter(
    platform: Platform, sheet: Sheet, position: int, maximum: Decimal, pairs: Sequence[tuple[Score, Line]]
) -> Iterator[Line]:
    """Put in the scores, and give the lines that got one."""
    mark = sheet.decimal_mark
    for score, line in pairs:
        if score.points is None:
            continue
        old, who = line.text(position), described(score.student)
        new = written(score.points * maximum / score.maximum, platform.decimals, mark)
        if old.casefold() in _EXCUSED:
            sheet.warn(line, f"{who} stays excused, and did not get {new}")
            continue
        if old not in _NO_MARK and read_number(old, mark) != read_number(new, mark):
            sheet.warn(line, f"{who} had {excerpt(old)}, and now has {new}")
        if score.points > score.maximum:
            sheet.warnings.append(Fault(f"{who} has {new}, above the maximum, which {platform.name} may cap"))
        line.cells[position] = new
        yield line
