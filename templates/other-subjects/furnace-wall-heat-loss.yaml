title: Heat loss through a furnace wall
tags: [other-subjects, heat-transfer, conduction, radiation, hard]
text: |
  A flat furnace wall is {{ L_1 }} of firebrick, with a thermal conductivity of {{ k_1 }}, backed by {{ L_2 }} of
  insulation, with a conductivity of {{ k_2 }}. The brick's hot face is held at {{ T_h }}. Conduction is steady and
  one-dimensional, with no contact resistance between the layers.

  The outer surface is grey, with an emissivity of {{ eps }}. It loses heat by convection to the air, with a
  coefficient of {{ h }}, and by radiation to a large room. The air and the room's walls are both at {{ T_a }}.
  Take the Stefan–Boltzmann constant as $\sigma$ = {{ sigma }}, and 0 °C as 273.15 K.
figure:
  alt: >-
    A section through a wall of two layers, with firebrick on the furnace side and insulation on the room side.
    Heat leaves the outer surface by convection and by radiation.
  draw:
    - box: {at: [0, 0], size: [3, 2.4], fill: solid, label: Firebrick, side: above}
    - box: {at: [3, 0], size: [2.2, 2.4], label: Insulation, side: above}
    - junction: {at: [0, 1.2], label: "$T_h$ = {{ T_h }}", side: left}
    - junction: {at: [3, 1.2], label: "$T_i$", side: right}
    - junction: {at: [5.2, 1.2], label: "$T_s$", side: left}
    - arrow: {from: [5.4, 1.8], to: [7.2, 1.8], label: Convection, side: above}
    - arrow: {from: [5.4, 0.6], to: [7.2, 0.6], label: Radiation, side: above}
    - label: {at: [8.7, 1.2], text: "Room\n$T_a$ = {{ T_a }}"}
    - dimension: {from: [0, 0], to: [3, 0], y: -0.5, label: "{{ L_1 }}"}
    - dimension: {from: [3, 0], to: [5.2, 0], y: -0.5, label: "{{ L_2 }}"}
    - label: {at: [8.7, -0.5], text: Not to scale}
given:
  T_h: {from: 700, to: 1100, step: 25, unit: degC}
  T_a: {from: 15, to: 30, step: 1, unit: degC}
  L_1: {from: 150, to: 300, step: 25, unit: mm}
  L_2: {from: 50, to: 120, step: 10, unit: mm}
  k_1: {from: 1.0, to: 1.4, step: 0.1, unit: W/(m*K)}
  k_2: {from: 0.12, to: 0.22, step: 0.01, unit: W/(m*K)}
  h: {from: 6, to: 12, step: 1, unit: W/(m^2*K)}
  eps: {from: 0.70, to: 0.95, step: 0.05, symbol: '\varepsilon'}
  sigma: 5.67e-8 W/(m^2*K^4)
equations:
  resistance:
    law: R = L_1 / k_1 + L_2 / k_2
    say: The layers are in series, so their thermal resistances per unit area add.
  surface:
    law: (T_h - T_s) / R = h * (T_s - T_a) + eps * sigma * (T_s^4 - T_a^4)
    say: >-
      The heat conducted to the outer surface leaves it by convection and by radiation. The fourth powers need
      temperatures in kelvin.
  flux:
    law: q = (T_h - T_s) / R
    say: The conduction side of the balance is the less sensitive to rounding in $T_s$.
  interface:
    law: T_i = T_h - q * L_1 / k_1
    say: The same flux crosses the firebrick alone.
unknowns:
  T_s: {unit: degC, min: 0, max: 1200, guess: 100}
require:
  - 60 [degC] < T_s < 160 [degC]
ask:
  T_s: {unit: degC, prompt: Find the temperature $T_s$ of the outer surface., tolerance: 1 K, points: 3}
  q: {unit: W/m^2, prompt: Find the rate of heat loss per unit area of wall., tolerance: 1.5%}
  T_i: {unit: degC, prompt: Find the temperature $T_i$ between the two layers.}
mistakes:
  - replace: {surface: (T_h - T_s) / R = h * (T_s - T_a)}
    say: That counts convection alone. The surface also radiates to the room.
    credit: 0.25
  - replace:
      surface: (T_h - T_s) / R = h * (T_s - T_a) + eps * sigma * ((T_s - 273.15 [K])^4 - (T_a - 273.15 [K])^4)
    say: Radiation depends on absolute temperature, so convert to kelvin before taking fourth powers.
    credit: 0.25
  - replace: {surface: (T_h - T_s) / R = h * (T_s - T_a) + eps * sigma * T_s^4}
    say: The room radiates back to the wall, so only the difference of the fourth powers is lost.
    credit: 0.5
  - replace: {flux: q = (T_h - T_a) / R}
    say: The wall's resistance lies between its two faces, and the outer face is hotter than the room.
    credit: 0.25
examples:                       # from the roots of the quartic with numpy, working inwards from the room
  - given: {T_h: 900 degC, T_a: 20 degC, L_1: 200 mm, L_2: 100 mm, k_1: 1.2 W/(m*K), k_2: 0.15 W/(m*K), h: 8 W/(m^2*K), eps: 0.8}
    expect: {T_s: 87.647 degC, q: 974.82 W/m^2, T_i: 737.53 degC}
