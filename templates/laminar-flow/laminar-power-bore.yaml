title: Pumping power against bore in laminar flow
tags: [laminar-flow, power, scaling, medium]
text: |
  A level line, {{ L }} long with a bore of {{ D_1 }}, carries {{ Q }} of fuel oil with a dynamic viscosity of
  {{ mu }}. To save energy, it is to be replaced by a wider line of the same length that carries the same discharge.

  The flow is laminar and fully developed in every case. Ignore minor losses. The pumping power is the power given
  to the oil.
figure:
  alt: The existing narrow line and a wider new one. They have the same length and carry the same discharge.
  draw:
    - pipe: {path: [[0, 1.3], [8, 1.3]], bore: 1.6, label: "Existing line, $D_1$ = {{ D_1 }}"}
    - flow: {at: [0, 1.3], label: "$Q$"}
    - pipe: {path: [[0, 0], [8, 0]], bore: 2.8, label: New line}
    - flow: {at: [0, 0], label: "$Q$"}
    - dimension: {from: [0, -0.3], to: [8, -0.3], y: -0.8, label: "$L$ = {{ L }}"}
given:
  L: {from: 60, to: 200, step: 10, unit: m}
  D_1: {from: 40, to: 62, step: 2, unit: mm}
  D_2: {from: 70, to: 110, step: 5, unit: mm}
  Q: {from: 1.0, to: 3.0, step: 0.1, unit: L/s}
  mu: {from: 0.10, to: 0.30, step: 0.02, unit: Pa*s}
  share: {from: 15, to: 60, step: 5, unit: '%', symbol: s}
equations:
  poiseuille:
    law: dp_1 = 128 * mu * L * Q / (pi * D_1^4)
    say: The Hagen–Poiseuille law gives the pressure drop.
  power:
    law: P_1 = Q * dp_1
    say: The power is the discharge times the pressure drop.
  scaling:
    law: ratio = (D_2 / D_1)^4
    say: >-
      So $P = 128\mu LQ^2/(\pi D^4)$. Only the bore changes, and the power is inversely proportional to its
      fourth power.
  target:
    law: D_3 = D_1 / share^(1/4)
    say: By the same rule the share of the power that remains is $s = (D_1/D_3)^4$.
unknowns:
  dp_1: {symbol: '\Delta p_1', unit: kPa}
require:
  - 1.25 < D_2 / D_1 < 2.3
  - 1000 [kg/m^3] * 4 * Q / (pi * D_1 * mu) < 2000   # laminar even for the heaviest oil
  - dp_1 < 1200 [kPa]
ask:
  P_1: {unit: W, prompt: Find the pumping power for the existing line., points: 2}
  ratio:
    symbol: 'P_1/P_2'
    prompt: Find the ratio of that power to the power for a new line with a bore of {{ D_2 }}.
    tolerance: 2%               # the fourth power multiplies any rounding of the ratio of the bores
  D_3: {unit: mm, prompt: 'Find the bore that would need only {{ share }} of the existing power.'}
mistakes:
  - replace: {poiseuille: dp_1 = 8 * mu * L * Q / (pi * D_1^4)}
    say: That form of the Hagen–Poiseuille law takes the radius, not the bore.
    credit: 0.5
  - replace: {scaling: ratio = (D_2 / D_1)^5, target: D_3 = D_1 / share^(1/5)}
    say: The fifth power holds at a fixed friction factor. In laminar flow the friction factor changes with the bore.
    credit: 0.25
  - replace: {scaling: ratio = (D_2 / D_1)^2, target: D_3 = D_1 / share^(1/2)}
    say: The discharge stays the same, not the velocity, which falls as the pipe widens.
    credit: 0.25
  - replace: {scaling: ratio = (D_1 / D_2)^4}
    say: That is the new power over the existing power.
    credit: 0.75
examples:                       # from the fluids library's pressure drop, and a root search on it
  - given: {L: 100 m, D_1: 40 mm, D_2: 80 mm, Q: 1 L/s, mu: 0.2 Pa*s, share: 25 %}
    expect: {P_1: 318.31 W, ratio: 16, D_3: 56.569 mm}
