"""Random sequences of commands, against a model of the marks and the rule that nothing is lost unseen."""

import random
from dataclasses import dataclass, field
from pathlib import Path

import pytest

from tests.cli.running import quizgen, read_csv, write_csv
from tests.workflows.reading import codes, column, right_answers

POINTS = {"1a": 2, "1b": 2, "2a": 2.5}


@dataclass
class Model:
    """An answer is right, or is a wrong one that nothing explains."""

    chance: random.Random
    students: list = field(default_factory=lambda: ["00123", "00456", "00789"])
    answers: dict = field(default_factory=dict)
    """Whether each is right, by student, sitting and part."""
    overrides: dict = field(default_factory=dict)
    log: list = field(default_factory=list)
    given: set = field(default_factory=set)
    count: int = 0
    corrections: int = 0

    def sitting(self, student):
        return max([0, *(entry[2] for entry in self.log if entry[:2] == ("redraw", student))])

    def present(self):
        return [s for s in self.students if ("withdraw", s) not in self.log]

    def score(self, student):
        own = {
            part: right
            for (*who, part), right in self.answers.items()
            if who == [student, self.sitting(student)]
        }
        held = {
            part: p for (*who, part), p in self.overrides.items() if who == [student, self.sitting(student)]
        }
        rulings = {entry[1]: entry[0] for entry in self.log if entry[0] in ("drop", "award")}
        if not own and not held:
            return ""
        total = sum(entry[2] for entry in self.log if entry[:2] == ("adjust", student))
        for part, points in POINTS.items():
            if rulings.get(part) == "award" and own:
                total += points
            elif rulings.get(part) != "drop":
                total += held.get(part, points * own.get(part, False))
        return f"{max(total, 0):g}"

    def grade(self):
        add, rows, new = self.chance.random() < 0.6, [], {}
        for student in self.chance.sample(self.present(), self.chance.randint(1, len(self.present()))):
            for part in self.chance.sample(list(POINTS), 2):
                self.count += 1
                right = self.chance.random() < 0.6
                text = right_answers(student)[part] if right else f"{self.count} kg"
                rows.append([student, part, text])
                new[student, self.sitting(student), part] = right
                self.given.add(text)
        write_csv(name := f"in-{self.count}.csv", [["student", "part", "answer"], *rows])
        kept = {key: right for key, right in self.answers.items() if add or key[1] != self.sitting(key[0])}
        dropped, self.answers = self.answers.keys() - kept.keys() - new.keys(), kept | new
        printed = quizgen("grade", "e", name, *["--add"] * add)
        assert not dropped or "--add" in printed.err
        return printed

    def override(self):
        student, part = self.chance.choice(self.present()), self.chance.choice(list(POINTS))
        if self.answers and not any(entry[0] == "redraw" for entry in self.log) and student != "00999":
            self.overrides[student, 0, part] = 0.5
            write_csv(
                "e/overrides.csv",
                [["student", "part", "points"], *([s, p, 0.5] for s, _, p in self.overrides)],
            )
            return quizgen("grade", "e")
        return None

    def amend(self):
        student, part = self.chance.choice(self.present()), self.chance.choice(["1a", "2a"])
        self.count += 1
        entry = self.chance.choice(
            [("drop", part), ("award", part), ("adjust", student, -0.75), ("redraw", student, self.count)]
            + [("withdraw", student)] * (len(self.present()) > 2)
            + [("add", "roster-late.csv")] * (len(self.students) == 3)
        )
        if [e for e in self.log if e[0] in ("drop", "award") and e[1] == entry[1]][-1:] == [entry]:
            return None
        self.log.append(entry)
        self.students += ["00999"] * (entry[0] == "add")
        return quizgen("amend", entry[0], "e", entry[1], *["--points", -0.75] * (entry[0] == "adjust"))

    def undo(self):
        if not self.log:
            return None
        if self.log.pop()[0] == "add":
            self.students.pop()
        return quizgen("amend", "undo", "e")

    def regrade(self):
        self.corrections += 1
        mistakes = f"mistakes: [{{replace: {{1: eta = Pin / Pout}}, say: Correction {self.corrections}.}}]"
        Path("fix/ratio.yaml").write_text(f"{Path('ratio.yaml').read_text()}{mistakes}\n")
        return quizgen("regrade", "e", "fix/ratio.yaml")

    def build(self):
        return quizgen("build", "bank.yaml", "--roster", "roster.csv", "--seed", "s1", "--out", "e")


@pytest.mark.usefixtures("term")
@pytest.mark.parametrize("seed", range(6))
def test_no_sequence_of_commands_loses_anything_or_changes_a_score_unseen(seed):
    model, shown = Model(random.Random(seed)), {}
    steps = (
        [model.grade] * 4
        + [model.amend] * 5
        + [model.undo] * 3
        + [model.override, model.regrade, model.build]
    )
    for step in [model.grade, *model.chance.choices(steps, k=16)]:
        overrides = read_csv("e/overrides.csv") if shown else []
        if (printed := step()) is None:
            continue
        assert column() == {student: model.score(student) for student in model.present()}
        assert all(
            student in printed.out for student in shown if shown[student] not in ("", column().get(student))
        )
        shown = column()
        held = "".join(path.read_text() for path in Path("e").rglob("answers.json"))
        assert all(text in held for text in model.given)
        assert not model.corrections or f"Correction {model.corrections}." in Path("e/exam.json").read_text()
        assert step == model.override or read_csv("e/overrides.csv") == overrides
        assert column("variant") == codes()
