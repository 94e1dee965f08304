# It gives away answers to laminar-velocity-profile and kinetic-energy-factor, so set it apart from them.
title: Pressure drop and pressure loss in a rising line
tags: [energy, energy-equation, kinetic-energy-factor, pressure-loss, laminar, medium]
text: |
  Oil of density {{ rho }} flows upwards at {{ Q }} through a line that narrows from a bore of {{ D_1 }} at section 1 to
  {{ D_2 }} at section 2, which is {{ z }} higher. The pressure at section 1 exceeds that at section 2 by {{ dp }}.
  At both sections the flow is laminar and fully developed, so $u = 2V(1 - s^2)$, where $V$ is the mean velocity and $s$ is
  the distance from the axis as a fraction of the radius. Take $g$ = {{ g }}.

  The kinetic-energy correction factor $\alpha$ is the average of $(u/V)^3$ over the area of a section. The pressure
  loss is $\rho g h_L$, where $h_L$ is the head lost.
figure:
  alt: A wide level pipe narrows and climbs to a higher level. A gauge stands on the wide part and another on the narrow part.
  draw:
    - pipe: {path: [[0, 0], [3.5, 0]], bore: 3.5, label: "$D_1$ = {{ D_1 }}", side: below}
    - pipe: {path: [[3.5, 0], [4.5, 0], [6, 1.6], [9.5, 1.6]], bore: 1.8}
    - label: {at: [7.9, 1.05], text: "$D_2$ = {{ D_2 }}"}
    - flow: {at: [0, 0], label: "$Q$"}
    - gauge: {at: [2, 0], label: "$p_1$"}
    - gauge: {at: [8.5, 1.6], label: "$p_2$"}
    - dimension: {from: [5, 0], to: [9.5, 1.6], x: 10.1, label: "{{ z }}"}
given:
  rho: {from: 860, to: 920, step: 10, unit: kg/m^3}
  Q: {from: 4, to: 8, step: 0.2, unit: L/s}
  D_1: {choices: [80, 90, 100], unit: mm}
  D_2: {choices: [40, 45, 50], unit: mm}
  z: {from: 0.6, to: 1.6, step: 0.1, unit: m}
  dp: {from: 45, to: 90, step: 1, unit: kPa, symbol: '(p_1 - p_2)'}
  g: 9.81 m/s^2
equations:
  factor:
    law: alpha = integral((2 * (1 - s^2))^3 * 2 * s, s, 0, 1)
    say: A ring at $s$ has the share $2s\,ds$ of the section's area.
  upstream: {law: Q = V_1 * pi * D_1^2 / 4, say: Continuity gives the mean velocity at section 1.}
  downstream: {law: Q = V_2 * pi * D_2^2 / 4, say: The same discharge passes section 2.}
  kinetic:
    law: dp_k = alpha * rho * (V_2^2 - V_1^2) / 2
    say: This much of the drop goes into speeding the oil up.
  energy:
    full: p_1 + alpha * rho * V_1^2 / 2 + rho * g * z_1 = p_2 + alpha * rho * V_2^2 / 2 + rho * g * z_2 + dp_L
    strike: [z_1]
    law: dp = dp_k + rho * g * z + dp_L
    say: Take section 1 as datum. The drop pays for the gain in kinetic energy, the climb and the loss.
  power: {law: P = Q * dp_L, say: Only the loss is turned into heat.}
unknowns:
  dp_k: {symbol: '\Delta p_k'}
  dp_L: {symbol: '\Delta p_L'}
require:
  - 2.5 [m/s] < V_2 < 4.5 [m/s]
  - dp_L > 0.45 * dp
ask:
  alpha: {prompt: Find $\alpha$.}
  dp_k: {unit: kPa, prompt: Find the part of the pressure drop that goes into kinetic energy., tolerance: 1.5%, points: 3}
  dp_L:
    unit: kPa
    prompt: Find the pressure loss.
    tolerance: 1.5%
    points: 3
    say: The drop equals the loss only in a level pipe of one bore, with the same profile at both ends.
  P: {unit: W, prompt: Find the rate at which mechanical energy is turned into heat., tolerance: 2%, points: 3}
mistakes:
  - replace: {factor: alpha = 1}
    say: A factor of 1 is for a uniform velocity. A parabolic profile carries much more kinetic energy.
    credit: 0.25
  - replace: {factor: alpha = 4 / 3}
    say: That is the momentum factor, the average of $(u/V)^2$. Kinetic energy needs the cube.
    credit: 0.5
  - replace: {energy: dp = dp_k + dp_L}
    say: Part of the drop lifts the oil, and that part is not lost.
    credit: 0.5
  - replace: {power: P = Q * dp}
    say: That uses the whole pressure drop. The parts that lift the oil and speed it up are not turned into heat.
    credit: 0.25
examples:                       # the flux of kinetic energy at each section integrated with scipy
  - given: {rho: 900 kg/m^3, Q: 6 L/s, D_1: 100 mm, D_2: 50 mm, z: 1 m, dp: 60 kPa}
    expect: {alpha: 2, dp_k: 7.8787 kPa, dp_L: 43.292 kPa, P: 259.75 W}
