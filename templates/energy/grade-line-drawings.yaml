title: Which grade lines are right?
tags: [energy, conceptual, grade-lines, medium]
text: |
  A tank discharges into a wide pipe, then through a narrow pipe of the same length and friction factor, and out as a
  free jet. Ignore the loss at the entrance. Four students have sketched the energy line (solid) and the hydraulic grade
  line (dashed).
figure:
  alt: >-
    Four sketches. In 1, the lines are equally far apart in both pipes, steeper in the narrow one, and the dashed line
    ends at the outlet. In 2, they are further apart and steeper in the narrow pipe, and the solid line ends at the
    outlet. In 3, they are further apart and steeper in the narrow pipe, and the dashed line ends at the outlet. In 4,
    they are further apart but flatter in the narrow pipe, and the dashed line ends at the outlet.
  draw:
    - tank: {at: [0, 2.6], size: [1, 2.15], level: 4.6}
    - pipe: {path: [[1, 3.1], [3.3, 3.1]], bore: 2}
    - pipe: {path: [[3.3, 3.1], [5.6, 3.1]], bore: 1.2, jet: true}
    - line: {path: [[1, 4.6], [3.3, 4.45], [3.3, 4.35], [5.6, 3.4]]}
    - line: {path: [[1, 4.3], [3.3, 4.15], [3.3, 4.05], [5.6, 3.1]], style: dashed}
    - label: {at: [5.3, 4.6], text: Drawing 1}
    - tank: {at: [7.2, 2.6], size: [1, 2.15], level: 4.6}
    - pipe: {path: [[8.2, 3.1], [10.5, 3.1]], bore: 2}
    - pipe: {path: [[10.5, 3.1], [12.8, 3.1]], bore: 1.2, jet: true}
    - line: {path: [[8.2, 4.6], [10.5, 4.45], [10.5, 4.32], [12.8, 3.1]]}
    - line: {path: [[8.2, 4.47], [10.5, 4.32], [10.5, 3.87], [12.8, 2.65]], style: dashed}
    - label: {at: [12.5, 4.6], text: Drawing 2}
    - tank: {at: [0, 0], size: [1, 2.15], level: 2}
    - pipe: {path: [[1, 0.5], [3.3, 0.5]], bore: 2}
    - pipe: {path: [[3.3, 0.5], [5.6, 0.5]], bore: 1.2, jet: true}
    - line: {path: [[1, 2], [3.3, 1.85], [3.3, 1.75], [5.6, 1]]}
    - line: {path: [[1, 1.87], [3.3, 1.72], [3.3, 1.25], [5.6, 0.5]], style: dashed}
    - label: {at: [5.3, 2], text: Drawing 3}
    - tank: {at: [7.2, 0], size: [1, 2.15], level: 2}
    - pipe: {path: [[8.2, 0.5], [10.5, 0.5]], bore: 2}
    - pipe: {path: [[10.5, 0.5], [12.8, 0.5]], bore: 1.2, jet: true}
    - line: {path: [[8.2, 2], [10.5, 1.2], [10.5, 1.12], [12.8, 1]]}
    - line: {path: [[8.2, 1.87], [10.5, 1.07], [10.5, 0.62], [12.8, 0.5]], style: dashed}
    - label: {at: [12.5, 2], text: Drawing 4}
ask:
  sketch:
    prompt: Which drawing is right?
    points: 2
    options:
      - {text: Drawing 1, say: 'The lines are a velocity head apart, so the gap must widen in the narrow pipe.'}
      - {text: Drawing 2, say: 'The jet still has its velocity head. It is the hydraulic grade line that ends at the outlet.'}
      - {text: Drawing 3, right: true}
      - {text: Drawing 4, say: 'Friction is greater in the narrow pipe, so the lines must be steeper there.'}
    say: >-
      In the narrow pipe the water is faster, so the lines are steeper and further apart. The jet is at atmospheric
      pressure, so the hydraulic grade line ends on its axis.
  pitot:
    prompt: A Pitot tube faces upstream, halfway along the narrow pipe. Taking the velocity as uniform, to what level does its water rise?
    options:
      - {text: To the level of the energy line, right: true}
      - {text: To the level of the hydraulic grade line, say: 'That is a piezometer''s level. A Pitot tube also turns the velocity head into height.'}
      - {text: To the level of the surface in the tank, say: It would only if no head had been lost on the way.}
      - {text: One velocity head above the axis, say: That leaves out the pressure head in the pipe.}
    say: A Pitot tube brings the water to rest, so it shows the total head.
