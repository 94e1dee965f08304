# Set it apart from pressure-drop-and-loss and turbulent-stress-reasoning: they share answers.
title: Why the energy equation needs α
tags: [energy, conceptual, kinetic-energy-factor, medium]
text: |
  The energy equation for a pipe writes the kinetic-energy head as $\alpha V^2/(2g)$, where $V$ is the mean velocity over
  the section. The figure shows fully developed laminar and turbulent profiles.
figure:
  alt: A pointed laminar velocity profile beside a blunt turbulent one.
  draw:
    - pipe: {path: [[0, 0], [3.6, 0]], bore: 8, label: Laminar, side: below}
    - profile: {at: [0.7, 0]}
    - pipe: {path: [[5, 0], [8.6, 0]], bore: 8, label: Turbulent, side: below}
    - profile: {at: [5.7, 0], shape: turbulent}
ask:
  why:
    prompt: What does $\alpha$ correct for?
    options:
      - {text: The variation of velocity across the section, right: true}
      - {text: The energy that is lost to friction on the wall, say: 'Losses have their own term, $h_L$.'}
      - {text: The variation of pressure across the section, say: 'In parallel flow $p/(\rho g) + z$ is the same across a section, and needs no correction.'}
      - {text: The energy held in the turbulent eddies, say: 'Laminar flow has no eddies, and it needs the correction too.'}
    say: Fast fluid has more energy in each kilogram, and also brings more kilograms. So the flux goes with the mean of $u^3$, which exceeds $V^3$.
  values:
    prompt: Which values are typical?
    options:
      - {text: 'Laminar 2, turbulent 1.05', right: true}
      - {text: 'Laminar 1.05, turbulent 2', say: 'Turbulent mixing flattens the profile, which brings $\alpha$ close to 1.'}
      - {text: 'Laminar 0.5, turbulent 0.82', say: 'Those are ratios of the mean velocity to the greatest. $\alpha$ is never below 1.'}
      - {text: 'Laminar 1.33, turbulent 1.02', say: 'Those are momentum factors, from the mean of $u^2$.'}
    say: The further the profile is from uniform, the larger $\alpha$ is.
  matters:
    prompt: >-
      A head loss is worked out from the pressures at two sections. Take any section in a pipe to have fully developed laminar
      flow. When would taking $\alpha$ = 1 make the loss wrong?
    select: all
    points: 2
    options:
      - text: The sections are in two pipes of different bores.
        right: true
        say: The velocity heads differ, so an error in them does not cancel.
      - text: One section is in a still tank, and one in a pipe.
        right: true
        say: Only the section in the pipe has a velocity head, so nothing cancels its error.
      - text: The sections are far apart in a level pipe of one bore.
        say: The two velocity heads are equal, and cancel whatever $\alpha$ is.
      - text: The sections are at different heights in a pipe of one bore.
        say: Height changes neither the mean velocity nor the profile, so the velocity heads still cancel.
    say: The factor matters only where the kinetic-energy head changes between the sections.
