from pathlib import Path

import pytest

from quizgen.exams.record import read_record
from quizgen.grading.results import Marker
from quizgen.lms.reports.reading import read_reports
from tests.lms.exports.exporting import copy_of
from tests.lms.reports.test_reports import CLASSIC, dealt, graded

SAMPLES = Path(__file__).with_name("samples")


def test_english_german_and_french_students_with_the_same_answers():
    record = read_record(SAMPLES / "canvas-record.json")
    exam, responses = read_reports([SAMPLES / "canvas-three-locales.csv"], record)
    grades = Marker(exam, responses, {}).grades()
    assert [result.score / result.paper.points for result in grades.results] == pytest.approx([1, 1, 1])
    assert not [notice for notice in grades.notices if notice.student]


def marked(folder, keys, *rows, mark="point"):
    """Each row has a cell and Canvas's points for each key."""
    templates = {f"t{n}": copy_of(key) for n, key in enumerate(keys)}
    bank = f"grading: {{decimal_mark: {mark}}}\nquestions: [{', '.join(f'{t}.yaml' for t in templates)}]"
    exam, codes = dealt(folder, "canvas", bank=bank, **templates)
    header = [*CLASSIC, *(cell for n, code in enumerate(codes) for cell in (f"4{n}: Variant {code}", "1.0"))]
    body = [[f"Sample {n}", f"5{n}", f"S{n}", "A", "1", "", "", "1", *row] for n, row in enumerate(rows)]
    points, grades, notices = graded(folder, exam, [header, *body])
    return points, len(list(grades.to_review)), notices


@pytest.mark.parametrize("mark", ["point", "comma"])
def test_every_locales_spelling(tmp_path, mark):
    spelt = [
        "1,234,567.5",
        "1.234.567,5",
        "1\u202f234\u202f567,5",
        "1’234’567.5",
        "12,34,567.5",
        "١٬٢٣٤٬٥٦٧٫٥",
    ]
    assert marked(tmp_path, [1234567.5], *([text, "1.0"] for text in spelt), mark=mark) == ([[1]] * 6, 0, "")


def test_the_rows_other_numbers_settle_it_either_way(tmp_path):
    rows = [["1,234", 0, "2,5", 0], ["1,234", 0, "2.5", 0], ["1.234", 0, "2,5", 0], ["1,234", 0, "12 000", 0]]
    assert marked(tmp_path, [1.234, 7], *rows) == ([[1, 0], [0, 0], [0, 0], [1, 0]], 0, "")


def test_canvas_own_points_settle_it_for_the_whole_row(tmp_path):
    rows = [["1.234", "1.0", "5.678", "0.0"], ["1,234", "1.0", "5,678", "0.0"]]
    assert marked(tmp_path, [1234, 5.678], *rows) == ([[1, 0], [1, 0]], 0, "")


def test_what_nothing_settles_goes_to_review(tmp_path):
    points, waiting, notices = marked(tmp_path, [1.234], ["1.234", "0.0"], ["1.23", "1.0"])
    assert (points, waiting) == ([[0], [1]], 1)
    assert "'1.234' in 1a, which is 1.234 or 1234" in notices


def test_losing_points_that_canvas_gave_is_never_unseen(tmp_path):
    """A spreadsheet has made 134 of a German 134.000."""
    assert "had points in Canvas for '134'" in marked(tmp_path, [134000], ["134", "1.0"])[2]
