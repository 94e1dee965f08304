title: A manometer across a conical reducer
tags: [minor-losses, contraction, manometer, interpolation, medium]
text: |
  A level conical reducer with an included angle of {{ theta }} narrows a pipe from a bore of {{ D_1 }} to {{ D_2 }}.
  It carries {{ Q }} of water. Its whole loss is $h_L = KV_2^2/(2g)$, where $V_2$ is the mean velocity in the **narrow**
  pipe. Use these values of $K$ against the included angle:

  {{ tests }}

  A mercury manometer joins tappings just before and just after the reducer, and water fills the tubes above the mercury.
  Interpolate linearly. Take $\alpha$ = 1, $g$ = {{ g }}, and the densities as {{ rho }} for water and {{ rho_m }} for mercury.
figure:
  alt: A pipe narrows through a cone. A U-tube of mercury joins its two sides, and the mercury is higher on the narrow side.
  draw:
    - polygon: {path: [[0, 0.8], [4, 0.8], [5, 0.4], [9, 0.4], [9, -0.4], [5, -0.4], [4, -0.8], [0, -0.8]], fill: liquid}
    - arrow: {from: [-1, 0], to: [-0.2, 0], label: "$Q$", side: left}
    - dimension: {from: [1.5, -0.8], to: [1.5, 0.8]}
    - label: {at: [1.5, 1.15], text: "$D_1$ = {{ D_1 }}"}
    - dimension: {from: [7.6, -0.4], to: [7.6, 0.4]}
    - label: {at: [7.6, 0.75], text: "$D_2$ = {{ D_2 }}"}
    - line: {path: [[4.35, -0.66], [4.22, 0], [4.35, 0.66]], smooth: true, style: thin, label: '$\theta$', side: left}
    - manometer: {path: [[3.4, -0.8], [3.4, -2.5], [5.6, -2.5], [5.6, -0.4]], levels: [-2, -1.3]}
    - dimension: {from: [3.5, -2], to: [5.7, -1.3], x: 6.3, label: "$y_m$", side: right}
given:
  Q: {from: 16, to: 50, step: 1, unit: L/s}
  D_1: {choices: [150, 175, 200], unit: mm}
  D_2: {choices: [80, 90, 100], unit: mm}
  theta: {choices: [35, 40, 50, 55, 70, 75, 80], unit: deg}
  rho: 1000 kg/m^3
  rho_m: 13550 kg/m^3
  g: 9.81 m/s^2
  tests:                        # typical of the published curves, and not one set of measurements
    data:
      angles: {values: [30, 45, 60, 90], unit: deg, symbol: '\theta'}
      losses: {values: [0.04, 0.06, 0.09, 0.18], symbol: K}
equations:
  coefficient: {law: 'K = interpolate(theta, angles, losses)', say: The loss coefficient depends on the angle.}
  upstream: {law: Q = V_1 * pi * D_1^2 / 4, say: Continuity gives the velocity in the wide pipe.}
  downstream: {law: Q = V_2 * pi * D_2^2 / 4, say: The same discharge passes through the narrow pipe.}
  loss: {law: h_L = K * V_2^2 / (2 * g), say: This $K$ goes with the velocity in the narrow pipe.}
  energy:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_L
    strike: [z_1, z_2]
    law: dp / (rho * g) = (V_2^2 - V_1^2) / (2 * g) + h_L
    say: The reducer is level, so the pressure falls both to speed the water up and to make good the loss.
  manometer:
    law: dp = (rho_m - rho) * g * y_m
    say: Over the height of the reading, mercury in one limb is balanced against water in the other.
require:
  - 3 [m/s] < V_2 < 7 [m/s]
  - 1.7 < D_1 / D_2 < 2.3
ask:
  h_L: {unit: m, prompt: Find the head lost in the reducer., tolerance: 2%}
  dp:
    unit: kPa
    symbol: '\Delta p'
    prompt: Find the drop in pressure, $\Delta p = p_1 - p_2$.
    tolerance: 1.5%
    points: 2
    say: Only a small part of this drop is a loss. The rest has become kinetic energy.
  y_m: {unit: mm, prompt: Find the manometer's reading., tolerance: 2%}
mistakes:
  - replace: {loss: h_L = K * V_1^2 / (2 * g)}
    say: This loss coefficient goes with the velocity in the narrow pipe.
    credit: 0.5
  - replace: {energy: dp / (rho * g) = h_L}
    say: That is the pressure loss alone. The pressure also falls because the water speeds up.
    credit: 0.25
  - replace: {energy: dp / (rho * g) = (V_2^2 - V_1^2) / (2 * g) - h_L}
    say: A loss lowers the pressure downstream, so it adds to the drop.
    credit: 0.5
  - replace: {manometer: dp = rho_m * g * y_m}
    say: The water in the other limb has weight too. Use the difference between the two densities.
    credit: 0.5
examples:                       # in plain Python, with K = 0.12
  - given: {Q: 40 L/s, D_1: 200 mm, D_2: 100 mm, theta: 70 deg}
    expect: {h_L: 0.15864 m, dp: 13.715 kPa, y_m: 111.4 mm}
