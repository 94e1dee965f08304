"""The folder's exams and banks, and the front page."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from fastapi import APIRouter, Response

from quizgen.exams.record import RECORD
from quizgen.web.desk import replies
from quizgen.web.desk.pages.problems import course, own
from quizgen.web.desk.state import TheDesk

router = APIRouter()


@dataclass(frozen=True)
class _Listed:
    """Only what can be seen without opening the record, which a long list would wait for."""

    name: str
    path: Path

    @property
    def changed(self) -> datetime:
        return datetime.fromtimestamp(max((self.path / name).stat().st_mtime for name in (".", RECORD)))

    @property
    def stage(self) -> str:
        if (self.path / "grades.csv").exists():
            return "Answers are in"
        return "Ready to print" if (self.path / "print.pdf").exists() else "Exported"


@router.get("/")
@router.get("/exams")
def exams(desk: TheDesk) -> Response:
    built = [_Listed(desk.folder.name(path), path) for path in desk.folder.contents() if path.is_dir()]
    built.sort(key=lambda exam: exam.changed, reverse=True)
    return replies.page(
        desk, "exams.html", built=built, banks=own(desk.folder, "bank"), course=course("banks")
    )
