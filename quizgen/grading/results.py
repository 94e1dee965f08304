"""Grade a whole class."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from quizgen.errors import Fault
from quizgen.exams.bank_parts import bank_part
from quizgen.exams.decisions import Add, Adjust, Decision, Redraw, Ruling, Sat, in_force
from quizgen.exams.exam import Exam, Item, Paper, Problem
from quizgen.exams.responses.submissions import Notice, NoticeKind, Responses, Submission, described
from quizgen.grading.doubts import SCAN, Doubt, doubt_about
from quizgen.grading.overrides import Override, Overrides
from quizgen.grading.problem import grade_problem
from quizgen.grading.verdict import Status, Verdict, is_doubtful


@dataclass(frozen=True)
class Mark:
    problem: Problem
    item: Item
    """Worth nothing, if the part has been dropped."""
    typed: str
    verdict: Verdict
    override: Override | None = None
    ruling: Ruling | None = None
    doubt: Doubt | None = None
    """About whether `typed` is what the student gave."""
    source: str = ""
    is_scanned: bool = False

    @property
    def answer(self) -> str:
        """The text that was marked."""
        return self.typed if not self.override or self.override.answer is None else self.override.answer

    @property
    def points(self) -> float:
        return self.item.points if self.ruling else self.earned

    @property
    def earned(self) -> float:
        """The points before any ruling."""
        override = self.override
        if override and override.points is not None:
            return min(override.points, self.item.points)
        if self.is_waiting:
            return 0.0
        comments = sum(comment.points for comment in override.comments) if override else 0
        return max(0.0, min(self.item.points, self.verdict.score * self.item.points + comments))

    @property
    def review(self) -> Doubt | None:
        """Why an examiner should look, if they have not yet."""
        override, verdict = self.override, self.verdict
        if self.ruling or (override and (override.points is not None or override.is_final)):
            return None
        if self.doubt and not override:
            return self.doubt
        if verdict.status is Status.UNREADABLE or (is_doubtful(verdict) and not override):
            return Doubt(verdict.reason, verdict.message)
        return None

    @property
    def needs_review(self) -> bool:
        return self.review is not None

    @property
    def is_waiting(self) -> bool:
        """Whether this is a machine's reading that has no mark until a person has looked."""
        return self.review is not None and self.review.kind == SCAN


@dataclass(frozen=True)
class Result:
    paper: Paper
    marks: tuple[Mark, ...]
    """Empty for a student who handed nothing in, and who has no score rather than a zero."""
    amendments: tuple[Add | Redraw | Sat | Adjust, ...] = ()
    """Those that concern this student alone."""

    @property
    def adjustment(self) -> float:
        return sum(amendment.points for amendment in self.amendments if isinstance(amendment, Adjust))

    @property
    def score(self) -> float | None:
        """A penalty cannot take it below zero. A bonus can take it above the paper's points."""
        return max(0.0, sum(mark.points for mark in self.marks) + self.adjustment) if self.marks else None

    @property
    def waiting(self) -> int:
        return sum(mark.is_waiting for mark in self.marks)


@dataclass(frozen=True)
class Grades:
    exam: Exam
    results: tuple[Result, ...]
    """One for each paper, in the roster's order."""
    notices: tuple[Notice, ...] = ()
    log: tuple[Decision, ...] = ()

    @property
    def to_review(self) -> Iterator[tuple[Paper, Mark]]:
        return ((result.paper, mark) for result in self.results for mark in result.marks if mark.needs_review)


