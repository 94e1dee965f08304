"""Which cell is the answer to which part, and what was typed into it."""

from datetime import date, datetime

import pytest

from quizgen import QuizgenError, check_answer
from quizgen.exams.responses.part_headers import part_header
from quizgen.exams.responses.reading import read_responses
from tests.spreadsheets.saved_files import PARTS, answers, exam, kinds, save, told, workbook, zipped

CLEAN = {"001": ["1.5 m/s", "8.125", "3 m"], "002": ["2 m/s", "", "-4 m"]}
WIDE = "student,1a,1b,2a\n001,1.5 m/s,8.125,3 m\n002,2 m/s,,-4 m\n"


@pytest.fixture
def read(tmp_path):
    return lambda content, **options: read_responses([save(tmp_path, content)], exam(**options))


@pytest.mark.parametrize(
    "content",
    [
        WIDE,
        "Midterm\nQuestion 1 and 2\n\n2A , Student ID ,Q1a,1 (b)\n3 m,1,1.5 m/s,8.125\n-4 m,2.0,2 m/s\n",
        "student;1a;1b;2a\n001;1,5 m/s;8,125;3 m\n002;2 m/s;;-4 m\n",
        "student;1a;1b;2a\n001;1.5 m/s;8,125;3 m\n002;2 m/s;;-4 m\n",
        "student,1a,1b,2a\n001,1.5 m/s,8.125,3 m,\n002,2 m/s,,'-4 m,\n",
        "student,1a [m/s],1b (K),2a (in m)\n001,1.5,8.125,3\n002,2 m/s,,-4\n",
        "student,V,K,h_f,h_f unit\n001,1.5 m/s,8.125,3,m\n002,2 m/s,,-4,m\n",
        "student,part,answer\n001,1a,1.5 m/s\n002,2a,-4 m\n001,1b,8.125\n001,2a,3 m\n002,1a,2 m/s\n002,1b,\n",
        "id,question,part,value,unit\n1,1,a,1.5,m/s\n1,1,b,8.125,\n1,2,a,3,m\n2,1,a,2,m/s\n2,1,b\n2,2,a,-4,m\n",
        "Code,1a,1b,Q2\nk7qf2m9x,1.5 m/s,8.125,3 m\nB3TD-8W4N,2 m/s,,-4 m\n",
        "1. Your name,2. What is your student ID?,1a,1b,2a\nZ,001,1.5 m/s,8.125,3 m\nS,002,2 m/s,,-4 m\n",
        workbook(A=[["student", *PARTS], [1, "1.5 m/s", 8.125, "3 m"], [2, "2 m/s", None, "-4 m"]]),
        workbook(A=[["student", *PARTS], [1, *CLEAN["001"]]], B=[["student", *PARTS], [2, *CLEAN["002"]]]),
        zipped({"Midterm.csv": WIDE}),
        # Google Forms
        "Timestamp,Email Address,Score,Question 1a: Find the velocity ,1a [Score],1b,1b [Feedback],2a\n"
        "2/16/2026 7:37:57,ZOE@uni.example,4 / 5,1.5 m/s,1.00 / 1,8.125,Good,3 m\n"
        "2/16/2026 7:39:00,second@uni.example,0 / 5,2 m/s,0.00 / 1,,,-4 m\n",
        # Microsoft Forms, whose ID would name the wrong students
        "ID,Start time,Completion time,Email,Name,Total points,Name2,1a,Points - 1a,Feedback - 1a,1b,2a\n"
        "1,2/16/26 7:00,2/16/26 7:30,anonymous,,1,Second Example,2 m/s,1,,,-4 m\n"
        '2,2/16/26 7:00,2/16/26 7:40,anonymous,,1,"sample, zoe",1.5 m/s,1,,8.125,3 m\n',
    ],
    ids=range(16),
)
def test_same_answers_as_the_clean_file(read, content):
    responses = read(content)
    assert answers(responses) == CLEAN
    assert kinds(responses) == set()


def test_microsoft_forms_in_another_language(read):
    time = datetime(2026, 2, 16, 7, 30)
    rows = [
        ["ID", "Startzeit", "Fertigstellungszeit", "E-Mail", "1a"],
        [2, time, time, "zoe@uni.example", "1"],
    ]
    assert answers(read(workbook(Form=rows))) == {"001": ["1"]}


@pytest.mark.parametrize(
    ("header", "label"),
    [
        *(
            (text, "1a")
            for text in ["1A", "1.a", "1 a", "1(a)", "Q1_a", "Q 1 (a) Find V", "1a) Find V", "P1a"]
        ),
        *((text, "1b") for text in ["Question 1, part b", "Answers [1b]", "1b (2 points)", "Answer to 1b"]),
        *((text, "2a") for text in ["2", "Q2", "Question 2: A tank", "2. A pump lifts water", "2 (m)"]),
        *((text, None) for text in ["1", "1. A pump lifts water", "11a", "1c", "2b", "2 (b)", "2.5", "a"]),
        *((text, None) for text in ["1a score", "1a_points", "Points - 1a", "Right answer 2", "1st try"]),
    ],
)
def test_headers(header, label):
    found = part_header(header, PARTS)
    assert (found and found.label) == label


def test_a_single_question_needs_only_letters():
    assert [part_header(text, {"1a": "V", "1b": "K"}).label for text in ("a", "(b)")] == ["1a", "1b"]


