"""People from the test LMS, in browsers without JavaScript that keep only the login's cookie."""

import socket
import time
from dataclasses import dataclass

import httpx
import lxml.html

from quizgen.practice.storage.platforms import Platforms
from tests.lti.platform import Platform
from tests.web.support import right_answers, words

TERMS = {"bank": "pipe", "attempts": "2", "due": "", "zone": "UTC", "solutions": "due"}
PAST = "2020-01-01T12:00"
ONE_POINT = {"1b": "turbulent"}


def fields(response):
    return dict(lxml.html.fromstring(response.text).forms[0].form_values())


def eventually(read, expected):
    deadline = time.monotonic() + 60
    while read() != expected and time.monotonic() < deadline:
        time.sleep(0.05)
    assert read() == expected


def own_address():
    """The arguments of `quizgen serve` for a site that knows its own address."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    return "--port", port, "--public-url", f"http://127.0.0.1:{port}"


class Person:
    def __init__(self, client, launched):
        assert launched.status_code == 200, words(launched)
        self.client, self.ticket = client, fields(launched)["ticket"]
        self.page = self.post("open")

    def post(self, step, **form):
        return self.client.post(f"/lti/{step}", data={"ticket": self.ticket, **form})

    def hand_in(self, attempt, answers):
        return self.post("hand-in", attempt=attempt, **answers)

    def choose(self, **terms):
        return self.post("choose", **{**TERMS, **terms})

    @property
    def right(self):
        return right_answers(words(self.page))

    @property
    def facts(self):
        return words(self.post("open"), "facts")


@dataclass
class School:
    """An LMS and the site that it launches."""

    lms: Platform
    client: httpx.Client

    @property
    def platforms(self):
        return Platforms(self.client.app.state.site.database)

    def begin(self, **visit):
        """The launch form that the LMS posts, and the cookie that the login set."""
        login = self.client.get(self.lms.login_url(**visit))
        self.client.cookies.clear()
        onward = lxml.html.fromstring(login.text).get_element_by_id("login").get("data-next")
        return self.lms.authorise(onward), {"Cookie": login.headers["set-cookie"].partition(";")[0]}

    def launch(self, **visit):
        form, cookie = self.begin(**visit)
        return self.client.post("/lti/launch", data=form, headers=cookie)

    def student(self, user="1", **visit):
        return Person(self.client, self.launch(user=user, **visit))

    def teacher(self, **visit):
        return Person(self.client, self.launch(user="90", role="instructor", **visit))

    def assign(self, course="course-1", link="link-1", **terms):
        """Set an assignment by deep linking, and return its instructor."""
        answer = self.teacher(course=course, link=link, pick=True).choose(**terms)
        url = lxml.html.fromstring(answer.text).forms[0].action
        httpx.post(url, data=fields(answer), trust_env=False).raise_for_status()
        return self.teacher(course=course, link=link)
