title: How head loss varies with velocity
tags: [flow-basics, measurement, power-law, easy]
text: |
  Two piezometers show the head lost along a straight length of laboratory pipe. At a mean velocity of {{ V_1 }}
  their levels differ by {{ h_1 }}, and at {{ V_2 }} they differ by {{ h_2 }}.

  Assume that over this range the loss follows $h = kV^n$, where $k$ and $n$ are constants.
figure:
  alt: Two piezometers stand on a level pipe. The water is lower in the downstream one, by the head loss.
  draw:
    - pipe: {path: [[0, 0], [8, 0]], bore: 2}
    - flow: {at: [0, 0], label: "$V$"}
    - piezometer: {at: [1.5, 0], level: 2.2}
    - piezometer: {at: [6.5, 0], level: 1.1}
    - dimension: {from: [1.6, 2.2], to: [6.6, 1.1], x: 7.4, label: "$h$"}
given:
  V_1: {from: 0.80, to: 0.88, step: 0.01, unit: m/s}
  h_1: {from: 104, to: 120, step: 1, unit: mm}
  V_2: {from: 2.30, to: 2.50, step: 0.02, unit: m/s}
  h_2: {from: 730, to: 850, step: 5, unit: mm}
  V_3: {from: 1.30, to: 2.00, step: 0.05, unit: m/s}
equations:
  exponent:
    law: n = ln(h_2 / h_1) / ln(V_2 / V_1)
    say: >-
      Dividing one reading by the other removes $k$ and leaves $h_2/h_1 = (V_2/V_1)^n$. Take logarithms: $n$ is the
      slope of the line through the readings on logarithmic axes.
  prediction:
    law: h_3 = h_1 * (V_3 / V_1)^n
    say: Scale from either reading by the same law.
require:
  - 1.75 < n < 1.95             # turbulent flow, between a smooth wall and a fully rough one
ask:
  n:
    prompt: Find the exponent $n$.
    points: 2
    say: >-
      Laminar flow has $n = 1$. In turbulent flow $n$ runs from about 1.75 for a smooth wall to 2 for a fully rough
      one, so this flow is turbulent.
  h_3: {unit: mm, prompt: 'Predict the head loss at a mean velocity of {{ V_3 }}.', tolerance: 1.5%, points: 3}
mistakes:
  - replace: {exponent: n = ln(V_2 / V_1) / ln(h_2 / h_1)}
    say: The ratio of logarithms is upside down. The exponent is the slope of $\ln h$ against $\ln V$.
    credit: 0.25
  - replace: {exponent: n = (h_2 / h_1) / (V_2 / V_1)}
    say: An exponent comes from the logarithms of the two ratios, not from the ratios themselves.
  - replace: {prediction: h_3 = h_1 * (V_3 / V_1)^2}
    say: The square law holds only for a fully rough wall. Use the exponent that the readings give.
    credit: 0.25
  - replace: {prediction: h_3 = h_1 + (h_2 - h_1) * (V_3 - V_1) / (V_2 - V_1)}
    say: The loss does not rise in a straight line between the readings. Use the power law.
examples:                       # from a straight line fitted to the logarithms with numpy
  - given: {V_1: 0.8 m/s, h_1: 100 mm, V_2: 2.4 m/s, h_2: 760 mm, V_3: 1.6 m/s}
    expect: {n: 1.8461, h_3: 359.53 mm}
