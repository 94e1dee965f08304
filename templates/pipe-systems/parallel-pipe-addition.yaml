title: Adding a parallel pipe to a main
tags: [pipe-systems, parallel, hard]
text: |
  A main, {{ L }} long with a bore of {{ D }}, carries {{ Q0 }} from one reservoir to a lower one. To raise the
  discharge, a branch with a bore of {{ D_b }} is laid beside the last {{ L_b }} of the main. It leaves
  the main at a junction and ends in the lower reservoir.

  The reservoir levels do not change. All pipes have the same friction factor, before and after the change.
  Ignore minor losses.
figure:
  alt: >-
    A main runs from an upper reservoir to a lower one. A narrower branch leaves it part of the way along
    and runs beside it to the lower reservoir.
  draw:
    - tank: {at: [0, 0.6], size: [2, 2.8], level: 3}
    - tank: {at: [11, -0.3], size: [2, 2.5], level: 1.8}
    - pipe: {path: [[2, 1.2], [11, 1.2]], bore: 1.6}
    - pipe: {path: [[6.5, 1.2], [6.5, 0.2], [11, 0.2]], bore: 0.9, label: "New branch, $D_b$ = {{ D_b }}", side: below}
    - junction: {at: [6.5, 1.2]}
    - flow: {at: [3, 1.2], label: "$Q$"}
    - label: {at: [4.3, 0.7], text: "Main, $D$ = {{ D }}"}
    - dimension: {from: [2, 2.5], to: [11, 2.2], y: 2.5, label: "$L$ = {{ L }}"}
    - dimension: {from: [6.5, 0.2], to: [11, -0.3], y: -0.9, label: "$L_b$ = {{ L_b }}"}
given:
  L: {from: 400, to: 900, step: 50, unit: m}
  D: {choices: [300, 350, 400, 450, 500], unit: mm}
  Q0: {from: 0.12, to: 0.4, step: 0.01, unit: m^3/s}
  L_b: {from: 200, to: 600, step: 25, unit: m}
  D_b: {choices: [200, 250, 300, 350, 400], unit: mm}
equations:
  split:
    law: r = (D / D_b)^(5/2)
    say: >-
      The friction loss is $8fLQ^2/(\pi^2 g D^5)$. Side by side, the main and the branch lose the same head over
      the same length, so the ratio $r$ of the main's flow to the branch's depends on their bores alone.
  share:
    law: s = r / (r + 1)
    say: The two flows add up to $Q$, so beside the branch the main carries the share $s$ of it.
  head:
    law: L * Q0^2 = (L - L_b) * Q^2 + L_b * (s * Q)^2
    say: The head lost along the main is the same before and after. Its factor $8f/(\pi^2 g D^5)$ cancels.
  increase:
    law: dQ = Q - Q0
    say: Keep at least four figures of $Q$ here, because the difference is much smaller than its terms.
require:
  - D_b < 0.81 * D             # with nearly equal bores, sharing the flow by area would go unnoticed
  - 0.35 < L_b / L < 0.85
  - Q0 / (pi * D^2 / 4) > 1 [m/s]
  - Q / (pi * D^2 / 4) < 3 [m/s]
  - dQ > 0.1 * Q0
ask:
  Q: {unit: m^3/s, prompt: Find the new discharge between the reservoirs., points: 3}
  dQ: {unit: m^3/s, prompt: 'Find the increase in discharge, as a flow rate and not a percentage.', tolerance: 5%}
mistakes:
  - replace: {split: r = (D / D_b)^2}
    say: The flow does not divide in proportion to area. Equal head losses make it divide as the bores to the power 5/2.
    credit: 0.3
  - replace: {head: Q0 = s * Q}
    say: The branch runs beside only part of the main. The rest of the main carries the whole new flow, and loses more head.
examples:
  - given: {L: 400 m, D: 400 mm, Q0: 0.5 m^3/s, L_b: 200 m, D_b: 200 mm}
    expect: {r: 5.657, Q: 0.53883 m^3/s, dQ: 0.038831 m^3/s}
