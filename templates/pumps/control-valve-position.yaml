title: Where a pump's control valve goes
tags: [pumps, conceptual, cavitation, valve, easy]
text: |
  A centrifugal pump runs at a fixed speed, and lifts water from an open sump to an open tank. Its head falls as its flow
  rises. The flow is to be reduced with a throttle valve, either at X or at Y. The pipe has one bore throughout.
figure:
  alt: A pump stands above a sump and feeds a higher tank. X is on its suction pipe and Y is on its delivery pipe.
  draw:
    - tank: {at: [0, 0], size: [2, 1.1], level: 0.8}
    - tank: {at: [8, 2], size: [2, 1.2], level: 2.9}
    - pipe: {path: [[1.4, 0.3], [1.4, 1.6], [7, 1.6], [7, 2.3], [8, 2.3]]}
    - pump: {at: [4.2, 1.6], label: Pump, side: below}
    - junction: {at: [2.7, 1.6], label: X, side: above}
    - junction: {at: [5.7, 1.6], label: Y, side: above}
ask:
  side:
    prompt: Where should the valve go, and why?
    options:
      - {text: 'At Y, to keep up the pressure at the pump''s inlet', right: true}
      - text: At X, to keep down the pressure in the pump's casing
        say: Low pressure is the danger. A loss at X brings the inlet closer to the vapour pressure, and invites cavitation.
      - text: At Y, because a valve loses less head at high pressure
        say: A valve's loss depends on its opening and on the velocity, not on the pressure.
      - text: At either, because the total loss of head is the same
        say: The total loss is the same, but only a loss before the pump lowers the pressure at its inlet.
    say: Every loss on the suction side comes off the available NPSH.
  closing:
    prompt: A valve at Y is partly closed. Which of these rise?
    select: all
    points: 2
    options:
      - {text: The head that the pump gives, right: true, say: The operating point moves up the pump's curve to a lower flow.}
      - {text: The pressure at the pump's inlet, right: true, say: 'With less flow, the suction pipe has a smaller loss and velocity head.'}
      - {text: The velocity in the pipe beyond the valve, say: 'The water is fast only in the valve''s gap. Less flow fills the same pipe beyond it.'}
      - {text: The friction loss in the suction pipe, say: 'The flow falls all along the line, before the valve as well as after it.'}
      - {text: The pump's head at zero flow, say: 'The valve changes the system''s curve, and leaves the pump''s as it was.'}
    say: Throttling steepens the system's curve, which then meets the pump's at a lower flow and a higher head.
