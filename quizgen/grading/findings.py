"""The overrides that come from decisions in the log: findings on single answers, and their comments."""

from __future__ import annotations

from collections.abc import Sequence

from quizgen.errors import Fault, excerpt
from quizgen.exams.decisions import Comment, Decision, Finding, Review, in_force
from quizgen.exams.responses.submissions import Notice, NoticeKind, described
from quizgen.exams.sittings import Sittings
from quizgen.grading.overrides import Override


def standing_comments(log: Sequence[Decision]) -> dict[int, Comment]:
    latest = {comment.id: comment for comment in in_force(log, Comment)}
    return {id: comment for id, comment in latest.items() if comment.text}


def standing_findings(log: Sequence[Decision], sittings: Sittings) -> dict[tuple[str, str], Finding]:
    """The latest on each answer, by student and label."""
    return {
        (student, finding.label): finding
        for place, decision in enumerate(log)
        if isinstance(decision, Review) and not decision.undone
        for finding in decision.findings
        if (student := sittings.decided(finding.student, place))
    }


def as_override(finding: Finding, comments: dict[int, Comment]) -> Override:
    attached = tuple(comments[id] for id in finding.comments if id in comments)
    return Override(finding.points, finding.answer, finding.note, attached, is_final=True)


def found_overrides(
    log: Sequence[Decision], sittings: Sittings
) -> tuple[dict[tuple[str, str], Override], list[Notice]]:
    """A finding lapses if the answer that the person saw is no longer the one held."""
    comments, overrides, notices = standing_comments(log), {}, []
    for (student, label), finding in standing_findings(log, sittings).items():
        given = sittings.responses.submissions.get(student)
        held = given.answers.get(label, "") if given else ""
        if held in (finding.seen, finding.answer):
            overrides[student, label] = as_override(finding, comments)
        elif student not in sittings.withdrawn:
            who = described(sittings.by_student[student].written.student)
            cause = f"{label} of {who} has changed from '{excerpt(finding.seen)}' to '{excerpt(held)}'"
            fault = Fault(
                f"{cause}, so the decision on it is not applied", fix="Decide it again at the desk."
            )
            notices.append(Notice(NoticeKind.CELL, student, fault))
    return overrides, notices
