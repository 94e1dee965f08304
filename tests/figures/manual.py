"""Example figures, from the manual and beside it, and a small stand-in for templates' typesetter."""

import re
from pathlib import Path

import yaml

from quizgen.figures.schematic import Element, Run

MANUAL = Path(__file__).parents[2] / "docs/author/figures.md"
EXAMPLES = re.findall(r"```yaml\n(figure:\n  alt: [^`]*?  draw:\n.*?)```", MANUAL.read_text("utf-8"), re.S)
EXAMPLES += Path(__file__).with_name("schematics.yaml").read_text("utf-8").split("---\n")


def parse(source):
    """The elements of a figure or of a bare list, with every scalar a string as in a template."""
    loaded = yaml.load(source, yaml.BaseLoader)
    entries = loaded["figure"]["draw"] if isinstance(loaded, dict) else loaded
    return [Element.model_validate(entry) for entry in entries]


def typesetter(value="400 mm"):
    def typeset(line):
        line = re.sub(r"\{\{.*?\}\}", value, line).replace(r"\theta", "θ").replace(r"\Delta ", "Δ")
        runs = []
        for index, piece in enumerate(line.split("$")):
            base, _, below = piece.partition("_") if index % 2 else (piece, "", "")
            runs += [Run(base, italic=bool(index % 2)), Run(below.strip("{}"), below.isalpha(), "sub")]
        return runs

    return typeset
