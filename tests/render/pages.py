"""Reading PDFs with Poppler, which shares no code with what wrote them."""

import re
import subprocess
from pathlib import Path

from quizgen.exams.bank import open_bank
from quizgen.exams.exam import make_exam
from quizgen.exams.roster import Student
from quizgen.problems.draw import draw
from quizgen.problems.loader import load_template
from quizgen.render.engine.internals.glyphs import shaped_lines
from quizgen.render.engine.printer import font_configuration

SAMPLES = Path(__file__).parent / "samples"


def poppler(tool, data, *options):
    command = [tool, *options, "-", *(["-"] if tool == "pdftotext" else [])]
    done = subprocess.run(command, input=data, capture_output=True, check=True)
    assert done.stderr == b""
    return done.stdout


def page_texts(data):
    return [" ".join(page.split()) for page in poppler("pdftotext", data).decode().split("\f")[:-1]]


def word_boxes(data):
    """Each word, with its left, top, right and bottom in points."""
    pattern = r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)<'
    found = re.findall(pattern, poppler("pdftotext", data, "-bbox").decode())
    return [(word, *map(float, edges)) for *edges, word in found]


def exam_of(bank, name="Sample Student 01"):
    return make_exam(open_bank(str(bank)), [Student("001", name)], "1")


def template_with(folder, text, more=""):
    path = folder / "sample.yaml"
    rest = "given: {D: 50 mm}\nequations: [A = D^2]\nask: {A: {unit: m^2}}\n"
    path.write_text(
        f"title: Sample\ntext: |\n  A side of {{{{ D }}}}.\n  {text}\n{rest}{more}", encoding="utf-8"
    )
    return path


def variant_with(folder, text, more=""):
    return draw(load_template(template_with(folder, text, more)), "1", "001", "sample")


def shaped(text, **options):
    settings = {"families": "STIX Two Text", "bold": False, "language": "en", "rtl": False, "width": None}
    return list(shaped_lines(font_configuration(), text, **settings | options))
