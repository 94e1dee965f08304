"""Parts as the bank numbers them, whatever labels pools and shuffling give them on a paper."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from quizgen.errors import Fault, QuizgenError, excerpt, listed
from quizgen.exams.bank import Bank
from quizgen.exams.decisions import PartKey
from quizgen.exams.exam import Item, Problem
from quizgen.problems.template import Part, Template


@dataclass(frozen=True)
class BankPart:
    key: PartKey
    label: str
    """Such as 2b. The templates of a pool share their labels."""
    template: Template
    part: Part


@lru_cache(maxsize=8)
def bank_parts(bank: Bank) -> dict[tuple[int, str, str], BankPart]:
    """In order, by the question's index, the bank's name for the template, and the part's name."""
    parts, earlier = {}, list[str]()
    for index, question in enumerate(bank.questions):
        for reference, template in question.templates.items():
            for part, letter in template.letters.items():
                key = (template.id, earlier.count(template.id), part.name)
                parts[index, reference, part.name] = BankPart(key, f"{index + 1}{letter}", template, part)
            earlier.append(template.id)
    return parts


def bank_part(bank: Bank, problem: Problem, item: Item) -> BankPart:
    return bank_parts(bank)[problem.question, problem.reference, item.part.name]


def parts_named(bank: Bank, text: str) -> tuple[str, list[BankPart]]:
    """The tidy form of a number or a label, such as `Q2(b)`, and the parts that it covers."""
    name = re.sub(r"[\s().]", "", text.lower()).removeprefix("question").removeprefix("q")
    parts = bank_parts(bank).values()
    if found := [part for part in parts if name in (part.label, part.label[:-1])]:
        return name, found
    labels = list(dict.fromkeys(part.label for part in parts))
    fix = f"Give a question's number or one of {listed(labels, 'or')}, numbered as in the bank."
    raise QuizgenError(Fault(f"this exam has no question '{excerpt(text)}'", fix=fix))
