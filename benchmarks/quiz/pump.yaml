title: Power of a pump
text: |
  A pump of efficiency $\eta$ = {{ eta }} lifts {{ Q }} of water through {{ z }}, and the pipes lose {{ h }} of
  head. Take $\rho$ = {{ rho }} and $g$ = {{ g }}.
figure:
  alt: A pump lifts water from a sump to a tank.
  draw:
    - tank: {at: [0, 0], size: [2.4, 1.1], level: 0.8}
    - tank: {at: [8.4, 1.1], size: [2.2, 1.3], level: 2.1}
    - pipe: {path: [[1.6, 0.3], [1.6, 1.5], [8.4, 1.5]]}
    - pump: {at: [3.8, 1.5], label: Pump, side: above}
    - flow: {at: [6.3, 1.5], label: "$Q$ = {{ Q }}", side: above}
    - dimension: {from: [2.4, 0.8], to: [10.6, 2.1], x: 11.2, label: "$z$ = {{ z }}", side: right}
given:
  Q: {from: 10, to: 60, step: 1, unit: L/s}
  z: {from: 10, to: 40, step: 0.5, unit: m}
  h: {from: 2, to: 8, step: 0.2, unit: m}
  eta: {from: 0.65, to: 0.85, step: 0.01}
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
equations:
  - H = z + h
  - eta * P = rho * g * Q * H
ask:
  P: {unit: kW, prompt: Find the shaft power.}
