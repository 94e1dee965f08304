title: Discharge of a rough main from one Pitot reading
tags: [turbulence, wall-law, log-law, rough-pipe, pitot-tube, medium]
text: |
  A water main with a bore of {{ D }} has an equivalent sand roughness of $k$ = {{ k }}. A Pitot tube on the main's
  axis faces the flow. Its water stands {{ h }} above that in a piezometer at the same section. Take the tube's
  coefficient as 1, and $g$ = {{ g }}.

  The flow is fully developed and the wall is hydraulically rough. So the velocity $u$ at a distance $y$ from the wall,
  and the mean velocity $V$, are given by
  $$\frac{u}{u_*} = 5.75\log_{10}\frac{y}{k} + 8.5 \qquad \frac{V}{u_*} = 5.75\log_{10}\frac{R}{k} + 4.75$$
  where $u_*$ is the shear velocity and $R$ is the pipe's radius.
figure:
  alt: A piezometer and a Pitot tube stand on a main. The water is higher in the Pitot tube, whose mouth is on the axis.
  draw:
    - pipe: {path: [[0, 0], [9, 0]], bore: 9}
    - flow: {at: [0, 0], label: "$Q$"}
    - piezometer: {at: [3, 0], level: 1.6}
    - pitot: {at: [5, 0], level: 2.4, label: Pitot tube, side: right}
    - dimension: {from: [3.1, 1.6], to: [4.9, 2.4], x: 2.4, label: "$h$ = {{ h }}", side: left}
    - diameter: {at: [8, 0], label: "$D$ = {{ D }}", side: above}
given:
  D: {choices: [300, 350, 400, 450, 500, 600], unit: mm}
  k: {choices: [1.0, 1.5, 2.0, 2.5, 3.0, 4.0], unit: mm}
  h: {from: 150, to: 600, step: 10, unit: mm}
  g: 9.81 m/s^2
equations:
  pitot:
    law: u = sqrt(2 * g * h)
    say: The tube brings the water to rest, so it reads one local velocity head more than the piezometer.
  profile:
    law: u = u_star * (5.75 * log10(R / k) + 8.5)
    say: One point on the profile fixes the shear velocity. On the axis, $y = R$.
  radius: {law: R = D / 2, say: The axis is one radius from the wall.}
  mean:
    law: V = u_star * (5.75 * log10(R / k) + 4.75)
    say: Averaging the profile over the section puts $R$ in place of $y$, and takes 3.75 from the constant.
  discharge: {law: Q = V * pi * R^2, say: The mean velocity gives the discharge.}
  friction:
    law: f = 8 * (u_star / V)^2
    say: Darcy's friction factor is $8\tau_w/(\rho V^2)$, and $\tau_w/\rho = u_*^2$.
unknowns:
  u_star: {symbol: 'u_*'}
require:
  - u_star * k / 1.3e-6 [m^2/s] > 70   # rough even in cold water
ask:
  u: {unit: m/s, prompt: Find the velocity at the mouth of the Pitot tube.}
  u_star: {unit: m/s, prompt: Find the shear velocity., tolerance: 1.5%}
  Q: {unit: m^3/s, prompt: Find the discharge., tolerance: 2%, points: 2}
  f:
    prompt: Find the Darcy friction factor.
    tolerance: 2%
    say: The shear velocity cancels, so on a rough wall $f$ depends on $R/k$ alone.
mistakes:
  - replace: {pitot: u = sqrt(g * h)}
    say: The velocity head is $u^2/(2g)$. Check the factor of 2.
    credit: 0.5
  - replace: {profile: u = u_star * (5.75 * ln(R / k) + 8.5), mean: V = u_star * (5.75 * ln(R / k) + 4.75)}
    say: The coefficient 5.75 goes with logarithms to base 10. With natural logarithms it would be 2.5.
    credit: 0.5
  - replace: {mean: V = u}
    say: A Pitot tube measures the velocity at one point, and on the axis that is well above the mean.
    credit: 0.25
  - replace: {friction: f = 2 * (u_star / V)^2}
    say: That is Fanning's friction factor, which is a quarter of Darcy's.
    credit: 0.5
examples:                       # the discharge by integrating the profile with scipy, without the constant 4.75
  - given: {D: 400 mm, k: 2 mm, h: 300 mm}
    expect: {u: 2.4261 m/s, u_star: 0.12131 m/s, Q: 0.24777 m^3/s, f: 0.03028}
