title: A sudden expansion
text: |
  Water flows at {{ Q }} through a step from a bore of {{ D_1 }} to one of {{ D_2 }}. The head lost there is
  $\frac{(V_1 - V_2)^2}{2g}$, with $g$ = {{ g }}.
figure:
  alt: A level pipe widens in one step, with a gauge on each side.
  draw:
    - pipe: {path: [[0, 0], [4, 0]], bore: 3}
    - pipe: {path: [[4, 0], [10, 0]], bore: 6}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}"}
    - diameter: {at: [1.2, 0], label: "$D_1$ = {{ D_1 }}", side: above}
    - diameter: {at: [9.2, 0], label: "$D_2$ = {{ D_2 }}", side: above}
    - gauge: {at: [3.4, 0], label: "$p_1$"}
    - gauge: {at: [6.6, 0], label: "$p_2$"}
given:
  Q: {from: 20, to: 60, step: 0.5, unit: L/s}
  D_1: {from: 100, to: 150, step: 5, unit: mm}
  D_2: {from: 200, to: 300, step: 10, unit: mm}
  g: 9.81 m/s^2
equations:
  - Q = V_1 * pi * D_1^2 / 4
  - Q = V_2 * pi * D_2^2 / 4
  - h = (V_1 - V_2)^2 / (2 * g)
ask:
  h: {unit: m, prompt: Find the head lost.}
