import csv
import re

import pytest

from quizgen.errors import QuizgenError
from quizgen.exams.roster import Student
from quizgen.grading.results import Marker
from quizgen.lms.reports.reading import read_reports
from tests.lms.exports.exporting import CHANNEL, CHANNELS, ROAD, WITH_FORMULA, bank_in, copy_of, exported

MOODLE = [
    "Last name",
    "First name",
    "Email address",
    "Status",
    "Started",
    "Completed",
    "Duration",
    "Grade/10.00",
]
CLASSIC = ["name", "id", "sis_id", "section", "section_id", "section_sis_id", "submitted", "attempt"]
NEW = [
    "Name",
    "ID",
    "SISID",
    "SectionIDs",
    "SectionNames",
    "SectionSISIDs",
    "Submitted",
    "ElapsedTime",
    "Attempt",
]
RIGHT = "part 1: 8; part 2: 24; part 3: large"


def moodle_header(questions):
    kinds = ("Question", "Response", "Right answer")
    return [*MOODLE, *(f"{kind} {n + 1}" for n in range(questions) for kind in kinds)]


def attempt(number, *replies, status="Finished", day=20):
    when = f"{day} December 2026  5:26 AM"
    cells = [
        cell for code, typed in replies for cell in (f"Variant {code} · ROAD\n\nA car _____", typed, "0")
    ]
    grade = "1.00" if status == "Finished" else "-"
    return [
        f"Student {number}",
        "Sample",
        f"s{number}@uni.example",
        status,
        when,
        when,
        "1 min",
        grade,
        *cells,
    ]


def graded(folder, exam, rows):
    with (folder / "report.csv").open("w", encoding="utf-8-sig", newline="") as stream:
        csv.writer(stream).writerows(rows)
    exam, responses = read_reports([folder / "report.csv"], exam)
    grades = Marker(exam, responses, {}).grades()
    points = [[round(mark.points, 6) for mark in result.marks] for result in grades.results]
    return points, grades, "\n".join(str(notice.fault) for notice in grades.notices)


def dealt(folder, to="moodle", variants=1, bank="", **templates):
    exam = exported(to, bank_in(folder, bank, **templates), variants)[1]
    return exam, [offer.code for offer in exam.offered]


def test_follow_through_mistakes_and_units(tmp_path):
    exam, (channel, road) = dealt(tmp_path, a=CHANNEL, b=ROAD)
    rows = [
        moodle_header(2),
        attempt(1, (channel, RIGHT), (road, "1.5 km")),
        attempt(2, (road, "1500"), (channel, "part 1: 5; part 2: 15; part 3: small")),
        attempt(3, (channel, "part 1: 8 kg; part 2: 12; part 3:"), (road, "750 m")),
        attempt(4, (channel, "part 1: ; part 2: 24000 L/s; part 3: "), (road, "-")),
    ]
    points, grades, notices = graded(tmp_path, exam, rows)
    assert points == [[1, 2, 1, 1], [0, 2, 1, 0.5], [0, 0.7, 0, 0.35], [0, 2, 0, 0]]
    assert grades.exam.papers[0].student == Student("s1@uni.example", "Sample Student 1")
    assert notices == ""


def test_each_answer_is_marked_against_the_variant_that_its_code_names(tmp_path):
    exam, codes = dealt(tmp_path, variants=3, a=CHANNELS)
    widths = [offer.problems[0].variant.givens["L"].value for offer in exam.offered]
    rows = [attempt(n, (codes[n], f"part 1: {2 * widths[0]}; part 2: ; part 3: ")) for n in range(3)]
    assert [points[0] for points in graded(tmp_path, exam, [moodle_header(1), *rows])[0]] == [1, 0, 0]


def test_a_part_that_was_never_asked_counts_against_nobody(tmp_path):
    exam, (code,) = dealt(tmp_path, a=WITH_FORMULA)
    (result,) = graded(tmp_path, exam, [moodle_header(1), attempt(1, (code, RIGHT))])[1].results
    assert result.score == result.paper.points == 8


def test_the_last_finished_attempt_with_an_answer_counts(tmp_path):
    exam, (code,) = dealt(tmp_path, a=ROAD)
    rows = [
        moodle_header(1),
        attempt(1, (code, "750 m"), day=12),
        attempt(1, (code, "1500 m"), day=9),
        attempt(1, (code, "-"), day=13),
        attempt(1, (code, "1500 m"), day=14, status="In progress"),
        attempt(2, (code, "1500 m"), status="Never submitted"),
    ]
    points, _, notices = graded(tmp_path, exam, rows)
    assert points == [[0.35], []]
    assert re.search(r"report.csv:2: s1.* has 3 finished attempts; this one, the last by time", notices)
    assert notices.count("was not finished") == 2


def test_unknown_codes_and_other_questions_are_reported(tmp_path):
    exam, (code,) = dealt(tmp_path, a=ROAD)
    row = [*attempt(1, (code, "1500 m"), ("CCCC-2222", "1")), "Write an essay.", "No.", ""]
    points, _, notices = graded(tmp_path, exam, [moodle_header(3), row])
    assert points == [[1]]
    assert "CCCC-2222, which is not in this export" in notices
    assert "leave out 1 question without a variant code" in notices
    with pytest.raises(QuizgenError, match="are not this export's"):
        graded(tmp_path, exam, [moodle_header(1), attempt(1, ("CCCC-2222", "1"))])


