import pytest

from quizgen.errors import QuizgenError
from quizgen.exams.roster import Student, read_roster
from tests.spreadsheets.saved_files import save, workbook

CLASS = [("001", "Zoë Sample"), ("002", "Second Example")]


@pytest.fixture
def read(tmp_path):
    return lambda content: read_roster(save(tmp_path, content))


def pairs(roster):
    return [(student.id, student.name) for student in roster.students]


@pytest.mark.parametrize(
    "content",
    [
        "student,name\n001,Zoë Sample\n002,Second Example\n",
        " STUDENT ; Name \n001;Zoe\u0308\xa0Sample\n\n002; Second  Example\n;\n",
        "Fluids 101\nName:,Midterm,\n\nFull name,Student No.,Room\nZoë Sample,001,A\nSecond Example,002\n",
        "Surname,Given name,Student #\nSample,Zoë,001\nExample,Second,002\n",
        "Matrikelnummer;Name;Vorname\n001;Sample;Zoë\n002;Example;Second\n",
        "Student,ID\nZoë Sample,001\nSecond Example,002\n",
        "student_id,name\n001,Zoë Sample\nstudent_id,name\n002,Second Example\n",
        "OrgDefinedId,First Name,Last Name,End-of-Line Indicator\n#001,Zoë,Sample,#\n#002,Second,Example,#\n",
        workbook(Class=[["Fluids"], ["id", "name"], [(1, "000"), "Zoë Sample"], ["002", "Second Example"]]),
    ],
    ids=range(9),
)
def test_same_class_as_the_clean_file(read, content):
    roster = read(content)
    assert (pairs(roster), roster.warnings) == (CLASS, ())


@pytest.mark.parametrize(
    ("content", "students", "warning"),
    [
        ("001\n002\n", [("001", ""), ("002", "")], "no header"),
        ("Zoë Sample\n", [("Zoë Sample", "Zoë Sample")], "no header"),
        ("001,Zoë Sample\n002,Second Example\n", CLASS, "no header"),
        ("student,name\n001,Sample, Zoë\n", [("001", "Sample, Zoë")], "more cells"),
        ("student,name\n001,Zoë Sample\n002,Second Example\nTotal: 2\n", CLASS, "as a note"),
        ("student,name\n001,Zoë Sample\n002,\n", [CLASS[0], ("002", "")], "no name"),
        ("002,Second Example\nstudent,name\n001,Zoë Sample\n", CLASS[:1], "above the header"),
        ("student\nab\nAB\n", [("ab", ""), ("AB", "")], "only in case"),
        (workbook(Notes=[["Read me"]], Class=[["id", "name"], *CLASS]), CLASS, "[Notes]: this sheet"),
    ],
    ids=range(9),
)
def test_what_needed_judgement_is_warned_of(read, content, students, warning):
    roster = read(content)
    assert pairs(roster) == students
    assert [warning in str(fault) for fault in roster.warnings] == [True]


def test_ids_or_names_alone(read):
    assert pairs(read("student\n007\n")) == [("007", "")]
    assert pairs(read("Name\nZoë Sample\n")) == [("Zoë Sample", "Zoë Sample")]
    assert pairs(read("id\n1.0\n20.0\n")) == [("1", ""), ("20", "")]


def test_canvas_gradebook(read):
    roster = read(
        "Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (4711)\n"
        ",,,,,Manual Posting\n"
        "    Points Possible,,,,,10\n"
        '"Sample, Zoe",52,S001,zsample,A,7.5\n'
        '"Example, Guest",53,,guest,A,\n'
        '"Student, Test",99,,4f1c0e,A,\n'
    )
    assert roster.students == (
        Student("S001", "Sample, Zoe", ("52", "zsample"), "A"),
        Student("53", "Example, Guest", ("guest",), "A"),
    )
    assert [fault.line for fault in roster.warnings] == [6, 5]


@pytest.mark.parametrize(
    ("number", "student"),
    [
        ("007", Student("007", "Zoe Sample", ("zoe@uni.example",))),
        ("", Student("zoe@uni.example", "Zoe Sample")),
    ],
)
def test_moodle_export(read, number, student):
    header = '\ufeff"First name","Last name","ID number",Institution,Department,"Email address"\n'
    assert read(f"{header}Zoe,Sample,{number},,,zoe@uni.example\n").students == (student,)


def test_every_bad_row_is_reported_at_once(read):
    with pytest.raises(QuizgenError) as caught:
        read("student,name,email\né1,A,\n,B,b@x\ne\u03011,C,\n1.23457E+11,D,\n5,Sample,Zoe,z@x\n")
    faults = {fault.line: fault.cause for fault in caught.value.faults}
    assert list(faults) == [3, 4, 5, 6]
    assert "'B' has no id" in faults[3]
    assert "also on line 2" in faults[4]
    assert "rounded" in faults[5]
    assert "4 cells" in faults[6]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("student,name\n", "no students"),
        ("colour,size\nred,big\n", "colour, size"),
        ("id,name\n,A\n", "no id"),
    ],
)
def test_no_class(read, content, cause):
    with pytest.raises(QuizgenError, match=cause):
        read(content)
