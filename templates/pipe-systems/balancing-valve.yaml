title: The valve that balances two parallel pipes
tags: [pipe-systems, parallel, valve, loss-coefficient, medium]
text: |
  In a cooling circuit, {{ Q }} of water divides at A between two pipes, which join again at B. Pipe 1 is {{ L_1 }} long
  with a bore of {{ D_1 }}, and pipe 2 is {{ L_2 }} long with a bore of {{ D_2 }}. A valve in pipe 1 is part closed
  until the two pipes carry the same discharge.

  The Darcy friction factor is {{ f }} in both pipes. Ignore all minor losses but the valve's. Take $g$ = {{ g }}.
figure:
  alt: A pipe divides at A into two, which join again at B. The wider of the two has a valve in it.
  draw:
    - pipe: {path: [[0, 0], [1.5, 0]], bore: 1.8}
    - pipe: {path: [[1.5, 0], [1.5, 0.9], [8.5, 0.9], [8.5, 0]], bore: 1.5}
    - pipe: {path: [[1.5, 0], [1.5, -0.9], [8.5, -0.9], [8.5, 0]]}
    - pipe: {path: [[8.5, 0], [10, 0]], bore: 1.8}
    - junction: {at: [1.5, 0], label: A, side: right}
    - junction: {at: [8.5, 0], label: B, side: left}
    - valve: {at: [7, 0.9], label: "Valve, $K$"}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - flow: {at: [10, 0]}
    - label: {at: [3.9, 1.4], text: "Pipe 1: {{ L_1 }}, {{ D_1 }}"}
    - label: {at: [3.9, -1.4], text: "Pipe 2: {{ L_2 }}, {{ D_2 }}"}
given:
  Q: {from: 24, to: 56, step: 2, unit: L/s}
  L_1: {from: 100, to: 180, step: 10, unit: m}
  L_2: {from: 80, to: 150, step: 10, unit: m}
  D_1: {choices: [14, 15, 16], unit: cm}
  D_2: {choices: [10, 11, 12], unit: cm}
  f: {from: 0.017, to: 0.024, step: 0.001}
  g: 9.81 m/s^2
equations:
  second:
    law: Q / 2 = V_2 * pi * D_2^2 / 4
    say: Each pipe carries half of the flow.
  loss:
    law: h_L = f * (L_2 / D_2) * V_2^2 / (2 * g)
    say: Pipe 2 has friction alone, so it gives the loss from A to B directly.
  first:
    law: Q / 2 = V_1 * pi * D_1^2 / 4
    say: The same discharge moves more slowly in the wider pipe.
  friction:
    law: h_f1 = f * (L_1 / D_1) * V_1^2 / (2 * g)
    say: Friction in pipe 1 therefore uses less head.
  valve:
    law: h_L = h_f1 + K * V_1^2 / (2 * g)
    say: Parallel pipes lose the same head, so the valve must take up the difference.
require:
  - 1.2 [m/s] < V_2 < 3.2 [m/s]
  - h_f1 < 0.5 * h_L            # a small difference would magnify rounding
  - K < 120
ask:
  h_L: {unit: m, prompt: Find the head loss from A to B., tolerance: 1.5%}
  K: {prompt: 'Find the loss coefficient of the valve, referred to the mean velocity in pipe 1.', tolerance: 2.5%, points: 2}
mistakes:
  - replace: {valve: h_L = h_f1 + K * V_2^2 / (2 * g)}
    say: The valve is in pipe 1, and its coefficient refers to the velocity there.
    credit: 0.5
  - replace: {valve: h_L = K * V_1^2 / (2 * g)}
    say: Pipe 1 loses head to friction as well as at the valve.
    credit: 0.25
  - replace: {first: V_1 = V_2}
    say: The discharges are equal, but the bores differ, so the velocities are not equal.
    credit: 0.25
  - replace: {first: Q = V_1 * pi * D_1^2 / 4, second: Q = V_2 * pi * D_2^2 / 4}
    say: The stated discharge is the total. Each pipe carries only its share.
    credit: 0.5
examples:                       # by root-finding on the difference of the two losses
  - given: {Q: 50 L/s, L_1: 150 m, D_1: 15 cm, L_2: 100 m, D_2: 12 cm, f: 0.018}
    expect: {h_L: 3.7357 m, K: 18.621}
