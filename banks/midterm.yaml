title: Pipe flow, midterm
course: Fluid Mechanics
instructions: |
  Answer all problems. Show your working, and write each final answer **with its unit** in the box provided.
  Keep at least four significant figures in your working, and give at least three in your answers.
questions:
  - {template: valve-loss-coefficient, points: 12}
  - {template: pump-head, points: 15}
  - {template: parallel-pipe-addition, points: 8}
  - {template: series-parallel-ratio, points: 5}
