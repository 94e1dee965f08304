import re
from urllib.parse import unquote

import lxml.html
import pytest
from lxml import etree

from tests.lms.exports.exporting import AS_SHOWN, CHANNEL, CHANNELS, HOSTILE, ROAD, bank_in, copy_of, exported
from tests.lms.exports.platforms import canvas_groups, canvas_mark, canvas_text, unzipped


@pytest.fixture
def item(tmp_path):
    return lambda text: canvas_groups(exported("canvas", bank_in(tmp_path, a=text))[0])[0][1][0]


@pytest.mark.parametrize(
    ("value", "unit", "named", "key"),
    [
        (1500, "m", "in m.", 1500),
        ("3e-5", "m", "in µm.", 30),
        (0.0123, "m^3/s", "in L/s.", 12.3),
        ("1.004e-6", "m^2/s", "in mm²/s.", 1.004),
        (-0.05, "kPa", "in Pa.", -50),
        (0.01537, "", "in units of 10⁻³:", 15.37),
        ("6.626e-34", "J*s", "in units of 10⁻³³ J·s:", 0.6626),
        ("5.97e24", "kg", "in units of 10²⁴ kg:", 5.97),
    ],
)
def test_the_key_survives_four_decimals(item, value, unit, named, key):
    ours = item(copy_of(value, unit))
    assert f"Give your answer {named}" in canvas_text(ours)
    marks = [canvas_mark(ours, f"{key * factor:.9f}") for factor in (0, 0.989, 0.99, 1, 1.01, 1.011)]
    assert marks == [0, 0, 1, 1, 1, 0]


def test_an_absolute_tolerance_is_converted_too(item):
    ours = item(copy_of(0.5, "m", "tolerance: 0.02 mm"))
    assert "Give your answer in cm." in canvas_text(ours)
    assert [canvas_mark(ours, typed) for typed in ("50.002", "50.003")] == [1, 0]


def test_partial_credit_is_not_exported_since_it_would_earn_full_marks(tmp_path):
    text = ROAD.replace("prompt", "bands: [{within: 5%, credit: 0.5}], prompt")
    data, _, warnings = exported("canvas", bank_in(tmp_path, a=text, b=text))
    assert [canvas_mark(canvas_groups(data)[0][1][0], typed) for typed in ("1500", "1550", "750")] == [
        1,
        0,
        0,
    ]
    for kind in ("known mistakes", "partial credit", "units are not checked"):
        assert sum(kind in warning and "(a and b)" in warning for warning in warnings) == 1


def test_each_part_stands_alone_and_is_marked_by_its_own_numbers(tmp_path):
    groups = canvas_groups(exported("canvas", bank_in(tmp_path, a=CHANNELS), 3)[0])
    assert [(points, len(items)) for points, items in groups] == [(1, 3), (2, 3), (1, 3)]
    for (_, items), answer in zip(groups, (lambda w: 2 * w, lambda w: 6 * w, lambda w: "large"), strict=True):
        for ours in items:
            assert "has its own numbers" in canvas_text(ours)
            assert canvas_mark(ours, str(answer(int(re.search(r"channel (\d)", canvas_text(ours))[1])))) == 1
    assert canvas_mark(groups[2][1][0], "small") == 0
    assert "Find the area. <em>(Not asked here.)" in canvas_text(groups[1][1][0])
    assert "Find the flow." not in canvas_text(groups[0][1][0])


def test_a_value_that_only_a_later_prompt_prints_is_shown(item):
    text = CHANNEL.replace("{{ h }} deep", "deep").replace("Find the flow.", "'It is {{ h }} deep.'")
    assert "It is 2\xa0m deep." in canvas_text(item(text))


def test_a_pool_is_worth_the_same_whichever_problem_is_drawn(tmp_path):
    bank = "questions: [{from: [a.yaml, b.yaml], points: 6}]"
    two_parts = re.sub(r"  size:\n.*\n.*\n", "", CHANNEL)
    data, exam, warnings = exported("canvas", bank_in(tmp_path, bank, a=CHANNEL, b=two_parts))
    assert [(points, len(items)) for points, items in canvas_groups(data)] == [(3, 2), (3, 2)]
    assert {offer.points for offer in exam.offered} == {3}
    assert any("leaving out A in a.yaml" in warning for warning in warnings)


def test_text_stays_text(item):
    text = canvas_text(item(ROAD.replace("text: A", f"text: |\n  {HOSTILE} A")))
    assert AS_SHOWN in lxml.html.fromstring(text).text_content()
    assert "$$" not in text


def test_the_package_holds_what_it_names():
    data, _, _ = exported("canvas", "pump-head", 2)
    files = unzipped(data)
    named = {file.get("href") for file in etree.fromstring(files["imsmanifest.xml"]).iter("{*}file")}
    assert named == files.keys() - {"imsmanifest.xml"}
    quiz, settings = (etree.fromstring(files[name]) for name in list(files)[:2])
    assert settings.get("identifier") == quiz[0].get("ident")
    assert settings.findtext("{*}points_possible") == "5"
    for _, items in canvas_groups(data):
        source = lxml.html.fromstring(canvas_text(items[0])).find(".//img").get("src")
        assert unquote(source).removeprefix("$IMS-CC-FILEBASE$/") in files


@pytest.mark.parametrize("name", ["three-reservoirs", "two-loop-network", "pipe-diameter"])
def test_feedback_is_short_enough_to_save_again_and_ends_with_the_answer(name):
    data, _, warnings = exported("canvas", name)
    texts = [items[0].findtext("{*}itemfeedback//{*}mattext") for _, items in canvas_groups(data)]
    for text in texts:
        assert len(text.replace("\xa0", "&nbsp;")) <= 5120
        assert "Answer:" in text
        assert text.count(r"\(") == text.count(r"\)")
    assert any("is left out" in text for text in texts) == any("5,120" in warning for warning in warnings)


def test_a_solution_that_cannot_be_shortened_enough_keeps_its_answer(item):
    feedback = item(ROAD.replace("prompt:", f"say: {'word ' * 1200}, prompt:")).findtext(
        ".//{*}flow_mat//{*}mattext"
    )
    assert re.search("is left out.*Answer:.*1500", feedback)
    assert len(feedback) < 5120
