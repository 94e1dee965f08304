"""An LMS for tests, on loopback. Its LTI messages and tokens are made and checked by lti-consumer-xblock.

    with Platform(rules="canvas") as platform:
        platform.install(ToolUrls(login, launch, keys))
        registration = platform.registration()            # give this to the tool
        browser.goto(platform.course_url(user="7"))       # the tool is in the frame named "tool"
        platform.mark("7")

The routes, the gradebook and dynamic registration, which that library does not offer, are written here.
"""

import json
import re
import secrets
import threading
from dataclasses import asdict, dataclass, field
from functools import cache
from html import escape
from urllib.parse import parse_qsl, urlencode, urlsplit

import django.conf
import httpx
import jwt
import lxml.html

from quizgen.lti.keys import ToolKey
from quizgen.lti.registration import Registration, ToolUrls
from tests.lti.gradebook import Column, canvas_score, moodle_score
from tests.lti.loopback import Response, Server, auto_post, json_response, page

SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/"
MEMBERS_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
TOOL_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration"
MEDIA = "application/vnd.ims.lis."
PAGE_SIZE = 2

STORAGE_SCRIPT = """<script>
const kept = new Map();
addEventListener("message", ({data, origin, source}) => {
  if (data.subject === "lti.put_data") kept.set(origin + " " + data.key, data.value);
  else if (data.subject !== "lti.get_data") return;
  const value = kept.get(origin + " " + data.key) ?? null;
  source.postMessage({...data, subject: data.subject + ".response", value}, origin);
});
</script>"""
CLOSE_SCRIPT = """<script>
addEventListener("message", ({data}) => {
  if (data.subject === "org.imsglobal.lti.close") document.querySelector("h1").textContent = "Registered";
});
</script>"""


@dataclass(frozen=True)
class Visit:
    """Who opens what. `role` is Open edX's, such as "instructor"; `pick` asks for deep linking."""

    user: str = "1"
    role: str = "student"
    course: str = "course-1"
    link: str = "link-1"
    pick: bool = False
    title: str = ""


@dataclass
class Activity:
    url: str = ""
    custom: dict = field(default_factory=dict)


@cache
def signing_pem():
    return ToolKey.generate().private_pem()


