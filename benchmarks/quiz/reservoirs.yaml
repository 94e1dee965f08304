title: Sizing a pipe
text: |
  A pipe {{ L }} long with $\varepsilon$ = {{ eps }} must carry {{ Q }} between two reservoirs whose levels differ by
  {{ H }}. Use Colebrook's equation, with $\nu$ = {{ nu }} and $g$ = {{ g }}.
figure:
  alt: A pipe slopes down from one reservoir to another.
  draw:
    - tank: {at: [0, 1], size: [2, 1.4], level: 2.1}
    - tank: {at: [9, 0], size: [2, 1.3], level: 1}
    - pipe: {path: [[2, 1.3], [9, 0.3]], label: "$L$ = {{ L }}", side: below}
    - flow: {at: [6.5, 0.65], label: "$Q$", side: above}
    - dimension: {from: [2, 2.1], to: [11, 1], x: 11.6, label: "$H$ = {{ H }}", side: right}
given:
  L: {from: 500, to: 2000, step: 50, unit: m}
  Q: {from: 20, to: 150, step: 5, unit: L/s}
  H: {from: 5, to: 20, step: 0.5, unit: m}
  eps: {choices: [0.045, 0.15, 0.26], unit: mm}
  nu: 1.0e-6 m^2/s
  g: 9.81 m/s^2
equations:
  - H = 8 * f * L * Q^2 / (pi^2 * g * D^5)
  - Re = 4 * Q / (pi * D * nu)
  - 1 / sqrt(f) = -2 * log10(eps / (3.7 * D) + 2.51 / (Re * sqrt(f)))
ask:
  D: {unit: mm, prompt: Find the bore that is needed.}
