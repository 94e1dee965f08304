"""Small templates whose answers are known by hand, and a way to export them."""

import io
from pathlib import Path

from quizgen.exams.bank import open_bank
from quizgen.exams.exam import numbered_students
from quizgen.lms.exports.formats import format_named

# d = 1500 m; the mistake gives 750 m.
ROAD = """\
title: Road
text: A car goes at {{ V }} for {{ t }}.
given: {V: 25 m/s, t: 60 s}
equations: {run: d = V * t}
ask:
  d: {unit: m, prompt: Find the distance.}
mistakes:
  - replace: {run: d = V * t / 2}
    say: The speed is steady.
    credit: 0.35
"""
# A = 2 L, Q = 3 A: with L = 4 m they are 8 m² and 24 m³/s, and the mistake gives 12 m³/s.
CHANNEL = """\
title: Channel
text: A channel {{ L }} wide and {{ h }} deep flows at {{ V }}.
given:
  L: {choices: [4], unit: m}
  h: 2 m
  V: 3 m/s
equations: {area: A = L * h, flow: Q = V * A}
ask:
  A: {unit: m^2, prompt: Find the area.}
  Q: {unit: m^3/s, prompt: Find the flow., points: 2}
  size:
    prompt: Is it large?
    choices: {small: "Q < 20 [m^3/s]", large: "Q >= 20 [m^3/s]"}
mistakes:
  - replace: {flow: Q = V * A / 2}
    say: 'Not $\\frac{1}{2}$ of it.'
    credit: 0.35
"""
CHANNELS = CHANNEL.replace("[4]", "[4, 5, 6]")
WITH_FORMULA = CHANNEL.replace(
    "  size:", "  law: {formula: V * L * h, prompt: Give the law., points: 4}\n  size:"
)
HOSTILE = r"]]> {#1} {1:NM:=5} {:SA:=x} <b>bold</b> &amp; ~ # \$\$5\$\$ \\(x\\) @@PLUGINFILE@@	tab"
AS_SHOWN = r"]]> {#1} {1:NM:=5} {:SA:=x} <b>bold</b> & ~ # $$5$$ \(x\) @@PLUGINFILE@@"


def copy_of(value, unit="", settings=""):
    """A template whose answer is its one given."""
    asked = ", ".join(filter(None, [f"unit: {unit}" if unit else "", "prompt: Find it.", settings]))
    story = f"text: It is {{{{ a }}}}.\ngiven: {{a: {value} {unit}}}\n"
    return f"{story}equations: [x = a]\nask:\n  x: {{{asked}}}\n"


def bank_in(folder, bank="", **templates):
    for name, text in templates.items():
        Path(folder, f"{name}.yaml").write_text(text, encoding="utf-8")
    path = Path(folder, "bank.yaml")
    path.write_text(
        bank or f"questions: [{', '.join(f'{name}.yaml' for name in templates)}]", encoding="utf-8"
    )
    return str(path)


def exported(to, bank, variants=1):
    """The file's bytes, the exam and the warnings."""
    format, stream = format_named(to), io.BytesIO()
    exam, remarks = format.deal(open_bank(bank), numbered_students(variants), "seed")
    format.write(exam, stream)
    return stream.getvalue(), exam, [str(fault) for fault in (*remarks, *format.losses(exam))]
