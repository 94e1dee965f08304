import pytest

from quizgen.errors import QuizgenError
from quizgen.lms.autograder.answer_file import read_answer_file

PARTS = {"1a": "V", "1b": "Q", "2a": "h", "10a": "regime"}


def read(text):
    return read_answer_file(text.encode(), PARTS)


@pytest.mark.parametrize(
    "label",
    [
        *(
            "1a: ",
            "1a:",
            "1a ",
            "1A : ",
            "1a) ",
            "(1a) ",
            "1(a) ",
            "1 (a): ",
            "1.a ",
            "1. a) ",
            "1) a) ",
            "1a. ",
        ),
        *(
            "1a = ",
            "1a - ",
            "1a – ",
            "1a -> ",
            "1a,",
            "1a;",
            "1a\t",
            "1a：",
            "  - 1a: ",
            "**1a:** ",
            "**1a**: ",
        ),
        *("Q1a: ", "Question 1 part a: ", "Problem 1\n(a) ", "1.\n  a. ", "1a:\n", "V = ", "\u200b1a:\xa0"),
    ],
)
def test_a_label_as_people_write_it(label):
    found = read(f"{label}-3.2 m/s\n2a: 4 m")
    assert (found.answers, found.notes) == ({"1a": "-3.2 m/s", "2a": "4 m"}, [])


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("1a -3 m/s", {"1a": "-3 m/s"}),
        ("1a: - 3 m/s", {"1a": "- 3 m/s"}),
        ("1a .5 m/s", {"1a": ".5 m/s"}),
        ("1a: 3,2 m/s", {"1a": "3,2 m/s"}),
        ('part,answer\n"1a","3,2 m/s",,\n1b;4;L/s', {"1a": "3,2 m/s", "1b": "4 L/s"}),
        ("2: 4 m\n10) laminar", {"2a": "4 m", "10a": "laminar"}),
        ("10: b) turbulent", {"10a": "b) turbulent"}),
        ("2. h = 4 m\n1. Q = 3 L/s", {"2a": "h = 4 m", "1b": "Q = 3 L/s"}),
        ("1a:\n2 A\n1b:\n1.5 m", {"1a": "2 A", "1b": "1.5 m"}),
        ("1a:\n1b: 4 L/s\n2a:", {"1b": "4 L/s"}),
        ("Name: Sample Student\n# 1a: 9 m/s\n---\n1b: 4 L/s # I think", {"1b": "4 L/s"}),
        ("1a: 3 m/s\n(1a) Find the velocity. [2 points]", {"1a": "3 m/s"}),
    ],
)
def test_answers_are_kept_as_typed(text, answers):
    found = read(text)
    assert (found.answers, found.notes) == (answers, [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_any_encoding_and_line_end(encoding, end):
    data = f"1a: 20 °C{end}1b: 5 µm{end}".encode(encoding)
    assert read_answer_file(data, PARTS).answers == {"1a": "20 °C", "1b": "5 µm"}


@pytest.mark.parametrize(
    ("line", "note"),
    [
        ("1c: 5 m", "your paper has no part 1c"),
        ("1: 5 m", "which part of problem 1"),
        ("2.5 m", "does not start with a part"),
        ("V = Q / A", "does not start with a part"),
    ],
)
def test_a_line_that_is_not_used_is_reported(line, note):
    found = read(f"1a: 3 m/s\n{line}")
    assert found.answers == {"1a": "3 m/s"}
    assert "line 2" in found.notes[0]
    assert note in found.notes[0]


def test_a_guessed_encoding_is_said_to_be():
    assert "was guessed" in read_answer_file("1a: 20 °C".encode("cp1252"), PARTS).notes[0]


def test_the_last_of_two_answers_counts_and_is_said_to():
    found = read("1a: 3 m/s\n1a: 4 m/s\n1a:")
    assert found.answers == {"1a": "4 m/s"}
    assert found.notes == ["1a is answered more than once; line 2 replaces the earlier"]


@pytest.mark.parametrize(
    "data", [b"{\\rtf1 1a: 3 m}", b"PK\x03\x04", b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x01"]
)
def test_what_is_not_plain_text_is_refused(data):
    with pytest.raises(QuizgenError, match="plain text"):
        read_answer_file(data, PARTS)
