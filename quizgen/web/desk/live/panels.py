"""The parts of a page that follow a draft."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping

from markupsafe import Markup

from quizgen.errors import Fault
from quizgen.exams.bank import Bank
from quizgen.exams.exam import Paper
from quizgen.render.problem_html import Pieces, prose_html
from quizgen.web.desk.layout import fill
from quizgen.web.screen_medium import Screen


def version(id: str, html: str) -> str:
    return hashlib.sha256(f"{id} {html}".encode(errors="replace")).hexdigest()[:16]


def news(panels: Mapping[str, str], have: str) -> list[dict[str, str]]:
    """The panels that differ from the versions that the page has."""
    versions = {id: version(id, html) for id, html in panels.items()}
    return [{"id": id, "version": v, "html": panels[id]} for id, v in versions.items() if v not in have]


def paper_panels(bank: Bank, paper: Paper) -> dict[str, Markup]:
    """Raises QuizgenError if some maths cannot be set."""
    medium = Screen()
    problems = [(problem, Pieces(problem.variant, medium)) for problem in paper.problems]
    instructions = prose_html(bank.instructions, medium)
    return {
        "paper": fill(
            "live/paper.html", bank=bank, paper=paper, problems=problems, instructions=instructions
        ),
        "solution": fill("live/solution.html", problems=problems),
    }


def lines_around(texts: Mapping[str, str], fault: Fault) -> list[tuple[int, str]]:
    """The fault's line between its neighbours, with their numbers."""
    if not fault.line or fault.file not in texts:
        return []
    numbered = list(enumerate(texts[fault.file].removesuffix("\n").split("\n"), 1))
    return numbered[max(0, fault.line - 2) : fault.line + 1]
