"""The parts of the preview's page. Users' text goes into the layouts as data only, and is escaped."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from quizgen.errors import Fault, counted
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper
from quizgen.practice.wording import points_text
from quizgen.problems.audit.result import percent
from quizgen.render.problem_html import Pieces, prose_html
from quizgen.web.assets import asset_url
from quizgen.web.preview.auditing import Findings
from quizgen.web.screen_medium import Screen

_LAYOUTS = Environment(
    loader=PackageLoader("quizgen.web.preview", "layouts"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_LAYOUTS.globals.update(asset=asset_url, counted=counted)
_LAYOUTS.filters.update(percent=percent, points=points_text)


def fill(layout: str, /, **values: object) -> Markup:
    return Markup(_LAYOUTS.get_template(layout).render(values).strip())


def paper_panels(bank: Bank, paper: Paper) -> dict[str, Markup]:
    """Raises QuizgenError if some maths cannot be set."""
    medium = Screen()
    problems = [(problem, Pieces(problem.variant, medium)) for problem in paper.problems]
    instructions = prose_html(bank.instructions, medium)
    return {
        "paper": fill("paper.html", bank=bank, paper=paper, problems=problems, instructions=instructions),
        "solution": fill("solution.html", problems=problems),
    }


def status_panel(faults: Sequence[Fault], findings: Findings) -> Markup:
    return fill("status.html", broken=faults, findings=findings)


def faults_panel(faults: Sequence[Fault], texts: Mapping[str, str]) -> Markup:
    return fill("faults.html", faults=faults, lines=partial(_lines, texts))


def audit_panel(findings: Findings, texts: Mapping[str, str]) -> Markup:
    return fill("audit.html", findings=findings, lines=partial(_lines, texts))


def _lines(texts: Mapping[str, str], fault: Fault) -> list[tuple[int, str]]:
    """The fault's line between its neighbours, with their numbers."""
    if not fault.line or fault.file not in texts:
        return []
    numbered = list(enumerate(texts[fault.file].removesuffix("\n").split("\n"), 1))
    return numbered[max(0, fault.line - 2) : fault.line + 1]
