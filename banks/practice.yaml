title: Pipe flow, practice set
course: Fluid Mechanics
instructions: |
  Show your working, and write each final answer **with its unit** in its box. Keep at least four significant
  figures in your working, and give at least three in your answers.
attach: [formula-sheet, moody-chart]
questions:                      # the whole course, each topic from easy to hard
  # Flow basics
  - timed-volume-discharge
  - reynolds-number-regime
  - head-loss-exponent
  - similar-pipe-pressure-drop
  # Laminar flow
  - laminar-pipe-centreline
  - laminar-velocity-profile
  - laminar-power-bore
  - laminar-tube-us-units
  - laminar-rectangular-duct
  - laminar-triangular-duct
  - laminar-tilted-pipe
  - laminar-elliptical-duct
  # Friction in turbulent flow
  - moody-chart-reading
  - blasius-smooth-tube
  - hazen-williams-main
  - colebrook-swamee-jain
  - pipe-head-loss
  - pipe-discharge
  - equivalent-sand-roughness
  - smooth-and-rough-laws
  - pipe-diameter
  # Turbulence
  - velocity-record-rms
  - mixing-length-stress
  - log-law-profile
  - viscous-sublayer
  # Minor losses
  - entrance-bends-exit
  - sudden-expansion
  - sudden-contraction
  - fittings-line-us-units
  - valve-loss-coefficient
  # Pipes in series and in parallel
  - series-equivalent-pipe
  - parallel-flow-split
  - balancing-valve
  - siphon
  - half-line-duplicated
  - series-parallel-ratio
  - length-to-duplicate
  - parallel-pipe-addition
  # Pumps
  - booster-pump-power
  - pump-highest-setting
  - npsh-margin
  - pump-operating-point
  - pump-head
  # Networks
  - single-loop-network
  - three-reservoirs
  - two-loop-network
