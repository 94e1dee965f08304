title: Discharge and crest pressure of a siphon
tags: [pipe-systems, siphon, energy-equation, cavitation, medium]
text: |
  A siphon draws water from a large pond over an embankment. The pipe is {{ L }} long with a bore of {{ D }}, runs full, and ends in
  a free jet {{ H }} below the pond's surface. Its crest C is {{ z_C }} above that surface and {{ L_C }} along the pipe
  from the inlet.

  The Darcy friction factor is {{ f }}, and the entrance loses $K_e$ = {{ K_e }} times the velocity head in the pipe. Ignore
  losses at bends. Take the velocity as uniform across the pipe, $\rho$ = {{ rho }}, $g$ = {{ g }} and atmospheric pressure as {{ p_atm }}.
figure:
  alt: A siphon rises from a pond over an embankment, with its crest at C, and ends in a free jet below the level of the pond's surface.
  draw:
    - polygon: {path: [[0, 0.1], [0, 1], [2, 1], [3.9, 3.6], [5.3, 3.6], [8.2, 0.4], [9, 0.4], [9, 0.1]], fill: solid}
    - polygon: {path: [[0, 1], [2, 1], [3.17, 2.6], [0, 2.6]], fill: liquid, label: Pond, side: inside}
    - label: {at: [4.8, 1.2], text: Embankment}
    - pipe: {path: [[2, 1.6], [3.7, 3.85], [5.45, 3.85], [8.35, 0.65], [9.2, 0.65]], jet: true}
    - junction: {at: [4.6, 3.85], label: "$L_C$ = {{ L_C }} from the inlet\nC"}
    - label: {at: [7.9, 3.4], text: "$L$ = {{ L }}\n$D$ = {{ D }}", to: [6.45, 2.9]}
    - line: {path: [[3.17, 2.6], [10.9, 2.6]], style: dashed}
    - dimension: {from: [0, 2.6], to: [3.7, 3.85], x: -0.5, label: "$z_C$ = {{ z_C }}", side: left}
    - dimension: {from: [10.8, 2.6], to: [10, 0.65], x: 10.8, label: "$H$ = {{ H }}"}
given:
  H: {from: 3, to: 8, step: 0.5, unit: m}
  L: {from: 60, to: 140, step: 10, unit: m}
  D: {choices: [80, 100, 125, 150, 200], unit: mm}
  z_C: {from: 1.5, to: 4, step: 0.25, unit: m}
  L_C: {from: 15, to: 35, step: 5, unit: m}
  f: {from: 0.018, to: 0.025, step: 0.001}
  K_e: {choices: [0.5, 0.8]}
  p_atm: {value: 101.3, unit: kPa, symbol: 'p_\mathrm{atm}'}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  outlet:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_2 / (rho * g) + V_2^2 / (2 * g) + z_2 + h_L
    strike: [p_1, p_2, V_1]
    law: H = (1 + K_e + f * L / D) * V^2 / (2 * g)
    say: >-
      The pond's still surface (1) and the jet (2) are both at atmospheric pressure. The fall between them pays for the jet's
      velocity head, the entrance and friction. The height of the crest does not enter.
  continuity:
    law: Q = V * pi * D^2 / 4
    say: Continuity gives the discharge.
  crest:
    full: p_1 / (rho * g) + V_1^2 / (2 * g) + z_1 = p_C / (rho * g) + V_C^2 / (2 * g) + z_C + h_L
    strike: [p_1, V_1, z_1]
    law: h_C = -z_C - (1 + K_e + f * L_C / D) * V^2 / (2 * g)
    say: >-
      Now go from the surface, as datum, only as far as C. The lift, the velocity head and the losses up to there all come
      out of the pressure head.
  absolute:
    law: p_C = p_atm + rho * g * h_C
    say: Absolute pressure is atmospheric pressure plus gauge pressure.
require:
  - 1.2 [m/s] < V < 3.5 [m/s]
  - L_C < 0.45 * L
  - f * L / D < 30              # in a longer pipe, leaving out the jet's velocity head would go unnoticed
  - h_C > -7 [m]                # well clear of cavitation, and of air coming out of solution
ask:
  Q: {unit: L/s, prompt: Find the discharge., points: 2}
  h_C: {unit: m, prompt: 'Find the gauge pressure head at C, taking it as negative if below atmospheric.', points: 2}
  p_C:
    unit: kPa
    prompt: Find the absolute pressure at C.
    say: This is far above the vapour pressure of cold water, about 2 kPa, so the siphon does not cavitate.
mistakes:
  - replace: {outlet: H = (K_e + f * L / D) * V^2 / (2 * g)}
    say: The jet leaves with its velocity head, and the fall has to supply that too.
    credit: 0.5
  - replace: {outlet: H + z_C = (1 + K_e + f * L / D) * V^2 / (2 * g)}
    say: The flow is driven by the fall from the pond's surface to the outlet, not from the crest.
    credit: 0.25
  - replace: {crest: h_C = -z_C - (K_e + f * L_C / D) * V^2 / (2 * g)}
    say: The water is moving at the crest, and its velocity head lowers the pressure too.
    credit: 0.5
  - replace: {crest: h_C = -z_C - (1 + K_e + f * L / D) * V^2 / (2 * g)}
    say: Only the friction between the inlet and the crest belongs in this balance.
    credit: 0.5
  - replace: {crest: h_C = z_C + (1 + K_e + f * L_C / D) * V^2 / (2 * g)}
    say: Check the sign. The pressure at the crest of a siphon is below atmospheric.
    credit: 0.5
examples:                       # by root-finding for the flow; the pressure from a balance between C and the outlet
  - given: {H: 6 m, L: 120 m, D: 100 mm, z_C: 3 m, L_C: 30 m, f: 0.020, K_e: 0.5}
    expect: {Q: 16.875 L/s, h_C: -4.7647 m, p_C: 54.558 kPa}
