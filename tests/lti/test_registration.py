from dataclasses import replace

import httpx
import pytest

from quizgen.lti.launch import UnknownDeployment
from quizgen.lti.messages import LtiError
from quizgen.lti.registration import Registration
from quizgen.lti.setup import canvas_configuration
from tests.lti.platform import MEMBERS_SCOPE, SCOPE, TOOL_CONFIGURATION
from tests.lti.sample_tool import URLS, launched, mocked_tool

SITE = "https://lms.example.edu/moodle"
SCHOOL = "https://sample.instructure.com"
MOODLE = {
    "issuer": SITE,
    "authorization_endpoint": f"{SITE}/mod/lti/auth.php",
    "jwks_uri": f"{SITE}/mod/lti/certs.php",
    "token_endpoint": f"{SITE}/mod/lti/token.php",
    "registration_endpoint": f"{SITE}/mod/lti/openid-registration.php",
}
CANVAS = {
    "issuer": "https://canvas.instructure.com",
    "authorization_endpoint": "https://sso.canvaslms.com/api/lti/authorize_redirect",
    "jwks_uri": "https://sso.canvaslms.com/api/lti/security/jwks",
    "token_endpoint": f"{SCHOOL}/login/oauth2/token",
    "registration_endpoint": f"{SCHOOL}/api/lti/registrations",
    "authorization_server": "canvas.instructure.com",
}


def register(url, configuration, methods):
    def respond(request):
        methods.append(request.method)
        return httpx.Response(200, json=configuration if request.method == "GET" else {"client_id": "9"})

    return mocked_tool(respond).register({"openid_configuration": url, "registration_token": "once"})


def test_moodle_registers_the_tool_once_and_launches_it(tool, platform, store):
    query = platform.registration_query()
    store.known = [tool.register(query)]
    assert launched(tool, platform).registration == platform.registration()
    (body,) = platform.registered
    assert (body["initiate_login_uri"], body["jwks_uri"]) == (URLS.login, URLS.keys)
    assert SCOPE + "score" in body["scope"].split()
    with pytest.raises(LtiError, match="token_already_used"):
        tool.register(query)


@pytest.mark.parametrize("rules", ["canvas"])
def test_canvas_names_its_deployment_only_at_launch(tool, platform, store):
    store.known = [tool.register(platform.registration_query())]
    assert platform.registered[0][TOOL_CONFIGURATION]["messages"][0]["placements"] == ["assignment_selection"]
    assert {MEMBERS_SCOPE, SCOPE + "lineitem"} <= set(platform.registered[0]["scope"].split())
    with pytest.raises(UnknownDeployment, match="deployment-1"):
        launched(tool, platform)


def test_presets_agree_with_published_configurations():
    assert register(f"{SITE}/mod/lti/openid-configuration.php", MOODLE, []) == Registration.moodle(
        f" {SITE}/", "9", []
    )
    assert register(f"{SCHOOL}/api/configuration", CANVAS, []) == Registration.canvas(
        f"{SCHOOL}/courses/1", "9", []
    )


def test_canvas_beta_has_its_own_issuer():
    beta = Registration.canvas("https://sample.beta.instructure.com", "9", ["1"])
    assert beta.issuer == "https://canvas.beta.instructure.com"
    assert beta.auth_url == "https://sso.beta.canvaslms.com/api/lti/authorize_redirect"


def test_a_stated_token_audience_is_kept():
    audience = "https://api.brightspace.com/auth/token"
    assert register(f"{SITE}/c", MOODLE | {"authorization_server": audience}, []).token_audience == audience


@pytest.mark.parametrize(
    ("url", "configuration"),
    [
        ("https://other.example/moodle/c", MOODLE),
        (f"{SITE}2/c", MOODLE),
        (f"{SITE}/%2e%2e/uploads/c", MOODLE),
        (f"{SITE}/c", MOODLE | {"registration_endpoint": "https://other.example/r"}),
        (f"{SITE}/c", MOODLE | {"jwks_uri": "http://lms.example.edu/keys"}),
        (f"{SITE}/c", MOODLE | {"token_endpoint": "https://localhost/token"}),
        (f"{SITE}/c", MOODLE | {"issuer": None}),
        (f"{SITE}/c", []),
        ("https://sample.instructure.com.other.example/c", CANVAS),
        ("https://sample.beta.instructure.com/c", CANVAS),
        (f"{SCHOOL}/c", CANVAS | {"jwks_uri": "https://other.example/keys"}),
    ],
)
def test_an_inconsistent_configuration_is_refused_before_posting(url, configuration):
    methods = []
    with pytest.raises(LtiError):
        register(url, configuration, methods)
    assert methods == ["GET"]


@pytest.mark.parametrize("url", ["", "http://lms.example.edu/c", "https://localhost/c", "file:///c"])
def test_a_bad_configuration_address_is_not_fetched(url):
    methods = []
    with pytest.raises(LtiError):
        register(url, MOODLE, methods)
    assert methods == []


def test_a_lone_deployment_id_is_not_split_into_characters():
    assert Registration.moodle(SITE, "9", "12").deployments == {"12"}


@pytest.mark.parametrize(
    "changes", [{"client_id": ""}, {"client_id": "9 "}, {"deployments": [1]}, {"auth_url": "/auth"}]
)
def test_slips_in_a_registration(changes):
    with pytest.raises(LtiError):
        replace(Registration.moodle(SITE, "9", ["1"]), **changes)


def test_canvas_json():
    configuration = canvas_configuration(URLS)
    assert (configuration["oidc_initiation_url"], configuration["public_jwk_url"]) == (URLS.login, URLS.keys)
    (extension,) = configuration["extensions"]
    assert (extension["platform"], extension["domain"]) == ("canvas.instructure.com", "quiz.example.edu")
    picker = {
        "placement": "assignment_selection",
        "message_type": "LtiDeepLinkingRequest",
        "target_link_uri": URLS.launch,
    }
    assert extension["settings"]["placements"] == [picker]
