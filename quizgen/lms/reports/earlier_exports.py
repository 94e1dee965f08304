"""Find questions that a platform still holds from an export that has since been replaced."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.exam import Exam, Problem, make_problem
from quizgen.exams.folder import earlier_records
from quizgen.exams.record import read_record
from quizgen.exams.responses.submissions import Intake, NoticeKind
from quizgen.lms.exports.questions import posing_of, samples
from quizgen.problems.template import NumericPart


@dataclass
class Earlier:
    problems: dict[str, Problem] = field(default_factory=dict)
    """By their codes, and under today's bank, so that grading and regrading treat them like the rest."""
    changed: dict[str, Path] = field(default_factory=dict)
    """For each question that today's bank no longer asks, the folder of its record."""


def find_earlier(folder: Path, exam: Exam, codes: set[str], intake: Intake) -> Earlier:
    """Those of the codes that the folder's history has. The latest record of each counts."""
    found, wanted, todays = Earlier(), set(codes), samples(exam)
    for path in earlier_records(folder):
        if not wanted:
            break
        try:
            offers = [offer for offer in read_record(path).offered if offer.code in wanted]
        except QuizgenError as error:
            intake.tell(NoticeKind.FILE, error.faults[0])
            continue
        corrected = set[str]()
        for offer in offers:
            wanted.remove(offer.code)
            (old,) = offer.problems
            if new := next(_as_today(old, exam, todays), None):
                found.problems[offer.code] = new
                corrected |= set() if _same_keys(old, new) else {old.variant.template.id}
            else:
                found.changed[offer.code] = path.parent
        if any(offer.code in found.problems for offer in offers):
            cause = "some questions in the report are from this earlier export, and were graded too"
            intake.tell(NoticeKind.FILE, Fault(cause, str(path)))
        for id in sorted(corrected):
            cause = f"the key of '{id}' has been corrected since this export, and the corrected key was used"
            intake.tell(NoticeKind.FILE, Fault(cause, str(path)))
    return found


def _as_today(old: Problem, exam: Exam, todays: list[Problem]) -> Iterator[Problem]:
    """It is still the same question if its keys are the same, or else if its words are."""
    before = old.variant.template
    for place in sorted(todays, key=lambda problem: problem.number != old.number):
        template = place.variant.template
        parts = [[(type(part), part.name) for part in each.parts] for each in (before, template)]
        if template.id != before.id or parts[0] != parts[1]:
            continue
        try:
            variant = old.variant.under(template, exam.bank.questions[place.question].markings)
        except (QuizgenError, LookupError):
            continue
        posing = replace(posing_of(old), number=place.number)
        new = make_problem(exam.bank, place.question, place.reference, variant, place.number, None, posing)
        if _same_keys(old, new) or _words(old) == _words(new):
            yield new


def _same_keys(old: Problem, new: Problem) -> bool:
    return all(
        math.isclose(a.part.unit.to_si(float(a.key)), b.part.unit.to_si(float(b.key)), rel_tol=1e-7)
        if isinstance(a.part, NumericPart) and isinstance(b.part, NumericPart)
        else a.key == b.key
        for a, b in zip(old.items, new.items, strict=True)
    )


def _words(problem: Problem) -> list[list[str]]:
    template = problem.variant.template
    labels = template.figure.labels if template.figure else ()
    texts = (template.text, *labels, *(part.prompt for part in template.parts))
    options = sorted(option.text.source.split() for option in template.options)
    return [*(text.source.split() for text in texts), *options]
