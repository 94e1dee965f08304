# Five short problems that fill two pages. paper.tex and paper.typ set the same paper.
title: Pipe flow, quiz
course: Fluid Mechanics
instructions: Write each answer with its unit in its box.
work_space: none
questions:
  - {template: jet.yaml, points: 4}
  - {template: laminar.yaml, points: 4}
  - {template: expansion.yaml, points: 4}
  - {template: pump.yaml, points: 4}
  - {template: reservoirs.yaml, points: 4}
