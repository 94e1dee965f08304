title: Eddy viscosity and the turbulent profile
tags: [turbulence, conceptual, eddy-viscosity, boussinesq, wall-law, medium]
text: |
  Water is in fully developed turbulent flow along a smooth pipe. Boussinesq wrote the shear stress as
  $\tau = (\mu + \eta)\,du/dy$, where $\mu$ is the dynamic viscosity, $\eta$ is the eddy viscosity, and $u$ is the
  time-averaged velocity at a distance $y$ from the wall.
ask:
  eddy:
    prompt: Which statements about $\eta$ are true?
    select: all
    points: 2
    options:
      - {text: It changes when the discharge changes., right: true, say: Faster flow has stronger eddies.}
      - {text: It is far greater than $\mu$ over most of the section., right: true, say: Eddies move momentum much further than molecules do.}
      - {text: It varies from point to point across the pipe., right: true, say: The eddies differ in size and strength.}
      - text: It can be looked up from the water's temperature.
        say: That is so for $\mu$. The eddy viscosity belongs to the flow, not to the fluid.
      - text: It is greatest at the wall, where the stress is greatest.
        say: The wall stops the eddies, so $\eta$ falls to nothing there and $\mu$ carries the whole stress.
    say: The eddy viscosity describes the mixing at one place in one flow.
  origin:
    prompt: Where does the extra stress $\eta\,du/dy$ come from?
    options:
      - {text: Eddies swap fast and slow water between layers., right: true}
      - {text: Stirring makes the water itself more viscous., say: 'Water is Newtonian, and stirring leaves $\mu$ as it was.'}
      - {text: Eddies rub against the bumps on the pipe's wall., say: 'This stress acts within the water, and in smooth pipes too.'}
      - {text: The mean flow drifts from the axis to the wall., say: In fully developed flow the mean velocity across the pipe is zero.}
    say: No water is carried across on average, but momentum is. That flux is the Reynolds stress, $-\rho\,\overline{u'v'}$.
  profile:
    prompt: How does the profile compare with a parabola of the same mean velocity?
    options:
      - {text: Slower on the axis and steeper at the wall, right: true}
      - {text: Faster on the axis and steeper at the wall, say: 'Mixing evens out the core, so its peak is only about 1.2 times the mean, against 2.'}
      - {text: Slower on the axis and less steep at the wall, say: 'A flat core must still come to rest at the wall, and has only a thin layer in which to do so.'}
      - {text: Faster on the axis and less steep at the wall, say: 'Mixing carries fast water towards the wall, which does the opposite in both places.'}
    say: A large $\eta$ carries the stress with little gradient in the core. At the wall only $\mu$ is left, so the gradient is steep.
