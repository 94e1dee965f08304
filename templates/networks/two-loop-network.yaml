title: A network with two loops
tags: [networks, loop, hardy-cross, iteration, reversed-flow, hard]
text: |
  Five level pipes supply a district of a town. Water enters only at A, where the pressure head is {{ H_A }} (gauge).
  It is drawn off steadily at {{ q_B }} from B, {{ q_C }} from C and {{ q_D }} from D.

  - Pipe 1, from A to B, is {{ L_1 }} long with a bore of {{ D_1 }}.
  - Pipe 2, from B to C, is {{ L_2 }} long with a bore of {{ D_2 }}.
  - Pipe 3, from A to D, is {{ L_3 }} long with a bore of {{ D_3 }}.
  - Pipe 4, from D to C, is {{ L_4 }} long with a bore of {{ D_4 }}.
  - Pipe 5, from B to D, is {{ L_5 }} long with a bore of {{ D_5 }}.

  **Count each flow as positive in the direction listed, which its arrow shows, and negative if the water runs the other
  way.** Take the Darcy friction factor as {{ f }} in every pipe and $g$ = {{ g }}, and ignore minor losses and velocity
  heads. Use the Hardy Cross method or any other, and continue until no flow changes by more than 0.05 L/s.
figure:
  alt: >-
    Four pipes form a diamond ABCD, and a fifth crosses it from B to D to make two loops. Water enters at A and is
    drawn off at B, C and D. Arrows mark the positive directions.
  draw:
    - pipe: {path: [[0, 1.7], [4, 3.4]], label: "Pipe 1\n{{ L_1 }}, {{ D_1 }}", side: above}
    - pipe: {path: [[4, 3.4], [8, 1.7]], label: "Pipe 2\n{{ L_2 }}, {{ D_2 }}", side: above}
    - pipe: {path: [[0, 1.7], [4, 0]], label: "Pipe 3\n{{ L_3 }}, {{ D_3 }}", side: below}
    - pipe: {path: [[4, 0], [8, 1.7]], label: "Pipe 4\n{{ L_4 }}, {{ D_4 }}", side: below}
    - pipe: {path: [[4, 3.4], [4, 0]], label: "Pipe 5\n{{ L_5 }}\n{{ D_5 }}", side: right}
    - junction: {at: [0, 1.7], label: A, side: above}
    - junction: {at: [4, 3.4], label: B, side: left}
    - junction: {at: [8, 1.7], label: C, side: above}
    - junction: {at: [4, 0], label: D, side: left}
    - arrow: {from: [1.8, 2.15], to: [2.5, 2.45]}
    - arrow: {from: [5.6, 2.4], to: [6.3, 2.1]}
    - arrow: {from: [1.8, 1.25], to: [2.5, 0.95]}
    - arrow: {from: [5.6, 1], to: [6.3, 1.3]}
    - arrow: {from: [3.7, 2.1], to: [3.7, 1.3]}
    - arrow: {from: [-1.4, 1.7], to: [-0.3, 1.7], label: Supply, side: left}
    - arrow: {from: [4, 3.6], to: [4, 4.2], label: "$q_B$ = {{ q_B }}", side: right}
    - arrow: {from: [8.3, 1.7], to: [9.2, 1.7], label: "$q_C$ = {{ q_C }}", side: right}
    - arrow: {from: [4, -0.2], to: [4, -0.8], label: "$q_D$ = {{ q_D }}", side: right}
given:
  H_A: {from: 35, to: 55, step: 1, unit: m}
  q_B: {from: 10, to: 45, step: 5, unit: L/s}
  q_C: {from: 36, to: 60, step: 2, unit: L/s}
  q_D: {from: 10, to: 45, step: 5, unit: L/s}
  L_1: {from: 400, to: 800, step: 50, unit: m}
  D_1: {choices: [200, 250], unit: mm}
  L_2: {from: 400, to: 700, step: 50, unit: m}
  D_2: {choices: [150, 200], unit: mm}
  L_3: {from: 400, to: 800, step: 50, unit: m}
  D_3: {choices: [200, 250], unit: mm}
  L_4: {from: 400, to: 700, step: 50, unit: m}
  D_4: {choices: [150, 200], unit: mm}
  L_5: {from: 300, to: 500, step: 50, unit: m}
  D_5: {choices: [125, 150], unit: mm}
  f: {from: 0.018, to: 0.025, step: 0.001}
  g: 9.81 m/s^2
