"""Small templates that several test modules use."""

import textwrap

import pytest

from quizgen.errors import QuizgenError
from quizgen.problems.loader import load_source
from quizgen.problems.template import Source

SMALLEST = """\
text: Water flows at {{ Q }} in a pipe of {{ D }} bore.
given:
  Q: {from: 2, to: 10, step: 0.5, unit: L/s}
  D: {choices: [50, 65, 80, 100], unit: mm}
equations:
  - Q = V * pi * D^2 / 4
ask:
  V: {unit: m/s, prompt: Find the mean velocity.}
"""

VALVE = """\
title: Loss coefficient of a part-closed valve
text: |
  A tank holds water {{ H }} above a level pipe, {{ L }} long with a bore of {{ D }}. With the valve at
  its end part closed, the water moves at {{ V }} and the pressure falls by {{ dp_dx }} along the pipe.
  Ignore the entrance loss. Take $\\rho$ = {{ rho }} and $g$ = {{ g }}.
given:
  H: {from: 8, to: 16, step: 0.5, unit: m}
  L: {from: 200, to: 500, step: 25, unit: m}
  D: {choices: [400, 450, 500, 600], unit: mm}
  V: {from: 2, to: 3.5, step: 0.1, unit: m/s}
  dp_dx: {from: 90, to: 200, step: 5, unit: Pa/m}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  friction: dp_dx = f / D * rho * V^2 / 2
  throttled: H = (f * L / D + K + 1) * V^2 / (2 * g)
  open: H = (f * L / D + 1) * V_open^2 / (2 * g)
require:
  - 0.012 < f < 0.03
  - K > 2
  - V_open < 6 [m/s]
ask:
  f: {prompt: Find the Darcy friction factor.}
  K: {prompt: Find the valve's loss coefficient., tolerance: 3%, points: 2}
  V_open: {unit: m/s, prompt: Find the velocity with the valve fully open.}
mistakes:
  - replace: {throttled: H = (f * L / D + K) * V^2 / (2 * g)}
    say: The jet leaves with its velocity head, and the tank has to supply that too.
    credit: 0.5
"""


def template(text, id="sample"):
    return load_source(Source(id, textwrap.dedent(text)))


def faults_of(text):
    with pytest.raises(QuizgenError) as caught:
        template(text)
    return caught.value.faults
