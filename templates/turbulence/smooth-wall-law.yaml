title: The wall law for a smooth pipe
tags: [turbulence, wall-law, log-law, smooth-pipe, medium]
text: |
  A smooth pipe with a bore of {{ D }} carries {{ water }}, of density {{ rho }} and kinematic viscosity {{ nu }}. In
  fully developed turbulent flow, the shear stress on its wall is {{ tau_w }}.

  With $u_*$ for the shear velocity, the velocity $u$ at a distance $y$ from the wall is given by
  $$\frac{u}{u_*} = \frac{u_* y}{\nu} \text{ in the sublayer,} \qquad \frac{u}{u_*} = 5.75\log_{10}\frac{u_* y}{\nu} + 5.5 \text{ beyond it.}$$
  Take the sublayer to end at $u_* y/\nu$ = 11.6. The mean velocity $V$ in a pipe of radius $R$ follows from
  $$\frac{V}{u_*} = 5.75\log_{10}\frac{u_* R}{\nu} + 1.75$$
given:
  water:
    table: water
    columns: {rho: density, nu: kinematic_viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C, water at 30 °C]
  D: {choices: [100, 125, 150, 200, 250, 300], unit: mm}
  tau_w: {from: 0.6, to: 9.0, step: 0.2, unit: Pa}
  y: {choices: [0.05, 0.08, 0.1, 2, 4, 6, 10], unit: mm}
equations:
  shear_velocity:
    law: u_star = sqrt(tau_w / rho)
    say: The shear velocity is the wall's shear stress expressed as a velocity.
  distance:
    law: y_plus = u_star * y / nu
    say: The distance in wall units tells which layer the point is in.
  point:
    law: u = if(y_plus < 11.6, u_star * y_plus, u_star * (5.75 * log10(y_plus) + 5.5))
    say: Use the law for that layer.
  radius: {law: R = D / 2, say: The law for the mean is written with the radius.}
  mean:
    law: V = u_star * (5.75 * log10(u_star * R / nu) + 1.75)
    say: Averaging the logarithmic law over the section puts $R$ in place of $y$, and takes 3.75 from the constant.
  friction:
    law: f = 8 * (u_star / V)^2
    say: Darcy's friction factor is $8\tau_w/(\rho V^2)$, and $\tau_w/\rho = u_*^2$.
unknowns:
  u_star: {symbol: 'u_*'}
  y_plus: {symbol: 'y^+'}
require:
  - y_plus < 5 or y_plus > 30   # clear of the buffer layer, where neither law is close
ask:
  u_star: {unit: m/s, prompt: Find the shear velocity.}
  u:
    unit: m/s
    prompt: 'Find the velocity at {{ y }} from the wall.'
    tolerance: 1.5%
    points: 2
    solution_figure:
      alt: On a logarithmic scale of distance, the sublayer's curve rises to meet the straight line of the logarithmic law.
      plot:
        x: {name: s, from: 1, to: 1000, log: true, label: '$u_* y/\nu$'}
        y: {from: 0, label: '$u/u_*$'}
        curves:
          - {formula: 'if(s < 11.6, s, 5.75 * log10(s) + 5.5)'}
        marks:
          - {at: [y_plus, u / u_star], label: This point}
  V: {unit: m/s, prompt: Find the mean velocity., points: 2}
  f: {prompt: Find the Darcy friction factor., tolerance: 2%}
mistakes:
  - replace: {point: 'u = u_star * if(y_plus < 11.6, 5.75 * log10(y_plus) + 5.5, y_plus)'}
    say: That is the law for the other layer. Compare $u_* y/\nu$ with 11.6 first.
    credit: 0.25
  - replace: {radius: R = D}
    say: The law for the mean velocity is written with the radius, not the bore.
    credit: 0.5
  - replace: {mean: V = u_star * (5.75 * log10(u_star * R / nu) + 5.5)}
    say: With the constant 5.5, that is the velocity on the axis. The mean has its own constant.
    credit: 0.5
  - replace: {friction: f = 2 * (u_star / V)^2}
    say: That is Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
examples:                       # the mean by integrating the profile with scipy, without the constant 1.75
  - given: {rho: 1000 kg/m^3, nu: 1e-6 m^2/s, D: 200 mm, tau_w: 2.5 Pa, y: 4 mm}
    expect: {u_star: 0.05 m/s, u: 0.93655 m/s, V: 1.1512 m/s, f: 0.015092}
  - given: {rho: 1000 kg/m^3, nu: 1e-6 m^2/s, D: 200 mm, tau_w: 2.5 Pa, y: 0.08 mm}
    expect: {u_star: 0.05 m/s, u: 0.2 m/s, V: 1.1512 m/s, f: 0.015092}
