"""The JSON API."""

import pytest

from tests.web.support import PIPE, SOLUTION_WORDS, velocity


def draw(client):
    response = client.post("/api/v1/variants", json={"template": "pipe"})
    assert response.status_code == 201
    return response.json()


def test_list_draw_and_grade(open_site):
    client = open_site()
    assert client.get("/api/v1/templates").json() == [
        {"id": "pipe", "title": "Flow in a small pipe", "topic": "pipe-flow", "tags": ["pipe-flow"]}
    ]
    variant = draw(client)
    assert variant["given"]["D"] == {"value": 50, "unit": "mm"}
    assert [(part["id"], part["kind"], part["options"]) for part in variant["parts"]] == [
        ("a", "number", []),
        ("b", "choice", ["laminar", "turbulent"]),
        ("c", "formula", []),
    ]
    answers = {"a": f"{velocity(variant['text']) * 100:.2f} cm/s", "b": "laminar", "c": "pi *"}
    grades = client.post(f"/api/v1/variants/{variant['id']}/grades", json={"answers": answers}).json()
    assert [part["status"] for part in grades["parts"]] == ["correct", "incorrect", "unreadable"]
    assert (grades["points"], grades["max_points"]) == (2, 4)


def test_it_gives_out_no_key_solution_or_unprinted_given(open_site, pipe):
    pipe.write_text(PIPE.replace(r" Take $\nu$ = {{ nu }}.", ""))
    client = open_site()
    variant = draw(client)
    assert variant["given"].keys() == {"Q", "D"}
    sent = str(variant) + client.post(f"/api/v1/variants/{variant['id']}/grades", json={"answers": {}}).text
    assert not [word for word in (*SOLUTION_WORDS, f"{velocity(variant['text']):.4f}") if word in sent]
    assert client.get(f"/attempts/{variant['id']}").status_code == 404


@pytest.mark.parametrize(
    ("body", "status", "said"),
    [
        ('{"template": "pipe", "seed": "1"}', 422, "body.seed"),
        ('{"template": "pipe", "given": {"Q": 3}}', 422, "body.given"),
        ('{"template": "pipes"}', 404, "Did you mean 'pipe'?"),
        ('{"template": "\\ud800"}', 422, "body.template"),
        ("{", 422, "JSON"),
        pytest.param("[" * 100_000, 400, "body", id="deep"),
        pytest.param(" " * 300_000, 413, "256 kB", id="large"),
    ],
)
def test_a_bad_draw_is_refused_in_json(open_site, body, status, said):
    response = open_site().post(
        "/api/v1/variants", content=body, headers={"Content-Type": "application/json"}
    )
    assert response.status_code == status
    assert said in response.json()["detail"]


@pytest.mark.parametrize("answers", [{"z": "1"}, {"a": 1.5}, {"a": "1" * 301}, ["1"]])
def test_bad_answers_are_refused(open_site, answers):
    client = open_site()
    assert (
        client.post(f"/api/v1/variants/{draw(client)['id']}/grades", json={"answers": answers}).status_code
        == 422
    )


def test_openapi_describes_the_api_alone(open_site):
    paths = open_site().get("/api/openapi.json").json()["paths"]
    assert list(paths) == ["/api/v1/templates", "/api/v1/variants", "/api/v1/variants/{id}/grades"]
