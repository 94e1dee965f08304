"""A set of answers and what they earned."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from quizgen.exams.exam import Problem
from quizgen.grading.problem import grade_problem
from quizgen.grading.verdict import Status, Verdict
from quizgen.language.messages import from_json, to_json


@dataclass(frozen=True)
class Marks:
    """Both mappings are by part label, and may cover several problems."""

    answers: Mapping[str, str]
    verdicts: Mapping[str, Verdict]

    @classmethod
    def of(cls, problem: Problem, answers: Mapping[str, str]) -> Marks:
        own = {item.label: answers.get(item.label, "") for item in problem.items}
        return cls(own, grade_problem(problem, own))

    @classmethod
    def from_json(cls, answers: Mapping[str, str], verdicts: Mapping[str, Mapping[str, Any]]) -> Marks:
        return cls(answers, {label: _verdict(stored) for label, stored in verdicts.items()})

    @property
    def verdicts_json(self) -> dict[str, dict[str, Any]]:
        return {label: _stored(verdict) for label, verdict in self.verdicts.items()}

    @property
    def any_marked(self) -> bool:
        return any(v.status not in (Status.BLANK, Status.UNREADABLE) for v in self.verdicts.values())

    def points(self, problem: Problem) -> float:
        return sum(item.points * self.verdicts[item.label].score for item in problem.items)

    def share(self, problem: Problem) -> float:
        return self.points(problem) / problem.points


def _stored(verdict: Verdict) -> dict[str, Any]:
    """The texts are in English. `wording` keeps what it takes to say them in another language."""
    wording = {"message": to_json(verdict.message), "read_as": to_json(verdict.read_as)}
    return {**vars(verdict), "wording": wording}


def _verdict(stored: Mapping[str, Any]) -> Verdict:
    fields: dict[str, Any] = {**stored, "status": Status(stored["status"])}
    fields.update((name, from_json(data)) for name, data in fields.pop("wording", {}).items())
    return Verdict(**fields)
