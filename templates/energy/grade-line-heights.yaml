title: Heights of the grade lines along a pipeline
tags: [energy, grade-lines, energy-equation, medium]
text: |
  A pipeline carries {{ Q }} of water from a reservoir whose surface is {{ z_0 }} above datum. It leaves by a projecting
  entrance A ($K$ = {{ K_e }}) and runs for {{ L_1 }} with a bore of {{ D_1 }} to B. There it narrows suddenly
  ($K$ = {{ K_c }}, on the velocity in the narrow pipe), and runs for {{ L_2 }} with a bore of {{ D_2 }} to a summit C,
  where its axis is {{ z_C }} above datum. It then falls away to a valve.

  Take the Darcy friction factor as {{ f }} throughout, $\alpha$ = 1 and $g$ = {{ g }}. Each minor loss is
  $KV^2/(2g)$. Give heights to the nearest 0.01 m.
figure:
  alt: A pipeline falls from a reservoir at A to B, where it narrows. It climbs to a summit C and falls away to a valve.
  draw:
    - tank: {at: [0, 1.4], size: [2, 2], level: 3, label: "Surface: {{ z_0 }}", side: above}
    - pipe: {path: [[1.6, 1.9], [5.2, 1], [5.8, 1]], bore: 2}
    - pipe: {path: [[5.8, 1], [6.4, 1], [9, 2], [11, 0], [12, 0]], jet: true}
    - valve: {at: [11.6, 0]}
    - label: {at: [2.3, 2.25], text: A}
    - label: {at: [5.8, 1.5], text: B}
    - label: {at: [9, 2.45], text: "C: {{ z_C }}"}
    - label: {at: [3.6, 0.7], text: "{{ L_1 }}, {{ D_1 }}"}
    - label: {at: [7.9, 0.75], text: "{{ L_2 }}, {{ D_2 }}"}
given:
  Q: {from: 50, to: 90, step: 2, unit: L/s}
  z_0: {from: 6, to: 9.8, step: 0.2, unit: m}   # low heads, so that rounding costs far less than any minor loss
  depth: {from: 0.6, to: 5, step: 0.2, unit: m}
  z_C: {formula: z_0 - depth, unit: m, figures: 2}
  L_1: {from: 20, to: 50, step: 5, unit: m}
  D_1: {choices: [200, 225], unit: mm}
  L_2: {from: 10, to: 18, step: 2, unit: m}
  D_2: 150 mm
  f: {from: 0.017, to: 0.023, step: 0.001}
  K_e: 0.8
  K_c: 0.25
  g: 9.81 m/s^2
equations:
  wide: {law: Q = V_1 * pi * D_1^2 / 4, say: Continuity gives the velocity in the wide pipe.}
  narrow: {law: Q = V_2 * pi * D_2^2 / 4, say: The same discharge passes through the narrow pipe.}
  energy_B:
    law: E_B = z_0 - (K_e + f * L_1 / D_1) * V_1^2 / (2 * g)
    say: The energy line starts at the still surface, steps down at the entrance, and slopes down with friction.
  hydraulic_B:
    law: H_B = E_B - V_1^2 / (2 * g)
    say: The hydraulic grade line lies one velocity head below the energy line.
  energy_C:
    law: E_C = E_B - (K_c + f * L_2 / D_2) * V_2^2 / (2 * g)
    say: The energy line steps down at the contraction, and falls more steeply along the narrow pipe.
  hydraulic_C:
    law: H_C = E_C - V_2^2 / (2 * g)
    say: The water is faster here, so the two lines are further apart.
  pressure:
    law: h_C = H_C - z_C
    say: The gauge pressure head is the height of the hydraulic grade line above the pipe's axis.
require:
  - V_1 > 1.8 [m/s] and V_2 < 4.2 [m/s]
  - abs(h_C) > 0.4 [m]
  - H_C > 2.5 [m] and z_C > 2.5 [m]
ask:
  E_B: {unit: m, prompt: Find the height above datum of the energy line just before B., tolerance: 0.05 m, units: optional}
  H_B: {unit: m, prompt: Find that of the hydraulic grade line just before B., tolerance: 0.05 m, units: optional}
  E_C: {unit: m, prompt: Find that of the energy line at C., tolerance: 0.05 m, units: optional}
  h_C:
    unit: m
    prompt: Find the gauge pressure head at C, with its sign.
    tolerance: 0.05 m
    units: optional
    points: 2
    say: Wherever the pipe rises above the hydraulic grade line, its pressure is below atmospheric.
    solution_figure:
      alt: Both grade lines fall gently to B, step down there, and fall more steeply and further apart to C.
      plot:
        x: {unit: m, label: Distance along the pipe}
        y: {from: 'min(H_C, z_C) - 1 [m]', unit: m, label: Height above datum}
        curves:
          - points: [[0, z_0], [0, z_0 - K_e * V_1^2 / (2 * g)], [L_1, E_B], [L_1, E_B - K_c * V_2^2 / (2 * g)], [L_1 + L_2, E_C]]
            label: Energy line
          - points:
              - [0, z_0 - (K_e + 1) * V_1^2 / (2 * g)]
              - [L_1, H_B]
              - [L_1, E_B - (K_c + 1) * V_2^2 / (2 * g)]
              - [L_1 + L_2, H_C]
            label: Hydraulic grade line
            style: dashed
        marks:
          - {at: [L_1 + L_2, z_C], label: Pipe at C}
mistakes:
  - replace: {energy_B: E_B = z_0 - f * L_1 / D_1 * V_1^2 / (2 * g)}
    say: The energy line also steps down at the entrance.
    credit: 0.5
  - replace: {energy_C: E_C = E_B - f * L_2 / D_2 * V_2^2 / (2 * g)}
    say: The energy line also steps down at the contraction.
    credit: 0.5
  - replace: {hydraulic_B: H_B = E_B + V_1^2 / (2 * g), hydraulic_C: H_C = E_C + V_2^2 / (2 * g)}
    say: The hydraulic grade line lies below the energy line, never above it.
    credit: 0.25
  - replace: {pressure: h_C = E_C - z_C}
    say: Measure the pressure head up to the hydraulic grade line. The energy line includes the velocity head too.
    credit: 0.5
  - replace: {pressure: h_C = H_C}
    say: That is the height of the hydraulic grade line above datum. Subtract the height of the pipe.
    credit: 0.25
examples:                       # each loss from the fluids library
  - given: {Q: 70 L/s, z_0: 9 m, z_C: 7 m, L_1: 40 m, D_1: 200 mm, L_2: 15 m, f: 0.02}
    expect: {E_B: 7.7854 m, H_B: 7.5323 m, E_C: 5.986 m, h_C: -1.8138 m}
