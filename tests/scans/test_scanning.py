"""From files of pages to grades."""

import zipfile

import pytest
from PIL import Image, ImageDraw
from pillow_heif import register_heif_opener

from quizgen.errors import QuizgenError
from quizgen.scans import extra, sources
from quizgen.workflows import amend
from quizgen.workflows.grade import grade_files
from quizgen.workflows.observer import Observer
from tests.cli.running import read_csv, snapshot
from tests.render.pages import page_texts
from tests.scans.piles import listing, pages, printing_of, saved, scan, scores, waiting


def test_only_plainly_right_answers_are_settled_and_a_person_settles_the_rest(exam, tmp_path):
    doubtful = {"1a": "62.5 m²", "1b": "~10.25 m", "2b": "10.25 m"}
    scan(exam, saved(tmp_path / "pile.pdf", *pages(exam, "s2", doubtful)[::-1], *pages(exam, "s1")))
    lines = (exam / "scans.csv").read_text().splitlines()
    assert lines[:2] == ["file,page,student,paper_page,status", "pile.pdf,1,s2,2,read"]
    assert scores(exam) == {"s1": "4", "s2": "1"}
    left = waiting(exam)
    assert left.keys() == {("s2", "1a"), ("s2", "1b"), ("s2", "2a")}
    assert left["s2", "1a"]["typed"] == "62.5 m^2"
    assert "struck" in left["s2", "1b"]["why"]
    assert "empty" in left["s2", "2a"]["why"]
    assert all(Image.open(exam / row["crop"]).width > 400 for row in left.values())
    first, second = page_texts((exam / "marked" / "s2.pdf").read_bytes())
    assert "1a: not marked yet" in first
    assert "Read by machine as 10.25 m." in second

    (exam / "overrides.csv").write_text("student,part,points,answer,note\ns2,1b,,10.25 m,Write clearly.\n")
    (tmp_path / "typed.csv").write_text("student,1a\ns1,7 m^2\n")
    grade_files(exam, [tmp_path / "typed.csv"], Observer())
    assert scores(exam) == {"s1": "3", "s2": "2"}
    first, _ = page_texts((exam / "marked" / "s2.pdf").read_bytes())
    assert "1b: 1 / 1 Taken as 10.25 m. Correct. Write clearly." in first


def test_every_kind_of_file_in_batches_and_a_second_scan_changes_nothing(exam, tmp_path):
    register_heif_opener()
    one, two = pages(exam, "s1"), pages(exam, "s2")
    clear = Image.merge("LA", (Image.new("L", one[1].size), one[1].point(lambda grey: 255 - grey)))
    saved(tmp_path / "photos" / "a.heic", one[0].rotate(90, expand=True))
    saved(tmp_path / "photos" / "b.png", clear)
    (tmp_path / "photos" / ".DS_Store").write_text("litter")
    scan(exam, tmp_path / "photos")
    with zipfile.ZipFile(tmp_path / "lms.zip", "w") as archive:
        bilevel = [page.point(lambda grey: 255 * (grey > 170), "1") for page in two]
        archive.write(saved(tmp_path / "fax.tif", *bilevel), "Sample Two/fax.tif")
    scan(exam, tmp_path / "lms.zip")
    assert listing(exam) == [(student, page, "read") for student in ("s1", "s2") for page in "12"]
    assert read_csv(exam / "scans.csv")[-1]["file"] == "lms.zip/Sample Two/fax.tif"

    before = snapshot(exam)
    assert scan(exam, tmp_path / "lms.zip", tmp_path / "photos").new_pages == 0
    assert snapshot(exam) == before


def test_no_bad_page_or_file_stops_the_batch(exam, built, tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "MAX_PIXELS", 3_000_000)
    first = pages(exam, "s1")[0]
    foreign = pages(built(seed="another"), "s2")[0]
    pile = saved(tmp_path / "in" / "1.pdf", first, Image.new("L", first.size, 250), foreign, first.rotate(1))
    (tmp_path / "in" / "2.pdf").write_bytes(pile.read_bytes()[:500])
    (tmp_path / "in" / "3.txt").write_text("notes")
    (tmp_path / "in" / "4.jpg").write_bytes(b"")
    saved(tmp_path / "in" / "5.png", Image.new("1", (2000, 2000)))
    saved(tmp_path / "in" / "6.png", Image.new("L", (1, 1)))
    found = scan(exam, tmp_path / "in").pile
    statuses = ["read", "unknown", "unknown", "repeated", *["unreadable"] * 5]
    assert [status for *_, status in listing(exam)] == statuses
    causes = ["", "blank", "another", "repeats in/1.pdf:1", "damaged", "not a PDF", "empty", "limit", "small"]
    assert all(cause in page.why for cause, page in zip(causes, found.pages, strict=True))
    assert found.missing == {"s1": [2]}
    assert waiting(exam)["s1", "2a"]["why"] == "Page 2 has not been scanned."
    assert scores(exam) == {"s1": "2", "s2": ""}


def test_a_second_answer_in_the_margin_waits(exam, tmp_path):
    done = scan(exam, saved(tmp_path / "a.png", pages(exam, "s1")[0]))
    upright, box = Image.open(done.pile.pages[0].image), printing_of(exam, "s1").pages[0].boxes["1b"]
    at = (box.right + 7) * 200 / 72, box.top * 200 / 72 + 10
    ImageDraw.Draw(upright).text(at, "9.9", 0, font_size=50)
    boxes = scan(exam, saved(tmp_path / "b.png", upright)).pile.pages[1].scanned.boxes
    assert (boxes["1a"].doubt, boxes["1b"].doubt) == ("", "There is writing in the margin beside the box.")


def test_pages_follow_a_student_who_sat_another_paper(exam, tmp_path):
    scan(exam, saved(tmp_path / "pile.pdf", *pages(exam, "s1")))
    amend.sat(exam, "s2", printing_of(exam, "s1").variant, Observer())
    assert scores(exam) == {"s1": "", "s2": "4"}
    assert [path.name for path in (exam / "marked").glob("*.pdf")] == ["s2.pdf"]
    amend.undo(exam, Observer())
    assert scores(exam) == {"s1": "4", "s2": ""}


def test_refusals_change_nothing(make_exam, monkeypatch):
    exam = make_exam(more="scan_marks: false\n")
    with pytest.raises(QuizgenError, match="scan_marks: false"):
        scan(exam, exam / "print.pdf")
    monkeypatch.setattr(extra, "find_spec", lambda name: None)
    with pytest.raises(QuizgenError, match=r"pip install .*\[scan\]"):
        scan(exam, exam / "print.pdf")
    assert not (exam / "scans").exists()


def test_our_own_images_are_not_taken_for_scans(tmp_path):
    exam = tmp_path / "exam"
    for name in ("pile.png", "exam/scans/batch.png", "exam/scans/abc-1/page.jpg", "exam/scans/abc-1/1a.jpg"):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        Image.new("L", (9, 9)).save(tmp_path / name)
    found = sources.find_sources([tmp_path, exam / "scans"], tmp_path, exam)
    assert [source.name for source in found] == [f"{tmp_path.name}/pile.png", "scans/batch.png"]
