"""Putting right a page or a paper that was filed under the wrong student."""

import lxml.html

from quizgen.workflows.scan import read_pile
from tests.cli.running import quizgen
from tests.scans.piles import listing, pages, printing_of, saved, scan
from tests.scans.test_damage import blotted


def test_a_misfiled_page_moves_alone_and_leaves_the_other_student_their_paper(caller, exam, tmp_path):
    printing = printing_of(exam, "s1")
    torn = blotted(pages(exam, "s1", {"1a": "5 m²"})[0], *printing.codes, printing.typed)
    stray = (
        scan(exam, saved(tmp_path / "pile.pdf", torn, *pages(exam, "s2", {"1a": "7 m²"}))).pile.pages[0].id
    )
    assert "Filed: Page 1 of s2" in caller.do("scans/file?exam=quiz", id=stray, student="s2", page=1)
    assert "give its page number too" in caller.refusal("scans/file?exam=quiz", id=stray, student="s1")

    [form] = lxml.html.fromstring(caller.get("answers?exam=quiz").text).xpath(f"//form[*/@value='{stray}']")
    caller.do("scans/file?exam=quiz", **{**dict(form.form_values()), "student": "s1"})
    assert listing(exam) == [("s1", "1", "read"), ("s2", "1", "read")]
    assert quizgen("amend", "log", exam).out == ""


def test_a_page_of_one_version_is_not_added_to_a_paper_of_another(caller, folder, tmp_path):
    exam, roster = folder / "shared", folder / "roster.csv"
    quizgen(
        "build", folder / "tank.yaml", "--roster", roster, "--versions", 4, "--no-solutions", "--out", exam
    )
    sheets = [page for student in ("s1", "s2") for page in pages(exam, student, {"1a": "5 m²"})]
    _, second = scan(exam, saved(tmp_path / "pile.pdf", *sheets)).pile.pages
    assert "give its page number too" in caller.refusal("scans/file?exam=shared", id=second.id, student="s1")
    caller.do("scans/file?exam=shared", id=second.id, student="s3")
    assert listing(exam) == [("s1", "1", "read"), ("s3", "1", "read")]


def test_undo_takes_a_wrong_name_off_a_numbered_paper_and_its_pages(caller, folder, tmp_path):
    exam = folder / "numbered"
    quizgen("build", folder / "tank.yaml", "--variants", 2, "--no-solutions", "--out", exam)
    sheets = [page for number in ("001", "002") for page in pages(exam, number, {"1a": "5 m²"})]
    first, second = scan(exam, saved(tmp_path / "pile.pdf", *sheets)).pile.pages
    caller.do("scans/names?exam=numbered", pages=first.id, student="x7")
    assert "say so first under Amendments" in caller.refusal(
        "scans/names?exam=numbered", pages=second.id, student="x7"
    )
    quizgen("amend", "undo", exam)
    assert len(read_pile(exam).unnamed) == 2
    caller.do("scans/names?exam=numbered", pages=[first.id, second.id], student=["x8", "x7"])
    assert listing(exam) == [("x8", "1", "read"), ("x7", "1", "read")]


def test_a_repeated_page_is_told_once_and_not_by_every_later_job(caller, exam, tmp_path):
    said = quizgen("scan", exam, saved(tmp_path / "pile.pdf", *pages(exam, "s1", {"1a": "5 m²"}) * 2))
    assert (said.out + said.err).count("it repeats pile.pdf:1") == 1
    later = quizgen("amend", "drop", exam, "1a").err
    assert "repeats" not in later
    assert "1 warning on scanned pages" in later
    assert "repeats" not in caller.refusal(
        "results/gradebook?exam=quiz", {"into": ("x.csv", b"a\n")}, to="moodle", force=1
    )
