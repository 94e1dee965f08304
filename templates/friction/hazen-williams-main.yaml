title: A water main by the Hazen–Williams formula
tags: [friction, hazen-williams, ageing, discharge, easy]
text: |
  A new water main, {{ L }} long with a bore of {{ D }}, flows full and loses {{ h_f }} of head to friction. Its
  Hazen–Williams coefficient is {{ C }}, which is expected to fall to {{ C_old }} as the pipe ages. The bore will not change.

  Use the Hazen–Williams formula in its SI form,
  $$V = 0.849\,C\,R_h^{0.63}\,S^{0.54},$$
  where $V$ is the mean velocity in m/s, $R_h$ is the hydraulic radius in metres, and $S$ is the head lost per unit length.
given:
  L: {from: 800, to: 2500, step: 100, unit: m}
  D: {choices: [200, 250, 300, 350, 400, 450, 500], unit: mm}
  h_f: {from: 4, to: 14, step: 0.5, unit: m}
  C: {from: 125, to: 140, step: 5}
  C_old: {from: 85, to: 110, step: 5}
equations:
  radius:
    law: R_h = D / 4
    say: The hydraulic radius is the area over the wetted perimeter, $(\pi D^2/4)/(\pi D)$ for a full pipe.
  slope:
    law: S = h_f / L
    say: The friction slope is a pure number, in metres of head per metre of pipe.
  hazen_williams:
    law: V = 0.849 * C * R_h^0.63 * S^0.54
    units: {V: m/s, R_h: m}
    say: The formula is empirical, and its constant holds only for metres and seconds.
  continuity:
    law: Q = V * pi * D^2 / 4
    say: The discharge is the mean velocity times the area.
  ageing:
    law: h_old = h_f * (C / C_old)^(1 / 0.54)
    say: At the same discharge $V$ and $R_h$ are unchanged, so $C\,S^{0.54}$ must be unchanged too.
require:
  - 0.7 [m/s] < V < 2.5 [m/s]
ask:
  V: {unit: m/s, prompt: Find the mean velocity in the new main., points: 2}
  Q: {unit: L/s, prompt: Find the discharge of the new main.}
  h_old: {unit: m, prompt: Find the head that the aged main will lose to friction at the same discharge., points: 2}
mistakes:
  - replace: {radius: R_h = D / 2}
    say: The hydraulic radius is the area over the wetted perimeter. It is not the radius of the pipe.
    credit: 0.5
  - replace: {radius: R_h = D}
    say: The formula needs the hydraulic radius, which is the area over the wetted perimeter, not the diameter.
    credit: 0.25
  - replace: {ageing: h_old = h_f * (C / C_old)^2}
    say: In this formula the loss does not go as the square of the velocity. Take the exponent from the formula itself.
    credit: 0.5
  - replace: {ageing: h_old = h_f * (C_old / C)^(1 / 0.54)}
    say: A lower coefficient means a rougher pipe, which loses more head at the same discharge.
    credit: 0.25
examples:                       # V and Q by direct substitution; the aged loss by Brent's method on the formula
  - given: {L: 1000 m, D: 300 mm, h_f: 5 m, C: 130, C_old: 90}
    expect: {V: 1.2348 m/s, Q: 87.280 L/s, h_old: 9.8790 m}
