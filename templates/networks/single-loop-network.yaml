title: A ring main with draw-offs
tags: [networks, loop, ring-main, hardy-cross, medium]
text: |
  A level ring main ABCD serves a factory. Water enters only at A, where the pressure head is {{ H_A }} (gauge). It is
  drawn off steadily at {{ q_B }} from B, {{ q_C }} from C and {{ q_D }} from D.

  - Pipe 1, from A to B, is {{ L_1 }} long with a bore of {{ D_1 }}.
  - Pipe 2, from B to C, is {{ L_2 }} long with a bore of {{ D_2 }}.
  - Pipe 3, from A to D, is {{ L_3 }} long with a bore of {{ D_3 }}.
  - Pipe 4, from D to C, is {{ L_4 }} long with a bore of {{ D_4 }}.

  Water reaches C from both sides, as the arrows show. Take the Darcy friction factor as {{ f }} in every pipe and
  $g$ = {{ g }}, and ignore minor losses and velocity heads.
figure:
  alt: >-
    Four pipes form a loop. Water enters at A and runs to the opposite corner C both through B and through D.
    It is drawn off at B, C and D.
  draw:
    - pipe: {path: [[0, 2.6], [6, 2.6]], label: "Pipe 1: {{ L_1 }}, {{ D_1 }}", side: above}
    - pipe: {path: [[6, 2.6], [6, 0]], label: "Pipe 2\n{{ L_2 }}, {{ D_2 }}", side: right}
    - pipe: {path: [[0, 2.6], [0, 0]], label: "Pipe 3\n{{ L_3 }}, {{ D_3 }}", side: left}
    - pipe: {path: [[0, 0], [6, 0]], label: "Pipe 4: {{ L_4 }}, {{ D_4 }}", side: below}
    - junction: {at: [0, 2.6], label: A, side: above}
    - junction: {at: [6, 2.6], label: B, side: above}
    - junction: {at: [6, 0], label: C, side: below}
    - junction: {at: [0, 0], label: D, side: below}
    - arrow: {from: [2.6, 2.3], to: [3.4, 2.3], label: "$Q_1$", side: below}
    - arrow: {from: [5.7, 1.7], to: [5.7, 0.9], label: "$Q_2$", side: left}
    - arrow: {from: [0.3, 1.7], to: [0.3, 0.9], label: "$Q_3$", side: right}
    - arrow: {from: [2.6, 0.3], to: [3.4, 0.3], label: "$Q_4$", side: above}
    - arrow: {from: [-1.5, 2.6], to: [-0.2, 2.6], label: Supply, side: left}
    - arrow: {from: [6.2, 2.6], to: [7.3, 2.6], label: "$q_B$ = {{ q_B }}", side: right}
    - arrow: {from: [6.2, 0], to: [7.3, 0], label: "$q_C$ = {{ q_C }}", side: right}
    - arrow: {from: [-0.2, 0], to: [-1.3, 0], label: "$q_D$ = {{ q_D }}", side: left}
given:
  H_A: {from: 30, to: 50, step: 1, unit: m}
  q_B: {from: 14, to: 36, step: 2, unit: L/s}
  q_C: {from: 32, to: 56, step: 2, unit: L/s}
  q_D: {from: 8, to: 20, step: 1, unit: L/s}
  L_1: {from: 300, to: 600, step: 50, unit: m}
  D_1: {choices: [200, 250], unit: mm}
  L_2: {from: 200, to: 400, step: 50, unit: m}
  D_2: {choices: [125, 150], unit: mm}
  L_3: {from: 200, to: 400, step: 50, unit: m}
  D_3: {choices: [150, 200], unit: mm}
  L_4: {from: 300, to: 600, step: 50, unit: m}
  D_4: {choices: [125, 150], unit: mm}
  f: {from: 0.018, to: 0.025, step: 0.001}
  g: 9.81 m/s^2
