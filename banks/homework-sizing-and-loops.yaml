title: Homework 11, sizing pipes and balancing loops
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet]
questions:
  - {template: standard-pipe-size, points: 8}
  - {template: hardy-cross-one-round, points: 8}
  - {template: hardy-cross-reasoning, points: 6}
