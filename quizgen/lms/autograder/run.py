"""Mark one submission and write Gradescope's results.json. The argument stands for /autograder."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from quizgen.errors import QuizgenError, excerpt
from quizgen.exams.exam import Paper, Problem
from quizgen.files import write_whole
from quizgen.grading.grade_tables import shown_points
from quizgen.grading.results import Mark
from quizgen.grading.verdict import FOLLOWED, Status
from quizgen.language import all_of, edited, joined, msg, one_of, say, speaking
from quizgen.language.direction import as_foreign_text, readable
from quizgen.lms.autograder.statement import paper_text, problem_html
from quizgen.lms.autograder.stored_papers import Contents
from quizgen.lms.autograder.upload import Marked, mark_upload, uploaded

Json = dict[str, object]

# Gradescope's default is to render HTML, and these outputs quote the student.
_AS_TEXT = {"output_format": "text", "test_output_format": "text", "test_name_format": "text"}


def results_for(root: Path) -> Json:
    contents = Contents(root / "source")
    with speaking(contents.bank.language):
        return _results(root, contents)


def _results(root: Path, contents: Contents) -> Json:
    try:
        papers = _papers(contents, _emails(root / "submission_metadata.json"))
        files = uploaded(root / "submission")
    except QuizgenError as error:
        output = say(msg("Nothing was marked: {why}", why=error.faults[0].cause))
        return {"score": 0, "output": as_foreign_text(output), **_AS_TEXT, "tests": []}
    marked = mark_upload(files, contents.bank, papers)
    paper, marks = marked.result.paper, marked.result.marks
    return {
        "score": _number(marked.result.score or 0),
        "output": as_foreign_text(
            "\n\n".join([*map(say, _summary(marked, len(papers) > 1)), paper_text(contents.bank, paper)])
        ),
        **_AS_TEXT,
        "tests": list(map(_part_test, marks)) or list(map(_problem_test, paper.problems)),
        "extra_data": {"variant": paper.code},
    }


def _emails(metadata: Path) -> list[str]:
    try:
        emails = [user["email"] for user in json.loads(metadata.read_bytes())["users"]]
    except (OSError, ValueError, LookupError, TypeError):
        emails = []
    if emails := [email for email in emails if isinstance(email, str) and email.strip()]:
        return emails
    raise QuizgenError(msg("Gradescope did not say whose submission this is. Tell your instructor."))


def _papers(contents: Contents, emails: list[str]) -> list[Paper]:
    places = {place for place in map(contents.seating.place, emails) if place is not None}
    if not places:
        raise QuizgenError(
            msg(
                "this assignment's roster does not have {emails}, so there is "
                "no paper to mark against. Ask your instructor to add that email and run "
                "the autograder again.",
                emails=one_of(list(map(excerpt, emails))),
            )
        )
    return list(map(contents.paper, places))


def _summary(marked: Marked, is_group: bool) -> Iterator[str]:
    paper, marks = marked.result.paper, marked.result.marks
    if is_group:
        yield msg("A group is marked on one member's paper. This is variant {code}.", code=paper.code)
    else:
        yield msg("Your paper is variant {code}.", code=paper.code)
    if marked.notes:
        yield joined(marked.notes, "\n")
    if unreadable := [mark.item.label for mark in marks if mark.verdict.status is Status.UNREADABLE]:
        yield (
            msg(
                "What you gave for {parts} could not be read. That does not mean it is wrong, but "
                "it scores nothing until you rewrite it and submit all your answers again.",
                parts=all_of(unreadable),
            )
        )
    if not marks:
        # These lines are read back, so they are the same in every language.
        blank = "\n".join([f"Variant {paper.code}", *(f"{item.label}: " for item in paper.items)])
        advice = msg(
            "No answers were found, so nothing was marked. Upload your filled paper (saved, not printed or "
            "scanned), or these lines in a text file, each with an answer and its unit after the colon:"
        )
        yield advice + f"\n\n{blank}"


def _part_test(mark: Mark) -> Json:
    verdict, item = mark.verdict, mark.item
    lines = [msg("You wrote: {text}", text=excerpt(mark.typed, 200))] if mark.typed else []
    if verdict.read_as not in ("", mark.typed):
        lines.append(msg("Read as: {value}", value=edited(verdict.read_as, lambda text: excerpt(text, 200))))
    lines += [verdict.message, *[FOLLOWED] * verdict.is_followed]
    name = f"{item.label}: {mark.problem.variant.template.heading}"
    return {
        "name": say(msg("{part} (follow-through)", part=name)) if verdict.is_followed else name,
        "score": _number(mark.points),
        "max_score": _number(item.points),
        "status": "passed" if verdict.status is Status.CORRECT else "failed",
        "output": as_foreign_text("\n".join(map(readable, lines))),
        "output_format": "text",
        "extra_data": {"part": item.label, "verdict": verdict.status.value},
    }


def _problem_test(problem: Problem) -> Json:
    return {
        "name": say(msg("Problem {number}", number=problem.number) + ": " + problem.variant.template.heading),
        "score": 0,
        "max_score": _number(problem.points),
        "output": problem_html(problem),
        "output_format": "html",
    }


def _number(points: float) -> float:
    return float(shown_points(points))


if __name__ == "__main__":
    home = Path(sys.argv[1])
    text = json.dumps(results_for(home), indent=1, ensure_ascii=False, allow_nan=False)
    write_whole(home / "results" / "results.json", text.encode(errors="replace"))
