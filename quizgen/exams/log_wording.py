"""An entry of the log in a few words, for the instructor."""

from __future__ import annotations

from quizgen.errors import counted, excerpt, listed
from quizgen.exams.bank_parts import bank_parts
from quizgen.exams.decisions import (
    Add,
    Adjust,
    Comment,
    Decision,
    Redraw,
    Regrade,
    Review,
    Ruling,
    Sat,
    Typed,
)
from quizgen.exams.exam import Exam
from quizgen.exams.responses.submissions import described
from quizgen.exams.roster import Student


def in_words(decision: Decision, exam: Exam) -> str:
    """It starts with the kind, which is the name of the command where there is one."""
    return f"{decision.kind}: {_details(decision, exam)}"


def _details(decision: Decision, exam: Exam) -> str:
    def who(id: str) -> str:
        return described(next((p.student for p in exam.papers if p.student.id == id), Student(id, "")))

    match decision:
        case Add(students=students):
            return (
                listed(list(map(who, students))) if len(students) < 20 else counted(len(students), "student")
            )
        case Redraw():
            return f"{who(decision.student)} has the make-up paper {decision.code}"
        case Sat():
            return f"{who(decision.student)} wrote on {decision.code}"
        case Ruling():
            parts = (part for part in bank_parts(exam.bank).values() if part.key in decision.parts)
            titles = dict.fromkeys(part.template.heading for part in parts)
            return f"question {decision.question} ({excerpt(', '.join(titles), 200)})"
        case Adjust():
            return f"{decision.points:+g} for {who(decision.student)}"
        case Regrade():
            return excerpt(listed(decision.corrections), 200)
        case Typed():
            return f"{listed(list(decision.answers))} of {who(decision.student)}"
        case Review(findings=[found]):
            points = "" if found.points is None else f", given {found.points:g}"
            answer = "" if found.answer is None else f", read as '{excerpt(found.answer)}'"
            return f"{found.label} of {who(found.student)}{answer}{points}"
        case Review():
            return counted(len(decision.findings), "answer")
        case Comment():
            return f"{decision.points:+g}, '{excerpt(decision.text)}'" if decision.text else "deleted"
    return who(decision.student)
