import httpx
import jwt
import pytest

from quizgen.lti.keys import PlatformKeys, ToolKey
from quizgen.lti.messages import LtiError
from quizgen.lti.outbound import Outbound
from tests.lti.sample_tool import sample_key


class KeyServer:
    def __init__(self):
        self.now, self.fetches, self.status = 0, 0, 200
        self.published = [{"kty": "EC", "kid": "ec"}, {"kty": "RSA", "kid": "bad", "n": 5}, "junk"]
        self.publish("old")
        self.cache = PlatformKeys(Outbound(transport=httpx.MockTransport(self.respond)), lambda: self.now)

    def publish(self, kid):
        self.published.append(sample_key().jwks()["keys"][0] | {"kid": kid})

    def respond(self, _):
        self.fetches += 1
        return httpx.Response(self.status, json={"keys": self.published})

    def get(self, kid, at):
        self.now = at
        return self.cache.get("https://lms.example.edu/keys", kid)


def test_a_stored_key_signs_for_its_published_form():
    (jwk,) = sample_key().jwks()["keys"]
    assert set(jwk) == {"kty", "n", "e", "kid", "alg", "use"}
    token = ToolKey.from_pem(sample_key().private_pem()).sign({"a": 1})
    assert jwt.get_unverified_header(token)["kid"] == jwk["kid"]
    assert jwt.decode(token, jwt.PyJWK(jwk))["a"] == 1


def test_what_is_not_a_private_key():
    for pem in ("", "é", sample_key().public_pem()):
        with pytest.raises(LtiError, match="not a private key"):
            ToolKey.from_pem(pem)


def test_keys_are_cached_and_a_new_one_is_fetched():
    server = KeyServer()
    assert server.get("old", at=0) is server.get("old", at=3000)
    assert server.fetches == 1
    server.publish("new")
    assert server.get("new", at=3001)
    assert server.fetches == 2


@pytest.mark.parametrize("status", [200, 404, 503])
def test_unknown_ids_cannot_cause_a_flood(status):
    server = KeyServer()
    server.status = status
    for number in range(100):
        with pytest.raises(LtiError):
            server.get(f"guess-{number}", at=number / 5)
    assert server.fetches == 2


def test_a_withdrawn_key_stops_working():
    server = KeyServer()
    server.get("old", at=0)
    server.published.clear()
    server.publish("new")
    with pytest.raises(LtiError, match="does not publish"):
        server.get("old", at=3601)


def test_known_keys_outlast_an_outage_of_up_to_a_day():
    server = KeyServer()
    key = server.get("old", at=0)
    server.status = 503
    assert server.get("old", at=7200) is key
    with pytest.raises(LtiError, match="could not be checked"):
        server.get("old", at=90_000)
