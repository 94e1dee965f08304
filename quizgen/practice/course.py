"""What there is to practise: the templates being served, by topic."""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from quizgen.exams.bank import Bank, bank_of, load_bank, open_bank, read_bank
from quizgen.exams.exam import Problem, make_problem
from quizgen.language import Language, msg
from quizgen.problems.draw import draw
from quizgen.problems.library import built_in, in_words
from quizgen.problems.loader import load_template
from quizgen.problems.randomness import fresh_seed
from quizgen.problems.template import Template


@dataclass(frozen=True)
class Exercise:
    """A template, with the points and the marking that its bank gives it."""

    id: str
    topic: str
    bank: Bank
    question: int
    reference: str

    @property
    def template(self) -> Template:
        return self.bank.questions[self.question].templates[self.reference]

    @property
    def title(self) -> str:
        return self.template.heading

    def draw(self) -> Problem:
        """A fresh variant. Nobody chooses its seed or givens, so nobody can ask for a graded one."""
        variant = draw(self.template, f"practice:{fresh_seed()}", "practice")
        return make_problem(self.bank, self.question, self.reference, variant, 1)


@dataclass(frozen=True)
class Topic:
    id: str
    title: str
    exercises: tuple[Exercise, ...]


@dataclass(frozen=True)
class Course:
    title: str
    banks: tuple[Bank, ...]
    topics: Mapping[str, Topic]
    exercises: Mapping[str, Exercise]

    @property
    def language(self) -> Language:
        """That of the pages which belong to no one bank: the first bank's."""
        return self.banks[0].language


def open_course(names: Sequence[str]) -> Course:
    """The course made of these banks or templates; with none, of every bundled template."""
    banks = tuple(map(_opened, names) if names else _bundled())
    exercises: dict[str, Exercise] = {}
    titles: dict[str, str] = {}
    for bank in banks:
        for index, question in enumerate(bank.questions):
            for reference, template in question.templates.items():
                tag = next(iter(template.tags), "").strip() or "general"
                topic = re.sub(r"[\W_]+", "-", tag.lower()).strip("-") or "general"
                titles.setdefault(topic, msg("General") if tag == "general" else in_words(tag))
                if id := _free_id(template, exercises):
                    exercises[id] = Exercise(id, topic, bank, index, reference)
    topics = {
        id: Topic(id, title, tuple(exercise for exercise in exercises.values() if exercise.topic == id))
        for id, title in titles.items()
    }
    courses = {bank.course for bank in banks} - {""}
    fallback = banks[0].title if len(banks) == 1 else msg("Practice problems")
    return Course(courses.pop() if len(courses) == 1 else fallback, banks, topics, exercises)


def _opened(name: str) -> Bank:
    """A bundled template that is served alone keeps the chart and formulas of its course."""
    bank = open_bank(name)
    if name in built_in("templates") and name not in built_in("banks") and not bank.attach:
        course, template = next(_bundled()), next(iter(bank.templates.values()))
        if any(template.source == each.source for each in course.templates.values()):
            text = json.dumps({"title": bank.title, "attach": course.attach, "questions": [template.id]})
            return read_bank(bank.id, text, template.file, lambda _: template)
    return bank


def _bundled() -> Iterator[Bank]:
    """The bank `practice` sets the order of teaching; any template that it leaves out comes after."""
    covered: set[str] = set()
    if path := built_in("banks").get("practice"):
        yield (bank := load_bank(path))
        covered = {template.id for template in bank.templates.values()}
    yield from (bank_of(load_template(p)) for id, p in built_in("templates").items() if id not in covered)


def _free_id(template: Template, taken: Mapping[str, Exercise]) -> str | None:
    """None if the template is there already. Different templates with one file name are numbered."""
    id, count = template.id, 1
    while id in taken:
        if taken[id].template.source == template.source:
            return None
        count += 1
        id = f"{template.id}-{count}"
    return id
