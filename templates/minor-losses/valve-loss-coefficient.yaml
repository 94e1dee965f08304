title: Loss coefficient of a part-closed valve
tags: [minor-losses, valve, medium]
text: |
  Water leaves a large open tank through a level pipe, {{ L }} long with a bore of {{ D }}, and discharges as a
  free jet of the same bore. The water surface stands {{ H }} above the pipe's axis. With the valve at the end of
  the pipe part closed, the mean velocity is {{ V }} and the pressure falls by {{ dp_dx }} along the pipe.

  Ignore the entrance loss, and assume that the friction factor does not change with the flow.
  Take $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  alt: An open tank feeds a long level pipe. At the far end is a valve, from which a free jet leaves.
  draw:
    - tank: {at: [0, 0], size: [2.4, 3.2], level: 2.7}
    - pipe: {path: [[2.4, 0.5], [11.2, 0.5]], bore: 1.5, jet: true}
    - valve: {at: [10.8, 0.5], label: "Valve, $K$"}
    - flow: {at: [5.6, 0.5], label: "$V$ = {{ V }}"}
    - diameter: {at: [8.3, 0.5], label: "$D$ = {{ D }}"}
    - dimension: {from: [0, 2.7], to: [0, 0.5], x: -1, label: "$H$ = {{ H }}"}
    - line: {path: [[0, 0.5], [4.6, 0.5]], style: centre}
    - dimension: {from: [2.4, 0], to: [11.2, 0.3], y: -0.5, label: "$L$ = {{ L }}"}
given:
  H: {from: 8, to: 16, step: 0.5, unit: m}
  L: {from: 200, to: 500, step: 25, unit: m}
  D: {choices: [400, 450, 500, 600], unit: mm}
  V: {from: 2, to: 3.5, step: 0.1, unit: m/s}
  dp_dx: {from: 90, to: 200, step: 5, unit: Pa/m, symbol: '(\Delta p/\Delta x)'}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  friction:
    law: dp_dx = f / D * rho * V^2 / 2
    say: In a level pipe the pressure falls through friction alone (Darcy–Weisbach).
  throttled:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_L
    strike: [p_1, p_2, V_1]
    law: H = (f * L / D + K + 1) * V^2 / (2 * g)
    say: The tank's surface (1) is at rest, and both it and the jet (2) are open to the air. So the head is spent on friction, on the valve and on the jet's velocity head.
  open:
    law: H = (f * L / D + 1) * V_open^2 / (2 * g)
    say: With the valve fully open the same balance holds without $K$.
require:
  - 0.012 < f < 0.03
  - 2 < K < 30                  # above 33, leaving out the jet's velocity head would be within 3%
  - V_open < 6 [m/s]
ask:
  f: {prompt: Find the Darcy friction factor.}
  K:
    prompt: Find the loss coefficient of the part-closed valve.
    tolerance: 3%
    points: 2
    solution_figure:
      alt: Both grade lines fall steadily along the pipe, a velocity head apart, and then drop sharply at the valve.
      plot:
        x: {unit: m, label: Distance along the pipe}
        y: {unit: m, label: Head above the pipe}
        curves:
          - points: [[0, H], [L, (K + 1) * V^2 / (2 * g)], [L, V^2 / (2 * g)]]
            label: Energy line (solid)
          - points: [[0, H - V^2 / (2 * g)], [L, K * V^2 / (2 * g)], [L, 0]]
            label: Hydraulic grade line (dashed)
            style: dashed
  V_open: {unit: m/s, prompt: 'Find the mean velocity with the valve fully open, when it causes no loss.'}
mistakes:
  - replace: {throttled: H = (f * L / D + K) * V^2 / (2 * g)}
    say: The jet leaves with its velocity head, and the tank has to supply that too.
    credit: 0.5
  - replace: {open: H = f * L / D * V_open^2 / (2 * g)}
    say: With the valve open, the jet still carries away its velocity head.
    credit: 0.5
  - replace: {friction: dp_dx = 4 * f / D * rho * V^2 / 2}
    say: That follows from Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
examples:
  - given: {H: 10 m, L: 400 m, D: 500 mm, V: 3 m/s, dp_dx: 135 Pa/m}
    expect: {f: 0.015, K: 8.8, V_open: 3.8849 m/s}