equations:
  resistance_1:
    law: r_1 = 8 * f * L_1 / (pi^2 * g * D_1^5)
    say: Put $V = 4Q/(\pi D^2)$ into the Darcy–Weisbach equation to write each pipe's loss as $rQ^2$. For pipe 1,
  resistance_2: {law: r_2 = 8 * f * L_2 / (pi^2 * g * D_2^5), say: 'For pipe 2,'}
  resistance_3: {law: r_3 = 8 * f * L_3 / (pi^2 * g * D_3^5), say: 'For pipe 3,'}
  resistance_4: {law: r_4 = 8 * f * L_4 / (pi^2 * g * D_4^5), say: 'For pipe 4,'}
  node_B:
    law: Q_2 = Q_1 - q_B
    say: Pipe 2 carries what is left of pipe 1's flow after the draw-off at B.
  node_C:
    law: Q_4 = q_C - Q_2
    say: Pipe 4 brings the rest of the draw-off at C.
  node_D:
    law: Q_3 = Q_4 + q_D
    say: Pipe 3 feeds pipe 4 and the draw-off at D.
  loop:
    law: r_1 * Q_1 * abs(Q_1) + r_2 * Q_2 * abs(Q_2) = r_3 * Q_3 * abs(Q_3) + r_4 * Q_4 * abs(Q_4)
    say: >-
      There is only one head at C, so the same head is lost by way of B as by way of D. Writing $Q|Q|$ for $Q^2$ keeps
      this true even if a trial flow runs backwards.
  head:
    law: H_C = H_A - r_1 * Q_1^2 - r_2 * Q_2^2
    say: The main is level, so the pressure head falls by the losses along either route. Take the one through B.
unknowns:
  Q_2: {unit: L/s}
  Q_3: {unit: L/s}
require:
  - Q_2 > 10 [L/s] and Q_4 > 10 [L/s]
  - 4 * Q_1 / (pi * D_1^2) < 2.5 [m/s] and 4 * Q_2 / (pi * D_2^2) < 2.5 [m/s]
  - 4 * Q_3 / (pi * D_3^2) < 2.5 [m/s] and 4 * Q_4 / (pi * D_4^2) < 2.5 [m/s]
  - abs(Q_4 / q_C - 0.5) > 0.02 # sharing C's draw-off equally does not score
  - abs(Q_1 - (Q_1 + Q_3) / (1 + sqrt((r_1 + r_2) / (r_3 + r_4)))) > 0.6 [L/s]  # nor does adding the resistances
  - 15 [m] < H_C < H_A - 3 [m]
  - abs(H_C - H_A / 2) > 0.3 [m]  # the head lost differs from the head left
ask:
  Q_1: {unit: L/s, prompt: 'Find the flow in pipe 1, to the nearest 0.1 L/s.', units: optional, tolerance: 0.3 L/s, points: 3}
  Q_4: {unit: L/s, prompt: Find the flow in pipe 4., tolerance: 0.3 L/s}
  H_C: {unit: m, prompt: Find the gauge pressure head at C., tolerance: 0.2 m, points: 2}
mistakes:
  - replace: {loop: Q_2 = Q_4}
    say: The two routes need not share the draw-off at C equally. The flows divide so that both lose the same head.
  - replace: {loop: (r_1 + r_2) * Q_1 * abs(Q_1) = (r_3 + r_4) * Q_3 * abs(Q_3)}
    say: Water is drawn off at B and D, so the two pipes of a route carry different flows and their resistances cannot be added.
    credit: 0.25
  - replace: {head: H_C = H_A - r_1 * Q_1^2 - r_2 * Q_2^2 - r_3 * Q_3^2 - r_4 * Q_4^2}
    say: The two routes are in parallel, so count the losses along only one of them.
    credit: 0.25
  - replace: {head: H_C = r_1 * Q_1^2 + r_2 * Q_2^2}
    say: That is the head lost between A and C. The question asks for the head that is left.
    credit: 0.5
examples:                       # EPANET 2.2, with each pipe's fL/D as a minor loss
  - given: {H_A: 40 m, q_B: 24 L/s, q_C: 44 L/s, q_D: 15 L/s, f: 0.02,
            L_1: 500 m, D_1: 200 mm, L_2: 300 m, D_2: 150 mm, L_3: 250 m, D_3: 200 mm, L_4: 450 m, D_4: 125 mm}
    expect: {Q_1: 49.006 L/s, Q_2: 25.006 L/s, Q_3: 33.994 L/s, Q_4: 18.994 L/s, H_C: 29.718 m}
