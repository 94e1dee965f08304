title: Homework 7, pumps
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet]
questions:
  - {template: booster-pump-power, points: 10}
  - {template: pump-highest-setting, points: 10}
  - {template: npsh-margin, points: 10}
  - {template: pump-operating-point, points: 10}
