title: Every key of a bank
course: Sample course
date: 1 March
instructions: Give *units*.
paper: letter
work_space: 3 cm
shuffle: false
attach: [formula-sheet, roughness]
grading: {decimal_mark: point, follow_through: 0.8}
questions:
  - {template: every-key.yaml, points: 10, work_space: 4 cm}
  - {pick: 1, from: [drawn.yaml], points: 2, grading: {tolerance: 3%}}
