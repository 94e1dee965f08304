title: Boussinesq's eddy viscosity in a pipe
tags: [turbulence, eddy-viscosity, boussinesq, shear-stress, hard]
text: |
  A pipe of internal radius $R$ = {{ R }} carries {{ water }}, of density {{ rho }} and dynamic viscosity
  $\mu$ = {{ mu }}. The flow is turbulent and fully developed, with a shear velocity of $u_*$ = {{ u_star }} and a
  velocity on the axis of $u_{\max}$ = {{ u_max }}. At a distance $y$ from the wall, the time-averaged velocity is
  $$u = u_{\max} + 2.5\,u_*\ln\frac{y}{R}$$
  Boussinesq wrote the total shear stress as $\tau = (\mu + \eta)\,du/dy$, where $\eta$ is the eddy viscosity. Consider
  the point P, at $y$ = {{ y }}.
figure:
  alt: A blunt turbulent velocity profile in a pipe. A point P lies between the lower wall and the axis.
  draw:
    - pipe: {path: [[0, 0], [8, 0]], bore: 12}
    - line: {path: [[-0.3, 0], [9.6, 0]], style: centre}
    - profile: {at: [1, 0], shape: turbulent, label: '$u(y)$'}
    - junction: {at: [5, -0.6], label: P, side: left}
    - dimension: {from: [5, -0.6], to: [5.6, -1.2], x: 5.6, label: "$y$ = {{ y }}", side: right}
    - dimension: {from: [8, 0], to: [8, 1.27], x: 9.3, label: "$R$ = {{ R }}"}
given:
  water:
    table: water
    columns: {rho: density, mu: viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C]
  R: {choices: [100, 125, 150, 200, 250], unit: mm}
  u_star: {from: 0.05, to: 0.14, step: 0.005, unit: m/s, symbol: 'u_*'}
  y: {from: 15, to: 80, step: 5, unit: mm}
  u_max: {formula: u_star * (2.5 * ln(rho * u_star * R / mu) + 5.5), unit: m/s, figures: 3}
equations:
  profile: {law: u = u_max + 2.5 * u_star * ln(y / R), say: The profile is logarithmic.}
  gradient: {law: 'G = diff(u, y)', say: The gradient is the slope of the profile at P.}
  wall: {law: tau_w = rho * u_star^2, say: The shear velocity is defined from the stress at the wall.}
  stress:
    law: tau = tau_w * (1 - y / R)
    say: A force balance on a core of water makes the total stress fall in a straight line, from the wall to nothing on the axis.
  boussinesq:
    law: tau = (mu + eta) * G
    say: The eddy viscosity accounts for whatever stress the molecular viscosity does not.
  ratio: {law: ratio = eta / mu, say: Compare the two viscosities.}
unknowns:
  G: {symbol: '(du/dy)'}
  ratio: {symbol: '\eta/\mu'}
require:
  - 0.1 < y / R < 0.42
ask:
  G: {unit: 1/s, prompt: Find the velocity gradient at P.}
  tau: {unit: Pa, prompt: Find the total shear stress at P., tolerance: 1.5%}
  eta: {unit: Pa*s, prompt: Find the eddy viscosity at P., tolerance: 2%, points: 2}
  ratio:
    prompt: Find the ratio $\eta/\mu$ at P.
    tolerance: 2%
    say: Unlike $\mu$, the eddy viscosity belongs to the flow. It changes from point to point, and with the discharge.
mistakes:
  - replace: {gradient: G = u / y}
    say: That is the slope of a straight line from the wall to P. Differentiate the profile for the slope at P itself.
  - replace: {stress: tau = tau_w}
    say: That uses the stress at the wall. The stress falls in a straight line to nothing on the axis.
    credit: 0.5
  - replace: {stress: tau = tau_w * y / R}
    say: The stress is proportional to the distance from the axis, and $y$ is measured from the wall.
    credit: 0.5
examples:                       # the gradient by a central difference
  - given: {rho: 1000 kg/m^3, mu: 1e-3 Pa*s, R: 200 mm, u_star: 0.1 m/s, u_max: 3 m/s, y: 50 mm}
    expect: {G: 5 1/s, tau: 7.5 Pa, eta: 1.499 Pa*s, ratio: 1499}
