title: Head loss and pressure rise at a sudden expansion
tags: [minor-losses, expansion, borda-carnot, energy-equation, medium]
text: |
  A level pipe in a laboratory rig carries {{ Q }} of water. Its bore widens suddenly from {{ D_1 }} to {{ D_2 }}.
  Section 1 is just before the step, and section 2 is where the flow has spread to fill the wider pipe.

  Take the velocity as uniform across each section ($\alpha$ = 1), and ignore wall friction between them.
  Take $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  alt: A level pipe widens in one step. A pressure gauge stands just before the step, and another well after it.
  draw:
    - pipe: {path: [[0, 0], [4, 0]], bore: 3.5}
    - pipe: {path: [[4, 0], [10, 0]], bore: 7}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - diameter: {at: [1.2, 0], label: "$D_1$ = {{ D_1 }}", side: above}
    - diameter: {at: [9.2, 0], label: "$D_2$ = {{ D_2 }}", side: above}
    - gauge: {at: [3.4, 0], label: "$p_1$"}
    - gauge: {at: [7.2, 0], label: "$p_2$"}
    - line: {path: [[4, 0.35], [5.2, 0.42], [6.5, 0.68]], style: dashed, smooth: true}
    - line: {path: [[4, -0.35], [5.2, -0.42], [6.5, -0.68]], style: dashed, smooth: true}
given:
  Q: {from: 20, to: 50, step: 1, unit: L/s}
  D_1: {choices: [90, 100, 110, 125], unit: mm}
  D_2: {choices: [160, 180, 200, 225, 250], unit: mm}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  upstream:
    law: Q = V_1 * pi * D_1^2 / 4
    say: Continuity gives the velocity in the narrow pipe.
  downstream:
    law: Q = V_2 * pi * D_2^2 / 4
    say: The same discharge fills the wide pipe.
  loss:
    law: h_L = (V_1 - V_2)^2 / (2 * g)
    say: >-
      The eddies behind the step press on it at $p_1$. Momentum and energy together then give the Borda–Carnot loss,
      which is the velocity head of the *change* in velocity.
  energy:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_L
    strike: [z_1, z_2]
    law: dp / (rho * g) = (V_1^2 - V_2^2) / (2 * g) - h_L
    say: The pipe is level, so the velocity head that the water gives up becomes pressure head, less what is lost.
require:
  - 1.5 < D_2 / D_1 < 2.6
  - 2 [m/s] < V_1 < 6 [m/s]
ask:
  h_L: {unit: m, prompt: Find the head lost at the expansion., tolerance: 2%, points: 3}
  dp:
    unit: kPa
    symbol: '\Delta p'
    prompt: Find the rise in pressure, $\Delta p = p_2 - p_1$.
    tolerance: 2%
    points: 2
    say: The pressure rises although energy is lost, because the water slows down.
mistakes:
  - replace: {loss: h_L = (V_1^2 - V_2^2) / (2 * g)}
    say: That takes the whole fall in velocity head as lost. Subtract the velocities first, then square.
    credit: 0.25
  - replace: {loss: h_L = V_1^2 / (2 * g)}
    say: That uses the loss at an exit into a large tank. Here the water is still moving downstream.
    credit: 0.25
  - replace: {loss: h_L = (1 - (D_1 / D_2)^2)^2 * V_2^2 / (2 * g)}
    say: The loss coefficient of an expansion refers to the velocity in the narrow pipe.
    credit: 0.5
  - replace: {energy: dp / (rho * g) = (V_1^2 - V_2^2) / (2 * g)}
    say: That is Bernoulli's equation with no loss. Only part of the velocity head is recovered.
    credit: 0.25
  - replace: {energy: dp / (rho * g) = (V_1^2 - V_2^2) / (2 * g) + h_L}
    say: The loss has the wrong sign. It lowers the pressure downstream.
    credit: 0.5
examples:                       # the loss by diffuser_sharp in the fluids library; the rise from momentum alone
  - given: {Q: 40 L/s, D_1: 100 mm, D_2: 200 mm}
    expect: {h_L: 0.74364 m, dp: 4.8634 kPa}
