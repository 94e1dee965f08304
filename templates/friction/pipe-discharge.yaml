title: Discharge for a given head loss
tags: [friction, three-pipe-problems, discharge, colebrook, iteration, medium]
text: |
  A {{ pipe }} pipe, {{ L }} long with a bore of {{ D }}, carries {{ water }} between two open reservoirs whose
  surfaces differ in level by {{ H }}. Its equivalent sand roughness is {{ eps }}.

  The pipe is long, so ignore minor losses, including those at the entrance and the exit. Use Colebrook's equation
  or the Swamee–Jain formula for the friction factor. Take the kinematic viscosity as {{ nu }} and $g$ = {{ g }}.
figure:
  alt: A pipe slopes down from an upper reservoir to a lower one.
  draw:
    - tank: {at: [0, 1.4], size: [2, 1.7], level: 2.8}
    - tank: {at: [9, 0], size: [2, 1.6], level: 1.3}
    - pipe: {path: [[2, 1.8], [9, 0.4]], bore: 1.2, label: "$L$ = {{ L }}, $D$ = {{ D }}", side: below}
    - flow: {at: [6.5, 0.9], label: "$Q$", side: above}
    - dimension: {from: [2, 2.8], to: [11, 1.3], x: 11.6, label: "$H$ = {{ H }}", side: right}
given:
  pipe: {table: roughness, columns: {eps: roughness}, only: [commercial steel, galvanized iron, cast iron]}
  water:
    table: water
    columns: {nu: kinematic_viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C, water at 25 °C]
  L: {from: 400, to: 1200, step: 50, unit: m}
  D: {choices: [100, 125, 150, 200, 250], unit: mm}
  H: {from: 4, to: 16, step: 0.5, unit: m}
  g: 9.81 m/s^2
equations:
  darcy:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + f * L / D * V^2 / (2 * g)
    strike: [p_1, p_2, V_1, V_2]
    law: V = sqrt(2 * g * D * H / (f * L))
    say: >-
      The surfaces (1 and 2) are at rest and open to the air, so friction uses up the whole difference in level,
      $H = f(L/D)V^2/(2g)$. Rearrange this for the velocity.
  reynolds:
    law: Re = V * D / nu
    say: The friction factor depends on the Reynolds number, which depends on the unknown velocity.
  roughness:
    law: eD = eps / D
    say: The relative roughness does not depend on the flow, so find it first.
  colebrook:
    law: 1 / sqrt(f) = -2 * log10(eD / 3.7 + 2.51 / (Re * sqrt(f)))
    say: Colebrook's equation closes the loop.
  continuity:
    law: Q = V * pi * D^2 / 4
    say: The discharge is the mean velocity times the area.
unknowns:
  eD: {symbol: '\varepsilon/D'}
require:
  - 0.7 [m/s] < V < 3 [m/s]
  - f > 1.03 * colebrook(1e12, eD)  # clear of the fully rough limit
ask:
  V: {unit: m/s, prompt: Find the mean velocity., points: 3}
  f: {prompt: Find the Darcy friction factor., tolerance: 2%}
  Q: {unit: L/s, prompt: Find the discharge., tolerance: 1.5%}
mistakes:
  - replace: {colebrook: 1 / sqrt(f) = -2 * log10(eD / 3.7)}
    say: The fully rough friction factor is only a first guess. Find the Reynolds number that it leads to, and correct it.
    credit: 0.5
  - replace: {colebrook: 1 / sqrt(f) = -2 * log10(2.51 / (Re * sqrt(f)))}
    say: That treats the pipe as smooth, but its roughness matters here.
    credit: 0.25
  - replace: {darcy: V = sqrt(2 * g * D * H / (4 * f * L))}
    say: The form of the head loss with 4f is for Fanning's friction factor. Colebrook's equation gives Darcy's.
    credit: 0.5
  - replace: {darcy: V = sqrt(2 * g * H)}
    say: That follows from flow without friction. In a long pipe, friction takes nearly all of the head.
examples:                       # the flow at which Colebrook in the fluids library gives this loss, by Brent's method
  - given: {L: 500 m, D: 200 mm, H: 10 m, eps: 0.26 mm, nu: 1.004e-6 m^2/s}
    expect: {Q: 59.881 L/s}
