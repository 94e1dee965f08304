"""The answers that an exam's folder holds."""

import json

from quizgen.exams.held_answers import Held, answers_bytes, read_answers
from quizgen.exams.responses.submissions import Entry, Submission


def test_sets_of_parts_are_stored_in_order_and_read_back(tmp_path):
    labels = [f"1{letter}" for letter in "abcdefgh"]
    given = Submission("001", dict.fromkeys(labels, "2"), "a.csv", bare=frozenset(labels))
    (tmp_path / "answers.json").write_bytes(answers_bytes(Held((Entry(given),))))
    assert json.loads((tmp_path / "answers.json").read_bytes())["entries"][0]["submission"]["bare"] == labels
    assert read_answers(tmp_path).entries[0].submission == given
