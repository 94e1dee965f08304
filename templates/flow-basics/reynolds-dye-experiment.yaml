title: Reynolds's dye experiment
tags: [flow-basics, conceptual, reynolds-number, regime, easy]
text: |
  Water leaves a still tank through a glass tube with a rounded entrance. A fine nozzle feeds dye on to the tube's axis.
  With the valve nearly shut, the dye runs down the tube as one straight thread. As the valve is opened, the thread
  wavers, and then spreads suddenly across the whole tube.
figure:
  alt: A feed tube in a tank ends at the flared mouth of a glass tube. A thread of dye runs from it along the axis towards a valve.
  draw:
    - tank: {at: [0, -0.3], size: [2.6, 2.3], level: 1.7}
    - pipe: {path: [[2.6, 0.6], [9, 0.6]], bore: 2.5, jet: true}
    - line: {path: [[2.6, 0.865], [2.3, 0.91], [2.1, 1.12]], smooth: true}
    - line: {path: [[2.6, 0.335], [2.3, 0.29], [2.1, 0.08]], smooth: true}
    - label: {at: [7, 1.15], text: Glass tube}
    - valve: {at: [8.4, 0.6]}
    - box: {at: [0.9, 2.3], size: [0.6, 0.5], fill: solid, label: Dye, side: right}
    - polygon: {path: [[1.13, 2.3], [1.13, 0.53], [1.9, 0.53], [2.15, 0.6], [1.9, 0.67], [1.27, 0.67], [1.27, 2.3]], fill: solid}
    - line: {path: [[2.15, 0.6], [8, 0.6]], style: thin}
    - label: {at: [4, 1.4], text: Thread of dye, to: [4, 0.6]}
ask:
  spread:
    prompt: Why does the dye spread at the higher flow?
    options:
      - {text: Eddies carry parcels of water across the tube., right: true}
      - text: Dye molecules diffuse faster in faster water.
        say: Molecular diffusion does not depend on the speed, and faster water gives it less time to act.
      - text: Water on the axis outruns the water at the wall.
        say: It does so even more in laminar flow, where the thread stays whole. That moves nothing sideways.
      - text: Friction warms the water until it starts to rise.
        say: Friction warms the water by a tiny fraction of a degree, far too little to stir it.
    say: Turbulence adds fluctuating velocities across the flow, which mix far faster than molecules diffuse.
  restore:
    prompt: The thread has only just broken up. Which changes, each made alone, tend to restore it?
    select: all
    points: 2
    options:
      - {text: Cooler water at the same discharge, right: true, say: 'Cooler water is more viscous, so Re falls.'}
      - {text: A wider tube at the same discharge, right: true, say: 'At a fixed discharge, Re varies as $1/D$.'}
      - {text: A lower tank level at the same valve setting, right: true, say: 'Less head drives less flow, so Re falls.'}
      - text: A wider tube at the same mean velocity
        say: At a fixed velocity, Re grows with the bore.
      - text: Warmer water at the same discharge
        say: Warmer water is less viscous, so Re rises.
      - text: A higher pressure at the same discharge
        say: Pressure hardly changes the density or viscosity of water, so Re stays the same.
    say: Anything that lowers $\mathrm{Re} = VD/\nu = 4Q/(\pi D\nu)$ helps viscosity to damp disturbances.
  careful:
    prompt: In a very quiet laboratory the thread stays straight at Re = 8000. What does that show?
    options:
      - {text: Transition also needs a disturbance to set it off., right: true}
      - text: Re is wrong, as flow above 4000 is always turbulent.
        say: That limit is for ordinary pipework. With great care, flow has been kept laminar far beyond it.
      - text: Flow in a smooth glass tube can never be turbulent.
        say: The same tube turns turbulent when the entering water is disturbed.
      - text: The flow is turbulent, but is still calm on the axis.
        say: Turbulence fills the core of a pipe, and would spread dye there at once.
    say: Below about 2000 any disturbance dies away. Above that, the point of transition depends on how disturbed the flow is.
