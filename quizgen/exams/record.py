"""exam.json: everything needed to grade an exam, with its templates and bank long gone."""

from __future__ import annotations

import json
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank, BankSource, load_bank_source
from quizgen.exams.exam import Exam, Paper, Problem, make_problem
from quizgen.exams.lms_question import Posing
from quizgen.exams.roster import Student
from quizgen.files import read_bytes
from quizgen.problems.givens import Given
from quizgen.problems.template import Source
from quizgen.problems.variant import Variant, in_si
from quizgen.units import parse_quantity

FORMAT = 1
RECORD = "exam.json"

_MAX_BYTES = 1_000_000_000
_RESTORE = "Restore it from a backup, or build the exam again with the same bank, roster and seed."


class Stored(BaseModel):
    """A piece of a file that quizgen writes and reads back."""

    model_config = ConfigDict(
        frozen=True, allow_inf_nan=False, ser_json_bytes="base64", val_json_bytes="base64"
    )


class StoredTemplate(Stored):
    id: str
    text: str
    files: dict[str, bytes]


class StoredBank(Stored):
    id: str
    text: str
    templates: dict[str, StoredTemplate]

    @classmethod
    def of(cls, bank: Bank) -> StoredBank:
        templates = {
            name: StoredTemplate(id=source.id, text=source.text, files=dict(source.files))
            for name, source in bank.source.templates.items()
        }
        return cls(id=bank.id, text=bank.source.text, templates=templates)

    def load(self, file: str = "") -> Bank:
        templates = {name: Source(t.id, t.text, t.files) for name, t in self.templates.items()}
        return load_bank_source(BankSource(self.id, self.text, templates), file)


class StoredProblem(Stored):
    question: int
    template: str
    given: dict[str, str]
    """As printed."""
    unknowns: dict[str, float]
    """In SI."""
    keys: dict[str, float | str]
    """Each in its part's unit."""
    posing: Posing | None = None

    @classmethod
    def of(cls, problem: Problem) -> StoredProblem:
        variant = problem.variant
        return cls(
            question=problem.question,
            template=problem.reference,
            given={name: str(value) for name, value in variant.givens.items()},
            unknowns={name: value for name, value in variant.values.items() if name not in variant.givens},
            keys={item.part.name: item.key for item in problem.items},
            posing=problem.posing,
        )

    def load(self, bank: Bank, number: int) -> Problem:
        template = bank.questions[self.question].templates[self.template]
        givens: dict[str, Given] = {
            name: self.given[name] if isinstance(first, str) else parse_quantity(self.given[name])
            for name, first in template.first_givens.items()
        }
        variant = Variant(template, givens, in_si(givens) | self.unknowns)
        return make_problem(bank, self.question, self.template, variant, number, self.keys, self.posing)


class StoredPaper(Stored):
    student: str
    name: str
    aliases: tuple[str, ...]
    variant: str
    problems: tuple[StoredProblem, ...]

    @classmethod
    def of(cls, paper: Paper) -> StoredPaper:
        student, problems = paper.student, tuple(map(StoredProblem.of, paper.problems))
        return cls(
            student=student.id,
            name=student.name,
            aliases=student.aliases,
            variant=paper.code,
            problems=problems,
        )

    def load(self, bank: Bank) -> Paper:
        problems = tuple(problem.load(bank, number) for number, problem in enumerate(self.problems, 1))
        return Paper(Student(self.student, self.name, self.aliases), self.variant, problems)


class StoredExam(Stored):
    format: int
    seed: str
    bank: StoredBank
    papers: tuple[StoredPaper, ...]
    target: str | None = None
    offered: tuple[StoredPaper, ...] | None = None


Model = TypeVar("Model", bound=Stored)


def stored_bytes(stored: Stored) -> bytes:
    return stored.model_dump_json(indent=1, exclude_none=True).encode() + b"\n"


def read_stored(path: Path, model: type[Model], newest: int, fix: str) -> Model:
    """A JSON file of ours whose `format` is at most `newest`. `fix` says what to do if it is damaged."""
    data, file = read_bytes(path, _MAX_BYTES).removeprefix(b"\xef\xbb\xbf"), str(path)
    try:
        version = json.loads(data).get("format")
        if isinstance(version, int) and version > newest:
            cause = f"this is format {version}, and this quizgen reads up to format {newest}"
            raise QuizgenError(Fault(cause, file, fix="Upgrade quizgen."))
        return model.model_validate_json(data)
    except ValidationError as error:
        detail = error.errors()[0]
        cause = f"the file is damaged at {'.'.join(map(str, detail['loc'])) or 'its top'}: {detail['msg']}"
        raise QuizgenError(Fault(cause, file, fix=fix)) from None
    except (json.JSONDecodeError, UnicodeDecodeError, AttributeError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise QuizgenError(
            Fault("the file is damaged: it is not the JSON that quizgen wrote", file, line, fix)
        ) from None


def record_bytes(exam: Exam) -> bytes:
    stored = StoredExam(
        format=FORMAT,
        seed=exam.seed,
        bank=StoredBank.of(exam.bank),
        papers=tuple(map(StoredPaper.of, exam.papers)),
        target=exam.target,
        offered=tuple(map(StoredPaper.of, exam.offered)) or None,
    )
    return stored_bytes(stored)


def export_folder(file: Path) -> Path:
    """Where the record of an exported file is kept."""
    return file.with_name(f"{file.name}.record")


def exam_folder(path: Path) -> Path:
    """What `read_record` should be given for a path: a folder or a record, or an exported file's folder."""
    if path.is_dir():
        return path
    if export_folder(path).is_dir():
        return export_folder(path)
    if path.exists() and path.suffix.lower() != ".json":
        cause = f"this is not a record, and there is no {export_folder(path).name} beside it"
        raise QuizgenError(Fault(cause, str(path), fix="Give the exam's folder first, then the responses."))
    return path


def read_record(path: Path) -> Exam:
    """The exam in a record, or in the folder that holds one."""
    if path.is_dir() or not path.exists():
        if not (path / RECORD).exists():
            cause = f"there is no {RECORD} here" if path.exists() else "there is no such folder"
            fix = "Give the folder that `quizgen build` or `quizgen export` wrote."
            raise QuizgenError(Fault(cause, str(path), fix=fix))
        path /= RECORD
    stored = read_stored(path, StoredExam, FORMAT, _RESTORE)
    bank = stored.bank.load(str(path))
    try:
        papers, offered = (
            tuple(p.load(bank) for p in some) for some in (stored.papers, stored.offered or ())
        )
        return Exam(bank, stored.seed, papers, stored.target, offered)
    except (LookupError, QuizgenError) as error:
        cause = f"the file is damaged: a paper does not fit its templates ({error})"
        raise QuizgenError(Fault(cause, str(path), fix=_RESTORE)) from None


def open_exam(path: Path) -> tuple[Path, Exam]:
    """The folder that a command's DIR stands for, and the exam in it."""
    found = exam_folder(path)
    return found if found.is_dir() else found.parent, read_record(found)
