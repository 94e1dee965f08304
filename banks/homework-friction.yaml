title: Homework 3, friction in turbulent flow
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet, moody-chart]
questions:
  - {template: moody-chart-reading, points: 10}
  - {template: blasius-smooth-tube, points: 10}
  - {template: colebrook-swamee-jain, points: 10}
  - {template: pipe-head-loss, points: 10}
  - {template: pipe-discharge, points: 10}
  - {template: pipe-diameter, points: 10}
