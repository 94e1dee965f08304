"""Decide which student a row or a file name is about."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from pathlib import PurePosixPath

from quizgen.errors import excerpt, listed
from quizgen.exams.responses.submissions import Expected, NoticeKind, described
from quizgen.exams.roster import ROUNDED_ID, Student
from quizgen.spreadsheets.headers import folded, header_key

_WHOLE_NUMBER = re.compile(r"#?(\d+|\d{1,3}(?:[, ]\d{3})+)(?:[.,]0{1,2})?", re.ASCII)
_WORD_BREAK = re.compile(r"[^\w'’\u0300-\u036f]+|_")
_CODE_LENGTH = 8
_CODE_SLIPS = 2


@dataclass(frozen=True)
class Clues:
    """What a row says of its student. `id_is_number` means that a workbook may have dropped zeros."""

    id: str = ""
    contacts: Sequence[str] = ()
    names: Sequence[str] = ()
    code: str = ""
    id_is_number: bool = False


@dataclass(frozen=True)
class Match:
    """The student's id, or an empty string; and what is to be said about the match, if anything."""

    student: str
    remark: str = ""
    kind: NoticeKind = NoticeKind.IDENTITY
    code: str = ""
    """The paper that the row names, which may not be the student's own."""
    stranger: Student | None = None
    """Who the row says that it is from, if the roster has nobody of that id or name."""


