import hmac
import json
import time
from contextlib import closing
from dataclasses import replace

import jwt
import pytest
from jwt.utils import base64url_encode

from quizgen.lti.keys import ToolKey
from quizgen.lti.launch import Course, Link, UnknownDeployment, User
from quizgen.lti.login import PlatformStorage, ProofMissing
from quizgen.lti.messages import LtiError
from quizgen.lti.tool import Tool
from tests.lti.platform import query_of
from tests.lti.sample_tool import URLS, begin, launched, sample_key

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/"


def claims_of(form):
    return jwt.decode(form["id_token"], options={"verify_signature": False})


def altered(tool, platform, changes):
    """A launch truly signed by the platform, with some claims changed, or dropped if None."""
    form, cookies = begin(tool, platform)
    claims = {name: value for name, value in (claims_of(form) | changes).items() if value is not None}
    return tool.launch(form | {"id_token": platform.sign(claims)}, kept=cookies)


def test_a_student_launch(tool, platform):
    platform.add_activity("c9", "w1", custom={"Bank": "week-1", "tries": 3})
    launch = launched(tool, platform, user="42", course="c9", link="w1")
    assert launch.user == User("42", "Sample Student 42", "sample42@example.edu", "")
    assert (launch.course, launch.link) == (
        Course("c9", "Sample course c9", ""),
        Link("w1", "Sample activity w1"),
    )
    assert launch.custom == {"bank": "week-1", "tries": "3"}
    assert (launch.is_learner, launch.is_teacher, launch.deep_linking) == (True, False, None)
    assert launch.gradebook.line_item == f"{platform.url}/lineitems/0/lineitem?type_id=2"
    assert (launch.target_link, launch.deployment_id) == (URLS.launch, "deployment-1")


@pytest.mark.parametrize(
    ("role", "teaches"), [("instructor", True), ("staff", True), ("Community TA", False)]
)
def test_the_platforms_roles(tool, platform, role, teaches):
    assert launched(tool, platform, role=role).is_teacher is teaches


@pytest.mark.parametrize(
    "roles",
    [
        [ROLE + "institution/person#Instructor", ROLE + "membership#Learner"],
        [ROLE + "system/person#Administrator"],
        [ROLE + "membership#Mentor"],
        ["https://other.example/membership#Instructor", "Instructor", {}],
        None,
    ],
)
def test_only_membership_roles_teach(tool, platform, roles):
    assert not altered(tool, platform, {LTI + "roles": roles}).is_teacher


def test_another_process_can_finish_the_launch(tool, platform, store):
    form, cookies = begin(tool, platform)
    with closing(Tool(sample_key(), URLS, store, allow_loopback=True)) as other:
        assert other.launch(form, kept=cookies).user.id == "1"
    with pytest.raises(LtiError, match="used already"):
        tool.launch(form, kept=cookies)


def test_of_two_racing_launches_one_is_refused(tool, platform, store):
    form, cookies = begin(tool, platform)
    store.find_login = dict(store.logins).get  # Both read the login before either spends it.
    tool.launch(form, kept=cookies)
    with pytest.raises(LtiError, match="used already"):
        tool.launch(form, kept=cookies)


def test_an_old_token_cannot_ride_a_new_login(tool, platform):
    old, _ = begin(tool, platform)
    form, cookies = begin(tool, platform)
    with pytest.raises(LtiError, match="nonce"):
        tool.launch(form | {"id_token": old["id_token"]}, kept=cookies)


def test_a_launch_belongs_to_the_browser_that_logged_in(tool, platform):
    form, cookies = begin(tool, platform)
    _, other_cookies = begin(tool, platform)
    with pytest.raises(ProofMissing):
        tool.launch(form, kept=other_cookies)
    for guess in (form["state"], claims_of(form)["nonce"], "é"):
        with pytest.raises(LtiError, match="another browser"):
            tool.launch(form, kept=dict.fromkeys(cookies, guess))
    for state in ("x" * 32, "\0"):
        with pytest.raises(LtiError, match="not started here"):
            tool.launch(form | {"state": state}, kept=cookies)
    assert tool.launch(form, kept=cookies | other_cookies).user.id == "1"


def test_a_login_expires(tool, platform, store):
    form, cookies = begin(tool, platform)
    store.save_login(replace(store.logins[form["state"]], expires=int(time.time()) - 1))
    with pytest.raises(LtiError, match="expired"):
        tool.launch(form, kept=cookies)


@pytest.mark.parametrize("rules", ["canvas"])
def test_without_cookies_canvas_storage_carries_the_proof(tool, platform):
    login = tool.login(query_of(platform.login_url()))
    form = platform.authorise(login.redirect_url)
    with pytest.raises(ProofMissing) as missing:
        tool.launch(form, kept={})
    assert missing.value.storage == login.storage == PlatformStorage("_parent", platform.url)
    assert tool.launch(form, kept={missing.value.key: login.proof}).user.id == "1"


def hand_made(header, claims, secret=None):
    signed = b".".join(base64url_encode(json.dumps(part).encode()) for part in (header, claims))
    return (
        signed + b"." + (base64url_encode(hmac.digest(secret, signed, "sha256")) if secret else b"")
    ).decode()


