title: Scaling a pressure drop to a similar pipe
tags: [flow-basics, dimensional-analysis, similarity, medium]
text: |
  A level pipe with a bore of {{ D_p }} is to carry {{ fluid }}, which has a density of {{ rho_p }} and a dynamic
  viscosity of {{ mu_p }}. It is tested as a level model with a bore of {{ D_m }}, whose length and roughness are
  scaled in the same ratio as its bore.

  The model carries water, with a density of {{ rho_m }} and a dynamic viscosity of {{ mu_m }}. At a mean velocity
  of {{ V_m }}, the pressure falls by {{ dp_m }} from one end of it to the other.
figure:
  alt: A small model pipe and a larger pipe of the same shape, each with a pressure gauge near both ends.
  draw:
    - pipe: {path: [[0, 0], [3.6, 0]], bore: 1.6}
    - gauge: {at: [0.3, 0]}
    - gauge: {at: [3.3, 0]}
    - flow: {at: [1.8, 0], label: "$V_m$"}
    - label: {at: [1.8, -0.8], text: "Model, $D_m$ = {{ D_m }}"}
    - pipe: {path: [[5, 0], [12.2, 0]], bore: 3.2}
    - gauge: {at: [5.6, 0]}
    - gauge: {at: [11.6, 0]}
    - flow: {at: [8.6, 0], label: "$V_p$"}
    - label: {at: [8.6, -0.8], text: "Full size, $D_p$ = {{ D_p }}"}
given:
  fluid:
    table: fluids
    columns: {rho_p: density, mu_p: viscosity}
    only: [kerosene at 25 °C, turpentine at 25 °C, ethanol at 20 °C]
  D_p: {choices: [65, 75, 80, 90, 100, 110], unit: mm}
  D_m: {choices: [20, 25, 28, 32], unit: mm}
  V_m: {from: 2.0, to: 3.2, step: 0.1, unit: m/s}
  dp_m: {from: 9.0, to: 24.0, step: 0.5, unit: kPa, symbol: '\Delta p_m'}
  rho_m: 998 kg/m^3
  mu_m: 1.00e-3 Pa*s
equations:
  model:
    law: Re = rho_m * V_m * D_m / mu_m
    say: >-
      Dimensional analysis gives $\Delta p/(\rho V^2)$ as a function of $\mathrm{Re}$, $L/D$ and $\varepsilon/D$.
      The last two are alike in both pipes, so the flows are similar if their Reynolds numbers are equal.
  similar:
    law: Re = rho_p * V_p * D_p / mu_p
    say: The full-size pipe must have the model's Reynolds number.
  euler:
    law: Eu = dp_m / (rho_m * V_m^2)
    say: The test gives the dimensionless pressure drop, or Euler number.
  scaled:
    law: Eu = dp_p / (rho_p * V_p^2)
    say: Similar flows have the same Euler number.
unknowns:
  Eu: {symbol: '\mathrm{Eu}'}
require:
  - 0.7 [m/s] < V_p < 3 [m/s]
ask:
  V_p: {unit: m/s, prompt: Find the mean velocity in the full-size pipe at which its flow is dynamically similar to the model's.}
  dp_p:
    unit: kPa
    symbol: '\Delta p_p'
    prompt: Find the pressure drop along the full-size pipe at that velocity.
    tolerance: 1.5%
mistakes:
  - replace: {similar: V_p * D_p = V_m * D_m}
    say: The liquids differ, so their densities and viscosities do not cancel from the Reynolds numbers.
    credit: 0.25
  - replace: {similar: V_p * D_p / mu_p = V_m * D_m / mu_m}
    say: The Reynolds number includes the density, which is not the same for the two liquids.
    credit: 0.5
  - replace: {similar: V_p^2 / D_p = V_m^2 / D_m}
    say: That matches Froude numbers, which govern flows with a free surface. In a full pipe, match Reynolds numbers.
  - replace: {scaled: Eu = dp_p / (rho_m * V_p^2)}
    say: The pressure drop scales with the density as well as with the square of the velocity.
    credit: 0.5
examples:
  # Both pressure drops are from the fluids library, for pipes 100 bores long with a relative roughness of 0.004.
  - given: {rho_p: 821 kg/m^3, mu_p: 1.64e-3 Pa*s, D_p: 80 mm, D_m: 25 mm, V_m: 2.5 m/s, dp_m: 9391.6 Pa, rho_m: 998.2 kg/m^3, mu_m: 1.002e-3 Pa*s}
    expect: {V_p: 1.5547 m/s, dp_p: 2987.2 Pa}
