text: A tank stands {{ H }} above a jet. Take $g$ = {{ g }}.
figure:
  alt: A tank, a pipe, a valve and a jet.
  draw:
    - tank: {at: [0, 0], size: [2.4, 3.2], level: 2.7}
    - pipe: {path: [[2.4, 0.5], [8, 0.5]], jet: true}
    - valve: {at: [7, 0.5], label: Valve}
    - dimension: {from: [0, 2.7], to: [0, 0.5], x: -1, label: "$H$ = {{ H }}"}
given: {H: {from: 2, to: 40, step: 0.1, unit: m}, g: 9.81 m/s^2}
equations: [H = V^2 / (2 * g)]
ask:
  V: {unit: m/s}
examples: [{given: {H: 5 m}, expect: {V: 9.905 m/s}}]
