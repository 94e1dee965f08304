"""Follow the tutorial, with its own commands and text, and see what it says a reader will see."""

import re
import shlex
from pathlib import Path

from tests.cli.running import pdf_text, quizgen, read_csv

PAGE = (Path(__file__).parents[2] / "docs/author/tutorial.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", PAGE, re.S)


def run(command, **options):
    [line] = (line for line in "".join(blocks("sh")).splitlines() if line.startswith(f"quizgen {command} "))
    return quizgen(*shlex.split(line)[1:], **options)


def edit(path, line):
    """Put a line in place of the one with the same key."""
    key = line.partition(":")[0]
    path.write_text(re.sub(rf"(?m)^{key}:.*\n", line, path.read_text()))


def test_it_leads_to_a_sound_problem_papers_and_grades(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    first_draft, law, tolerance, ending = blocks("yaml")
    fault, warning = blocks("text")
    template = Path(run("new").out.strip())

    template.write_text(first_draft)
    assert f"{template}:15: {fault}" in run("check", fails=True).err + "\n"
    edit(template, law)
    assert f"{warning}  Set tolerance: 1%" in run("check", fails=True).err
    edit(template, tolerance)
    template.write_text(template.read_text() + ending)
    assert "--strict" in "".join(blocks("sh"))
    assert "0 faults, 0 warnings" in run("check").out

    run("build")
    assert pdf_text("quiz/print.pdf").count("A pump lifts water") == 3
    Path("quiz/responses.csv").write_text(*blocks("csv"))
    run("grade")
    promised = {student: float(score) for student, score in re.findall(r"(?m)^\| (\d{3}) \| (\d) \|", PAGE)}
    assert {row["student"]: float(row["score"]) for row in read_csv("quiz/grades.csv")} == promised
    assert "divide by the efficiency" in Path("quiz/feedback/002.html").read_text(encoding="utf-8")
