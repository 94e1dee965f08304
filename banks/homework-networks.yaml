title: Homework 8, networks
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet]
questions:
  - {template: three-reservoirs, points: 10}
  - {template: single-loop-network, points: 12}
  - {template: two-loop-network, points: 10}
