title: Power of a booster pump
tags: [pumps, booster, power, energy-equation, us-units, medium]
text: |
  A booster pump sends {{ Q }} of water from a town main to a housing estate on a hill. The gauge pressure is
  {{ p_1 }} at point 1, just before the pump. It must be {{ p_2 }} at point 2, which is {{ z }} higher.

  The pipe from 1 to 2 is {{ L }} long, with a bore of {{ D }} throughout and a Darcy friction factor of {{ f }}. Ignore
  minor losses. The pump's efficiency is {{ eta }}.

  Take the specific weight of water as $\gamma$ = {{ gamma }} and $g$ = {{ g }}. One cubic foot per second is
  448.8 US gallons per minute, and one horsepower is 550 ft·lbf/s.
figure:
  alt: A pipe passes a pressure gauge at point 1 and a pump, then climbs to a second gauge at point 2.
  draw:
    - pipe: {path: [[0, 0], [4, 0], [8, 2], [10, 2]], bore: 1.2, label: "$L$ = {{ L }}, $D$ = {{ D }}", side: above}
    - flow: {at: [0, 0], label: "$Q$ = {{ Q }}", side: below}
    - gauge: {at: [1.4, 0], label: "$p_1$ = {{ p_1 }}", side: above}
    - junction: {at: [1.4, 0], label: "1", side: below}
    - pump: {at: [2.7, 0], label: Pump, side: below}
    - gauge: {at: [9.2, 2], label: "$p_2$ = {{ p_2 }}", side: above}
    - junction: {at: [9.2, 2], label: "2", side: below}
    - dimension: {from: [4.3, 0], to: [10, 2], x: 10.6, label: "$z$ = {{ z }}", side: right}
given:
  Q: {from: 350, to: 1100, step: 25, unit: gpm}
  p_1: {from: 25, to: 40, step: 1, unit: psi}
  p_2: {from: 50, to: 70, step: 1, unit: psi}
  z: {from: 40, to: 140, step: 5, unit: ft}
  L: {from: 1200, to: 3600, step: 100, unit: ft}
  D: {choices: [6, 8], unit: in}
  f: {from: 0.018, to: 0.025, step: 0.001}
  eta: {from: 66, to: 82, step: 1, unit: '%'}
  gamma: 62.4 lbf/ft^3
  g: 32.2 ft/s^2
equations:
  continuity:
    law: V = 4 * Q / (pi * D^2)
    say: Continuity gives the velocity, with the flow in cubic feet per second and the bore in feet.
  friction:
    law: h_f = f * L / D * V^2 / (2 * g)
    say: The Darcy–Weisbach equation gives the head lost between the two points.
  pressure:
    law: Delta_h = (p_2 - p_1) / gamma
    say: Turn the rise in pressure into a head. A square foot has 144 square inches.
  energy:
    full: p_1 / gamma + V_1^2 / (2 * g) + z_1 + H_p = p_2 / gamma + V_2^2 / (2 * g) + z_2 + h_f
    strike: [V_1, V_2]
    law: H_p = Delta_h + z + h_f
    say: The velocity heads at 1 and 2 are equal, so the pump supplies the rise in pressure head, the lift and the loss.
  power:
    law: P = gamma * Q * H_p / eta
    say: The shaft supplies the power given to the water, and the pump's own losses too.
require:
  - 3.5 [ft/s] < V < 8 [ft/s]
  - H_p < 280 [ft]              # keeps the main below about 160 psi
ask:
  h_f: {unit: ft, prompt: Find the head lost to friction between 1 and 2., tolerance: 1.5%}
  H_p: {unit: ft, prompt: Find the head that the pump must supply., points: 2}
  P: {unit: hp, prompt: Find the shaft power., points: 2}
mistakes:
  - replace: {pressure: Delta_h = p_2 / gamma}
    say: The water reaches the pump under pressure, so the pump supplies only the rise in pressure.
    credit: 0.5
  - replace: {pressure: Delta_h = (p_2 - p_1) / (144 * gamma)}
    say: Convert the pressures to pounds per square foot before you divide by the specific weight.
    credit: 0.5
  - replace: {energy: H_p = Delta_h + z}
    say: The pump must also make good the head lost to friction.
    credit: 0.25
  - replace: {power: P = gamma * Q * H_p}
    say: That is the power given to the water. The shaft must supply more, because of the pump's efficiency.
    credit: 0.5
  - replace: {power: P = 32.2 * gamma * Q * H_p / eta}
    say: The specific weight is already a force per unit volume, so do not multiply it by $g$.
    credit: 0.25
examples:                       # a balance of pressures, worked in feet, pounds and seconds
  - given: {Q: 800 gpm, p_1: 30 psi, p_2: 60 psi, z: 90 ft, L: 2400 ft, D: 8 in, f: 0.02, eta: 75 %}
    expect: {h_f: 29.15 ft, H_p: 188.38 ft, P: 50.793 hp}
