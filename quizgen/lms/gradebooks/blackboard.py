"""Blackboard's Grade Center upload, which knows a student by Username and a column by its number."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from quizgen.errors import Fault, excerpt
from quizgen.exams.roster import Student
from quizgen.lms.gradebooks.import_file import Sheet
from quizgen.lms.gradebooks.platform import Column, Platform, id_of, login_of
from quizgen.spreadsheets.headers import columns_headed, identity_columns

# Such as `Week 1 [Total Pts: 10 Score] |123456`. The words are translated.
_HEADING = re.compile(
    r"(?P<title>.*?) ?(?:\[[^\[\]:]+: (?P<varies>[^\d\]]*)(?P<maximum>\d(?:[\d.,' ]*\d)?)"
    r" ?(?P<display>[^\]]*)\])? ?\|\d+"
)
_NOT_POINTS = ("Percentage", "Letter", "Text", "Complete/Incomplete")


class Blackboard(Platform):
    name = "Blackboard"
    export_has = "has a Username column"
    quotes_all = True

    def is_export(self, sheet: Sheet) -> bool:
        return bool(columns_headed(sheet.header.row, "username benutzername"))

    def fresh(self, students: Sequence[Student]) -> Sheet:
        sheet = Sheet.of(["Username"], [[login_of(student) or id_of(student)] for student in students])
        if guessed := [student.id for student in students if not login_of(student)]:
            cause = (
                f"Blackboard matches on Username alone, so ids such as '{excerpt(guessed[0])}' were put there"
            )
            fix = "If they are not usernames, give the Grade Center's download with --into."
            sheet.warnings.append(Fault(cause, fix=fix))
        return sheet

    def columns(self, sheet: Sheet) -> Iterator[Column]:
        identity = identity_columns(sheet.header.row).positions
        for position, heading in enumerate(sheet.headings):
            if found := _HEADING.fullmatch(heading):
                yield Column(position, (found["title"],), found["maximum"] or "", _refusal(found))
            elif position not in identity:
                yield Column(position, ())

    def add(self, sheet: Sheet, title: str, maximum: Decimal) -> int:
        if not _HEADING.fullmatch(title):
            cause = f"Blackboard will make '{excerpt(title)}' a text column worth 0 points"
            fix = "Make the column there first, download the Grade Center, and give that with --into."
            sheet.warnings.append(Fault(cause, fix=fix))
        return sheet.add_column(title)

    def steps(self, sheet: Sheet, heading: str, maximum: str) -> str:
        return f"In the Grade Center choose Work Offline, Upload, and tick only '{heading}'."

    def encoding(self, sheet: Sheet) -> str:
        """Its own downloads are UTF-16 with tabs, or UTF-8 with a byte-order mark."""
        if sheet.encoding.startswith("utf-16") and sheet.delimiter == "\t":
            return "utf-16"
        return "utf-8" if sheet.encoding == "utf-8" else "utf-8-sig"


def _refusal(heading: re.Match[str]) -> str:
    if heading["varies"]:
        return "Blackboard works it out"
    if (heading["display"] or "").startswith(_NOT_POINTS):
        return "it does not hold points. Set its primary display to Score, and download again"
    return ""