def test_forgeries_are_refused_and_spend_nothing(tool, platform):
    form, cookies = begin(tool, platform)
    claims, kid, forger = claims_of(form), {"kid": platform.kid}, sample_key("forger")
    public = ToolKey.from_pem(platform.pem).public_pem().encode()
    head, _, signature = form["id_token"].split(".")
    edited = base64url_encode(json.dumps(claims | {"sub": "2"}).encode()).decode()
    own_key = {"kid": forger.kid, "jwk": forger.jwks()["keys"][0]}
    for token, words in [
        (jwt.encode(claims, forger.private_pem(), "RS256", kid), "signature"),
        (jwt.encode(claims, forger.private_pem(), "RS256", own_key), "does not publish"),
        (f"{head}.{edited}.{signature}", "signature"),
        (hand_made({"alg": "none"} | kid, claims), "RS256"),
        (hand_made({"alg": "HS256"} | kid, claims, public), "RS256"),
        (hand_made({"alg": "RS256"} | kid, claims), "signature"),
        (hand_made({"alg": "RS256"}, claims), "name the key"),
        (hand_made({"alg": "RS256", "kid": []}, claims), "malformed"),
        (hand_made([], claims), "malformed"),
        (base64url_encode(b"[" * 50_000).decode() + "..", "malformed"),
        ("é.\ud800.x", "malformed"),
    ]:
        with pytest.raises(LtiError, match=words):
            tool.launch(form | {"id_token": token}, kept=cookies)
    assert tool.launch(form, kept=cookies).user.id == "1"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"exp": None}, "'exp'"),
        ({"exp": [1]}, "malformed"),
        ({"iat": None}, "'iat'"),
        ({"aud": "client-2"}, "another tool"),
        ({"aud": ["client-2", "client-10"]}, "another tool"),
        ({"azp": "client-2"}, "another tool"),
        ({"iss": "https://other.example.edu"}, "another LMS"),
        ({"nonce": None}, "'nonce'"),
        ({"sub": None}, "its user"),
        ({"sub": "1\0"}, "its user"),
        ({LTI + "version": "1.1"}, "version"),
        ({LTI + "deployment_id": None}, "its deployment"),
        ({LTI + "message_type": "LtiStartProctoring"}, "LtiStartProctoring"),
        ({LTI + "message_type": "LtiDeepLinkingRequest"}, "return address"),
        ({LTI + "resource_link": {"title": "No id"}}, "its activity"),
        ({LTI + "context": {"title": "No id"}}, "its course"),
        ({LTI + "target_link_uri": None}, "not on this site"),
        ({LTI + "target_link_uri": "https://quiz.example.edu.other.example/"}, "not on this site"),
        ({LTI + "target_link_uri": "https://other.example\\@quiz.example.edu/"}, "not on this site"),
    ],
)
def test_signed_but_wrong(tool, platform, changes, words):
    with pytest.raises(LtiError, match=words):
        altered(tool, platform, changes)


def test_dates_have_a_small_leeway(tool, platform):
    now = int(time.time())
    assert altered(tool, platform, {"iat": now + 20, "exp": now + 80}).link
    with pytest.raises(LtiError, match="expired"):
        altered(tool, platform, {"iat": now - 100, "exp": now - 40})
    with pytest.raises(LtiError, match="future"):
        altered(tool, platform, {"iat": now + 600})


def test_other_platforms_ways_of_writing_claims(tool, platform):
    changes = {
        "aud": ["other", "client-1"],
        "sub": 7,
        "name": None,
        "given_name": "Sample\0",
        LTI + "custom": [],
    }
    launch = altered(
        tool, platform, changes | {LTI + "context": None, LTI + "lis": {"person_sourcedid": "S7"}}
    )
    assert launch.user == User("7", "Sample\ufffd", "sample1@example.edu", "S7")
    assert (launch.custom, launch.course) == ({}, None)


def test_an_unknown_deployment_is_named(tool, platform):
    platform.deployment_id = "deployment-2"
    with pytest.raises(UnknownDeployment, match="deployment-2") as refusal:
        launched(tool, platform)
    assert (refusal.value.registration.client_id, refusal.value.deployment_id) == ("client-1", "deployment-2")


def test_the_platforms_own_error_is_shown(tool):
    with pytest.raises(LtiError, match="Must have an active user session"):
        tool.launch(
            {"error": "login_required", "error_description": "Must have an active user session"}, kept={}
        )
    with pytest.raises(LtiError, match="not a launch"):
        tool.launch({}, kept={})


def test_login_keeps_the_hints_and_ignores_the_unsigned_target(tool, platform):
    hints = {"login_hint": "4 & 5", "lti_message_hint": '{"cmid":3,"launchid":"a+b"}'}
    login = tool.login({"iss": platform.url, "target_link_uri": "https://other.example/"} | hints)
    expected = hints | {
        "redirect_uri": URLS.launch,
        "client_id": "client-1",
        "state": login.state,
        "nonce": login.nonce,
    }
    assert expected.items() <= query_of(login.redirect_url).items()
    assert login.proof not in login.redirect_url
    assert login.storage is None


def test_login_chooses_among_registrations_of_one_issuer(tool, platform, store):
    store.known.append(replace(platform.registration(), client_id="client-2"))
    request = {"iss": platform.url, "login_hint": "1"}
    assert query_of(tool.login(request | {"client_id": "client-2"}).redirect_url)["client_id"] == "client-2"
    for parameters, words in [
        (request, "several"),
        (request | {"client_id": "client-3"}, "not registered"),
        (request | {"iss": "https://other.example"}, "not registered"),
        ({}, "not a login"),
    ]:
        with pytest.raises(LtiError, match=words):
            tool.login(parameters)
