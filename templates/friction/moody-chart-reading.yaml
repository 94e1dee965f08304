title: Reading the Moody chart
tags: [friction, moody-chart, relative-roughness, head-loss, easy]
text: |
  A factory's cooling line carries {{ water }} at a mean velocity of {{ V }}. The pipe is {{ L }} long, with a bore
  of {{ D }} and an equivalent sand roughness of {{ eps }}. The flow is fully developed.

  Take the kinematic viscosity as {{ nu }} and $g$ = {{ g }}. You will need a Moody chart.
given:
  water:
    table: water
    columns: {nu: kinematic_viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C]
  V: {from: 0.5, to: 1.5, step: 0.05, unit: m/s}
  L: {from: 40, to: 200, step: 10, unit: m}
  D: {choices: [25, 40, 50, 75, 100, 150], unit: mm}
  eps: {choices: [0.06, 0.08, 0.1, 0.15, 0.2], unit: mm}
  g: 9.81 m/s^2
equations:
  reynolds:
    law: Re = V * D / nu
    say: The Reynolds number fixes the place along the bottom of the chart.
  roughness:
    law: eD = eps / D
    say: The relative roughness picks the curve. Put both lengths in the same unit.
  chart:
    law: f = colebrook(Re, eD)
    say: >-
      Follow the curve for this $\varepsilon/D$ leftwards to the Reynolds number, keeping between its neighbours if it
      is not drawn, and read $f$ on the left-hand scale. The curves are plots of Colebrook's equation, which gives the exact reading.
  darcy:
    law: h_f = f * (L / D) * V^2 / (2 * g)
    say: The Darcy–Weisbach equation turns the friction factor into a head loss.
unknowns:
  eD: {symbol: '\varepsilon/D'}
require:
  - Re > 10000
  - f > 1.09 * colebrook(Re, 0)     # clear of the smooth curve and of the fully rough limit, so both readings matter
  - f > 1.09 * colebrook(1e12, eD)
ask:
  Re: {prompt: Find the Reynolds number.}
  eD: {prompt: Find the relative roughness.}
  f:
    prompt: Read the Darcy friction factor from the Moody chart.
    tolerance: 5%               # about what a careful reading between two printed curves achieves
    points: 2
    say: A chart can be read to about two significant figures, and that is enough.
    solution_figure:
      alt: A Moody chart, with the point marked on the curve for this relative roughness.
      moody: {Re: Re, f: f, roughness: eD}
  h_f: {unit: m, prompt: Find the head lost to friction., tolerance: 6%}
mistakes:
  - replace: {chart: 'f = colebrook(Re, 0)'}
    say: That follows from the curve for smooth pipes. Use the curve for this pipe's relative roughness.
    credit: 0.25
  - replace: {chart: f = 0.25 / log10(eD / 3.7)^2}
    say: That follows from the level, right-hand end of the curve. Follow the curve leftwards to this flow's Reynolds number.
    credit: 0.25
  - replace: {chart: 'f = colebrook(Re, eD) / 4'}
    say: That follows from Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
  - replace: {darcy: h_f = f * (L / D) * V^2 / g}
    say: The velocity head is the square of the velocity over twice g.
    credit: 0.5
examples:                       # f from Colebrook in the fluids library
  - given: {nu: 1.003e-6 m^2/s, V: 1.5 m/s, L: 200 m, D: 100 mm, eps: 0.15 mm}
    expect: {Re: 149551, eD: 0.0015, f: 0.023131, h_f: 5.3053 m}
  - given: {nu: 1e-6 m^2/s, V: 1 m/s, L: 100 m, D: 100 mm, eps: 0.01 mm}
    expect: {f: 0.0185139}
