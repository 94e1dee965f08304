"""Find the templates that some names stand for, and audit them on all cores."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.bank import Bank, is_bank, load_bank
from quizgen.parallel import can_fork, spread, workers_for
from quizgen.problems.audit import Audit, audit
from quizgen.problems.audit.auditor import VARIANTS, own_markings
from quizgen.problems.audit.named_units import units_named
from quizgen.problems.library import locate, yaml_files
from quizgen.problems.loader import load_source, load_template
from quizgen.problems.marking import Marking
from quizgen.problems.simultaneous import block_of
from quizgen.problems.template import NumberOptionsPart, Part, Template
from quizgen.problems.variant import solve
from quizgen.render.typesetting_check import typesetting_faults


@dataclass(frozen=True)
class _Job:
    """A template to audit. Two jobs are equal if they would give the same result."""

    name: str = field(compare=False)
    load: Callable[[], Template] = field(compare=False)
    real_path: str
    markings: tuple[Marking, ...] = ()
    """One for each part, if a bank changes any."""


_Outcome = tuple[str, Audit]
Check = Callable[[], Iterator[_Outcome]]


def check_all(names: Sequence[str], variants: int) -> Iterator[_Outcome]:
    """Each file's name and what was found in it, in order. A bad file does not stop the rest."""
    return _run_all((entry for name in names for entry in _entries(name)), variants)


def check_later(bank: Bank) -> Check:
    """The audit of a bank as it was loaded, which reads no file and can be sent to another process."""
    return partial(_run_all, list(_jobs(bank, "the bank")), VARIANTS)


def _run_all(given: Iterable[_Job | _Outcome], variants: int) -> Iterator[_Outcome]:
    entries = list(dict.fromkeys(given))
    workers = workers_for(sum(isinstance(entry, _Job) for entry in entries), least_share=2)
    yield from spread(partial(_run, variants=variants), entries, workers, "auditing", fork=can_fork())


def _entries(name: str) -> Iterator[_Job | _Outcome]:
    try:
        paths = _files(name)
    except QuizgenError as error:
        paths = []
        yield name, Audit(error.faults, ())
    for path in paths:
        try:
            if is_bank(path):
                bank = load_bank(path)
                yield str(path), Audit((), ())
                yield from _jobs(bank, path.name)
            else:
                yield _Job(str(path), partial(load_template, path), os.path.realpath(path))
        except QuizgenError as error:
            yield str(path), Audit(error.faults, ())


def _files(name: str) -> list[Path]:
    if not os.path.isdir(name):  # noqa: PTH112 (Path.is_dir raises on a name that is too long)
        return [locate(name, folders=("banks", "templates"))]
    if paths := yaml_files(Path(name)):
        return paths
    raise QuizgenError(Fault("there is no .yaml file in this folder", name))


def _jobs(bank: Bank, bank_name: str) -> Iterator[_Job]:
    for question in bank.questions:
        for template in question.templates.values():
            markings = _audited(template, question.markings)
            file, real_path = template.file, os.path.realpath(template.file)
            load = partial(load_source, template.source, file)
            if markings == _audited(template, own_markings(template)):
                yield _Job(file, load, real_path)
            else:
                yield _Job(f"{file}, as {bank_name} marks it", load, real_path, markings)


def _audited(template: Template, markings: Mapping[Part, Marking]) -> tuple[Marking, ...]:
    """For each part, only the settings that bear on its audit."""
    kept = []
    for part in template.parts:
        names = ["significant_figures"]
        names += ["units_required", "no_unit_credit"] if units_named(template, part) else []
        names += ["follow_through"] if block_of(template, part.name) else []
        names += ["bands"] if isinstance(part, NumberOptionsPart) else []
        marking = markings[part]
        kept.append(Marking(marking.tolerance, **{name: getattr(marking, name) for name in names}))
    return tuple(kept)


def _run(entry: _Job | _Outcome, variants: int) -> _Outcome:
    if not isinstance(entry, _Job):
        return entry
    try:
        template = entry.load()
    except QuizgenError as error:
        return entry.name, Audit(error.faults, ())
    result = audit(template, dict(zip(template.parts, entry.markings, strict=False)), variants)
    unprintable = [] if result.specimen is None else typesetting_faults(solve(template, result.specimen))
    return entry.name, replace(result, faults=(*result.faults, *unprintable))
