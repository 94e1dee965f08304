title: How much of a main to duplicate
tags: [pipe-systems, parallel, duplication, design, hard]
text: |
  An irrigation main, {{ L }} long with a bore of {{ D }}, joins two reservoirs whose surfaces differ in level by {{ H }}.
  Its discharge must be raised by {{ gain }}. To do this, a second pipe of the same bore will be laid from a junction J
  on the main to the lower reservoir, beside the last part of the main and of the same length as that part.

  The reservoir levels do not change. The Darcy friction factor is {{ f }} in all pipes, before and after.
  Ignore all minor losses, including the exit loss. Take $g$ = {{ g }}.
figure:
  alt: >-
    A main runs from an upper reservoir to a lower one. From a junction J, a new pipe of the same bore runs beside it
    for an unknown length.
  draw:
    - tank: {at: [0, 0.6], size: [1.8, 3], level: 3.2}
    - tank: {at: [10.8, -0.3], size: [1.8, 2.5], level: 1.8}
    - pipe: {path: [[1.8, 1.2], [10.8, 1.2]], bore: 1.5}
    - pipe: {path: [[6.8, 1.2], [6.8, 0.2], [10.8, 0.2]], bore: 1.5, label: New pipe, side: below}
    - junction: {at: [6.8, 1.2], label: J}
    - flow: {at: [2.8, 1.2]}
    - label: {at: [4.3, 0.7], text: "$D$ = {{ D }}"}
    - dimension: {from: [1.8, 2.3], to: [10.8, 2.2], y: 2.3, label: "$L$ = {{ L }}"}
    - dimension: {from: [6.8, 0.1], to: [10.8, -0.3], y: -0.9, label: "$x$"}
    - line: {path: [[1.8, 3.2], [12.6, 3.2]], style: dashed}
    - dimension: {from: [12.6, 3.2], to: [12.6, 1.8], x: 13.1, label: "$H$ = {{ H }}", side: right}
given:
  L: {from: 800, to: 3000, step: 100, unit: m}
  D: {choices: [250, 300, 350, 400, 450], unit: mm}
  H: {from: 8, to: 24, step: 1, unit: m}
  f: {from: 0.017, to: 0.024, step: 0.001}
  gain: {from: 25, to: 60, step: 5, unit: '%', symbol: 'n'}
  g: 9.81 m/s^2
equations:
  before:
    law: H = 8 * f * L * Q_0^2 / (pi^2 * g * D^5)
    say: At present friction in the one pipe uses the whole head. This is Darcy–Weisbach with $V = 4Q/(\pi D^2)$.
  wanted:
    law: r = 1 + gain
    say: Let $r$ be the new discharge over the present one.
  after:
    law: L = r^2 * (L - 3 * x / 4)
    say: >-
      The head is the same after as before, and each loss is in proportion to length times discharge squared. The single
      part carries $rQ_0$, and each of the twin pipes carries half of that. Following the water along one of them gives
      $L Q_0^2 = (L - x)(rQ_0)^2 + x(rQ_0/2)^2$. Cancel $Q_0^2$ and collect the terms in $x$.
  single:
    law: h_1 = H * ((L - x) / L) * r^2
    say: Scale the present loss by the length of the single part and by the square of its discharge.
require:
  - 1 [m/s] < Q_0 / (pi * D^2 / 4) < 3 [m/s]
  - r * Q_0 / (pi * D^2 / 4) < 3.5 [m/s]
ask:
  Q_0: {unit: L/s, prompt: Find the present discharge.}
  x:
    unit: m
    prompt: Find the length $x$ of the new pipe.
    points: 3
    tolerance: 2.5%             # a student who works from the rounded discharges takes a difference
    say: The length does not depend on the head, the bore or the friction factor.
  h_1: {unit: m, prompt: Find the head that will then be lost between the upper reservoir and J., tolerance: 2.5%}
mistakes:
  - replace: {after: L = (L - x) * r^2 + 2 * x * (r / 2)^2}
    say: That adds the losses in the twin pipes. They are in parallel, so count only one.
    credit: 0.25
  - replace: {after: x = gain * L}
    say: The gain in flow is not in proportion to the length duplicated. Equate the head losses before and after.
  - replace: {single: h_1 = H * (L - x) / L}
    say: The single part now carries more than before, so it loses more head in each metre.
    credit: 0.25
  - replace: {before: H = 32 * f * L * Q_0^2 / (pi^2 * g * D^5)}
    say: The form of the head loss with 4f is for Fanning's friction factor. This one is Darcy's.
    credit: 0.5
examples:                       # by root-finding on the length, solving for the flow at each trial
  - given: {L: 1000 m, D: 300 mm, H: 12 m, f: 0.020, gain: 30 %}
    expect: {Q_0: 132.84 L/s, x: 544.38 m, h_1: 9.2400 m}
