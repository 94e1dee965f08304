"""From an empty folder to a gradebook file through a scanned pile, with the real command and Chromium."""

import contextlib
import os
import re
import signal
import subprocess
import sys

import psutil
import pytest
from PIL import ImageDraw
from playwright.sync_api import Error, expect

from quizgen.exams.record import read_record
from quizgen.scans import extra
from quizgen.scans.sample_pile import written_pages
from tests.cli.running import pdf_text, quizgen, read_csv
from tests.web.desk.support import (
    ROSTER,
    TANK,
    assert_accessible,
    scores,
    sizes,
    watched_page,
    without_figures,
    written_scores,
)
from tests.web.support import missing


@pytest.fixture(autouse=True)
def _scanning():
    if not extra.is_installed():
        missing("the scan extra is not installed")


@contextlib.contextmanager
def desk_command(folder):
    command = [sys.executable, "-m", "quizgen", "desk", str(folder)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, start_new_session=True) as process:
        try:
            yield process, process.stdout.readline().strip()
        finally:
            with contextlib.suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def pile(exam, written, out, torn=None):
    """`written` is each paper's file and answers. The `torn` one has lost its codes."""
    printings, pages = {printing.student: printing for printing in read_record(exam).printings}, []
    for stem, answers in written:
        [image] = written_pages(exam / "papers" / f"{stem}.pdf", printings[stem], answers)
        if stem == torn:
            for top in (0, image.height - 130):
                ImageDraw.Draw(image).rectangle((0, top, image.width, top + 130), 255)
        pages.append(image)
    pages[0].save(out, save_all=True, append_images=pages[1:], resolution=150)
    return out


def download(page, name, to):
    with page.expect_download() as started:
        page.get_by_role("link", name=name).click()
    started.value.save_as(to)
    return to


