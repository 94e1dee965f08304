title: Roughness of an old main from a field test
tags: [friction, roughness, colebrook, measurement, medium]
text: |
  In a field test, an old level main with a bore of {{ D }} carries {{ Q }} of {{ water }}. Two gauges, {{ L }} apart
  and at the same height, read {{ p_1 }} and {{ p_2 }}. There are no fittings between them, and the flow is fully developed.

  Assume that Colebrook's equation holds. The water has a density of {{ rho }} and a kinematic viscosity of {{ nu }}.
  The roughness is sensitive to rounding, so work to four significant figures.
figure:
  alt: A level main carries a flow past two pressure gauges.
  draw:
    - pipe: {path: [[0, 0], [10, 0]], bore: 2.4}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - gauge: {at: [1.2, 0], label: "$p_1$ = {{ p_1 }}", side: above}
    - gauge: {at: [8.8, 0], label: "$p_2$ = {{ p_2 }}", side: above}
    - diameter: {at: [5, 0], label: "$D$ = {{ D }}", side: above}
    - dimension: {from: [1.2, -0.25], to: [8.8, -0.25], y: -1, label: "$L$ = {{ L }}"}
given:
  D: {choices: [200, 225], unit: mm}
  Q: {from: 48, to: 66, step: 1, unit: L/s}
  L: {from: 220, to: 320, step: 10, unit: m}
  p_1: {from: 380, to: 400, step: 2, unit: kPa}
  p_2: {from: 320, to: 344, step: 2, unit: kPa}
  water:
    table: water
    columns: {rho: density, nu: kinematic_viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C]
equations:
  continuity:
    law: Q = V * pi * D^2 / 4
    say: Continuity gives the mean velocity.
  darcy:
    law: p_1 - p_2 = f * (L / D) * rho * V^2 / 2
    say: The main is level and its bore is constant, so the pressure falls through friction alone (Darcy–Weisbach).
  reynolds:
    law: Re = V * D / nu
    say: The Reynolds number is based on the mean velocity and the bore.
  colebrook:
    law: 1 / sqrt(f) = -2 * log10(eps / (3.7 * D) + 2.51 / (Re * sqrt(f)))
    say: With $f$ and $\mathrm{Re}$ known, Colebrook's equation can be rearranged for the roughness, and needs no iteration.
require:
  - 0.3 [mm] < eps < 6 [mm]
ask:
  f: {prompt: Find the Darcy friction factor., tolerance: 1.5%, points: 2}
  Re: {prompt: Find the Reynolds number.}
  eps:
    unit: mm
    prompt: Find the equivalent sand roughness of the main.
    tolerance: 6%
    points: 2
    say: This is the size of the uniform sand grains that would cause the same friction. It is not a measured height of the bumps.
mistakes:
  - replace: {darcy: p_1 - p_2 = 4 * f * (L / D) * rho * V^2 / 2}
    say: That follows from Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
  - replace: {colebrook: 1 / sqrt(f) = -2 * ln(eps / (3.7 * D) + 2.51 / (Re * sqrt(f)))}
    say: The logarithm in Colebrook's equation is to base 10, so undo it with a power of 10.
    credit: 0.25
  - replace: {colebrook: 1 / sqrt(f) = -2 * log10(eps / D + 2.51 / (Re * sqrt(f)))}
    say: In Colebrook's equation the relative roughness is divided by a constant, which you have left out.
    credit: 0.5
  - replace: {colebrook: 1 / sqrt(f) = -2 * log10(eps / (3.7 * D / 2) + 2.51 / (Re * sqrt(f)))}
    say: The relative roughness is based on the diameter, not the radius.
    credit: 0.5
examples:                       # the roughness at which Colebrook in the fluids library gives the measured drop, by Brent's method
  - given: {D: 200 mm, Q: 60 L/s, L: 150 m, p_1: 392 kPa, p_2: 350 kPa, rho: 999.1 kg/m^3, nu: 1.139e-6 m^2/s}
    expect: {f: 0.030733, Re: 335357, eps: 1.0086 mm}
