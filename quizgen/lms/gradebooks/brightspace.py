"""Brightspace's grade import, whose every line ends with an indicator."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from quizgen.exams.roster import Student
from quizgen.lms.gradebooks.import_file import Sheet
from quizgen.lms.gradebooks.platform import Column, Platform, complete_column, id_of, login_of
from quizgen.spreadsheets.headers import columns_headed

# Such as `Week 1 Points Grade <Numeric MaxPoints:10 Weight:5>`.
_HEADING = re.compile(r"(?P<title>.+) (?P<kind>Points Grade|Scheme Symbol|Text Grade)(?: ?<.*>)?")
_MAXIMUM = re.compile(r"<.*?\bMaxPoints: ?([\d.,]+)")
_KEYS = "orgdefinedid username"
_END = "End-of-Line Indicator"
_NOT_POINTS = "it does not hold points. Export with Points grade ticked"


class Brightspace(Platform):
    name = "Brightspace"
    export_has = "has an OrgDefinedId or a Username column"

    def is_export(self, sheet: Sheet) -> bool:
        return bool(columns_headed(sheet.header.row, _KEYS))

    def fresh(self, students: Sequence[Student]) -> Sheet:
        ids, logins = list(map(id_of, students)), list(map(login_of, students))
        if all(logins):
            return Sheet.of(["OrgDefinedId", "Username"], list(zip(ids, logins, strict=True)))
        are_logins = all("@" in id or not re.search(r"\d", id) for id in ids)
        return Sheet.of(["Username" if are_logins else "OrgDefinedId"], [[id] for id in ids])

    def columns(self, sheet: Sheet) -> Iterator[Column]:
        for position, heading in enumerate(sheet.headings):
            if found := _HEADING.fullmatch(heading):
                maximum = _MAXIMUM.search(heading)
                refusal = "" if found["kind"] == "Points Grade" else _NOT_POINTS
                titles = (found["title"], f"{found['title']} {found['kind']}")
                yield Column(position, titles, maximum[1] if maximum else "", refusal)

    def add(self, sheet: Sheet, title: str, maximum: Decimal) -> int:
        if _END not in sheet.headings:
            end = sheet.add_column(_END)
            for line in sheet.lines:
                line.cells[end] = "#"
        return sheet.add_column(title if _HEADING.fullmatch(title) else f"{title} Points Grade", before=_END)

    def steps(self, sheet: Sheet, heading: str, maximum: str) -> str:
        key = complete_column(sheet, columns_headed(sheet.header.row, _KEYS))
        return (
            f"In Grades choose Import and upload the file{f', which names students by {key}' * bool(key)}. "
            f"A new item must be Numeric, with a maximum of {maximum}."
        )
