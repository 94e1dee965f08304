title: Head and power of a turbine
tags: [energy, energy-equation, turbine, kinetic-energy-factor, medium]
text: |
  A small turbine passes {{ Q }} of water. At section 1, in its inlet pipe, the bore is {{ D_1 }} and the gauge pressure is
  {{ p_1 }}. Section 2, in its outlet pipe, is {{ z }} lower. There the bore is {{ D_2 }}, and the pressure is {{ p_vac }}
  **below** atmospheric. The kinetic-energy correction factors are $\alpha_1$ = {{ alpha_1 }} and $\alpha_2$ = {{ alpha_2 }}.

  The pipework between the two sections loses {{ h_L }} of head, apart from the turbine. The turbine delivers {{ eta }}
  of the power that it takes from the water to its shaft. Take $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  alt: A narrow pipe leads into a turbine, and a wider one leads down and away from it. Each has a pressure gauge.
  draw:
    - pipe: {path: [[0, 2], [4, 2]], bore: 2, label: "$D_1$ = {{ D_1 }}", side: below}
    - box: {at: [4, 1.4], size: [1.8, 1.2], fill: white, label: Turbine, side: inside}
    - pipe: {path: [[4.9, 1.4], [4.9, 0], [9, 0]], bore: 3.2}
    - label: {at: [6.8, -0.7], text: "$D_2$ = {{ D_2 }}"}
    - flow: {at: [0, 2], label: "$Q$"}
    - gauge: {at: [2, 2], label: "1"}
    - gauge: {at: [7.6, 0], label: "2"}
    - dimension: {from: [5.9, 2], to: [9, 0], x: 9.6, label: "{{ z }}"}
given:
  Q: {from: 0.4, to: 0.9, step: 0.05, unit: m^3/s}
  D_1: {choices: [300, 350, 400], unit: mm}
  D_2: {choices: [500, 550, 600], unit: mm}
  p_1: {from: 60, to: 160, step: 5, unit: kPa}
  p_vac: {from: 15, to: 35, step: 5, unit: kPa}
  z: {from: 1.2, to: 2.4, step: 0.2, unit: m}
  h_L: {from: 0.4, to: 0.9, step: 0.1, unit: m}
  alpha_1: {choices: [1.05, 1.08, 1.10]}
  alpha_2: {choices: [1.20, 1.30, 1.40]}
  eta: {from: 78, to: 90, step: 2, unit: '%'}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  inlet: {law: Q = V_1 * pi * D_1^2 / 4, say: Continuity gives the mean velocity at section 1.}
  outlet: {law: Q = V_2 * pi * D_2^2 / 4, say: The same discharge passes section 2.}
  kinetic:
    law: h_k = (alpha_1 * V_1^2 - alpha_2 * V_2^2) / (2 * g)
    say: The kinetic energy that crosses a section, for each unit of weight, is $\alpha V^2/(2g)$.
  vacuum: {law: p_2 = -p_vac, say: A pressure below atmospheric is a negative gauge pressure.}
  energy:
    full: p_1 / (rho * g) + alpha_1 * V_1^2 / (2 * g) + z_1 + H_p = p_2 / (rho * g) + alpha_2 * V_2^2 / (2 * g) + z_2 + H_t + h_L
    strike: [H_p, z_2]
    law: H_t = (p_1 - p_2) / (rho * g) + h_k + z - h_L
    say: Take section 2 as datum. There is no pump, and the turbine takes whatever head the pipework does not lose.
  power: {law: P = eta * rho * g * Q * H_t, say: The shaft receives only part of the power that the water gives up.}
require:
  - 4.5 [m/s] < V_1 < 9 [m/s]
  - abs((alpha_1 - 1) * V_1^2 - (alpha_2 - 1) * V_2^2) / (2 * g) > 0.035 * h_k   # leaving out the factors shows
ask:
  h_k: {unit: m, prompt: 'Find how much the kinetic-energy head falls from section 1 to section 2.', tolerance: 2%}
  H_t: {unit: m, prompt: Find the head that the turbine takes from the water., points: 2}
  P: {unit: kW, prompt: Find the shaft power., tolerance: 1.5%}
mistakes:
  - replace: {kinetic: h_k = (V_1^2 - V_2^2) / (2 * g)}
    say: Multiply each velocity head by its own correction factor.
    credit: 0.5
  - replace: {vacuum: p_2 = p_vac}
    say: The pressure at section 2 is below atmospheric, so its gauge value is negative.
    credit: 0.5
  - replace: {energy: H_t = (p_1 - p_2) / (rho * g) + h_k + z + h_L}
    say: A pump has to supply the losses, but a turbine goes without them. Subtract the loss.
    credit: 0.5
  - replace: {power: P = rho * g * Q * H_t / eta}
    say: Dividing by the efficiency is for a pump. A turbine's shaft gets less power than the water gives up.
    credit: 0.5
examples:                       # from the total head at each section, in plain Python
  - given: {Q: 0.6 m^3/s, D_1: 350 mm, D_2: 600 mm, p_1: 120 kPa, p_vac: 25 kPa, z: 2 m, h_L: 0.6 m,
            alpha_1: 1.08, alpha_2: 1.3, eta: 84 %}
    expect: {h_k: 1.8424 m, H_t: 18.023 m, P: 89.111 kW}
