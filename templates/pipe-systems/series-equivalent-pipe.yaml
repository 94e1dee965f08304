title: Pipes in series and their equivalent pipe
tags: [pipe-systems, series, equivalent-length, equivalent-diameter, medium]
text: |
  Three pipes in series join two reservoirs whose surfaces differ in level by {{ H }}. Their lengths, bores and
  Darcy friction factors are:

  - pipe 1: $L_1$ = {{ L_1 }}, $D_1$ = {{ D_1 }}, $f_1$ = {{ f_1 }}
  - pipe 2: $L_2$ = {{ L_2 }}, $D_2$ = {{ D_2 }}, $f_2$ = {{ f_2 }}
  - pipe 3: $L_3$ = {{ L_3 }}, $D_3$ = {{ D_3 }}, $f_3$ = {{ f_3 }}

  A single pipe is *equivalent* to the line if it carries the same discharge under the same head.
  Ignore all minor losses, including the exit loss. Take $g$ = {{ g }}.
figure:
  alt: Three pipes of different bores, end to end, run from an upper reservoir to a lower one. The middle pipe is the narrowest.
  draw:
    - tank: {at: [0, 0], size: [1.8, 2.9], level: 2.5}
    - tank: {at: [10.8, 0], size: [1.8, 1.7], level: 1.3}
    - pipe: {path: [[1.8, 0.5], [4.8, 0.5]], bore: 2.4, label: "$D_1$ = {{ D_1 }}"}
    - pipe: {path: [[4.8, 0.5], [7.8, 0.5]], bore: 1.2, label: "$D_2$ = {{ D_2 }}"}
    - pipe: {path: [[7.8, 0.5], [10.8, 0.5]], bore: 1.8, label: "$D_3$ = {{ D_3 }}"}
    - flow: {at: [3.3, 0.5]}
    - dimension: {from: [1.8, 0], to: [4.8, 0.2], y: -0.6, label: "$L_1$ = {{ L_1 }}"}
    - dimension: {from: [4.8, 0.2], to: [7.8, 0.3], y: -0.6, label: "$L_2$ = {{ L_2 }}"}
    - dimension: {from: [7.8, 0.3], to: [10.8, 0], y: -0.6, label: "$L_3$ = {{ L_3 }}"}
    - line: {path: [[1.8, 2.5], [12.6, 2.5]], style: dashed}
    - dimension: {from: [12.6, 2.5], to: [12.6, 1.3], x: 13.1, label: "$H$ = {{ H }}", side: right}
given:
  H: {from: 8, to: 24, step: 1, unit: m}
  L_1: {from: 300, to: 800, step: 50, unit: m}
  L_2: {from: 200, to: 500, step: 50, unit: m}
  L_3: {from: 300, to: 800, step: 50, unit: m}
  D_1: {choices: [300, 350], unit: mm}
  D_2: {choices: [175, 200, 225], unit: mm}
  D_3: {choices: [250, 275], unit: mm}
  f_1: {from: 0.016, to: 0.018, step: 0.001}
  f_2: {from: 0.021, to: 0.025, step: 0.001}
  f_3: {from: 0.019, to: 0.021, step: 0.001}
  f_e: {from: 0.019, to: 0.022, step: 0.001}
  g: 9.81 m/s^2
equations:
  second:
    law: L_e2 = L_2 * (f_2 / f_1) * (D_1 / D_2)^5
    say: >-
      A pipe loses $8fLQ^2/(\pi^2 g D^5)$, so at one discharge two pipes lose the same head if they have the same
      $fL/D^5$. That turns pipe 2 into a length of pipe 1.
  third:
    law: L_e3 = L_3 * (f_3 / f_1) * (D_1 / D_3)^5
    say: Do the same for pipe 3.
  length:
    law: L_e = L_1 + L_e2 + L_e3
    say: In series every pipe carries the whole discharge and the losses add, so these lengths add.
  discharge:
    law: H = 8 * f_1 * L_e * Q^2 / (pi^2 * g * D_1^5)
    say: The equivalent pipe loses the whole difference in level to friction.
  total:
    law: L = L_1 + L_2 + L_3
    say: The new pipe follows the route of the old three.
  diameter:
    law: f_e * L / D_e^5 = f_1 * L_e / D_1^5
    say: It too must have the same $fL/D^5$ as the line.
require:
  - 1 [m/s] < Q / (pi * D_2^2 / 4) < 3.5 [m/s]
  - D_e < 0.975 * (L_1 * D_1 + L_2 * D_2 + L_3 * D_3) / L  # otherwise averaging the bores would go unnoticed
ask:
  L_e:
    unit: m
    prompt: Find the length of an equivalent pipe that has the bore and friction factor of pipe 1.
    points: 2
    tolerance: 2%               # a rounded ratio of bores is raised to the fifth power
  Q: {unit: L/s, prompt: Find the discharge., tolerance: 1.5%}
  D_e:
    unit: mm
    prompt: Find the bore of an equivalent pipe that is as long as the three together and has $f_e$ = {{ f_e }}.
mistakes:
  - replace: {second: L_e2 = L_2 * (D_1 / D_2)^5, third: L_e3 = L_3 * (D_1 / D_3)^5}
    say: The pipes have different friction factors, and those do not cancel.
    credit: 0.5
  - replace: {second: L_e2 = L_2 * (f_2 / f_1) * (D_1 / D_2)^4, third: L_e3 = L_3 * (f_3 / f_1) * (D_1 / D_3)^4}
    say: At a given discharge the loss goes as $1/D^5$, with four powers from the velocity head and one from $L/D$.
    credit: 0.25
  - replace: {discharge: H = 32 * f_1 * L_e * Q^2 / (pi^2 * g * D_1^5)}
    say: The form of the head loss with 4f is for Fanning's friction factor. These are Darcy's.
    credit: 0.5
  - replace: {diameter: D_e = (L_1 * D_1 + L_2 * D_2 + L_3 * D_3) / L}
    say: The equivalent bore is not an average of the bores. The narrowest pipe takes far more than its share of the head.
examples:                       # by root-finding on the sum of the three Darcy–Weisbach losses
  - given:
      {H: 20 m, L_1: 400 m, D_1: 300 mm, f_1: 0.018, L_2: 300 m, D_2: 200 mm, f_2: 0.022,
       L_3: 500 m, D_3: 250 mm, f_3: 0.020, f_e: 0.020}
    expect: {L_e: 4566.8 m, Q: 84.589 L/s, D_e: 234.52 mm}
