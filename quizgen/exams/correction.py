"""Recompute an exam's keys from corrected templates and the givens that were printed."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Sequence

from quizgen.errors import Fault, QuizgenError, counted, did_you_mean, excerpt, listed
from quizgen.exams.bank import Bank, read_bank
from quizgen.exams.exam import Exam, Problem, make_problem
from quizgen.problems.givens import Given
from quizgen.problems.options import Printed
from quizgen.problems.template import LetteredPart, NumberOptionsPart, OptionsPart, Template


def with_templates(bank: Bank, corrected: Sequence[Template]) -> Bank:
    """The bank with each corrected template in place of the one that has its id."""
    by_id, templates = {template.id: template for template in corrected}, bank.templates
    ids = [template.id for template in templates.values()]
    for template in corrected:
        if template.id not in ids:
            fix = did_you_mean(template.id, ids) or f"Its templates are {listed(ids)}."
            raise QuizgenError(Fault(f"this exam has no template '{template.id}'", template.file, fix=fix))
        if len({t.source.text for t in templates.values() if t.id == template.id}) > 1:
            cause = f"this exam has several templates called '{template.id}'"
            raise QuizgenError(Fault(cause, template.file, fix="Regrade with the whole bank instead."))
    chosen = {name: by_id.get(template.id, template) for name, template in templates.items()}
    return read_bank(bank.id, bank.source.text, f"{bank.id}.yaml", chosen.__getitem__, bank.source.file)


def corrected(exam: Exam, bank: Bank) -> Exam:
    """The same papers, codes, givens and options under another bank. Raises QuizgenError if they misfit."""
    places = {
        (index, name): _place(bank, index, name, template)
        for index, question in enumerate(exam.bank.questions)
        for name, template in question.templates.items()
    }

    def again(problem: Problem) -> Problem:
        index, name = places[problem.question, problem.reference]
        question = bank.questions[index]
        variant = problem.variant.under(question.templates[name], question.markings)
        return make_problem(bank, index, name, variant, problem.number, None, problem.posing)

    papers, offered, versions, make_ups = (
        tuple(dataclasses.replace(paper, problems=tuple(map(again, paper.problems))) for paper in some)
        for some in (exam.papers, exam.offered, exam.versions, exam.make_ups)
    )
    return dataclasses.replace(
        exam, bank=bank, papers=papers, offered=offered, versions=versions, make_ups=make_ups
    )


def ignored_edits(exam: Exam, bank: Bank) -> list[Fault]:
    """Warnings for constants that were edited, since the papers keep the values that they printed."""
    printed = {template.id: template.constants for template in exam.bank.templates.values()}
    return [
        Fault(f"{name} is now {value}, but the keys use {old[name]}, which the papers gave", template.file)
        for template in bank.templates.values()
        for old in [printed.get(template.id, {})]
        for name, value in template.constants.items()
        if old.get(name, value) != value
    ]


def stranded_options(exam: Exam) -> list[Fault]:
    """Warnings for printed options that a correction has left with no right one, or with too many."""
    found: dict[tuple[str, int, str, str], set[str]] = {}
    for paper in (*exam.every_paper, *exam.offered):
        for problem in paper.problems:
            for part in (item.part for item in problem.items if isinstance(item.part, LetteredPart)):
                for cause, fix in _stranded(part, problem.variant.options(part)):
                    place = (problem.variant.template.file, part.line, f"part '{part.name}': {cause}", fix)
                    found.setdefault(place, set()).add(paper.code)
    return [
        Fault(f"{cause}, on {counted(len(codes), 'paper')}", file, line, fix)
        for (file, line, cause, fix), codes in found.items()
    ]


def _stranded(part: LetteredPart, options: Sequence[Printed]) -> Iterator[tuple[str, str]]:
    right = sum(option.is_right for option in options)
    if not right:
        fix = "Those answers earn nothing and wait in review.csv. See `quizgen amend award` and `amend drop`."
        yield "no printed option is now right", fix
    if right > 1 and not part.takes_many:
        yield "several printed options are now right", "Any one of them earns the points."
    for option in options if isinstance(part, OptionsPart) else ():
        if option.origin is None:
            fix = "Options are known by their words and values. If it was only reworded, put the words back."
            yield (
                f"the printed option '{excerpt(option.text.source)}' has changed, and so counts as wrong",
                fix,
            )


def _place(bank: Bank, index: int, name: str, old: Template) -> tuple[int, str]:
    """Where the bank now has a template: under the same name and question if it can be."""
    places = [
        (number, reference)
        for number, question in enumerate(bank.questions)
        for reference, template in question.templates.items()
        if template.id == old.id
    ]
    if not places:
        raise QuizgenError(f"the papers have the template '{old.id}', but the bank '{bank.id}' does not")
    place = min(places, key=lambda found: (found[1] != name, abs(found[0] - index)))
    _check_fits(old, bank.templates[place[1]])
    return place


def _check_fits(old: Template, new: Template) -> None:
    def kind(value: Given) -> object:
        return str if isinstance(value, str) else value.unit.dimension

    causes = []
    if [(type(p), p.name) for p in old.parts] != [(type(p), p.name) for p in new.parts]:
        causes.append(
            f"the papers asked for {listed([p.name for p in old.parts])}, and the parts must stay those"
        )
    else:
        causes += [
            f"the papers gave the options of {one.name} in {one.number.unit}, which is another kind of value"
            for one, other in zip(old.parts, new.parts, strict=True)
            if isinstance(one, NumberOptionsPart)
            and isinstance(other, NumberOptionsPart)
            and one.number.unit.dimension != other.number.unit.dimension
        ]
    for name, value in new.first_givens.items():
        if name not in old.first_givens and name not in new.constants:
            causes.append(f"the papers gave no value for {name}, so it can only be added as a constant")
        elif kind(old.first_givens.get(name, value)) != kind(value):
            causes.append(
                f"the papers gave {name} like {old.first_givens[name]}, which is another kind of value"
            )
    if causes:
        raise QuizgenError(*(Fault(cause, new.file) for cause in causes))
