title: Concept quiz, energy and pipe systems
course: Fluid Mechanics
instructions: Write the letters of your choices in each box. Give any number **with its unit**.
work_space: none
questions:
  - grade-line-rules
  - which-way-it-flows
  - grade-line-drawings
  - kinetic-energy-factor
  - diffuser-and-nozzle
  - series-and-parallel-rules
  - control-valve-position
  - hardy-cross-reasoning
