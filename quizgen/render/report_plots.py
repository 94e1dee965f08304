"""The report's plots, as inline SVG.

Horizontal positions are percentages, so a plot takes the width that it is given while its lettering keeps
its size. Colours come from the style sheet.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from markupsafe import Markup

from quizgen.errors import counted
from quizgen.grading.statistics import BINS, Summary

OUTCOMES = {
    "full": "Full points",
    "followed": "Follow-through",
    "partial": "Some points",
    "wrong": "No points",
    "review": "To review",
    "blank": "Blank",
}

_BASELINE, _TALLEST, _ROW = 150, 128, 14


def histogram(summary: Summary) -> Markup:
    """Students by score, above a box plot on the same axis."""
    step, shapes, told = 100 // BINS, [], []
    for index, count in enumerate(summary.histogram):
        if count:
            left, height = index * step, max(2.0, _TALLEST * count / max(summary.histogram))
            top = _BASELINE - height
            shapes.append(_rect("bar", left + 0.4, step - 0.8, top, height))
            shapes.append(_text("count", left + step / 2, top - 6, f"{count:,}"))
            told.append(f"{left} to {left + step}%: {counted(count, 'student')}")
    shapes.append(_line("axis", 0, 100, _BASELINE, _BASELINE))
    shapes += [_text("tick", tick, _BASELINE + 17, f"{tick}%") for tick in range(0, 101, 20)]
    lower, median, upper = (100 * share for share in summary.quartiles)
    middle = _BASELINE + 36
    shapes.append(_line("range", 100 * summary.lowest, 100 * summary.highest, middle, middle))
    shapes.append(_rect("box", lower, upper - lower, middle - 6, 12))
    shapes.append(_line("median", median, median, middle - 9, middle + 9))
    return _svg(f"Scores. {'; '.join(told)}.", middle + 12, shapes)


def outcome_bar(outcomes: Mapping[str, int]) -> Markup:
    """One bar, divided among the OUTCOMES."""
    total, left, shapes, told = sum(outcomes.values()), 0.0, [], []
    for name, words in OUTCOMES.items():
        if count := outcomes.get(name, 0):
            shapes.append(_rect(name, left, 100 * count / total, 0, _ROW))
            told.append(f"{words}: {count:,}")
            left += 100 * count / total
    return _svg("; ".join(told), _ROW, shapes)


def share_bar(count: int, out_of: int) -> Markup:
    shapes = [_rect("track", 0, 100, 0, 8), _rect("bar", 0, 100 * count / out_of, 0, 8)]
    return _svg(f"{count:,} of {out_of:,}", 8, shapes)


def correlation_dot(value: float, interval: tuple[float, float] | None) -> Markup:
    """A dot and its interval on an axis from −1 to 1, with a tick at zero."""
    middle, told = _ROW / 2, f"Correlation {signed(value)}"
    shapes = [_line("rule", 0, 100, middle, middle), _line("axis", 50, 50, 0, _ROW)]
    if interval:
        low, high = interval
        shapes.append(_line("range", 50 + 50 * low, 50 + 50 * high, middle, middle))
        told += f", probably between {signed(low)} and {signed(high)}"
    shapes.append(f'<circle class="dot" cx="{50 + 50 * value:.2f}%" cy="{middle:g}" r="4"/>')
    return _svg(told, _ROW, shapes)


def signed(value: float) -> str:
    """
    >>> signed(-0.256), signed(-0.001)
    ('−0.26', '0.00')
    """
    return f"{round(value, 2) + 0.0:.2f}".replace("-", "−")


def _svg(alternative: str, height: int, shapes: Iterable[str]) -> Markup:
    frame = Markup('<svg class="plot" role="img" width="100%" height="{}"><title>{}</title>{}</svg>')
    return frame.format(height, alternative, Markup("".join(shapes)))


def _rect(kind: str, left: float, width: float, top: float, height: float) -> str:
    return f'<rect class="{kind}" x="{left:.2f}%" width="{width:.2f}%" y="{top:.1f}" height="{height:.1f}"/>'


def _line(kind: str, left: float, right: float, top: float, bottom: float) -> str:
    return f'<line class="{kind}" x1="{left:.2f}%" x2="{right:.2f}%" y1="{top:g}" y2="{bottom:g}"/>'


def _text(kind: str, centre: float, baseline: float, figures: str) -> str:
    return f'<text class="{kind}" x="{centre:g}%" y="{baseline:.1f}" text-anchor="middle">{figures}</text>'
