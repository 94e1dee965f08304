text: Oil ({{ mu }}) in a pipe of radius {{ R }} moves at {{ U }} on the axis. Take $r$ = {{ r }} and $n$ = {{ n }}.
given: {mu: 0.2 Pa*s, R: 20 mm, U: {from: 1, to: 3, step: 0.1, unit: m/s}, r: 10 mm, n: 7}
equations:
  - u = U * (1 - r^2 / R^2)
  - tau = -mu * diff(u, r)
  - Q = integral(2 * pi * r * u, r, 0, R)
  - w = U * (y / R)^(1 / n)
  - q = integral(w, y, 0, R)
  - s = integral(U * exp(sin(x / R)), x, 0 [m], R)
  - integral(1 / sqrt(h), h, h_1, R) = 0.1 [m^0.5]
ask:
  tau:
    unit: Pa
    solution_figure:
      alt: The profile is a parabola.
      plot:
        y: {name: r, from: -R, to: R, unit: mm, label: $r$}
        x: {unit: m/s, label: Velocity}
        curves: [{formula: u, label: Laminar}, {formula: U * (1 - abs(r) / R)^(1 / n), label: Turbulent, style: dashed}]
        marks: [{at: [u, r], label: '$u$ = {{ u }}'}]
  Q: {unit: L/s}
  q: {unit: m^2/s}
  s: {unit: m^2/s}
  h_1: {unit: mm}
  V: {prompt: Derive the mean velocity., formula: 'integral(2 * pi * r * u, r, 0, R) / (pi * R^2)'}
mistakes:
  - {replace: {1: u = U * (1 - r / R)}, say: The profile is not a cone.}
