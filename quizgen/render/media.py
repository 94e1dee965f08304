"""How maths and pictures are emitted: all that differs between a page, a browser and an export."""

from __future__ import annotations

import base64
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence

from markupsafe import Markup, escape

from quizgen.figures.label_widths import pinned
from quizgen.figures.picture import MAX_WIDTH, Picture
from quizgen.render.mathml import mathml

_DOUBLED_BRACE = re.compile(r"\{(?=\{)|\}(?=\})")
_NESTING = re.compile(
    r"(?P<opens>[{(\[]|\\(?:left|begin)\b)|(?P<closes>[})\]]|\\(?:right|end)\b)|\\.|(?P<sign> [-+] )"
)
_SIGN = re.compile(" [-+] ")
_SHORT = 60


def _element(tag: str, html: str, attributes: str = "") -> Markup:
    """`html` must be escaped already. A solution has hundreds of these, and Markup.format is slow."""
    return Markup(f"<{tag}{attributes}>{html}</{tag}>")


def _breakable(latex: str) -> Iterator[str]:
    depth = start = 0
    for token in _NESTING.finditer(latex) if len(latex) > _SHORT and _SIGN.search(latex) else ():
        depth += 1 if token["opens"] else -1 if token["closes"] else 0
        if token["sign"] and not depth and token.start() > len("{}="):
            yield "{}" * bool(start) + latex[start : token.start()]
            start = token.start()
    yield "{}" * bool(start) + latex[start:]


def data_url(picture: Picture) -> str:
    return f"data:{picture.media_type};base64,{base64.b64encode(pinned(picture)).decode()}"


class Medium(ABC):
    """A subclass need only say how to emit maths. `picture_url` stores a picture and says where it is."""

    figure_width = MAX_WIDTH

    def __init__(self, picture_url: Callable[[Picture], str] = data_url) -> None:
        self.picture_url = picture_url

    @abstractmethod
    def maths(self, latex: str, display: bool = False) -> Markup:
        """A formula within a line or, with `display`, on a line of its own."""

    def text(self, html: str) -> str:
        """Words, or a given, such that no line ends inside a temperature."""
        return re.sub(r"(?<=\d) (?=°)", "\xa0", html)

    def quantity(self, html: str) -> str:
        """A number with its unit, whose spaces already do not break."""
        return html

    def picture(self, picture: Picture, alt: str) -> Markup:
        width, height = (round(points * 4 / 3) for points in (picture.width, picture.height))
        tag = Markup('<p class="figure"><img src="{}" alt="{}" width="{}" height="{}"></p>')
        return tag.format(self.picture_url(picture), alt, width, height)

    def chain(self, stages: Sequence[str]) -> Markup:
        """Equal expressions, which may break before any equals sign, and between the terms of a long sum."""
        first, *rest = stages
        sides = (first, *(f"{{}}= {stage}" for stage in rest))
        pieces = (self.maths(rf"\displaystyle {latex}") for side in sides for latex in _breakable(side))
        return _element("p", " ".join(pieces), ' class="chain"')

    def listing(self, formulas: Sequence[str]) -> Markup:
        """Short formulas, several to a line."""
        return _element(
            "ul", "".join(_element("li", self.maths(latex)) for latex in formulas), ' class="listing"'
        )

    def table(self, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> Markup:
        """A table whose every cell is LaTeX."""

        def row(cells: Sequence[str], tag: str, attributes: str = "") -> Markup:
            return _element("tr", "".join(_element(tag, self.maths(cell), attributes) for cell in cells))

        head = row(headings, "th", ' scope="col"')
        body = Markup().join(row(cells, "td") for cells in rows)
        frame = Markup('<div class="rounds"><table><thead>{}</thead><tbody>{}</tbody></table></div>')
        return frame.format(head, body)


class MathML(Medium):
    """For browsers, which need no script to show it."""

    def maths(self, latex: str, display: bool = False) -> Markup:
        return Markup(mathml(latex, display))


class Latex(Medium):
    r"""For a learning platform, whose MathJax finds \( \) and \[ \]."""

    def maths(self, latex: str, display: bool = False) -> Markup:
        # Some platforms read doubled braces as a placeholder of their own.
        spaced = _DOUBLED_BRACE.sub(lambda brace: f"{brace[0]} ", " ".join(latex.split()))
        if r"\cancel" in spaced:  # MathJax 2 does not load it unasked.
            spaced = rf"\require{{cancel}}{spaced}"
        return escape(rf"\[{spaced}\]" if display else rf"\({spaced}\)")
