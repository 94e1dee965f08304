title: One cone, as a diffuser and as a nozzle
tags: [minor-losses, conceptual, diffuser, contraction, medium]
text: |
  A level cone with an included angle of 30° joins a pipe to another of twice the bore. Water can be sent through it
  either way at the same discharge, in turbulent flow.
figure:
  alt: A cone joins a narrow pipe on the left to a wide pipe on the right.
  draw:
    - polygon: {path: [[0, 0.4], [3, 0.4], [4.5, 0.8], [7.5, 0.8], [7.5, -0.8], [4.5, -0.8], [3, -0.4], [0, -0.4]], fill: liquid}
    - arrow: {from: [-1.2, 0], to: [-0.2, 0], label: As a diffuser, side: left}
    - arrow: {from: [8.7, 0], to: [7.7, 0], label: As a nozzle, side: right}
ask:
  worse:
    prompt: Which way loses more head, and why?
    options:
      - {text: 'As a diffuser, because the flow separates from the wall', right: true}
      - text: As a nozzle, because the water is forced into less room
        say: The pressure falls more in the nozzle, but nearly all of that fall becomes kinetic energy and is not lost.
      - text: As a diffuser, because the wide pipe has more wall to rub
        say: The cone has the same wall either way, and friction on it is a small part of the loss.
      - text: Neither, because the shape and the discharge are the same
        say: The pressure gradient is reversed, and the slow water at the wall responds very differently.
    say: Slow water near the wall cannot advance against a rising pressure. It separates, and the eddies waste energy.
  across:
    prompt: What happens from inlet to outlet when the cone is a diffuser?
    options:
      - {text: The pressure rises and the total head falls., right: true}
      - {text: The pressure falls and the total head falls., say: 'The water gives up more velocity head than is lost, and the rest becomes pressure.'}
      - {text: The pressure rises and the total head rises., say: Only a pump can raise the total head.}
      - {text: The pressure falls and the total head is kept., say: 'Slowing water gains pressure, and a real diffuser always loses some head.'}
    say: Even a sudden expansion recovers some pressure.
  angle:
    prompt: Between the same two bores, the loss is least at an angle of about 6°. Why is it greater at 1°?
    options:
      - {text: The cone is so long that wall friction adds up., right: true}
      - {text: The flow separates sooner in so slender a cone., say: A gentler rise in pressure makes separation less likely.}
      - {text: The water leaves the cone with more velocity., say: 'The outlet''s bore and the discharge fix that velocity, whatever the angle.'}
      - {text: A vena contracta forms just inside the inlet., say: 'That forms where flow turns a sharp corner into a narrower passage, and there is none here.'}
    say: The best angle is a compromise between friction in a long cone and separation in a short one.
