"""An exam: a bank dealt out to a class, one paper each."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from quizgen.exams.bank import Bank, Question
from quizgen.exams.lms_question import Posing
from quizgen.exams.printings import Printing
from quizgen.exams.responses.submissions import Expected
from quizgen.exams.roster import Student
from quizgen.problems.draw import draw
from quizgen.problems.marking import Marking
from quizgen.problems.randomness import digest
from quizgen.problems.template import Part
from quizgen.problems.variant import Key, Variant

# No vowels, so that no code spells a word, and nothing that handwriting confuses with a digit.
_CODE_CHARACTERS = "23456789CDFHJKMNPQRTVWXY"


@dataclass(frozen=True)
class Item:
    """One part of one student's problem."""

    label: str
    """Such as 2b."""
    part: Part
    points: float
    marking: Marking
    key: Key

    @property
    def letter(self) -> str:
        return self.label[-1]


@dataclass(frozen=True)
class Problem:
    number: int
    """Its place on the paper, from 1."""
    question: int
    """Its question's index in the bank."""
    reference: str
    """What the bank calls its template."""
    variant: Variant
    items: tuple[Item, ...]
    posing: Posing | None = None
    """For a question on a learning platform. Several of a paper's problems may then have one number."""

    @property
    def points(self) -> float:
        return sum(item.points for item in self.items)


@dataclass(frozen=True)
class Paper:
    student: Student
    code: str
    problems: tuple[Problem, ...]
    version: str = ""
    """The letter of a paper that several students share."""
    large_print: bool = False
    """Whether this copy is enlarged, whatever the bank says. Only `handouts` sets it."""

    @property
    def is_master(self) -> bool:
        """Whether this is a version's own copy, with no student on it."""
        return self.student.id == self.version

    @property
    def items(self) -> tuple[Item, ...]:
        return tuple(item for problem in self.problems for item in problem.items)

    @property
    def points(self) -> float:
        return sum(problem.points for problem in self.problems)

    @property
    def parts(self) -> dict[str, str]:
        """The name of each part's unknown, by label."""
        return {item.label: item.part.name for item in self.items}

    @property
    def content(self) -> tuple[str, ...]:
        """The templates, givens and options, in order: equal exactly when two papers pose the same."""
        return tuple(
            f"{problem.variant.template.id} {name} {value}"
            for problem in self.problems
            for name, value in [("", ""), *sorted(problem.variant.givens.items()), *problem.variant.lettering]
        )


@dataclass(frozen=True)
class Exam:
    bank: Bank
    seed: str
    papers: tuple[Paper, ...]
    target: str | None = None
    """The format that it was exported to."""
    offered: tuple[Paper, ...] = ()
    """The questions that a platform draws from, each as a paper of one problem.

    An exam that has these has no `papers` until the platform's report says who was given which.
    """
    versions: tuple[Paper, ...] = ()
    """The masters of shared papers. `papers` are named copies of them, if there is a roster."""
    make_ups: tuple[Paper, ...] = ()
    """Every further paper that was drawn for a student."""
    fillable: bool | None = None
    """Whether the papers' boxes are form fields. None if that is not on record."""
    printings: tuple[Printing, ...] = ()
    """Every layout in which any paper has been printed, since a copy of each may come back."""

    def printed(self, printings: Iterable[Printing]) -> Exam:
        return replace(self, printings=tuple({p.id: p for p in (*self.printings, *printings)}.values()))

    @property
    def every_paper(self) -> tuple[Paper, ...]:
        """All that someone may have written on."""
        return (*self.papers, *self.make_ups, *self.versions)

    @property
    def is_numbered(self) -> bool:
        """Whether the papers are nobody's yet, as from `build --variants`."""
        return bool(self.papers) and [p.student for p in self.papers] == numbered_students(len(self.papers))

    @property
    def labels(self) -> list[str]:
        """Every part label on any paper, in order."""
        labels = {item.label for paper in (*self.papers, *self.versions) for item in paper.items}
        return sorted(labels, key=lambda label: (len(label), label))

    @property
    def expected(self) -> Expected:
        return Expected(
            students=tuple(paper.student for paper in self.papers),
            codes={paper.student.id: paper.code for paper in self.papers},
            parts={paper.student.id: paper.parts for paper in self.papers},
            decimal_mark=self.bank.decimal_mark,
            papers={paper.code: paper.parts for paper in self.every_paper},
            versions={paper.version: paper.code for paper in self.versions},
            is_open=bool(self.versions) and not self.papers,
        )