class Matcher:
    """Looks students up by id, alias, variant code or name, and never guesses between two."""

    def __init__(self, expected: Expected) -> None:
        self._expected = expected
        self._students: dict[str, Student] = {}
        self._codes: dict[str, str] = {}
        self._papers = {header_key(code): code for code in expected.papers}
        self._papers |= {header_key(letter): code for letter, code in expected.versions.items()}
        self._by_id: dict[str, set[str]] = defaultdict(set)
        self._by_name: dict[str, set[str]] = defaultdict(set)
        self._by_code: dict[str, set[str]] = defaultdict(set)
        self._by_run: dict[str, set[str]] = defaultdict(set)
        for student in expected.students:
            self._enrol(student, expected.codes[student.id])

    def _enrol(self, student: Student, code: str) -> None:
        self._students[student.id], self._codes[student.id] = student, code
        for known in (student.id, *student.aliases):
            self._by_id[_id_key(known)].add(student.id)
        self._by_code[header_key(code)].add(student.id)
        if words := _words(student.name):
            self._by_name[_name_key(student.name)].add(student.id)
            for cut in range(len(words)):
                self._by_run["".join(words[cut:] + words[:cut])].add(student.id)

    def describe(self, students: Iterable[str]) -> str:
        """Students' ids and names, for a message."""
        return listed([described(self._students[student]) for student in sorted(students)[:5]], "or")

    def with_code(self, code: str) -> set[str]:
        """The students whose paper has this code, in any case and with or without its hyphen."""
        return self._by_code.get(header_key(code).removeprefix("variant"), set())

    def paper(self, text: str) -> str:
        """The code of the paper that a code or a version's letter names; empty if there is none."""
        return self._papers.get(header_key(text).removeprefix("variant").removeprefix("version"), "")

    def code_of(self, student: str) -> str:
        return self._codes[student]

    def match(self, clues: Clues) -> Match:
        """The one student that the clues fit. An exam that is open gains a student if it has none such."""
        code, versions = self.paper(clues.code), self._expected.versions
        if versions and clues.code and not code:
            cause = f"'{excerpt(clues.code)}' is not a version; they are {listed(list(versions))}"
            return Match("", cause, NoticeKind.UNKNOWN)
        person, said = self._fitting(replace(clues, code="")), _self_described(clues)
        is_stranger = person.kind is NoticeKind.UNKNOWN
        if self._expected.is_open and (is_stranger or (clues.id and not self._with_id(clues.id, False))):
            if not (said and code):
                cause = f"the row of '{excerpt(said.id)}' names no version" if said else person.remark
                return Match("", cause, NoticeKind.UNKNOWN)
            self._enrol(said, code)
            return Match(said.id, code=code, stranger=said)
        if self._expected.is_open and person.student:
            # There is no roster to say who this is or what they had, so each entry must.
            had = self._codes[person.student]
            code = code or had * (had in versions.values())
            return replace(person, code=code, stranger=self._students[person.student])
        if (code and person.student) or not clues.code or (is_stranger and code in versions.values()):
            return replace(person, code=code)
        return replace(
            self._fitting(replace(clues, code=code or clues.code)),
            code=code,
            stranger=said if is_stranger else None,
        )

    def match_paper(self, code: str, file_name: str) -> Match:
        """Whose a filled paper is. Where several may have its code, only the file's name can say."""
        owners = self.with_code(code)
        if not self.paper(code) and not owners:
            return Match("", f"variant {code} is from another exam or build", NoticeKind.UNKNOWN)
        if len(owners) == 1 and code not in self._expected.versions.values():
            return Match(min(owners), code=code)
        if len(named := self.others_named(file_name, "")) == 1:
            return Match(min(named), code=code)
        if self._expected.is_open:
            return self.match(Clues(PurePosixPath(file_name).stem, code=code))
        cause = (
            f"variant {code} could be {self.describe(owners) or 'anyone'}, and the file's name does not say"
        )
        return Match("", cause, NoticeKind.UNKNOWN)

    def _fitting(self, clues: Clues) -> Match:
        """The one student that all the recognised clues fit."""
        found = [(f"'{excerpt(clues.id)}'", self._with_id(clues.id, clues.id_is_number))]
        found += [(f"'{excerpt(text)}'", self._with_id(text, False)) for text in clues.contacts]
        found.append((f"the code {excerpt(clues.code)}", self.with_code(clues.code)))
        named = set().union(*(self._by_name.get(_name_key(name), set()) for name in clues.names))
        found.append((f"the name '{excerpt(' / '.join(clues.names))}'", named))
        found = [(clue, students) for clue, students in found if students]
        if not found:
            said = ", ".join(filter(None, (clues.id, *clues.contacts, *clues.names, clues.code)))
            cause = f"'{excerpt(said)}' is not a student in this exam" if said else "the row names no student"
            return Match("", cause, NoticeKind.UNKNOWN)
        fitting = set.intersection(*(students for _, students in found))
        if not fitting:
            return Match("", ", but ".join(f"{clue} belongs to {self.describe(who)}" for clue, who in found))
        if len(fitting) > 1:
            return Match("", f"{found[0][0]} could be {self.describe(fitting)}")
        return self._checked(fitting.pop(), clues, found[0][0])

    def others_named(self, file_name: str, owner: str) -> set[str]:
        """The students other than `owner` whom a path plainly names, as LMSs and students name files."""
        path = PurePosixPath(file_name)
        words = _words(file_name)[:60]
        runs = {"".join(words[i : i + n]) for i in range(len(words)) for n in range(1, 7)}
        own_name = header_key(self._students[owner].name) if owner else ""
        named = {who for run in runs if len(run) > 4 for who in self._by_run.get(run, ())}
        others = {who for who in named if header_key(self._students[who].name) not in own_name}
        if others or owner in named:
            return others - {owner}
        # An LMS puts serial numbers in its file names, so a short number counts only as a whole name.
        pieces = [word for word in words if len(word) > (5 if word.isdigit() else 2)]
        by_id = {who for piece in (path.stem, *pieces) for who in self._by_id.get(_id_key(piece), ())}
        return set() if owner in by_id else by_id

    def _with_id(self, text: str, is_number: bool) -> set[str]:
        if text in self._students and not is_number:
            return {text}
        if not text:
            return set()
        found = self._by_id.get(_id_key(text)) or self._by_name.get(_name_key(text)) or self.with_code(text)
        if not found and ROUNDED_ID.fullmatch(text):
            return self._rounding_to(Decimal(text.replace(",", ".")))
        if not found and "@" in text:
            return self._by_id.get(_id_key(text.partition("@")[0]), set())
        return found

    def _rounding_to(self, shown: Decimal) -> set[str]:
        """A spreadsheet shows six figures, leaving off any zeros at their end."""
        half_step = Decimal(5).scaleb(shown.adjusted() - max(len(shown.as_tuple().digits), 6))
        numeric = (key for key in self._by_id if key.isascii() and key.isdigit())
        return {who for key in numeric if abs(Decimal(key) - shown) <= half_step for who in self._by_id[key]}

    def _checked(self, student: str, clues: Clues, clue: str) -> Match:
        """A match, unless the row's code is that of some other exam; with a remark if a clue did not fit."""
        who, printed = self.describe([student]), self._codes[student]
        if clues.code and not self.with_code(clues.code):
            cause = f"the code on the paper of {who} is {printed}, not '{excerpt(clues.code)}'"
            typed = header_key(clues.code)
            slips = sum(a != b for a, b in zip(typed, header_key(printed), strict=False))
            if len(typed) == _CODE_LENGTH and slips > _CODE_SLIPS:
                return Match("", f"{cause}, which may be from another exam")
            return Match(student, f"{cause}; the row was graded as theirs")
        if clues.id and not self._with_id(clues.id, clues.id_is_number):
            return Match(student, f"'{excerpt(clues.id)}' is not an id here; {clue} was taken to mean {who}")
        if ROUNDED_ID.fullmatch(clues.id):
            return Match(student, f"a spreadsheet has rounded the id to {clues.id}; it was taken to be {who}")
        return Match(student)


def _self_described(clues: Clues) -> Student | None:
    name = next(iter(clues.names), "")
    ids = [text for text in (clues.id, *clues.contacts) if text] or [name]
    return Student(ids[0], name, tuple(ids[1:])) if ids[0] else None


def _id_key(text: str) -> str:
    """An id without what a spreadsheet or a typist changes: case, spaces, leading zeros and `.0`."""
    if number := _WHOLE_NUMBER.fullmatch(text):
        return re.sub(r"\D", "", number[1]).lstrip("0") or "0"
    return folded(text).replace(" ", "").removeprefix("#")


def _name_key(name: str) -> str:
    """A name's words in any order, so that `Lee, Zoë` is `Zoe Lee`."""
    return " ".join(sorted(_words(name)))


def _words(text: str) -> list[str]:
    return [key for key in map(header_key, _WORD_BREAK.split(text[:1000])) if key]
