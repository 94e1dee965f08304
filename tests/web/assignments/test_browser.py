"""An LMS's frame in Chromium, on another site than the tool, with third-party cookies blocked."""

import contextlib

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from quizgen.practice.storage.database import open_database
from quizgen.practice.storage.platforms import Platforms
from quizgen.web.assignments.state import tool_urls
from tests.lti.loopback import json_response
from tests.lti.platform import Platform
from tests.web.assignments.people import eventually, own_address
from tests.web.support import PIPE, right_answers, serving

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "pipe.yaml").write_text(PIPE)
    with (
        serving(
            folder / "log", folder / "pipe.yaml", "--database", folder / "site.db", *own_address()
        ) as server,
        contextlib.closing(open_database(str(folder / "site.db"))) as database,
    ):
        yield server.url, Platforms(database)


@pytest.fixture
def page(browser):
    """Chromium lets a partitioned cookie through its block, so `without_cookies` goes further."""
    troubles = []
    with browser.new_context(timezone_id="Europe/Berlin") as context:
        page = context.new_page()
        page.on("pageerror", troubles.append)
        page.on(
            "console", lambda message: "Security Policy" in message.text and troubles.append(message.text)
        )
        controls = {"enableThirdPartyCookieRestriction": True}
        context.new_cdp_session(page).send("Network.setCookieControls", controls)
        yield page
    assert troubles == []


def without_cookies(page):
    """As in a browser that keeps nothing for a frame: a cookie is gone before the page's own script runs."""
    page.add_init_script("""
        if (top !== window) for (const cookie of document.cookie.split("; ").filter(Boolean))
            document.cookie = `${cookie}; Max-Age=0; Path=/; Secure; SameSite=None; Partitioned`;
    """)


def audit(page, heading):
    tool = page.frame("tool")
    expect(tool.get_by_role("heading", level=1)).to_contain_text(heading)
    tool.wait_for_load_state()
    for width in (1100, 380):
        page.set_viewport_size({"width": width, "height": 1500})
        tool.evaluate("document.fonts.ready.then(() => new Promise(requestAnimationFrame))")
        assert tool.evaluate("document.documentElement.scrollWidth <= innerWidth"), heading
    found = Axe().run(tool).response["violations"]
    assert [(v["id"], v["nodes"][0]["html"]) for v in found] == [], heading


def press(page, name):
    with page.frame("tool").expect_navigation():
        page.frame("tool").get_by_role("button", name=name).click()


def test_the_whole_round_with_no_cookie_at_all(page, site):
    (url, platforms), tool = site, page.frame_locator("[name=tool]")
    without_cookies(page)
    launches = []
    page.on(
        "request", lambda sent: sent.url.endswith("/lti/launch") and launches.append(sent.headers["origin"])
    )
    with Platform("canvas", host="localhost") as lms:
        page.goto(lms.admin_url(f"{url}/lti/register/{platforms.invite()}"))
        audit(page, "is registered")
        tool.get_by_role("button", name="Finish").click()
        expect(page.get_by_role("heading")).to_have_text("Registered")
        teacher = lms.course_url(user="90", role="instructor")
        page.goto(teacher)
        audit(page, "not accepted")
        platforms.approve(platforms.listed()[-1], lms.deployment_id)
        lms.columns.clear()
        assert (
            page.frame("tool").evaluate("document.cookie = 'a=1; Secure; SameSite=None', document.cookie")
            == ""
        )

        page.goto(f"{teacher}&pick=1")
        expect(tool.get_by_label("Time zone")).to_have_value("Europe/Berlin")
        tool.get_by_label("Due date and time").fill("2036-07-01T17:00")
        tool.get_by_label("When a student finishes").check()
        audit(page, "Set up the assignment")
        press(page, "Add to the course")
        expect(tool.get_by_role("heading")).to_have_text("Activity added")

        page.goto(lms.course_url(user="1"))
        expect(tool.locator("#facts")).to_contain_text("Tue 1 Jul 2036, 17:00 CEST")
        tool.get_by_label("mean velocity").fill("77 m/s")
        expect(tool.locator("#reading-1a")).to_have_text("Read as 77 m/s")
        tool.get_by_label("mean velocity").press("Enter")
        expect(tool.locator("#said")).to_contain_text("saved")
        tool.get_by_label("turbulent").check()
        press(page, "Hand in attempt 1 of 3")
        eventually(lms.mark, 1)
        tool.get_by_label("wetted perimeter").fill("pi *")
        press(page, "Hand in attempt 2 of 3")
        audit(page, "Sample activity")
        answers = right_answers(tool.locator("main").inner_text())
        tool.get_by_label("mean velocity").fill(answers["1a"])
        tool.get_by_label("wetted perimeter").fill(answers["1c"])
        lms.score_faults.append(json_response([], 422))
        press(page, "Hand in attempt 2 of 3")
        press(page, "Open the solutions")
        tool.get_by_text("Worked solution to problem 1").click()
        expect(tool.get_by_text("Continuity")).to_be_visible()
        audit(page, "Sample activity")

        eventually(lambda: lms.score_faults, [])
        page.goto(teacher)
        audit(page, "Sample activity")
        press(page, "Send these again")
        eventually(lms.mark, 4)
        for button, heading in [
            ("Sample Student 1",) * 2,
            ("Class report", "pipe"),
            ("Sample paper", "sample"),
        ]:
            press(page, button)
            audit(page, heading)
            press(page, "Back to")
        with page.expect_download() as download:
            tool.get_by_role("button", name="Download grades").click()
        assert "Sample Student 1" in download.value.path().read_text()
    assert page.context.cookies() == []
    assert launches.count(url) == launches.count(lms.url) > 0, "every launch went through the LMS's storage"


@pytest.mark.parametrize("keeps_partitioned", [True, False])
def test_an_lms_without_storage(page, site, keeps_partitioned):
    (url, platforms), tool = site, page.frame_locator("[name=tool]")
    with Platform("moodle", host="localhost") as lms:
        lms.install(tool_urls(url))
        platforms.add(lms.registration())
        if not keeps_partitioned:
            without_cookies(page)
        page.goto(lms.course_url(user="90", role="instructor"))
        if not keeps_partitioned:
            audit(page, "Opening")
            with page.expect_popup() as popup:
                tool.get_by_role("button", name="Open in a new window").click()
            tool = popup.value
        tool.get_by_role("button", name="Save").click()
        expect(tool.get_by_text("No student has opened")).to_be_visible()


def test_a_deep_link_returns_from_the_frame_though_signing_in_took_a_new_window(page, site):
    (url, platforms), tool = site, page.frame_locator("[name=tool]")
    without_cookies(page)
    with Platform("moodle", host="localhost") as lms:
        lms.install(tool_urls(url))
        platforms.add(lms.registration())
        page.goto(lms.course_url(user="90", role="instructor", pick=True))
        with page.expect_popup() as popup:
            tool.get_by_role("button", name="Open in a new window").click()
        tool.get_by_role("button", name="Add to the course").click()
        expect(tool.get_by_role("heading")).to_have_text("Activity added")
        assert len(lms.picked) == 1
        assert popup.value.is_closed()
