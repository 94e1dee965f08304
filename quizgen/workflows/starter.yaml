# A quizgen template. State the laws and say what to ask for; quizgen works out the rest.
# Put text in single quotes if it has a comma, a colon or a question mark, or opens with {{.

title: Friction in a water main
tags: [friction]

# Markdown with $maths$. {{ D }} prints the given D with its unit.
text: |
  Water flows at {{ Q }} through a main that is {{ L }} long with a bore of {{ D }}.
  Take the Darcy friction factor $f$ = {{ f }} and $g$ = {{ g }}, and ignore minor losses.

# Optional: a schematic, in centimetres with y upwards. For your own picture, use file: main.svg.
figure:
  alt: Water flows along a straight, level pipe.
  draw:
    - pipe: {path: [[0, 0], [9, 0]], bore: 2}
    - flow: {at: [2.5, 0], label: '$Q$ = {{ Q }}'}
    - diameter: {at: [6.5, 0], label: '$D$ = {{ D }}'}
    - dimension: {from: [0, -0.3], to: [9, -0.3], y: -1, label: '$L$ = {{ L }}'}

# Each student gets one value of each. No unit means a pure number.
given:
  Q: {from: 20, to: 80, step: 1, unit: L/s}     # a range
  L: {from: 200, to: 900, step: 50, unit: m}
  D: {choices: [150, 200, 250], unit: mm}       # choices
  f: {from: 0.016, to: 0.026, step: 0.001}
  g: 9.81 m/s^2                                 # a constant

# In any order and any arrangement, with no unit conversions. Every other name is an unknown.
equations:
  continuity: Q = V * pi * D^2 / 4
  friction:
    law: h_f = f * L / D * V^2 / (2 * g)
    say: The Darcy–Weisbach equation gives the head lost to friction.   # for the worked solution

# Optional: variants that break these are never handed out. A quantity is written: number [unit].
require:
  - 0.8 [m/s] < V < 3 [m/s]

# Parts a, b, ... in this order. The default tolerance is 1%, and each part is worth 1 point.
ask:
  V: {unit: m/s, prompt: Find the mean velocity.}
  h_f: {unit: m, prompt: Find the head lost to friction., tolerance: 2%, points: 2}

# Optional: a wrong law that students use, what to tell them, and the share of the points it earns.
mistakes:
  - replace: {friction: h_f = f * L / D * V^2 / g}
    say: The velocity head is $V^2/(2g)$, and the 2 is missing.
    credit: 0.5

# Optional: values that you worked out by hand, which `quizgen check` compares with.
examples:
  - given: {Q: 50 L/s, L: 500 m, D: 200 mm, f: 0.02}
    expect: {V: 1.592 m/s, h_f: 6.455 m}
