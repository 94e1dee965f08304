title: The viscous sublayer and the roughness of a wall
tags: [turbulence, sublayer, shear-velocity, roughness, medium]
text: |
  A pipe made of {{ pipe }}, with a bore of {{ D }} and an equivalent sand roughness $\varepsilon$ = {{ eps }}, carries
  {{ water }} in fully developed turbulent flow. Friction causes a head loss of {{ h_f }} in a length of {{ L }}.

  Take the thickness of the viscous sublayer as $11.6\,\nu/u_*$, where $u_*$ is the shear velocity. A wall is
  hydraulically smooth if its roughness Reynolds number $u_* \varepsilon/\nu$ is below 5, fully rough if that is
  above 70, and transitional in between. The sketch shows the two extremes.
  Take $\nu$ = {{ nu }} and $g$ = {{ g }}.
figure:
  alt: >-
    Two walls with bumps on them. On the left the bumps lie within the viscous sublayer, and on the right they stand
    far out of it.
  draw:
    - polygon:
        path: [[0, -0.25], [0, 0], [0.4, 0.2], [0.8, 0], [1.2, 0.2], [1.6, 0], [2, 0.2], [2.4, 0], [2.8, 0.2], [3.2, 0],
               [3.6, 0.2], [4, 0], [4, -0.25]]
        fill: solid
        label: Hydraulically smooth
        side: below
    - line: {path: [[0, 0.7], [4, 0.7]], style: dashed}
    - dimension: {from: [0, 0], to: [0, 0.7], x: -0.4, label: Sublayer, side: left}
    - arrow: {from: [1.3, 1.2], to: [2.7, 1.2]}
    - polygon:
        path: [[5.5, -0.25], [5.5, 0], [6, 0.8], [6.5, 0], [7, 0.8], [7.5, 0], [8, 0.8], [8.5, 0], [9, 0.8], [9.5, 0],
               [9.5, -0.25]]
        fill: solid
        label: Fully rough
        side: below
    - line: {path: [[5.3, 0.2], [9.7, 0.2]], style: dashed}
    - dimension: {from: [9.5, 0], to: [9, 0.8], x: 10.1, label: '$\varepsilon$', side: right}
    - arrow: {from: [6.8, 1.2], to: [8.2, 1.2]}
given:
  pipe:
    rows:
      - {name: drawn copper, eps: 0.0015 mm}
      - {name: commercial steel, eps: 0.045 mm}
      - {name: asphalted cast iron, eps: 0.12 mm}
      - {name: cast iron, eps: 0.26 mm}
      - {name: concrete, eps: 1.2 mm}
      - {name: corroded steel, eps: 2.0 mm}
  water:
    table: water
    columns: {nu: kinematic_viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C, water at 25 °C, water at 30 °C]
  D: {choices: [100, 125, 150, 200, 250], unit: mm}
  h_f: {from: 1, to: 5, step: 0.2, unit: m}
  L: {from: 150, to: 400, step: 25, unit: m}
  g: 9.81 m/s^2
equations:
  shear_velocity:
    law: u_star = sqrt(g * D * h_f / (4 * L))
    say: >-
      The wall's drag $\tau_w \pi D L$ balances the driving force $\rho g h_f \pi D^2/4$, so $\tau_w = \rho g D h_f/(4L)$.
      The density cancels in $u_* = \sqrt{\tau_w/\rho}$.
  sublayer:
    law: delta = 11.6 * nu / u_star
    say: The stronger the shear, the thinner the layer in which viscosity dominates.
  roughness:
    law: Re_star = u_star * eps / nu
    say: The roughness Reynolds number equals $11.6\,\varepsilon/\delta$, so it compares the roughness with the sublayer.
unknowns:
  u_star: {symbol: 'u_*'}
  Re_star: {symbol: '\mathrm{Re}_*'}
require:
  - 0.035 [m/s] < u_star < 0.12 [m/s]                       # mean velocities of about 0.5 to 3 m/s
  - Re_star < 4.5 or 5.5 < Re_star < 63 or Re_star > 77     # clear of the boundaries
ask:
  u_star: {unit: m/s, prompt: Find the shear velocity., points: 2}
  delta: {unit: mm, prompt: Find the thickness of the viscous sublayer.}
  Re_star: {prompt: Find the roughness Reynolds number.}
  wall:
    prompt: How does the wall behave in this flow?
    choices:
      hydraulically smooth: Re_star < 5
      transitional: 5 <= Re_star <= 70
      fully rough: Re_star > 70
    say: Roughness that is buried in the sublayer adds no friction. Roughness that stands far out of it sets the friction alone.
mistakes:
  - replace: {shear_velocity: u_star = sqrt(g * D * h_f / (2 * L))}
    say: In the force balance, the pipe's area over its perimeter is a quarter of the diameter, not the radius.
    credit: 0.5
  - replace: {shear_velocity: u_star = sqrt(g * D * h_f / L)}
    say: The force balance needs the pipe's area over its perimeter, which is not the diameter.
    credit: 0.25
  - replace: {sublayer: delta = 5 * nu / u_star}
    say: Some books put the edge of the sublayer there, but this problem defines its thickness differently.
    credit: 0.5
  - replace: {roughness: Re_star = eps / delta}
    say: That is the roughness over the sublayer's thickness. The limits given are for the roughness Reynolds number.
    credit: 0.5
examples:                       # by way of the wall shear stress, from a force balance with a density of 998.2 kg/m³
  - given: {D: 200 mm, h_f: 2 m, L: 200 m, nu: 1.003e-6 m^2/s, eps: 0.26 mm}
    expect: {u_star: 0.070036 m/s, delta: 0.16613 mm, Re_star: 18.155, wall: transitional}
  - given: {D: 200 mm, h_f: 2 m, L: 200 m, nu: 1.003e-6 m^2/s, eps: 0.0015 mm}
    expect: {Re_star: 0.10474, wall: hydraulically smooth}
  - given: {D: 200 mm, h_f: 2 m, L: 200 m, nu: 1.003e-6 m^2/s, eps: 3 mm}
    expect: {Re_star: 209.48, wall: fully rough}
