title: Choosing a standard pipe size
tags: [friction, design, diameter, standard-size, easy]
text: |
  A gravity main {{ L }} long is to carry at least {{ Q }} between two reservoirs whose levels differ by {{ H }}. Pipes are
  stocked with these bores: {{ stock }}.

  Take the Darcy friction factor as {{ f }} for every size and $g$ = {{ g }}, and ignore minor losses.
figure:
  alt: A main runs from an upper reservoir to a lower one.
  draw:
    - tank: {at: [0, 1.4], size: [2, 1.4], level: 2.5}
    - tank: {at: [8, 0], size: [2, 1.4], level: 1.1}
    - pipe: {path: [[2, 1.7], [8, 0.3]], label: "$L$ = {{ L }}", side: below}
    - dimension: {from: [2, 2.5], to: [10, 1.1], x: 10.6, label: "$H$ = {{ H }}"}
given:
  L: {from: 800, to: 3000, step: 100, unit: m}
  Q: {from: 15, to: 200, step: 5, unit: L/s}
  H: {from: 8, to: 30, step: 1, unit: m}
  f: {from: 0.017, to: 0.024, step: 0.001}
  g: 9.81 m/s^2
  stock:
    data:
      d: {values: [100, 125, 150, 200, 250, 300, 350, 400, 450], unit: mm}
equations:
  least:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_f
    strike: [p_1, p_2, V_1, V_2]
    law: H = 8 * f * L * Q^2 / (pi^2 * g * D_min^5)
    say: Both surfaces are at rest and open to the air, so friction uses up the whole difference in level.
  size: {law: 'D = next_size(D_min, d)', say: 'Any smaller bore would carry too little, so go up to the next size.'}
  capacity:
    law: Q_max = Q * (D / D_min)^2.5
    say: With the same head and friction factor, the discharge varies as $D^{5/2}$.
  throttle:
    law: h_v = H * (1 - (D_min / D)^5)
    say: At the design flow the friction loss varies as $1/D^5$, and the valve must take the rest of the head.
require:
  - next_size(0.96 * D_min, d) == next_size(1.1 * D_min, d)   # rounding cannot change the size, or swamp the spare head
  - abs(h_v / H - 0.5) > 0.03   # the valve's share differs from the pipe's
ask:
  D_min: {unit: mm, prompt: Find the least bore that would do., points: 3}
  D: {unit: mm, prompt: Choose the smallest stock size that will do.}
  Q_max: {unit: L/s, prompt: Find the discharge that this size will carry with nothing to throttle it., tolerance: 1.5%, points: 2}
  h_v: {unit: m, prompt: Find the head that a valve in this main must absorb to hold it to the design flow., tolerance: 3%, points: 2}
mistakes:
  - replace: {least: H = 32 * f * L * Q^2 / (pi^2 * g * D_min^5)}
    say: The form $4fLV^2/(2gD)$ is for Fanning's friction factor. This one is Darcy's.
    credit: 0.5
  - replace: {capacity: Q_max = Q * (D / D_min)^2}
    say: That keeps the velocity the same. Under the same head, the water also moves faster in a wider pipe.
    credit: 0.25
  - replace: {throttle: h_v = H * (D_min / D)^5}
    say: That is the head lost to friction. The valve takes what is left.
    credit: 0.5
examples:                       # the fluids library's head loss, solved with scipy
  - given: {L: 1500 m, Q: 60 L/s, H: 18 m, f: 0.02}
    expect: {D_min: 218.3 mm, D: 250 mm, Q_max: 84.21 L/s, h_v: 8.8621 m}
