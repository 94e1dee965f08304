title: Homework 6, pipes in series and in parallel
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet]
questions:
  - {template: series-equivalent-pipe, points: 10}
  - {template: parallel-flow-split, points: 10}
  - {template: balancing-valve, points: 9}
  - {template: siphon, points: 10}
  - {template: half-line-duplicated, points: 10}
  - {template: length-to-duplicate, points: 10}
