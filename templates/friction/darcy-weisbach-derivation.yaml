title: From the wall's shear to the Darcy–Weisbach equation
tags: [friction, derivation, wall-shear, manometer, formula, medium]
text: |
  Water of density $\rho$ = {{ rho }} flows steadily at a mean velocity of $V$ = {{ V }} along a level pipe of bore
  $D$ = {{ D }}. The flow is fully developed. A mercury manometer joins two tappings that are $L$ = {{ L }} apart, and
  reads {{ y_m }}. Water fills the tubes above the mercury, whose density is {{ rho_m }}. Take $g$ = {{ g }}.

  Darcy's friction factor is defined from the shear stress on the wall, as $f = 8\tau_w/(\rho V^2)$.
figure:
  alt: A U-tube of mercury joins two tappings under a level pipe. The mercury stands higher in the downstream limb.
  draw:
    - pipe: {path: [[0, 0], [9, 0]], bore: 4}
    - flow: {at: [0, 0], label: "$V$"}
    - diameter: {at: [8.3, 0], label: "$D$ = {{ D }}", side: above}
    - manometer: {path: [[2, 0], [2, -0.9], [3.9, -0.9], [3.9, -2.6], [5.1, -2.6], [5.1, -0.9], [7, -0.9], [7, 0]], levels: [-2.1, -1.4]}
    - dimension: {from: [4, -2.1], to: [5.2, -1.4], x: 5.8, label: "$y_m$ = {{ y_m }}", side: right}
    - dimension: {from: [2, 0.45], to: [7, 0.45], y: 0.9, label: "$L$ = {{ L }}"}
given:
  rho: 1000 kg/m^3
  rho_m: 13550 kg/m^3
  g: 9.81 m/s^2
  V: {from: 1.6, to: 3.4, step: 0.1, unit: m/s}
  D: {choices: [32, 40, 50, 65, 80], unit: mm}
  L: {from: 6, to: 15, step: 1, unit: m}
  eps: {choices: [0.0015, 0.045, 0.12, 0.15, 0.26], unit: mm}
  y_m:
    formula: 'swamee_jain(V * D / 1e-6 [m^2/s], eps / D) * L / D * V^2 / (2 * g) * rho / (rho_m - rho)'
    unit: mm
    figures: 3
equations:
  manometer:
    law: Delta_p = (rho_m - rho) * g * y_m
    say: Over the height of the reading, mercury in one limb is balanced against water in the other.
  balance:
    law: tau_w = Delta_p * D / (4 * L)
    say: The pressure force on the water between the tappings balances the wall's drag.
  definition:
    law: f = 8 * tau_w / (rho * V^2)
    say: The friction factor is the wall's shear stress made dimensionless.
require:
  - 40 [mm] < y_m < 400 [mm]
ask:
  shear:
    prompt: The pressure falls by $\Delta p$ between the tappings. Derive $\tau_w$ from a force balance.
    symbol: '\tau_w'
    formula: Delta_p * D / (4 * L)
    unit: Pa
    say: |
      The water between the tappings gains no momentum, so the forces on it balance. Pressure acts on its ends, and
      shear on the wetted wall:
      $$\Delta p\,\frac{\pi D^2}{4} = \int_0^L \tau_w\,\pi D\,dx = \tau_w\,\pi DL$$
      The stress is the same all along, because the flow is fully developed. This holds in laminar and turbulent flow alike.
  h_f:
    prompt: Hence derive the head loss $h_f$ from the shear stress on the wall.
    formula: 4 * tau_w * L / (rho * g * D)
    unit: m
    say: |
      In a level pipe of one bore, $h_f = \Delta p/(\rho g)$. Put in $\Delta p = 4\tau_w L/D$:
      $$h_f = \frac{4\tau_w L}{\rho gD}$$
      With $\tau_w = f\rho V^2/8$, this becomes the Darcy–Weisbach equation:
      $$h_f = \frac{4L}{\rho gD}\,\frac{f\rho V^2}{8} = f\,\frac{L}{D}\,\frac{V^2}{2g}$$
  Delta_p: {unit: kPa, prompt: Find the pressure drop between the tappings.}
  tau_w: {unit: Pa, prompt: Find the value of the shear stress on the wall., tolerance: 1.5%}
  f: {prompt: Find the friction factor., tolerance: 1.5%}
mistakes:
  - replace: {manometer: Delta_p = rho_m * g * y_m}
    say: The water in the other limb has weight too. Use the difference between the two densities.
    credit: 0.5
  - replace: {balance: tau_w = Delta_p * D / (2 * L)}
    say: The stress is $\Delta p R/(2L)$ with the radius, and so $\Delta p D/(4L)$ with the bore.
    credit: 0.5
  - replace: {definition: f = 2 * tau_w / (rho * V^2)}
    say: That is Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
examples:                       # f from the pressure drop first, and the stress from f
  - given: {V: 2 m/s, D: 50 mm, L: 10 m, y_m: 80 mm}
    expect: {Delta_p: 9.8492 kPa, tau_w: 12.312 Pa, f: 0.024623}
