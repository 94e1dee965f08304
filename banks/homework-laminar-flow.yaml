title: Homework 2, laminar flow
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet]
questions:
  - {template: laminar-pipe-centreline, points: 10}
  - {template: laminar-velocity-profile, points: 10}
  - {template: laminar-power-bore, points: 10}
  - {template: laminar-tube-us-units, points: 10}
  - {pick: 1, from: [laminar-rectangular-duct, laminar-triangular-duct], points: 10}
  - {template: laminar-tilted-pipe, points: 10}
