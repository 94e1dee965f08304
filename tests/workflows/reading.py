"""An exam's folder, as its instructor would read it."""

from pathlib import Path

import lxml.html

from tests.cli.running import read_csv


def column(name="score", folder="e"):
    return {row["student"]: row[name] for row in read_csv(f"{folder}/grades.csv")}


def scores(folder="e"):
    return list(column("score", folder).values())


def codes(folder="e"):
    return {row["student"]: row["variant"] for row in read_csv(f"{folder}/key.csv")}


def right_answers(student, folder="e"):
    rows = [row for row in read_csv(f"{folder}/key.csv") if row["student"] == student]
    return {row["part"]: f"{row['value']} {row['unit']}".strip() for row in rows}


def page(name, folder="e"):
    return " ".join(lxml.html.fromstring(Path(folder, name).read_bytes()).body.text_content().split())
