import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator
from typer.testing import CliRunner

from quizgen.cli.app import app
from quizgen.exams.bank import load_bank
from quizgen.files import bundled
from quizgen.problems.json_schema import json_schema
from quizgen.problems.library import yaml_files
from quizgen.problems.loader import load_template
from quizgen.problems.schema import TemplateSpec

SCHEMAS = Path(__file__).parents[2] / "docs" / "schema"
LOOSE = {
    "template": """
title: 2026
tags: [1, no]
text: A value of {{ x }}.
figure:
  alt: A pipe.
  draw: [{pipe: {path: [[0, 0], [5e0, 0]], jet: yes, label: 1}}]
given:
  x: {from: 1e-3, to: 1, step: 0.001, unit: }
  k: 2
  g: 9.81 m/s^2
equations:
  - y = k * x
  - twice: z = 2 * y
  - thrice: {law: w = 3 * y, say: }
  - {law: u = 4 * y}
unknowns:
require:
ask:
  y:
  z: Find z.
  w: {tolerance: 0.1, points: 2, follow_through: 50%}
  big: {choices: {yes: y > 1, no: y <= 1}}
mistakes:
  - {replace: {1: y = x}, say: No, credit: 50%}
examples:
  - {given: {x: 0.5}, expect: {y: 1}}
""",
    "bank": """
title: 101
date: 2026-03-01
paper: Letter
work_space: 5
shuffle: yes
grading:
questions:
  - pump-head
  - {pick: 1, from: [pump-head], points: 10, grading: {tolerance: 2%}}
""",
}


def errors(kind, text):
    schema = json.loads((SCHEMAS / f"{kind}.json").read_text(encoding="utf-8"))
    return [error.message for error in Draft7Validator(schema).iter_errors(yaml.safe_load(text))]


@pytest.mark.parametrize("kind", LOOSE)
def test_the_published_schema_is_current(kind):
    """To renew it: quizgen schema KIND > docs/schema/KIND.json"""
    printed = json.loads(CliRunner().invoke(app, ["schema", kind]).stdout)
    Draft7Validator.check_schema(printed)
    assert printed == json.loads((SCHEMAS / f"{kind}.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("kind", LOOSE)
def test_shipped_files_are_valid(kind):
    paths = yaml_files(bundled(f"{kind}s"))
    assert paths
    assert {p.name: found for p in paths if (found := errors(kind, p.read_text(encoding="utf-8")))} == {}


@pytest.mark.parametrize(("kind", "load"), [("template", load_template), ("bank", load_bank)])
def test_what_our_reader_takes_is_valid(kind, load, tmp_path):
    (tmp_path / "loose.yaml").write_text(LOOSE[kind])
    load(tmp_path / "loose.yaml")
    assert errors(kind, LOOSE[kind]) == []


@pytest.mark.parametrize(
    ("kind", "right", "wrong"),
    [
        ("template", "require:", "requires:"),
        ("template", "tolerance:", "tolerence:"),
        ("template", "step:", "steps:"),
        ("template", "say: }", "says: }"),
        ("template", "jet:", "jett:"),
        ("template", "credit: 50%", "credit: 2"),
        ("template", "points: 2", "points: two"),
        ("template", "[0, 0]", "[0]"),
        ("bank", "pick:", "pik:"),
        ("bank", "tolerance:", "tolerence:"),
        ("bank", "Letter", "A5"),
    ],
)
def test_a_slip_is_invalid(kind, right, wrong):
    assert errors(kind, LOOSE[kind].replace(right, wrong))


def test_a_schema_is_made_without_pythons_parser_which_fails_on_a_servers_threads(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("ast.parse", None)
        made = json_schema(TemplateSpec, "quizgen template")
    assert made == (SCHEMAS / "template.json").read_text("utf-8")
