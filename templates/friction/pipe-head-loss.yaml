title: Head loss for a given discharge
tags: [friction, three-pipe-problems, head-loss, darcy-weisbach, colebrook, medium]
text: |
  A straight main of {{ pipe }}, {{ L }} long with a bore of {{ D }}, carries {{ Q }} of {{ water }}.
  Its equivalent sand roughness is {{ eps }}.

  Ignore minor losses. Use Colebrook's equation or the Swamee–Jain formula for the friction factor.
  Take the kinematic viscosity as {{ nu }} and $g$ = {{ g }}.
figure:
  alt: A piezometer stands at each end of a main. The water stands lower in the downstream one, by the friction loss.
  draw:
    - pipe: {path: [[0, 0], [9, 0]], bore: 2}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - piezometer: {at: [1, 0], level: 2.2}
    - piezometer: {at: [8, 0], level: 1.2}
    - line: {path: [[1.1, 2.2], [7.9, 1.2]], style: dashed}
    - dimension: {from: [1.1, 2.2], to: [8.1, 1.2], x: 8.8, label: "$h_f$", side: right}
    - diameter: {at: [4.5, 0], label: "$D$ = {{ D }}", side: above}
    - dimension: {from: [1, -0.2], to: [8, -0.2], y: -1, label: "$L$ = {{ L }}"}
given:
  pipe: {table: roughness, columns: {eps: roughness}, only: [commercial steel, asphalted cast iron, galvanized iron, cast iron]}
  water:
    table: water
    columns: {nu: kinematic_viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C, water at 25 °C]
  L: {from: 200, to: 900, step: 50, unit: m}
  D: {choices: [150, 175, 200, 225, 250], unit: mm}
  Q: {from: 30, to: 75, step: 1, unit: L/s}
  g: 9.81 m/s^2
equations:
  continuity:
    law: Q = V * pi * D^2 / 4
    say: Continuity gives the mean velocity.
  reynolds:
    law: Re = V * D / nu
    say: The Reynolds number decides which friction law applies. Above 4000 the flow is turbulent.
  roughness:
    law: eD = eps / D
    say: The relative roughness is a pure number, so put both lengths in the same unit.
  colebrook:
    law: 1 / sqrt(f) = -2 * log10(eD / 3.7 + 2.51 / (Re * sqrt(f)))
    say: Colebrook's equation has $f$ on both sides.
  darcy:
    law: h_f = f * (L / D) * V^2 / (2 * g)
    say: The Darcy–Weisbach equation turns the friction factor into a head loss.
unknowns:
  eD: {symbol: '\varepsilon/D'}
require:
  - 0.8 [m/s] < V < 3 [m/s]
  - f > 1.03 * colebrook(1e12, eD)  # clear of the fully rough limit
ask:
  Re: {prompt: Find the Reynolds number.}
  f:
    prompt: Find the Darcy friction factor.
    tolerance: 1.5%
    points: 2
    solution_figure:
      alt: A Moody chart, with the point marked on the curve for this relative roughness.
      moody: {Re: Re, f: f, roughness: eD}
  h_f: {unit: m, prompt: Find the head lost to friction., tolerance: 2%, points: 2}
mistakes:
  - replace: {colebrook: f = 64 / Re}
    say: That follows from the laminar friction factor. Check the regime against the Reynolds number.
  - replace: {colebrook: 'f = colebrook(Re, 0)'}
    say: That treats the pipe as smooth, but its roughness matters here.
    credit: 0.25
  - replace: {colebrook: 1 / sqrt(f) = -2 * log10(eD / 3.7)}
    say: That treats the flow as fully rough, but the Reynolds number still matters here.
    credit: 0.5
  - replace: {darcy: h_f = 4 * f * (L / D) * V^2 / (2 * g)}
    say: The form of the head loss with 4f is for Fanning's friction factor. This one is Darcy's.
    credit: 0.5
examples:                       # f from Colebrook in the fluids library
  - given: {L: 500 m, D: 200 mm, Q: 50 L/s, eps: 0.26 mm, nu: 1.004e-6 m^2/s}
    expect: {Re: 317042, f: 0.021722, h_f: 7.0111 m}
