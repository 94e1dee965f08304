import copy
import json
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from quizgen import QuizgenError, check_answer
from quizgen.language import all_of, find_language, joined, msg, one_of, plural, say, speaking
from quizgen.language.direction import directed, readable
from quizgen.language.layouts import html_msg
from quizgen.language.messages import from_json, to_json
from quizgen.language.speech import without_isolates


def said(tag, text):
    with speaking(find_language(tag)):
        return say(text)


def shown(text):
    """With brackets for the isolates."""
    return text.translate({0x2066: "⟦", 0x2068: "⟦", 0x2069: "⟧", 0xA0: " "})


@pytest.mark.parametrize(
    ("written", "tag", "direction", "catalogue"),
    [
        ("DE", "de", "ltr", "de"),
        ("pt_br", "pt-BR", "ltr", "pt"),
        ("zh-Hans", "zh-Hans", "ltr", "zh"),
        ("zh-TW", "zh-TW", "ltr", ""),
        ("ar-EG", "ar-EG", "rtl", "ar"),
        ("he", "he", "rtl", ""),
        ("fa", "fa", "rtl", ""),
    ],
)
def test_tags(written, tag, direction, catalogue):
    found = find_language(written)
    assert (found.tag, found.direction, found.catalogue) == (tag, direction, catalogue)
    assert found.is_untranslated == (not catalogue)


@pytest.mark.parametrize(
    ("written", "advice"),
    [
        ("German", "'de'"),
        ("Deutsch", "'de'"),
        ("xx", "such as"),
        ("", "such as"),
        ('de"><b', "such as"),
        ("../de", "such as"),
        ("de.x", "such as"),
        ("de@x", "such as"),
    ],
)
def test_what_is_no_tag(written, advice):
    with pytest.raises(QuizgenError, match=f"(?s)is not a language tag.*{advice}"):
        find_language(written)


@pytest.mark.parametrize(
    ("tag", "forms"),
    [
        ("en-GB", {1: "1 point", 0: "0 points", 1.5: "1.5 points"}),
        ("de", {1: "1 Punkt", 0: "0 Punkte", 0.5: "0.5 Punkte"}),
        ("fr", {0: "0 point", 1.5: "1.5 point", 2: "2 points", 2.5: "2.5 points"}),
        ("ru", {1: "1 балл", 2: "2 балла", 5: "5 баллов", 11: "11 баллов", 21: "21 балл", 5.5: "5.5 балла"}),
        ("zh", {1: "1 分", 2.5: "2.5 分"}),
        ("ar", {1: "درجة واحدة", 2: "درجتان", 3: "3 درجات", 11: "11 درجة", 3.5: "3.5 درجة"}),
    ],
)
def test_plurals(tag, forms):
    assert {n: without_isolates(said(tag, plural("{n} point", "{n} points", n))) for n in forms} == forms


def test_a_message_is_english_until_it_is_said_and_survives_storage():
    with speaking(find_language("de")):
        source = msg("your answers to {parts}", parts=all_of(["(a)", "(b)"]))
        message = "{Mine}. " + joined([msg("Correct."), msg("This follows from {source}.", source=source)])
    assert message == "{Mine}. Correct. This follows from your answers to (a) and (b)."
    stored = from_json(json.loads(json.dumps(to_json(message))))
    for each in (message, stored, copy.deepcopy(message), pickle.loads(pickle.dumps(message))):
        assert each == message
        assert said("de", each) == "{Mine}. Richtig. Dies folgt aus Ihren Antworten zu (a) und (b)."


def test_only_our_own_words_are_translated():
    assert said("de", "Correct.") == "Correct."
    assert said("de", msg("Not in any catalogue: {x}", x="{x}")) == "Not in any catalogue: {x}"
    assert said("es", one_of(["water", msg("air")])) == "water o aire"


def test_values_are_escaped_in_html():
    with speaking(find_language("de")):
        assert html_msg("Read as {value}", value="<i>{value}") == "Gelesen als &lt;i&gt;{value}"


def test_threads_keep_their_own_language():
    tags = ["de", "ru", "en"] * 50
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(said, tags, [msg("Correct.")] * 150)) == ["Richtig.", "Верно.", "Correct."] * 50


def test_the_public_grader_gives_plain_english():
    with speaking(find_language("de")):
        message = check_answer("-3 m", "3 m").message
    assert (type(message), message) == (str, "The size is right, but check the sign.")


def test_english_does_not_load_babel():
    code = (
        "import sys; from quizgen.language import *; find_language('en'); say(msg('Correct.')); "
        "sys.exit('babel' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("הגובה −3.5 m, והלחץ 2 kPa.", "הגובה ⟦−3.5 m⟧, והלחץ ⟦2 kPa⟧."),
        ("מקדם ההולכה הוא 4 W/(m·K) (בערך 4).", "מקדם ההולכה הוא ⟦4 W/(m·K)⟧ (בערך ⟦4⟧)."),
        ("הלחץ עולה ב-5 kPa", "הלחץ עולה ב-⟦5 kPa⟧"),
        ("הזרימה שכבתית כאשר Re < 2300", "הזרימה שכבתית כאשר ⟦Re < 2300⟧"),
        ("Check the sign.", "⟦Check the sign.⟧"),
    ],
)
def test_quantities_stay_in_order_among_right_to_left_words(text, expected):
    with speaking(find_language("he")):
        assert shown(readable(text)) == expected


def test_text_against_the_run_of_its_page_states_its_direction():
    maths = '<math display="inline"><mi>g</mi></math>'
    assert (
        shown(directed(f"<p>נתון {maths} = 9.8 m/s²</p>", "נתון $g$"))
        == f'<p dir="rtl">נתון ⟦{maths} = 9.8 m/s²⟧</p>'
    )
    with speaking(find_language("ar")):
        assert directed("Find it.", "Find it.") == '<span dir="ltr">Find it.</span>'
