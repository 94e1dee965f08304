title: Laminar velocity profile and wall shear
tags: [laminar-flow, profile, shear-stress, formula, medium]
text: |
  Oil with a dynamic viscosity of {{ mu }} flows along a level pipe of internal radius $R$ = {{ R }}, at a mean
  velocity of $V$ = {{ V }}. The flow is steady, laminar and fully developed. The distance from the axis is $r$.
figure:
  alt: A pipe of radius R with a velocity profile drawn across it. The distance r is measured outwards from the axis.
  draw:
    - pipe: {path: [[0, 0], [8, 0]], bore: 10}
    - line: {path: [[-0.3, 0], [8.9, 0]], style: centre}
    - profile: {at: [1, 0], label: "$u(r)$", side: above}
    - arrow: {from: [5.2, 0], to: [5.2, 0.7], label: "$r$", side: right}
    - dimension: {from: [8, 0], to: [8, 1.07], x: 8.6, label: "$R$ = {{ R }}"}
given:
  mu: {from: 0.10, to: 0.40, step: 0.02, unit: Pa*s}
  R: {from: 20, to: 40, step: 2, unit: mm}
  V: {from: 0.6, to: 2.0, step: 0.1, unit: m/s}
  r_1: {from: 9, to: 21, step: 2, unit: mm}
equations:
  centreline:
    law: u_max = 2 * V
    say: The velocity on the axis is twice the mean.
  point:
    law: u_1 = u_max * (1 - (r_1 / R)^2)
    say: Put the distance from the axis into the profile.
  shear:
    law: tau_w = mu * 2 * u_max / R
    say: The shear stress is the viscosity times the slope of the profile, whose size at the wall is $2u_{\max}/R$.
  balance:
    law: dp_dx = 2 * tau_w / R
    say: The oil does not accelerate, so the pressure force $\pi R^2 \Delta p$ balances the wall's drag $2\pi RL\tau_w$.
require:
  - 0.3 < r_1 / R < 0.85
  - abs(r_1 / R - 0.5) > 0.02   # at half the radius, measuring from the wall would go unnoticed
  - abs(r_1 / R - 0.707) > 0.01 # here the local velocity is the mean, which is on the paper
  - 950 [kg/m^3] * V * 2 * R / mu < 2000   # laminar even for a heavy oil
ask:
  u:
    prompt: Derive the velocity profile $u(r)$ in symbols, using the mean velocity.
    formula: 2 * V * (1 - r^2 / R^2)
    variables: {r: {from: 0, to: 20, unit: mm}}
    unit: m/s
    say: |
      On a core of radius $r$ and length $L$, the pressure force balances the shear force, and $\tau = -\mu\,du/dr$:
      $$\Delta p\,\pi r^2 = -\mu\frac{du}{dr}\,2\pi r L$$
      Integrate inwards from the wall, where $u = 0$:
      $$u = -\frac{\Delta p}{2\mu L}\int_R^r r\,dr = \frac{\Delta p}{4\mu L}(R^2 - r^2)$$
      So $u = u_{\max}(1 - r^2/R^2)$. For the mean velocity, add up the flow through rings of area $2\pi r\,dr$:
      $$V = \frac{1}{\pi R^2}\int_0^R u\,2\pi r\,dr$$
      $$V = \frac{2u_{\max}}{R^2}\left[\frac{r^2}{2} - \frac{r^4}{4R^2}\right]_0^R = \frac{u_{\max}}{2}$$
  u_1:
    unit: m/s
    prompt: 'Find the velocity at {{ r_1 }} from the axis.'
    solution_figure:
      alt: The velocity profile is a parabola across the pipe, with this point marked on it.
      plot:
        x: {unit: m/s, label: $u$}
        y: {name: r, from: -R, to: R, unit: mm, label: $r$}
        curves:
          - {formula: u_max * (1 - r^2 / R^2)}
          - {formula: V, label: Mean, style: dashed}
        marks:
          - {at: [u_1, r_1], label: '{{ u_1 }}'}
  tau_w: {unit: Pa, prompt: Find the size of the shear stress on the wall.}
  dp_dx:
    unit: kPa/m
    symbol: '(\Delta p/L)'
    prompt: Find the pressure drop per unit length of pipe, as a positive number.
mistakes:
  - replace: {centreline: u_max = V}
    say: The velocity given is the mean. The oil on the axis moves faster than that.
    credit: 0.5
  - replace: {centreline: u_max = 1.5 * V}
    say: That ratio of greatest to mean velocity is for flow between flat plates, not in a round pipe.
    credit: 0.5
  - replace: {point: u_1 = u_max * (1 - ((R - r_1) / R)^2)}
    say: The distance is measured from the axis, not from the wall.
    credit: 0.5
  - replace: {balance: dp_dx = tau_w / R}
    say: The pressure acts on the section, and the shear on the whole circumference. Check both areas.
    credit: 0.25
examples:                       # the pressure gradient from the fluids library, and the shear integrated inwards from the wall
  - given: {mu: 0.2 Pa*s, R: 25 mm, V: 1.2 m/s, r_1: 15 mm}
    expect: {u_1: 1.536 m/s, tau_w: 38.4 Pa, dp_dx: 3.072 kPa/m}
