title: Concept quiz, flow and friction
course: Fluid Mechanics
instructions: Write the letters of your choices in each box. Give any number **with its unit**.
work_space: none
questions:
  - pipe-or-open-channel
  - reynolds-dye-experiment
  - buckingham-pipe-groups
  - laminar-flow-reasoning
  - nikuradse-curves
  - turbulent-stress-reasoning
