title: Lining a corroded main
tags: [friction, smooth, fully-rough, prandtl, von-karman, iteration, medium]
text: |
  A corroded town main, with a bore of {{ D_1 }} and an equivalent sand roughness $\varepsilon$ = {{ eps }}, carries {{ Q }} of
  water in fully rough flow. It is to be given a hydraulically smooth plastic lining, which will reduce the bore
  by {{ dD }}. The discharge will not change. The water's kinematic viscosity is {{ nu }}.

  Use these laws for the Darcy friction factor, the first for fully rough flow and the second for a smooth wall:
  $$\frac{1}{\sqrt{f}} = 2 \log_{10}\left(\frac{3.7 D}{\varepsilon}\right), \qquad \frac{1}{\sqrt{f}} = 2 \log_{10}\left(\mathrm{Re}\sqrt{f}\right) - 0.8.$$
figure:
  alt: Two cross-sections of the main. After lining, a ring of plastic inside the wall leaves a smaller bore.
  draw:
    - ellipse: {centre: [1.2, 1.2], size: [2, 2], fill: liquid, label: Before, side: above}
    - dimension: {from: [0.2, 1.2], to: [2.2, 1.2], y: -0.2, label: "$D_1$ = {{ D_1 }}", side: below}
    - ellipse: {centre: [5.7, 1.2], size: [2, 2], fill: solid, label: After, side: above}
    - ellipse: {centre: [5.7, 1.2], size: [1.66, 1.66], fill: liquid}
    - dimension: {from: [4.87, 1.2], to: [6.53, 1.2], y: -0.2, label: "$D_2$ = {{ D_1 }} − {{ dD }}", side: below}
    - label: {at: [7.7, 2], text: Lining, to: [6.5, 1.65]}
given:
  D_1: {choices: [250, 300, 350, 400, 450], unit: mm}
  dD: {from: 12, to: 30, step: 2, unit: mm}
  eps: {from: 1.5, to: 6, step: 0.5, unit: mm}
  Q: {from: 70, to: 200, step: 5, unit: L/s}
  water:
    table: water
    columns: {nu: kinematic_viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C]
equations:
  rough:
    law: 1 / sqrt(f_1) = 2 * log10(3.7 * D_1 / eps)
    say: In fully rough flow viscosity plays no part, so the friction factor follows from the relative roughness alone.
  bore:
    law: D_2 = D_1 - dD
    say: The lining narrows the pipe.
  continuity:
    law: Q = V_2 * pi * D_2^2 / 4
    say: Continuity gives the mean velocity in the lined pipe.
  reynolds:
    law: Re_2 = V_2 * D_2 / nu
    say: At a smooth wall the friction factor depends on the Reynolds number alone.
  smooth:
    law: 1 / sqrt(f_2) = 2 * log10(Re_2 * sqrt(f_2)) - 0.8
    say: The smooth law has the friction factor on both sides.
  losses:
    law: ratio = (f_2 / f_1) * (D_1 / D_2)^5
    say: The friction loss is $8fLQ^2/(\pi^2 g D^5)$, and only $f$ and $D$ change.
unknowns:
  ratio: {symbol: 'h_2/h_1'}
require:
  - 0.8 [m/s] < V_2 < 2.8 [m/s]
  - ratio < 0.9
  - 4 * Q / (pi * D_1^2) * sqrt(f_1 / 8) * eps / nu > 70    # the old main really is fully rough
ask:
  f_1: {prompt: Find the friction factor before lining.}
  f_2: {prompt: Find the friction factor after lining., points: 2}
  ratio:
    prompt: Find the ratio of the friction loss after lining to the friction loss before.
    tolerance: 1.5%
    say: The smoother wall more than makes up for the narrower bore.
mistakes:
  - replace: {rough: 1 / sqrt(f_1) = 2 * ln(3.7 * D_1 / eps)}
    say: The logarithm in the fully rough law is to base 10.
    credit: 0.25
  - replace: {smooth: f_2 = 0.316 / Re_2^(1/4)}
    say: Blasius's formula gives too little friction at a Reynolds number this high. Use the smooth law that is given.
    credit: 0.25
  - replace: {losses: ratio = f_2 / f_1}
    say: The lining also narrows the bore, which raises the loss.
    credit: 0.25
  - replace: {losses: ratio = (f_2 / f_1) * (D_1 / D_2)}
    say: The same discharge moves faster in the narrower bore, so the velocity head changes too.
    credit: 0.5
examples:                       # f_1 from von_Karman in the fluids library; f_2 in closed form, with Lambert's W
  - given: {D_1: 300 mm, dD: 20 mm, eps: 3 mm, Q: 200 L/s, nu: 1.139e-6 m^2/s}
    expect: {f_1: 0.037904, f_2: 0.012109, ratio: 0.45106}
