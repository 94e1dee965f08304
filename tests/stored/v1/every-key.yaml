title: Every key of a template
tags: [sample, medium]
text: |
  A {{ pipe }} pipe ({{ eps }}), {{ L }} long with a bore of {{ D }}, carries {{ Q }} of {{ fluid }}
  with $\nu$ = {{ nu }}. Take $g$ = {{ g }} and use **Colebrook**.
figure: {file: pipe.svg, alt: A pipe.}
given:
  L: {from: 100, to: 900, step: 50, unit: m, symbol: '\ell'}
  D: {choices: [150, 200], unit: mm}
  Q: {value: 50, unit: L/s}
  g: 9.81 m/s^2
  pipe: {table: roughness, columns: {eps: roughness}, only: [cast iron]}
  fluid:
    rows:
      - {name: water, nu: 1.004e-6 m^2/s}
      - {name: oil, nu: 9e-6 m^2/s}
    symbols: {nu: '\nu_0'}
equations:
  flow: {law: Q = V * pi * D^2 / 4, say: Continuity.}
  reynolds: Re = V * D / nu
  friction: 1 / sqrt(f) = -2 * log10(eps / (3.7 * D) + 2.51 / (Re * sqrt(f)))
  loss: h = f * L / D * V^2 / (2 * g)
unknowns:
  f: {min: 0.005, max: 0.1, guess: 0.02, symbol: '\lambda'}
require:
  - V < 4 [m/s] and Re > 4000
ask:
  V: {unit: m/s, prompt: Find the velocity., units: optional, bands: [{within: 5%, credit: 0.5}]}
  h: {unit: m, points: 2, tolerance: 2%, significant_figures: 3, figures_credit: 0.75, no_unit_credit: 0.25, say: Done.}
  regime: {choices: {laminar: Re < 2000, turbulent: Re >= 2000}, follow_through: 0.5}
  ring: {formula: 2 * pi * r * V, variables: {r: {from: 0, to: 75, unit: mm}}, symbol: q}
mistakes:
  - {replace: {loss: h = f * L / D * V^2 / g}, say: The 2 is missing., credit: 0.25}
examples:
  - given: {L: 500 m, D: 200 mm, fluid: water}
    expect: {h: 7.0111 m, regime: turbulent}
