title: A line with fittings, in US units
tags: [minor-losses, fittings, equivalent-length, energy-equation, us-units, medium]
text: |
  A factory's wash-down line carries {{ Q }} (US gallons) of water from A to B, which is {{ z }} higher. From A to B there is {{ L }}
  of {{ pipe }} steel pipe with a bore of {{ D }}, with four elbows ($K_b$ = {{ K_b }} each), a swing check
  valve ($K_c$ = {{ K_c }}) and a {{ valve }} ($K_v$ = {{ K_v }}). The gauge pressure at B must be {{ p_B }}.

  Every loss coefficient refers to the mean velocity in the pipe. The Darcy friction factor is {{ f }}.
  Take the specific weight of water as $\gamma$ = {{ gamma }}, and $g$ = {{ g }}. One cubic foot is 7.481 US gallons.
figure:
  alt: A pipe climbs from a gauge at A to a gauge at B through a check valve, four elbows and a second valve.
  draw:
    - pipe: {path: [[0, 0], [3.8, 0], [3.8, 1.2], [6, 1.2], [6, 2.4], [10, 2.4]]}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - gauge: {at: [0.7, 0], label: A}
    - valve: {at: [2.4, 0], style: check, label: Check valve, side: below}
    - valve: {at: [7.5, 2.4], label: Valve}
    - gauge: {at: [9.3, 2.4], label: B}
    - label: {at: [8, 1.2], text: "$L$ = {{ L }}\n$D$ = {{ D }}"}
    - dimension: {from: [10, 2.4], to: [4, 0], x: 10.5, label: "$z$ = {{ z }}", side: right}
given:
  Q: {from: 90, to: 200, step: 5, unit: gal/min}
  pipe:
    rows:                       # bores to ASME B36.10M, from the fluids library
      - {name: 2-1/2 inch schedule 40, D: 2.47 in}
      - {name: 3 inch schedule 40, D: 3.07 in}
      - {name: 4 inch schedule 40, D: 4.03 in}
  L: {from: 100, to: 300, step: 10, unit: ft}
  z: {from: 15, to: 45, step: 5, unit: ft}
  p_B: {from: 20, to: 40, step: 5, unit: psi}
  f: {from: 0.019, to: 0.024, step: 0.001}
  K_b: {choices: [0.6, 0.8, 0.9]}
  K_c: 2.5
  valve: {table: fittings, columns: {K_v: loss_coefficient}, only: [fully open gate valve, fully open globe valve]}
  gamma: 62.4 lbf/ft^3
  g: 32.2 ft/s^2
equations:
  continuity:
    law: Q = V * pi * D^2 / 4
    say: Work in feet and seconds. Divide gal/min by 7.481 and by 60 for ft³/s, and inches by 12 for feet.
  coefficients:
    law: K = 4 * K_b + K_c + K_v
    say: The coefficients all refer to the same velocity, so they add. A and B are inside the pipe, so there is no entrance or exit.
  equivalent:
    law: f * L_e / D = K
    say: The equivalent length of pipe loses as many velocity heads to friction as the fittings do.
  loss:
    law: h_L = f * ((L + L_e) / D) * V^2 / (2 * g)
    say: The line then behaves as a plain pipe that is longer by that much.
  energy:
    full: p_A / gamma + V_A^2 / (2 * g) + z_A = p_B / gamma + V_B^2 / (2 * g) + z_B + h_L
    strike: [V_A, V_B]
    law: p_A = p_B + gamma * (z + h_L)
    say: >-
      The velocity heads at A and B are equal, so the extra pressure at A pays for the lift and the losses.
      One psi is 144 lbf/ft².
unknowns:
  K: {symbol: '\Sigma K'}
require:
  - 3.5 [ft/s] < V < 11 [ft/s]
ask:
  V: {unit: ft/s, prompt: Find the mean velocity.}
  L_e: {unit: ft, prompt: Find the length of this pipe that would lose the same head as all the elbows and valves together.}
  h_L: {unit: ft, prompt: Find the total head loss from A to B., tolerance: 1.5%}
  p_A: {unit: psi, prompt: Find the gauge pressure needed at A.}
mistakes:
  - replace: {continuity: 1.201 * Q = V * pi * D^2 / 4}
    say: That follows from imperial gallons. The US gallon is smaller.
    credit: 0.5
  - replace: {coefficients: K = K_b + K_c + K_v}
    say: That counts only one elbow. Each of them has its own loss.
    credit: 0.5
  - replace: {equivalent: f * L_e / (12 * D) = K}
    say: That uses the bore in inches for a length in feet.
    credit: 0.5
  - replace: {loss: 'h_L = f * ((L + L_e) / D) * V^2 / (2 * 9.81 [ft/s^2])'}
    say: That uses the SI value of $g$ with lengths in feet.
    credit: 0.25
  - replace: {energy: p_A = p_B + gamma * h_L}
    say: B is higher than A, so the pressure at A must also lift the water.
    credit: 0.25
examples:                       # worked in SI, with L_from_K and head_from_K in the fluids library
  - given: {Q: 150 gal/min, D: 3.068 in, L: 200 ft, z: 25 ft, p_B: 30 psi, f: 0.020, K_b: 0.9, K_v: 10}
    expect: {V: 6.5098 ft/s, L_e: 205.81 ft, h_L: 20.890 ft, p_A: 49.886 psi}
