title: Discharge through an elliptical tube
tags: [laminar-flow, non-circular, hydraulic-diameter, hard]
text: |
  A level tube in an oil cooler, {{ L }} long, has an elliptical section with semi-axes $a$ = {{ a }} and
  $b$ = {{ b }}. A pressure drop of {{ dp }} drives oil through it. The oil has a density of {{ rho }} and a
  dynamic viscosity of {{ mu }}. Assume fully developed laminar flow with constant properties, and ignore minor losses.

  The ellipse has an area of $\pi ab$. Take its perimeter as $\pi[3(a + b) - \sqrt{(3a + b)(a + 3b)}]$.
  The table gives the product of the Darcy friction factor and the Reynolds number, both based on the hydraulic diameter.

  | $a/b$ | 1 | 2 | 4 | 8 | 16 |
  |---|---|---|---|---|---|
  | $f\,\mathrm{Re}$ | 64.00 | 67.28 | 72.96 | 76.60 | 78.16 |
figure:
  alt: The tube's elliptical section. The semi-axes a and b are measured from its centre. It is not to scale.
  draw:
    - ellipse: {centre: [0, 0], size: [4.4, 1.7], fill: liquid}
    - label: {at: [-1.7, -1.4], text: Not to scale}
    - line: {path: [[-2.4, 0], [2.4, 0]], style: centre}
    - line: {path: [[0, -1.05], [0, 1.05]], style: centre}
    - dimension: {from: [0, -0.85], to: [2.2, 0], y: -1.4, label: "$a$ = {{ a }}", side: below}
    - dimension: {from: [2.2, 0], to: [0, 0.85], x: 2.9, label: "$b$ = {{ b }}"}
given:
  section:
    rows:
      - {a: 8 mm, b: 4 mm, C: 67.28}
      - {a: 9 mm, b: 4.5 mm, C: 67.28}
      - {a: 10 mm, b: 5 mm, C: 67.28}
      - {a: 12 mm, b: 6 mm, C: 67.28}
      - {a: 14 mm, b: 7 mm, C: 67.28}
      - {a: 12 mm, b: 3 mm, C: 72.96}
      - {a: 14 mm, b: 3.5 mm, C: 72.96}
      - {a: 16 mm, b: 4 mm, C: 72.96}
      - {a: 20 mm, b: 5 mm, C: 72.96}
      - {a: 22 mm, b: 5.5 mm, C: 72.96}
      - {a: 20 mm, b: 2.5 mm, C: 76.60}
      - {a: 24 mm, b: 3 mm, C: 76.60}
      - {a: 32 mm, b: 4 mm, C: 76.60}
  L: {from: 3.0, to: 6.0, step: 0.5, unit: m}
  dp: {from: 30, to: 70, step: 2, unit: kPa, symbol: '\Delta p'}
  rho: {from: 850, to: 890, step: 10, unit: kg/m^3}
  mu: {from: 0.040, to: 0.080, step: 0.005, unit: Pa*s}
equations:
  area:
    law: A = pi * a * b
    say: Start with the area of the section.
  perimeter:
    law: P = pi * (3 * (a + b) - sqrt((3 * a + b) * (a + 3 * b)))
    say: The tube runs full, so the whole perimeter is wetted.
  diameter:
    law: D_h = 4 * A / P
    say: The hydraulic diameter is four times the area over the wetted perimeter.
  pressure:
    law: dp = C * mu * L * V / (2 * D_h^2)
    say: >-
      The table gives $C = f\,\mathrm{Re}$. Putting $f = C\mu/(\rho V D_h)$ into $\Delta p = f(L/D_h)\rho V^2/2$
      leaves an equation that is linear in $V$, so no iteration is needed.
  continuity:
    law: Q = V * A
    say: The discharge comes from the true area of the section.
  reynolds:
    law: Re = rho * V * D_h / mu
    say: The Reynolds number tests the assumption of laminar flow.
require:
  - 0.3 [m/s] < V < 3 [m/s]
  - Re < 1500
ask:
  D_h: {unit: mm, prompt: Find the hydraulic diameter., tolerance: 1.5%}
  V: {unit: m/s, prompt: Find the mean velocity., tolerance: 3%, points: 2}
  Q: {unit: L/s, prompt: Find the discharge., tolerance: 4%}
  Re: {prompt: Find the Reynolds number., tolerance: 4%, say: 'This is well below 2000, so the flow is indeed laminar.'}
mistakes:
  - replace: {diameter: D_h = A / P}
    say: That uses the hydraulic radius. The hydraulic diameter is four times the area over the perimeter.
    credit: 0.5
  - replace: {pressure: dp = 64 * mu * L * V / (2 * D_h^2)}
    say: The Hagen–Poiseuille law is for a round pipe. Take this section's constant from the table.
    credit: 0.5
  - replace: {continuity: Q = V * pi * D_h^2 / 4}
    say: The discharge comes from the tube's true area, not from a circle of the hydraulic diameter.
    credit: 0.5
examples:                       # from the exact solution for an ellipse and its exact perimeter, without the table
  - given: {a: 16 mm, b: 8 mm, C: 67.28, L: 5 m, dp: 40 kPa, rho: 870 kg/m^3, mu: 0.05 Pa*s}
    expect: {D_h: 20.753 mm, V: 2.0480 m/s, Q: 0.82355 L/s, Re: 739.53}
  - given: {a: 24 mm, b: 6 mm, C: 72.96, L: 5 m, dp: 40 kPa, rho: 870 kg/m^3, mu: 0.05 Pa*s}
    expect: {D_h: 17.579 mm, V: 1.3553 m/s, Q: 0.61312 L/s, Re: 414.54}
  - given: {a: 40 mm, b: 5 mm, C: 76.60, L: 5 m, dp: 40 kPa, rho: 870 kg/m^3, mu: 0.05 Pa*s}
    expect: {D_h: 15.351 mm, V: 0.98462 m/s, Q: 0.61865 L/s}