class Platform:
    """`rules` is "moodle" or "canvas"; only Canvas offers window-message storage.

    Its address uses `host`. Serve the tool as 127.0.0.1 and pass "localhost" to make the frame cross-site.
    """

    def __init__(
        self, rules="moodle", *, client_id="client-1", deployment_id="deployment-1", host="127.0.0.1"
    ):
        if not django.conf.settings.configured:
            django.conf.settings.configure(PLATFORM_NAME="Sample LMS")
            django.setup()
        self.rules, self.client_id, self.deployment_id, self.host = rules, client_id, deployment_id, host
        self.pem, self.kid = signing_pem(), "platform-key-1"
        self.tool = self.tool_pem = None
        self.activities = {}  # by (course, link)
        self.columns = []
        self.students = set()  # of (course, user); launching as a student enrols
        self.members = None  # a list turns the roster service on
        self.claims = {}  # added to every launch
        self.manages = False  # whether the tool may change a column
        self.picked = []  # deep-linked content items, as received
        self.registered = []  # dynamic registrations, as received
        self.requests = []
        self.score_faults = []  # Responses that the next score posts get instead
        self.lose_answers = 0  # this many of the next scores are recorded, but not answered
        self.tokens = set()  # clear this to revoke them
        self._visits, self._picks, self._invitations = {}, {}, set()
        self._lock = threading.RLock()
        self._server = Server(self._respond)

    def __enter__(self):
        self.up()
        return self

    def __exit__(self, *_):
        self.down()

    def up(self):
        self._server.start()

    def down(self):
        """Refuse connections until `up`. Nothing is forgotten."""
        self._server.stop()

    @property
    def url(self):
        return f"http://{self.host}:{self._server.port}"

    def install(self, urls, public_pem=None):
        """Register a tool by hand. Without `public_pem`, its key is fetched from `urls.keys`."""
        self.tool, self.tool_pem = urls, public_pem

    def registration(self):
        return Registration(
            issuer=self.url,
            client_id=self.client_id,
            deployments=frozenset([self.deployment_id]),
            auth_url=f"{self.url}/auth",
            keys_url=f"{self.url}/keys",
            token_url=f"{self.url}/token",
        )

    def add_activity(self, course="course-1", link="link-1", *, custom=None, points=100, url=""):
        """What deep linking would leave. A link that was never added gets these defaults when launched."""
        self.activities[course, link] = Activity(url, custom or {})
        self.columns += [Column(course, link, points)] if points else []

    def mark(self, user="1", course="course-1", link="link-1"):
        """The points that the gradebook shows, or None."""
        marks = [
            c.marks[user] for c in self.columns if (c.course, c.link) == (course, link) and user in c.marks
        ]
        return marks[0].points if marks else None

    def course_url(self, **visit):
        """A page that frames the tool. Takes the fields of `Visit`."""
        return f"{self.url}/course?{urlencode({k: v for k, v in asdict(Visit(**visit)).items() if v})}"

    def login_url(self, **visit):
        """The tool's login URL with its query, good for one launch. Takes the fields of `Visit`."""
        from lti_consumer.data import Lti1p3LaunchData

        visit = Visit(**visit)
        kind = "LtiDeepLinkingRequest" if visit.pick else "LtiResourceLinkRequest"
        with self._lock:
            if not visit.pick and (visit.course, visit.link) not in self.activities:
                self.add_activity(visit.course, visit.link)
            if visit.role == "student":
                self.students.add((visit.course, visit.user))
            # The library derives its hint from the link id, so a random one makes each hint unique.
            data = Lti1p3LaunchData(visit.user, visit.role, "config", secrets.token_hex(8), message_type=kind)
            url = self._consumer_for(visit).prepare_preflight_url(data)
            self._visits[query_of(url)["lti_message_hint"]] = visit
        return url + ("&lti_storage_target=_parent" if self.rules == "canvas" else "")

    def authorise(self, redirect_url):
        """Follow the tool's redirect as a browser would, and return the form that goes to its launch URL."""
        assert redirect_url.startswith(f"{self.url}/auth?")
        response = _browser().get(redirect_url).raise_for_status()
        return dict(lxml.html.fromstring(response.text).forms[0].fields)

    def sign(self, claims):
        """A token of any claims under the platform's true signature."""
        return _key_handler(self.pem, self.kid).encode_and_sign(claims)

    def registration_query(self):
        """What an administrator's browser brings to the tool's dynamic registration URL."""
        self._invitations.add(token := secrets.token_hex(8))
        return {"openid_configuration": f"{self.url}/configuration", "registration_token": token}

    def admin_url(self, tool_registration_url):
        """A page that frames dynamic registration, headed "Registered" once the tool closes it."""
        return f"{self.url}/admin?{urlencode({'url': tool_registration_url})}"

    def _consumer(self):
        from lti_consumer.lti_1p3.consumer import LtiAdvantageConsumer

        consumer = LtiAdvantageConsumer(
            iss=self.url,
            lti_oidc_url=self.tool.login,
            lti_launch_url=self.tool.launch,
            client_id=self.client_id,
            deployment_id=self.deployment_id,
            rsa_key=None,
            rsa_key_id=None,
            redirect_uris=[self.tool.launch],
            tool_key=self.tool_pem,
            tool_keyset_url=None if self.tool_pem else self.tool.keys,
        )
        consumer.key_handler = _key_handler(self.pem, self.kid)
        return consumer

    def _consumer_for(self, visit):
        consumer = self._consumer()
        name = f"Sample {visit.role.title()} {visit.user}"
        consumer.set_user_data(visit.user, visit.role, name, f"sample{visit.user}@example.edu")
        consumer.set_context_claim(visit.course, context_title=f"Sample course {visit.course}")
        if visit.pick:
            self._picks[pick := secrets.token_hex(8)] = visit
            consumer.enable_deep_linking(self.tool.launch, f"{self.url}/picked?pick={pick}")
            if visit.title:
                settings = consumer.dl.get_lti_deep_linking_launch_claim
                consumer.dl.get_lti_deep_linking_launch_claim = lambda: settings(title=visit.title)
            return consumer
        activity = self.activities[visit.course, visit.link]
        consumer.set_resource_link_claim(visit.link, title=f"Sample activity {visit.link}")
        consumer.set_dl_content_launch_parameters(activity.url, activity.custom)
        own = [n for n, c in enumerate(self.columns) if (c.course, c.link) == (visit.course, visit.link)]
        listing = f"{self.url}/lineitems?{urlencode({'type_id': 2, 'course': visit.course})}"
        consumer.enable_ags(listing, self._column_url(own[0]) if len(own) == 1 else None, self.manages)
        if self.members is not None:
            consumer.enable_nrps(f"{self.url}/members")
        return consumer

    def _column_url(self, number):
        return f"{self.url}/lineitems/{number}" + ("/lineitem?type_id=2" if self.rules == "moodle" else "")

    def _respond(self, request):
        self.requests.append(request)
        if match := re.fullmatch(r"/lineitems/(\d+)(?:/lineitem)?/(scores|results)", request.path):
            with self._lock:
                return getattr(self, f"_serve_{match[2]}")(request, self.columns[int(match[1])])
        if match := re.fullmatch(r"/lineitems/(\d+)(?:/lineitem)?", request.path):
            return self._serve_column(request, self.columns[int(match[1])])
        routes = "course admin auth keys token picked lineitems members configuration register"
        if request.path[1:] not in routes.split():
            return Response(404)
        try:
            return getattr(self, f"_serve_{request.path[1:]}")(request)
        except Exception as error:  # The library refuses by raising.
            return json_response({"error": repr(error)}, 400)

    def _serve_course(self, request):
        storage = STORAGE_SCRIPT if self.rules == "canvas" else ""
        return page("Sample course", storage + _frame(self.login_url(**request.query)))

    def _serve_admin(self, request):
        url = httpx.URL(request.query["url"]).copy_merge_params(self.registration_query())
        return page("Register a tool", CLOSE_SCRIPT + _frame(str(url)))

    def _serve_auth(self, request):
        query = request.query | request.form
        fixed = {
            "scope": "openid",
            "response_type": "id_token",
            "response_mode": "form_post",
            "prompt": "none",
        }
        visit = self._visits.pop(query["lti_message_hint"])
        assert fixed.items() <= query.items()
        assert query["login_hint"] == visit.user
        form = self._consumer_for(visit).generate_launch_request(query)
        if self.claims:
            claims = jwt.decode(form["id_token"], options={"verify_signature": False})
            form["id_token"] = self.sign(claims | self.claims)
        return auto_post(
            query["redirect_uri"],
            form | ({"lti_storage_target": "_parent"} if self.rules == "canvas" else {}),
        )

    def _serve_keys(self, _):
        return json_response(_key_handler(self.pem, self.kid).get_public_jwk())

    def _serve_token(self, request):
        grant = self._consumer().access_token(request.form)
        self._check_addressing(request.form["client_assertion"], f"{self.url}/token")
        self.tokens.add(grant["access_token"])
        return json_response(grant)

    def _serve_picked(self, request):
        visit = self._picks[request.query["pick"]]
        items = self._consumer_for(visit).check_and_decode_deep_linking_token(request.form["JWT"])
        self._check_addressing(request.form["JWT"], self.url)
        self.picked += items
        for item in items:
            points = item.get("lineItem", {}).get("scoreMaximum")
            self.add_activity(
                visit.course, visit.link, custom=item.get("custom"), points=points, url=item["url"]
            )
        return page("Activity added" if items else "Nothing added", "")

    def _check_addressing(self, token, audience):
        """The library checks a tool's signature, but not whom the token is from or for."""
        claims = jwt.decode(token, options={"verify_signature": False})
        assert (claims["iss"], claims["aud"]) == (self.client_id, audience)

    def _allows(self, request, scope):
        return request.bearer in self.tokens and self._consumer().check_token(request.bearer, [SCOPE + scope])

    def _serve_scores(self, request, column):
        if self.score_faults:
            return self.score_faults.pop(0)
        if not self._allows(request, "score"):
            return json_response([], 401)
        if request.headers["Content-Type"] != MEDIA + "v1.score+json":
            return json_response([], 400)
        score = json.loads(request.body)
        rule = moodle_score if self.rules == "moodle" else canvas_score
        status, body = rule(column, score, (column.course, score.get("userId")) in self.students)
        if self.lose_answers:
            self.lose_answers -= 1
            return None
        return json_response(body, status)

    def _serve_results(self, request, column):
        users = [user for user in column.marks if request.query.get("user_id", user) == user]
        results = [column.result(user, self.rules) for user in users]
        return self._paged(request, results, "result.readonly", "v2.resultcontainer+json")

    def _serve_column(self, request, column):
        if not self._allows(request, "lineitem"):
            return json_response([], 401)
        if request.method == "PUT":
            sent = json.loads(request.body)
            column.maximum, column.due = sent["scoreMaximum"], sent["endDateTime"]
        return json_response({"scoreMaximum": column.maximum, "endDateTime": column.due})

    def _serve_members(self, request):
        assert request.bearer in self.tokens
        assert self._consumer().check_token(request.bearer, [MEMBERS_SCOPE])
        assert request.headers["Accept"] == "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
        end = int(request.query.get("from", 0)) + PAGE_SIZE
        link = {"Link": f'<{self.url}/members?from={end}>; rel="next"'} if end < len(self.members) else {}
        return json_response({"members": self.members[end - PAGE_SIZE : end]}, **link)

    def _serve_lineitems(self, request):
        """Ignores the `resource_link_id` filter, so that a tool has to page and to choose."""
        items = [
            {"id": self._column_url(n), "scoreMaximum": c.maximum, "resourceLinkId": c.link, "tag": c.tag}
            for n, c in enumerate(self.columns)
            if c.course == request.query["course"]
        ]
        return self._paged(request, items, "lineitem.readonly", "v2.lineitemcontainer+json")

    def _paged(self, request, items, scope, media_type):
        if not self._allows(request, scope):
            return json_response([], 401)
        if request.headers["Accept"] not in (MEDIA + media_type, "*/*"):
            return json_response([], 400)
        start = int(request.query.get("from", 0))
        end = start + PAGE_SIZE
        link = f'<{self.url}{request.path}?{urlencode(request.query | {"from": end})}>; rel="next"'
        return json_response(items[start:end], **({"Link": link} if end < len(items) else {}))

    def _serve_configuration(self, request):
        if self.rules == "canvas" and request.bearer not in self._invitations:
            return json_response({"error": "invalid_token"}, 401)
        return json_response(
            {
                "issuer": self.url,
                "authorization_endpoint": f"{self.url}/auth",
                "token_endpoint": f"{self.url}/token",
                "jwks_uri": f"{self.url}/keys",
                "registration_endpoint": f"{self.url}/register",
                "https://purl.imsglobal.org/spec/lti-platform-configuration": {
                    "product_family_code": self.rules
                },
            }
        )

    def _serve_register(self, request):
        if request.bearer not in self._invitations:
            return json_response({"error": "token_already_used"}, 401)
        self._invitations.remove(request.bearer)
        body = json.loads(request.body)
        tool = body[TOOL_CONFIGURATION]
        assert tool["domain"] == urlsplit(tool["target_link_uri"]).netloc
        self.registered.append(body)
        self.install(
            ToolUrls(body["initiate_login_uri"], body["redirect_uris"][0], body["jwks_uri"]), self.tool_pem
        )
        deployed = {"deployment_id": self.deployment_id} if self.rules == "moodle" else {}
        return json_response(body | {"client_id": self.client_id, TOOL_CONFIGURATION: tool | deployed})


def query_of(url):
    return dict(parse_qsl(urlsplit(url).query))


@cache
def _browser():
    return httpx.Client(trust_env=False)


@cache
def _key_handler(pem, kid):
    """Loading a private key is slow, so each is loaded once."""
    from lti_consumer.lti_1p3.key_handlers import PlatformKeyHandler

    return PlatformKeyHandler(pem, kid)


def _frame(url):
    return f'<iframe name="tool" title="Tool" src="{escape(url)}" style="width:100%;height:85vh"></iframe>'
