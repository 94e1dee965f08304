title: Two gauges on a sloping pipe
tags: [energy, conceptual, pressure-loss, medium]
text: |
  Water flows steadily in a straight, sloping pipe of one bore. A gauge at X reads {{ p_X }}. A gauge at Y, which is
  {{ z }} higher, reads {{ p_Y }}. Take the specific weight of water as {{ gamma }}.
figure:
  alt: A straight pipe slopes up from a gauge at X to a gauge at Y.
  draw:
    - pipe: {path: [[0, 0], [8, 1.6]], bore: 2}
    - gauge: {at: [1, 0.2], label: "X: {{ p_X }}", side: above}
    - gauge: {at: [7, 1.4], label: "Y: {{ p_Y }}", side: above}
    - dimension: {from: [1, 0.2], to: [7, 1.4], x: 8.7, label: "{{ z }}"}
given:
  p_X: {from: 200, to: 300, step: 10, unit: kPa}
  drop: {from: 20, to: 130, step: 5, unit: kPa}
  p_Y: {formula: p_X - drop, unit: kPa}
  z: {from: 4, to: 12, step: 1, unit: m}
  gamma: 9.81 kN/m^3
equations:
  fall:
    law: dH = (p_X - p_Y) / gamma - z
    say: The velocity heads are equal, so the total head at X exceeds that at Y by the fall in pressure head, less the climb.
  loss:
    law: h_L = abs(dH)
    say: The head is lost in the direction of the flow, whichever that is.
require:
  - 1.5 [m] < h_L < 6 [m]
  - abs(h_L - z) > 0.3 [m] and abs(h_L - (p_X - p_Y) / gamma) > 0.3 [m]
ask:
  way:
    prompt: Which way does the water flow, and why?
    options:
      - text: From X to Y, because the total head is greater at X
        right: dH > 0 [m]
        say: Compare $p/\gamma + z$ at the two gauges. The water flows towards the smaller.
      - text: From Y to X, because the total head is greater at Y
        right: dH < 0 [m]
        say: Compare $p/\gamma + z$ at the two gauges. The water flows towards the smaller.
      - text: From X to Y, because water always flows to lower pressure
        say: Pressure alone does not decide. It is lower at Y even when the water is still.
      - text: From Y to X, because water always flows to a lower level
        say: Height alone does not decide. Enough pressure drives water uphill.
  h_L: {unit: m, prompt: Find the head lost between the gauges., tolerance: 0.08 m, points: 2}
  level:
    prompt: The same pipe is relaid level, and carries the same discharge. What happens?
    options:
      - {text: 'The head loss is as before, but the gauges'' difference changes.', right: true}
      - text: The gauges' difference is as before, but the head loss changes.
        say: The loss depends on the pipe and the discharge, and neither has changed.
      - text: The head loss and the gauges' difference are both as before.
        say: The gauges' difference included the weight of the water between their levels.
      - text: The head loss and the gauges' difference both change.
        say: Lifting water stores energy and loses none. Friction does not depend on the slope.
    say: Only when the pipe is level does the pressure drop equal the pressure loss, $\gamma h_L$.
mistakes:
  - replace: {fall: dH = (p_X - p_Y) / gamma}
    say: That is the difference in pressure head. Allow for the difference in height too.
  - replace: {fall: dH = (p_X - p_Y) / gamma + z}
    say: Y is the higher point, so its height counts against the greater pressure at X.
examples:                       # the piezometric heads are 25.484 m at X, and 22.349 m or 28.349 m at Y
  - given: {p_X: 250 kPa, p_Y: 180 kPa, z: 4 m}
    expect: {h_L: 3.1356 m, way: 'From X to Y, because the total head is greater at X'}
  - given: {p_X: 250 kPa, p_Y: 180 kPa, z: 10 m}
    expect: {h_L: 2.8644 m, way: 'From Y to X, because the total head is greater at Y'}
