title: Three reservoirs
tags: [networks, branching-pipes, junction, iteration, hard]
text: |
  Pipes 1, 2 and 3 join three large open reservoirs, A, B and C, to a junction J. No water is drawn off at J.

  - Reservoir A has its surface {{ z_A }} above datum. Pipe 1 is {{ L_1 }} long with a bore of {{ D_1 }}.
  - Reservoir B has its surface {{ z_B }} above datum. Pipe 2 is {{ L_2 }} long with a bore of {{ D_2 }}.
  - Reservoir C has its surface {{ z_C }} above datum. Pipe 3 is {{ L_3 }} long with a bore of {{ D_3 }}.

  The flow is steady. Take the Darcy friction factor as {{ f }} in every pipe and $g$ = {{ g }}, and ignore minor losses
  and velocity heads. **Count a flow as positive towards J and negative away from J.**
figure:
  alt: Pipes 1, 2 and 3 run from reservoirs A, B and C to a junction J. A is the highest and C is the lowest.
  draw:
    - tank: {at: [0, 2.9], size: [2, 1.2], label: "A: $z_A$ = {{ z_A }}", side: above}
    - tank: {at: [8.2, 2.1], size: [2, 1.2], label: "B: $z_B$ = {{ z_B }}", side: above}
    - tank: {at: [10.5, 0], size: [2, 1.2], label: "C: $z_C$ = {{ z_C }}", side: above}
    - pipe: {path: [[2, 3.2], [5, 1.2]], label: "Pipe 1\n{{ L_1 }}, {{ D_1 }}", side: below}
    - pipe: {path: [[8.2, 2.4], [5, 1.2]], label: "Pipe 2\n{{ L_2 }}, {{ D_2 }}", side: above}
    - pipe: {path: [[10.5, 0.3], [5, 1.2]], label: "Pipe 3\n{{ L_3 }}, {{ D_3 }}", side: below}
    - junction: {at: [5, 1.2], label: J, side: below}
    - line: {path: [[0, -0.7], [12.5, -0.7]], style: dashed}
    - label: {at: [0.6, -0.4], text: Datum}
    - label: {at: [11.7, 3.9], text: Not to scale}
given:
  z_A: {from: 88, to: 100, step: 1, unit: m}
  z_B: {from: 66, to: 84, step: 1, unit: m}
  z_C: {from: 45, to: 58, step: 1, unit: m}
  L_1: {from: 800, to: 1600, step: 100, unit: m}
  D_1: {choices: [250, 300], unit: mm}
  L_2: {from: 500, to: 1000, step: 100, unit: m}
  D_2: {choices: [150, 200], unit: mm}
  L_3: {from: 1000, to: 1800, step: 100, unit: m}
  D_3: {choices: [250, 300], unit: mm}
  f: {from: 0.018, to: 0.024, step: 0.001}
  g: 9.81 m/s^2
equations:
  resistance_1:
    law: r_1 = 8 * f * L_1 / (pi^2 * g * D_1^5)
    say: Put $V = 4Q/(\pi D^2)$ into the Darcy–Weisbach equation to write each pipe's loss as $rQ^2$. For pipe 1,
  resistance_2:
    law: r_2 = 8 * f * L_2 / (pi^2 * g * D_2^5)
    say: Pipe 2's resistance is needed now.
  resistance_3:
    law: r_3 = 8 * f * L_3 / (pi^2 * g * D_3^5)
    say: For pipe 3,
  trial_in:
    law: Q_in = sqrt((z_A - z_B) / r_1)
    say: As a test, suppose that the head at J is level with B's surface, so that pipe 2 is still. Pipe 1 would bring this flow.
  trial_out:
    law: Q_out = sqrt((z_B - z_C) / r_3)
    say: Pipe 3 would take this flow away. Any surplus must go into B, and any shortfall must come from it.
  pipe_1:
    law: Q_1 = sqrt((z_A - H_J) / r_1)
    say: A is the highest reservoir, so its water runs towards J.
  pipe_2:
    law: Q_2 = sign(z_B - H_J) * sqrt(abs(z_B - H_J) / r_2)
    say: Pipe 2's flow is positive if B's surface is above the head at J, and negative if it is below.
  pipe_3:
    law: Q_3 = -sqrt((H_J - z_C) / r_3)
    say: C is the lowest reservoir, so pipe 3's flow is away from J, and negative.
  junction:
    law: Q_1 + Q_2 + Q_3 = 0
    say: The flows towards J add up to nothing.
require:
  - abs(H_J - z_B) > 3 [m]      # pipe 2's direction is clear, and rounding H_J hardly moves its flow
  - 1 [m/s] < 4 * Q_1 / (pi * D_1^2) < 3 [m/s]
  - 1 [m/s] < -4 * Q_3 / (pi * D_3^2) < 3 [m/s]
ask:
  middle:
    prompt: Is reservoir B filling or emptying?
    choices: {filling: Q_in > Q_out, emptying: Q_in < Q_out}
  H_J:
    unit: m
    prompt: Find the head at J above datum, to the nearest 0.1 m or better.
    units: optional
    tolerance: 0.15 m
    points: 3
  Q_1: {unit: L/s, prompt: 'Find the flow in pipe 1, with its sign.', points: 2}
  Q_2: {unit: L/s, prompt: 'Find the flow in pipe 2, with its sign.', tolerance: 2%, points: 2}
  Q_3: {unit: L/s, prompt: 'Find the flow in pipe 3, with its sign.', points: 2}
mistakes:
  - replace: {junction: Q_1 + Q_3 = 0}
    say: That leaves out pipe 2. Its flow changes the head at J, and with it the other two flows.
  - replace: {pipe_3: Q_3 = sqrt((H_J - z_C) / r_3), junction: Q_1 + Q_2 = Q_3}
    say: The size is right, but a flow away from J counts as negative.
    credit: 0.5
  - replace: {pipe_2: Q_2 = sign(H_J - z_B) * sqrt(abs(z_B - H_J) / r_2), junction: Q_1 + Q_3 = Q_2}
    say: The size is right, but check the sign. Water runs from the higher head to the lower, and towards J is positive.
    credit: 0.5
  - replace:
      resistance_1: r_1 = 32 * f * L_1 / (pi^2 * g * D_1^5)
      resistance_2: r_2 = 32 * f * L_2 / (pi^2 * g * D_2^5)
      resistance_3: r_3 = 32 * f * L_3 / (pi^2 * g * D_3^5)
    say: The form of the head loss with $4f$ is for Fanning's friction factor. The one given is Darcy's.
    credit: 0.5
examples:
  # The junction's head by root-finding with scipy.
  - given: {z_A: 100 m, z_B: 80 m, z_C: 50 m, L_1: 1000 m, L_2: 800 m, L_3: 1200 m, D_1: 300 mm, D_2: 200 mm, D_3: 250 mm, f: 0.02}
    expect: {middle: filling, H_J: 83.335 m, Q_1: 156.54 L/s, Q_2: -28.414 L/s, Q_3: -128.13 L/s}
  # EPANET 2.2, with each pipe's fL/D as a minor loss.
  - given: {z_A: 92 m, z_B: 80 m, z_C: 50 m, L_1: 1400 m, L_2: 600 m, L_3: 1500 m, D_1: 250 mm, D_2: 200 mm, D_3: 300 mm, f: 0.022}
    expect: {middle: emptying, H_J: 71.525 m, Q_1: 88.643 L/s, Q_2: 49.867 L/s, Q_3: -138.51 L/s}
