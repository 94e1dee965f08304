import lxml.html

from tests.choices import FIXED_TRIP, SIDE
from tests.web.support import Student, words


def opened(open_site, tmp_path, text):
    (tmp_path / "quiz.yaml").write_text(text)
    return open_site(tmp_path / "quiz.yaml")


def inputs(page):
    """Each option's input, by its words."""
    labels = lxml.html.fromstring(page.text).xpath("//div[contains(@class, 'options')]/label")
    return {" ".join(label.text_content().split()[1:]): label.find("input") for label in labels}


def test_options_are_chosen_marked_and_kept(open_site, tmp_path):
    student = Student(opened(open_site, tmp_path, FIXED_TRIP))
    offered = inputs(student.start("quiz"))
    chosen = ["1500 m", "It goes at 25 m/s", "It goes over 1 km"]
    assert [offered[text].type for text in chosen] == ["radio", "checkbox", "checkbox"]
    page = student.submit({offered[text].name: offered[text].get("value") for text in chosen})
    assert "2 of 3 points" in words(page)
    again = inputs(student.client.get(student.path))
    assert list(again) == list(offered)
    assert sorted(text for text, box in again.items() if box.checked) == chosen


def test_the_api_gives_letters_and_no_key(open_site, tmp_path):
    client = opened(open_site, tmp_path, SIDE)
    reply = client.post("/api/v1/variants", json={"template": "quiz"})
    (part,) = reply.json()["parts"]
    assert (part["kind"], part["letters"], part["select"]) == ("choice", list("ABCD"), "one")
    assert "cavitation" not in reply.text
    answers = {"a": part["letters"][part["options"].index("On the suction side")]}
    grades = client.post(f"/api/v1/variants/{reply.json()['id']}/grades", json={"answers": answers}).json()
    assert grades["points"] == 0
    assert "invites cavitation" in grades["parts"][0]["message"]