equations:
  resistance_1:
    law: r_1 = 8 * f * L_1 / (pi^2 * g * D_1^5)
    say: Put $V = 4Q/(\pi D^2)$ into the Darcy–Weisbach equation to write each pipe's loss as $rQ^2$. For pipe 1,
  resistance_2: {law: r_2 = 8 * f * L_2 / (pi^2 * g * D_2^5), say: 'For pipe 2,'}
  resistance_3: {law: r_3 = 8 * f * L_3 / (pi^2 * g * D_3^5), say: 'For pipe 3,'}
  resistance_4: {law: r_4 = 8 * f * L_4 / (pi^2 * g * D_4^5), say: 'For pipe 4,'}
  resistance_5: {law: r_5 = 8 * f * L_5 / (pi^2 * g * D_5^5), say: 'For pipe 5,'}
  node_A:
    law: Q_1 + Q_3 = q_B + q_C + q_D
    say: The two pipes from A carry all the water that is drawn off.
  node_B:
    law: Q_1 = Q_2 + Q_5 + q_B
    say: The flow into B equals the flow out of it.
  node_C:
    law: Q_2 + Q_4 = q_C
    say: Pipes 2 and 4 share the draw-off at C. Continuity at D then holds by itself.
  loop_ABD:
    law: r_1 * Q_1 * abs(Q_1) + r_5 * Q_5 * abs(Q_5) - r_3 * Q_3 * abs(Q_3) = 0
    say: >-
      The losses clockwise round loop ABD add up to nothing. Writing $Q|Q|$ for $Q^2$ changes the sign of a loss
      if its flow runs against the arrow.
  loop_BCD:
    law: r_2 * Q_2 * abs(Q_2) - r_4 * Q_4 * abs(Q_4) - r_5 * Q_5 * abs(Q_5) = 0
    say: So do those round loop BCD, which passes along pipe 5 the other way.
  head:
    law: H_C = H_A - r_1 * Q_1 * abs(Q_1) - r_2 * Q_2 * abs(Q_2)
    say: The pipes are level, so the pressure head falls by the losses along any one route. Take the one through B.
unknowns:
  Q_3: {unit: L/s}
  Q_4: {unit: L/s}
require:
  - abs(Q_5) > 5 [L/s]          # clearly one way or the other, and turbulent
  - Q_1 < 95 [L/s] and Q_3 < 95 [L/s]  # three figures still show tenths
  - r_2 * Q_2 + r_4 * Q_4 < 7 * r_5 * abs(Q_5)  # rounding Q_2 hardly moves Q_5
  - Q_2 > 10 [L/s] and Q_4 > 10 [L/s]
  - 4 * Q_1 / (pi * D_1^2) < 2.5 [m/s] and 4 * Q_2 / (pi * D_2^2) < 2.5 [m/s]
  - 4 * Q_3 / (pi * D_3^2) < 2.5 [m/s] and 4 * Q_4 / (pi * D_4^2) < 2.5 [m/s]
  - H_C > 15 [m]
ask:
  Q_1: {unit: L/s, prompt: 'Find the flow in pipe 1, with its sign.', tolerance: 0.5 L/s, points: 3}
  Q_2: {unit: L/s, prompt: 'Find the flow in pipe 2, with its sign.', tolerance: 0.3 L/s, points: 3}
  Q_5:
    unit: L/s
    prompt: Find the flow in pipe 5, with its sign.
    tolerance: 0.5 L/s
    points: 2
    say: A positive flow runs from B to D, and a negative one from D to B.
  H_C: {unit: m, prompt: Find the gauge pressure head at C., tolerance: 0.2 m, points: 2}
mistakes:
  - replace:
      node_B: Q_1 + Q_5 = Q_2 + q_B
      loop_ABD: r_1 * Q_1 * abs(Q_1) - r_5 * Q_5 * abs(Q_5) - r_3 * Q_3 * abs(Q_3) = 0
      loop_BCD: r_2 * Q_2 * abs(Q_2) - r_4 * Q_4 * abs(Q_4) + r_5 * Q_5 * abs(Q_5) = 0
    say: The size is right, but check the sign. The flow in pipe 5 counts as positive from B to D.
    credit: 0.5
  - replace:
      loop_ABD: r_1 * Q_1 * abs(Q_1) + r_2 * Q_2 * abs(Q_2) = r_3 * Q_3 * abs(Q_3) + r_4 * Q_4 * abs(Q_4)
      loop_BCD: Q_5 = 0 [L/s]
    say: That leaves pipe 5 without any flow. The heads at B and D differ, so it carries water too.
    credit: 0.25
  - replace: {head: H_C = H_A - r_1 * Q_1^2 - r_2 * Q_2^2 - r_3 * Q_3^2 - r_4 * Q_4^2 - r_5 * Q_5^2}
    say: Count the losses along just one route from A to C, rather than those in every pipe.
    credit: 0.25
  - replace: {head: H_C = r_1 * Q_1^2 + r_2 * Q_2^2}
    say: That is the head lost between A and C. The question asks for the head that is left.
    credit: 0.5
examples:                       # EPANET 2.2, with each pipe's fL/D as a minor loss
  - given: {H_A: 45 m, q_B: 15 L/s, q_C: 50 L/s, q_D: 40 L/s, f: 0.02, L_1: 500 m, D_1: 250 mm, L_2: 600 m, D_2: 150 mm,
            L_3: 700 m, D_3: 200 mm, L_4: 450 m, D_4: 150 mm, L_5: 400 m, D_5: 150 mm}
    expect: {Q_1: 61.635 L/s, Q_2: 26.346 L/s, Q_3: 43.365 L/s, Q_4: 23.654 L/s, Q_5: 20.29 L/s, H_C: 32.724 m}
  - given: {H_A: 50 m, q_B: 45 L/s, q_C: 44 L/s, q_D: 10 L/s, f: 0.022, L_1: 750 m, D_1: 200 mm, L_2: 500 m, D_2: 200 mm,
            L_3: 450 m, D_3: 250 mm, L_4: 650 m, D_4: 150 mm, L_5: 350 m, D_5: 125 mm}
    expect: {Q_1: 47.129 L/s, Q_2: 20.725 L/s, Q_3: 51.871 L/s, Q_4: 23.275 L/s, Q_5: -18.596 L/s, H_C: 39.318 m}
