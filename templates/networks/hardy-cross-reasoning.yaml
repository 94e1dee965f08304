title: How the Hardy Cross method works
tags: [networks, conceptual, loop, hardy-cross, medium]
text: |
  A network of two loops is solved by the Hardy Cross method. Each pipe loses a head of $rQ|Q|$. In each loop, flows,
  losses and the correction count as positive clockwise.
figure:
  alt: Two square loops stand side by side and share the pipe BE. Loop 1 is ABEF, and loop 2 is BCDE, both named clockwise.
  draw:
    - pipe: {path: [[0, 1.6], [3, 1.6]]}
    - pipe: {path: [[3, 1.6], [6, 1.6]]}
    - pipe: {path: [[6, 1.6], [6, 0]]}
    - pipe: {path: [[6, 0], [3, 0]]}
    - pipe: {path: [[3, 0], [0, 0]]}
    - pipe: {path: [[0, 0], [0, 1.6]]}
    - pipe: {path: [[3, 1.6], [3, 0]]}
    - junction: {at: [0, 1.6], label: A, side: above}
    - junction: {at: [3, 1.6], label: B, side: above}
    - junction: {at: [6, 1.6], label: C, side: above}
    - junction: {at: [6, 0], label: D, side: below}
    - junction: {at: [3, 0], label: E, side: below}
    - junction: {at: [0, 0], label: F, side: below}
    - label: {at: [1.5, 0.8], text: Loop 1}
    - label: {at: [4.5, 0.8], text: Loop 2}
    - arrow: {from: [-1.2, 1.6], to: [-0.2, 1.6]}
    - arrow: {from: [6.2, 0], to: [7.2, 0]}
ask:
  guess:
    prompt: What must be true of the first guess at the flows?
    options:
      - {text: Inflow equals outflow at every junction., right: true}
      - {text: The losses add to zero round every loop., say: That is what the corrections achieve. A guess that did so too would be the answer.}
      - {text: Every flow has its true direction., say: A flow that was guessed the wrong way simply changes sign as it is corrected.}
      - {text: Flow divides equally at every branch., say: That is allowed but not needed. Any division will do that loses no water.}
    say: A correction adds as much to a junction as it takes away. So it keeps continuity, but can never mend it.
  sign:
    prompt: The losses round loop 1 add up to a positive number. What does its correction do?
    options:
      - {text: It lessens clockwise flows and increases anticlockwise ones., right: true}
      - {text: It increases clockwise flows and lessens anticlockwise ones., say: 'The clockwise route already loses too much, so that would make it worse.'}
      - {text: It lessens the flow in every pipe of the loop by one amount., say: 'One signed amount is added to each. That makes flows one way smaller, and the others larger.'}
      - {text: It lessens each flow in proportion to the loss in its own pipe., say: Unequal corrections would break continuity at the junctions.}
    say: The correction $\Delta Q = -\Sigma rQ|Q|/\Sigma 2r|Q|$ is negative, so it is an anticlockwise circulation.
  shared:
    prompt: The corrections are $\Delta Q_1$ and $\Delta Q_2$. What is added to the flow from B to E?
    options:
      - {text: $\Delta Q_1 - \Delta Q_2$, right: true}
      - {text: $\Delta Q_1 + \Delta Q_2$, say: 'Clockwise in loop 2 runs from E to B, so its correction has the opposite sign here.'}
      - {text: $\Delta Q_2 - \Delta Q_1$, say: That is what is added to the flow from E to B.}
      - {text: $(\Delta Q_1 + \Delta Q_2)/2$, say: 'The pipe must take each correction in full, or continuity fails at B and E.'}
    say: From B to E is clockwise in loop 1, and anticlockwise in loop 2.
