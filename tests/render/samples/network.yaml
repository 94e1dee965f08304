title: Two loops of pipes, with a title that is long enough to need a second line on the page
text: A flow of {{ Q0 }} enters a network whose pipes have $h = r Q |Q|$, with $r$ a multiple of {{ r }}.
given:
  Q0: {from: 100, to: 140, step: 5, unit: L/s}
  r: 1200 s^2/m^5
equations:
  - Q0 = Q1 + Q2
  - Q1 = Q3 + Q4 + 0.2 * Q0
  - Q2 + Q3 = Q5 + 0.1 * Q0
  - r * Q1 * abs(Q1) + 2.5 * r * Q3 * abs(Q3) - 1.5 * r * Q2 * abs(Q2) = 0
  - 3 * r * Q4 * abs(Q4) - 0.7 * r * Q5 * abs(Q5) - 2.5 * r * Q3 * abs(Q3) = 0
  - P = 9810 [N/m^3] * (r * abs(Q1)^3 + 1.5 * r * abs(Q2)^3 + 2.5 * r * abs(Q3)^3 + 3 * r * abs(Q4)^3 + 0.7 * r * abs(Q5)^3 + r * abs(Q1 - Q2)^3)
ask:
  Q3: {unit: L/s, prompt: Find the flow in the cross pipe.}
  P: {unit: kW}
