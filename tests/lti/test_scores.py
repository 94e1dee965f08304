import time
from dataclasses import replace
from datetime import datetime, timedelta, timezone

import pytest

from quizgen.lti.messages import LtiError
from quizgen.lti.scores import Delivery, Outcome, Score, next_timestamp
from tests.lti.gradebook import Column, Mark
from tests.lti.loopback import Response
from tests.lti.sample_tool import launched

both = pytest.mark.parametrize("rules", ["moodle", "canvas"])
DELIVERED = Delivery(Outcome.DELIVERED)


def score(given, ago=0, user="1"):
    return Score(
        user_id=user, given=given, maximum=4, timestamp=datetime.now(timezone.utc) - timedelta(seconds=ago)
    )


@pytest.fixture
def post(tool, platform):
    def post(score, latest=True):
        launch = launched(tool, platform)
        return tool.post_score(launch.registration, launch.gradebook, score, is_latest=lambda: latest)

    return post


def token_requests(platform):
    return sum(request.path == "/token" for request in platform.requests)


@both
@pytest.mark.parametrize(("given", "points"), [(3, 75), (0, 0)])
def test_a_score_reaches_the_gradebook(platform, post, given, points):
    assert post(score(given)) == DELIVERED
    assert platform.mark() == points


@both
def test_quick_scores_all_count_even_if_lower(platform, post):
    for given in (1, 4, 2):
        assert post(score(given)) == DELIVERED
        assert platform.mark() == 25 * given


@both
def test_a_score_made_before_the_last_one_arrived_still_counts(platform, post):
    assert post(score(1, ago=600)) == DELIVERED
    assert post(score(3, ago=300)) == DELIVERED
    assert platform.mark() == 75


@both
def test_a_stale_score_does_not_replace_a_newer_one(platform, post):
    post(score(3))
    assert post(score(1, ago=300), latest=False).outcome is Outcome.SUPERSEDED
    assert platform.mark() == 75


@both
def test_a_retry_after_a_lost_answer(platform, post):
    platform.lose_answers, sent = 1, score(3)
    assert post(sent).outcome is Outcome.RETRY
    assert post(sent) == DELIVERED
    assert platform.mark() == 75


@pytest.mark.parametrize("rules", ["canvas"])
def test_canvas_spends_no_attempt_and_keeps_a_later_mark(platform, post):
    post(score(3, ago=60))
    assert platform.columns[0].marks["1"].attempts == 0
    platform.columns[0].marks["1"] = Mark(90, time.time())
    assert post(score(2, ago=30)) == Delivery(
        Outcome.SUPERSEDED, "The gradebook kept a later mark of 90% in place of 50%."
    )
    assert post(score(3.6, ago=30)) == DELIVERED


def test_the_platform_goes_down_and_comes_back(tool, platform):
    launch = launched(tool, platform)
    arguments = launch.registration, launch.gradebook, score(3)
    platform.down()
    delivery = tool.post_score(*arguments, is_latest=lambda: True)
    assert delivery.outcome is Outcome.RETRY
    assert "could not be reached" in delivery.message
    platform.up()
    assert tool.post_score(*arguments, is_latest=lambda: True) == DELIVERED
    assert platform.mark() == 75


@pytest.mark.parametrize("rules", ["canvas"])
def test_a_token_is_reused_until_it_is_refused(platform, post):
    post(score(1))
    post(score(2))
    assert token_requests(platform) == 1
    platform.tokens.clear()
    assert post(score(3)) == DELIVERED
    assert token_requests(platform) == 2
    platform.score_faults = [Response(401)] * 3
    assert post(score(4)).outcome is Outcome.FAILED
    assert len(platform.score_faults) == 1


@pytest.mark.parametrize(
    ("fault", "outcome", "wait"),
    [
        (Response(429, "", {"Retry-After": "120"}), Outcome.RETRY, 120),
        (Response(503, "", {"Retry-After": "Wed, 21 Oct 2015 07:28:00 GMT"}), Outcome.RETRY, 0),
        (Response(503, "", {"Retry-After": "Fri, 01 Jan 2100 00:00:00 GMT"}), Outcome.RETRY, 86_400),
        (Response(500, "", {"Retry-After": "soon"}), Outcome.RETRY, None),
        (Response(403, "403 Forbidden (Rate Limit Exceeded)"), Outcome.RETRY, None),
        (Response(200, "<h1>Back soon</h1>"), Outcome.RETRY, None),
        (Response(403, "[]"), Outcome.FAILED, None),
        (Response(404, "[]"), Outcome.FAILED, None),
        (Response(409, "[]"), Outcome.FAILED, None),  # And the gradebook shows no mark.
    ],
)
def test_what_each_answer_means(platform, post, fault, outcome, wait):
    platform.score_faults = [fault]
    delivery = post(score(3))
    assert (delivery.outcome, delivery.retry_after) == (outcome, wait)
    assert "LMS" in delivery.message


@pytest.mark.parametrize(
    ("rules", "words"), [("moodle", "(HTTP 400)"), ("canvas", "422: User not found in course")]
)
def test_a_score_for_someone_who_is_no_student(post, words):
    delivery = post(score(3, user="99"))
    assert delivery.outcome is Outcome.FAILED
    assert words in delivery.message
    assert "enrolled as a student" in delivery.message


def test_the_links_own_column_is_found_across_pages(platform, post):
    for link in "abcd":
        platform.add_activity(link=link)
    platform.add_activity(points=None)
    assert "no gradebook column" in post(score(3)).message
    platform.columns += [Column("course-1", "link-1", 10), Column("course-1", "link-1", 20)]
    assert "several gradebook columns" in post(score(3)).message
    platform.columns[-1].tag = "quizgen"
    assert post(score(3)) == DELIVERED
    assert [column.marks["1"].points for column in platform.columns if column.marks] == [15]


def test_timestamps_are_a_second_apart():
    noon = datetime(2026, 3, 1, 12, tzinfo=timezone.utc)
    assert next_timestamp(None, noon) == noon
    assert next_timestamp(noon, noon.replace(microsecond=5)) == noon.replace(second=1)
    assert next_timestamp(noon, noon.replace(hour=11)) == noon.replace(second=1)
    assert next_timestamp(noon, noon.replace(hour=13)) == noon.replace(hour=13)


@pytest.mark.parametrize(
    "changes", [{"given": -1}, {"given": float("nan")}, {"maximum": 0}, {"timestamp": datetime(2026, 3, 1)}]
)
def test_impossible_scores(changes):
    with pytest.raises(LtiError):
        replace(score(3), **changes)
