"""`quizgen preview` as a real process, watched in Chromium while its files are saved."""

import contextlib
import json
import math
import os
import re
import signal
import socket
import subprocess
import sys
import time
from types import SimpleNamespace

import httpx
import psutil
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from quizgen.web.desk.live.watch import Files
from quizgen.web.desk.server import has_desktop
from tests.cli.running import pdf_text, quizgen
from tests.web.support import PIPE, velocity

expect.set_options(timeout=60_000)

PICTURED = """
text: A square of side {{ a }}.
figure: {file: square.svg, alt: A square.}
given: {a: {from: 1, to: 90, step: 0.1, unit: m}}
equations: [A = a^2]
ask: {A: {unit: m^2}}
"""
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{0}"><rect width="9" height="9"/></svg>'


@contextlib.contextmanager
def previewing(path):
    log = path.with_name("log")
    command = [sys.executable, "-m", "quizgen", "preview", str(path), "--seed", "7"]
    with log.open("w") as stream:
        process = subprocess.Popen(command, stderr=stream, start_new_session=True)
    try:
        deadline = time.monotonic() + 120
        while not (found := re.search(r" at (http://127\.0\.0\.1:\d+)\n", log.read_text())):
            assert process.poll() is None, log.read_text()
            assert time.monotonic() < deadline, log.read_text()
            time.sleep(0.05)
        with httpx.Client(base_url=found[1], trust_env=False, timeout=120) as client:
            yield SimpleNamespace(url=found[1], get=client.get, path=path, process=process, log=log)
        assert "Traceback" not in log.read_text()
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    path = tmp_path_factory.mktemp("preview") / "draft.yaml"
    path.write_text("")
    with previewing(path) as preview:
        yield preview


@pytest.fixture
def preview(running):
    running.path.write_text(PIPE)
    return running


@pytest.fixture
def page(browser, preview):
    """The test fails if the policy blocks anything, or anything comes from elsewhere."""
    troubles = []
    with browser.new_context(viewport={"width": 900, "height": 500}) as context:
        page = context.new_page()
        page.on("pageerror", troubles.append)
        page.on("console", lambda said: "Security Policy" in said.text and troubles.append(said.text))
        page.on("request", lambda sent: sent.url.startswith((preview.url, "data:")) or troubles.append(sent))
        page.goto(preview.url)
        yield page
    assert troubles == []


def save_by_renaming(path, text):
    path.with_suffix(".new").write_text(text)
    path.rename(path.with_suffix(".old"))
    path.with_suffix(".new").rename(path)


def test_each_variant_has_its_own_solution_and_pdfs(page, preview, tmp_path):
    first = page.inner_text("#paper")
    solved = json.loads(quizgen("solve", preview.path, "--seed", 7, "--json").out)
    assert math.isclose(velocity(first), solved["answers"]["V"]["value"])
    page.get_by_role("button", name="Another variant").click()
    flow = r"flows at [\d.]+"
    expect(page.locator("#paper")).not_to_contain_text(re.search(flow, first)[0] + "\xa0")
    second = page.inner_text("#paper")
    shown = page.locator("#solution .answer mn").first.text_content()
    assert float(shown) == pytest.approx(velocity(second), rel=0.005)
    for link, is_worked in (("Paper as PDF", False), ("Solution as PDF", True)):
        address = page.get_by_role("link", name=link).get_attribute("href")
        (tmp_path / "got.pdf").write_bytes(preview.get(address).content)
        assert re.search(flow, second)[0] in pdf_text(tmp_path / "got.pdf")
        assert ("brisk walk" in pdf_text(tmp_path / "got.pdf")) == is_worked
    page.reload()
    assert page.inner_text("#paper") == second


def test_a_save_a_breakage_and_its_repair_keep_the_scroll_position(page, preview):
    page.evaluate("document.fonts.ready.then(() => scrollTo(0, 300))")
    save_by_renaming(preview.path, PIPE.replace("Water flows", "Cider flows"))
    expect(page.locator("#paper")).to_contain_text("Cider flows")
    assert page.evaluate("scrollY") == 300

    preview.path.write_text(PIPE.replace("at {{ Q }}", "at {{ Qq }}").replace("points: 2", "pionts: 2"))
    expect(page.locator("#faults .offending")).to_contain_text(["{{ Qq }}", "pionts: 2"])
    expect(page.locator("#faults")).to_contain_text("Did you mean 'points'?")
    assert page.evaluate("scrollY") == 300
    assert "draft.yaml:4" in preview.get("/paper.pdf").text

    preview.path.unlink()
    expect(page.locator("#faults")).to_contain_text("there is no such file")
    preview.path.write_text(PIPE)
    expect(page.locator("#paper")).to_contain_text("Water flows")
    expect(page.locator("#faults")).to_be_hidden()
    assert page.evaluate("scrollY") == 300


def test_every_formula_that_cannot_be_set_is_shown(page, preview):
    preview.path.write_text(PIPE.replace("brisk", "$a_1_2$").replace(r"$\nu$", r"$\left( x$"))
    expect(page.locator("#faults .offending")).to_contain_text([r"\left( x", "a_1_2"])


def test_the_audit_says_what_check_says(page, preview):
    unfair = PIPE.replace("points: 2", "points: 2, tolerance: 0.05%")
    preview.path.write_text(unfair + "examples: [{given: {Q: 2}, expect: {V: 9}}]")
    checked = quizgen("check", preview.path, fails=True)
    expect(page.locator("#status")).to_contain_text(re.search(r"1 fault, \d+ warnings?", checked.out)[0])
    shown = page.inner_text("#audit")
    for line in checked.err.splitlines():
        assert re.sub(r"^.*draft.yaml:\d+: ", "", line).strip() in shown
    row = next(line for line in checked.out.splitlines() if line.startswith("  V "))
    assert page.locator("#audit tbody tr").first.inner_text().split() == row.split()
    expect(page.locator("#audit")).to_have_css("opacity", "1")  # It fades in, and is pale until it has.
    assert Axe().run(page).response["violations"] == []


