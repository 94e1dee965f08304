"""Pages that have suffered, and filing by hand."""

import numpy as np
import pytest
from PIL import Image, ImageDraw

from benchmarks.scan_damage import photographed
from quizgen.errors import QuizgenError
from quizgen.exams.exam import numbered_students
from quizgen.scans.sample_pile import written_pages
from quizgen.workflows.observer import Observer
from quizgen.workflows.scan import file_page, name_papers, set_aside
from tests.cli.running import quizgen, read_csv
from tests.scans.piles import RIGHT, listing, pages, printing_of, saved, scan, scores

SCALE = 150 / 72


def blotted(page, *areas):
    for area in areas:
        ImageDraw.Draw(page).rectangle([edge * SCALE for edge in area.grown(14, 14)], 255)
    return page


def torn(page, printing):
    ImageDraw.Draw(page).polygon([(page.width, 0), (page.width - 420, 0), (page.width, 380)], 255)
    return page


def on_letter(page, printing):
    sheet = Image.new("L", (1275, 1650), 255)
    sheet.paste(page.resize((1120, 1584), Image.Resampling.LANCZOS), (70, 30))
    return sheet


def cut_to_letter(page, printing):
    return page.crop((0, 104, page.width, page.height))


def photo(page, printing):
    return photographed(np.array(page.resize((1654, 2339))), np.random.default_rng(3))


def without_qr_codes(page, printing):
    return blotted(page, *printing.codes).rotate(180)


@pytest.mark.parametrize("damage", [torn, on_letter, cut_to_letter, photo, without_qr_codes])
def test_a_damaged_page_is_filed_and_read(exam, tmp_path, damage):
    page = damage(pages(exam, "s2")[1], printing_of(exam, "s2"))
    pile = scan(exam, saved(tmp_path / "page.jpg", page)).pile
    assert listing(exam) == [("s2", "2", "read")]
    assert [pile.answers["s2"][label].text for label in ("2a", "2b")] == ["6.25 m^2", "10.25 m"]


def test_a_page_with_no_code_left_is_filed_by_hand(exam, tmp_path):
    printing = printing_of(exam, "s1")
    first, second = (blotted(page, *printing.codes, printing.typed) for page in pages(exam, "s1"))
    done = scan(exam, saved(tmp_path / "pile.pdf", first.rotate(180), second))
    assert listing(exam) == [("", "", "unreadable")] * 2
    assert "Stray      pile.pdf:2" in quizgen("scan", exam).out
    quizgen("scan", exam, "--page", f"{tmp_path / 'pile.pdf'}:1", "--code", f"{printing.id}-1".lower())
    assert scores(exam)["s1"] == "2"
    stray = done.pile.pages[1].id
    with pytest.raises(QuizgenError, match="no page 3"):
        file_page(exam, stray, Observer(), student="s1", paper_page=3)
    file_page(exam, stray, Observer(), student="s1", paper_page=2)
    assert scores(exam)["s1"] == "4"
    assert set_aside(exam, stray, Observer()).pile.missing == {"s1": [2]}


def test_a_person_chooses_between_repeats(exam, tmp_path):
    wrong = pages(exam, "s1", {"1a": "5 m²", "1b": "7 m"})[0]
    done = scan(exam, saved(tmp_path / "pile.pdf", wrong, pages(exam, "s1")[0]))
    assert scores(exam)["s1"] == "0"
    file_page(exam, done.pile.pages[1].id, Observer())
    assert [status for *_, status in listing(exam)] == ["repeated", "read"]
    assert scores(exam)["s1"] == "2"


def test_copies_of_a_shared_version_wait_for_their_students(make_exam, tmp_path):
    exam = make_exam([], versions=1)
    (paper,) = (exam / "papers").iterdir()
    copies = [written_pages(paper, printing_of(exam, ""), answers) for answers in (RIGHT, {"1b": "10.25 m"})]
    pile = scan(exam, saved(tmp_path / "pile.pdf", *copies[0], *copies[1])).pile
    assert [[page.number for page in run] for run in pile.unnamed] == [[1, 2], [3, 4]]
    assert pile.unnamed[0][0].name_line.is_file()
    quizgen("scan", exam, "--page", "pile.pdf:1-2", "--student", "x7", "--name", "Sample Seven")
    assert not name_papers(exam, [([page.id for page in pile.unnamed[1]], "x8", "")], Observer()).pile.unnamed
    assert scores(exam) == {"x7": "4", "x8": "1"}
    assert read_csv(exam / "grades.csv")[0]["name"] == "Sample Seven"


def test_named_copies_of_one_version_are_told_apart(make_exam, tmp_path):
    exam = make_exam(versions=1)
    scan(exam, saved(tmp_path / "pile.pdf", pages(exam, "s2")[0], pages(exam, "s1")[0]))
    assert listing(exam) == [("s2", "1", "read"), ("s1", "1", "read")]


def test_a_numbered_paper_takes_its_student(make_exam, tmp_path):
    exam = make_exam(numbered_students(1))
    (run,) = scan(exam, saved(tmp_path / "pile.pdf", *pages(exam, "001"))).pile.unnamed
    assert not name_papers(exam, [([page.id for page in run], "x7", "Sample Seven")], Observer()).pile.unnamed
    assert scores(exam) == {"x7": "4"}
    assert (exam / "marked" / "x7.pdf").is_file()
