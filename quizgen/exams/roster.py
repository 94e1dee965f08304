"""Read a class list: our own `student,name`, a registrar's sheet or an LMS's export."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.spreadsheets.cells import Row, Table
from quizgen.spreadsheets.headers import (
    IdentityColumns,
    body_of,
    columns_headed,
    find_header,
    header_key,
    identity_columns,
    identity_count,
)
from quizgen.spreadsheets.tables import read_tables

# What a spreadsheet makes of a long id: 123456789012 becomes 1.23457E+11.
ROUNDED_ID = re.compile(r"\d(?:[.,]\d{1,17})?[Ee]\+\d{1,2}", re.ASCII)

_MAX_LENGTH = 300
_CLEAN_HEADER = "Put the header `student,name` above the ids and names."
# An LMS leaves these columns empty for users who were not enrolled by the registrar.
_OPTIONAL_IDS = "sisuserid sisid idnumber idnummer numerodidentification numerodeid orgdefinedid"
_SECTIONS = (
    "section sections sectionname group groups gruppe gruppen groupe groupes grupo grupos seccion turma"
)
_ROLES = "role roles rolle rollen rol papel"
_STAFF = re.compile(
    r"teach|instruct|\bta\b|assistant|tutor|grader|manager|designer|observer|lecturer|profess?or|admin"
    r"|trainer|dozent|lehr|enseignant",
    re.I,
)
_CANVAS_ROWS = {"pointspossible", "manualposting", "muted"}
_FOOTER = re.compile(
    r"# |[-=_*`]{3,}$|(total|count|end of|generated|exported|printed|page \d)\b|\d+ (students|rows)", re.I
)


@dataclass(frozen=True)
class Student:
    """One member of a class. `name` may be empty; `aliases` are an export's emails, logins and other ids."""

    id: str
    name: str
    aliases: tuple[str, ...] = ()
    section: str = ""


@dataclass(frozen=True)
class Roster:
    """The students in the order of the file, and anything about it that the user should check."""

    students: tuple[Student, ...]
    warnings: tuple[Fault, ...] = ()


def read_roster(path: Path) -> Roster:
    """Read a class list. Every row that cannot be used is reported in one error."""
    tables = read_tables(path)
    headed = [(table, index) for table in tables if (index := find_header(table)) is not None]
    table, index = max(
        headed, key=lambda found: min(identity_count(found[0].rows[found[1]]), 2), default=(tables[0], None)
    )
    reading = _Reading(table.file, list(table.warnings))
    for other in tables:
        if other is not table:
            fix = "If it lists more students, move them to the sheet that was read."
            reading.warnings.append(Fault("this sheet was not read", other.file, fix=fix))
    if index is None:
        reading.warn(table.rows[0], f"there is no header, so '{excerpt(table.rows[0].text(0))}' is a student")
        reading.read(_implied_header(table), table.rows)
    else:
        reading.check_titles(table.rows[index], table.rows[:index])
        reading.read(table.rows[index], body_of(table, index))
    if reading.errors or not reading.students:
        errors = sorted(reading.errors, key=lambda fault: fault.line or 0)
        raise QuizgenError(*errors or [Fault("there are no students under the header", table.file)])
    return Roster(tuple(reading.students), tuple(reading.warnings))


def joined(rosters: Mapping[Path, Roster]) -> Roster:
    """Several lists as one. A list that names no section is then a section, called after its file."""
    students: dict[str, tuple[Student, Path]] = {}
    warnings, errors = list[Fault](), list[Fault]()
    for path, roster in rosters.items():
        warnings += roster.warnings
        section = path.stem if len(rosters) > 1 and not any(s.section for s in roster.students) else ""
        for student in roster.students:
            placed = replace(student, section=student.section or section)
            first, file = students.setdefault(student.id, (placed, path))
            if file == path:
                continue
            cause = f"'{excerpt(student.id)}' is also in {file}"
            one, other = sorted(header_key(first.name)), sorted(header_key(student.name))
            if one and other and one != other:
                fix = "Give each their own id."
                errors.append(Fault(f"{cause}, as '{excerpt(first.name)}'", str(path), fix=fix))
            else:
                warnings.append(Fault(f"{cause}, and gets one paper", str(path)))
    if errors:
        raise QuizgenError(*errors)
    return Roster(tuple(student for student, _ in students.values()), tuple(warnings))


def by_section(students: Iterable[Student]) -> list[Student]:
    """In the order of printing: by section, and within each as they were listed."""
    return sorted(students, key=lambda student: natural_order(student.section))


