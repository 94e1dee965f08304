title: Bore for a given discharge and head loss
tags: [friction, three-pipe-problems, diameter, design, colebrook, iteration, hard]
text: |
  A {{ pipe }} pipeline, {{ L }} long, is to carry {{ Q }} of {{ water }} from a reservoir to an open service tank whose
  surface is {{ H }} lower. The equivalent sand roughness of the pipe is {{ eps }}.

  The pipe is long, so ignore minor losses, including those at the entrance and the exit. Use Colebrook's equation
  or the Swamee–Jain formula for the friction factor. Take the kinematic viscosity as {{ nu }} and $g$ = {{ g }}.
figure:
  alt: A pipeline of unknown bore slopes down from a reservoir to a service tank.
  draw:
    - tank: {at: [0, 1.4], size: [2.6, 1.7], level: 2.8, label: Reservoir, side: below}
    - tank: {at: [9.4, 0], size: [1.6, 1.6], level: 1.3, label: Service tank, side: below}
    - pipe: {path: [[2.6, 1.8], [9.4, 0.4]], bore: 1.2, label: "$L$ = {{ L }}, bore $D$", side: below}
    - flow: {at: [6.68, 0.96], label: "$Q$ = {{ Q }}", side: above}
    - dimension: {from: [2.6, 2.8], to: [11, 1.3], x: 11.6, label: "$H$ = {{ H }}", side: right}
given:
  pipe: {table: roughness, columns: {eps: roughness}, only: [commercial steel, galvanized iron, cast iron]}
  water:
    table: water
    columns: {nu: kinematic_viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C, water at 25 °C]
  L: {from: 500, to: 2000, step: 100, unit: m}
  Q: {from: 20, to: 150, step: 5, unit: L/s}
  H: {from: 5, to: 20, step: 0.5, unit: m}
  g: 9.81 m/s^2
equations:
  darcy:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_f
    strike: [p_1, p_2, V_1, V_2]
    law: H = 8 * f * L * Q^2 / (pi^2 * g * D^5)
    say: The surfaces (1 and 2) are at rest and open to the air, so friction uses up the whole difference in level. Write the Darcy–Weisbach equation in terms of the discharge, which is known.
  reynolds:
    law: Re = 4 * Q / (pi * D * nu)
    say: Put $V = 4Q/(\pi D^2)$ into the Reynolds number too.
  colebrook:
    law: 1 / sqrt(f) = -2 * log10(eps / (3.7 * D) + 2.51 / (Re * sqrt(f)))
    say: Both terms in Colebrook's equation depend on the unknown bore, so the three equations must be solved together.
  continuity:
    law: Q = V * pi * D^2 / 4
    say: Continuity gives the mean velocity.
require:
  - 0.8 [m/s] < V < 3 [m/s]
  - f > 1.08 * colebrook(Re, 0)     # clear of the smooth curve
ask:
  D:
    unit: mm
    prompt: Find the bore that carries exactly this discharge. Do not round it to a standard size.
    points: 3
    say: In practice the next larger standard size would be laid.
  f: {prompt: Find the Darcy friction factor for that bore., tolerance: 2.5%}
  V: {unit: m/s, prompt: Find the mean velocity in that bore., tolerance: 1.5%}
mistakes:
  - replace: {colebrook: 1 / sqrt(f) = -2 * log10(2.51 / (Re * sqrt(f)))}
    say: That treats the pipe as smooth, but its roughness matters here.
    credit: 0.25
  - replace: {darcy: H = 32 * f * L * Q^2 / (pi^2 * g * D^5)}
    say: The form of the head loss with 4f is for Fanning's friction factor. Colebrook's equation gives Darcy's.
    credit: 0.5
  - replace: {darcy: H = f * L * Q^2 / (2 * pi^2 * g * D^5)}
    say: The area of a pipe is pi times the square of its radius, not of its diameter.
    credit: 0.5
examples:                       # the bore at which Colebrook in the fluids library gives this loss, by Brent's method
  - given: {L: 500 m, Q: 50 L/s, H: 5 m, eps: 0.26 mm, nu: 1.004e-6 m^2/s}
    expect: {D: 213.49 mm}
