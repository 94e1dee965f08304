"""Make the worked solutions that a build left for later."""

from __future__ import annotations

from pathlib import Path

from quizgen.errors import Fault, QuizgenError
from quizgen.exams.handouts import SOLUTIONS, handouts
from quizgen.workflows.changing import locked
from quizgen.workflows.observer import Observer


def write_solutions(path: Path, observer: Observer) -> int:
    """From the record alone. Returns how many were missing."""
    from quizgen.render.batch import render_files

    with locked(path) as change:
        state = change.state
        if state.exam.target:
            cause = "this is the record of an export, whose solutions are in its questions"
            raise QuizgenError(Fault(cause, str(state.folder)))
        files = handouts(state.exam, state.sittings, state.log).items()
        if missing := {n: p for n, p in files if n.startswith(SOLUTIONS) and not (state.folder / n).exists()}:
            with observer.progress("Solutions", len(missing)) as advance:
                render_files(state.exam.bank, missing, change.update.staging, False, advance)
    return len(missing)
