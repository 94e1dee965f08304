import pytest
from lxml import etree
from qti_convert import upgrade_qti2_to_qti3

from tests.lms.exports.exporting import AS_SHOWN, CHANNEL, HOSTILE, bank_in, exported
from tests.lms.exports.platforms import qti_play, unzipped


def item_of(folder, text):
    data, exam, _ = exported("qti21", bank_in(folder, a=text))
    return unzipped(data)[f"{exam.offered[0].code}.xml"]


@pytest.mark.parametrize(
    ("responses", "score"),
    [
        ({"a": 8, "b": 24, "c": "c2"}, 4),
        ({"a": 7.92, "b": 24.24}, 3),
        ({"a": 8.081, "b": 23.75, "c": "c1"}, 0),
        ({"b": 12}, 0.7),
        ({}, 0),
    ],
)
def test_marks(tmp_path, responses, score):
    earned, feedback = qti_play(etree.fromstring(item_of(tmp_path, CHANNEL)), **responses)
    assert earned == pytest.approx(score)
    assert any("of it." in text for text in feedback) == (score == 0.7)
    assert "Answer:" in feedback[-1]


def test_an_outside_converter_finds_the_interactions(tmp_path):
    upgraded = etree.fromstring(upgrade_qti2_to_qti3(item_of(tmp_path, CHANNEL)).encode())
    assert len(upgraded.findall(".//{*}qti-text-entry-interaction")) == 2
    assert [choice.text for choice in upgraded.iter("{*}qti-simple-choice")] == ["small", "large"]


def test_text_stays_text_and_maths_is_mathml(tmp_path):
    item = etree.fromstring(item_of(tmp_path, CHANNEL.replace("text: A", f"text: |\n  $x$ {HOSTILE} A")))
    assert AS_SHOWN in "".join(item.find("{*}itemBody").itertext())
    assert item.findtext(".//{http://www.w3.org/1998/Math/MathML}mi") == "x"
    assert not item.xpath("//@style")


def test_the_test_picks_one_variant_of_each_problem():
    files = unzipped(exported("qti21", "midterm", 2)[0])
    manifest = etree.fromstring(files["imsmanifest.xml"])
    assert {file.get("href") for file in manifest.iter("{*}file")} == files.keys() - {"imsmanifest.xml"}
    test = etree.fromstring(files[manifest.find(".//{*}resource[@type='imsqti_test_xmlv2p1']").get("href")])
    sections = test.findall("{*}testPart/{*}assessmentSection/{*}assessmentSection")
    assert {(section[0].get("select"), len(section) - 1) for section in sections} == {("1", 2)}
    for section in sections:
        item = etree.fromstring(files[section[1].get("href")])
        assert all(image.get("src") in files for image in item.iter("{*}img"))
