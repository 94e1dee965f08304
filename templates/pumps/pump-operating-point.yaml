title: Operating point of a pump
tags: [pumps, pump-curve, system-curve, duty-point, power, medium]
text: |
  An irrigation pump lifts water from a canal to an open pond whose surface is {{ z }} above the canal's. At the
  pump's fixed speed, its head follows the curve $H = H_0 - aQ^2$, where $a$ is a constant. In the maker's test it gave
  $H_0$ = {{ H_0 }} with no flow, and {{ H_t }} at a flow of {{ Q_t }}.

  The pipeline is {{ L }} long in all, with a bore of {{ D }} throughout and a constant Darcy friction factor of {{ f }}.
  The loss coefficients of its entrance, fittings and submerged exit add up to {{ K }}, based on the velocity in the
  pipe. Take the pump's efficiency at its operating point as {{ eta }}, $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  alt: >-
    A pump lifts water from a canal to a higher pond. Beside it, a sketch of head against flow shows the falling pump
    curve crossing the rising system curve.
  draw:
    - tank: {at: [0, 0], size: [1.6, 1.2], level: 0.9, label: Canal, side: below}
    - tank: {at: [6, 2.1], size: [1.6, 1.2], level: 3, label: Pond, side: below}
    - pipe: {path: [[1.6, 0.35], [3.6, 0.35], [5.2, 2.45], [6, 2.45]], label: "$L$ = {{ L }}\n$D$ = {{ D }}", side: below}
    - pump: {at: [2.6, 0.35], label: Pump, side: below}
    - dimension: {from: [1.6, 0.9], to: [6, 3], x: 1.9, label: "$z$ = {{ z }}", side: left}
    - arrow: {from: [9, 0], to: [13, 0]}
    - arrow: {from: [9, 0], to: [9, 3.3]}
    - label: {at: [13.3, 0], text: "$Q$"}
    - label: {at: [8.7, 3.2], text: "$H$"}
    - line: {path: [[9, 2.7], [9.8, 2.6], [10.6, 2.3], [11.4, 1.8], [12.2, 1.1]], smooth: true}
    - line: {path: [[9, 0.9], [9.8, 1], [10.6, 1.3], [11.4, 1.8], [12.2, 2.5]], smooth: true, style: dashed}
    - junction: {at: [11.4, 1.8]}
    - label: {at: [12.4, 0.8], text: Pump}
    - label: {at: [12.4, 2.8], text: System}
given:
  z: {from: 12, to: 26, step: 1, unit: m}
  H_0: {from: 42, to: 54, step: 1, unit: m}
  H_t: {from: 26, to: 36, step: 1, unit: m}
  Q_t: {from: 35, to: 70, step: 5, unit: L/s}
  L: {from: 200, to: 600, step: 20, unit: m}
  D: {choices: [150, 175, 200], unit: mm}
  f: {from: 0.018, to: 0.024, step: 0.001}
  K: {from: 5, to: 12, step: 0.5}
  eta: {from: 68, to: 82, step: 1, unit: '%'}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  area:
    law: A = pi * D^2 / 4
    say: The velocity in the pipe is $Q/A$, so start with its area.
  resistance:
    law: r = (f * L / D + K) / (2 * g * A^2)
    say: The head lost is $(fL/D + K)V^2/(2g)$. Put $V = Q/A$ to write it as $rQ^2$.
  test:
    law: H_t = H_0 - a * Q_t^2
    say: The test point lies on the pump's curve, which fixes $a$.
  match:
    law: H_0 - a * Q^2 = z + r * Q^2
    say: The flow settles where the head that the pump gives equals the lift plus the losses.
  system:
    law: H = z + r * Q^2
    say: Either curve now gives the head. This is the system's.
  power:
    law: P = rho * g * Q * H / eta
    say: The shaft supplies the power given to the water, and the pump's own losses too.
require:
  - 1.2 [m/s] < Q / A < 3 [m/s]
  - 0.7 < Q / Q_t < 1.3         # near the tested flow, where the parabola can be trusted
  - abs(Q / Q_t - 1) > 0.04     # but not at it
ask:
  r:
    unit: s^2/m^5
    prompt: The system needs a head of $z + rQ^2$, where $z$ is the lift. Find its resistance $r$.
    units: optional
  Q: {unit: L/s, prompt: Find the flow at the operating point., points: 2}
  H:
    unit: m
    prompt: Find the pump's head at the operating point.
    solution_figure:
      alt: The pump's falling curve meets the system's rising curve at the operating point.
      plot:
        x: {name: q, to: 1.4 * Q, unit: L/s, label: Flow}
        y: {from: 0, unit: m, label: Head}
        curves:
          - {formula: H_0 - a * q^2, label: Pump}
          - {formula: z + r * q^2, label: System, style: dashed}
        marks:
          - {at: [Q, H], label: Operating point}
  P: {unit: kW, prompt: Find the shaft power at the operating point., tolerance: 1%}
mistakes:
  - replace: {match: Q = Q_t}
    say: The test gives just one point on the pump's curve. The pump runs where that curve meets the system's.
  - replace: {match: H_0 - a * Q^2 = r * Q^2}
    say: The pump must supply the lift as well as the losses.
    credit: 0.25
  - replace: {match: H_0 = z + r * Q^2}
    say: The pump gives its greatest head only with no flow. Its head falls as the flow rises.
    credit: 0.25
  - replace: {resistance: r = f * L / D / (2 * g * A^2)}
    say: That counts friction alone. The entrance, fittings and exit lose head too.
    credit: 0.5
  - replace: {power: P = rho * g * Q * H}
    say: That is the power given to the water. The shaft must supply more, because of the pump's efficiency.
    credit: 0.5
examples:                       # where a fitted parabola meets the fluids library's losses, by Brent's method
  - given: {z: 18 m, H_0: 48 m, H_t: 32 m, Q_t: 50 L/s, L: 400 m, D: 200 mm, f: 0.02, K: 8, eta: 75 %}
    expect: {r: 2478.8 s^2/m^5, Q: 58.128 L/s, H: 26.375 m, P: 20.054 kW}
