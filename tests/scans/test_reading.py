"""One box at a time. The writing is type, so these test the rules, and the benchmark measures the reader."""

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

from quizgen.render.typeset.fonts import Face
from quizgen.scans.doubts import is_digit_unsure
from quizgen.scans.ink import ink_in
from quizgen.scans.reading import read_box
from quizgen.scans.recogniser import ALPHABET
from quizgen.units import parse_unit


def box(text, *lines):
    image = Image.new("L", (494, 100), 255)
    pen = ImageDraw.Draw(image)
    pen.rectangle((10, 10, 484, 90), None, 0, 2)
    pen.text((40, 66), text, 30, ImageFont.truetype(Face.ITALIC.value, 48), anchor="ls")
    for line in lines:
        pen.line(line, 30, 3)
    return np.array(image)


@pytest.mark.parametrize(
    ("written", "unit", "text"),
    [
        ("−27.65 kPa", "kPa", "-27.65 kPa"),
        ("2765 Pa", "kPa", "2765 Pa"),
        ("0,042 m³/s", "L/s", "0,042 m^3/s"),
        ("2.4×10⁵ N", "N", "2.4×10^5 N"),
        ("3.2 m/s", "m", "3.2 m/s"),
        ("turbulent", None, "turbulent"),
        ("B", None, "B"),
        ("A, C", None, "A,C"),
    ],
)
def test_what_is_written_is_read_whatever_was_asked(written, unit, text):
    reading = read_box(box(written), unit and parse_unit(unit))
    assert (reading.text, reading.doubt) == (text, "")


@pytest.mark.parametrize(
    ("written", "lines"),
    [
        ("27.65 m", [(30, 52, 220, 48)]),
        ("27.65 m", [(30, 70, 220, 30)]),
        ("27.65 m", [[(40 + 9 * n, 35 + 28 * (n % 2)) for n in range(18)]]),
        ("27.65 m       31.2 m", []),
        ("00276 m", []),
        (" " * 28 + "27.65 mm", []),
    ],
)
def test_an_answer_that_was_taken_back_or_added_to_is_doubted(written, lines):
    assert read_box(box(written, *lines), parse_unit("m")).doubt


@pytest.mark.parametrize("lines", [[(30, 52, 82, 48)], [(35, 30, 75, 70), (35, 70, 75, 30)]])
def test_a_struck_option_is_doubted(lines):
    assert read_box(box("B", *lines), None).doubt


def test_a_box_with_only_specks_is_empty():
    assert read_box(box("", (200, 50, 201, 51)), parse_unit("m")).doubt == "The box seems empty."


@pytest.mark.parametrize(
    ("strokes", "is_hooked"),
    [
        ([[(40, 48), (62, 30), (58, 68)]], True),
        ([[(40, 30), (64, 30), (50, 68)]], False),
        ([[(50, 30), (66, 30), (56, 68)], (38, 47, 70, 47)], False),
    ],
)
def test_a_one_with_a_long_upstroke_is_told_from_a_seven(strokes, is_hooked):
    ink = ink_in(box("", *strokes))
    assert ink.is_hooked(ink.blots[0]) == is_hooked


@pytest.mark.parametrize(("faint", "is_unsure"), [(None, False), (0, True), (4, True), (5, False)])
def test_each_digit_up_to_the_third_figure_must_be_seen(faint, is_unsure):
    text = "0.1234"
    view = np.eye(len(ALPHABET))[[ALPHABET.index(character) for character in text]]
    if faint is not None:
        view[faint] *= 0.1
    assert is_digit_unsure([view], text) == is_unsure