@pytest.mark.parametrize(
    ("mark", "typed"), [(".", ["1.234", "85.3%", "1500"]), (",", ["1,234", "85,3%", "1500"])]
)
@pytest.mark.parametrize(
    "content",
    [
        "student;1a;1b;2a\n001;1,234;85,3%;1500\n",
        workbook(A=[["student", *PARTS], [1, 1.234, (0.853, "0%"), 1500]]),
    ],
    ids=["semicolons", "xlsx"],
)
def test_a_spreadsheets_numbers_take_the_papers_decimal_mark(read, content, mark, typed):
    assert answers(read(content, mark=mark)) == {"001": typed}


@pytest.mark.parametrize("group", ". \xa0")
def test_digits_that_a_spreadsheet_has_grouped(read, group):
    responses = read(f"student;1a;1b;2a\n001;1{group}250,5;8,125;12{group}500\n")
    assert answers(responses) == {"001": ["1250.5", "8.125", "12500"]}
    assert len(told(responses, "cell")) == (group == ".")


def test_a_comma_that_nothing_explains_stays_as_typed(read):
    assert answers(read("student;1a;1b\n001;1,500;2.5\n")) == {"001": ["1,500", "2.5"]}
    assert answers(read("student;1a;1b\n001;12,500 Pa;2 m\n")) == {"001": ["12,500 Pa", "2 m"]}
    assert answers(read('student,1a,1b\n001,"1,500","2,5"\n')) == {"001": ["1,500", "2,5"]}


def test_a_comma_that_the_other_cells_explain_is_pointed_out(read):
    responses = read("student;1a;1b;2a\n001;3,885 m/s;8,8;2,5 m\n")
    assert answers(responses) == {"001": ["3.885 m/s", "8.8", "2.5 m"]}
    assert "'3,885 m/s' was read as '3.885 m/s'" in told(responses, "cell")[0][1]


def test_numbers_whose_zeros_a_workbook_dropped_are_marked(read):
    responses = read(workbook(A=[["student", *PARTS], [1, 1.5, "1.50", "3 m"]]))
    assert responses.submissions["001"].stored_as_numbers == {"1a"}


@pytest.mark.parametrize("cell", [date(2026, 1, 2), "2-Jan", "1/2/2026", "01. Mai", "#NAME?", "=5*m"])
def test_a_spoilt_answer_is_neither_a_number_nor_blank(read, cell):
    responses = read(workbook(A=[["student", *PARTS], [1, cell, "1/2", "3 m"]]))
    assert check_answer(answers(responses)["001"][0], "0.5").status == "unreadable"
    assert answers(responses)["001"][1] == "1/2"
    assert [student for student, _ in told(responses, "cell")] == ["001"]


@pytest.mark.parametrize(
    "content",
    [
        "student,1a,1b,2a\n001,1,5 m/s,8,3 m\n",
        "student,1a,1b,2a\n001,1,5 m/s,8,\n",
        "student,1a,1b,2a\n001,12,500.5 Pa,8,\n",
        "student,1a,1b,2a\n001,fast, I think,8,3 m\n",
        "student,1a,1b,2a,\n001,1,5 m/s,8,3 m\n",
        workbook(A=[["student", *PARTS], [1, 1, "5 m/s", 8, "3 m"]]),
    ],
    ids=range(6),
)
def test_a_row_with_a_spare_cell_is_not_graded(read, content):
    responses = read(content)
    assert answers(responses) == {}
    ((student, text),) = told(responses, "unreadable")
    assert student == "001"
    assert ":2: " in text


def test_a_note_beside_the_table_shifts_nothing(read):
    responses = read(workbook(A=[["student", *PARTS], [1, *CLEAN["001"], "late"]]))
    assert answers(responses) == {"001": CLEAN["001"]}
    assert "'late'" in told(responses, "column")[0][1]


def test_columns_that_match_nothing_and_parts_that_have_no_column(read):
    responses = read("student,1a,1c,2a\n001,1 m/s,7,3 m\n")
    assert responses.submissions["001"].answers == {"1a": "1 m/s", "2a": "3 m"}
    assert "'1c'" in told(responses, "column")[0][1]
    assert "part 1b" in told(responses, "part")[0][1]


def test_with_pools_each_student_has_their_own_parts(read):
    responses = read(
        "student,1a,1b,2a\n001,1,2,3\n002,4,5,6\n003,7,,9\n",
        parts={student: {"1a": "Q", "2a": "p"} for student in ("002", "003")},
    )
    assert answers(responses) == {"001": ["1", "2", "3"], "002": ["4", "6"], "003": ["7", "9"]}
    assert [student for student, _ in told(responses, "column")] == ["002"]


def test_two_columns_that_disagree_go_to_review(read):
    responses = read("student,1a,Q1a\n001,1,2\n002,,3\n")
    assert answers(responses) == {"001": ["#CONFLICT 1 or 2"], "002": ["3"]}
    assert check_answer("#CONFLICT 1 or 2", "1").status == "unreadable"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("student,name\n001,Zoe\n", "a part of this exam"),
        ("who,1a\n001,5\n", "students' ids"),
        ("student,name,variant,score,max_score,1a\n001,Z,K7QF-2M9X,1,3,1\n", "table of grades"),
    ],
)
def test_a_table_that_is_not_of_responses(read, content, cause):
    with pytest.raises(QuizgenError, match=cause):
        read(content)


def test_a_sheet_that_is_not_of_responses_is_reported(read):
    responses = read(workbook(Notes=[["Read me"]], A=[["student", *PARTS], [1, *CLEAN["001"]]]))
    assert answers(responses) == {"001": CLEAN["001"]}
    assert "[Notes]" in told(responses, "column")[0][1]