def make_the_exam(page, tmp_path):
    without_figures(page)
    page.goto("")
    assert_accessible(page)
    page.get_by_role("link", name="Browse the problems").click()
    page.get_by_role("button", name="New problem").click()
    page.keyboard.type("tank\n")
    page.locator(".cm-content").click()
    page.keyboard.press("Control+a")
    page.keyboard.insert_text(TANK)
    page.keyboard.press("Control+s")
    expect(page.locator("#paper")).to_contain_text("A tank is")
    page.get_by_role("link", name="Exams").click()
    page.get_by_role("link", name="New exam").click()
    page.get_by_label("Title").fill("Quiz")
    page.get_by_role("button", name="Add problems").click()
    page.get_by_role("button", name="A square tank").click()
    page.get_by_role("button", name="Done").click()
    held = []  # The list is chosen before the next page's script has come.
    page.route("**/desk.js", lambda route: held.append(route), times=1)
    page.get_by_role("button", name="Save and go on").click()
    roster = {"name": "class.csv", "mimeType": "text/csv", "buffer": f"{ROSTER}s5,Sample Five\n".encode()}
    page.get_by_label("Drop your class list").set_input_files(roster)
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()
    expect(page.get_by_role("heading", name="The class: 5 students")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Build the papers").click()
    assert "Sample Three" in pdf_text(download(page, "Download the print file", tmp_path / "print.pdf"))
    assert_accessible(page)


def test_from_an_empty_folder_to_a_gradebook_file(browser, tmp_path):
    exam = tmp_path / "course" / "quiz"
    with desk_command(exam.parent) as (process, address), watched_page(browser, address) as page:
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\w{32}/", address)
        listening = [c for c in psutil.Process(process.pid).net_connections() if c.status == "LISTEN"]
        assert [connection.laddr.ip for connection in listening] == ["127.0.0.1"]
        make_the_exam(page, tmp_path)

        def right(id, times=1):
            area, volume = sizes(exam)[id]
            return {"1a": f"{times * area:.2f} m²", "1b": f"{times * volume:.1f} m³"}

        written = {
            "s1": right("s1"),
            "s2": right("s2", times=3),  # A wrong area, followed through.
            "s3": {"1a": "~" + right("s3")["1a"]},  # Struck out, and then an empty box.
            "s4": right("s4"),
        }
        page.get_by_label("This exam").get_by_role("link", name="Answers").click()
        page.get_by_label("Drop the scans").set_input_files(
            pile(exam, written.items(), tmp_path / "p.pdf", "s4")
        )
        expect(page.get_by_role("heading", name="Stray pages")).to_be_visible(timeout=180_000)
        assert_accessible(page)
        for student, absent in (("s5", "s4"), ("s4", "s5")):  # The first is a slip.
            page.locator(".stray").get_by_label("Student").fill(student)
            page.get_by_label("Page of their paper").fill("1")
            page.get_by_role("button", name="File it").click()
            expect(page.locator("tbody th")).to_contain_text([absent])
            page.get_by_text("1 page filed by hand").click()

        page.get_by_role("link", name="Results").click()
        page.get_by_label("Platform").select_option("canvas")
        page.get_by_role("button", name="Make the gradebook file").click()
        expect(page.locator(".notice.bad")).to_contain_text("incomplete")

        # The person at the desk reads as well as the writer wrote.
        page.get_by_label("This exam").get_by_role("link", name="Review").click()
        seen = []
        while (
            page.wait_for_selector(".judging:not([inert]), #sheet, .resting").get_attribute("class")
            != "resting"
        ):
            if not seen or page.locator("#sheet").count():
                assert_accessible(page)
            student, label = (page.locator(f"[name={name}]").input_value() for name in ("student", "label"))
            seen.append((student, label))
            assert page.locator(".crop, .tiles img").evaluate("image => image.naturalWidth") > 100
            truth = re.sub("^~.*", "", written[student].get(label, ""))
            if page.locator("[name=answer]").input_value() != truth:
                page.keyboard.type(truth) if truth else page.keyboard.press("Backspace")
            shown = page.locator("form.judging, #sheet").element_handle()
            page.keyboard.press("Enter")
            with contextlib.suppress(Error):  # The page may go, too.
                shown.wait_for_element_state("hidden")
        assert {("s2", "1a"), ("s2", "1b"), ("s3", "1a"), ("s3", "1b")} <= set(seen)
        assert_accessible(page)

        page.get_by_role("link", name="Check them").click()
        page.get_by_role("button", name="Confirm").press("Enter")
        expect(page.locator(".notice")).to_contain_text("Confirmed")
        page.get_by_label("This exam").get_by_role("link", name="Amendments").click()
        assert_accessible(page)
        page.get_by_role("link", name="Results").click()
        marked = page.request.get(page.get_by_role("link", name="Marked paper").first.get_attribute("href"))
        assert marked.body().startswith(b"%PDF")
        page.get_by_label("Platform").select_option("Moodle")
        page.get_by_role("button", name="Make the gradebook file").click()
        rows = read_csv(download(page, "Download quiz-moodle.csv", tmp_path / "moodle.csv"))
        assert {next(iter(row.values())): float(row["Quiz"]) for row in rows} == {
            "s1": 3,
            "s2": 2,
            "s3": 0,
            "s4": 3,
        }
        assert_accessible(page)

        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 0
    assert written_scores(exam) == {"s1": "3", "s2": "2", "s3": "0", "s4": "3", "s5": ""}


def test_nameless_papers_get_their_students_and_enter_gives_no_zero_unseen(page, folder, tmp_path):
    (folder / "long.yaml").write_text("work_space: 20 cm\nquestions: [tank, tank]")
    quizgen("build", folder / "long.yaml", "--variants", 1, "--seed", 1, "--out", exam := folder / "open")
    answers = {"name": "Sample Seven", "1a": "1 m", "1b": "1 m"}
    next(written_pages(exam / "papers" / "001.pdf", read_record(exam).printings[0], answers)).save(
        tmp_path / "p.png"
    )
    quizgen("scan", exam, tmp_path / "p.png")
    page.goto("answers?exam=open")
    expect(page.get_by_alt_text("The name line")).to_be_visible()
    assert_accessible(page)
    page.get_by_label("Id", exact=True).focus()
    page.keyboard.type("77\nSample Seven\n\n")
    expect(page.locator(".notice").first).to_contain_text("Named 1 paper")
    assert list(scores(exam)) == ["77"]

    waiting = "review?exam=open&part=tank/1/A&show=doubtful"
    for deed, left in (("Go on", "4"), ("mark it as not answered", "3")):
        page.goto(waiting)
        with page.expect_navigation(url=re.compile("after=")):
            page.get_by_role("button", name=deed).click()
        expect(page.locator("#to-review")).to_have_text(left)
