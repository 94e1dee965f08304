"""Tokens, paging and the limits on outbound requests, against a mock transport."""

import json
from dataclasses import replace
from datetime import datetime, timedelta, timezone
from itertools import repeat
from urllib.parse import parse_qsl

import httpx
import jwt
import pytest

from quizgen.lti.launch import Gradebook
from quizgen.lti.messages import LtiError
from quizgen.lti.outbound import Outbound
from quizgen.lti.registration import Registration
from quizgen.lti.scores import Outcome, Score
from quizgen.lti.services import Services
from quizgen.lti.urls import check_url
from tests.lti.sample_tool import mocked_tool, sample_key

SITE = "https://lms.example.edu"
MOODLE = Registration.moodle(SITE, "client-1", ["1"])
COLUMN = Gradebook("7", f"{SITE}/2/lineitems/5/lineitem?type_id=2", "", ())
LISTING = Gradebook("7", "", f"{SITE}/2/lineitems?type_id=2", ())
SCORE = Score(
    user_id="4",
    given=3,
    maximum=4,
    timestamp=datetime(2026, 3, 1, 11, 0, 0, 250_000, timezone(timedelta(hours=1))),
)


class Mock:
    def __init__(self, *answers, grant=None):
        self.answers, self.grant, self.calls, self.assertions = list(answers), grant or {}, [], []

    def __call__(self, request):
        if "token" in request.url.path:
            self.assertions.append(dict(parse_qsl(request.content.decode()))["client_assertion"])
            return httpx.Response(
                200, json={"access_token": f"t{len(self.assertions)}", "expires_in": 600} | self.grant
            )
        self.calls.append(request)
        answer = self.answers.pop(0) if self.answers else httpx.Response(200)
        if isinstance(answer, Exception):
            raise answer
        return answer

    def post(self, gradebook=COLUMN, registration=MOODLE):
        return mocked_tool(self).post_score(registration, gradebook, SCORE, is_latest=lambda: True)


def test_the_request_that_carries_a_score():
    (mock := Mock()).post()
    (request,) = mock.calls
    assert request.url == f"{SITE}/2/lineitems/5/lineitem/scores?type_id=2"
    assert request.headers["User-Agent"].startswith("quizgen")
    assert set(request.extensions["timeout"].values()) == {10}
    assert json.loads(request.content) == {
        "userId": "4",
        "scoreGiven": 3,
        "scoreMaximum": 4,
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        "timestamp": "2026-03-01T10:00:00.250+00:00",
        "https://canvas.instructure.com/lti/submission": {"new_submission": False},
    }


@pytest.mark.parametrize("audience", ["", "https://api.brightspace.com/auth/token"])
def test_the_client_assertion(audience):
    (mock := Mock()).post(registration=replace(MOODLE, token_audience=audience))
    (assertion,) = mock.assertions
    key = jwt.PyJWKSet.from_dict(sample_key().jwks())[jwt.get_unverified_header(assertion)["kid"]]
    claims = jwt.decode(
        assertion,
        key,
        audience=audience or f"{SITE}/mod/lti/token.php",
        options={"require": ["jti", "exp", "iat"]},
    )
    assert claims["iss"] == claims["sub"] == "client-1"


def test_tokens_expire_and_are_not_shared_between_schools():
    mock, now = Mock(), [0]
    services = Services(Outbound(transport=httpx.MockTransport(mock)), sample_key(), lambda: now[0])
    north, south = (Registration.canvas("https://sample.instructure.com", client, ["1"]) for client in "12")
    for now[0], school in [(0, north), (1, south), (500, north), (590, north)]:
        services.call(school, "scope", SITE, "application/json")
    assert [call.headers["Authorization"] for call in mock.calls] == [
        "Bearer t1",
        "Bearer t2",
        "Bearer t1",
        "Bearer t3",
    ]


@pytest.mark.parametrize(
    ("grant", "outcome", "words"),
    [
        ({"scope": ""}, Outcome.FAILED, "'score' permission"),
        ({"access_token": None, "error": "invalid_client"}, Outcome.RETRY, "invalid_client"),
        ({"access_token": "a\r\nb"}, Outcome.RETRY, "no access token"),
    ],
)
def test_unusable_grants(grant, outcome, words):
    delivery = (mock := Mock(grant=grant)).post()
    assert (delivery.outcome, mock.calls) == (outcome, [])
    assert words in delivery.message


