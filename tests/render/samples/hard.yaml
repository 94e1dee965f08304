title: Final examination in the mechanics of fluids, second sitting
course: ME 201 Fluid Mechanics
date: 14 June 2027, 09:00–12:00
instructions: Use $g = 9{,}81\,\mathrm{m/s^2}$ <b>and</b> show your work.
paper: letter
work_space: 3 cm
grading: {decimal_mark: comma}
attach: [formula-sheet, moody-chart, water, fluids, roughness, fittings, pipe-sizes]
questions:
  - {template: sizing.yaml, points: 10}
  - {template: network.yaml, points: 7.5}
  - {template: slope.yaml, points: 10}
  - {template: pump-head, work_space: 20 cm}