@dataclass
class Marker:
    """Marks students one at a time, each only when first asked for."""

    exam: Exam
    responses: Responses
    overrides: Overrides
    log: Sequence[Decision] = ()
    known: dict[str, tuple[object, Result]] = field(default_factory=dict)
    """Each result with all that it came from. It may be handed on to a later marker of the same record."""

    def __post_init__(self) -> None:
        self._rulings = {key: ruling for ruling in in_force(self.log, Ruling) for key in ruling.parts}
        self._overrides: dict[str, dict[str, Override]] = defaultdict(dict)
        for (student, label), override in self.overrides.items():
            self._overrides[student][label] = override
        self._amendments: dict[str, list[Add | Redraw | Sat | Adjust]] = defaultdict(list)
        for decision in self.log:
            if isinstance(decision, Add | Redraw | Sat | Adjust) and not decision.undone:
                for student in decision.students if isinstance(decision, Add) else [decision.student]:
                    self._amendments[student].append(decision)

    def result(self, paper: Paper, trying: Mapping[str, Override] | None = None) -> Result:
        """`trying` are overrides to apply for this once, by label."""
        id = paper.student.id
        submission, overrides = self.responses.submissions.get(id), {**self._overrides[id], **(trying or {})}
        inputs = (paper.student, paper.code, submission, overrides, self._rulings, self._amendments[id])
        known = self.known.get(id)
        if known is None or known[0] != inputs:
            result = grade_paper(paper, submission, overrides, self._rulings_on(paper))
            known = self.known[id] = inputs, replace(result, amendments=tuple(self._amendments[id]))
        return known[1]

    def ruled(self, paper: Paper) -> Paper:
        """The paper with its dropped parts worth nothing."""
        return grade_paper(paper, None, {}, self._rulings_on(paper)).paper

    def _rulings_on(self, paper: Paper) -> dict[str, Ruling]:
        return {
            item.label: ruling
            for problem in (paper.problems if self._rulings else ())
            for item in problem.items
            if (ruling := self._rulings.get(bank_part(self.exam.bank, problem, item).key))
        }

    def grades(self) -> Grades:
        results = {paper.student.id: self.result(paper) for paper in self.exam.papers}
        notices = (_agreeing(notice, results.get(notice.student)) for notice in self.responses.notices)
        return Grades(self.exam, tuple(results.values()), tuple(notices), tuple(self.log))


def _agreeing(notice: Notice, result: Result | None) -> Notice:
    """A student with no answers has a score after all, if overrides give one."""
    if notice.kind is not NoticeKind.MISSING or not result or not result.marks:
        return notice
    cause = (
        f"{described(result.paper.student)} handed in no answers, but overrides give them {result.score:g}"
    )
    fix = "If they were absent, remove those. `quizgen amend award` gives marks only to those who sat."
    return Notice(NoticeKind.IDENTITY, notice.student, Fault(cause, fix=fix))


def grade_paper(
    paper: Paper,
    submission: Submission | None,
    overrides: Mapping[str, Override],
    rulings: Mapping[str, Ruling] | None = None,
) -> Result:
    """`overrides` and `rulings` are this student's, by label."""
    retyped = {label: override.answer for label, override in overrides.items() if override.answer is not None}
    has_sat = submission is not None or any(retyped.values())
    rulings = {label: r for label, r in (rulings or {}).items() if has_sat or r.kind == "drop"}
    paper = _without({label for label, ruling in rulings.items() if ruling.kind == "drop"}, paper)
    if not has_sat and all(override.points is None for override in overrides.values()):
        return Result(paper, ())
    given = submission or Submission(paper.student.id, {}, "")
    answers, figures_unknown = {**given.answers, **retyped}, given.stored_as_numbers - retyped.keys()
    marks = []
    for problem in paper.problems:
        verdicts = grade_problem(problem, answers, figures_unknown)
        for item in problem.items:
            label, verdict = item.label, verdicts[item.label]
            doubt = doubt_about(given, answers, problem, item, verdict)
            typed, source = given.answers.get(label, ""), given.sources.get(label, "")
            decided = overrides.get(label), rulings.get(label)
            marks.append(Mark(problem, item, typed, verdict, *decided, doubt, source, label in given.scanned))
    return Result(paper, tuple(marks))


def _without(dropped: set[str], paper: Paper) -> Paper:
    """A dropped part is still marked, since later parts follow through from it."""

    def kept(problem: Problem) -> Problem:
        items = (replace(item, points=0.0) if item.label in dropped else item for item in problem.items)
        return replace(problem, items=tuple(items))

    return replace(paper, problems=tuple(map(kept, paper.problems))) if dropped else paper
