title: Pressure drop in a smooth tube
tags: [friction, blasius, smooth, pressure-drop, easy]
text: |
  A laboratory rig pumps {{ fluid }} at {{ Q }} through a level glass tube with a bore of {{ D }}. Two pressure
  tappings are {{ L }} apart, and the flow between them is fully developed.

  The tube is hydraulically smooth: use Blasius's formula for the Darcy friction factor. The liquid has a density
  of {{ rho }} and a dynamic viscosity of {{ mu }}.
figure:
  alt: A level tube carries a flow past two pressure gauges.
  draw:
    - pipe: {path: [[0, 0], [9, 0]], bore: 2}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - gauge: {at: [1.5, 0], label: "$p_1$", side: right}
    - gauge: {at: [7.5, 0], label: "$p_2$", side: right}
    - diameter: {at: [4.5, 0], label: "$D$ = {{ D }}", side: above}
    - dimension: {from: [1.5, -0.2], to: [7.5, -0.2], y: -1, label: "$L$ = {{ L }}"}
given:
  fluid:
    table: fluids
    columns: {rho: density, mu: viscosity}
    only: [water at 20 °C, seawater at 20 °C, ethanol at 20 °C, kerosene at 25 °C]
  Q: {from: 8, to: 24, step: 0.5, unit: L/min}
  D: {choices: [12, 14, 15, 16, 18, 20], unit: mm}
  L: {from: 1.5, to: 4, step: 0.25, unit: m}
equations:
  continuity:
    law: Q = V * pi * D^2 / 4
    say: Continuity gives the mean velocity.
  reynolds:
    law: Re = rho * V * D / mu
    say: The Reynolds number shows whether Blasius's formula applies. It holds from 4000 to about $10^5$.
  blasius:
    law: f = 0.316 / Re^(1/4)
    say: In a smooth tube the friction factor depends on the Reynolds number alone.
  darcy:
    law: Delta_p = f * (L / D) * rho * V^2 / 2
    say: The tube is level, so the pressure falls through friction alone (Darcy–Weisbach).
require:
  - 6000 < Re < 100000
  - 0.6 [m/s] < V < 3 [m/s]
ask:
  Re: {prompt: Find the Reynolds number.}
  f: {prompt: Find the Darcy friction factor.}
  Delta_p: {unit: kPa, prompt: Find the pressure drop between the tappings., tolerance: 1.5%, points: 2}
mistakes:
  - replace: {blasius: f = 0.316 / Re^(1/6)}
    say: Blasius's formula has the fourth root of the Reynolds number, not the sixth.
    credit: 0.25
  - replace: {blasius: f = 0.079 / Re^(1/4)}
    say: That follows from Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
  - replace: {blasius: f = 64 / Re}
    say: That follows from the laminar friction factor. Check the regime against the Reynolds number.
  - replace: {darcy: Delta_p = f * (L / D) * rho * V^2}
    say: The dynamic pressure is half of the density times the square of the velocity.
    credit: 0.5
examples:                       # Blasius in the fluids library, scaled from its 0.3164 to 0.316; drop = 8 f L rho Q²/(pi² D⁵)
  - given: {rho: 998.2 kg/m^3, mu: 1.002e-3 Pa*s, Q: 12 L/min, D: 12 mm, L: 5 m}
    expect: {Re: 21140, f: 0.026207, Delta_p: 17.043 kPa}
