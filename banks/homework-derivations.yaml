title: Homework 10, derivations and wall laws
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
questions:                      # no formula sheet, which would give the derivations' results
  - {template: hagen-poiseuille-derivation, points: 14}
  - {template: darcy-weisbach-derivation, points: 10}
  - {template: smooth-wall-law, points: 12}
  - {template: rough-wall-pitot, points: 10}
  - {template: eddy-viscosity, points: 10}
