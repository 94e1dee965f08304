title: Laminar flow in a triangular passage
tags: [laminar-flow, non-circular, hydraulic-diameter, medium]
text: |
  Each level passage of a plate-fin heat exchanger is an isosceles triangle in section. Its two equal sides are
  {{ s }} long and meet at an apex angle of $\theta$ = {{ theta }}. Air passes through at a mean velocity of {{ V }}, with a
  constant density of {{ rho }} and a dynamic viscosity of {{ mu }}. The flow is laminar and fully developed.

  The table gives the product of the Darcy friction factor and the Reynolds number, both based on the hydraulic diameter.

  | Apex angle $\theta$ | 10° | 30° | 60° | 90° | 120° |
  |---|---|---|---|---|---|
  | $f\,\mathrm{Re}$ | 50.80 | 52.28 | 53.32 | 52.60 | 50.96 |
figure:
  alt: The passage's section, a triangle whose two equal sides meet at the apex angle. It is not to scale.
  draw:
    - polygon: {path: [[0, 0], [3.6, 0], [2.758, 2.314]], fill: liquid}
    - angle: {from: [0, 0], to: [2.758, 2.314], label: '$\theta$'}
    - dimension: {from: [0, 0], to: [3.6, 0], y: -0.5, label: "$s$ = {{ s }}"}
    - dimension: {from: [0, 0], to: [2.758, 2.314], offset: 0.5, label: "$s$"}
    - label: {at: [4.8, 1.2], text: Not to scale}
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
