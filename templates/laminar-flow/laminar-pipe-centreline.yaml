title: Laminar pipe flow from the centreline velocity
tags: [laminar-flow, friction-factor, power, medium]
text: |
  Warm glycerine, with a density of {{ rho }} and a dynamic viscosity of {{ mu }}, is pumped along a level pipe
  {{ L }} long with a bore of {{ D }}. The flow is steady, laminar and fully developed, and the velocity on the
  centreline is {{ u_max }}.

  Ignore minor losses, and take $g$ = {{ g }}.
figure:
  alt: A level pipe with a parabolic velocity profile, which is greatest on the centreline.
  draw:
    - pipe: {path: [[0, 0], [9, 0]], bore: 7}
    - line: {path: [[-0.3, 0], [9.3, 0]], style: centre}
    - profile: {at: [1.5, 0], label: '$u_{\max}$ = {{ u_max }}', side: above}
    - diameter: {at: [7, 0], label: "$D$ = {{ D }}", side: above}
    - dimension: {from: [0, -0.7], to: [9, -0.7], y: -1.2, label: "$L$ = {{ L }}"}
given:
  rho: 1252 kg/m^3
  mu: {from: 0.25, to: 0.45, step: 0.01, unit: Pa*s}
  L: {from: 30, to: 80, step: 5, unit: m}
  D: {choices: [40, 45, 50, 60, 65, 75], unit: mm}
  u_max: {from: 2.0, to: 6.0, step: 0.2, unit: m/s}
  g: 9.81 m/s^2
equations:
  mean:
    law: V = u_max / 2
    say: The profile is a paraboloid, so the mean velocity is half that on the centreline.
  reynolds:
    law: Re = rho * V * D / mu
    say: The Reynolds number is based on the mean velocity and the bore.
  friction:
    law: f = 64 / Re
    say: In laminar flow the friction factor depends on the Reynolds number alone, whatever the roughness.
  head:
    law: h_f = f * (L / D) * V^2 / (2 * g)
    say: The Darcy–Weisbach equation holds for laminar flow as it does for turbulent.
  pressure:
    law: dp = rho * g * h_f
    say: The pipe is level and of one bore, so the head lost is all pressure head.
  discharge:
    law: Q = V * pi * D^2 / 4
    say: The discharge follows from the mean velocity.
  power:
    law: P = Q * dp
    say: The power is the discharge times the pressure that drives it.
require:
  - Re < 1500
  - dp < 1500 [kPa]
ask:
  Re: {prompt: Find the Reynolds number.}
  f: {prompt: Find the Darcy friction factor.}
  h_f: {unit: m, prompt: Find the head loss.}
  dp: {unit: kPa, symbol: '\Delta p', prompt: Find the pressure drop.}
  P: {unit: kW, prompt: Find the power that must be given to the liquid to keep it flowing., tolerance: 1.5%}
mistakes:
  - replace: {mean: V = u_max}
    say: The velocity given is that on the centreline. The pipe-flow formulas need the mean velocity.
    credit: 0.5
  - replace: {mean: V = 2 * u_max / 3}
    say: That ratio of mean to greatest velocity is for flow between flat plates, not in a round pipe.
    credit: 0.5
  - replace: {friction: f = 16 / Re}
    say: That follows from Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
  - replace: {head: 'h_f = f * (L / D) * V^2 / 2 / 1 [m/s^2]'}
    say: Without $g$, the Darcy–Weisbach equation gives energy per unit mass, not head.
    credit: 0.25
  - replace: {discharge: Q = u_max * pi * D^2 / 4}
    say: The discharge is the area times the mean velocity, not the centreline velocity.
    credit: 0.5
examples:                       # by closed form, from the Hagen–Poiseuille solution
  - given: {rho: 1252 kg/m^3, mu: 0.3073 Pa*s, L: 70 m, D: 4 cm, u_max: 6 m/s}
    expect: {Re: 488.9, f: 0.13091, h_f: 105.08 m, dp: 1290.7 kPa, P: 4.8657 kW}
