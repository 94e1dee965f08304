title: Laminar flow in a rectangular duct
tags: [laminar-flow, non-circular, hydraulic-diameter, medium]
text: |
  A level oil gallery, {{ L }} long, has a rectangular section {{ a }} wide and {{ b }} deep. It runs full with
  {{ Q }} of oil, whose density is {{ rho }} and dynamic viscosity {{ mu }}. The flow is laminar and fully
  developed; ignore minor losses.

  The table gives the product of the Darcy friction factor and the Reynolds number, both based on the hydraulic diameter.

  | $a/b$ | 1 | 2 | 3 | 4 | 6 | 8 | ∞ |
  |---|---|---|---|---|---|---|---|
  | $f\,\mathrm{Re}$ | 56.92 | 62.20 | 68.36 | 72.92 | 78.80 | 82.32 | 96.00 |
figure:
  alt: The duct's rectangular section, of width a and depth b, full of oil. It is not to scale.
  draw:
    - box: {at: [0, 0], size: [3.6, 1.3], fill: liquid}
    - label: {at: [5, 0.65], text: Not to scale}
    - dimension: {from: [0, 0], to: [3.6, 0], y: -0.5, label: "$a$ = {{ a }}"}
    - dimension: {from: [0, 0], to: [0, 1.3], x: -0.5, label: "$b$ = {{ b }}"}
given:
  section:
    rows:
      - {a: 28 mm, b: 28 mm, C: 56.92}
      - {a: 36 mm, b: 36 mm, C: 56.92}
      - {a: 36 mm, b: 18 mm, C: 62.20}
      - {a: 48 mm, b: 24 mm, C: 62.20}
      - {a: 56 mm, b: 28 mm, C: 62.20}
      - {a: 45 mm, b: 15 mm, C: 68.36}
      - {a: 60 mm, b: 20 mm, C: 68.36}
      - {a: 75 mm, b: 25 mm, C: 68.36}
      - {a: 52 mm, b: 13 mm, C: 72.92}
      - {a: 64 mm, b: 16 mm, C: 72.92}
      - {a: 88 mm, b: 22 mm, C: 72.92}
      - {a: 66 mm, b: 11 mm, C: 78.80}
      - {a: 84 mm, b: 14 mm, C: 78.80}
      - {a: 120 mm, b: 20 mm, C: 78.80}
      - {a: 80 mm, b: 10 mm, C: 82.32}
      - {a: 104 mm, b: 13 mm, C: 82.32}
  L: {from: 6, to: 15, step: 1, unit: m}
  Q: {from: 0.70, to: 1.60, step: 0.05, unit: L/s}
  rho: {from: 860, to: 900, step: 10, unit: kg/m^3}
  mu: {from: 0.06, to: 0.16, step: 0.01, unit: Pa*s}
equations:
  diameter:
    law: D_h = 4 * a * b / (2 * (a + b))
    say: The hydraulic diameter is four times the area over the wetted perimeter, which is all four walls.
  continuity:
    law: Q = V * a * b
    say: The mean velocity comes from the true area of the section.
  reynolds:
    law: Re = rho * V * D_h / mu
    say: The hydraulic diameter takes the place of the bore.
  friction:
    law: f = C / Re
    say: The table gives $C = f\,\mathrm{Re}$ for this duct's ratio of width to depth.
  pressure:
    law: dp = f * (L / D_h) * rho * V^2 / 2
    say: The Darcy–Weisbach equation also takes the hydraulic diameter.
require:
  - Re < 1500
  - 0.25 [m/s] < V < 2.5 [m/s]
ask:
  D_h: {unit: mm, prompt: Find the hydraulic diameter.}
  Re: {prompt: Find the Reynolds number.}
  f: {prompt: Find the Darcy friction factor.}
  dp: {unit: kPa, symbol: '\Delta p', prompt: Find the pressure drop along the gallery., tolerance: 1.5%, points: 2}
mistakes:
  - replace: {diameter: D_h = a * b / (2 * (a + b))}
    say: That uses the hydraulic radius. The hydraulic diameter is four times the area over the perimeter.
    credit: 0.5
  - replace: {continuity: Q = V * pi * D_h^2 / 4}
    say: The velocity comes from the duct's true area, not from a circle of the hydraulic diameter.
    credit: 0.5
  - replace: {friction: f = 64 / Re}
    say: That constant is for a round pipe. Take this section's from the table.
    credit: 0.5
examples:                       # from the exact series solution for a rectangle, which does not use the table
  - given: {a: 30 mm, b: 30 mm, C: 56.92, L: 10 m, Q: 1 L/s, rho: 880 kg/m^3, mu: 0.08 Pa*s}
    expect: {dp: 28.103 kPa}
  - given: {a: 48 mm, b: 24 mm, C: 62.20, L: 10 m, Q: 1 L/s, rho: 880 kg/m^3, mu: 0.08 Pa*s}
    expect: {dp: 21.088 kPa}
  - given: {a: 60 mm, b: 20 mm, C: 68.36, L: 10 m, Q: 1 L/s, rho: 880 kg/m^3, mu: 0.08 Pa*s}
    expect: {dp: 25.318 kPa}
  - given: {a: 72 mm, b: 18 mm, C: 72.92, L: 10 m, Q: 1 L/s, rho: 880 kg/m^3, mu: 0.08 Pa*s}
    expect: {dp: 27.138 kPa}
  - given: {a: 84 mm, b: 14 mm, C: 78.80, L: 10 m, Q: 1 L/s, rho: 880 kg/m^3, mu: 0.08 Pa*s}
    expect: {dp: 46.538 kPa}
  - given: {a: 96 mm, b: 12 mm, C: 82.32, L: 10 m, Q: 1 L/s, rho: 880 kg/m^3, mu: 0.08 Pa*s}
    expect: {dp: 62.819 kPa}
