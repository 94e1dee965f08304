"""Find a table's header, and the columns in it that say who a row is about."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from quizgen.spreadsheets.cells import Row, Table

# Titles are few, but sorting a sheet can move its header far down.
_SEARCHED_ROWS = (50, 1000)

# Headers as `header_key` gives them. Where a file has several, the earlier is preferred.
_IDS = """studentid studentidnumber studentnumber studentno studentnr studentnum studentcode sid sisuserid
    sisid idnumber orgdefinedid matriculationnumber matricnumber matricno matrikelnummer matrikelnr matrikel
    matricula matricola matricule numeroetudiant numerodetudiant netudiant noetudiant numerodidentification
    numerodeid idnummer studentnummer studentennummer registrationnumber regno rollnumber rollno
    candidatenumber candidateid candidateno universityid campusid personid emplid uin uid 学号 学籍番号 학번
    id idno userid identifier"""
_LOGINS = "sisloginid loginid login username netid user benutzername anmeldename integrationid"
_EMAILS = """email emailaddress studentemail emailid mail emailadresse emailadres adressedecourriel courriel
    adresseemail direcciondecorreo direcciondecorreoelectronico correoelectronico correo enderecodeemail"""
_NAMES = """name fullname studentname studentsname studentfullname nameofstudent names displayname
    sortablename candidatename firstandlastname firstnamelastname lastnamefirstname firstnamesurname
    vollstandigername nomcomplet nombrecompleto nomecompleto naam nom nombre nome 姓名 氏名 이름 фио"""
_FIRST_NAMES = """firstname firstnames first givenname givennames forename forenames vorname prenom voornaam
    studentfirstname имя"""
_LAST_NAMES = """lastname last surname familyname nachname familienname nomdefamille apellido apellidos
    cognome sobrenome achternaam studentlastname фамилия"""
_STUDENT = "student students candidate learner participant pupil etudiant estudiante alumno"
# How a form asks for the same things: "What is your student ID?"
_ASKING = re.compile(r"^(q?\d+)?(please)?(whatis|whats|enter|type|write|select)?(your)?")
_REMARK = re.compile(r"\(.*?\)|\[.*?\]")


def folded(text: str) -> str:
    """Text without its case. Turkish pairs I with ı and İ with i, so all four are made one.

    >>> folded("IŞIL İNCE") == folded("Işıl İnce") == folded("işil ince")
    True
    """
    return text.casefold().replace("ı", "i").replace("i\u0307", "i")


@lru_cache(maxsize=20_000)
def header_key(text: str) -> str:
    """A header without its case, accents, spaces and punctuation.

    >>> header_key(" Prénom "), header_key("Student_ID:")
    ('prenom', 'studentid')
    """
    letters = (c for c in folded(unicodedata.normalize("NFKD", text[:200])) if c.isalnum())
    return unicodedata.normalize("NFC", "".join(letters))


def columns_headed(header: Row, keys: str) -> tuple[int, ...]:
    """The positions of the columns that have one of the space-separated `keys`, in the order of those."""
    return _positions(_keys(header), keys)


@dataclass(frozen=True)
class IdentityColumns:
    """The positions of the columns that identify a student, each kind in order of preference."""

    ids: tuple[int, ...]
    contacts: tuple[int, ...]
    full_names: tuple[int, ...]
    name_parts: tuple[int, ...]

    @property
    def positions(self) -> tuple[int, ...]:
        """Every one of these columns."""
        return self.ids + self.contacts + self.full_names + self.name_parts

    def names(self, row: Row) -> list[str]:
        """Each name that a row gives."""
        joined = " ".join(filter(None, map(row.text, self.name_parts)))
        return [name for name in (*map(row.text, self.full_names), joined) if name]


def identity_columns(header: Row) -> IdentityColumns:
    """Tell id, login, email and name columns by their headers."""
    keys = _keys(header)
    ids, names, student = (_positions(keys, known) for known in (_IDS, _NAMES, _STUDENT))
    first, last = _positions(keys, _FIRST_NAMES)[:1], _positions(keys, _LAST_NAMES)[:1]
    # Beside a first name alone, "Name" or "Nom" is the last name; beside a last name, "Nombre" is the first.
    bare = _positions(keys, "name nom nombre nome naam")[:1]
    if bare and bool(first) != bool(last):
        first, last = first or bare, last or bare
        names = tuple(column for column in names if column not in bare)
    parts = first + _positions(keys, "middlename middlenames")[:1] + last if first or last else ()
    # "Student" holds ids in our own files, and names where another column has the ids, as in Canvas.
    if ids and not names and not parts:
        names = student
    else:
        ids = student + ids
    return IdentityColumns(ids, _positions(keys, f"{_LOGINS} {_EMAILS}"), names, parts)


def identity_count(header: Row) -> int:
    return len(identity_columns(header).positions)


def find_header(table: Table, recognised: Callable[[Row], int] = identity_count) -> int | None:
    """The index of the first row with the most recognised headers, below any titles; None if none has any."""
    for depth in _SEARCHED_ROWS:
        counts = [recognised(row) for row in table.rows[:depth]]
        if any(counts):
            return counts.index(max(counts))
    return None


def body_of(table: Table, start: int) -> list[Row]:
    """The rows under the header at `start`, without its repeats in files that were joined or paged."""
    header = table.rows[start].texts()
    return [row for row in table.rows[start + 1 :] if row.text(0) != header[0] or row.texts() != header]


def _keys(header: Row) -> list[str]:
    plain = (_REMARK.sub("", text[:200]).replace("#", "no") for text in header.texts())
    return [_ASKING.sub("", header_key(text)) for text in plain]


def _positions(keys: Sequence[str], wanted: str) -> tuple[int, ...]:
    order = wanted.split()
    known = set(order)
    found = [column for column, key in enumerate(keys) if key in known]
    return tuple(sorted(found, key=lambda column: order.index(keys[column])))
