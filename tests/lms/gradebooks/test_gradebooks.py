import csv
import io
import os
import shutil
from pathlib import Path

import openpyxl
import pytest

from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam, numbered_students
from quizgen.exams.record import record_bytes
from quizgen.exams.roster import Student
from tests.cli.running import quizgen, snapshot
from tests.lms.exports.exporting import CHANNEL, bank_in

CLASS = [
    Student("S001", "Zoë Sample", ("zsample", "zoe@uni.example")),
    Student("S002", "Ben Example", ("bexample", "ben@uni.example")),
    Student("S003", "Cy Absent", ("cabsent", "cy@uni.example")),
]
CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Week 0 (4710),Week 1 (4711),Current Score,Final Score
,,,,,,Manual Posting,,
    Points Possible,,,,,5.00,10.00,(read only),(read only)
"Sample, Zoë",52,S001,zsample,A,-1.50,,80.00,80.00
"Example, Ben",53,S002,bexample,A,EX,,,
"Absent, Cy",54,S003,cabsent,A,5.00,6.50,,
"Student, Test",99,,3f9a,A,,,,
"""
MOODLE = """\
"First name","Last name","ID number","Email address","Quiz: Week 1 (Real)","Quiz: Week 1 (Percentage)",\
"Quiz: Week 1 (Feedback)","Course total (Real)","Last downloaded from this course"
Zoë,Sample,,ZOE@uni.example,-,-,"- good (mostly)
second line",-,1772359200
Ben,Example,S002,ben@uni.example,-,-,,-,1772359200
Cy,Absent,S003,cy@uni.example,-,-,,-,1772359200
"""
BLACKBOARD = """\
"Last Name","First Name","Username","Student ID","Total [Total Pts: up to 1,010 Score] |7",\
"Week 1 [Total Pts: 2,000 Score] |123456","Essay [Total Pts: 10 Letter] |8"
"Sample","Zoë","zsample","","3.00","","A"
"Example","Ben","bexample","","","Needs Grading",""
"Absent","Cy","cabsent","","","6.50",""
"""
BRIGHTSPACE = """\
OrgDefinedId,Username,Week 1 Points Grade <Numeric MaxPoints:20 Weight:5>,Week 1 Scheme Symbol,\
End-of-Line Indicator
#S001,#zsample,,,#
#S002,#bexample,,,#
#S003,#cabsent,6.5,,#
"""


def graded(students, folder="exam"):
    """Out of 4: the first student gets 3, the second 0.5 with one answer unreadable, and no other a score."""
    exam = make_exam(open_bank(bank_in(".", "title: Week 1\nquestions: [a.yaml]", a=CHANNEL)), students, "1")
    shutil.rmtree(folder, ignore_errors=True)
    Path(folder).mkdir()
    Path(folder, "exam.json").write_bytes(record_bytes(exam))
    first, second = (paper.code for paper in exam.papers[:2])
    Path("answers.csv").write_text(f"variant,1a,1b,1c\n{first},8 m^2,24 m^3/s,\n{second},8,lots,\n")
    quizgen("grade", folder, "answers.csv")


@pytest.fixture(autouse=True)
def _a_graded_class(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    graded(CLASS)


def gradebook(to, export=None, *more, fails=False):
    if export is not None:
        Path("export.csv").write_bytes(export if isinstance(export, bytes) else export.encode())
        more = ("--into", "export.csv", *more)
    result = quizgen("gradebook", "exam", "--to", to, "--out", "out.csv", *more, fails=fails)
    assert Path("out.csv").exists() != fails
    result.data = b"" if fails else Path("out.csv").read_bytes()
    return result


def rows(data, delimiter=","):
    text = data if isinstance(data, str) else data.decode("utf-8-sig")
    return list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))


def column(result, position):
    return [row[position] for row in rows(result.data)]


def test_canvas_changes_two_cells_scaled_to_the_column():
    result = gradebook("canvas", CANVAS)
    assert result.data.decode() == CANVAS.replace("-1.50,,", "-1.50,7.5,").replace("EX,,", "EX,1.25,")
    assert "scores out of 4 were scaled to the column's 10" in result.err
    assert "awaiting review, and counted as 0: 1 answer of 1 student" in result.err
    assert "not in the exam" not in result.err


@pytest.mark.parametrize(("most", "expected"), [("1", ["0.75", "0.13"]), ('"2,000.00"', ["1500", "250"])])
def test_canvas_gets_two_decimals_and_no_thousands_separator(most, expected):
    assert column(gradebook("canvas", CANVAS.replace("10.00", most)), 6)[3:5] == expected


def test_canvas_adds_a_column_before_its_totals_with_the_points_possible():
    result = gradebook("canvas", CANVAS, "--column", "Week 2")
    assert column(result, 7) == ["Week 2", "", "4", "3", "0.5", "", ""]
    assert [row[:7] + row[8:] for row in rows(result.data)] == rows(CANVAS)
    assert "so one was added" in result.err


def test_canvas_row_of_maxima_is_found_in_another_language():
    result = gradebook("canvas", CANVAS.replace("Points Possible", "Puntos posibles"))
    assert column(result, 6)[2:5] == ["10.00", "7.5", "1.25"]
    assert "not in the exam" not in result.err


def test_a_column_out_of_nothing_is_not_scaled_to():
    assert column(gradebook("canvas", CANVAS.replace("10.00", "0.00")), 6)[3:5] == ["3", "0.5"]


def test_an_excused_student_stays_so_and_a_replaced_mark_is_reported():
    result = gradebook("canvas", CANVAS, "--column", "week 0")
    assert column(result, 5)[3:6] == ["3.75", "EX", "5.00"]
    assert "had -1.50, and now has 3.75" in result.err
    assert "stays excused" in result.err


def test_two_columns_with_one_title_need_the_whole_heading():
    export = CANVAS.replace("Week 0", "Week 1")
    assert "could be 'Week 1 (4710)' or 'Week 1 (4711)'" in gradebook("canvas", export, fails=True).err
    assert column(gradebook("canvas", export, "--column", "Week 1 (4711)"), 6)[3] == "7.5"


@pytest.mark.parametrize(
    ("to", "export", "name", "message"),
    [
        ("canvas", CANVAS, "Final Score", "one of its totals"),
        ("canvas", None, "Midterm Final Grade", "one of its totals"),
        ("canvas", CANVAS, "Section", "cannot be called"),
        ("moodle", None, "=1+1", "cannot be called"),
        ("moodle", MOODLE, "Course total", "works it out"),
        ("moodle", MOODLE, "Quiz: Week 1 (Percentage)", "does not hold points"),
        ("blackboard", BLACKBOARD, "Total", "works it out"),
        ("blackboard", BLACKBOARD, "Essay", "does not hold points"),
        ("canvas", MOODLE, "Week 1", "not an export from Canvas"),
        ("blackboard", CANVAS, "Week 1", "has a Username column"),
        ("brightspace", CANVAS, "Week 1", "OrgDefinedId"),
        ("moodle", "a,b\n1,2\n", "Week 1", "no column is headed"),
        ("moodle", "Email\nother@uni.example\n", "Week 1", "no line is surely"),
        (
            "canvas",
            CANVAS.replace('"Absent, Cy"', "Absent, Cy").replace("6.50,,", "6,1,1"),
            "Week 1",
            "10 cells",
        ),
        ("canvs", None, "Week 1", "Did you mean 'canvas'"),
    ],
)
def test_what_would_not_import_is_refused(to, export, name, message):
    assert message in gradebook(to, export, "--column", name, fails=True).err


def test_semicolons_and_decimal_commas_are_kept():
    export = "Student;ID;Section;Week 1 (4711)\r\nPoints Possible;;;10,00\r\nSample, Zoë;52;A;\r\n"
    assert gradebook("canvas", export).data.decode() == export.replace(";A;", ";A;7,5")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_resaved_export_goes_back_as_utf_8_with_the_header_first(encoding):
    plain = gradebook("canvas", CANVAS).data
    result = gradebook("canvas", f"sep=,\nMy grades\n\n{CANVAS},,,\n".encode(encoding))
    assert result.data == b"\xef\xbb\xbf" * (encoding == "utf-8-sig") + plain


def test_a_workbook_goes_back_as_text():
    book = openpyxl.Workbook()
    for row in (["ID number", "Username", "Other"], [20260001, "zsample", 2.5]):
        book.active.append(row)
    book.save("export.xlsx")
    assert rows(gradebook("moodle", Path("export.xlsx").read_bytes()).data)[1] == [
        "20260001",
        "zsample",
        "2.5",
        "3",
    ]


def test_moodle_fills_the_column_of_points_and_says_what_maximum_to_set():
    result, expected = gradebook("moodle", MOODLE), rows(MOODLE)
    expected[1][4], expected[2][4] = "3", "0.5"
    assert rows(result.data) == expected[:3]
    assert "a maximum of 4" in result.err


@pytest.mark.parametrize("cell", ["-", "", "7.51"])
def test_moodle_gets_no_line_without_a_score_since_it_would_override_a_later_grade(cell):
    export = (
        MOODLE.replace("cy@uni.example,-", f"cy@uni.example,{cell}") + "Di,Other,,di@uni.example,-,-,,-,1\n"
    )
    assert column(gradebook("moodle", export), 0)[1:] == ["Zoë", "Ben"]


@pytest.mark.parametrize(
    ("to", "export"),
    [
        ("blackboard", BLACKBOARD.replace("6.50", "Needs Grading")),
        ("blackboard", BLACKBOARD.replace("6.50", "")),
        ("brightspace", BRIGHTSPACE.replace("6.5", "")),
    ],
)
def test_no_blank_or_status_goes_back_for_an_absent_student(to, export):
    assert b"cabsent" not in gradebook(to, export).data


def test_only_a_complete_column_is_named_for_matching():
    no_email = MOODLE.replace("ben@uni.example", "")
    assert "is complete" in gradebook("moodle", no_email, fails=True).err
    assert "Identify users by 'Email address'" in gradebook("moodle", MOODLE).err
    assert "by 'ID number'" in gradebook("moodle", no_email.replace("Sample,,", "Sample,S001,")).err
    assert "students by Username" in gradebook("brightspace", BRIGHTSPACE.replace("#S001", "#")).err


def test_blackboard_keeps_the_columns_number_and_quotes_every_field():
    expected = BLACKBOARD.replace('"3.00",""', '"3.00","1500"').replace("Needs Grading", "250")
    assert gradebook("blackboard", BLACKBOARD).data.decode() == expected


def test_blackboard_takes_back_utf_16_with_tabs():
    data = gradebook("blackboard", BLACKBOARD.replace('","', '"\t"').encode("utf-16")).data
    assert data.startswith(b"\xff\xfe")
    assert rows(data.decode("utf-16"), "\t")[1][:6] == ["Sample", "Zoë", "zsample", "", "3.00", "1500"]


def test_blackboard_warns_of_a_column_without_its_number():
    assert "a text column worth 0 points" in gradebook("blackboard").err
    result = gradebook("blackboard", None, "--column", "Week 1 [Total Pts: 8 Score] |5")
    assert "text column" not in result.err
    assert column(result, 1)[1:] == ["6", "1"]


def test_brightspace_keeps_its_marked_ids_and_its_indicator_last():
    expected = BRIGHTSPACE.replace("zsample,", "zsample,15").replace("bexample,", "bexample,2.5")
    assert gradebook("brightspace", BRIGHTSPACE).data.decode() == expected
    added = rows(gradebook("brightspace", BRIGHTSPACE, "--column", "Week 2").data)
    assert [row[-2:] for row in added[:2]] == [["Week 2 Points Grade", "End-of-Line Indicator"], ["3", "#"]]


def test_a_score_edited_in_grades_csv_counts_and_one_above_the_maximum_is_warned_of():
    Path("exam/grades.csv").write_text("student;name;score;max_score\nS001;;4,5;4\nS002;;1;2\n")
    result = gradebook("brightspace", BRIGHTSPACE)
    assert column(result, 2)[1:] == ["22.5", "10", "6.5"]
    assert "Brightspace may cap" in result.err


@pytest.mark.parametrize(
    ("to", "expected"),
    [
        (
            "canvas",
            "Student,ID,SIS User ID,SIS Login ID,Section,Week 1\nPoints Possible,,,,,4\n"
            "Zoë Sample,,S001,zsample,,3\nBen Example,,S002,bexample,,0.5\n",
        ),
        ("moodle", "ID number,Email address,Week 1\nS001,zoe@uni.example,3\nS002,ben@uni.example,0.5\n"),
        ("blackboard", '"Username","Week 1"\n"zsample","3"\n"bexample","0.5"\n'),
        (
            "brightspace",
            "OrgDefinedId,Username,Week 1 Points Grade,End-of-Line Indicator\n"
            "S001,zsample,3,#\nS002,bexample,0.5,#\n",
        ),
    ],
)
def test_a_fresh_file_has_no_line_that_could_erase_a_mark(to, expected):
    assert gradebook(to).data.decode() == expected.replace("\n", "\r\n")


def test_numbered_papers_are_nobodys_until_they_are_named():
    graded(numbered_students(2))
    export = CANVAS.replace(",52,S001", ",1,1").replace(",53,S002", ",2,2")
    assert "numbers, not students' ids" in gradebook("canvas", fails=True).err
    assert "over the paper's number" in gradebook("canvas", export, fails=True).err
    grades = Path("exam/grades.csv")
    grades.write_text(
        grades.read_text().replace("\n001,,", "\nbexample,,").replace("\n002,,", "\n002,Cy Absent,")
    )
    assert column(gradebook("canvas", export), 6)[3:6] == ["", "7.5", "1.25"]


def test_names_alone_need_an_export():
    graded([Student(student.name, student.name) for student in CLASS])
    assert "--into" in gradebook("moodle", fails=True).err
    result = gradebook("moodle", MOODLE)
    assert column(result, 4)[1:] == ["3", "0.5"]
    assert "matched by name alone" in result.err


def test_a_namesake_does_not_get_the_score_and_both_sides_are_reported():
    result = gradebook("canvas", CANVAS.replace("S002,bexample", "S777,bexample2"))
    assert column(result, 6)[3:5] == ["7.5", ""]
    assert "line 5: Example, Ben, S777" in result.err
    assert "enter it by hand:\n  S002 (Ben Example)" in result.err


@pytest.mark.parametrize(
    ("export", "message"),
    [
        (CANVAS + '"Example, Ben",55,S002,bexample,B,,,,\n', "could be line 5 or 8"),
        (CANVAS.replace("S002,bexample", "S002,cabsent"), "but 'cabsent' belongs to S003"),
    ],
)
def test_a_doubtful_line_gets_nothing(export, message):
    result = gradebook("canvas", export)
    assert "1.25" not in column(result, 6)
    assert message in result.err


def test_canvas_own_id_is_not_taken_for_another_students():
    graded([Student("53", "Zoë Sample"), Student("54", "Someone Else")])
    export = CANVAS.replace("S001", "53")
    assert column(gradebook("canvas", export), 6)[3:6] == ["7.5", "", "6.50"]


def test_no_cell_can_become_a_formula():
    graded([Student("S001", "=1+1"), Student("@SUM(A1)", "Ben Example")])
    result = gradebook("canvas")
    assert column(result, 0)[2:] == ["'=1+1"]
    assert "no usable id" in result.err
    assert column(gradebook("canvas", CANVAS.replace("Absent, Cy", "+cmd|x")), 0)[5] == "'+cmd|x"


def test_overrides_that_were_not_applied_are_warned_of():
    assert "after the last grading" not in gradebook("moodle").err
    os.utime("exam/grades.csv", (0, 0))
    assert "after the last grading" in gradebook("moodle").err


@pytest.mark.parametrize("out", ["export.csv", "exam/grades.csv"])
def test_no_input_is_overwritten(out):
    Path("export.csv").write_text(CANVAS, encoding="utf-8")
    before = snapshot(".")
    quizgen("gradebook", "exam", "--to", "canvas", "--into", "export.csv", "--out", out, fails=True)
    assert snapshot(".") == before


def test_an_ungraded_exam_is_refused():
    Path("exam/grades.csv").unlink()
    assert "Run `quizgen grade` first" in gradebook("canvas", fails=True).err
