title: Discharge from a timed volume
tags: [flow-basics, continuity, measurement, easy]
text: |
  On a laboratory bench, water flows steadily through a pipe with a bore of {{ D }}, which runs full, and into a
  measuring tank. The tank collects {{ Vol }} in {{ t }}.
figure:
  alt: A pipe turns downwards and discharges into an open measuring tank.
  draw:
    - pipe: {path: [[0, 2.9], [5.5, 2.9], [5.5, 2.2]], bore: 1.5, jet: true}
    - flow: {at: [0, 2.9], label: "$Q$"}
    - diameter: {at: [2.4, 2.9], label: "$D$ = {{ D }}"}
    - tank: {at: [3.1, 0], size: [3.4, 1.8], level: 1.3, label: "{{ Vol }} in {{ t }}", side: right}
given:
  Vol: {from: 25, to: 80, step: 5, unit: L, symbol: '\mathrm{Vol}'}
  t: {from: 35.0, to: 90.0, step: 0.5, unit: s}
  D: {choices: [20, 25, 28, 32, 35, 40], unit: mm}
equations:
  discharge:
    law: Q = Vol / t
    say: The discharge is the volume that passes in unit time.
  area:
    law: A = pi * D^2 / 4
    say: The pipe runs full, so the flow fills its circular section.
  continuity:
    law: Q = V * A
    say: The mean velocity is the discharge divided by the area that it passes through.
require:
  - 0.4 [m/s] < V < 3 [m/s]
ask:
  Q: {unit: L/s, prompt: Find the discharge.}
  V: {unit: m/s, prompt: Find the mean velocity in the pipe.}
mistakes:
  - replace: {area: A = pi * D^2}
    say: The bore is the pipe's diameter, and you have used it as the radius.
    credit: 0.5
examples:                       # by closed form, in litres and centimetres
  - given: {Vol: 60 L, t: 48 s, D: 32 mm}
    expect: {Q: 1.25 L/s, V: 1.5542 m/s}