def test_a_total_row_is_no_student(tmp_path):
    exam, (code,) = dealt(tmp_path, a=ROAD)
    assert graded(tmp_path, exam, [moodle_header(1), attempt(1, (code, "1500 m")), ["Total"]])[0] == [[1]]


def test_two_questions_from_one_category_both_count(tmp_path):
    exam, (code,) = dealt(tmp_path, a=ROAD)
    points, grades, _ = graded(
        tmp_path, exam, [moodle_header(2), attempt(1, (code, "1500 m"), (code, "1 m"))]
    )
    assert (points, grades.exam.labels) == ([[1, 0]], ["1a", "2a"])


@pytest.mark.parametrize(("dropped", "message"), [(9, "no column is known"), (8, "shows a variant code")])
def test_a_report_that_lacks_a_column_is_refused(tmp_path, dropped, message):
    exam, (code,) = dealt(tmp_path, a=ROAD)
    rows = [row[:dropped] + row[dropped + 1 :] for row in (moodle_header(1), attempt(1, (code, "1500 m")))]
    with pytest.raises(QuizgenError, match=message):
        graded(tmp_path, exam, rows)


def test_a_translated_report(tmp_path):
    exam, (code,) = dealt(tmp_path, a=CHANNEL)
    header = [
        "Nachname",
        "Vorname",
        "E-Mail-Adresse",
        "Status",
        "Begonnen",
        "Beendet",
        "Dauer",
        "Bewertung/4,00",
    ]
    rows = [attempt(n, (code, RIGHT.replace("part", "Teil").replace("8", "8,0"))) for n in (1, 2)]
    rows[0][3], rows[1][3], rows[1][7] = "Beendet", "In Bearbeitung", "-"
    points = graded(tmp_path, exam, [[*header, "Frage 1", "Antwort 1", "Richtige Antwort 1"], *rows])[0]
    assert points == [[1, 2, 1], []]


def test_a_response_that_cannot_be_taken_apart_goes_to_review(tmp_path):
    exam, (code,) = dealt(tmp_path, a=CHANNEL)
    grades = graded(tmp_path, exam, [moodle_header(1), attempt(1, (code, "part 1: 8; part 2: 24"))])[1]
    assert len(list(grades.to_review)) == 3


def canvas_rows(codes, answers, new=False):
    """Each student's answers are by the position of their question's code."""
    texts = [f"Variant {code} · ChannelA channel" for code in codes]
    blocks = [
        ["ItemID", "ItemType", t, "EarnedPoints", "Status"] if new else [f"47{n}: {t}", "1.0"]
        for n, t in enumerate(texts)
    ]
    rows = [[*(NEW if new else CLASSIC), *(cell for block in blocks for cell in block), "score"]]
    for (student, count), typed in answers.items():
        row = [
            f"Sample Student {student}",
            f"5{student}",
            f"S00{student}",
            "A",
            "1",
            "",
            "2026-12-20 05:26:00 UTC",
        ]
        row += ["00:01:00", count] if new else [count]
        for n in range(len(codes)):
            cells = [typed[n], "0.0"] if n in typed else ["", ""]
            row += ["9", "numeric", *cells, "Graded" if typed.get(n) else "Not Attempted"] if new else cells
        rows.append([*row, "0"])
    return rows


@pytest.mark.parametrize("new", [False, True])
def test_canvas_parts_come_from_their_own_variants(tmp_path, new):
    exam, codes = dealt(tmp_path, "canvas", 2, a=CHANNELS)
    first, second = (offer.problems[0].variant.givens["L"].value for offer in exam.offered[:2])
    answers = {
        (1, 2): {0: 2 * first, 3: 6 * second, 5: "large"},
        (1, 1): {1: 0, 2: 0, 4: "small"},
        (2, 1): {1: "", 2: 3 * first, 4: "small"},
    }
    points, grades, notices = graded(tmp_path, exam, canvas_rows(codes, answers, new))
    assert points == [[1, 2, 1], [0, 0.7, 0]]
    assert [paper.points for paper in grades.exam.papers] == [4, 4]
    assert grades.exam.papers[0].student == Student("S001", "Sample Student 1", ("51",))
    assert "the last by number" in notices


@pytest.mark.parametrize("mark", ["point", "comma"])
@pytest.mark.parametrize(
    ("value", "unit", "typed"),
    [
        ("3e-5", "m", "30"),
        (0.01537, "", "15.37"),
        ("6.626e-34", "J*s", "0.6626"),
        (1234.5, "m", "1,234.5"),
        (1.5, "m", "1.500"),
    ],
)
def test_a_canvas_answer_is_in_the_unit_that_the_prompt_named(tmp_path, value, unit, typed, mark):
    bank = f"grading: {{decimal_mark: {mark}}}\nquestions: [a.yaml]"
    exam, codes = dealt(tmp_path, "canvas", bank=bank, a=copy_of(value, unit, "significant_figures: 4"))
    assert graded(tmp_path, exam, canvas_rows(codes, {(1, 1): {0: typed}, (2, 1): {0: "7"}}))[0] == [[1], [0]]
