figure:
  alt: A siphon rises from a tank over a crest and discharges below the tank's surface.
  draw:
    - tank: {at: [0, 1.2], size: [3, 1.9], level: 2.7}
    - pipe: {path: [[2.1, 1.7], [2.1, 4.2], [4.2, 4.2], [7, 0.6], [8, 0.6]], jet: true, label: "$D$ = {{ D }}", side: below}
    - junction: {at: [3.2, 4.2], label: C}
    - line: {path: [[3, 2.7], [9.7, 2.7]], style: dashed}
    - dimension: {from: [0, 2.7], to: [2.1, 4.2], x: -0.5, label: "$z_C$ = {{ z_C }}"}
    - dimension: {from: [9.6, 2.7], to: [8.8, 0.6], x: 9.6, label: "$H$ = {{ H }}"}
---
figure:
  alt: Pipes from three reservoirs at different levels meet at one junction.
  draw:
    - tank: {at: [0, 3.2], size: [2, 1.3], label: "A: {{ z_A }}", side: above}
    - tank: {at: [9.5, 2.4], size: [2, 1.3], label: "B: {{ z_B }}", side: above}
    - tank: {at: [10.5, 0], size: [2, 1.3], label: "C: {{ z_C }}", side: above}
    - pipe: {path: [[2, 3.5], [5.5, 1.7]], label: "{{ L_1 }}, {{ D_1 }}", side: below}
    - pipe: {path: [[5.5, 1.7], [9.5, 2.7]], label: "{{ L_2 }}, {{ D_2 }}"}
    - pipe: {path: [[5.5, 1.7], [10.5, 0.3]], label: "{{ L_3 }}, {{ D_3 }}", side: below}
    - junction: {at: [5.5, 1.7], label: J}
---
figure:
  alt: A straight pipe slopes upwards, with a pressure gauge near each end.
  draw:
    - pipe: {path: [[0, 0], [8, 2]], bore: 2}
    - flow: {at: [4.4, 1.1], label: "$Q$"}
    - gauge: {at: [0.8, 0.2], label: "$p_1$", side: left}
    - gauge: {at: [7.2, 1.8], label: "$p_2$", side: right}
    - angle: {from: [2, 0.28], to: [8, 1.78], label: '$\theta$ = {{ theta }}'}
    - dimension: {from: [0.64, 0.85], to: [7.04, 2.45], offset: 0.4, label: "$L$ = {{ L }}"}
---
figure:
  alt: A pipe widens suddenly. A piezometer stands on each side of the step.
  draw:
    - pipe: {path: [[0, 0], [4, 0]], bore: 3}
    - pipe: {path: [[4, 0], [9, 0]], bore: 6}
    - flow: {at: [0, 0], label: "$Q$"}
    - diameter: {at: [1.2, 0], label: "$D_1$ = {{ D_1 }}"}
    - diameter: {at: [8, 0], label: "$D_2$ = {{ D_2 }}", side: above}
    - piezometer: {at: [3, 0], level: 1.6}
    - piezometer: {at: [6.2, 0], level: 2.3}
    - dimension: {from: [3.1, 1.6], to: [6.1, 2.3], x: 4.6, label: '$\Delta h$'}
---
figure:
  alt: Four pipes form a loop with a fifth across it. Water enters at A and leaves at C and D.
  draw:
    - pipe: {path: [[0, 3], [5, 3]], label: Pipe 1}
    - pipe: {path: [[5, 3], [5, 0]], label: Pipe 2}
    - pipe: {path: [[0, 3], [0, 0]], label: Pipe 3, side: left}
    - pipe: {path: [[0, 0], [5, 0]], label: Pipe 4, side: below}
    - pipe: {path: [[5, 3], [0, 0]], bore: 0.7, label: Pipe 5}
    - junction: {at: [0, 3], label: A}
    - junction: {at: [5, 3], label: B}
    - junction: {at: [5, 0], label: C}
    - junction: {at: [0, 0], label: D}
    - flow: {at: [1.2, 3]}
    - arrow: {from: [-1.2, 3], to: [-0.2, 3], label: "{{ Q }}"}
    - arrow: {from: [5.2, 0], to: [6.2, 0], label: "{{ Q_C }}"}
    - arrow: {from: [-0.2, 0], to: [-1.2, 0], label: "{{ Q_D }}"}
---
figure:
  alt: A source drives a current through two resistors in series.
  draw:
    - polygon: {path: [[0, 0], [5, 0], [5, 2], [0, 2]]}
    - ellipse: {centre: [0, 1], size: [0.8, 0.8], fill: white, label: "$V$"}
    - box: {at: [2, 1.83], size: [1, 0.34], fill: white, label: "$R_1$ = {{ R_1 }}"}
    - box: {at: [4.83, 0.5], size: [0.34, 1], fill: white, label: "$R_2$ = {{ R_2 }}", side: right}
