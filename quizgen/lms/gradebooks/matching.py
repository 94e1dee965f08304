"""Decide which line of an export is which student's. A doubtful line gets no score."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from quizgen.errors import Fault, excerpt, listed
from quizgen.exams.responses.matching import Clues, Matcher
from quizgen.exams.responses.submissions import Expected, NoticeKind, described
from quizgen.exams.roster import Student
from quizgen.lms.gradebooks.import_file import Line, Sheet
from quizgen.lms.gradebooks.platform import Platform, id_of
from quizgen.lms.gradebooks.scores import Score, some_of
from quizgen.spreadsheets.headers import header_key, identity_columns


@dataclass(frozen=True)
class _Claim:
    line: Line
    by: frozenset[int]
    """The columns whose ids are this student's. With none, only the name is."""


def pair(sheet: Sheet, platform: Platform, scores: Sequence[Score]) -> list[tuple[Score, Line]]:
    """Whoever is left over, on either side, is named in the sheet's warnings."""
    pairing = _Pairing(sheet, platform, scores)
    for line in platform.students(sheet):
        pairing.take(line)
    pairs = [(score, own) for score in scores if (own := pairing.line_of(score))]
    paired = {score.student.id for score, _ in pairs}
    if strangers := sorted(pairing.strangers, key=lambda line: line.number or 0):
        lines = "\n  ".join(f"line {line.number}: {pairing.said(line)}" for line in strangers)
        sheet.warnings.append(
            Fault(f"these are not in the exam, so their grades do not change:\n  {lines}", sheet.file)
        )
    if pairing.by_name:
        sheet.warnings.append(
            Fault(f"these were matched by name alone:\n  {some_of(pairing.by_name)}", sheet.file)
        )
    if left := [s.student for s in scores if s.points is not None and s.student.id not in paired]:
        cause = (
            f"these have a score but no line that is surely theirs, so enter it by hand:\n  {some_of(left)}"
        )
        sheet.warnings.append(Fault(cause, sheet.file))
    return pairs


class _Pairing:
    def __init__(self, sheet: Sheet, platform: Platform, scores: Sequence[Score]) -> None:
        self.sheet, self.scores = sheet, {score.student.id: score for score in scores}
        students = tuple(score.student for score in scores)
        self.matcher = Matcher(Expected(students, dict.fromkeys(self.scores, "none"), {}))
        self.identity = identity_columns(sheet.header.row)
        keys = self.identity.ids + self.identity.contacts
        self.serials = [column for column in keys if sheet.headings[column] == platform.serial_heading]
        self.keys = [column for column in keys if column not in self.serials]
        self.claims: dict[str, list[_Claim]] = defaultdict(list)
        self.telling: set[int] = set()
        """The columns that have held anyone's id."""
        self.strangers: list[Line] = []
        self.by_name: list[Student] = []

    def said(self, line: Line) -> str:
        return excerpt(
            ", ".join(filter(None, [*self.identity.names(line.row), *map(line.text, self.keys)])), 100
        )

    def take(self, line: Line) -> None:
        names = self.identity.names(line.row)
        by = [column for column in self.keys if self._is_known(line.text(column))]
        by = by or [column for column in self.serials if self._bears_out(line.text(column), names)]
        match = self.matcher.match(Clues("", [line.text(column) for column in by], names))
        if match.student:
            self.claims[match.student].append(_Claim(line, frozenset(by)))
            self.telling.update(by)
        elif match.kind is NoticeKind.UNKNOWN:
            self.strangers.append(line)
        else:
            self.sheet.warn(line, f"{match.remark}; the line was left as it is")

    def line_of(self, score: Score) -> Line | None:
        student, claims = score.student, self.claims[score.student.id]
        sure = [claim for claim in claims if claim.by]
        if not sure:
            # A line with the name but with another id, of a kind that we know, is a namesake's.
            sure = [c for c in claims if not (id_of(student) and any(map(c.line.text, self.telling)))]
        self.strangers += [claim.line for claim in claims if claim not in sure]
        if len(sure) > 1:
            lines = listed([str(claim.line.number) for claim in sure], "or")
            cause = f"{described(student)} could be line {lines}; they were left as they are"
            self.sheet.warn(sure[0].line, cause)
        if len(sure) != 1:
            return None
        line, names = sure[0].line, self.identity.names(sure[0].line.row)
        if not sure[0].by:
            self.by_name.append(student)
        elif names and student.name and not _share_a_word(student.name, names):
            cause = f"'{excerpt(names[0])}' has the id of {described(student)}, and was taken to be them"
            self.sheet.warn(line, cause)
        return line

    def _is_known(self, text: str) -> bool:
        """Paper 007 is not the student whose id is 7."""
        match = self.matcher.match(Clues(contacts=[text]))
        if match.student and self.scores[match.student].is_anonymous:
            return text.removeprefix("#") == match.student
        return match.kind is not NoticeKind.UNKNOWN

    def _bears_out(self, serial: str, names: Sequence[str]) -> bool:
        score = self.scores.get(self.matcher.match(Clues(contacts=[serial])).student)
        if score is None or score.is_anonymous:
            return False
        return _share_a_word(score.student.name, names) if score.student.name else serial == score.student.id


def _share_a_word(name: str, others: Sequence[str]) -> bool:
    words = {header_key(word) for other in others for word in other.replace(",", " ").split()}
    return any(header_key(word) in words for word in name.replace(",", " ").split())
