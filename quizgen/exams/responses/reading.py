"""Read everything that was handed in: tables, filled papers, and folders or zip files of papers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.responses.filled_pdfs import MAX_PDF_BYTES, is_pdf, take_paper
from quizgen.exams.responses.matching import Matcher
from quizgen.exams.responses.merging import collate
from quizgen.exams.responses.response_tables import take_tables
from quizgen.exams.responses.submissions import Expected, Intake, NoticeKind, Responses
from quizgen.files import read_bytes
from quizgen.spreadsheets import archives
from quizgen.spreadsheets.archives import MAX_ZIP_BYTES, ZIP_MARKS, Member
from quizgen.spreadsheets.tables import TABLE_SUFFIXES, parse_tables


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
            self._take_members(archives.folder_members(path, MAX_PDF_BYTES), file)
            return
        data = read_bytes(path, MAX_ZIP_BYTES)
        archive = archives.open_zip(data, file) if data.startswith(ZIP_MARKS) else None
        if archive and not archives.is_office_file(archive):
            self._take_members(archives.zip_members(archive, file, MAX_PDF_BYTES), file)
        elif not archive and (is_pdf(data) or path.suffix.lower() == ".pdf"):
            if len(data) > MAX_PDF_BYTES:
                raise QuizgenError(Fault(f"a PDF may not be larger than {MAX_PDF_BYTES // 10**6} MB", file))
            take_paper(data, file, path.name, self.expected, self.matcher, self.intake)
        else:
            take_tables(parse_tables(data, file), self.expected, self.matcher, self.intake)

    def _take_members(self, members: Sequence[Member], file: str) -> None:
        """Beside papers, a table is some student's upload; alone, it is the export of a form."""
        members = sorted(members, key=lambda member: member.name)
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

    def _take_paper(self, member: Member) -> bool:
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
