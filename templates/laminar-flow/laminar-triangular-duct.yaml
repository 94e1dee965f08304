title: Laminar flow in a triangular passage
tags: [laminar-flow, non-circular, hydraulic-diameter, medium]
text: |
  Each level passage of a plate-fin heat exchanger is an isosceles triangle in section. Its two equal sides are
  $s$ = {{ s }} long and meet at an apex angle of $\theta$ = {{ theta }}. Air, with a constant density of {{ rho }} and a
  dynamic viscosity of {{ mu }}, passes through at a mean velocity of {{ V }}. The flow is laminar and fully developed.

  The table gives the product of the Darcy friction factor and the Reynolds number, both based on the hydraulic diameter.
  The sketch shows the section for four of these angles.

  | Apex angle $\theta$ | 10° | 30° | 60° | 90° | 120° |
  |---|---|---|---|---|---|
  | $f\,\mathrm{Re}$ | 49.90 | 52.28 | 53.32 | 52.60 | 50.96 |
# The 10° entry is from a Ritz solution of Poisson's equation, which agrees with the others to 0.05%.
figure:
  alt: Four isosceles triangles with the same equal sides s, and apex angles of 30, 60, 90 and 120 degrees.
  draw:
    - polygon: {path: [[0, 0], [0.98, 0], [0.49, 1.84]], fill: liquid, label: '$\theta$ = 30°', side: below}
    - line: {path: [[0.34, 1.26], [0.41, 1.24], [0.49, 1.24], [0.57, 1.24], [0.65, 1.26]], style: thin, smooth: true}
    - label: {at: [-0.01, 0.99], text: $s$}
    - label: {at: [1, 0.99], text: $s$}
    - polygon: {path: [[1.9, 0], [3.8, 0], [2.85, 1.65]], fill: liquid, label: '$\theta$ = 60°', side: below}
    - line: {path: [[2.65, 1.3], [2.75, 1.26], [2.85, 1.25], [2.95, 1.26], [3.05, 1.3]], style: thin, smooth: true}
    - label: {at: [2.14, 0.96], text: $s$}
    - label: {at: [3.56, 0.96], text: $s$}
    - polygon: {path: [[4.7, 0], [7.39, 0], [6.04, 1.34]], fill: liquid, label: '$\theta$ = 90°', side: below}
    - line: {path: [[5.76, 1.06], [5.89, 0.97], [6.04, 0.94], [6.2, 0.97], [6.33, 1.06]], style: thin, smooth: true}
    - label: {at: [5.18, 0.86], text: $s$}
    - label: {at: [6.91, 0.86], text: $s$}
    - polygon: {path: [[8.3, 0], [11.59, 0], [9.95, 0.95]], fill: liquid, label: '$\theta$ = 120°', side: below}
    - line: {path: [[9.6, 0.75], [9.75, 0.6], [9.95, 0.55], [10.15, 0.6], [10.29, 0.75]], style: thin, smooth: true}
    - label: {at: [8.99, 0.71], text: $s$}
    - label: {at: [10.9, 0.71], text: $s$}
given:
  apex:
    rows:
      - {theta: 30 deg, C: 52.28}
      - {theta: 60 deg, C: 53.32}
      - {theta: 90 deg, C: 52.60}
      - {theta: 120 deg, C: 50.96}
  s: {from: 3.0, to: 7.0, step: 0.2, unit: mm}
  V: {from: 2.0, to: 6.0, step: 0.2, unit: m/s}
  rho: 1.205 kg/m^3
  mu: 1.82e-5 Pa*s
equations:
  area:
    law: A = s^2 * sin(theta) / 2
    say: A triangle's area is half the product of two sides and the sine of the angle between them.
  perimeter:
    law: P = 2 * s + 2 * s * sin(theta / 2)
    say: The air touches both equal sides and the base, which is $2s\sin(\theta/2)$ long.
  diameter:
    law: D_h = 4 * A / P
    say: The hydraulic diameter is four times the area over the wetted perimeter.
  reynolds:
    law: Re = rho * V * D_h / mu
    say: The hydraulic diameter takes the place of the bore.
  friction:
    law: f = C / Re
    say: The table gives $C = f\,\mathrm{Re}$ for this apex angle.
  pressure:
    law: dp_dx = (f / D_h) * rho * V^2 / 2
    say: Apply the Darcy–Weisbach equation to a unit length.
require:
  - Re < 1700
ask:
  D_h: {unit: mm, prompt: Find the hydraulic diameter., points: 2}
  Re: {prompt: Find the Reynolds number.}
  f: {prompt: Find the Darcy friction factor.}
  dp_dx:
    unit: Pa/m
    symbol: '(\Delta p/L)'
    prompt: Find the pressure drop per unit length of passage, as a positive number.
    tolerance: 2%
mistakes:
  - replace: {diameter: D_h = A / P}
    say: That uses the hydraulic radius. The hydraulic diameter is four times the area over the perimeter.
    credit: 0.5
  - replace: {perimeter: P = 2 * s}
    say: The wetted perimeter includes the base of the triangle.
    credit: 0.5
  - replace: {friction: f = 64 / Re}
    say: That constant is for a round pipe. Take this section's from the table.
    credit: 0.5
examples:                       # from the exact solution for an equilateral triangle, which does not use the table
  - given: {theta: 60 deg, C: 53.32, s: 5 mm, V: 4 m/s}
    expect: {D_h: 2.8868 mm, Re: 764.51, dp_dx: 232.96 Pa/m}
