"""The format references stay true: their examples work, and they have every key and limit."""

import re
from pathlib import Path

import pytest

from quizgen.algebra import parser, tokens
from quizgen.exams import bank, bank_schema
from quizgen.figures.schematic import MAX_ELEMENTS
from quizgen.problems import draw, figures, givens, prose, schema, yaml_reader
from quizgen.problems.audit import audit
from quizgen.problems.document import Spec
from quizgen.problems.loader import load_source
from quizgen.problems.template import Source
from quizgen.units import author_units, grammar


def page(name):
    return (Path(__file__).parents[2] / "docs" / name).read_text(encoding="utf-8")


def examples(name):
    found = re.findall(r"```yaml\n(.*?)```", page(name), re.S)
    assert found
    return [pytest.param(text, id=str(number)) for number, text in enumerate(found, 1)]


@pytest.mark.parametrize("text", [*examples("author/templates.md"), *examples("author/options.md")])
def test_each_template_passes_a_strict_audit(text):
    result = audit(load_source(Source("example", text)))
    assert (result.faults, result.warnings) == ((), ())


@pytest.mark.parametrize("text", examples("instructor/banks.md"))
def test_each_bank_loads(text):
    assert bank.read_bank("example", text, "example.yaml", bank.open_template).questions


@pytest.mark.parametrize(
    ("module", "name"), [(schema, "author/templates.md"), (bank_schema, "instructor/banks.md")]
)
def test_every_key_is_described(module, name):
    models = [model for model in vars(module).values() if isinstance(model, type) and issubclass(model, Spec)]
    own = [model for model in models if model.__module__ == module.__name__]
    keys = {field.alias or key for model in own for key, field in model.model_fields.items()}
    assert keys
    assert {key for key in keys if f"`{key}`" not in page(name)} == set()


def test_every_limit_is_stated():
    stated = set(re.findall(r"\d+(?:,\d{3})*", page("author/templates.md").partition("## Limits")[2]))
    modules = (parser, tokens, draw, figures, givens, prose, schema, yaml_reader, grammar, author_units)
    limits = {value for module in modules for name, value in vars(module).items() if name.startswith("MAX_")}
    # The width of a figure is no limit on a template, and is in figures.md.
    assert {f"{limit:,}" for limit in {*limits, MAX_ELEMENTS} - {figures.MAX_WIDTH}} <= stated
