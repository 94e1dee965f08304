"""From a class list to grades, with answers worked from nothing but the printed papers."""

import math
import re

from tests.cli.running import pdf_text, quizgen, read_csv, write_csv

G, RHO = 9.81, 1000


def numbers(text, pattern):
    return map(float, re.search(pattern.replace("#", r"([\d.]+)").replace("~", ".*?"), text).groups())


def valve(text):
    L, D, H, V, gradient = numbers(
        text, "level pipe, # m long with a bore of # mm~stands # m~is # m/s~by # Pa/m"
    )
    f = 2 * gradient * D / 1000 / (RHO * V**2)
    friction = f * L / (D / 1000)
    return [
        f"{f:.3g}",
        f"{2 * G * H / V**2 - friction - 1:.3g}",
        f"{math.sqrt(2 * G * H / (friction + 1)):.3g} m/s",
    ]


def pump(text):
    Q, z, z_s, eta = numbers(text, r"lifts # L/s~is # m above~inlet is # m~efficiency is (0\.\d+)")
    sides = [
        tuple(numbers(text, rf"The {side} pipe is # m long with a bore of # mm~add up to (\d+\.\d+)"))
        for side in ("suction", "delivery")
    ]
    (f,) = numbers(text, "friction factor [^=]{1,3}= # for both")
    heads = [(Q / 1000 / (math.pi * (D / 1000) ** 2 / 4)) ** 2 / (2 * G) for _, D, _ in sides]
    losses = [(f * L / (D / 1000) + K) * head for (L, D, K), head in zip(sides, heads, strict=True)]
    H = z + sum(losses) + heads[1]
    return [f"{H:.3g} m", f"{G * Q * H / eta:.0f} W", f"{-G * (z_s + heads[0] + losses[0]) / 100:.3g} bar"]


def branch(text):
    L, D, Q0, D_b, L_b = numbers(
        text, "A main, # m long with a bore of # mm, carries # m~bore of # mm~last # m"
    )
    equivalent = (D**2.5 + D_b**2.5) ** 0.4
    Q = Q0 * math.sqrt((L / D**5) / ((L - L_b) / D**5 + L_b / equivalent**5))
    return [f"{Q:.4g} m3/s", f"{1000 * (Q - Q0):.3g} l/s"]


def ratio(text):
    d1, d2 = numbers(text, "have bores of # mm and # mm")
    return [f"{(d1**2.5 + d2**2.5) ** -2 / (d1**-5 + d2**-5):.3g}"]


def test_thirty_different_papers_worked_from_the_page_get_full_marks(tmp_path):
    students = [f"s{number:02}" for number in range(1, 31)]
    write_csv(
        tmp_path / "class.csv", [["student", "name"], *([s, f"Sample Student {s[1:]}"] for s in students)]
    )
    out = tmp_path / "exam"
    quizgen("build", "midterm", "--roster", tmp_path / "class.csv", "--seed", "1", "--out", out)

    texts = {student: pdf_text(out / "papers" / f"{student}.pdf") for student in students}
    answers = {s: (*valve(text), *pump(text), *branch(text), *ratio(text)) for s, text in texts.items()}
    assert len(set(answers.values())) == 30
    header = list(read_csv(out / "responses.csv")[0])
    assert header == ["student", "1a", "1b", "1c", "2a", "2b", "2c", "3a", "3b", "4a"]
    write_csv(out / "responses.csv", [header, *([student, *row] for student, row in answers.items())])
    quizgen("grade", out, out / "responses.csv")

    grades = read_csv(out / "grades.csv")
    assert list(grades[0]) == ["student", "name", "variant", "score", "max_score", *header[1:]]
    assert [(row["student"], row["score"], row["max_score"]) for row in grades] == [
        (s, "40", "40") for s in students
    ]
    assert all(row["variant"] in texts[row["student"]] for row in grades)
    assert list(read_csv(out / "key.csv")[0]) == [
        "student",
        "variant",
        "part",
        "name",
        "value",
        "unit",
        "tolerance",
    ]


def test_the_demo(tmp_path):
    printed = quizgen("demo", "--out", tmp_path / "demo")
    scores = [float(row["score"]) for row in read_csv(tmp_path / "demo" / "grades.csv")]
    assert scores[0] == 40 > min(scores) > 0
    assert "Graded 12 of 12 students" in printed.out
    assert len(list((tmp_path / "demo" / "solutions").iterdir())) == 12
