title: Hardy Cross corrections for one loop
tags: [networks, loop, hardy-cross, iteration, easy]
text: |
  Water enters a triangular loop at A, and is drawn off at {{ q_B }} from B and {{ q_C }} from C. Each pipe loses a head of
  $rQ|Q|$, where $r$ is {{ r_1 }} for AB, {{ r_2 }} for BC and {{ r_3 }} for CA.

  **Count flows, losses and corrections as positive clockwise**, from A to B to C to A. As a first guess, let AB carry
  {{ Q_1 }} from A to B, and find the other two flows from continuity. Then use the Hardy Cross method.
figure:
  alt: Three pipes form a triangle, with A, B and C in clockwise order. Water enters at A and leaves at B and C.
  draw:
    - pipe: {path: [[0, 1.5], [5, 3]], label: "$r_1$ = {{ r_1 }}", side: above}
    - pipe: {path: [[5, 3], [5, 0]], label: "$r_2$ = {{ r_2 }}", side: right}
    - pipe: {path: [[5, 0], [0, 1.5]], label: "$r_3$ = {{ r_3 }}", side: below}
    - junction: {at: [0, 1.5], label: A, side: above}
    - junction: {at: [5, 3], label: B, side: above}
    - junction: {at: [5, 0], label: C, side: below}
    - arrow: {from: [-1.4, 1.5], to: [-0.3, 1.5], label: Supply, side: left}
    - arrow: {from: [5.2, 3], to: [6.3, 3], label: "$q_B$ = {{ q_B }}", side: right}
    - arrow: {from: [5.2, 0], to: [6.3, 0], label: "$q_C$ = {{ q_C }}", side: right}
    - line: {path: [[3, 1.5], [3.2, 1.9], [3.6, 2.02], [4, 1.85], [4.12, 1.45], [3.95, 1.12], [3.6, 1]], smooth: true, style: thin}
    - arrow: {from: [3.6, 1], to: [3.25, 1]}
    - label: {at: [3.56, 1.5], text: +}
given:
  q_B: {from: 16, to: 36, step: 2, unit: L/s}
  q_C: {from: 40, to: 70, step: 2, unit: L/s}
  Q_1: {from: 30, to: 70, step: 5, unit: L/s}
  r_1: {from: 800, to: 2000, step: 100, unit: s^2/m^5}
  r_2: {from: 2000, to: 5000, step: 250, unit: s^2/m^5}
  r_3: {from: 1000, to: 3000, step: 100, unit: s^2/m^5}
equations:
  node_B: {law: Q_2 = Q_1 - q_B, say: BC carries what is left after the draw-off at B.}
  node_C: {law: Q_3 = Q_2 - q_C, say: 'CA makes up the draw-off at C. Its water runs from A to C, so its flow is negative.'}
  imbalance:
    law: h = r_1 * Q_1 * abs(Q_1) + r_2 * Q_2 * abs(Q_2) + r_3 * Q_3 * abs(Q_3)
    say: Add the losses round the loop, each with the sign of its flow. For the true flows they would come to nothing.
  slope:
    law: S = 2 * (r_1 * abs(Q_1) + r_2 * abs(Q_2) + r_3 * abs(Q_3))
    say: More clockwise flow raises every term of that sum, at the rate $2r|Q|$.
  correction:
    law: dQ = -h / S
    say: Choose the correction that would cancel the imbalance if that rate stayed the same.
  corrected:
    law: Q_new = Q_3 + dQ
    say: The same correction is added to all three flows, so continuity still holds.
unknowns:
  h: {symbol: '\Sigma h'}
  Q_2: {unit: L/s}
  Q_3: {unit: L/s}
  Q_new: {symbol: "Q_3'"}
require:
  - Q_2 > 8 [L/s] and Q_3 < -15 [L/s]
  - 4 [L/s] < abs(dQ) < 12 [L/s]
ask:
  h: {unit: m, prompt: 'Find the sum of the losses round the loop for the first guess, with its sign.', tolerance: 2%}
  dQ: {unit: L/s, prompt: 'Find the first correction $\Delta Q$, with its sign.', tolerance: 2%, points: 2}
  Q_new:
    unit: L/s
    prompt: Find the flow in CA after that one correction, with its sign.
    say: The losses are not linear in the flow, so a small imbalance remains. The next round starts from the corrected flows.
mistakes:
  - replace: {imbalance: h = r_1 * Q_1^2 + r_2 * Q_2^2 + r_3 * Q_3^2}
    say: The water in CA runs anticlockwise, so its loss counts as negative.
  - replace: {slope: S = r_1 * abs(Q_1) + r_2 * abs(Q_2) + r_3 * abs(Q_3)}
    say: The slope of $rQ|Q|$ is $2r|Q|$. Without the 2, the correction is twice too big.
    credit: 0.5
  - replace: {slope: S = 2 * (r_1 * Q_1 + r_2 * Q_2 + r_3 * Q_3)}
    say: Every term of the denominator is positive, whichever way its water runs.
    credit: 0.25
  - replace: {correction: dQ = h / S}
    say: Check the sign. The correction must oppose the imbalance.
    credit: 0.5
examples:                       # one step of Newton's method, with the slope by a central difference
  - given: {q_B: 20 L/s, q_C: 50 L/s, Q_1: 45 L/s, r_1: 1000 s^2/m^5, r_2: 3000 s^2/m^5, r_3: 2000 s^2/m^5}
    expect: {h: 2.65 m, dQ: -7.7941 L/s, Q_new: -32.794 L/s}
