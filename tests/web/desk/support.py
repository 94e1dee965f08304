"""A two-part problem, a class that has sat it, and a desk on their folder."""

import contextlib
import threading
import time

import lxml.html
import uvicorn
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from quizgen.exams.record import read_record
from quizgen.web.desk.app import create_desk
from quizgen.web.desk.server import listen
from tests.cli.running import quizgen, read_csv

expect.set_options(timeout=30_000)

TANK = """\
title: A square tank
text: A tank is {{ a }} square and {{ h }} deep.
given:
  a: {from: 3.1, to: 9, step: 0.1, unit: m}
  h: {from: 2.1, to: 4, step: 0.1, unit: m}
equations:
  - A = a^2
  - V = A * h
ask:
  A: {unit: m^2, prompt: Find the area of its floor.}
  V: {unit: m^3, prompt: Find its volume., points: 2}
"""
MARKUP = "<marquee>Sample & Four</marquee>"
ROSTER = f"student,name\ns1,Sample One\ns2,Sample Two\ns3,Sample Three\ns4,{MARKUP}\n"


def sizes(exam):
    """Each student's area and volume, worked out here from their givens."""
    givens = {p.student.id: p.problems[0].variant.givens for p in read_record(exam).papers}
    return {id: (g["a"].value ** 2, g["a"].value ** 2 * g["h"].value) for id, g in givens.items()}


def scores(exam):
    """As the command line sees them."""
    quizgen("grade", exam)
    return written_scores(exam)


def written_scores(exam):
    return {row["student"]: row["score"] for row in read_csv(exam / "grades.csv")}


def text_of(html):
    return " ".join(lxml.html.fromstring(html).text_content().split())


class Caller:
    """Does what the desk's own pages do."""

    def __init__(self, client, desk):
        self.client, self.root, self.headers = client, f"/{desk.secret}/", {"X-CSRF-Token": desk.token}

    def get(self, address, **query):
        return self.client.get(self.root + address, params=query or None)

    def words(self, address):
        return text_of(self.get(address).text)

    def send(self, address, files=None, **fields):
        return self.client.post(self.root + address, data=fields, files=files, headers=self.headers)

    def post(self, address, files=None, **fields):
        response = self.send(address, files, **fields)
        assert response.status_code == 200, response.text
        return response.json()

    def do(self, address, files=None, **fields):
        """The words of the page that the form leads to."""
        return self.words(self.post(address, files, **fields)["go"])

    def refusal(self, address, files=None, **fields):
        response = self.send(address, files, **fields)
        assert response.status_code == 409, response.text
        return text_of(response.json()["html"])


@contextlib.contextmanager
def serving(desk):
    listener, origin = listen(0)
    server = uvicorn.Server(
        uvicorn.Config(create_desk(desk), log_level="warning", timeout_graceful_shutdown=3)
    )
    thread = threading.Thread(target=server.run, args=([listener],))
    thread.start()
    try:
        while not server.started:
            time.sleep(0.02)
        yield f"{origin}/{desk.secret}/"
    finally:
        server.should_exit = True
        thread.join()


@contextlib.contextmanager
def watched_page(browser, address):
    """The test fails if a script does, if the policy blocks anything, or if anything comes from elsewhere."""
    troubles = []
    with browser.new_context(base_url=address, viewport={"width": 1366, "height": 820}) as context:
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", troubles.append)
        page.on("console", lambda said: "Security Policy" in said.text and troubles.append(said.text))
        page.on("request", lambda sent: sent.url.startswith((address, "data:")) or troubles.append(sent))
        page.on("response", lambda got: got.status >= 500 and troubles.append(got))
        yield page
    assert not troubles, troubles


def assert_accessible(page):
    for scheme in ("dark", "light"):
        page.emulate_media(color_scheme=scheme)
        page.wait_for_function("() => !document.getAnimations().length")
        found = Axe().run(page).response["violations"]
        assert [(v["id"], v["nodes"][0]["html"]) for v in found] == [], (scheme, page.url)


def without_figures(page):
    """Drawing a gallery's figures loads the whole course."""
    page.route("**/figure?*", lambda route: route.fulfill(status=204))
