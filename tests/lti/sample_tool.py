"""A tool with its state in memory, and the steps that a browser would take with it."""

from functools import cache

import httpx

from quizgen.lti.keys import ToolKey
from quizgen.lti.registration import ToolUrls
from quizgen.lti.tool import Tool
from tests.lti.platform import query_of

URLS = ToolUrls(
    "https://quiz.example.edu/lti/login",
    "https://quiz.example.edu/lti/launch",
    "https://quiz.example.edu/lti/keys",
)


class MemoryStore:
    def __init__(self, *registrations):
        self.known = list(registrations)
        self.logins = {}

    def registrations(self, issuer):
        return [each for each in self.known if each.issuer == issuer]

    def save_login(self, login):
        self.logins[login.state] = login

    def find_login(self, state):
        return self.logins.get(state)

    def spend_login(self, state):
        return self.logins.pop(state, None) is not None


@cache
def sample_key(name="tool"):
    return ToolKey.generate()


def mocked_tool(handler, *registrations):
    """A tool whose requests go to `handler` and never to a socket."""
    return Tool(sample_key(), URLS, MemoryStore(*registrations), transport=httpx.MockTransport(handler))


def begin(tool, platform, **visit):
    """The launch form that the platform posts, and the cookies that the browser holds."""
    login = tool.login(query_of(platform.login_url(**visit)))
    return platform.authorise(login.redirect_url), {login.key: login.proof}


def launched(tool, platform, **visit):
    form, cookies = begin(tool, platform, **visit)
    return tool.launch(form, kept=cookies)