def numbered_students(count: int) -> list[Student]:
    return [Student(f"{number:03}", "") for number in range(1, count + 1)]


def make_exam(bank: Bank, students: Sequence[Student], seed: str) -> Exam:
    return Exam(bank, seed, tuple(make_paper(bank, student, seed) for student in students))


def make_paper(bank: Bank, student: Student, seed: str) -> Paper:
    dealt = list(_deal(bank, student.id, seed))
    if bank.shuffle:
        dealt.sort(key=lambda e: (bank.questions[e[0]].section, digest(seed, student.id, "order", e[2])))
    problems = tuple(
        make_problem(bank, index, name, draw(bank.templates[name], seed, student.id, use), number)
        for number, (index, name, use) in enumerate(dealt, 1)
    )
    # The code covers the numbers too, so that a paper is never graded against another exam's record.
    content = Paper(student, "", problems).content
    return Paper(student, variant_code(seed, student.id, *content), problems)


def make_problem(
    bank: Bank,
    question: int,
    reference: str,
    variant: Variant,
    number: int,
    keys: Mapping[str, Key] | None = None,
    posing: Posing | None = None,
) -> Problem:
    """`keys` are those on record; else they are read from the variant, which keeps any options it has."""
    asked, template = bank.questions[question], variant.template
    variant = variant.with_options(asked.markings)
    letters = {part.name: letter for part, letter in template.letters.items()}
    if posing:
        number, letters = posing.number, {box.part: box.letter for box in posing.boxes}
    items = tuple(
        Item(
            label=f"{number}{letters[part.name]}",
            part=part,
            points=posing.points_for(asked, template, part) if posing else asked.points_for(template, part),
            marking=asked.markings[part],
            key=variant.key(part) if keys is None else keys[part.name],
        )
        for part in template.parts
        if part.name in letters
    )
    return Problem(number, question, reference, variant.printed_with(bank.decimal_mark), items, posing)


def variant_code(*words: object) -> str:
    """Eight characters such as K7QF-2M9X. The first is a letter, so that no spreadsheet sees a number."""
    number, letters = int.from_bytes(digest("code", *words), "big"), _CODE_CHARACTERS[8:]
    characters = ""
    for alphabet in (letters, *[_CODE_CHARACTERS] * 7):
        number, index = divmod(number, len(alphabet))
        characters += alphabet[index]
    return f"{characters[:4]}-{characters[4:]}"


def _deal(bank: Bank, student: str, seed: str) -> Iterator[tuple[int, str, str]]:
    """Each problem's question, template, and a name for its draw that does not depend on its position."""
    uses: Counter[str] = Counter()
    picked: set[str] = set()
    for index, question in enumerate(bank.questions):
        for name in _pick(question, student, seed, picked):
            id = question.templates[name].id
            uses[id] += 1
            yield index, name, id if uses[id] == 1 else f"{id}#{uses[id]}"


def _pick(question: Question, student: str, seed: str, picked: set[str]) -> list[str]:
    """A pool's templates are ranked by lot, those that an earlier pool gave this student last."""
    names = list(question.templates)
    if question.pick == len(names):
        return names
    ranked = sorted(
        names, key=lambda n: (n in picked, digest(seed, student, "pick", question.templates[n].id))
    )
    picked.update(ranked[: question.pick])
    return [name for name in names if name in ranked[: question.pick]]