@pytest.mark.parametrize(
    "elsewhere", ["https://other.example/x", "http://lms.example.edu/x", f"{SITE}:8443/x"]
)
def test_the_token_stays_on_its_origin(elsewhere):
    for answer in (
        httpx.Response(200, json=[], headers={"Link": f'<{elsewhere}>; rel="next"'}),
        httpx.Response(200, json=[{"id": elsewhere, "resourceLinkId": 7}]),
        httpx.Response(307, headers={"Location": elsewhere}),
    ):
        mock = Mock(answer)
        assert mock.post(LISTING).outcome is not Outcome.DELIVERED
        assert [call.url for call in mock.calls] == [f"{SITE}/2/lineitems?type_id=2&resource_link_id=7"]


def test_paging_follows_links_unchanged_but_not_for_ever():
    link = f'<{SITE}/first>; rel="first", <{SITE}/List?Page=a%2Fb>; rel="next"'
    mock = Mock(*(httpx.Response(200, json=[], headers={"Link": link}) for _ in range(101)))
    assert "more than 100 pages" in mock.post(LISTING).message
    assert mock.calls[1].url == f"{SITE}/List?Page=a%2Fb"


@pytest.mark.parametrize(
    ("status", "results", "outcome"),
    [
        (200, [{"userId": "5", "resultScore": 0}, {"userId": 4, "resultScore": 0.75}], Outcome.DELIVERED),
        (200, [{"userId": "4", "resultScore": 3, "resultMaximum": 10}], Outcome.SUPERSEDED),
        (200, [{"userId": "5", "resultScore": 0.75}], Outcome.FAILED),
        (403, [], Outcome.FAILED),
        (503, [], Outcome.RETRY),
    ],
)
def test_a_conflict_is_settled_by_the_results(status, results, outcome):
    assert Mock(httpx.Response(409), httpx.Response(status, json=results)).post().outcome is outcome


def test_a_second_conflict_is_retried_later():
    held = httpx.Response(
        200, json=[{"userId": "4", "resultScore": 0, "timestamp": "2026-03-01T12:05:00+02:00"}]
    )
    mock = Mock(httpx.Response(409), held, httpx.Response(409))
    assert mock.post().outcome is Outcome.RETRY
    assert json.loads(mock.calls[-1].content)["timestamp"] == "2026-03-01T10:05:01.000+00:00"


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (httpx.ReadTimeout("slow"), "too long"),
        (httpx.Response(200, content=repeat(b" " * 100_000)), "2,000 kB"),
        (httpx.Response(200, content=iter([b"x"]), headers={"Content-Encoding": "gzip"}), "compressed"),
    ],
)
def test_limits_on_a_reply(answer, words):
    delivery = Mock(answer).post()
    assert delivery.outcome is Outcome.RETRY
    assert words in delivery.message


def test_a_plain_http_gradebook_gets_no_token():
    mock = Mock()
    assert "https://" in mock.post(replace(COLUMN, line_item="http://lms.example.edu/5")).message
    assert mock.calls == mock.assertions == []


@pytest.mark.parametrize(
    "url", ["http://127.0.0.1:8000/", "https://localhost/", "http://[::1]/", "https://a.localhost./"]
)
def test_loopback_needs_permission(url):
    assert check_url(url, "address", allow_loopback=True) == url
    with pytest.raises(LtiError, match="this machine"):
        check_url(url, "address", allow_loopback=False)


@pytest.mark.parametrize(
    "url",
    [
        "", "lms.example.edu", "http://lms.example.edu", "http://localhost.example.edu",
        "javascript:alert(1)", "https://", "https://user@lms.example.edu", "https://a.example.edu:99999",
        "https://lms.example.edu/\n",
        "https://[", "https://127.1/", "https://0x7f000001/", "https://0.0.0.0/", "https://[fe80::1]/",
        "https://xn--/", "https://a;b.example.edu/", "https://a..edu/",
    ],
)  # fmt: skip
def test_unusable_addresses(url):
    with pytest.raises(LtiError):
        check_url(url, "address", allow_loopback=True)
