"""The backup is read here as a restore reads it: by following its ids from the quiz to the pictures."""

import hashlib
import io
import json
import re
import tarfile

import pytest
from lxml import etree

from tests.lms.exports.exporting import CHANNEL, CHANNELS, ROAD, bank_in, exported

BANK = """\
title: Week $@NULL@$ 1
instructions: Work **alone**.
shuffle: true
questions:
  - {from: [a.yaml, b.yaml], points: 6}
  - {template: c.yaml, points: 2.5}
"""


def unpacked(data):
    with tarfile.open(fileobj=io.BytesIO(data), mode="r:gz") as archive:
        files = {member.name: archive.extractfile(member).read() for member in archive}
    return {name: etree.fromstring(data) if name.endswith(".xml") else data for name, data in files.items()}


def quiz_in(files):
    return files[files["moodle_backup.xml"].findtext(".//activity/directory") + "/quiz.xml"].find("quiz")


def drawn_by(slot, files):
    """The questions in the slot's category, or in any below it."""
    condition = json.loads(slot.findtext(".//filtercondition"))["filter"]["category"]
    assert condition["filteroptions"]["includesubcategories"]
    wanted, found = {str(*condition["values"])}, []
    for category in files["questions.xml"]:
        if category.get("id") in wanted or category.findtext("parent") in wanted:
            assert category.findtext("contextid") == slot.findtext(".//questionscontextid")
            wanted.add(category.get("id"))
            found += category.xpath(".//questions/question[parent='0']")
    return found


@pytest.fixture
def files(tmp_path):
    return unpacked(exported("moodle-quiz", bank_in(tmp_path, BANK, a=ROAD, b=CHANNELS, c=CHANNEL), 3)[0])


def test_each_slot_draws_from_its_own_problems_for_its_points(files):
    quiz = quiz_in(files)
    slots = quiz.findall(".//question_instance")
    assert [slot.findtext("maxmark") for slot in slots] == ["6", "2.5"]
    kinds = [[question.findtext("qtype") for question in drawn_by(slot, files)] for slot in slots]
    assert kinds == [["numerical", *["multianswer"] * 3], ["multianswer"]]
    grades = files["activities/quiz_1/grades.xml"]
    assert {quiz.findtext("grade"), quiz.findtext("sumgrades"), grades.findtext(".//grademax")} == {"8.5"}
    assert "<strong>alone</strong>" in quiz.findtext("intro")
    assert quiz.findtext(".//shufflequestions") == "1"
    assert "$@" not in quiz.findtext("name")


def test_nothing_is_revealed_before_the_quiz_closes(files):
    quiz, after_close = quiz_in(files), "16"
    for what in ("correctness", "marks", "specificfeedback", "generalfeedback", "rightanswer"):
        assert quiz.findtext(f"review{what}") == after_close
    assert quiz.findtext("preferredbehaviour") == "deferredfeedback"
    assert files["activities/quiz_1/module.xml"].findtext("visible") == "0"


def marking(question):
    tolerances = {r.findtext("answer"): r.findtext("tolerance") for r in question.iter("numerical_record")}
    return [
        (answer.findtext("answertext"), tolerances.get(answer.get("id")), float(answer.findtext("fraction")))
        for answer in question.iterfind(".//answers/answer")
    ]


def test_the_keys_units_and_gaps(files):
    first, second = quiz_in(files).iter("question_instance")
    road, channel = drawn_by(first, files)[0], drawn_by(second, files)[0]
    assert marking(road) == [("1500", "15", 1), ("750", "7.5", 0.3333333)]
    units = {unit.findtext("unit"): unit.findtext("multiplier") for unit in road.iter("numerical_unit")}
    assert (units["m"], units["km"], road.findtext(".//unitpenalty")) == ("1", "0.001", "0.5")

    by_id = {question.get("id"): question for question in files["questions.xml"].iterfind(".//questions/*")}
    gaps = [by_id[id] for id in channel.findtext(".//sequence").split(",")]
    assert re.findall(r"\{#(\d)\}", channel.findtext("questiontext")) == ["1", "2", "3"]
    assert {gap.findtext("parent") for gap in gaps} == {channel.get("id")}
    assert [gap.findtext("defaultmark") for gap in gaps] == ["1", "2", "1"]
    assert list(map(marking, gaps)) == [
        [("8", "0.08", 1)],
        [("24", "0.24", 1), ("12", "0.12", 0.35)],
        [("small", None, 0), ("large", None, 1)],
    ]


def test_ids_are_unique_and_every_category_is_referred_to(files):
    ids = [(row.tag, row.get("id")) for row in files["questions.xml"].iterfind(".//*[@id]")]
    assert len(set(ids)) == len(ids)
    referred = files["activities/quiz_1/inforef.xml"].xpath(".//question_category/id/text()")
    assert referred == [category.get("id") for category in files["questions.xml"]]


def test_every_picture_is_in_the_backup_and_the_bytes_repeat():
    data = exported("moodle-quiz", "pump-head", 2)[0]
    files = unpacked(data)
    questions = files["questions.xml"].xpath(".//questions/question[parent='0']")
    for question, file in zip(questions, files["files.xml"], strict=True):
        assert file.findtext("itemid") == question.get("id")
        assert f'"@@PLUGINFILE@@/{file.findtext("filename")}"' in question.findtext("questiontext")
        hash = file.findtext("contenthash")
        assert hashlib.sha1(files[f"files/{hash[:2]}/{hash}"]).hexdigest() == hash
    assert data == exported("moodle-quiz", "pump-head", 2)[0]


def test_for_mysql_no_two_spellings_differ_only_in_case(tmp_path):
    bank = bank_in(tmp_path, a=ROAD)
    assert any("--to moodle-quiz-mysql" in warning for warning in exported("moodle-quiz", bank)[2])
    names = unpacked(exported("moodle-quiz-mysql", bank)[0])["questions.xml"].xpath(".//unit/text()")
    assert len({name.casefold() for name in names}) == len(names) > 5
