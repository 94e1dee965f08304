title: Homework 9, energy, grade lines and tapers
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet]
questions:
  - {template: turbine-power, points: 8}
  - {template: pressure-drop-and-loss, points: 10}
  - {template: grade-line-heights, points: 10}
  - {template: gradual-expansion, points: 12}
  - {template: gradual-contraction, points: 8}
