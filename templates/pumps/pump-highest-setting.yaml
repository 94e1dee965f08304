title: Highest setting of a pump above its sump
tags: [pumps, suction, npsh, cavitation, vapour-pressure, medium]
text: |
  A cooling-water pump is to draw {{ Q }} from a large open sump. The sump holds {{ water }}, with a density of
  {{ rho }} and a vapour pressure of {{ p_v }} (absolute). The atmospheric pressure at the site is {{ p_atm }}.

  Wherever the pump is set, its suction pipe will be {{ L }} long with a bore of {{ D }} and a Darcy friction factor
  of {{ f }}. The loss coefficients of the entrance and all the fittings add up to {{ K }}, based on the velocity in
  the pipe.

  The net positive suction head (NPSH) is the absolute pressure head plus the velocity head at the pump's inlet, less
  the vapour pressure head. At this flow the pump requires an NPSH of {{ NPSH_R }}, and the designer wants a further
  {{ M }} as a safety margin. Take $g$ = {{ g }}.
figure:
  alt: A pump stands at an unknown height above an open sump and draws water from it through a suction pipe.
  draw:
    - tank: {at: [0, 0], size: [3.2, 1.5], level: 1.1, label: Sump, side: below}
    - pipe: {path: [[2.2, 0.4], [2.2, 2.8], [6.4, 2.8]], bore: 1.25, label: "$L$ = {{ L }}, $D$ = {{ D }}", side: above}
    - pipe: {path: [[6.4, 2.8], [8.4, 2.8]]}
    - pump: {at: [6.4, 2.8], label: Pump, side: below}
    - flow: {at: [8.4, 2.8], label: "$Q$ = {{ Q }}"}
    - dimension: {from: [0, 1.1], to: [2.2, 2.8], x: -0.6, label: '$z_\mathrm{max}$', side: left}
given:
  water:
    table: water
    columns: {rho: density, p_v: vapour_pressure}
    only: [water at 25 °C, water at 30 °C, water at 35 °C, water at 40 °C, water at 45 °C, water at 50 °C]
  Q: {from: 22, to: 42, step: 1, unit: L/s}
  p_atm: {from: 90, to: 101, step: 1, unit: kPa}
  L: {from: 8, to: 14, step: 1, unit: m}
  D: {choices: [125, 150], unit: mm}
  f: {from: 0.018, to: 0.024, step: 0.001}
  K: {from: 1.6, to: 3.6, step: 0.2}
  NPSH_R: {from: 2.0, to: 4.6, step: 0.1, unit: m, symbol: '\mathrm{NPSH}_R'}
  M: {choices: [0.5, 0.6, 0.8, 1.0], unit: m}
  g: 9.81 m/s^2
equations:
  continuity:
    law: V = 4 * Q / (pi * D^2)
    say: Continuity gives the velocity in the suction pipe.
  loss:
    law: h_L = (f * L / D + K) * V^2 / (2 * g)
    say: The pipe loses head to friction and to its entrance and fittings.
  pressure:
    law: H_0 = (p_atm - p_v) / (rho * g)
    say: At the sump's surface, the absolute pressure head exceeds the vapour pressure head by this much.
  limit:
    law: NPSH_A = NPSH_R + M
    say: At the highest setting, the available NPSH is just what the pump requires plus the margin.
  energy:
    full: p_0 / (rho * g) + V_0^2 / (2 * g) + z_0 = p_s / (rho * g) + V_s^2 / (2 * g) + z_s + h_L
    strike: [V_0, z_0]
    law: NPSH_A = H_0 - z_max - h_L
    say: >-
      Apply the energy equation from the still surface (0), as datum, to the inlet (s), where the NPSH is
      $(p_s - p_v)/(\rho g) + V_s^2/(2g)$. The lift and the loss use up head. The velocity head
      is part of the NPSH, so it is not taken off.
unknowns:
  NPSH_A: {unit: m, symbol: '\mathrm{NPSH}_A'}
require:
  - 1.6 [m/s] < V < 2.5 [m/s]
  - 1.5 [m] < z_max < 6 [m]
ask:
  h_L: {unit: m, prompt: Find the head lost in the suction pipe and its fittings., tolerance: 1.5%}
  z_max:
    unit: m
    prompt: Find the greatest height of the pump's inlet above the sump's surface that keeps the safety margin.
    tolerance: 0.08 m
    points: 3
mistakes:
  - replace: {pressure: H_0 = p_atm / (rho * g)}
    say: Water boils when its pressure falls to the vapour pressure, which is above absolute zero. Allow for that.
    credit: 0.5
  - replace: {energy: NPSH_A = H_0 - z_max - h_L - V^2 / (2 * g)}
    say: The NPSH includes the velocity head at the inlet, so do not take that off as well.
    credit: 0.5
  - replace: {energy: NPSH_A = H_0 - z_max}
    say: The head lost in the suction pipe also lowers the NPSH at the inlet.
    credit: 0.25
  - replace: {limit: NPSH_A = NPSH_R}
    say: At that height the pump has only the NPSH that it requires, with no safety margin.
    credit: 0.5
  - replace: {loss: h_L = f * L / D * V^2 / (2 * g)}
    say: That counts friction alone. The entrance and the fittings lose head too.
    credit: 0.25
examples:                       # the inlet's pressure from the fluids library's losses, and the height by Brent's method
  - given: {water: water at 40 °C, Q: 35 L/s, p_atm: 98 kPa, L: 10 m, D: 150 mm, f: 0.02, K: 2.4, NPSH_R: 3.2 m, M: 0.6 m}
    expect: {h_L: 0.74643 m, z_max: 4.7632 m}
