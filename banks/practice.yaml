title: Pipe flow, practice set
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet, moody-chart]
# For study only: it holds the whole course, so some of its problems give away the answers to others.
questions:                      # each topic from easy to hard
  # Flow basics
  - timed-volume-discharge
  - pipe-or-open-channel
  - reynolds-dye-experiment
  - reynolds-number-regime
  - head-loss-exponent
  - buckingham-pipe-groups
  - similar-pipe-pressure-drop
  # The energy equation
  - grade-line-rules
  - which-way-it-flows
  - grade-line-drawings
  - kinetic-energy-factor
  - turbine-power
  - pressure-drop-and-loss
  - grade-line-heights
  # Laminar flow
  - laminar-flow-reasoning
  - laminar-pipe-centreline
  - laminar-velocity-profile
  - laminar-power-bore
  - laminar-tube-us-units
  - laminar-rectangular-duct
  - laminar-triangular-duct
  - hagen-poiseuille-derivation
  - laminar-tilted-pipe
  - laminar-elliptical-duct
  # Friction in turbulent flow
  - moody-chart-reading
  - blasius-smooth-tube
  - hazen-williams-main
  - standard-pipe-size
  - darcy-weisbach-derivation
  - nikuradse-curves
  - colebrook-swamee-jain
  - pipe-head-loss
  - pipe-discharge
  - equivalent-sand-roughness
  - smooth-and-rough-laws
  - pipe-diameter
  # Turbulence
  - velocity-record-rms
  - turbulent-stress-reasoning
  - mixing-length-stress
  - log-law-profile
  - viscous-sublayer
  - smooth-wall-law
  - rough-wall-pitot
  - eddy-viscosity
  # Minor losses
  - entrance-bends-exit
  - sudden-expansion
  - sudden-contraction
  - diffuser-and-nozzle
  - gradual-expansion
  - gradual-contraction
  - fittings-line-us-units
  - valve-loss-coefficient
  # Pipes in series and in parallel
  - series-and-parallel-rules
  - series-equivalent-pipe
  - parallel-flow-split
  - balancing-valve
  - siphon
  - half-line-duplicated
  - series-parallel-ratio
  - length-to-duplicate
  - parallel-pipe-addition
  # Pumps
  - control-valve-position
  - booster-pump-power
  - pump-highest-setting
  - npsh-margin
  - pump-operating-point
  - pump-head
  # Networks
  - hardy-cross-one-round
  - hardy-cross-reasoning
  - single-loop-network
  - three-reservoirs
  - two-loop-network
