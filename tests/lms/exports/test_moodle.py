import base64
import re
import unicodedata

import lxml.html
import pytest
from lxml import etree
from moodle_xml_parser.parser import parse_bytes

from quizgen.errors import QuizgenError
from tests.lms.exports.exporting import (
    AS_SHOWN,
    CHANNEL,
    CHANNELS,
    HOSTILE,
    ROAD,
    WITH_FORMULA,
    bank_in,
    copy_of,
    exported,
)
from tests.lms.exports.platforms import cloze_gaps, moodle_numerical, moodle_questions

OBSERVED = """<question><answer fraction="100"><text>1500</text><tolerance>15</tolerance></answer>
<units><unit><multiplier>1</multiplier><unit_name>m</unit_name></unit>
<unit><multiplier>100</multiplier><unit_name>cm</unit_name></unit>
<unit><multiplier>0.001</multiplier><unit_name>km</unit_name></unit></units>
<unitgradingtype>1</unitgradingtype><unitpenalty>0.25</unitpenalty></question>"""
# What Moodle 4.5.5 gave for that question.
VECTORS = {
    **dict.fromkeys(
        ["1.5 km", "1515m", "150000 cm", "1.5e3 m", "1.5x10^3 m", "1.5*10**3 m", "1 500 m", "1,500 m"], 1
    ),
    **dict.fromkeys(["1500", "1500 km", "1500 kg"], 0.75),
    **dict.fromkeys(["1515.1 m", "1.5 KM", "1,5 km", "3000/2 m"], 0),
}


@pytest.fixture
def question(tmp_path):
    return lambda text: moodle_questions(exported("moodle", bank_in(tmp_path, a=text))[0])[0]


def categories_in(data):
    return [text.text for text in etree.fromstring(data).iterfind("question/category/text")]


def text_of(question):
    return question.findtext("questiontext/text")


def test_the_model_marks_as_moodle_did():
    assert {typed: moodle_numerical(etree.fromstring(OBSERVED), typed) for typed in VECTORS} == VECTORS
    ungraded = etree.fromstring(OBSERVED.replace("type>1", "type>0"))
    assert [moodle_numerical(ungraded, typed) for typed in ("1.5 km", "1500", "1500 km")] == [1, 1, 1]
    tiny = etree.fromstring(OBSERVED.replace("1500", "6.626e-34").replace(">15<", ">1e-36<"))
    assert moodle_numerical(tiny, "0 m") == moodle_numerical(tiny, "5e-29 m") == 1


def test_the_tolerance_is_absolute_and_units_are_graded(question):
    ours = question(copy_of(1500, "m", "no_unit_credit: 0.75"))
    assert ours.findtext("answer/tolerance") == "15"
    assert {typed: moodle_numerical(ours, typed) for typed in VECTORS} == VECTORS


@pytest.mark.parametrize("key", [1 / 3, -2e-5 / 7, 1e17 / 3, 123456.789])
def test_rounding_the_key_loses_neither_end(question, key):
    ours = question(copy_of(repr(key), "m"))
    marks = [
        moodle_numerical(ours, f"{key * factor!r} m") for factor in (0.9899, 0.9900001, 1.0099999, 1.0101)
    ]
    assert marks == [0, 1, 1, 0]


def test_a_tiny_key_is_scaled_so_that_zero_is_wrong(question):
    ours = question(copy_of("6.626e-34", "J*s"))
    assert "in units of 10⁻³³ J·s" in text_of(ours)
    assert [moodle_numerical(ours, typed) for typed in ("0", "5e-29", "0.6626")] == [0, 0, 1]


def test_multipliers_survive_nineteen_decimals(question):
    ours = question(copy_of(13.6, "eV"))
    assert all(1e-12 <= float(multiplier.text) <= 1e15 for multiplier in ours.iter("multiplier"))
    assert moodle_numerical(ours, "0.0136 keV") == 1


@pytest.mark.parametrize(
    ("unit", "typed"),
    [
        ("N*m", ["2 N m", "2 N*m", "2 N.m", "2 N·m", "0.002 kN m", "2 newton metres"]),
        ("m/s^2", ["2 m/s^2", "2 m/s²", "2 m s^-2", "2 m s-2", "6.5617 ft/s^2"]),
        ("m^3/s", ["2 m^3/s", "2 m³/s", "2 m3/s", "2000 L/s", "2000 l/s", "7200 m^3/h"]),
        ("kPa", ["2000 Pa", "2 kpa", "2 KPa", "2 kN/m2", "2 kN/m^2", "0.02 bar", "0.002 MPa"]),
        ("Pa*s", ["2 Pa s", "2 kg/(m s)", "2 kg/m.s", "2 N s/m^2", "2000 cP"]),
        ("degC", ["2 °C", "2 degC", "2 C", "2 degrees Celsius"]),
        ("1/s", ["2 s^-1", "2/s"]),
        ("deg", ["2°", "2 deg", "0.0349 rad", "2 degrees", "0.0349 radians"]),
        ("W", ["2 watts", "2 Watts", "2 watt", "0.002 kilowatts"]),
        ("ohm", ["2 ohms", "2 Ohms", "2 \u2126", "2 \u03a9", "0.002 k\u2126"]),
        ("m/s", ["2 metres per second", "2 meters/second"]),
        ("m^2", ["2 square metres"]),
    ],
)
def test_common_spellings(question, unit, typed):
    ours = question(copy_of(2, unit))
    assert {text: moodle_numerical(ours, text) for text in typed} == dict.fromkeys(typed, 1)
    names = [name.text for name in ours.iter("unit_name")]
    assert not any(" " in name or name[0].isdigit() for name in names)


