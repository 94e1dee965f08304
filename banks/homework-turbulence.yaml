title: Homework 4, turbulence
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet]
questions:
  - {template: velocity-record-rms, points: 10}
  - {template: mixing-length-stress, points: 10}
  - {template: log-law-profile, points: 10}
  - {template: viscous-sublayer, points: 10}
