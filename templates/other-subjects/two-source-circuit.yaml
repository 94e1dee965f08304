title: Kirchhoff's laws in a two-source circuit
tags: [other-subjects, circuits, kirchhoff, medium]
text: |
  Two batteries, with emfs $E_1$ = {{ E_1 }} and $E_2$ = {{ E_2 }}, are connected to a load $R_3$ = {{ R_3 }} through
  resistors $R_1$ = {{ R_1 }} and $R_2$ = {{ R_2 }}. The batteries' negative terminals are joined. The batteries and the
  wires have no resistance.

  Count each current as positive in the direction of its arrow: $I_1$ and $I_2$ out of their batteries' positive
  terminals towards the junction A, and $I_3$ from A through the load. A current against its arrow is negative.
figure:
  alt: >-
    A circuit of two loops. On the left, battery 1 is joined to junction A through resistor 1. On the right, battery 2
    is joined to A through resistor 2. The load runs from A down to the wire that joins the batteries' negative terminals.
  draw:
    - line: {path: [[0, 1.5], [0, 2.8], [8, 2.8], [8, 1.5]]}
    - line: {path: [[0, 1.3], [0, 0], [8, 0], [8, 1.3]]}
    - line: {path: [[4, 0], [4, 2.8]]}
    - line: {path: [[-0.4, 1.5], [0.4, 1.5]], label: "$E_1$ = {{ E_1 }}", side: left}
    - line: {path: [[-0.2, 1.3], [0.2, 1.3]]}
    - label: {at: [0.3, 1.8], text: "+"}
    - line: {path: [[7.6, 1.5], [8.4, 1.5]], label: "$E_2$ = {{ E_2 }}", side: right}
    - line: {path: [[7.8, 1.3], [8.2, 1.3]]}
    - label: {at: [7.7, 1.8], text: "+"}
    - box: {at: [1.5, 2.63], size: [1, 0.34], fill: white, label: "$R_1$ = {{ R_1 }}", side: above}
    - box: {at: [5.5, 2.63], size: [1, 0.34], fill: white, label: "$R_2$ = {{ R_2 }}", side: above}
    - box: {at: [3.83, 0.7], size: [0.34, 1], fill: white, label: "$R_3$ = {{ R_3 }}", side: right}
    - junction: {at: [4, 2.8], label: A, side: above}
    - junction: {at: [4, 0]}
    - arrow: {from: [1.6, 2.35], to: [2.4, 2.35], label: "$I_1$", side: below}
    - arrow: {from: [6.4, 2.35], to: [5.6, 2.35], label: "$I_2$", side: below}
    - arrow: {from: [3.5, 1.6], to: [3.5, 0.8], label: "$I_3$", side: left}
given:
  E_1: {from: 14, to: 24, step: 1, unit: V}
  E_2: {choices: [3, 4.5, 6, 15, 18, 24], unit: V}
  R_1: {choices: [10, 12, 15, 18, 22], unit: ohm}
  R_2: {choices: [15, 18, 22, 27, 33, 39], unit: ohm}
  R_3: {choices: [22, 27, 33, 39, 47], unit: ohm}
equations:
  junction:
    law: I_3 = I_1 + I_2
    say: The current that leaves A equals the currents that reach it.
  left:
    law: E_1 = I_1 * R_1 + I_3 * R_3
    say: Round the left loop, the emf equals the sum of the potential drops.
  right:
    law: E_2 = I_2 * R_2 + I_3 * R_3
    say: The same holds round the right loop.
  power:
    law: P = I_3^2 * R_3
    say: The load turns electrical energy into heat at this rate.
require:
  - I_1 * R_1 > 3.5 [V]         # a small current would be lost in the rounding of the potential at A
  - abs(I_2) * R_2 > 3.5 [V]
ask:
  I_1: {unit: A, prompt: Find the current $I_1$., tolerance: 2%, points: 2}
  I_2:
    unit: A
    prompt: Find the current $I_2$.
    tolerance: 2%
    points: 2
    say: A negative current runs against its arrow, and charges the battery.
  P: {unit: W, prompt: Find the power dissipated in the load., tolerance: 1.5%}
mistakes:
  - replace: {right: -E_2 = I_2 * R_2 + I_3 * R_3}
    say: Check the polarity of the second battery. Both positive terminals face the junction A.
    credit: 0.5
  - replace: {left: E_1 = I_1 * (R_1 + R_3), right: E_2 = I_2 * (R_2 + R_3)}
    say: The loops share the load, so its potential drop depends on both currents.
    credit: 0.25
  - replace: {power: P = E_1^2 / R_3}
    say: The load does not have the battery's whole emf across it. Some is dropped in the series resistor.
examples:                       # from the potential of A by Millman's theorem, without loop equations
  - given: {E_1: 24 V, E_2: 6 V, R_1: 10 ohm, R_2: 22 ohm, R_3: 33 ohm}
    expect: {I_1: 0.87931 A, I_2: -0.41850 A, P: 7.0076 W}
  - given: {E_1: 12 V, E_2: 12 V, R_1: 10 ohm, R_2: 15 ohm, R_3: 47 ohm}
    expect: {I_1: 0.13585 A, I_2: 0.090566 A, P: 2.4094 W}