def natural_order(name: str) -> str:
    """A key that sorts 2 before 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(12), name.casefold())


def _implied_header(table: Table) -> Row:
    """The header of a bare list: ids, names, or ids and then names."""
    width = max(len(row.texts()) for row in table.rows)
    are_ids = all(re.search(r"[\d@]", row.text(0)) and " " not in row.text(0) for row in table.rows)
    if width == 1 or (width == 2 and are_ids):
        return Row(0, ("student", "name") if are_ids else ("name",))
    first = table.rows[0]
    cause = f"no column is headed as students' ids or names; the first row is '{first.excerpt()}'"
    raise QuizgenError(Fault(cause, table.file, first.line, _CLEAN_HEADER))


@dataclass
class _Reading:
    """The students and faults gathered from one table."""

    file: str
    warnings: list[Fault]
    errors: list[Fault] = field(default_factory=list)
    students: list[Student] = field(default_factory=list)
    lines: dict[str, int] = field(default_factory=dict)
    folded: dict[str, str] = field(default_factory=dict)

    def warn(self, row: Row, cause: str) -> None:
        self.warnings.append(Fault(cause, self.file, row.line))

    def refuse(self, row: Row, cause: str, fix: str = "") -> None:
        self.errors.append(Fault(cause, self.file, row.line, fix))

    def check_titles(self, header: Row, titles: Sequence[Row]) -> None:
        """Sorting a whole sheet moves its header in among the students."""
        columns = identity_columns(header).positions
        for row in titles:
            could_be_student = all(map(row.text, columns)) and not row.text(0).endswith(":")
            if could_be_student and (len(columns) > 1 or len(titles) > 2):
                self.warn(row, f"'{row.excerpt()}' is above the header and was not read")

    def read(self, header: Row, body: Sequence[Row]) -> None:
        columns = identity_columns(header)
        rows = [row for row in self._student_rows(header, columns, body) if not self._is_staff(header, row)]
        sections = columns_headed(header, _SECTIONS)
        keys = [key for key in columns.ids + columns.contacts if any(row.text(key) for row in rows)]
        optional = columns_headed(header, _OPTIONAL_IDS)
        if columns.ids and not keys and columns.ids[0] not in optional:
            keys = [columns.ids[0]]
        # Data frames write a column of whole numbers as 1.0, 2.0; Brightspace writes #1, #2.
        padding = {key: _shared_padding([row.text(key) for row in rows]) for key in keys}
        named = any(columns.names(row) for row in rows)
        for row in rows:
            name = next(iter(columns.names(row)), "")
            ids = [re.sub(padding[key], "", row.text(key)) for key in keys] or [name]
            if not ids[0] and any(ids) and keys[0] in optional:
                ids = [other for other in ids if other]
                self.warn(row, f"'{header.text(keys[0])}' is empty, so the id is '{excerpt(ids[0])}'")
            if named and not name:
                self.warn(row, f"'{excerpt(ids[0])}' has no name")
            aliases = dict.fromkeys(other for other in ids[1:] if other not in ("", ids[0]))
            section = next(filter(None, map(row.text, sections)), "")
            self._add(row, Student(ids[0], name, tuple(aliases), section[:_MAX_LENGTH]))

    def _is_staff(self, header: Row, row: Row) -> bool:
        """Whether every role that the row lists is a teacher's or the like."""
        roles = "".join(map(row.text, columns_headed(header, _ROLES)[:1]))
        if not all(map(_STAFF.search, re.split("[,;]", roles))):
            return False
        who = next(iter(identity_columns(header).names(row)), row.excerpt())
        self.warn(row, f"'{excerpt(who)}' was left out, as their role is {excerpt(roles)}")
        return True

    def _student_rows(self, header: Row, columns: IdentityColumns, body: Sequence[Row]) -> Iterator[Row]:
        is_canvas = [header_key(text) for text in header.texts()[:2]] == ["student", "id"]
        width = len(header.cells)
        for row in body:
            texts, first = row.texts(), header_key(row.text(0))
            if is_canvas and _is_canvas_note(row):
                continue
            if is_canvas and first in ("studenttest", "teststudent"):
                self.warn(row, "Canvas's test student was left out")
            elif _FOOTER.match(texts[0]) and not any(re.search(r"[^\W\d]", text) for text in texts[1:]):
                self.warn(row, f"'{excerpt(texts[0])}' was read as a note, not a student")
            elif len(texts) <= width:
                yield row
            elif width - 1 in columns.full_names:
                name = ", ".join(filter(None, texts[width - 1 :]))
                self.warn(
                    row, f"the row has more cells than the header; the name was read as '{excerpt(name)}'"
                )
                yield replace(row, cells=(*row.cells[: width - 1], name))
            else:
                cause = f"the row has {len(texts)} cells but the header has {width}"
                self.refuse(row, cause, 'Put quotation marks around a cell that holds a comma: "Lee, Zoe".')

    def _add(self, row: Row, student: Student) -> None:
        shown = excerpt(student.id)
        if not student.id:
            self.refuse(row, f"'{excerpt(student.name) or row.excerpt()}' has no id")
        elif ROUNDED_ID.fullmatch(student.id):
            fix = "Format the column as text and paste the ids again, or use the export as it was downloaded."
            self.refuse(row, f"a spreadsheet has rounded this id to {shown}", fix)
        elif max(len(student.id), len(student.name)) > _MAX_LENGTH:
            self.refuse(row, f"the id or name is longer than {_MAX_LENGTH} characters")
        elif student.id in self.lines:
            cause = f"'{shown}' is repeated: it is also on line {self.lines[student.id]}"
            self.refuse(row, cause, "Remove one row, or give each student an id of their own.")
        else:
            twin = self.folded.setdefault(student.id.casefold(), student.id)
            if twin != student.id:
                self.warn(row, f"'{shown}' and '{excerpt(twin)}' differ only in case; each gets a paper")
            self.lines[student.id] = row.line
            self.students.append(student)


def _is_canvas_note(row: Row) -> bool:
    return not row.text(1) and header_key(next(filter(None, row.texts()))) in _CANVAS_ROWS


def _shared_padding(ids: Sequence[str]) -> str:
    """A pattern for what a program has put around every one of these ids."""
    for whole, padding in ((r"\d+[.,]0+", r"[.,]0+$"), (r"#.*", "^#")):
        if all(re.fullmatch(whole, text) for text in ids if text):
            return padding
    return "^$"
