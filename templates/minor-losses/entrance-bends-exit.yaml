title: Entrance, bends and exit between two tanks
tags: [minor-losses, fittings, entrance, bends, exit, easy]
text: |
  At a treatment works, water flows by gravity from one large open tank to another through {{ L }} of pipe with a
  bore of {{ D }}. The discharge is {{ Q }}. The line has a square-edged entrance ($K_e$ = {{ K_e }}), four bends,
  each a {{ bend }} ($K_b$ = {{ K_b }}), a {{ valve }} ($K_v$ = {{ K_v }}) and a submerged exit ($K_x$ = {{ K_x }}).

  Every loss coefficient refers to the mean velocity in the pipe. The Darcy friction factor is {{ f }}.
  Take $g$ = {{ g }}.
figure:
  alt: A pipe with four right-angle bends and a valve runs from an upper tank to a lower one, which it enters under water.
  draw:
    - tank: {at: [0, 1.6], size: [2, 2], level: 3.2}
    - tank: {at: [10, -0.4], size: [2, 2.1], level: 1.3}
    - pipe: {path: [[2, 2], [4, 2], [4, 1], [6.6, 1], [6.6, 0], [10, 0]]}
    - flow: {at: [5.3, 1], label: "$Q$ = {{ Q }}"}
    - valve: {at: [8.3, 0], label: Valve}
    - label: {at: [3.8, 0.2], text: "$L$ = {{ L }}, $D$ = {{ D }}"}
    - line: {path: [[2, 3.2], [11.6, 3.2]], style: dashed}
    - dimension: {from: [11.5, 3.2], to: [11.5, 1.3], label: "$H$"}
given:
  L: {from: 30, to: 100, step: 5, unit: m}
  D: {choices: [80, 100, 125], unit: mm}
  Q: {from: 10, to: 25, step: 0.5, unit: L/s}
  f: {from: 0.019, to: 0.027, step: 0.001}
  K_e: 0.5
  K_x: 1.0
  bend:
    table: fittings
    columns: {K_b: loss_coefficient}
    only: [short-radius elbow, medium-radius elbow, long-radius elbow]
  valve:
    table: fittings
    columns: {K_v: loss_coefficient}
    only: [fully open gate valve, fully open globe valve]
  g: 9.81 m/s^2
equations:
  continuity:
    law: Q = V * pi * D^2 / 4
    say: Continuity gives the mean velocity, which is the same all along the line.
  friction:
    law: h_f = f * (L / D) * V^2 / (2 * g)
    say: The Darcy–Weisbach equation gives the loss in the pipe itself.
  coefficients:
    law: K = K_e + 4 * K_b + K_v + K_x
    say: The coefficients all refer to the same velocity, so they add. Each bend counts.
  minor:
    law: h_m = K * V^2 / (2 * g)
    say: Together the fittings lose that many velocity heads.
  energy:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_f + h_m
    strike: [p_1, p_2, V_1, V_2]
    law: H = h_f + h_m
    say: The upper surface (1) and the lower (2) are at rest and open to the air, so the whole difference in level is spent on losses.
unknowns:
  K: {symbol: '\Sigma K'}
require:
  - 1 [m/s] < V < 3 [m/s]
  - H < 12 [m]
ask:
  h_f: {unit: m, prompt: Find the head lost to pipe friction., tolerance: 1.5%}
  h_m: {unit: m, prompt: Find the sum of the minor head losses., tolerance: 1.5%, points: 2}
  H: {unit: m, prompt: Find the difference in level between the two water surfaces., tolerance: 1.5%}
mistakes:
  - replace: {coefficients: K = K_e + K_b + K_v + K_x}
    say: That counts only one bend. Each of them has its own loss.
    credit: 0.5
  - replace: {coefficients: K = K_e + 4 * K_b + K_v}
    say: That leaves out the exit, where the velocity head is lost in the lower tank.
    credit: 0.5
  - replace: {coefficients: K = K_e + 4 * K_b + K_v + 2 * K_x}
    say: That counts the velocity head at the exit twice. The exit loss is that velocity head.
    credit: 0.5
  - replace: {friction: h_f = 4 * f * (L / D) * V^2 / (2 * g)}
    say: The form of the head loss with 4f is for Fanning's friction factor. This one is Darcy's.
    credit: 0.5
examples:                       # by K_from_f and head_from_K in the fluids library
  - given: {L: 60 m, D: 100 mm, Q: 20 L/s, f: 0.022, K_b: 0.9, K_v: 5.0}
    expect: {h_f: 4.3627 m, h_m: 3.3381 m, H: 7.7008 m}
