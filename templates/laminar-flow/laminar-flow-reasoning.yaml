title: Shear, roughness and flow rate in a laminar pipe
tags: [laminar-flow, conceptual, shear-stress, friction-factor, easy]
text: Oil flows steadily along a long, level, round pipe. The flow is fully developed, and stays laminar throughout.
ask:
  shear:
    prompt: How does the size of the shear stress vary from the axis to the wall?
    options:
      - {text: It rises in a straight line from zero., right: true}
      - text: It falls as a parabola to zero.
        say: That describes the velocity. The stress follows the slope of the velocity profile.
      - text: It is the same at every radius.
        say: That is so between sliding plates, with no pressure gradient. Here the profile is flat on the axis.
      - text: It is zero except at the wall.
        say: Each layer of oil slides over its neighbour, so there is shear within the oil too.
    say: The pressure force on a core grows as $r^2$ and its surface as $r$, so the stress is proportional to $r$.
  faster:
    prompt: The discharge is doubled. What happens to the friction factor $f$ and the head loss $h_f$?
    options:
      - {text: $f$ halves and $h_f$ doubles., right: true}
      - text: $f$ is unchanged and $h_f$ quadruples.
        say: That is so in fully rough turbulent flow. In laminar flow $f = 64/\mathrm{Re}$.
      - text: $f$ halves and $h_f$ halves.
        say: The head loss is proportional to $fV^2$, and $V^2$ has quadrupled.
      - text: $f$ doubles and $h_f$ doubles.
        say: The friction factor is the loss relative to the velocity head, and it falls as Re rises.
    say: With $f$ proportional to $1/V$, the loss $f(L/D)V^2/(2g)$ is proportional to $V$.
  less:
    prompt: Which changes, each made alone at the same discharge, would clearly lessen the pressure drop?
    select: all
    points: 2
    options:
      - {text: Warming the oil, right: true, say: 'Warm oil is less viscous, and the drop is proportional to the viscosity.'}
      - {text: Making the bore a tenth larger, right: true, say: 'The drop varies as $1/D^4$, so it falls by nearly a third.'}
      - text: Polishing the wall
        say: Ordinary roughness has no effect on laminar friction.
      - text: Using a lighter oil of the same dynamic viscosity
        say: Nothing accelerates or climbs, so the density does not enter the pressure drop.
    say: The Hagen–Poiseuille law, $\Delta p = 128\mu LQ/(\pi D^4)$, holds neither roughness nor density.
