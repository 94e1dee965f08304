title: Flow split between parallel pipes
tags: [pipe-systems, parallel, flow-split, equivalent-diameter, medium]
text: |
  A town main carrying {{ Q }} divides at A into two pipes, which join again at B. Their lengths, bores and Darcy
  friction factors are:

  - pipe 1: $L_1$ = {{ L_1 }}, $D_1$ = {{ D_1 }}, $f_1$ = {{ f_1 }}
  - pipe 2: $L_2$ = {{ L_2 }}, $D_2$ = {{ D_2 }}, $f_2$ = {{ f_2 }}

  Ignore minor losses. Take $g$ = {{ g }}.
figure:
  alt: A main divides at A into a wider pipe and a narrower one, which join again at B.
  draw:
    - pipe: {path: [[0, 0], [1.5, 0]], bore: 2}
    - pipe: {path: [[1.5, 0], [1.5, 0.9], [8.5, 0.9], [8.5, 0]], bore: 1.7}
    - pipe: {path: [[1.5, 0], [1.5, -0.9], [8.5, -0.9], [8.5, 0]]}
    - pipe: {path: [[8.5, 0], [10, 0]], bore: 2}
    - junction: {at: [1.5, 0], label: A, side: right}
    - junction: {at: [8.5, 0], label: B, side: left}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - flow: {at: [10, 0]}
    - label: {at: [5, 1.45], text: "Pipe 1: {{ L_1 }}, {{ D_1 }}"}
    - label: {at: [5, -1.4], text: "Pipe 2: {{ L_2 }}, {{ D_2 }}"}
given:
  Q: {from: 100, to: 220, step: 5, unit: L/s}
  L_1: {from: 600, to: 1000, step: 50, unit: m}
  L_2: {from: 500, to: 1000, step: 50, unit: m}
  D_1: {choices: [250, 275, 300], unit: mm}
  D_2: {choices: [175, 200, 225], unit: mm}
  f_1: {from: 0.016, to: 0.020, step: 0.001}
  f_2: {from: 0.022, to: 0.027, step: 0.001}
  L_e: {from: 500, to: 900, step: 50, unit: m}
  f_e: {from: 0.016, to: 0.020, step: 0.001}
  g: 9.81 m/s^2
equations:
  split:
    law: r = sqrt(f_2 * L_2 / (f_1 * L_1) * (D_1 / D_2)^5)
    say: >-
      Both pipes run from A to B, so they lose the same head, $8fLQ^2/(\pi^2 g D^5)$. Each flow is therefore in
      proportion to $\sqrt{D^5/(fL)}$, which fixes the ratio $r = Q_1/Q_2$.
  first:
    law: Q_1 = Q * r / (r + 1)
    say: The two flows add up to $Q$.
  second:
    law: Q_2 = Q / (r + 1)
    say: Pipe 2 carries the rest.
  loss:
    law: h_f = 8 * f_1 * L_1 * Q_1^2 / (pi^2 * g * D_1^5)
    say: The loss from A to B is the loss along either pipe. Working it out for pipe 2 as well is a good check.
  equivalent:
    law: h_f = 8 * f_e * L_e * Q^2 / (pi^2 * g * D_e^5)
    say: The single pipe carries the whole flow with that same loss.
require:
  - 1 [m/s] < Q_1 / (pi * D_1^2 / 4) < 3 [m/s]
  - 1.5 < r < 4                 # so that the smaller flow can fairly be found by subtraction
  - f_2 * L_2 / D_2 > 1.25 * f_1 * L_1 / D_1  # otherwise sharing the flow by area would go unnoticed
ask:
  Q_1: {unit: L/s, prompt: Find the discharge in pipe 1., points: 2}
  Q_2: {unit: L/s, prompt: Find the discharge in pipe 2., tolerance: 2%}
  h_f: {unit: m, prompt: Find the head loss from A to B., tolerance: 1.5%}
  D_e:
    unit: mm
    prompt: >-
      A single pipe, {{ L_e }} long with $f_e$ = {{ f_e }}, is to replace both. Find the bore that carries the
      same total discharge with the same head loss.
    say: Equivalently, the values of $\sqrt{D^5/(fL)}$ of parallel pipes add up to that of the single pipe.
mistakes:
  - replace: {split: r = (D_1 / D_2)^2}
    say: The flow does not divide in proportion to area. It divides so that the two head losses are equal.
    credit: 0.25
  - replace: {split: r = f_2 * L_2 / (f_1 * L_1) * (D_1 / D_2)^5}
    say: The head loss goes as the square of the discharge, so the ratio of the flows needs a square root.
    credit: 0.25
  - replace: {loss: h_f = 2 * 8 * f_1 * L_1 * Q_1^2 / (pi^2 * g * D_1^5)}
    say: Losses in parallel pipes do not add. The water passes through one pipe or the other.
    credit: 0.25
  - replace: {loss: h_f = 8 * f_1 * L_1 * Q^2 / (pi^2 * g * D_1^5)}
    say: That sends the whole discharge through pipe 1. Use that pipe's own share.
    credit: 0.25
examples:                       # by root-finding on the difference of the two Darcy–Weisbach losses
  - given: {Q: 180 L/s, L_1: 800 m, D_1: 300 mm, f_1: 0.018, L_2: 600 m, D_2: 200 mm, f_2: 0.024, L_e: 700 m, f_e: 0.020}
    expect: {Q_1: 132.07 L/s, Q_2: 47.927 L/s, h_f: 8.5409 m, D_e: 337.64 mm}
