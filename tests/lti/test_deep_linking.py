from dataclasses import replace

import httpx
import jwt
import pytest

from quizgen.lti.deep_linking import Activity
from quizgen.lti.messages import LtiError
from tests.lti.loopback import Server, json_response
from tests.lti.sample_tool import URLS, launched, sample_key

DL = "https://purl.imsglobal.org/spec/lti-dl/claim/"
WEEK = Activity("Week 1", "week-1", 12.5, {"bank": "week-1"})


@pytest.fixture
def picking(tool, platform):
    return launched(tool, platform, role="instructor", pick=True).deep_linking


def send(response):
    return httpx.post(response.url, data={"JWT": response.jwt}, trust_env=False)


def test_the_picked_activity_comes_back_in_launches(tool, platform, picking):
    assert send(tool.deep_link(picking, WEEK)).status_code == 200
    column = {"label": "Week 1", "scoreMaximum": 12.5, "resourceId": "week-1", "tag": "quizgen"}
    item = {"type": "ltiResourceLink", "title": "Week 1", "url": URLS.launch, "custom": {"bank": "week-1"}}
    assert platform.picked == [item | {"lineItem": column}]
    assert launched(tool, platform).custom == {"bank": "week-1"}


def test_no_column_for_practice_or_where_none_is_accepted(tool, platform, picking):
    send(tool.deep_link(picking, replace(WEEK, points=None)))
    send(tool.deep_link(replace(picking, accepts_line_item=False), WEEK))
    assert ["lineItem" in item for item in platform.picked] == [False, False]


def test_cancelling(tool, picking):
    assert "Nothing added" in send(tool.deep_link(picking, None)).text


def test_data_is_echoed_and_each_nonce_is_new(tool, picking):
    first, second = (
        jwt.decode(tool.deep_link(request, WEEK).jwt, options={"verify_signature": False})
        for request in (replace(picking, data="opaque"), picking)
    )
    assert first[DL + "data"] == "opaque"
    assert DL + "data" not in second
    assert first["nonce"] != second["nonce"]


def test_the_platform_can_read_the_tools_key_set(tool, platform, picking):
    keys = Server(lambda _: json_response(tool.key.jwks()))
    keys.start()
    try:
        platform.install(replace(URLS, keys=f"http://127.0.0.1:{keys.port}/keys"))
        assert send(tool.deep_link(picking, WEEK)).status_code == 200
    finally:
        keys.stop()


def test_the_platform_really_checks_the_signature(tool, platform, picking):
    platform.install(URLS, sample_key("forger").public_pem())
    assert send(tool.deep_link(picking, WEEK)).status_code == 400


@pytest.mark.parametrize(
    "changes",
    [{"points": 0}, {"points": float("nan")}, {"custom": {"Bank": "a"}}, {"custom": {"a": "1\nb=2"}}],
)
def test_activities_that_a_platform_would_mangle(changes):
    with pytest.raises(LtiError):
        replace(WEEK, **changes)
