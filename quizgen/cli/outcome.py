"""What every command that grades says at its end."""

from __future__ import annotations

from typing import TYPE_CHECKING

from quizgen.cli.common import say
from quizgen.errors import counted

if TYPE_CHECKING:
    from quizgen.workflows.changing import Change


def summarise(change: Change, *, expects_changes: bool = False) -> None:
    from quizgen.exams.responses.submissions import described
    from quizgen.grading.statistics import share_of
    from quizgen.grading.verdict import Status
    from quizgen.workflows.scan_files import LISTING

    if not change.is_graded:
        return
    grades, folder = change.state.grades, change.state.folder
    if change.scores or expects_changes:
        print(f"Marks change for {counted(len(change.scores), 'student')}.")
    for score in change.scores:
        parts = f"  ({', '.join(score.parts)})" if score.parts else ""
        print(f"  {described(score.student)}  {score.before} → {score.after}{parts}")
    shares = [share for share in map(share_of, grades.results) if share is not None]
    mean = sum(shares) / len(shares) if shares else 0
    print(f"Graded {len(shares):,} of {counted(len(grades.results), 'student')}; the mean is {mean:.1%}.")
    if waiting := sum(result.waiting for result in grades.results):
        print(f"The grades are incomplete until someone has looked at {counted(waiting, 'scanned answer')}.")
    for name in ("grades.csv", "report.html", "feedback", "marked"):
        if (folder / name).exists():
            print(f"  {name.partition('.')[0].capitalize():11}{folder / name}")
    if pages := sum(notice.fault.file == LISTING for notice in grades.notices):
        say(f"{counted(pages, 'warning')} on scanned pages: see {folder / 'review.csv'}")
    if marks := [mark for _, mark in grades.to_review]:
        unreadable = sum(mark.verdict.status is Status.UNREADABLE for mark in marks)
        say(
            f"{counted(len(marks), 'answer')} to review{f' ({unreadable} unreadable)' * bool(unreadable)}: "
            f"see {folder / 'review.csv'}\n"
            f"Settle them with `quizgen desk`, or in {folder / 'overrides.csv'} and then grade again."
        )
