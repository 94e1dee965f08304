title: Laminar flow
text: |
  Oil with $\mu$ = {{ mu }} moves along a level tube, {{ L }} long with a bore of {{ D }}, at {{ u }} on the
  centreline. The profile is $u(r) = u_0 \left(1 - \frac{4r^2}{D^2}\right)$.
figure:
  alt: A level tube with a parabolic velocity profile.
  draw:
    - pipe: {path: [[0, 0], [9, 0]], bore: 6}
    - line: {path: [[-0.3, 0], [9.3, 0]], style: centre}
    - profile: {at: [1.5, 0], label: '$u_0$ = {{ u }}', side: above}
    - diameter: {at: [7, 0], label: "$D$ = {{ D }}", side: above}
    - dimension: {from: [0, -0.6], to: [9, -0.6], y: -1.1, label: "$L$ = {{ L }}"}
given:
  mu: {from: 0.1, to: 0.4, step: 0.01, unit: Pa*s}
  L: {from: 5, to: 30, step: 1, unit: m}
  D: {choices: [20, 25, 32, 40], unit: mm}
  u: {from: 0.5, to: 2, step: 0.05, unit: m/s, symbol: u_0}
equations:
  - u = 2 * V
  - dp = 32 * mu * L * V / D^2
ask:
  V: {unit: m/s, prompt: Find the mean velocity.}
  dp: {unit: kPa, prompt: Find the fall in pressure.}
