title: Reynolds number and flow regime
tags: [flow-basics, reynolds-number, regime, easy]
text: |
  A long, straight pipe with a bore of {{ D }} runs full of {{ fluid }}, at a mean velocity of {{ V }}.
  The liquid's density is $\rho$ = {{ rho }} and its dynamic viscosity is $\mu$ = {{ mu }}.

  Take pipe flow to be laminar below a Reynolds number of 2000, turbulent above 4000, and transitional in between.
figure:
  alt: Liquid flows along a straight pipe of circular section.
  draw:
    - pipe: {path: [[0, 0], [8, 0]], bore: 4}
    - flow: {at: [1.6, 0], label: "$V$ = {{ V }}"}
    - diameter: {at: [5.2, 0], label: "$D$ = {{ D }}"}
given:
  fluid:
    table: fluids
    columns: {rho: density, mu: viscosity}
    only: [water at 20 °C, ethanol at 20 °C, kerosene at 25 °C, ethylene glycol at 25 °C, linseed oil at 25 °C]
  D: {from: 10, to: 40, step: 2, unit: mm}
  V: {from: 0.30, to: 1.80, step: 0.05, unit: m/s}
equations:
  reynolds:
    law: Re = rho * V * D / mu
    say: The Reynolds number compares inertial with viscous forces. For a pipe it is based on the mean velocity and the bore.
  critical:
    law: 2000 = rho * V_c * D / mu
    say: Put the Reynolds number equal to its limit for laminar flow, and solve for the velocity.
require:
  - Re < 1900 or Re > 4200      # clear of the range in which the regime depends on the rig
ask:
  Re: {prompt: Find the Reynolds number., points: 2}
  regime:
    prompt: Which regime is the flow in?
    choices: {laminar: Re < 2000, transitional: 2000 <= Re <= 4000, turbulent: Re > 4000}
  V_c: {unit: m/s, prompt: Find the mean velocity up to which this liquid's flow in this pipe is laminar.}
mistakes:
  - replace: {reynolds: Re = rho * V * (D / 2) / mu, critical: 2000 = rho * V_c * (D / 2) / mu}
    say: A pipe's Reynolds number is based on its bore, not its radius.
    credit: 0.5
  - replace:
      reynolds: Re = 1 [kg/m^3] * V * D / mu
      critical: 2000 = 1 [kg/m^3] * V_c * D / mu
    say: The viscosity given is the dynamic one, so the density is needed too. Check that the units cancel.
    credit: 0.25
  - replace: {critical: 4000 = rho * V_c * D / mu}
    say: That is where the flow becomes fully turbulent. It stops being laminar before then.
    credit: 0.5
examples:                       # from the fluids library's Reynolds function, and a root search on it
  - given: {rho: 998.2 kg/m^3, mu: 1.002e-3 Pa*s, D: 50 mm, V: 1.5 m/s}
    expect: {Re: 74716, regime: turbulent, V_c: 0.040152 m/s}
  - given: {rho: 927 kg/m^3, mu: 3.31e-2 Pa*s, D: 25 mm, V: 0.8 m/s}
    expect: {Re: 560.12, regime: laminar, V_c: 2.8565 m/s}
