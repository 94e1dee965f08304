"""Banks: which templates make up an exam, what they are worth, and how the paper looks."""

from __future__ import annotations

import contextlib
import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import ValidationError

from quizgen.errors import Fault, QuizgenError, did_you_mean, excerpt, listed
from quizgen.exams.bank_schema import ATTACHMENTS, MAX_QUESTIONS, BankSpec, QuestionSpec
from quizgen.figures.images import check_image
from quizgen.figures.picture import Picture
from quizgen.language import ENGLISH, Language, find_language
from quizgen.problems.document import Document
from quizgen.problems.figures import file_in_folder
from quizgen.problems.givens import read_quantity
from quizgen.problems.library import in_words, locate
from quizgen.problems.loader import load_source, load_template, read_text
from quizgen.problems.marking import Marking, marking_for
from quizgen.problems.prose import Prose
from quizgen.problems.schema import MarkingSpec
from quizgen.problems.template import Part, Source, Template, unit_of
from quizgen.problems.yaml_reader import Place
from quizgen.units import parse_unit

_MAX_WORK_SPACE = 200


@dataclass(frozen=True)
class BankSource:
    """All that it takes to load a bank again without its files."""

    id: str
    text: str
    templates: Mapping[str, Source]
    """By the name that the bank's text calls them."""
    files: Mapping[str, bytes] = field(default_factory=dict)

    def file(self, name: str) -> bytes:
        if name not in self.files:
            raise QuizgenError(f"the picture '{excerpt(name)}' was not stored with the bank")
        return self.files[name]


class Section(NamedTuple):
    """Questions in a row under one heading. Those before the first heading have an empty one."""

    number: int
    heading: str


@dataclass(frozen=True, eq=False)
class Question:
    templates: Mapping[str, Template]
    """By the name that the bank's text calls them. More than one makes a pool."""
    pick: int
    points: float | None
    work_space: float
    """In millimetres."""
    markings: Mapping[Part, Marking]
    section: Section

    def points_for(self, template: Template, part: Part) -> float:
        weights = sum(other.points for other in template.parts)
        return part.points if self.points is None else self.points * part.points / weights


@dataclass(frozen=True, eq=False)
class Bank:
    source: BankSource
    title: str
    course: str
    date: str
    instructions: Prose
    language: Language
    paper: Literal["a4", "letter"]
    logo: Picture | None
    cover: bool
    one_sided: bool
    large_print: bool
    shuffle: bool
    scan_marks: bool
    attach: tuple[str, ...]
    decimal_mark: str
    questions: tuple[Question, ...]

    @property
    def id(self) -> str:
        return self.source.id

    @property
    def templates(self) -> dict[str, Template]:
        return {name: t for question in self.questions for name, t in question.templates.items()}


def is_bank(path: Path, text: str | None = None) -> bool:
    """Whether a YAML file, or `text` that is to be saved as it, is a bank rather than a template."""
    data = Document(read_text(path) if text is None else text, str(path)).data
    if not isinstance(data, dict) or data.keys() & {"ask", "equations", "given"}:
        return False
    return any(
        key in BankSpec.model_fields.keys() - {"title"} or did_you_mean(key, ["questions"]) for key in data
    )


def open_bank(name: str) -> Bank:
    """What a command's BANK names: a bank or a single template, by path or built-in id."""
    path = locate(name, folders=("banks", "templates"))
    return load_bank(path) if is_bank(path) else bank_of(load_template(path))


def open_template(name: str, base: Path = Path()) -> Template:
    """A template by its path from `base`, or by built-in id."""
    path = locate(name, base)
    if is_bank(path):
        raise QuizgenError(f"'{excerpt(name)}' is a bank, not a template")
    return load_template(path)


def load_bank(path: Path) -> Bank:
    return read_bank(path.stem, read_text(path), str(path), lambda name: open_template(name, path.parent))


def load_bank_source(source: BankSource, file: str = "") -> Bank:
    """A bank from stored text, which reads no file. `file` is where messages say that it is kept."""

    def fetch(name: str) -> Template:
        if name not in source.templates:
            raise QuizgenError(f"the template '{excerpt(name)}' was not stored with the bank")
        return load_source(source.templates[name], f"{file}, template {name}" if file else "")

    place = f"{file}, bank" if file else f"{source.id}.yaml"
    return read_bank(source.id, source.text, place, fetch, source.file)


def bank_of(template: Template) -> Bank:
    """A bank with one question."""
    text = json.dumps({"title": template.title, "questions": [template.id]}, ensure_ascii=False)
    return read_bank(template.id, text, template.file, lambda _: template)


