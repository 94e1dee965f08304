title: Duplicating half of a line
tags: [pipe-systems, parallel, duplication, medium]
text: |
  Kerosene flows by gravity between two large vented tanks at a fuel depot, through {{ L }} of pipe with a bore of {{ D }}.
  The surfaces differ in level by {{ H }}. To speed the transfer, a second pipe of the same bore is laid from the
  midpoint J of the line to the lower tank. It is as long as the half that it runs beside.

  The levels do not change. The Darcy friction factor is {{ f }} in all pipes, before and after.
  Ignore all minor losses, including the exit loss. Take $g$ = {{ g }}.
figure:
  alt: A pipe runs from an upper tank to a lower one. From its midpoint J, a new pipe of the same bore runs beside it.
  draw:
    - tank: {at: [0, 0.6], size: [1.8, 3], level: 3.2}
    - tank: {at: [10.8, -0.3], size: [1.8, 2.5], level: 1.8}
    - pipe: {path: [[1.8, 1.2], [10.8, 1.2]], bore: 1.5}
    - pipe: {path: [[6.3, 1.2], [6.3, 0.2], [10.8, 0.2]], bore: 1.5, label: New pipe, side: below}
    - junction: {at: [6.3, 1.2], label: J}
    - flow: {at: [2.8, 1.2]}
    - label: {at: [4.1, 0.7], text: "$D$ = {{ D }}"}
    - dimension: {from: [1.8, 2.3], to: [10.8, 2.2], y: 2.3, label: "$L$ = {{ L }}"}
    - dimension: {from: [6.3, 0.1], to: [10.8, -0.3], y: -0.9, label: "$L/2$"}
    - line: {path: [[1.8, 3.2], [12.6, 3.2]], style: dashed}
    - dimension: {from: [12.6, 3.2], to: [12.6, 1.8], x: 13.1, label: "$H$ = {{ H }}", side: right}
given:
  L: {from: 500, to: 1500, step: 100, unit: m}
  D: {choices: [150, 200, 250, 300], unit: mm}
  H: {from: 6, to: 20, step: 0.5, unit: m}
  f: {from: 0.018, to: 0.024, step: 0.001}
  g: 9.81 m/s^2
equations:
  before:
    law: H = 8 * f * L * Q_0^2 / (pi^2 * g * D^5)
    say: At first friction in the one pipe uses the whole head. This is Darcy–Weisbach with $V = 4Q/(\pi D^2)$.
  after:
    law: r^2 / 2 + (r / 2)^2 / 2 = 1
    say: >-
      Let the new discharge be $rQ_0$. Each loss is in proportion to length times discharge squared. As shares of $H$,
      the first half of the line loses $r^2/2$, and either twin pipe, with half the flow, loses $(r/2)^2/2$.
  discharge:
    law: Q_1 = r * Q_0
    say: The head, length, bore and friction factor have all cancelled out of that ratio.
  twin:
    law: h_2 = (H / 2) * (r / 2)^2
    say: >-
      This half of the line used to lose $H/2$. Either twin pipe now carries $r/2$ times the old discharge,
      and its loss goes as the square of that.
require:
  - 0.9 [m/s] < Q_0 / (pi * D^2 / 4) < 2.5 [m/s]
ask:
  Q_0: {unit: L/s, prompt: Find the discharge before the change.}
  Q_1: {unit: L/s, prompt: Find the total discharge after the change., points: 2, tolerance: 1.5%}
  h_2: {unit: m, prompt: Find the head lost between J and the lower tank after the change., tolerance: 2%}
mistakes:
  - replace: {after: r^2 / 2 + 2 * (r / 2)^2 / 2 = 1}
    say: That adds the losses in the twin pipes. They are in parallel, so count only one.
    credit: 0.25
  - replace: {after: r = 2}
    say: The flow would double only if the whole line were duplicated. The first half still carries all of it.
  - replace: {twin: h_2 = H / 2}
    say: The two halves no longer lose equal heads, because the liquid moves more slowly in the twin pipes.
  - replace: {twin: h_2 = (H / 2) * r^2}
    say: Each twin pipe carries only its share of the discharge.
    credit: 0.25
examples:                       # by root-finding on the sum of the Darcy–Weisbach losses; r is the square root of 8/5
  - given: {L: 2000 m, D: 300 mm, H: 20 m, f: 0.020}
    expect: {Q_0: 121.26 L/s, r: 1.2649, Q_1: 153.39 L/s, h_2: 4.0000 m}
