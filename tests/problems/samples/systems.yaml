text: Take {{ a }}, {{ b }} and {{ c }}.
given: {a: 1, b: -3, c: {from: 4, to: 9, step: 1}}
equations:
  - a * x + b * y + z = c
  - 2 * x + y - 2 * z = 1
  - x + 4 * y + 3 * z = 2
  - u * exp(u) + v * exp(v) = c
  - u + ln(u) + b * v + sin(v) = 0
ask: {x: Find x., u: Find u.}
