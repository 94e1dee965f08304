title: Deriving the Hagen–Poiseuille law
tags: [laminar-flow, derivation, profile, formula, hard]
text: |
  A Newtonian oil of dynamic viscosity $\mu$ flows along a level tube of internal radius $R$. The flow is steady, laminar
  and fully developed, and the pressure falls by $G$ in each unit of length, so $G = -dp/dx$ is positive. Start from the
  forces on a core of oil of radius $r$ and length $L$.

  For the numerical parts, $G$ = {{ G }}, $\mu$ = {{ mu }} and $R$ = {{ R }}.
figure:
  alt: A core of oil on the axis of a tube. Pressure pushes on both its ends, and shear drags its surface backwards.
  draw:
    - pipe: {path: [[0, 0], [10, 0]], bore: 12}
    - polygon: {path: [[3, -0.45], [7, -0.45], [7, 0.45], [3, 0.45]]}
    - arrow: {from: [1.9, 0], to: [2.95, 0], label: "$p + GL$", side: above}
    - arrow: {from: [8.1, 0], to: [7.05, 0], label: "$p$", side: above}
    - arrow: {from: [5.6, 0.62], to: [4.4, 0.62], label: '$\tau$', side: above}
    - arrow: {from: [5.6, -0.62], to: [4.4, -0.62]}
    - line: {path: [[3, 0], [7, 0]], style: centre}
    - line: {path: [[8.3, 0], [10.8, 0]], style: centre}
    - arrow: {from: [6.2, 0], to: [6.2, 0.45], label: "$r$", side: right}
    - dimension: {from: [3, -0.45], to: [7, -0.45], y: -1.7, label: "$L$"}
    - dimension: {from: [10, 0], to: [10, 1.27], x: 10.6, label: "$R$"}
    - flow: {at: [0, 0], label: "$Q$"}
given:
  G: {from: 4, to: 16, step: 0.5, unit: kPa/m}
  mu: {from: 0.10, to: 0.40, step: 0.02, unit: Pa*s}
  R: {from: 6, to: 14, step: 1, unit: mm}
equations:
  axis:
    law: u_max = integral(G * r / (2 * mu), r, 0, R)
    say: The velocity is zero at the wall and grows inwards at the rate $\tau/\mu$. Integrate across the whole radius.
  discharge:
    law: Q = integral(u_max * (1 - r^2 / R^2) * 2 * pi * r, r, 0, R)
    say: Add up the flow through rings of area $2\pi r\,dr$.
require:
  - 950 [kg/m^3] * u_max * R / mu < 1500   # laminar even for a heavy oil
  - 0.2 [m/s] < u_max < 4 [m/s]
ask:
  tau:
    prompt: Derive the size of the shear stress $\tau$ at radius $r$.
    formula: G * r / 2
    variables: {r: {from: 1, to: 6, unit: mm}}
    unit: Pa
    say: |
      The core does not accelerate, so the net pressure force on its ends equals the shear force on its surface:
      $$GL\,\pi r^2 = \tau\,2\pi rL$$
      The stress grows in a straight line from nothing on the axis to $\tau_w = GR/2$ at the wall.
  u:
    prompt: Derive the velocity profile $u(r)$.
    formula: G * (R^2 - r^2) / (4 * mu)
    variables: {r: {from: 1, to: 6, unit: mm}}
    unit: m/s
    points: 2
    say: |
      The velocity falls outwards, so Newton's law of viscosity is $\tau = -\mu\,du/dr$. Put in $\tau = Gr/2$ and integrate:
      $$u = -\frac{G}{2\mu}\int r\,dr = -\frac{Gr^2}{4\mu} + C$$
      The oil does not slip at the wall, so $u = 0$ at $r = R$, and $C = GR^2/(4\mu)$.
  q:
    prompt: Derive the discharge $q$ through the core of radius $r$ alone.
    formula: pi * G * r^2 * (2 * R^2 - r^2) / (8 * mu)
    variables: {r: {from: 1, to: 6, unit: mm}}
    unit: m^3/s
    points: 2
    say: |
      A ring of radius $s$ and width $ds$ carries $u\,2\pi s\,ds$:
      $$q = \frac{\pi G}{2\mu}\int_0^r (R^2 s - s^3)\,ds = \frac{\pi G}{2\mu}\left(\frac{R^2r^2}{2} - \frac{r^4}{4}\right)$$
      At $r = R$ the core fills the tube, so $Q = \pi GR^4/(8\mu)$. With $G = \Delta p/L$, this is the Hagen–Poiseuille law.
  u_max: {unit: m/s, prompt: Find the value of the velocity on the axis.}
  Q: {unit: L/s, prompt: Find the value of the discharge through the whole tube.}
mistakes:
  - replace: {axis: u_max = G * R^2 / (2 * mu)}
    say: A factor of 2 is missing. One comes from the force balance, and another from integrating $r$.
    credit: 0.5
  - replace: {axis: u_max = G * R^2 / (8 * mu)}
    say: That uses the mean velocity for the velocity on the axis, which is twice as great.
    credit: 0.5
  - replace: {discharge: Q = u_max * pi * R^2}
    say: Only the oil on the axis moves at the greatest velocity. Integrate the profile over the section.
    credit: 0.25
  - replace: {discharge: Q = 2 / 3 * u_max * pi * R^2}
    say: That averages the velocity along a radius. The outer rings have more area, so weight each by $2\pi r\,dr$.
    credit: 0.25
examples:                       # both integrals numerically, with scipy
  - given: {G: 8 kPa/m, mu: 0.2 Pa*s, R: 10 mm}
    expect: {u_max: 1 m/s, Q: 0.15708 L/s}
