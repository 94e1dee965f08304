"""Finding, copying and editing problems, in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.cli.running import pdf_text
from tests.web.desk.support import TANK, assert_accessible


def retype(page, text):
    page.locator(".cm-content").click()
    page.keyboard.press("Control+a")
    page.keyboard.insert_text(text)


def test_a_course_problem_is_found_by_its_words_and_copied(page, folder):
    page.goto("problems")
    expect(page.get_by_role("link", name="A square tank")).to_be_visible()
    page.keyboard.press("/")
    page.keyboard.type("SIPHON embankment")
    card = page.locator(".gallery a:visible")
    expect(card).to_have_count(1)
    page.wait_for_function("image => image.naturalWidth > 100", arg=card.locator("img").element_handle())
    assert_accessible(page)
    card.click()
    expect(page.locator("#paper")).to_contain_text("A siphon draws water")
    page.get_by_role("button", name="Copy it to edit").click()
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("problems/my-siphon.yaml")
    assert "A siphon draws water" in (folder / "problems" / "my-siphon.yaml").read_text()


def test_the_panels_follow_what_is_typed_and_only_a_save_changes_the_file(page, folder, tmp_path):
    page.goto("edit?name=tank.yaml")
    expect(page.locator("#audit")).to_contain_text("1,200 variants")
    assert_accessible(page)
    retype(page, TANK.replace("points: 2", "pionts: 2"))
    expect(page.locator(".cm-lintRange-error").first).to_contain_text("V")
    expect(page.locator("#faults")).to_contain_text("tank.yaml:11")
    assert_accessible(page)

    cistern = TANK.replace("A tank is", "A cistern is").replace("to: 4,", "to: 3,")
    retype(page, cistern)
    expect(page.locator("#paper")).to_contain_text("A cistern is")
    expect(page.locator("#audit")).to_contain_text("600 variants")
    expect(page.locator(".cm-lintRange-error")).to_have_count(0)
    pdf = page.request.get(page.get_by_role("link", name="Paper as PDF").get_attribute("href"))
    (tmp_path / "got.pdf").write_bytes(pdf.body())
    assert "A cistern is" in pdf_text(tmp_path / "got.pdf")
    assert (folder / "tank.yaml").read_text() == TANK
    page.keyboard.press("Control+s")
    expect(page.locator("#save")).to_have_text("Saved")
    assert (folder / "tank.yaml").read_text() == cistern


def test_a_change_outside_is_followed_and_never_saved_over(page, folder):
    file = folder / "tank.yaml"
    page.goto("edit?name=tank.yaml")
    file.write_text(TANK.replace("A tank", "A vat"))
    expect(page.locator(".cm-content")).to_contain_text("A vat is")

    retype(page, TANK.replace("A tank", "My tank"))
    file.write_text(theirs := TANK.replace("A tank", "Their tank"))
    page.keyboard.press("Control+s")
    expect(page.locator("#unsaved")).to_contain_text("changed outside the page")
    page.get_by_role("button", name="Save mine as a copy").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("tank-2.yaml")
    assert file.read_text() == theirs
    assert (folder / "tank-2.yaml").read_text() == TANK.replace("A tank", "My tank")


SUGGESTIONS = {
    "title: x\nequa": ["equations"],
    "ask:\n  V:\n    unit: m\n\n    toler": ["tolerance"],
    "ask:\n  A: {unit: m}\n  V: {prompt: 'Find, then: x', toler": ["tolerance"],
    "ask:\n  V: {units: opt": ["optional"],
    "given:\n  D: {choices: [1, 2], ste": ["step"],
    "figure:\n  draw:\n    - pipe: {path: [[0, 0],\n        [1, 1]], bor": ["bore"],
    "mistakes:\n- say: x\n  cred": ["credit"],
    "text: |\n  equ": [],
    "title: equ": [],
    "# equ": [],
}


def test_keys_and_values_are_suggested_from_the_schema(page):
    page.goto("edit?name=tank.yaml")
    for text, labels in SUGGESTIONS.items():
        retype(page, text)
        page.keyboard.press("Control+Space")
        if not labels:
            page.wait_for_timeout(300)
        expect(page.locator(".cm-completionLabel"), text).to_have_text(labels)


@pytest.mark.parametrize("text", ["", "- [", "title: [1]\ntags: {a: b}\nask: 3", "\udcff"])
def test_a_file_of_any_shape_is_listed(caller, folder, text):
    (folder / "odd-one.yaml").write_bytes(text.encode(errors="surrogateescape"))
    (folder / "compose.yaml").write_text("services: {}")
    listed = caller.words("problems")
    assert "Odd one" in listed
    assert "Compose" not in listed


def test_a_new_problem_never_takes_anothers_place(caller, folder):
    assert "Friction in a water main" in caller.get(caller.post("problems/new", name="Week 1")["go"]).text
    (folder / "problems" / "Week 1.yaml").write_text("mine")
    assert "already exists" in caller.refusal("problems/new", name="Week 1")
    assert (folder / "problems" / "Week 1.yaml").read_text() == "mine"
