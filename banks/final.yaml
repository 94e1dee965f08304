title: Pipe flow, final examination
course: Fluid Mechanics
instructions: |
  Answer all problems. Show your working, and write each final answer **with its unit** in its box. Keep at
  least four significant figures in your working, and give at least three in your answers.
attach: [formula-sheet, moody-chart]
questions:                      # the problems in each pool are of like difficulty
  - {pick: 1, from: [laminar-pipe-centreline, laminar-rectangular-duct, laminar-triangular-duct], points: 15}
  - {pick: 1, from: [pipe-head-loss, equivalent-sand-roughness], points: 15}
  - {pick: 1, from: [log-law-profile, viscous-sublayer], points: 10}
  - {pick: 1, from: [sudden-expansion, sudden-contraction], points: 10}
  - {pick: 1, from: [series-equivalent-pipe, parallel-flow-split, half-line-duplicated], points: 15}
  - {pick: 1, from: [pump-operating-point, npsh-margin], points: 15}
  - {template: three-reservoirs, points: 20}
