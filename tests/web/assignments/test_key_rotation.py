import time
from types import SimpleNamespace

import jwt

from tests.cli.running import quizgen
from tests.lti.sample_tool import sample_key
from tests.web.assignments.people import fields

DAY = 86_400


def keys(school):
    """The ids that the running site publishes, and that of the key which signs."""
    published = jwt.PyJWKSet.from_dict(school.client.get("/lti/keys").json())
    token = fields(school.teacher(pick=True).post("cancel"))["JWT"]
    signer = jwt.get_unverified_header(token)["kid"]
    jwt.decode(token, published[signer].key, ["RS256"], audience=school.lms.url)
    return [key.key_id for key in published.keys], signer


def test_a_new_key_is_published_a_day_before_it_signs(stored, database_url, monkeypatch):
    def later(days):
        clock = SimpleNamespace(time=lambda: time.time() + days * DAY)
        monkeypatch.setattr("quizgen.practice.storage.signing_keys.time", clock)
        return keys(stored)

    quizgen("lti", "rotate-key", "--database", database_url)
    (old, new), signer = keys(stored)
    assert old == signer == sample_key().kid
    assert later(1.1) == ([old, new], new)
    assert later(2.1) == ([new], new)
    quizgen("lti", "rotate-key", "--database", database_url)
    (kept, third), signer = keys(stored)
    assert kept == signer == new != third


def test_a_leaked_key_goes_at_once_with_any_that_was_to_follow(stored, database_url):
    quizgen("lti", "rotate-key", "--database", database_url)
    before = keys(stored)[0]
    quizgen("lti", "rotate-key", "--now", "--database", database_url)
    (only,), signer = keys(stored)
    assert only == signer
    assert only not in before
