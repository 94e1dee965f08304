title: A laminar pipe tilted at the same pumping power
tags: [laminar-flow, inclined, power, hard]
text: |
  A pump drives a syrup, with a density of {{ rho }} and a dynamic viscosity of {{ mu }}, through a straight pipe
  {{ L }} long with a bore of {{ D }}. With the pipe level, the velocity on its centreline is {{ u_max }}.

  The pipe is then tilted at {{ theta }} to the horizontal, first uphill and then downhill. The pumping power,
  which is the discharge times the pressure drop $p_1 - p_2$ from inlet to outlet, is the same in all three cases.
  The flow stays laminar and fully developed. Ignore minor losses, and take $g$ = {{ g }}.
figure:
  alt: The same straight pipe shown twice, sloping uphill and sloping downhill, with a gauge at its inlet and its outlet.
  draw:
    - pipe: {path: [[0, 0], [5, 1.5]], bore: 1.8}
    - flow: {at: [2.5, 0.75], label: Uphill, side: above}
    - gauge: {at: [0.4, 0.12], label: "$p_1$"}
    - gauge: {at: [4.6, 1.38], label: "$p_2$"}
    - angle: {from: [1, 0.11], to: [5, 1.31], label: '$\theta$ = {{ theta }}'}
    - pipe: {path: [[7, 1.5], [12, 0]], bore: 1.8}
    - flow: {at: [9.5, 0.75], label: Downhill, side: above}
    - gauge: {at: [7.4, 1.38], label: "$p_1$"}
    - gauge: {at: [11.6, 0.12], label: "$p_2$"}
    - angle: {from: [11, 0.11], to: [7, 1.31], label: '$\theta$ = {{ theta }}'}
given:
  rho: {from: 1250, to: 1330, step: 10, unit: kg/m^3}
  mu: {from: 0.25, to: 0.45, step: 0.01, unit: Pa*s}
  L: {from: 30, to: 80, step: 5, unit: m}
  D: {choices: [40, 45, 50, 55], unit: mm}
  u_max: {from: 3.0, to: 6.0, step: 0.2, unit: m/s}
  theta: {from: 10, to: 25, step: 1, unit: deg}
  g: 9.81 m/s^2
equations:
  discharge:
    law: Q_0 = (u_max / 2) * pi * D^2 / 4
    say: In laminar flow the mean velocity is half that on the centreline.
  resistance:
    law: R = 128 * mu * L / (pi * D^4)
    say: By the Hagen–Poiseuille law, friction takes a pressure $RQ$, where the resistance $R$ does not depend on the slope.
  power:
    law: P = R * Q_0^2
    say: In the level pipe friction is the whole pressure drop, so the power is $Q_0$ times $RQ_0$.
  lift:
    law: p_z = rho * g * L * sin(theta)
    say: Tilting the pipe puts one end $L\sin\theta$ above the other, which is worth a pressure $p_z$.
  uphill:
    law: Q_up = (sqrt(p_z^2 + 4 * R * P) - p_z) / (2 * R)
    say: >-
      Uphill the pressure drop is $RQ + p_z$, with the friction taken at the new discharge. Multiplying by $Q$ gives
      the quadratic $RQ^2 + p_z Q = P$. Take its positive root.
  pressure:
    law: P = Q_up * dp_up
    say: The power is unchanged, so the pressure drop rises as the discharge falls.
  downhill:
    law: Q_down = (sqrt(p_z^2 + 4 * R * P) + p_z) / (2 * R)
    say: Downhill gravity helps, so the pressure drop is $RQ - p_z$ and the quadratic is $RQ^2 - p_z Q = P$.
  loss: change_up = Q_up / Q_0 - 1
  gain: change_down = Q_down / Q_0 - 1
unknowns:
  R: {unit: Pa*s/m^3}
  change_up: {unit: '%'}
  change_down: {unit: '%'}
require:
  - rho * (4 * Q_down / (pi * D)) / mu < 1500
  - 0.12 < p_z / (R * Q_0) < 0.7   # the slope matters, but friction still dominates
  - dp_up < 1600 [kPa]
ask:
  P: {unit: kW, prompt: Find the pumping power., tolerance: 1.5%}
  Q_up:
    unit: L/s
    prompt: Find the discharge uphill.
    points: 2
    say: The discharge changes by {{ change_up }} from that in the level pipe.
  dp_up: {unit: kPa, symbol: '\Delta p_{\mathrm{up}}', prompt: Find the pressure drop $p_1 - p_2$ uphill., tolerance: 1.5%}
  Q_down:
    unit: L/s
    prompt: Find the discharge downhill.
    say: The discharge changes by {{ change_down }} from that in the level pipe.
mistakes:
  - replace: {uphill: (R * Q_0 + p_z) * Q_up = P, downhill: (R * Q_0 - p_z) * Q_down = P}
    say: The friction loss does not keep its value for the level pipe. It is proportional to the new discharge.
    credit: 0.4
  - replace: {uphill: R * Q_up + p_z = R * Q_0, downhill: R * Q_down - p_z = R * Q_0}
    say: It is the power that stays the same, not the pressure drop.
    credit: 0.3
  - replace: {uphill: R * Q_up^2 - p_z * Q_up = P, downhill: R * Q_down^2 + p_z * Q_down = P}
    say: Check the sign of the gravity term. Gravity opposes flow uphill and helps flow downhill.
    credit: 0.5
  - replace: {discharge: Q_0 = u_max * pi * D^2 / 4}
    say: The velocity given is that on the centreline. The discharge needs the mean velocity.
    credit: 0.5
examples:                       # by a root search for equal power, with friction from the fluids library
  - given: {rho: 1252 kg/m^3, mu: 0.3073 Pa*s, L: 70 m, D: 4 cm, u_max: 6 m/s, theta: 15 deg}
    expect: {P: 4.8657 kW, Q_up: 3.4589 L/s, dp_up: 1406.7 kPa, Q_down: 4.1089 L/s, change_up: -8.250 %, change_down: 8.991 %}
