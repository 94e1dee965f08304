# One explicit and one implicit problem, so that a class of 2,000 takes only a few minutes.
title: Pipe flow, short quiz
course: Fluid Mechanics
work_space: none
questions:
  - {template: jet.yaml, points: 4}
  - {template: reservoirs.yaml, points: 4}
