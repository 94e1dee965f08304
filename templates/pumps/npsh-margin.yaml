title: Available NPSH and its margin
tags: [pumps, suction, npsh, cavitation, closed-tank, medium]
text: |
  A pump in a process plant draws {{ Q }} from a large closed vessel that holds {{ water }}. The water's density is
  {{ rho }} and its vapour pressure is {{ p_v }} (absolute). The surface is {{ z }} above the pump's inlet, and the
  gas over it is held at {{ p_vac }} below the atmospheric pressure, which is {{ p_atm }}.

  The suction pipe is {{ L }} long with a bore of {{ D }} and a Darcy friction factor of {{ f }}. The loss
  coefficients of its entrance and all its fittings add up to {{ K }}, based on the velocity in the pipe.

  The net positive suction head (NPSH) is the absolute pressure head plus the velocity head at the pump's inlet, less
  the vapour pressure head. At this flow the pump requires an NPSH of {{ NPSH_R }}. Take $g$ = {{ g }}.
figure:
  alt: A closed vessel under a partial vacuum feeds a pump below it through a suction pipe with a valve.
  draw:
    - tank: {at: [0, 1.2], size: [2.6, 2], level: 2.5, closed: true}
    - gauge: {at: [1.3, 3.2], label: "{{ p_vac }} vacuum", side: right}
    - pipe: {path: [[1.3, 1.2], [1.3, 0], [6.8, 0]], bore: 1.25, label: "$L$ = {{ L }}, $D$ = {{ D }}", side: above}
    - pipe: {path: [[6.8, 0], [8.6, 0]]}
    - valve: {at: [2.2, 0]}
    - pump: {at: [6.8, 0], label: Pump, side: above}
    - flow: {at: [8.6, 0], label: "$Q$ = {{ Q }}"}
    - dimension: {from: [0, 2.5], to: [1.3, 0], x: -0.6, label: "$z$ = {{ z }}", side: left}
given:
  water:
    table: water
    columns: {rho: density, p_v: vapour_pressure}
    only: [water at 50 °C, water at 60 °C, water at 70 °C]
  Q: {from: 11, to: 17, step: 0.5, unit: L/s}
  z: {from: 1.5, to: 4.5, step: 0.1, unit: m}
  p_vac: {from: 30, to: 60, step: 2, unit: kPa}
  p_atm: 101 kPa
  L: {from: 7, to: 15, step: 1, unit: m}
  D: {choices: [90, 100], unit: mm}
  f: {from: 0.018, to: 0.024, step: 0.001}
  K: {from: 1.4, to: 3.4, step: 0.2}
  NPSH_R: {from: 2.0, to: 4.0, step: 0.1, unit: m, symbol: '\mathrm{NPSH}_R'}
  g: 9.81 m/s^2
equations:
  continuity:
    law: V = 4 * Q / (pi * D^2)
    say: Continuity gives the velocity in the suction pipe.
  loss:
    law: h_L = (f * L / D + K) * V^2 / (2 * g)
    say: The pipe loses head to friction and to its entrance and fittings.
  absolute:
    law: p_0 = p_atm - p_vac
    say: The vapour pressure is absolute, so the pressure on the surface must be absolute too.
  available:
    full: p_0 / (rho * g) + V_0^2 / (2 * g) + z_0 = p_s / (rho * g) + V_s^2 / (2 * g) + z_s + h_L
    strike: [V_0]
    law: NPSH_A = (p_0 - p_v) / (rho * g) + z - h_L
    say: >-
      Apply the energy equation from the still surface (0) to the inlet (s), where the NPSH is
      $(p_s - p_v)/(\rho g) + V_s^2/(2g)$. The fall adds head and the loss takes some away.
      The velocity head is part of the NPSH, so it is not taken off.
  margin:
    law: M = NPSH_A - NPSH_R
    say: The installation supplies the available NPSH, and the pump needs the required NPSH.
unknowns:
  p_0: {unit: kPa}
require:
  - 1.5 [m/s] < V < 2.5 [m/s]
  - 0.6 [m] < M < 4.5 [m]       # no variant cavitates
ask:
  h_L: {unit: m, prompt: Find the head lost in the suction pipe and its fittings., tolerance: 1.5%}
  NPSH_A: {unit: m, symbol: '\mathrm{NPSH}_A', prompt: Find the available NPSH., tolerance: 0.05 m, points: 3}
  M:
    unit: m
    prompt: Find the margin, the head by which the available NPSH exceeds the required NPSH.
    tolerance: 0.05 m
    say: The margin is positive, so the pump has the NPSH that it requires.
mistakes:
  - replace: {absolute: p_0 = p_atm + p_vac}
    say: The vessel is under a vacuum, so its absolute pressure is less than the atmosphere's.
    credit: 0.25
  - replace: {absolute: p_0 = -p_vac}
    say: That uses the gauge pressure in the vessel. The NPSH needs the absolute pressure.
    credit: 0.25
  - replace: {available: NPSH_A = (p_0 - p_v) / (rho * g) - z - h_L}
    say: The surface is above the pump here, so the difference in level adds to the NPSH.
    credit: 0.25
  - replace: {available: NPSH_A = p_0 / (rho * g) + z - h_L}
    say: The NPSH is measured above the vapour pressure, which is large for hot water.
    credit: 0.25
  - replace: {available: NPSH_A = (p_0 - p_v) / (rho * g) + z - h_L - V^2 / (2 * g)}
    say: The NPSH includes the velocity head at the inlet, so do not take that off as well.
    credit: 0.5
examples:                       # the inlet's pressure from the fluids library's losses, then the definition of NPSH
  - given: {water: water at 60 °C, Q: 15 L/s, z: 3 m, p_vac: 50 kPa, L: 10 m, D: 100 mm, f: 0.02, K: 2.2, NPSH_R: 3 m}
    expect: {h_L: 0.78082 m, NPSH_A: 5.4384 m, M: 2.4384 m}
