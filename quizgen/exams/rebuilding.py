"""Decide whether a build may write into a folder that already holds something."""

from __future__ import annotations

import contextlib
import math
from collections import Counter
from pathlib import Path

from quizgen.errors import Fault, QuizgenError, counted, excerpt, listed
from quizgen.exams.bank import Bank, BankSource
from quizgen.exams.correction import corrected
from quizgen.exams.exam import Exam, Item, Paper
from quizgen.exams.folder import BUILT, HISTORY, earlier_records
from quizgen.exams.record import read_record
from quizgen.exams.stored import RECORD
from quizgen.problems.document import Document

_WORDING = frozenset(
    """title course date instructions paper work_space attach scan_marks language
    logo cover one_sided large_print section
    text figure prompt say symbol symbols tags examples""".split()  # noqa: SIM905
)
_FORCE = f"choose another folder, or add --force, which moves what is there into {HISTORY}/"


def earlier_build(folder: Path, exam: Exam) -> Exam | None:
    """The exam in the folder, if `exam` only adds to it or rewords it. Raises QuizgenError for any other."""
    if not (folder / RECORD).exists():
        taken = [
            name for name in BUILT if not name.startswith("responses.") and _holds_something(folder / name)
        ]
        if taken:
            cause = f"this folder already has {listed(taken)}, and no {RECORD} to say what from"
            raise QuizgenError(Fault(cause, str(folder), fix=f"To go on, {_FORCE}."))
        return None
    try:
        earlier = read_record(folder)
    except QuizgenError as error:
        raise QuizgenError(Fault(f"{error.faults[0]}\n  To build all the same, {_FORCE}.")) from None
    if difference := _difference(earlier, exam, folder):
        cause, advice = difference
        fix = f"{advice}\n  To build a new exam, {_FORCE}.".lstrip()
        raise QuizgenError(
            Fault(f"this is the record of a different exam: {cause}", str(folder / RECORD), fix=fix)
        )
    return earlier


def holds_correction(folder: Path, exam: Exam, bank: Bank, is_regraded: bool) -> bool:
    """Whether building from `bank` would take back a correction to the exam's marking.

    A release that kept no log left only one trace of a regrade: the earlier record, in history.
    """
    if (offered := _marking(bank.source)) == _marking(exam.bank.source):
        return False
    for path in earlier_records(folder):
        with contextlib.suppress(QuizgenError):
            if (earlier := read_record(path)).seed == exam.seed and _marking(earlier.bank.source) == offered:
                return not path.with_name("print.pdf").exists()
    # Any other bank is a new exam or a new correction, unless the keys hide that it is neither.
    return is_regraded and _has_same_keys(exam, bank)


def _has_same_keys(exam: Exam, bank: Bank) -> bool:
    try:
        again = corrected(exam, bank).every_paper
    except QuizgenError:
        return False
    is_as_long = len(bank.questions) == len(exam.bank.questions)
    return is_as_long and all(map(_same_marking, exam.every_paper, again))


def _marking(source: BankSource) -> object:
    """All that a bank and its templates say, but for their wording and layout."""

    def bare(data: object) -> object:
        if isinstance(data, dict):
            return {key: bare(value) for key, value in data.items() if key not in _WORDING}
        return list(map(bare, data)) if isinstance(data, list) else data

    return [
        bare(Document(text, "").data) for text in (source.text, *(t.text for t in source.templates.values()))
    ]


def _holds_something(path: Path) -> bool:
    return any(path.iterdir()) if path.is_dir() else path.exists()


def _difference(old: Exam, new: Exam, folder: Path) -> tuple[str, str] | None:
    if old.target != new.target:
        return f"it was made for {excerpt(old.target or 'print')}", ""
    noun, more = (
        ("question", "variants to it, export") if old.offered else ("student", "students to it, build")
    )
    if old.seed != new.seed:
        amend = "" if old.target else ", or run `quizgen amend add`."
        return "it was drawn with another seed", f"To add {more} with --seed {excerpt(old.seed, 200)}{amend}"
    if old.versions and len(old.versions) != len(new.versions):
        return f"it has {counted(len(old.versions), 'version')}", ""
    before, after = (
        {p.code: p for p in e.offered} or {p.student.id: p for p in (*e.versions, *e.papers)}
        for e in (old, new)
    )
    if gone := [excerpt(name) for name in before if name not in after]:
        return f"it has {counted(len(gone), noun)} that this one lacks, such as {gone[0]}", ""
    pairs = [(paper, after[name]) for name, paper in before.items()]
    if any(one.content != other.content for one, other in pairs):
        return "its papers have other problems or numbers", ""
    if not all(_same_marking(one, other) for one, other in pairs):
        fix = f"To correct those, run `quizgen regrade {folder} BANK`."
        return "its keys, points or tolerances differ", fix
    return None


def _same_marking(one: Paper, other: Paper) -> bool:
    def same(a: Item, b: Item) -> bool:
        numeric = isinstance(a.key, float) and isinstance(b.key, float)
        keys_agree = math.isclose(float(a.key), float(b.key), rel_tol=1e-7) if numeric else a.key == b.key
        return keys_agree and (a.label, a.points, a.marking) == (b.label, b.points, b.marking)

    return len(one.items) == len(other.items) and all(map(same, one.items, other.items))


def repeats(exam: Exam) -> list[Fault]:
    """A warning if some students have the same paper."""
    papers, noun = (exam.versions, "versions") if exam.versions else (exam.papers, "students")
    counts = Counter(tuple(sorted(paper.content)) for paper in papers)
    if len(counts) == len(papers):
        return []
    cause = f"the {len(papers)} {noun} have only {counted(len(counts), 'different paper')} between them"
    return [Fault(cause, fix="Widen the ranges of the givens, or add a problem.")]
