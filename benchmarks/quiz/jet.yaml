title: A free jet
text: |
  An open tank feeds a level pipe, {{ L }} long with a bore of {{ D }}, that lies {{ H }} below the surface and
  ends in a free jet. Take $f$ = {{ f }} and $g$ = {{ g }}, and ignore minor losses.
figure:
  alt: An open tank feeds a level pipe.
  draw:
    - tank: {at: [0, 0], size: [2, 2.2], level: 1.8}
    - pipe: {path: [[2, 0.4], [9, 0.4]], jet: true, label: "$D$ = {{ D }}"}
    - dimension: {from: [0, 1.8], to: [0, 0.4], x: -0.8, label: "$H$ = {{ H }}"}
    - dimension: {from: [2, 0], to: [9, 0.3], y: -0.4, label: "$L$ = {{ L }}"}
given:
  H: {from: 8, to: 16, step: 0.1, unit: m}
  L: {from: 200, to: 500, step: 10, unit: m}
  D: {choices: [200, 250, 300, 400], unit: mm}
  f: {from: 0.016, to: 0.024, step: 0.001}
  g: 9.81 m/s^2
equations:
  - H = (f * L / D + 1) * V^2 / (2 * g)
  - Q = V * pi * D^2 / 4
ask:
  V: {unit: m/s, prompt: Find the mean velocity.}
  Q: {unit: L/s, prompt: Find the discharge.}
