"""HTML for a platform that runs MathJax over it, and has none of our styles."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache

from markupsafe import Markup

from quizgen.exams.exam import Exam
from quizgen.figures.picture import Picture
from quizgen.figures.svg import xml_safe
from quizgen.language import spoken
from quizgen.lms.exports.questions import samples
from quizgen.render.media import Latex, MathML
from quizgen.render.problem_html import Pieces, prose_html

# Noncharacters, which mark our own maths until `finished` has told it from text that only looks like maths.
_OPEN, _CLOSE = "\ufdd1", "\ufdd2"
_LOOKALIKE = re.compile(rf"<[^>]*>|{_OPEN}[^{_CLOSE}]*{_CLOSE}|(\\(?=[(\[]|begin|ref|eqref)|\$(?=\$))")
_DEGREE = re.compile(r"\\degree(?![a-zA-Z])")


@lru_cache(maxsize=4096)
def _marked(latex: str, display: bool) -> Markup:
    """Kept, because every variant repeats its template's laws and symbols."""
    known = _DEGREE.sub(lambda _: r"{}^{\circ}", latex)
    return Markup(f"{_OPEN}{Latex().maths(known, display)}{_CLOSE}")


class MathJax(Latex):
    def maths(self, latex: str, display: bool = False) -> Markup:
        return _marked(latex, display)

    def picture(self, picture: Picture, alt: str) -> Markup:
        styled = '<img style="max-width: 100%; height: auto; background: #fff" '
        return Markup(str(super().picture(picture, alt)).replace("<img ", styled, 1))

    def listing(self, formulas: Sequence[str]) -> Markup:
        paragraph = Markup('<p dir="ltr">{}</p>' if spoken().is_rtl else "<p>{}</p>")
        return paragraph.format(Markup(";\u2003").join(map(self.maths, formulas)))

    def table(self, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> Markup:
        return Markup(str(super().table(headings, rows)).replace("<table>", '<table cellpadding="6">', 1))


def finished(markup: str) -> str:
    r"""HTML in which an author's $$ or \( stays text: MathJax finds no delimiter that spans two elements."""
    text = _LOOKALIKE.sub(lambda match: f"<span>{match[1]}</span>" if match[1] else match[0], str(markup))
    return xml_safe(text.replace(_OPEN, "").replace(_CLOSE, ""))


def check_maths(exam: Exam) -> None:
    """Raise QuizgenError for LaTeX that cannot be set, which a platform would show to students in red."""
    medium = MathML()
    prose_html(exam.bank.instructions, medium)
    for variant in {problem.reference: problem.variant for problem in samples(exam)}.values():
        pieces = Pieces(variant, medium)
        for prose in variant.template.texts:
            pieces.prose(prose)
