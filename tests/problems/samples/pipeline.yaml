text: |
  A pump was tested: {{ test }}
  It sends {{ Q }} through {{ L }} of {{ D }} pipe ({{ eps }}, {{ C }}, {{ nu }}, {{ g }}, {{ rho }}) from {{ p_1 }} at {{ V_1 }}.
  Bores of {{ sizes }} are sold. Half the length is {{ half }}. Also ${{ a }}x + {{ b }}x - {{ b }}y = {{ b }}^2$.
figure:
  alt: The pump's curve.
  plot:
    x: {unit: L/s, label: Flow}
    y: {unit: m, label: Head}
    curves: [{points: [[q, h]], label: Pump}, {points: [[q, h]], style: dots}]
given:
  H_0: {from: 30, to: 60, step: 1, unit: m}
  Q: {from: 12, to: 28, step: 1, unit: L/s}
  L: {from: 200, to: 900, step: 50, unit: m}
  half: {formula: L / 2, unit: m}
  D: 150 mm
  eps: 0.26 mm
  C: 130
  nu: 1e-6 m^2/s
  g: 9.81 m/s^2
  rho: 1000 kg/m^3
  p_1: 0 psig
  V_1: 0 m/s
  a: 1
  b: -3
  test:
    data:
      q: {values: [0, 10, 20, 30], unit: L/s}
      h: {formula: 'H_0 * (1 - (q / 40 [L/s])^2)', unit: m, figures: 3}
  sizes: {data: {d: {values: [80, 100, 125, 150], unit: mm}}}
equations:
  - Q = V * pi * D^2 / 4
  - Re = V * D / nu
  - eD = eps / D
  - f = friction_factor(Re, eD)
  - h_f = colebrook(Re, 0) * half / D * V^2 / (2 * g)
  - f_B = if(Re < 2300, 64 / Re, 0.316 / Re^0.25)
  - H = interpolate(Q, q, h)
  - p_1 / (rho * g) + V_1^2 / (2 * g) + H = p_2 / (rho * g) + V^2 / (2 * g) + h_f
  - {law: V = 1.318 * C * (D / 4)^0.63 * S^0.54, units: {V: ft/s, D: ft}}
  - D_s = next_size(sqrt(4 * Q / (pi * 2 [m/s])), d)
  - interpolate(Q_op, q, h) = 15 [m] + 30000 [s^2/m^5] * Q_op^2
unknowns:
  eD: {symbol: '\varepsilon/D'}
ask:
  f: {solution_figure: {alt: The point on the Moody chart., moody: {Re: Re, f: f, roughness: eD}}}
  f_B: Find Blasius's f.
  p_2: {unit: psig}
  S: Find the slope.
  D_s: {unit: mm}
  Q_op: {unit: L/s}
  kind: {choices: {sure: 1 == 1, never: 1 == 0}}
