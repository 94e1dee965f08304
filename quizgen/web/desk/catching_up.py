"""What nobody should wait for: the solutions after a build, and the grades' files after a quick decision."""

from __future__ import annotations

import threading
from pathlib import Path

from quizgen.errors import QuizgenError
from quizgen.exams.stored import GRADES
from quizgen.web.desk.jobs import Jobs
from quizgen.workflows.exam_state import open_state
from quizgen.workflows.grade import grade_files
from quizgen.workflows.grade_files import is_edited, is_stale
from quizgen.workflows.solutions import write_solutions

_PAUSE_SECONDS = 30.0


class CatchingUp:
    def __init__(self, jobs: Jobs) -> None:
        self._jobs = jobs
        self._timers: dict[Path, threading.Timer] = {}

    def later(self, folder: Path, seconds: float = _PAUSE_SECONDS) -> None:
        if waiting := self._timers.get(folder):
            waiting.cancel()
        self._timers[folder] = timer = threading.Timer(seconds, self.now, [folder])
        timer.daemon = True
        timer.start()

    def now(self, folder: Path) -> None:
        """A grades.csv that was edited by hand is left until the instructor asks for grading."""
        with self._jobs.run("") as job:
            try:
                is_behind = is_stale(folder) or not (folder / GRADES).exists()
                if is_behind and not is_edited(folder, GRADES) and open_state(folder).has_grades:
                    grades = grade_files(folder, [], job).state.grades
                    job.leave_out(notice.fault for notice in grades.notices)
            except QuizgenError as error:
                job.warn(error.faults)

    def with_solutions(self, folder: Path) -> None:
        def make() -> None:
            with self._jobs.run("") as job:
                try:
                    write_solutions(folder, job)
                except QuizgenError as error:
                    job.warn(error.faults)

        threading.Thread(target=make, daemon=True).start()

    def close(self) -> None:
        for folder, timer in list(self._timers.items()):
            timer.cancel()
            self.now(folder)
