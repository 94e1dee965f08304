title: Head loss and pressure drop at a sudden contraction
tags: [minor-losses, contraction, vena-contracta, energy-equation, medium]
text: |
  A level cooling-water line carries {{ Q }}. Its bore narrows suddenly from {{ D_1 }} to {{ D_2 }}. Just inside the
  narrow pipe the stream shrinks to a vena contracta, whose area is $C_c$ = {{ C_c }} times that pipe's. It then spreads
  to fill the pipe again. Section 1 is before the step, and section 2 is where the narrow pipe runs full.

  Assume that head is lost only as the stream spreads, and treat that as a sudden expansion. Take the velocity as
  uniform across the stream at each section ($\alpha$ = 1), $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  alt: >-
    A level pipe narrows in one step. Just after the step the stream necks to a vena contracta, then fills the
    narrow pipe. A pressure gauge stands on each pipe.
  draw:
    - pipe: {path: [[0, 0], [4, 0]], bore: 10}
    - pipe: {path: [[4, 0], [10, 0]], bore: 5}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - diameter: {at: [0.8, 0], label: "$D_1$ = {{ D_1 }}", side: above}
    - diameter: {at: [9.3, 0], label: "$D_2$ = {{ D_2 }}", side: above}
    - gauge: {at: [2.6, 0], label: "$p_1$", side: right}
    - gauge: {at: [7.4, 0], label: "$p_2$"}
    - line: {path: [[4, 0.53], [4.35, 0.37], [4.9, 0.3], [5.7, 0.39], [6.6, 0.53]], style: thin, smooth: true}
    - line: {path: [[4, -0.53], [4.35, -0.37], [4.9, -0.3], [5.7, -0.39], [6.6, -0.53]], style: thin, smooth: true}
    - dimension: {from: [4.9, -0.3], to: [4.9, 0.3]}
    - label: {at: [4.9, -1.45], text: Vena contracta, to: [4.9, -0.3]}
given:
  Q: {from: 15, to: 40, step: 1, unit: L/s}
  D_1: {choices: [175, 200, 225, 250], unit: mm}
  D_2: {choices: [90, 100, 110, 125], unit: mm}
  C_c: {from: 0.62, to: 0.66, step: 0.01}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  coefficient:
    law: K = (1 / C_c - 1)^2
    say: >-
      The velocity at the vena contracta is $V_c = V_2/C_c$. Spreading from there loses $(V_c - V_2)^2/2g$,
      which is $K$ times the velocity head in the narrow pipe.
  upstream:
    law: Q = V_1 * pi * D_1^2 / 4
    say: Continuity gives the velocity in the wide pipe.
  downstream:
    law: Q = V_2 * pi * D_2^2 / 4
    say: Continuity gives the velocity where the narrow pipe runs full.
  loss:
    law: h_L = K * V_2^2 / (2 * g)
    say: The coefficient goes with the velocity in the narrow pipe.
  energy:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_L
    strike: [z_1, z_2]
    law: dp / (rho * g) = (V_2^2 - V_1^2) / (2 * g) + h_L
    say: The pipe is level, so the fall in pressure head pays both for speeding the water up and for the loss.
require:
  - 0.39 < D_2 / D_1 < 0.64     # where these contraction coefficients are realistic
  - 1.5 [m/s] < V_2 < 5 [m/s]
ask:
  K: {prompt: 'Find the loss coefficient, referred to the mean velocity at section 2.', tolerance: 2%}
  h_L: {unit: m, prompt: Find the head lost at the contraction., tolerance: 2%}
  dp: {unit: kPa, symbol: '\Delta p', prompt: 'Find the drop in pressure, $\Delta p = p_1 - p_2$.', points: 2}
mistakes:
  - replace: {coefficient: K = (1 - C_c)^2}
    say: That coefficient refers to the velocity at the vena contracta, not to the velocity at section 2.
    credit: 0.5
  - replace: {coefficient: K = 0.5}
    say: That uses the coefficient of an entrance from a large tank. Work this one out from the vena contracta.
  - replace: {loss: h_L = K * V_1^2 / (2 * g)}
    say: The coefficient goes with the velocity in the narrow pipe, not the wide one.
    credit: 0.5
  - replace: {energy: dp / (rho * g) = h_L}
    say: The pressure also falls because the water speeds up. Include both velocity heads.
    credit: 0.25
  - replace: {energy: dp / (rho * g) = (V_2^2 - V_1^2) / (2 * g)}
    say: That is Bernoulli's equation with no loss. The loss adds to the drop in pressure.
    credit: 0.25
examples:                       # Bernoulli as far as the vena contracta, then momentum to section 2
  - given: {Q: 30 L/s, D_1: 200 mm, D_2: 100 mm, C_c: 0.64}
    expect: {K: 0.31641, h_L: 0.23529 m, dp: 9.1474 kPa}
