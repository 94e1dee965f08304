title: Homework 5, minor losses
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet]
questions:
  - {template: entrance-bends-exit, points: 10}
  - {template: sudden-expansion, points: 10}
  - {template: sudden-contraction, points: 10}
  - {template: fittings-line-us-units, points: 10}
