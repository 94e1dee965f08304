title: A sloping pipe in US units
text: Oil of {{ rho }} rises at {{ theta }} along {{ L }} of pipe, warming from {{ T1 }} by {{ dT }}. $g$ = {{ g }}.
given:
  rho: 56.2 lb/ft^3
  theta: {choices: [10, 15], unit: deg}
  L: 30 ft
  T1: 20 degC
  dT: 5 K
  g: 32.2 ft/s^2
equations:
  - dP = rho * g * L * sin(theta)
  - T2 = T1 + dT
ask:
  dP: {unit: psi, prompt: Find the drop in pressure.}
  T2: {unit: degC, prompt: Find the last temperature.}
  u:
    prompt: Give the velocity profile.
    formula: u_max * (1 - r^2 / R^2)
    variables: {u_max: {from: 1, to: 2, unit: m/s}, r: {from: 0, to: 1, unit: m}, R: {from: 1, to: 2, unit: m}}
