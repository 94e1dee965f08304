"""Forms from elsewhere, wrong hosts, limits, headers and error pages."""

import pytest
from fastapi import Request
from starlette.exceptions import HTTPException

from quizgen.web import limits
from quizgen.web.guard import allow
from quizgen.web.settings import Settings
from tests.web.support import Student, words


@pytest.mark.parametrize("suffix", ["", "/reading"])
def test_a_form_needs_this_browsers_token(student, open_site, suffix):
    for token in ("", "é", Student(open_site()).csrf):
        assert student.post(student.path + suffix, csrf=token).status_code == 403
    headers = {"Sec-Fetch-Site": "same-site"}
    assert (
        student.client.post(student.path + suffix, data={"csrf": student.csrf}, headers=headers).status_code
        == 403
    )


def test_without_cookies_the_page_says_what_to_do(student):
    student.client.cookies.clear()
    assert "Allow cookies" in words(student.post("/attempts", template="pipe"))


@pytest.mark.parametrize(
    ("settings", "host", "answers"),
    [
        (Settings(), "localhost:8000", True),
        (Settings(), "[::1]:8000", True),
        (Settings(), "127.0.0.1.example.org", False),
        (Settings(), "", False),
        (Settings(host="0.0.0.0"), "lab.example.org", True),
        (Settings(host="0.0.0.0", public_url="https://quiz.example.org"), "lab.example.org", False),
        (Settings(public_url="https://quiz.example.org"), "Quiz.example.org:443", True),
    ],
)
def test_host_names(settings, host, answers):
    assert settings.answers_to(host) is answers


def test_another_host_gets_the_health_check_alone(open_site):
    client, headers = open_site(), {"Host": "other.example.org"}
    assert client.get("/", headers=headers).status_code == 400
    assert client.get("/healthz", headers=headers).json() == {"status": "ok"}
    assert client.head("/healthz").status_code == 200


def test_behind_tls_the_cookie_is_secure(open_site):
    response = open_site(public_url="https://quiz.example.org").get("/")
    name, *attributes = response.headers["set-cookie"].lower().split("; ")
    assert name.startswith("__host-")
    assert {"secure", "httponly", "samesite=lax", "path=/"} <= set(attributes)
    assert "max-age" in response.headers["strict-transport-security"]


@pytest.mark.parametrize("path", ["/", "/api", "/api/v1/templates", "/nowhere"])
def test_every_response_is_under_a_strict_policy(open_site, path):
    headers = open_site().get(path).headers
    policy = headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "frame-ancestors 'none'" in policy
    assert "unsafe" not in policy
    assert headers["cache-control"] == "no-store"


def test_one_response_can_allow_framing_even_when_it_fails(open_site):
    client = open_site()

    @client.app.get("/framed")
    def framed(request: Request):
        allow(request, framed_by=["https://lms.example.org"])
        raise RuntimeError("private detail")

    response = client.get("/framed")
    assert response.status_code == 500
    assert "private detail" not in response.text
    assert response.headers["content-security-policy"].endswith("frame-ancestors https://lms.example.org")
    assert client.get("/").headers["content-security-policy"].endswith("frame-ancestors 'none'")


def test_bad_requests_get_a_page_and_store_nothing(student):
    client = student.client
    refused = [
        (404, client.get("/topics/none")),
        (404, client.get("/attempts/%00")),
        (404, client.get("/static/missing.css")),
        (404, student.post("/attempts", template="none")),
        (405, client.get("/attempts")),
        (400, student.submit({}, steps="-1")),
        (413, student.submit({"1a": "1" * 301})),
        (413, student.submit({"other": "1" * 300_000})),
        (413, client.post(student.path, content=iter([b"x" * 200_000] * 2))),
        (413, client.post(student.path, content="a=1&" * 4000)),
    ]
    for status, response in refused:
        assert response.status_code == status
        assert "Go to the topics" in words(response)
    assert words(client.get(student.path), "summary") == ""


def test_one_browser_is_slowed_and_its_neighbour_is_not(student):
    responses = [student.client.post("/attempts", data={"csrf": student.csrf}) for _ in range(60)]
    assert [response.status_code for response in responses[-2:]] == [404, 429]
    assert 1 <= int(responses[-1].headers["retry-after"]) <= 61
    student.client.cookies.clear()
    assert Student(student.client).start().status_code == 200


def test_an_address_has_a_limit_that_lifts_after_a_minute():
    now = [0.0]
    limiter = limits.Limiter(lambda: now[0])
    for browser in range(3000):
        limiter.spend(limits.VARIANTS, "campus", str(browser))
    with pytest.raises(HTTPException, match="429"):
        limiter.spend(limits.VARIANTS, "campus", "one more")
    limiter.spend(limits.PAGES, "campus", "one more")
    now[0] = 60
    limiter.spend(limits.VARIANTS, "campus", "one more")