def test_the_paper_does_not_wait_for_the_audit(page, preview):
    workers = psutil.Process(preview.process.pid).children()
    for worker in workers:
        worker.suspend()
    try:
        preview.path.write_text(PIPE.replace("Water", "Cider"))
        expect(page.locator("#paper")).to_contain_text("Cider")
        expect(page.locator("#status")).to_have_text("Auditing…")
    finally:
        for worker in workers:
            worker.resume()
    expect(page.locator("#status")).not_to_have_text("Auditing…")


def test_an_audit_that_dies_says_so_and_the_next_save_starts_another(page, preview):
    expect(page.locator("#status")).not_to_have_text("Auditing…")
    [worker] = (c for c in psutil.Process(preview.process.pid).children() if "spawn_main" in str(c.cmdline()))
    worker.kill()
    expect(page.locator("#audit")).to_contain_text("the audit stopped unexpectedly")
    preview.path.write_text(PIPE + "\n")
    expect(page.locator("#audit")).to_contain_text("801 variants")


def test_a_bank_follows_its_templates_and_their_pictures(page, preview):
    preview.path.write_text("title: Quiz\nquestions: [pump-head, {pick: 1, from: [square]}]")
    expect(page.locator("#faults")).to_contain_text("'square' is neither a file")
    preview.path.with_name("square.yaml").write_text(PICTURED)
    expect(page.locator("#faults .offending")).to_contain_text("file: square.svg")
    for side in (40, 80):
        preview.path.with_name("square.svg").write_text(SVG.format(side))
        expect(page.get_by_alt_text("A square.")).to_have_attribute("width", str(side))
    save_by_renaming(preview.path.with_name("square.yaml"), PICTURED.replace("A square of", "A tile of"))
    expect(page.locator("#paper")).to_contain_text("A tile of")
    expect(page.locator("#audit h3")).to_contain_text(["pump-head.yaml", "square.yaml"])


def test_an_authors_text_stays_text(page, preview):
    markup = "<marquee onclick=x>1 & 2</marquee>"
    preview.path.write_text(PIPE.replace("Flow in a small pipe", markup).replace("Water", markup))
    expect(page.locator("#paper h3")).to_contain_text(markup)
    expect(page.locator("#paper .statement")).to_contain_text(markup)
    preview.path.write_text(f"{PIPE}{markup}: 1")
    expect(page.locator("#faults .offending")).to_contain_text(markup)
    page.reload()
    expect(page.locator("#faults .cause")).to_contain_text(markup)
    assert page.locator("marquee").count() == 0


def test_it_serves_only_its_own_pages_and_only_to_this_machine(preview):
    listening = [c for c in psutil.Process(preview.process.pid).net_connections() if c.status == "LISTEN"]
    assert [connection.laddr.ip for connection in listening] == ["127.0.0.1"]
    assert "default-src 'none'" in preview.get("/").headers["content-security-policy"]
    for path in ("/draft.yaml", "/log", "/static/draft.yaml", "/docs", "/openapi.json"):
        assert preview.get(path).status_code == 404
    for path in ("/", "/changes", "/solution.pdf"):
        assert preview.get(path, headers={"Host": "quiz.example"}).status_code == 400
    assert preview.get("/", headers={"Host": "localhost:1234"}).status_code == 200
    assert preview.get("/?variant=0").status_code == 422


@pytest.mark.parametrize("interrupt", [True, False], ids=["ctrl-c", "killed"])
def test_stopping_it_leaves_no_process(pipe, interrupt):
    with previewing(pipe) as preview:
        while "Auditing" in preview.get("/changes").text:
            time.sleep(0.2)
        workers = psutil.Process(preview.process.pid).children(recursive=True)
        if interrupt:
            os.killpg(preview.process.pid, signal.SIGINT)
        else:
            preview.process.kill()
        assert preview.process.wait(60) == (0 if interrupt else -signal.SIGKILL)
        deadline = time.monotonic() + 60
        for worker in workers:
            with contextlib.suppress(psutil.NoSuchProcess):
                while worker.status() != psutil.STATUS_ZOMBIE:
                    assert time.monotonic() < deadline
                    time.sleep(0.05)


def test_a_busy_port_or_a_missing_file_gets_a_message(pipe):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert f"port {port} is already in use" in quizgen("preview", pipe, "--port", port, fails=True).err
    assert "Did you mean 'pump-head'?" in quizgen("preview", "pump-haed", fails=True).err


@pytest.mark.parametrize(
    "text",
    [
        "questions: 3",
        "questions: [[], {from: 3}, {template: [a]}, '', .]",
        'figure: {file: "a\\0"}',
        "- [",
        "figure: a",
    ],
)
def test_a_file_of_any_shape_is_watched(tmp_path, text):
    path = tmp_path / "draft.yaml"
    path.write_text(text)
    files = Files(path)
    assert not files.have_changed()
    path.write_text(text + "\n")
    assert files.have_changed()


@pytest.mark.parametrize(
    ("terminal", "display", "opens"), [(1, ":0", True), (0, ":0", False), (1, "", False)]
)
def test_the_browser_opens_only_for_someone_at_a_screen(monkeypatch, terminal, display, opens):
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    monkeypatch.setenv("DISPLAY", display)
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    assert has_desktop() == opens
