# It gives away answers to diffuser-and-nozzle, so set the two apart.
title: Pressure recovery in a conical diffuser
tags: [minor-losses, expansion, diffuser, interpolation, medium]
text: |
  A level conical diffuser widens a pipe from a bore of {{ D_1 }} to {{ D_2 }} over a length of {{ L }}. It carries
  {{ Q }} of water. Its whole loss, friction included, is $h_L = K(V_1 - V_2)^2/(2g)$, where $V_1$ and $V_2$ are the mean
  velocities at its inlet and outlet. Use these values of $K$ against the included
  angle $\theta$, from wall to wall:

  {{ tests }}

  Interpolate linearly. Take $\alpha$ = 1, $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  alt: A narrow pipe widens through a cone into a wider one. The included angle lies between the two walls of the cone.
  draw:
    - polygon: {path: [[0, 0.4], [3, 0.4], [7, 0.95], [10, 0.95], [10, -0.95], [7, -0.95], [3, -0.4], [0, -0.4]], fill: liquid}
    - arrow: {from: [-1, 0], to: [-0.2, 0], label: "$Q$", side: left}
    - dimension: {from: [1.5, -0.4], to: [1.5, 0.4]}
    - label: {at: [1.5, 0.75], text: "$D_1$ = {{ D_1 }}"}
    - dimension: {from: [8.6, -0.95], to: [8.6, 0.95]}
    - label: {at: [8.6, 1.3], text: "$D_2$ = {{ D_2 }}"}
    - line: {path: [[5.5, -0.74], [5.57, 0], [5.5, 0.74]], smooth: true, style: thin, label: '$\theta$', side: right}
    - dimension: {from: [3, -0.4], to: [7, -0.95], y: -1.4, label: "$L$ = {{ L }}"}
given:
  Q: {from: 24, to: 60, step: 2, unit: L/s}
  D_1: {choices: [90, 100, 110, 125], unit: mm}
  D_2: {choices: [180, 200, 225, 250], unit: mm}
  L: {from: 160, to: 560, step: 20, unit: mm}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
  tests:                        # typical of the published curves, and not one set of measurements
    data:
      angles: {values: [6, 10, 15, 20, 30, 40], unit: deg, symbol: '\theta'}
      losses: {values: [0.14, 0.17, 0.27, 0.41, 0.68, 0.90], symbol: K}
equations:
  angle:
    law: theta = 2 * atan((D_2 - D_1) / (2 * L))
    say: Each wall moves out by half the change in bore, and the included angle is twice the slope of one wall.
  coefficient: {law: 'K = interpolate(theta, angles, losses)', say: The loss coefficient depends on the angle.}
  upstream: {law: Q = V_1 * pi * D_1^2 / 4, say: Continuity gives the velocity at the inlet.}
  downstream: {law: Q = V_2 * pi * D_2^2 / 4, say: The same discharge fills the outlet.}
  loss:
    law: h_L = K * (V_1 - V_2)^2 / (2 * g)
    say: This $K$ goes with the change in velocity. It is the loss as a share of a sudden expansion's.
  energy:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_L
    strike: [z_1, z_2]
    law: dp / (rho * g) = (V_1^2 - V_2^2) / (2 * g) - h_L
    say: The diffuser is level, so the velocity head that the water gives up becomes pressure head, less what is lost.
require:
  - 13 [deg] < theta < 32 [deg]
  - 1.7 < D_2 / D_1 < 2.6
  - 2.5 [m/s] < V_1 < 6.5 [m/s]
ask:
  theta: {unit: deg, prompt: Find the included angle., whole_turns: matter}
  K: {prompt: Find the loss coefficient., tolerance: 2%}
  h_L: {unit: m, prompt: Find the head lost in the diffuser., tolerance: 3%, points: 2}
  dp: {unit: kPa, symbol: '\Delta p', prompt: 'Find the rise in pressure, $\Delta p = p_2 - p_1$.', tolerance: 2%, points: 2}
mistakes:
  - replace: {angle: theta = atan((D_2 - D_1) / (2 * L))}
    say: That uses the angle between one wall and the axis. The table is for the angle from wall to wall.
    credit: 0.5
  - replace: {loss: h_L = K * V_1^2 / (2 * g)}
    say: Some tables refer $K$ to the inlet velocity, but this one refers it to the change in velocity.
    credit: 0.5
  - replace: {loss: h_L = K * (V_1^2 - V_2^2) / (2 * g)}
    say: Subtract the velocities first, then square.
    credit: 0.5
  - replace: {energy: dp / (rho * g) = (V_1^2 - V_2^2) / (2 * g)}
    say: That is the rise in a diffuser with no loss.
    credit: 0.25
examples:                       # K times the sudden expansion's loss from the fluids library
  - given: {Q: 40 L/s, D_1: 100 mm, D_2: 200 mm, L: 320 mm}
    expect: {theta: 17.761 deg, K: 0.34732, h_L: 0.25828 m, dp: 9.6248 kPa}
