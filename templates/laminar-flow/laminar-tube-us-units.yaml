title: Laminar flow in a fine tube, in US units
tags: [laminar-flow, friction-factor, power, us-units, medium]
text: |
  A level sampling tube, {{ L }} long with a bore of {{ D }}, carries {{ water }} to an analyser at a mean velocity
  of {{ V }}. The water's density is {{ rho }} and its dynamic viscosity is {{ mu }}, where lb is the pound mass.

  The flow is steady and fully developed; ignore minor losses. Take $g$ = {{ g }}.

  One slug is 32.174 lb, and 1 ft·lbf/s is 1.356 W.
figure:
  alt: A long, fine, level tube with a pressure gauge near each end.
  draw:
    - pipe: {path: [[0, 0], [10, 0]], bore: 1.6}
    - gauge: {at: [0.5, 0], label: "$p_1$"}
    - gauge: {at: [9.5, 0], label: "$p_2$"}
    - flow: {at: [3.2, 0], label: "$V$ = {{ V }}"}
    - diameter: {at: [6.6, 0], label: "$D$ = {{ D }}"}
    - dimension: {from: [0.5, -0.2], to: [9.5, -0.2], y: -0.9, label: "$L$ = {{ L }}"}
given:
  water:
    rows:                       # IAPWS values
      - {name: water at 40 °F, rho: 62.43 lb/ft^3, mu: 1.038e-3 lb/(ft*s)}
      - {name: water at 50 °F, rho: 62.41 lb/ft^3, mu: 8.78e-4 lb/(ft*s)}
      - {name: water at 60 °F, rho: 62.37 lb/ft^3, mu: 7.53e-4 lb/(ft*s)}
  D: {from: 0.07, to: 0.14, step: 0.01, unit: in}
  L: {from: 15, to: 50, step: 5, unit: ft}
  V: {from: 1.0, to: 3.0, step: 0.1, unit: ft/s}
  g: 32.2 ft/s^2
equations:
  reynolds:
    law: Re = rho * V * D / mu
    say: >-
      Work in slugs, feet and seconds, so that forces come out in lbf. Divide the bore by 12 for feet. The density and
      the viscosity are both divided by 32.174, which leaves the Reynolds number unchanged.
  friction:
    law: f = 64 / Re
    say: The Reynolds number is below 2000, so the flow is laminar.
  head:
    law: h_f = f * (L / D) * V^2 / (2 * g)
    say: The Darcy–Weisbach equation gives the head loss.
  pressure:
    law: dp = rho * g * h_f
    say: The tube is level, so the head lost is all pressure head. Divide lbf/ft² by 144 for psi.
  discharge:
    law: Q = V * pi * D^2 / 4
    say: Continuity gives the discharge.
  power:
    law: P = Q * dp
    say: The power is the discharge times the pressure drop, which must be in lbf/ft² here.
require:
  - Re < 1900
ask:
  Re: {prompt: Find the Reynolds number.}
  f: {prompt: Find the Darcy friction factor.}
  h_f: {unit: ft, prompt: Find the head loss.}
  dp: {unit: psi, symbol: '\Delta p', prompt: Find the pressure drop.}
  P: {unit: W, prompt: Find the power that must be given to the water to keep it flowing., tolerance: 1.5%}
mistakes:
  - replace: {friction: f = 16 / Re}
    say: That follows from Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
  - replace: {head: 'h_f = f * (L / D) * V^2 / (2 * 9.81 [ft/s^2])'}
    say: That uses the SI value of $g$ with lengths in feet.
    credit: 0.25
  - replace: {pressure: dp = 32.174 * rho * g * h_f}
    say: The density is in pounds mass. Convert it to slugs, or the pressure is not in pounds force.
    credit: 0.25
  - replace: {power: P = Q * dp / 144}
    say: With the discharge in ft³/s, the pressure drop must be in lbf/ft², not psi.
    credit: 0.5
examples:                       # by closed form, from the Hagen–Poiseuille solution
  - given: {rho: 62.42 lb/ft^3, mu: 1.038e-3 lb/(ft*s), D: 0.010 ft, L: 30 ft, V: 3 ft/s}
    expect: {Re: 1804, f: 0.035476, h_f: 14.873 ft, dp: 6.45 psi, P: 0.297 W}
