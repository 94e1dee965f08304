"""Large print for one student, from the command to the scan."""

import pytest

from quizgen.errors import QuizgenError
from quizgen.exams.record import read_record
from quizgen.scans.sample_pile import written_pages
from quizgen.workflows import amend
from quizgen.workflows.build import build_exam
from quizgen.workflows.observer import Observer
from tests.render.pages import page_texts, word_boxes
from tests.scans.conftest import STUDENTS
from tests.scans.piles import RIGHT, pages, saved, scan, scores


def is_large(file):
    """A line of 10.5-point type is some 13 points high, and one of 18-point type 22."""
    return (
        next(bottom - top for word, _, top, _, bottom in word_boxes(file.read_bytes()) if word == "side") > 17
    )


def test_it_lasts_through_a_rebuild_and_a_make_up_until_undone(exam):
    own, others = exam / "papers" / "s1.pdf", exam / "papers" / "s2.pdf"
    before, record = (own.read_bytes(), others.read_bytes()), read_record(exam)
    assert amend.large_print(exam, "Sample One", Observer()).new_papers == (own,)
    assert [is_large(file) for file in (own, exam / "solutions" / "s1.pdf", others)] == [True, True, False]
    assert record.papers[0].code in page_texts(own.read_bytes())[0]
    assert is_large(exam / "print.pdf")
    with pytest.raises(QuizgenError, match="has large print already"):
        amend.large_print(exam, "s1", Observer())

    build_exam(record.bank, STUDENTS, exam, Observer(), seed="sample")
    assert is_large(own)
    amend.redraw(exam, "s1", Observer())
    assert is_large(own)
    amend.undo(exam, Observer())
    amend.undo(exam, Observer())
    assert (own.read_bytes(), others.read_bytes()) == before


def test_it_scans_in_one_pile_with_the_others(exam, tmp_path):
    amend.large_print(exam, "s1", Observer())
    large = written_pages(exam / "papers" / "s1.pdf", read_record(exam).printings[-1], RIGHT)
    scan(exam, saved(tmp_path / "pile.pdf", *large, *pages(exam, "s2")))
    assert scores(exam) == {"s1": "4", "s2": "4"}