def test_for_mysql_no_two_spellings_fold_alike(tmp_path):
    bank = bank_in(tmp_path, flow=copy_of(2, "m^3/s"))
    names = [name.text for name in etree.fromstring(exported("moodle-mysql", bank)[0]).iter("unit_name")]
    assert {"m^3/s", "m3/s", "L/s"} <= set(names)
    assert len({unicodedata.normalize("NFKD", name).casefold() for name in names}) == len(names)


def test_a_temperature_is_never_converted_by_a_multiplier(question):
    assert moodle_numerical(question(copy_of(20, "degC")), "20 K") == 0.5


@pytest.mark.parametrize(("unit", "settings"), [("", ""), ("m", "units: optional")])
def test_a_bare_number_loses_nothing_where_no_unit_is_needed(question, unit, settings):
    assert moodle_numerical(question(copy_of(2, unit, settings)), "2") == 1


def test_the_best_credit_comes_first_and_is_one_that_moodle_allows(tmp_path):
    bands = "bands: [{within: 60%, credit: 0.1}, {within: 5%, credit: 0.8}], prompt"
    data, _, warnings = exported("moodle", bank_in(tmp_path, a=ROAD.replace("prompt", bands)))
    marks = [moodle_numerical(moodle_questions(data)[0], f"{d} m") for d in (1500, 1550, 750, 1000, 100)]
    assert marks == pytest.approx([1, 0.8, 0.3333333, 0.1, 0])
    assert b"The speed is steady." in data
    assert sum("credit is rounded" in warning for warning in warnings) == 1


def test_a_mistake_never_takes_marks_from_a_right_answer(question):
    assert len(question(ROAD.replace("/ 2", "* 1.005")).findall("answer")) == 1
    overlapping = question(ROAD.replace("/ 2", "* 1.015"))
    assert [moodle_numerical(overlapping, f"{d} m") for d in (1515, 1516)] == pytest.approx([1, 0.3333333])


def test_the_key_rounded_as_asked_is_right(question):
    assert moodle_numerical(question(copy_of(1.04, "m", "significant_figures: 2")), "1.0 m") == 1


def test_several_parts_are_gaps_with_their_units_named(question):
    ours = question(CHANNEL)
    area, flow, size = cloze_gaps(text_of(ours))
    assert ours.get("type") == "cloze"
    assert re.findall(r"\d\} (m²)|\} (m³/s)", text_of(ours)) == [("m²", ""), ("", "m³/s")]
    assert [area.mark(typed)[0] for typed in ("7.92", "8.08", "8.081")] == [1, 1, 0]
    assert flow.mark("12") == (0.35, r"Not \(\frac{1}{2}\) of it.")
    assert [size.mark(typed)[0] for typed in ("small", "large")] == [0, 1]


@pytest.mark.parametrize(("points", "weights"), [(8, [2, 4, 2]), (10, [1, 2, 1]), (0.5, [1, 2, 1])])
def test_weights_are_whole_and_in_proportion(tmp_path, points, weights):
    bank = bank_in(tmp_path, f"questions: [{{template: a.yaml, points: {points}}}]", a=CHANNEL)
    data, _, warnings = exported("moodle", bank)
    assert [gap.weight for gap in cloze_gaps(text_of(moodle_questions(data)[0]))] == weights
    assert any("default mark" in warning for warning in warnings) == (points != 8)


def test_an_outside_parser_reads_the_gaps_and_choices(tmp_path):
    alone = re.sub(r"  [AQ]: \{unit.*\n", "", CHANNEL).partition("mistakes")[0]
    found = parse_bytes(exported("moodle", bank_in(tmp_path, a=CHANNEL, b=alone))[0])
    gaps = [gap for gap in found["cloze"][0].gaps if gap.sub_type != "UNKNOWN"]
    assert [(gap.sub_grade, gap.sub_type) for gap in gaps] == [
        (1, "NUMERICAL"),
        (2, "NUMERICAL"),
        (1, "MULTICHOICE"),
    ]
    assert [(o.answer, o.score_fraction) for o in found["multichoice"][0].options] == [
        ("small", 0),
        ("large", 100),
    ]


