"""Moodle's grade import, in which the instructor maps the columns by hand."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.roster import Student
from quizgen.lms.gradebooks.import_file import Sheet
from quizgen.lms.gradebooks.platform import Column, Platform, complete_column, email_of, id_of
from quizgen.spreadsheets.headers import identity_columns

# Such as `Quiz: Week 1 (Real)`. The kind and the display are translated.
_DISPLAY = re.compile(r" \(([^()]+)\)$")
_KIND = re.compile(r"^[^:]{1,40}: ")
_SEPARATORS = {",": "Comma", ";": "Semicolon", "\t": "Tab"}


class Moodle(Platform):
    name = "Moodle"
    export_has = "has a column of ID numbers, usernames or emails"

    def is_export(self, sheet: Sheet) -> bool:
        identity = identity_columns(sheet.header.row)
        return bool(identity.ids or identity.contacts)

    def fresh(self, students: Sequence[Student]) -> Sheet:
        """One row that Moodle cannot match stops the import, so a column is given only if it is full."""
        known = {
            "ID number": ["" if "@" in student.id else id_of(student) for student in students],
            "Email address": list(map(email_of, students)),
        }
        full = {heading: cells for heading, cells in known.items() if all(cells)}
        if not full:
            full = {"User": list(map(id_of, students))}
        sheet = Sheet.of(list(full), list(zip(*full.values(), strict=True)))
        if "User" in full:
            cause = "some ids are emails and some are not, and Moodle matches on one kind in each import"
            sheet.warnings.append(Fault(cause, fix="Give the gradebook's export with --into."))
        return sheet

    def columns(self, sheet: Sheet) -> Iterator[Column]:
        identity = identity_columns(sheet.header.row).positions
        for position, heading in enumerate(sheet.headings):
            title, display = _DISPLAY.sub("", heading), _DISPLAY.search(heading)
            refusal = ""
            if title == "Course total":
                refusal = "Moodle works it out"
            elif (display and display[1] in ("Percentage", "Letter", "Feedback")) or any(
                line.text(position).endswith("%") for line in sheet.lines
            ):
                refusal = "it does not hold points. Export with the display type Real"
            if position not in identity:
                yield Column(position, (title, _KIND.sub("", title), _KIND.sub("", heading)), "", refusal)

    def add(self, sheet: Sheet, title: str, maximum: Decimal) -> int:
        return sheet.add_column(title, before="^Last downloaded from this course$")

    def leaves_alone(self, cell: str) -> bool:
        """Moodle stores whatever it imports over an activity's own grade, a dash too, and keeps that."""
        return False

    def steps(self, sheet: Sheet, heading: str, maximum: str) -> str:
        identity = identity_columns(sheet.header.row)
        # A login or an email is unique on most sites, and no spreadsheet drops its zeros.
        if not (key := complete_column(sheet, identity.contacts + identity.ids)):
            cause = "no column of ids, usernames or emails is complete and without repeats, as Moodle needs"
            fix = "Fill one in, or have the site's administrator add one to the gradebook's export."
            raise QuizgenError(Fault(cause, sheet.file, fix=fix))
        return (
            f"The file cannot set a maximum, so first give the grade item a maximum of {maximum}.\n"
            f"In Grades choose Import, CSV file, with UTF-8 and {_SEPARATORS[sheet.delimiter]}. "
            f"Identify users by '{key}', map '{heading}' to the item, and leave the rest on Ignore."
        )
