"""Read everything that was handed in: tables, filled papers, and folders or zip files of papers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.responses.filled_pdfs import MAX_PDF_BYTES, is_pdf, take_paper
from quizgen.exams.responses.matching import Matcher
from quizgen.exams.responses.merging import collate
from quizgen.exams.responses.response_tables import take_tables
from quizgen.exams.responses.submissions import Expected, Intake, Notice, NoticeKind, Responses, Submission
from quizgen.files import read_bytes
from quizgen.spreadsheets.archives import (
    MAX_MEMBERS,
    ZIP_MARKS,
    is_litter,
    is_workbook,
    open_zip,
    read_member,
)
from quizgen.spreadsheets.tables import TABLE_SUFFIXES, parse_tables

__all__ = ["Expected", "Notice", "NoticeKind", "Responses", "Submission", "read_entries", "read_responses"]

_MAX_ZIP_BYTES = 1_000_000_000
_MAX_UNPACKED_BYTES = 2_000_000_000


@dataclass(frozen=True)
class _Member:
    """A file in a folder or a zip file: its path within that, its name in messages, and its contents."""

    name: str
    file: str
    read: Callable[[], bytes]


def read_responses(paths: Sequence[Path], expected: Expected) -> Responses:
    """Each student's answers, with a notice for everything that was left out, repeated or doubtful."""
    return collate(read_entries(paths, expected), expected)


def read_entries(paths: Sequence[Path], expected: Expected) -> Intake:
    """Every row and paper that is some student's.

    A path that cannot be used at all is an error, and all such are reported at once. One bad row or paper
    is only a notice, so that it does not hold up the class.
    """
    reader = _Reader(expected, Matcher(expected), Intake())
    faults: list[Fault] = []
    for path in dict.fromkeys(paths):
        try:
            reader.take(path)
        except QuizgenError as error:
            faults += error.faults
    if not reader.intake.entries:
        faults += reader.intake.skipped
    if faults:
        raise QuizgenError(*faults)
    return reader.intake


@dataclass(frozen=True)
class _Reader:
    expected: Expected
    matcher: Matcher
    intake: Intake

    def take(self, path: Path) -> None:
        file = str(path)
        if path.is_dir():
            self._take_members(_folder_members(path), file)
            return
        data = read_bytes(path, _MAX_ZIP_BYTES)
        if data.startswith(ZIP_MARKS) and (members := _zip_members(data, file)) is not None:
            self._take_members(members, file)
        elif not data.startswith(ZIP_MARKS) and (is_pdf(data) or path.suffix.lower() == ".pdf"):
            if len(data) > MAX_PDF_BYTES:
                raise QuizgenError(Fault(f"a PDF may not be larger than {MAX_PDF_BYTES // 10**6} MB", file))
            take_paper(data, file, path.name, self.expected, self.matcher, self.intake)
        else:
            take_tables(parse_tables(data, file), self.expected, self.matcher, self.intake)

    def _take_members(self, members: Sequence[_Member], file: str) -> None:
        """Beside papers, a table is some student's upload; alone, it is the export of a form."""
        members = sorted((m for m in members if not is_litter(m.name)), key=lambda member: member.name)
        tables = [member for member in members if member.name.lower().endswith(TABLE_SUFFIXES)]
        others = [member for member in members if not member.name.lower().endswith(TABLE_SUFFIXES)]
        has_papers = sum(map(self._take_paper, others)) > 0
        if not has_papers and not tables:
            fix = "Name a zip file itself, not the folder that it is in." if others else ""
            raise QuizgenError(Fault("there are no PDFs or tables in it", file, fix=fix))
        for member in tables:
            if has_papers:
                fix = "If it holds responses, name it as a file of its own."
                fault = Fault("this is not a PDF and was not read", member.file, fix=fix)
                self.intake.tell(NoticeKind.UNREADABLE, fault)
            else:
                take_tables(
                    parse_tables(member.read(), member.file), self.expected, self.matcher, self.intake
                )

    def _take_paper(self, member: _Member) -> bool:
        """Whether the member was a PDF, or was meant to be one."""
        is_named_pdf = member.name.lower().endswith(".pdf")
        try:
            data = member.read()
            if data.startswith(ZIP_MARKS) or not is_pdf(data):
                cause = "this is not a PDF and was not read" if data else "the file is empty"
                raise QuizgenError(Fault(cause, member.file))
        except QuizgenError as error:
            self.intake.tell(NoticeKind.UNREADABLE, error.faults[0])
            return is_named_pdf
        take_paper(data, member.file, member.name, self.expected, self.matcher, self.intake)
        return True


def _folder_members(folder: Path) -> list[_Member]:
    members: list[_Member] = []
    for path in folder.rglob("*"):
        if len(members) == MAX_MEMBERS:
            raise QuizgenError(Fault(f"it holds more than the limit of {MAX_MEMBERS:,} files", str(folder)))
        if not path.is_dir():
            name = path.relative_to(folder).as_posix()
            members.append(_Member(name, _shown(str(folder), name), partial(read_bytes, path, MAX_PDF_BYTES)))
    return members


def _zip_members(data: bytes, file: str) -> list[_Member] | None:
    """None if the zip file is really an office document."""
    archive = open_zip(data, file, _MAX_UNPACKED_BYTES)
    if is_workbook(archive) or {"[Content_Types].xml", "content.xml"} & set(archive.namelist()):
        return None
    members = []
    for info in archive.infolist():
        name = info.filename.replace("\\", "/")
        if not name.endswith("/"):
            shown = _shown(file, name)
            members.append(_Member(name, shown, partial(read_member, archive, info, shown, MAX_PDF_BYTES)))
    return members


def _shown(container: str, name: str) -> str:
    """Students choose these names, so they are made printable."""
    return f"{container}/{excerpt(name, 250)}"