def test_text_stays_text(question):
    option = "<a> } ~ #1 = \\"
    text = CHANNEL.replace("text: A", f"text: |\n  {HOSTILE} A").replace("small:", f"'{option}':")
    ours = question(text.replace("of it.", rf"$\{{a\}}$ {HOSTILE}"))
    _, flow, size = cloze_gaps(text_of(ours))
    assert AS_SHOWN in lxml.html.fromstring(text_of(ours)).text_content()
    assert not re.search(r"\{#|\$\$|@@|\\\(x", text_of(ours))
    assert rf"\(\{{a\}}\) {AS_SHOWN}" in lxml.html.fromstring(flow.mark("12")[1]).text_content()
    assert [lxml.html.fromstring(answer).text_content() for _, answer, _ in size.answers] == [option, "large"]


def test_a_formula_is_reported_and_its_points_are_shared(tmp_path):
    data, exam, warnings = exported("moodle", bank_in(tmp_path, a=WITH_FORMULA))
    assert [(item.label, item.points) for item in exam.offered[0].items] == [("1a", 2), ("1b", 4), ("1d", 2)]
    assert "Give the law. <em>(Not asked here.)" in text_of(moodle_questions(data)[0])
    assert sum("symbolic" in warning and "law in a" in warning for warning in warnings) == 1


def test_a_bank_of_formulas_alone_is_refused(tmp_path):
    text = ROAD.replace("d: {unit: m,", "law: {formula: V * t,").partition("mistakes")[0]
    with pytest.raises(QuizgenError, match="nothing to export"):
        exported("moodle", bank_in(tmp_path, a=text))


def test_maths_that_cannot_be_set_is_refused(tmp_path):
    with pytest.raises(QuizgenError, match=r"a\.yaml:2: .*unknown command"):
        exported("moodle", bank_in(tmp_path, a=ROAD.replace("A car", r"$\SI{1}{m}$")))


def test_pools_and_categories(tmp_path):
    bank = "title: A/B\nquestions: [{pick: 2, from: [a.yaml, b.yaml, c.yaml], points: 6}]"
    data, exam, warnings = exported("moodle", bank_in(tmp_path, bank, a=ROAD, b=CHANNELS, c=CHANNEL), 5)
    assert [re.sub(r" \(export \w{6}\)", "", path) for path in categories_in(data)] == [
        "$course$/top/A//B/1. Pool/Road",
        "$course$/top/A//B/1. Pool/Channel",
        "$course$/top/A//B/2. Channel",
    ]
    widths = [re.search(r"channel (\d)", text_of(question))[1] for question in moodle_questions(data)[2:]]
    assert sorted(widths) == ["4", "5", "6"]
    assert {offer.points for offer in exam.offered} == {6}
    assert sum("fewer than 5" in warning and "b (3)" in warning for warning in warnings) == 1


def test_a_question_carries_its_code_figure_and_solution():
    data, exam, _ = exported("moodle", "pump-head", 2)
    for question, offer in zip(moodle_questions(data), exam.offered, strict=True):
        file = question.find("questiontext/file")
        assert text_of(question).startswith(f"<p>Variant {offer.code}")
        assert f'src="@@PLUGINFILE@@/{file.get("name")}"' in text_of(question)
        labels = list(etree.fromstring(base64.b64decode(file.text)).iter("{*}text"))
        assert all(label.get("textLength") for label in labels)
        assert f"Q\xa0=\xa0{offer.problems[0].variant.plain('Q')}" in "".join(label.text for label in labels)
        assert r"\(\displaystyle" in question.findtext("generalfeedback/text")


def test_a_figures_markup_is_well_formed():
    quiz = etree.fromstring(exported("moodle", "valve-loss-coefficient")[0])
    page = etree.fromstring(
        f"<div>{re.sub(r'(<img[^>]*)>', r'<img/>', quiz.findtext('.//questiontext/text'))}</div>"
    )
    assert len(page.findall("p/img")) == 1


def test_no_two_exports_share_a_category(tmp_path):
    def paths(variants=1, text=CHANNELS):
        return set(categories_in(exported("moodle", bank_in(tmp_path, a=text), variants)[0]))

    first = paths()
    assert first == paths()
    assert first.isdisjoint(paths(variants=2) | paths(text=CHANNELS.replace("Q = V * A}", "Q = 2 * V * A}")))


def test_no_emoticon_is_left_for_moodles_filter(question):
    faces = "(h) (y) (n) :) :-) 8-) B-) ( ) :)-)"
    text = CHANNEL.replace("text: A", f"text: |\n  {faces} $f(y)$ A").replace("of it.", faces)
    ours = question(text.replace("small:", "small (n):"))
    _, flow, size = cloze_gaps(text_of(ours))
    for html in (
        re.sub(r"\{\d:.*?\}", "", text_of(ours)),
        ours.findtext("generalfeedback/text"),
        flow.mark("12")[1],
        size.answers[0][1],
    ):
        assert not any(face in html for face in [*faces.replace("( ) ", "").split(), "( )", ";-)"])
    assert rf"{faces} \(f(y)\) A" in lxml.html.fromstring(text_of(ours)).text_content()
