title: Head and power of a pump
tags: [pumps, power, medium]
text: |
  A pump lifts {{ Q }} of water from an open sump to an open tank whose surface is {{ z }} above the sump's.
  The pump's inlet is {{ z_s }} above the sump's surface. The pump's efficiency is {{ eta }}.

  The suction pipe is {{ L_s }} long with a bore of {{ D_s }}; the loss coefficients of its entrance and fittings
  add up to {{ K_s }}. The delivery pipe is {{ L_d }} long with a bore of {{ D_d }}; those of its fittings add up
  to {{ K_d }}. That sum leaves out the loss at the submerged exit into the tank, which you must also allow for.
  Take the Darcy friction factor $f$ = {{ f }} for both pipes, $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  alt: >-
    A pump stands above an open sump. It draws water up a suction pipe and sends it along a delivery pipe
    into an open tank at a higher level.
  draw:
    - tank: {at: [0, 0], size: [2.6, 1.4], level: 1, label: Sump, side: below}
    - tank: {at: [9.4, 3.2], size: [2.2, 1.7], level: 4.5, label: Tank}
    - pipe: {path: [[1.7, 0.35], [1.7, 2.2], [4.8, 2.2]], bore: 1.25, label: "Suction\n$L_s$ = {{ L_s }}\n$D_s$ = {{ D_s }}"}
    - pipe: {path: [[4.8, 2.2], [8.4, 2.2], [8.4, 3.6], [9.4, 3.6]], label: "Delivery\n$L_d$ = {{ L_d }}\n$D_d$ = {{ D_d }}"}
    - pump: {at: [4.8, 2.2], label: Pump, side: below}
    - flow: {at: [7, 2.2], label: "$Q$ = {{ Q }}", side: below}
    - line: {path: [[2.6, 1], [12.4, 1]], style: dashed}
    - dimension: {from: [0, 1], to: [1.7, 2.2], x: -0.9, label: "$z_s$ = {{ z_s }}"}
    - dimension: {from: [12.3, 1], to: [11.6, 4.5], x: 12.3, label: "$z$ = {{ z }}"}
given:
  Q: {from: 20, to: 50, step: 1, unit: L/s}
  z: {from: 12, to: 40, step: 1, unit: m}
  z_s: {from: 1.5, to: 4, step: 0.5, unit: m}
  L_s: {from: 6, to: 14, step: 1, unit: m}
  D_s: {choices: [125, 150, 200], unit: mm}
  K_s: {from: 0.8, to: 2.4, step: 0.2}
  L_d: {from: 60, to: 200, step: 10, unit: m}
  D_d: {choices: [100, 125, 150], unit: mm}
  K_d: {from: 1.8, to: 4.6, step: 0.2}
  f: {from: 0.018, to: 0.026, step: 0.001}
  eta: {from: 0.65, to: 0.82, step: 0.01}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  suction_flow:
    law: Q = V_s * pi * D_s^2 / 4
    say: Continuity gives the velocity in the suction pipe.
  delivery_flow:
    law: Q = V_d * pi * D_d^2 / 4
    say: The delivery pipe carries the same flow.
  suction_loss:
    law: h_s = (f * L_s / D_s + K_s) * V_s^2 / (2 * g)
    say: The suction side loses head to friction and to its fittings.
  delivery_loss:
    law: h_d = (f * L_d / D_d + K_d + 1) * V_d^2 / (2 * g)
    say: The delivery side also loses its whole velocity head at the exit.
  energy:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 + H_p = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_s + h_d
    strike: [p_1, p_2, V_1, V_2]
    law: H_p = z + h_s + h_d
    say: The sump's surface (1) and the tank's (2) are at rest and open to the air, so the pump supplies the lift and the losses.
  power:
    law: P = rho * g * Q * H_p / eta
    say: The shaft supplies the power given to the water, and the pump's own losses too.
  inlet:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_s / (rho * g) + V_s^2 / (2 * g) + z_s + h_s
    strike: [p_1, V_1, z_1]
    law: p_s = -rho * g * (z_s + V_s^2 / (2 * g) + h_s)
    say: From the sump's surface (1), as datum, to the inlet, the pressure falls to lift the water, to speed it up and to make good the loss.
require:
  - D_s > D_d
  - 1 [m/s] < V_s < 2.6 [m/s]
  - 1.6 [m/s] < V_d < 3.6 [m/s]
  - p_s > -60 [kPa]             # far above the vapour pressure, so no variant cavitates
ask:
  H_p: {unit: m, prompt: Find the head that the pump must supply., points: 2}
  P: {unit: kW, prompt: Find the shaft power.}
  p_s: {unit: kPa, prompt: Find the gauge pressure at the pump's inlet., points: 2}
mistakes:
  - replace: {power: P = rho * g * Q * H_p}
    say: That is the power given to the water. The shaft must supply more, because of the pump's efficiency.
    credit: 0.5
  - replace: {power: P = rho * g * Q * H_p * eta}
    say: The shaft power is greater than the power given to the water, so divide by the efficiency.
    credit: 0.25
  - replace: {energy: H_p = z + z_s + h_s + h_d}
    say: The lift is measured between the two surfaces, so it already includes the height of the pump.
    credit: 0.5
  - replace: {inlet: p_s = -rho * g * (z_s + h_s)}
    say: The water at the inlet is moving, and its velocity head lowers the pressure too.
    credit: 0.5
examples:
  - given: {Q: 30 L/s, z: 25 m, z_s: 3 m, L_s: 8 m, D_s: 150 mm, K_s: 0.8, L_d: 120 m, D_d: 125 mm, K_d: 2.6, f: 0.02, eta: 0.75}
    expect: {H_p: 32.219 m, P: 12.643 kW, p_s: -33.561 kPa}
