"""Whose row is whose, and what happens to students who are unknown, repeated or missing."""

import pytest

from quizgen.errors import QuizgenError
from quizgen.exams.responses.reading import read_responses
from quizgen.exams.roster import Student
from tests.spreadsheets.saved_files import STUDENTS, answers, exam, kinds, save, told, workbook


@pytest.fixture
def read(tmp_path):
    def read(*contents, ids=()):
        paths = [save(tmp_path, content, f"{number}.csv") for number, content in enumerate(contents)]
        students = [Student(student, "") for student in ids] or STUDENTS
        return read_responses(paths, exam(students))

    return read


def test_unknown_blank_and_absent_students(read):
    responses = read("student,1a,1b,2a\n001,1,2,3\n002,, ,\n999,1,2,3\n,4,5,6\n")
    assert answers(responses) == {"001": ["1", "2", "3"]}
    assert responses.submissions["001"].line == 2
    assert [student for student, _ in told(responses, "missing")] == ["002", "003"]
    stranger, nobody = told(responses, "unknown")
    assert ":4: '999'" in stranger[1]
    assert ":5: the row names no student" in nobody[1]


@pytest.mark.parametrize(
    ("ids", "typed", "student"),
    [
        (["007", "008"], "7", "007"),
        (["007", "008"], "7.0", "007"),
        (["007", "7"], "7", "7"),
        (["007", "07"], "7", None),
        (["1234567"], '"1,234,567"', "1234567"),
        (["s12"], "S12", "s12"),
        (["s12"], "s12@uni.example", "s12"),
        (["ab", "AB"], "AB", "AB"),
        (["ab", "AB"], "Ab", None),
        (["=1+1"], "'=1+1", "=1+1"),
        (["123456789012", "123556789012"], "1.23457E+11", "123456789012"),
        (["123456789012", "123456789013"], "1.23457E+11", None),
        (["123456789012"], "1.2E+11", None),
    ],
)
def test_ids_match_only_when_unambiguous(read, ids, typed, student):
    responses = read(f"student,1a,1b,2a\n{typed},1,2,3\n", ids=ids)
    assert list(responses.submissions) == ([student] if student else [])
    assert student or kinds(responses) & {"identity", "unknown"}


def test_a_numeric_cell_could_have_been_either_id(read):
    responses = read(workbook(A=[["student", "1a"], [7, 1]]), ids=["007", "7"])
    assert "could be 007 or 7" in told(responses, "identity")[0][1]


def test_a_name_matches_only_if_it_is_unique(tmp_path):
    twins = exam([Student("1", "Same Sample"), Student("2", "Same Sample"), Student("3", "Other Sample")])
    responses = read_responses([save(tmp_path, "name,1a\nSame Sample,1\nSAMPLE Other,2\n")], twins)
    assert answers(responses) == {"3": ["2"]}
    assert "could be 1" in told(responses, "identity")[0][1]


@pytest.mark.parametrize(
    ("row", "is_graded", "remark"),
    [
        ("001,,B3TD-8W4N", False, "the code B3TD-8W4N belongs to 002"),
        ("001,Second Example,", False, "the name 'Second Example' belongs to 002"),
        ("001,,ZZZZ-YYYY", False, "another exam"),
        ("001,,K7QF-2N9X", True, "is K7QF-2M9X, not 'K7QF-2N9X'"),
        ("0O1,,K7QF-2M9X", True, "'0O1' is not an id"),
        ("901,Zoe Sample,", True, "'901' is not an id"),
    ],
)
def test_clues_that_disagree_are_reported(read, row, is_graded, remark):
    responses = read(f"student,name,variant,1a\n{row},5\n")
    assert answers(responses) == ({"001": ["5"]} if is_graded else {})
    assert remark in told(responses, "identity")[0][1]


def test_the_last_of_repeated_rows_counts_and_a_blank_erases_nothing(read):
    responses = read("student,1a,1b,2a\n001,1,2,3\n001,9,,3\n001,,,\n")
    assert answers(responses) == {"001": ["9", "2", "3"]}
    assert "the last counts: 1a '9', not '1'" in told(responses, "repeated")[0][1]


@pytest.mark.parametrize("rows", ["001,1,2\n001,1,2\n", "001,1,\n001,,2\n"])
def test_repeats_that_do_not_conflict_are_reported_too(read, rows):
    assert "no answers conflict" in told(read(f"student,1a,1b\n{rows}"), "repeated")[0][1]


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("2/16/2026 10:00:00", "2/16/2026 9:00:00"),
        ("2026/09/27 1:00:00 PM GMT+3", "2026/09/27 11:00:00 AM GMT+3"),
        ("2026-09-27T01:00:00", "2026-09-27 12:30 am"),
        ("01/03/2026 08:00", "28/02/2026 09:00"),
        ("46083.5", "46083.25"),
        ("01.03.2026 08:00", "02.02.2026 09:00"),
        ("20 December 2026  5:26 AM", "9 December 2026  6:00 PM"),
    ],
)
def test_the_latest_timestamp_counts_wherever_its_row_is(read, later, earlier):
    responses = read(f"Timestamp,student,1a\n{later},001,new\n{earlier},001,old\n")
    assert answers(responses) == {"001": ["new"]}
    assert "latest by its time" in told(responses, "repeated")[0][1]


def test_files_may_each_hold_different_parts(read):
    responses = read("student,2a\n001,3\n", "student,1a,1b,2a\n001,1,2,\n")
    assert answers(responses) == {"001": ["1", "2", "3"]}
    assert kinds(responses) == set()


def test_a_row_sorted_above_the_header_is_reported(read):
    responses = read("002,1,2,3\nstudent,1a,1b,2a\n001,1,2,3\n")
    assert [student for student, _ in told(responses, "unreadable")] == ["002"]


def test_every_unusable_path_is_reported_at_once(tmp_path):
    (tmp_path / "folder").mkdir()
    with pytest.raises(QuizgenError) as caught:
        read_responses([tmp_path / "none.csv", save(tmp_path, ""), tmp_path / "folder"], exam())
    causes = [fault.cause for fault in caught.value.faults]
    assert causes == ["there is no such file", "the file is empty", "there are no PDFs or tables in it"]
