"""The practice loop in a terminal, on the same course, grader and storage as the site."""

from __future__ import annotations

import contextlib
import dataclasses
import shutil
import string
from collections.abc import Sequence
from pathlib import Path

from quizgen.cli.practice_hints import hints
from quizgen.errors import QuizgenError, counted, listed
from quizgen.exams.exam import Item
from quizgen.files import write_whole
from quizgen.grading.problem import how_read
from quizgen.practice.course import Course, Exercise
from quizgen.practice.marks import Marks
from quizgen.practice.progress import Progress
from quizgen.practice.solution_stages import stages
from quizgen.practice.storage.attempts import Attempt, Attempts
from quizgen.practice.wording import Feedback, answer_hint, attachment_title, summary
from quizgen.practice.worksheet import worksheet_pdf
from quizgen.problems.plain_text import option_lines, statement, working, wrapped
from quizgen.problems.template import ChoicePart
from quizgen.render.results_page import points_text

_OWNER = "terminal"
_MENU = "[a]nswer again  [s]olution step  [n]ew variant  [w]orksheet  [t]opics  [q]uit\nEnter: next problem"
_WIDTH = 100


class _Quit(Exception):
    pass


def _say(text: str = "", indent: str = "") -> None:
    """Templates come from strangers, so control characters never reach the terminal."""
    width = min(shutil.get_terminal_size((_WIDTH, 0)).columns, _WIDTH)
    for line in text.split("\n"):
        shown = indent + "".join(c if c.isprintable() or c == "\xa0" else " " for c in line)
        print(wrapped(shown, width))


def _ask(prompt: str, quits: Sequence[str] = ("q", "quit")) -> str:
    try:
        typed = input(prompt).encode(errors="replace").decode().strip()
    except (EOFError, KeyboardInterrupt):
        raise _Quit from None
    except UnicodeDecodeError:
        return "?"
    if typed.lower() in quits:
        raise _Quit
    return typed


