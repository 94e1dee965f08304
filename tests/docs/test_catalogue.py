"""The catalogue page and the script that writes it."""

from docs.make_catalogue import ROOT, catalogue

TEMPLATE = """
title: Flow | speed
tags: [{tags}]
text: Water flows at {{{{ Q }}}}.
given: {{Q: 2 L/s, A_1: 0.01 m^2}}
equations: [Q = V * A_1, W = 2 * V]
ask:
  V: {{unit: m/s, prompt: 'Find the velocity through {{{{ A_1 }}}}.'}}
  W: {{unit: m/s}}
"""


def test_the_page_is_up_to_date():
    is_current = (ROOT / "docs/instructor/catalogue.md").read_text(encoding="utf-8") == catalogue()
    assert is_current, "docs/instructor/catalogue.md is stale. Run: python docs/make_catalogue.py"


def test_topics_are_in_teaching_order_and_easy_problems_first(tmp_path):
    (tmp_path / "templates").mkdir()
    (tmp_path / "banks").mkdir()
    for id, tags in {"a": "acoustics", "b": "pumps, hard", "c": "pumps, easy"}.items():
        (tmp_path / f"templates/{id}.yaml").write_text(TEMPLATE.format(tags=tags))
    bank = "title: Quiz\nquestions: [{pick: 1, from: [../templates/a.yaml, ../templates/b.yaml]}]"
    (tmp_path / "banks/quiz.yaml").write_text(bank)
    lines = [line for line in catalogue(tmp_path).splitlines() if line.startswith(("## ", "| ["))]
    asks = "Find the velocity through $A_{1}$.<br>Find $W$."
    assert lines == [
        "## Pumps",
        rf"| [c](../../templates/c.yaml) | Flow \| speed | easy | {asks} |",
        rf"| [b](../../templates/b.yaml) | Flow \| speed | hard | {asks} |",
        "## Acoustics",
        rf"| [a](../../templates/a.yaml) | Flow \| speed |  | {asks} |",
        "## Banks",
        "| [quiz](../../banks/quiz.yaml) | Quiz | 1 | a, b |",
    ]
