"""The student's path in Chromium."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.web.support import PIPE, right_answers, serving

PHONE = {"width": 360, "height": 740}
DESK = {"width": 1200, "height": 800}

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def url(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "pipe.yaml").write_text(PIPE)
    with serving(
        folder / "log", folder / "pipe.yaml", "pump-head", "--database", folder / "site.db"
    ) as server:
        yield server.url


@pytest.fixture
def open_page(browser, url):
    """Opens the home page. The test fails if the policy blocks anything, or anything comes from elsewhere."""
    troubles, contexts = [], []

    def open_(**options):
        contexts.append(browser.new_context(base_url=url, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", troubles.append)
        page.on(
            "console", lambda message: "Security Policy" in message.text and troubles.append(message.text)
        )
        page.on("request", lambda sent: sent.url.startswith((url, "data:")) or troubles.append(sent.url))
        page.goto("/")
        return page

    yield open_
    for context in contexts:
        context.close()
    assert troubles == []


def press(page, name, role="button"):
    with page.expect_navigation():
        page.get_by_role(role, name=name).first.click()


@pytest.mark.parametrize("javascript", [True, False])
def test_the_whole_path(open_page, javascript):
    page = open_page(java_script_enabled=javascript, viewport=PHONE)
    press(page, "Pipe flow", "link")
    press(page, "Start")
    figure = page.get_by_alt_text("A straight pipe.")
    assert 300 < figure.bounding_box()["width"] <= 360
    page.get_by_label("Enlarge the figure").check()
    assert figure.bounding_box()["width"] > 450
    expect(page.locator(".statement math")).to_be_visible()

    page.get_by_label("mean velocity").fill("77 m/s")
    expect(page.locator("#reading-1a")).to_have_text("Read as 77 m/s" if javascript else "")
    press(page, "Check answers")
    expect(page.locator("#feedback-1a")).to_contain_text("Not right yet")
    expect(page.locator("#reading-1a")).to_have_text("Read as 77 m/s")

    answers = right_answers(page.inner_text("main"))
    page.get_by_label("mean velocity").fill(answers["1a"])
    page.get_by_label("turbulent").check()
    page.get_by_label("wetted perimeter").fill(answers["1c"])
    press(page, "Check answers")
    expect(page.locator("#summary")).to_have_text("4 of 4 points")

    press(page, "Show first step")
    assert "Continuity" not in page.content()
    press(page, "Show next step")
    expect(page.locator("#step-1-2")).to_contain_text("Continuity")
    expect(page.locator("#step-1-2")).to_be_in_viewport()

    with page.expect_download() as download:
        page.get_by_role("link", name="Worksheet").click()
    assert download.value.path().read_bytes().startswith(b"%PDF")

    press(page, "New variant")
    expect(page.get_by_label("mean velocity")).to_have_value("")
    press(page, "Progress", "link")
    expect(page.locator(".lead")).to_contain_text("1 of 2 problems solved")
    expect(page.locator(".next")).to_contain_text("Pumps")


def test_by_keyboard_alone(open_page):
    page = open_page()

    def tab_to(selector):
        for _ in range(20):
            page.keyboard.press("Tab")
            if page.locator(f"{selector}:focus").count():
                return
        pytest.fail(f"Tab never reached {selector}")

    tab_to(".next button")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    tab_to("#answer-1a")
    page.keyboard.type(right_answers(page.inner_text("main"))["1a"])
    tab_to("[value=laminar]")
    page.keyboard.press("ArrowDown")
    tab_to("#answer-1c")
    page.keyboard.type("pi*")
    expect(page.locator("#reading-1c")).to_contain_text("Cannot be read yet")
    page.keyboard.type("D")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.get_by_role("region", name="Your answers 4 of 4 points")).to_be_focused()
    assert page.title().startswith("4 of 4 points")


@pytest.mark.parametrize(("viewport", "scheme"), [(PHONE, "dark"), (DESK, "light")])
def test_every_page_passes_axe_and_fits_the_screen(open_page, viewport, scheme):
    page, axe = open_page(viewport=viewport, color_scheme=scheme), Axe()

    def audit():
        page.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
        found = axe.run(page).response["violations"]
        assert [(v["id"], v["nodes"][0]["html"]) for v in found] == [], page.url
        assert page.evaluate("document.documentElement.scrollWidth") <= viewport["width"], page.url

    press(page, "Practise")
    audit()
    page.get_by_label("mean velocity").fill(re.sub(" .*", "", right_answers(page.inner_text("main"))["1a"]))
    page.get_by_label("turbulent").check()
    page.get_by_label("wetted perimeter").fill("pi *")
    press(page, "Check answers")
    audit()
    press(page, "Next:")
    page.locator("#answer-1a").fill("1 m")
    press(page, "Check answers")
    press(page, "Show all steps")
    audit()
    for path in ("/", "/topics/pipe-flow", "/progress", "/api", "/nowhere"):
        page.goto(path)
        audit()


def test_no_line_breaks_between_a_symbol_and_its_value(open_page):
    page = open_page(viewport=PHONE)
    press(page, "Pipe flow", "link")
    press(page, "Start")
    broken_at = """() => [...Array(150).keys()].filter((extra) => {
        const maths = document.querySelector(".statement math"), sign = new Range();
        maths.closest("p").style.width = `${180 + extra}px`;
        sign.setStart(maths.nextSibling, 1), sign.setEnd(maths.nextSibling, 2);
        return sign.getBoundingClientRect().left < maths.getBoundingClientRect().right;
    })"""
    assert page.evaluate(broken_at) == []


@pytest.mark.parametrize("name", ["formula-sheet", "moody-chart", "water"])
def test_reference_pages_suit_a_phone(open_page, name):
    page = open_page(viewport=PHONE)
    page.goto(f"/reference/{name}")
    page.evaluate("document.fonts.ready.then(() => new Promise(r => setTimeout(r, 100)))")
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    cut_off = "all => all.filter(m => m.scrollWidth > m.clientWidth + 2).map(m => m.textContent)"
    assert page.locator("dd math").evaluate_all(cut_off) == []
    assert [found["id"] for found in Axe().run(page).response["violations"]] == []


def test_a_student_on_a_phone_gets_unstuck_by_the_hints(open_page):
    page = open_page(viewport=PHONE)
    page.goto("/topics/pipe-flow")
    page.locator("form[action='/attempts'] button").first.click()
    page.fill("#answer-1c", "pi D")
    page.get_by_role("button", name="Hint for (a)").click()
    expect(page.locator("#hints-1a")).to_contain_text("Begin with the cross-section.")
    page.get_by_role("button", name="Show the laws").click()
    page.get_by_role("button", name="Check my working").click()
    for area, said in (("78.5 cm^2", "The bore is a diameter"), ("19.6 cm^2", "What you typed is right")):
        page.fill("[name=value-A]", area)
        page.press("[name=value-A]", "Enter")
        expect(page.locator("#hints-1a .outcome")).to_contain_text(said)
        assert [found["id"] for found in Axe().run(page).response["violations"]] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    page.fill("#answer-1a", right_answers(page.inner_text("main"))["1a"])
    page.press("#answer-1a", "Enter")
    expect(page.locator("#summary")).to_have_text("3 of 4 points")
    page.goto("/progress")
    expect(page.locator("main")).to_contain_text("75%")
