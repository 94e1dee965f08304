title: Homework 1, flow basics
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
questions:
  - {template: timed-volume-discharge, points: 10}
  - {template: reynolds-number-regime, points: 10}
  - {template: head-loss-exponent, points: 10}
  - {template: similar-pipe-pressure-drop, points: 10}
