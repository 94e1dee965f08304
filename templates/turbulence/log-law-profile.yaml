title: Wall shear and the logarithmic velocity profile
tags: [turbulence, shear-velocity, wall-shear, log-law, centreline-velocity, medium]
text: |
  Water of density {{ rho }} flows at a mean velocity of {{ V }} in a penstock with a bore of {{ D }}. The flow is
  turbulent and fully developed, and the Darcy friction factor is {{ f }}.

  Assume that the time-averaged velocity $u$ at a distance $y$ from the wall follows the logarithmic law right up to the axis,
  $$\frac{u_{\max} - u}{u_*} = \frac{1}{\kappa} \ln\frac{R}{y},$$
  where $R$ is the pipe's radius, $u_*$ is the shear velocity and $\kappa$ = 0.4. Averaged over the cross-section,
  this gives $(u_{\max} - V)/u_* = 3.75$, where $V$ is the mean velocity.
figure:
  alt: A blunt turbulent velocity profile in a pipe. A point P lies a short distance from the lower wall.
  draw:
    - pipe: {path: [[0, 0], [9, 0]], bore: 12}
    - line: {path: [[-0.3, 0], [9.3, 0]], style: centre}
    - profile: {at: [2, 0], shape: turbulent, label: '$u_{\max}$'}
    - diameter: {at: [0.8, 0], label: "$D$ = {{ D }}", side: above}
    - junction: {at: [6, -0.6], label: P, side: left}
    - dimension: {from: [6, -0.6], to: [6.6, -1.2], x: 6.6, label: "$y$ = {{ y }}", side: right}
    - label: {at: [8.1, -1.65], text: Not to scale}
given:
  rho: 1000 kg/m^3
  V: {from: 1.2, to: 3.6, step: 0.1, unit: m/s}
  D: {choices: [400, 450, 500, 600, 750], unit: mm}
  f: {from: 0.016, to: 0.026, step: 0.001}
  y: {from: 15, to: 50, step: 5, unit: mm}
equations:
  wall:
    law: tau_w = f * rho * V^2 / 8
    say: Darcy's friction factor is defined by $f = 8\tau_w/(\rho V^2)$.
  shear_velocity:
    law: u_star = sqrt(tau_w / rho)
    say: The shear velocity is the wall shear stress expressed as a velocity. It also equals $V\sqrt{f/8}$.
  centreline:
    law: u_max = V + 3.75 * u_star
    say: The velocity on the axis exceeds the mean by a fixed multiple of the shear velocity.
  radius:
    law: R = D / 2
    say: The logarithmic law is written with the radius.
  profile:
    law: u = u_max - u_star / 0.4 * ln(R / y)
    say: The velocity falls short of that on the axis by an amount that grows towards the wall.
unknowns:
  u_star: {symbol: 'u_*'}
require:
  - 0.03 < y / R < 0.2          # where the logarithmic law is at its best
ask:
  tau_w: {unit: Pa, prompt: Find the shear stress at the wall.}
  u_star: {unit: m/s, prompt: Find the shear velocity.}
  u_max: {unit: m/s, prompt: Find the velocity on the axis.}
  u: {unit: m/s, prompt: 'Find the velocity at the point P, which is {{ y }} from the wall.', points: 2}
mistakes:
  - replace: {wall: tau_w = f * rho * V^2 / 2}
    say: That relation is for Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
  - replace: {centreline: u_max = 2 * V}
    say: The velocity on the axis is twice the mean only in laminar flow. A turbulent profile is much blunter.
  - replace: {profile: u = u_max - u_star / 0.4 * log10(R / y)}
    say: The law uses the natural logarithm.
    credit: 0.5
  - replace: {radius: R = D}
    say: The law is written with the pipe's radius, not its diameter.
    credit: 0.5
examples:                       # u_max by integrating the profile over the section with scipy, without the constant 3.75
  - given: {V: 2 m/s, D: 300 mm, f: 0.02, y: 15 mm}
    expect: {tau_w: 10.00 Pa, u_star: 0.1000 m/s, u_max: 2.375 m/s, u: 1.7994 m/s}
