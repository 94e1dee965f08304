"""A platform keeps the questions of an export that `--force` has replaced."""

import csv
from pathlib import Path

import pytest

from quizgen.errors import QuizgenError
from quizgen.exams.record import read_record
from quizgen.grading.results import Marker
from quizgen.lms.reports.reading import read_reports
from tests.cli.running import quizgen
from tests.lms.exports.exporting import CHANNEL, ROAD, bank_in
from tests.lms.reports.test_reports import RIGHT, attempt, moodle_header

FOLDER = Path("quiz.xml.record")


@pytest.fixture(autouse=True)
def _in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def export(seed, **templates):
    bank = bank_in(".", **(templates or {"a": ROAD, "b": CHANNEL}))
    quizgen("export", bank, "--to", "moodle", "--seed", seed, "--force", "--out", "quiz.xml")
    return [offer.code for offer in read_record(FOLDER).offered]


def scores(*attempts):
    with Path("report.csv").open("w", encoding="utf-8", newline="") as stream:
        rows = (attempt(number, *replies) for number, replies in enumerate(attempts))
        csv.writer(stream).writerows([moodle_header(len(attempts[0])), *rows])
    grades = Marker(*read_reports([Path("report.csv")], read_record(FOLDER), FOLDER), {}).grades()
    notices = "\n".join(str(notice.fault) for notice in grades.notices)
    return [(result.score, result.paper.points) for result in grades.results], notices


def test_an_attempt_with_questions_of_three_exports_counts_in_full():
    (road, _), (_, channel), (new_road, _) = (export(seed) for seed in ("one", "two", "three"))
    found, notices = scores([(road, "1500 m"), (channel, RIGHT)], [(new_road, "1500 m"), (channel, RIGHT)])
    assert found == [(5, 5), (5, 5)]
    assert notices.count("from this earlier export") == 2
    assert "100.0%" in quizgen("grade", "quiz.xml", "report.csv").out


def test_the_numbers_are_those_that_were_shown_wherever_the_problem_now_stands():
    road, channel = export("one")
    export("two", b=CHANNEL.replace("[4]", "[9]"), a=ROAD.replace("25 m/s", "30 m/s").replace("car", "bus"))
    found, notices = scores([(road, "1500 m"), (channel, RIGHT)])
    assert found == [(5, 5)]
    assert "not in the attempt" not in notices


def test_a_corrected_key_reaches_the_earlier_questions():
    (road,) = export("one", a=ROAD.replace("{run: d = V * t}", "{run: d = 2 * V * t}"))
    export("two", a=ROAD)
    found, notices = scores([(road, "1500 m")], [(road, "3000 m")])
    assert found == [(1, 1), (0, 1)]
    assert "the corrected key was used" in notices


def test_another_question_under_the_same_name_gives_no_score_rather_than_a_wrong_one():
    road, _ = export("one")
    other = ROAD.replace("{run: d = V * t}", "{run: d = 2 * V * t}").replace("distance", "round trip")
    _, channel = export("two", a=other, b=CHANNEL)
    found, notices = scores([(road, "1500 m"), (channel, RIGHT)])
    assert found[0][0] is None
    assert "its problem has changed" in notices
    with pytest.raises(QuizgenError, match=r"quizgen grade quiz.xml.record.history.001 "):
        scores([(road, "1500 m")])
    quizgen("grade", "quiz.xml.record/history/001", "report.csv")
    assert "1,1" in Path("quiz.xml.record/history/001/grades.csv").read_text(encoding="utf-8")


def test_a_damaged_earlier_record_is_named_and_passed_over():
    (road, _), _, (_, channel) = (export(seed) for seed in ("one", "two", "three"))
    Path("quiz.xml.record/history/002/exam.json").write_text("{")
    found, notices = scores([(road, "1500 m"), (channel, RIGHT)])
    assert found == [(5, 5)]
    assert "damaged" in notices
