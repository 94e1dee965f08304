"""exam.json: everything needed to grade an exam, with its templates and bank long gone."""

from __future__ import annotations

import contextlib
import json
import re
import shlex
from pathlib import Path
from string import ascii_uppercase

from pydantic import Field, SerializerFunctionWrapHandler, model_serializer

from quizgen.errors import Fault, QuizgenError, excerpt
from quizgen.exams.bank import Bank, BankSource, load_bank_source
from quizgen.exams.exam import Exam, Paper, Problem, make_problem
from quizgen.exams.folder import earlier_records
from quizgen.exams.lms_question import Posing
from quizgen.exams.printings import Printing
from quizgen.exams.roster import Student
from quizgen.exams.stored import RECORD, Stored, how_to_restore, read_stored, stored_bytes
from quizgen.problems.givens import Given
from quizgen.problems.options import Printed
from quizgen.problems.prose import Prose
from quizgen.problems.template import NumericPart, Source
from quizgen.problems.variant import Variant, in_si
from quizgen.units import parse_quantity

FORMAT = 2


class StoredTemplate(Stored):
    id: str
    text: str
    files: dict[str, bytes]


class StoredBank(Stored):
    id: str
    text: str
    templates: dict[str, StoredTemplate]
    files: dict[str, bytes] = Field(default_factory=dict)

    @model_serializer(mode="wrap")
    def _without_empty_files(self, fields: SerializerFunctionWrapHandler) -> dict[str, object]:
        """So that a bank which is known by the digest of this text keeps it."""
        return {key: value for key, value in fields(self).items() if value or key != "files"}

    @classmethod
    def of(cls, bank: Bank) -> StoredBank:
        templates = {
            name: StoredTemplate(id=source.id, text=source.text, files=dict(source.files))
            for name, source in bank.source.templates.items()
        }
        return cls(id=bank.id, text=bank.source.text, templates=templates, files=dict(bank.source.files))

    def load(self, file: str = "") -> Bank:
        templates = {name: Source(t.id, t.text, t.files) for name, t in self.templates.items()}
        return load_bank_source(BankSource(self.id, self.text, templates, self.files), file)


class StoredOption(Stored):
    text: str
    numbers: dict[str, str] | None = None
    words: dict[str, str] | None = None
    """These and the numbers stand for the text's placeholders, as printed."""
    right: bool
    origin: int | None = None

    @classmethod
    def of(cls, option: Printed) -> StoredOption:
        words = {name: value for name, value in option.values.items() if isinstance(value, str)}
        numbers = {name: str(value) for name, value in option.values.items() if name not in words}
        return cls(
            text=option.text.source,
            numbers=numbers or None,
            words=words or None,
            right=option.is_right,
            origin=option.origin,
        )

    def load(self, letter: str) -> Printed:
        values: dict[str, Given] = {name: parse_quantity(text) for name, text in (self.numbers or {}).items()}
        return Printed(letter, Prose(self.text), values | (self.words or {}), self.right, self.origin)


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
    options: dict[str, tuple[StoredOption, ...]] | None = None
    """Those of each lettered part, from A on."""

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
            options={name: tuple(map(StoredOption.of, some)) for name, some in variant.dealt.items()} or None,
        )

    def load(self, bank: Bank, number: int) -> Problem:
        template = bank.questions[self.question].templates[self.template]
        givens: dict[str, Given] = {
            name: self.given[name] if isinstance(first, str) else parse_quantity(self.given[name])
            for name, first in template.first_givens.items()
        }
        dealt = {
            part.name: tuple(map(StoredOption.load, (self.options or {})[part.name], ascii_uppercase))
            for part in template.lettered
        }
        numeric = {part.name for part in template.parts if isinstance(part, NumericPart)}
        keys = {name: float(key) if name in numeric else key for name, key in self.keys.items()}
        values = in_si(givens) | self.unknowns
        if lacking := numeric - values.keys():
            raise KeyError(min(lacking))
        variant = Variant(template, givens, values, dealt=dealt)
        return make_problem(bank, self.question, self.template, variant, number, keys, self.posing)


class StoredPaper(Stored):
    student: str
    name: str
    aliases: tuple[str, ...]
    section: str | None = None
    version: str | None = None
    variant: str
    problems: tuple[StoredProblem, ...]

    @classmethod
    def of(cls, paper: Paper) -> StoredPaper:
        student, problems = paper.student, tuple(map(StoredProblem.of, paper.problems))
        return cls(
            student=student.id,
            name=student.name,
            aliases=student.aliases,
            section=student.section or None,
            version=paper.version or None,
            variant=paper.code,
            problems=problems,
        )

    def load(self, bank: Bank) -> Paper:
        problems = tuple(problem.load(bank, number) for number, problem in enumerate(self.problems, 1))
        student = Student(self.student, self.name, self.aliases, self.section or "")
        return Paper(student, self.variant, problems, self.version or "")


class StoredExam(Stored):
    """Format 1 is this with none of what may be None, but for `target`, `offered` and `posing`."""

    format: int
    seed: str
    bank: StoredBank
    papers: tuple[StoredPaper, ...]
    target: str | None = None
    offered: tuple[StoredPaper, ...] | None = None
    versions: tuple[StoredPaper, ...] | None = None
    make_ups: tuple[StoredPaper, ...] | None = None
    fillable: bool | None = None
    printings: tuple[Printing, ...] | None = None


def record_bytes(exam: Exam) -> bytes:
    stored = StoredExam(
        format=FORMAT,
        seed=exam.seed,
        bank=StoredBank.of(exam.bank),
        papers=tuple(map(StoredPaper.of, exam.papers)),
        target=exam.target,
        offered=tuple(map(StoredPaper.of, exam.offered)) or None,
        versions=tuple(map(StoredPaper.of, exam.versions)) or None,
        make_ups=tuple(map(StoredPaper.of, exam.make_ups)) or None,
        fillable=exam.fillable,
        printings=exam.printings or None,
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
            raise QuizgenError(Fault(cause, str(path), fix=how_to_restore(path / RECORD, fix)))
        path /= RECORD
    stored = read_stored(path, StoredExam, FORMAT, _how_to_rebuild(path))
    bank = stored.bank.load(str(path))
    try:
        papers, offered, versions, make_ups = (
            tuple(paper.load(bank) for paper in some or ())
            for some in (stored.papers, stored.offered, stored.versions, stored.make_ups)
        )
    except (LookupError, ValueError) as error:
        cause = f"the file is damaged: a paper does not fit its templates ({error})"
        raise QuizgenError(Fault(cause, str(path), fix=how_to_restore(path, _how_to_rebuild(path)))) from None
    exam = Exam(bank, stored.seed, papers, stored.target, offered, versions, make_ups, stored.fillable)
    return exam.printed(stored.printings or ())


def _how_to_rebuild(record: Path) -> str:
    """The seed stands near the top of a record, so it outlives most damage. An earlier record has it too."""
    for path in (record, *earlier_records(record.parent)):
        with contextlib.suppress(OSError, ValueError), path.open("rb") as stream:
            if found := re.search(rb'"seed": *("(?:[^"\\]|\\.)*")', stream.read(4000)):
                seed = shlex.quote(excerpt(json.loads(found[1]), 200))
                return (
                    f"Restore it from a backup. Or build the same bank and roster into another folder with "
                    f"--seed {seed}, check its variant codes against the papers, and copy its {RECORD} here."
                )
    return "Restore it from a backup. Without one, key.csv and solutions/ are left to mark by."
