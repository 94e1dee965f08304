title: Pipe flow or open-channel flow?
tags: [flow-basics, conceptual, open-channel, easy]
text: |
  A round storm sewer is laid on a constant downward slope. In light rain it runs half full, at the same depth all along,
  with air at atmospheric pressure above the water. In a storm it runs full, and water rises up the manholes to well above
  the top of the pipe.
figure:
  alt: Two cross-sections of a round sewer. It is half full in light rain, and full in a storm.
  draw:
    - ellipse: {centre: [0, 0], size: [1.8, 1.8], label: Light rain, side: below}
    - polygon:
        path: [[-0.9, 0], [-0.87, -0.23], [-0.78, -0.45], [-0.64, -0.64], [-0.45, -0.78], [-0.23, -0.87], [0, -0.9],
               [0.23, -0.87], [0.45, -0.78], [0.64, -0.64], [0.78, -0.45], [0.87, -0.23], [0.9, 0]]
        fill: liquid
    - ellipse: {centre: [4, 0], size: [1.8, 1.8], fill: liquid, label: Storm, side: below}
ask:
  kind:
    prompt: How should the two flows be analysed?
    options:
      - {text: 'As an open channel in light rain, and as a pipe in the storm', right: true}
      - text: As a pipe both times, because the conduit is closed all round
        say: The shape of the conduit does not decide it. Ask whether the water has a free surface.
      - text: As an open channel both times, because gravity drives the water
        say: Gravity drives many pipe flows too. In the storm there is no free surface inside the sewer.
      - text: As a pipe in light rain, and as an open channel in the storm
        say: The surfaces in the manholes only show the pressure. What counts is a free surface along the conduit itself.
    say: Open-channel flow has a free surface at atmospheric pressure. Pipe flow fills its conduit, and its pressure can vary along it.
  drive:
    prompt: In light rain, what balances the drag of the wall on the water?
    options:
      - {text: The part of its weight along the slope, right: true}
      - text: A fall in pressure along the sewer
        say: The depth and the surface pressure are the same at every section, so the pressure forces cancel.
      - text: A steady loss of its momentum
        say: The depth and discharge are constant, so the water does not slow down.
      - text: The push of the air above its surface
        say: The air is at one pressure throughout, and presses at right angles to the surface.
    say: With no change of pressure or velocity along the sewer, only gravity is left to balance friction.
  grade:
    prompt: Where is the hydraulic grade line in the storm?
    options:
      - {text: Through the water levels in the manholes, right: true}
      - text: Along the inside of the top of the pipe
        say: That would make the pressure there atmospheric, and no water would rise up the manholes.
      - text: Along the axis of the pipe, at half its depth
        say: That is where it lies in light rain, when it is the free surface.
      - text: One velocity head above the manholes' levels
        say: That is the energy line.
    say: Each manhole acts as a piezometer.