class Terminal:
    def __init__(self, course: Course, attempts: Attempts) -> None:
        self.course, self.attempts = course, attempts

    @property
    def progress(self) -> Progress:
        return Progress(self.attempts.standings(_OWNER))

    def run(self) -> None:
        _say(f"{self.course.title}. Leave an answer blank to skip it; type hint for help, or quit to stop.")
        with contextlib.suppress(_Quit):
            exercise = self._choose()
            while True:
                exercise = self._practise(exercise)
        everything = self.course.exercises.values()
        _say(f"\n{self.progress.solved(everything)} of {counted(len(everything), 'problem')} solved.")

    def _choose(self) -> Exercise:
        progress, topics = self.progress, list(self.course.topics.values())
        advice = progress.advice(self.course.exercises.values())
        if len(self.course.exercises) == 1:
            return advice.exercise
        _say()
        width = max(len(topic.title) for topic in topics)
        for number, topic in enumerate(topics, 1):
            solved = f"{progress.solved(topic.exercises)} of {len(topic.exercises)} solved"
            _say(f"{number:3}  {topic.title:{width}}  {solved}")
        _say(f"\nPractise next: {advice.exercise.title}. {advice.reason}")
        named = {name: t for n, t in enumerate(topics, 1) for name in (t.id, t.title.lower(), str(n))}
        while typed := _ask("A topic's number, or Enter for that one: ").lower():
            if typed in named:
                return progress.advice(named[typed].exercises).exercise
            _say(f"Type a number from 1 to {len(topics)}.")
        return advice.exercise

    def _practise(self, exercise: Exercise) -> Exercise:
        """Work on one variant, and return the exercise to go on to."""
        attempt = self.attempts.start(_OWNER, exercise)
        _say("\n" + statement(attempt.problem.variant))
        drawn = ["Figure"] if attempt.problem.variant.template.figure else []
        if pages := [*drawn, *map(attachment_title, attempt.bank.attach)]:
            _say(f"\nType worksheet at any answer for a PDF with: {listed(pages)}.")
        marks = self._answer(attempt, None)
        while True:
            _say(f"\n{_MENU}")
            match _ask("> ").lower()[:1]:
                case "a":
                    marks = self._answer(attempt, marks)
                case "s":
                    attempt = self._next_step(attempt, marks)
                case "w":
                    _save_worksheet(attempt)
                case "n":
                    return exercise
                case "t":
                    return self._choose()
                case "":
                    return self.progress.advice(
                        self.course.exercises.values(), exercise.id, exercise.topic
                    ).exercise

    def _answer(self, attempt: Attempt, earlier: Marks | None) -> Marks:
        """Ask for each part in turn. If the student stops halfway, what they gave is still marked."""
        answers = dict(earlier.answers) if earlier else {}
        try:
            for item in attempt.problem.items:
                answers[item.label] = _ask_part(attempt, item, answers.get(item.label, ""))
        except _Quit:
            if any(answers.values()):
                self._mark(attempt, answers)
            raise
        return self._mark(attempt, answers)

    def _mark(self, attempt: Attempt, answers: dict[str, str]) -> Marks:
        marks = self.attempts.submit(attempt, answers)
        _say()
        for item in attempt.problem.items:
            said = Feedback.of(marks.verdicts[item.label], item)
            points = (
                "" if said.points is None else f", {points_text(said.points)} of {points_text(item.points)}"
            )
            _say(f"({item.letter}) {said.headline}{points}")
            if said.comment:
                _say(said.comment, "    ")
        _say(summary(attempt.problem, marks))
        return marks

    def _next_step(self, attempt: Attempt, marks: Marks) -> Attempt:
        steps, shown = stages(attempt.problem), attempt.steps_shown
        if shown == len(steps):
            _say("That was the whole solution.")
            return attempt
        self.attempts.reveal(attempt, shown + 1, marks.answers)
        stage = steps[shown]
        lines = list(working(attempt.problem.variant, stage.worked))
        _say(f"\nStep {shown + 1} of {len(steps)}, for part ({stage.item.letter})")
        _say("\n".join(lines if stage.ends_part else lines[:-1]))
        return dataclasses.replace(attempt, steps_shown=shown + 1)


def _ask_part(attempt: Attempt, item: Item, before: str) -> str:
    """An answer that can be read, or a blank. Enter keeps the answer given before."""
    variant = attempt.problem.variant
    _say(f"\n({item.letter}) {variant.tell(item.part.prompt)}")
    options = map(variant.tell_choice, item.part.options if isinstance(item.part, ChoicePart) else ())
    lettered = dict(zip(string.ascii_lowercase, options, strict=False))
    for letter, option in lettered.items():
        _say(f"{letter}. {option}", "    ")
    for line in option_lines(variant, item.part):
        _say(line, "    ")
    _say(answer_hint(item, variant) + f" Enter keeps {before}." * bool(before), "    ")
    help = hints(attempt.problem, item, lambda prompt: _ask(prompt, quits=["quit"]))
    # "q" alone may well be a formula.
    while typed := _ask("    > ", quits=["quit"]):
        if typed.lower() == "worksheet":
            _save_worksheet(attempt)
            continue
        if typed.lower() == "hint":
            _say(next(help, "That was the last hint for this part."), "    ")
            continue
        typed = lettered.get(typed.lower(), typed)
        read_as, fault = how_read(typed, item, variant)
        if not fault:
            _say(f"Read as {read_as or 'a blank'}", "    ")
            return typed
        _say(f"This could not be read: {fault}.\nThat costs you nothing; try again.", "    ")
    return before


def _save_worksheet(attempt: Attempt) -> None:
    path = Path(f"{attempt.exercise}-{attempt.id[:6]}.pdf")
    try:
        write_whole(path, worksheet_pdf(attempt))
        _say(f"Saved {path}")
    except QuizgenError as error:
        _say(str(error))