def read_bank(
    id: str,
    text: str,
    file: str,
    fetch: Callable[[str], Template],
    stored: Callable[[str], bytes] | None = None,
) -> Bank:
    """Raises one QuizgenError with the faults of the bank and of all its templates.

    `stored` gives a picture by its name. Without it, pictures are read from the folder of `file`.
    """
    document = Document(text, file)
    if not isinstance(document.data, dict):
        raise QuizgenError(Fault("this is not a bank", file, 1, "A bank has a title and questions."))
    spec = document.validate(BankSpec)
    settings = spec or _usable_settings(document)
    _check_settings(document, settings)
    language = ENGLISH
    with document.checking(("language",), "language"):
        language = find_language(settings.language)
    logo, files = None, {}
    if name := settings.logo:
        with document.checking(("logo",), "logo"):
            files[name] = stored(name) if stored else file_in_folder(Path(file).parent, name, "bank")
            logo = check_image(files[name], str(Path(file).parent / name)).picture(str)
    reader = _QuestionReader(document, settings, fetch)
    entries = document.entries("questions") if isinstance(document.at("questions"), list) else []
    questions = [reader.read(place) for _, place in entries[:MAX_QUESTIONS]]
    document.finish()
    return Bank(
        source=BankSource(
            id, text, {name: template.source for name, template in reader.loaded.items()}, files
        ),
        title=settings.title or in_words(id),
        course=settings.course,
        date=settings.date,
        instructions=Prose(settings.instructions),
        language=language,
        paper=settings.paper,
        logo=logo,
        cover=settings.cover,
        one_sided=settings.one_sided,
        large_print=settings.large_print,
        shuffle=settings.shuffle,
        scan_marks=settings.scan_marks,
        attach=tuple(dict.fromkeys(settings.attach)),
        decimal_mark="," if settings.grading.decimal_mark == "comma" else ".",
        questions=tuple(question for question in questions if question),
    )


def _usable_settings(document: Document) -> BankSpec:
    """The settings of a faulty bank that are valid by themselves, so that checking can go on."""
    usable = {"questions": [None]}
    for key, value in document.data.items():
        with contextlib.suppress(ValidationError):
            BankSpec.model_validate({**usable, key: value})
            usable[key] = value
    return BankSpec.model_validate(usable)


def _check_settings(document: Document, settings: BankSpec) -> None:
    with document.checking(("instructions",)):
        if faults := list(Prose(settings.instructions).faults((), (), document.line(("instructions", 0)))):
            raise QuizgenError(*faults)
    for index, name in enumerate(settings.attach):
        if name not in ATTACHMENTS:
            fix = did_you_mean(name, ATTACHMENTS) or f"Choose from {listed(ATTACHMENTS)}."
            document.fault(("attach", index), f"there is nothing called '{excerpt(name)}' to attach", fix)


class _QuestionReader:
    def __init__(self, document: Document, settings: BankSpec, fetch: Callable[[str], Template]) -> None:
        self.document, self.settings, self.fetch = document, settings, fetch
        self.loaded: dict[str, Template] = {}
        self.section = Section(0, "")

    def read(self, place: Place) -> Question | None:
        spec = self.document.validate(QuestionSpec, place)
        if spec is None:
            return None
        if spec.section not in ("", self.section.heading):
            self.section = Section(self.section.number + 1, spec.section)
        with self.document.checking(place):
            if spec.section and not (spec.template or spec.pool):
                fix = "Put `section:` beside the `template:` or `from:` of the section's first question."
                raise QuizgenError(Fault("a section's heading belongs to a question", fix=fix))
            if bool(spec.template) == bool(spec.pool) or (spec.template and spec.pick):
                raise QuizgenError("a question has either 'template', or 'pick' and 'from'")
            names, pick = list(dict.fromkeys(spec.pool or [spec.template or ""])), spec.pick or 1
            templates = {name: t for name in names if (t := self._template(name, place))}
            if pick > len(names):
                raise QuizgenError(f"cannot pick {pick} from a pool of {len(names)}")
            if spec.points is None and len({sum(p.points for p in t.parts) for t in templates.values()}) > 1:
                raise QuizgenError(
                    Fault("the pool's templates are worth different points", fix="Set 'points'.")
                )
            markings = {p: self._marking(t, p, spec) for t in templates.values() for p in t.parts}
            return Question(
                templates, pick, spec.points, self._work_space(spec, place), markings, self.section
            )
        return None

    def _template(self, name: str, place: Place) -> Template | None:
        if name not in self.loaded:
            with self.document.checking(place):
                self.loaded[name] = self.fetch(name)
        return self.loaded.get(name)

    def _marking(self, template: Template, part: Part, spec: QuestionSpec) -> Marking:
        try:
            return marking_for(unit_of(part), self.settings.grading, part.marking, spec.grading)
        except QuizgenError as error:
            fault = error.faults[0]
            line = self.document.line(("grading",)) if spec.grading == MarkingSpec() else None
            cause = f"for {part.name} in {template.id}, {fault.cause}"
            raise QuizgenError(Fault(cause, line=line, fix=fault.fix)) from None

    def _work_space(self, spec: QuestionSpec, place: Place) -> float:
        text = spec.work_space or self.settings.work_space
        with self.document.checking(
            (*place, "work_space") if spec.work_space else ("work_space",), "work_space"
        ):
            height = read_quantity("0" if text == "none" else text, parse_unit("cm")).to(parse_unit("mm"))
            if not 0 <= height <= _MAX_WORK_SPACE:
                raise QuizgenError(f"'{excerpt(text)}' is not between 0 and {_MAX_WORK_SPACE // 10} cm")
            return height
        return 0
