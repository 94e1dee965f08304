title: Mixing length and Reynolds stress
tags: [turbulence, mixing-length, reynolds-stress, prandtl, medium]
text: |
  Two small probes measure the time-averaged velocity near the wall of a large tunnel that flows full of {{ water }}.
  They are $\Delta y$ = {{ Delta_y }} apart along a line normal to the wall, and the point P midway between them is
  {{ y }} from the wall. The probe farther from the wall reads $\Delta u$ = {{ Delta_u }} more than the nearer one.

  Take the velocity gradient at P as $\Delta u/\Delta y$, and use Prandtl's mixing-length model for flow near a
  wall, with von Kármán's constant $\kappa$ = {{ kappa }}. The velocity fluctuation $u'$ is positive downstream, and $v'$
  is positive away from the wall. The water has a density of {{ rho }} and a dynamic viscosity of {{ mu }}.
figure:
  alt: The velocity grows with distance from a wall. Two probes lie just above and just below a point P on the profile.
  draw:
    - line: {path: [[0, 0], [7.5, 0]], style: ground}
    - line: {path: [[1, 0], [1, 3]], style: thin}
    - line: {path: [[1, 0], [2.8, 0.3], [3.9, 1.2], [4.2, 1.7], [4.42, 2.2], [4.65, 3]], smooth: true}
    - arrow: {from: [1, 1.2], to: [3.9, 1.2], label: "$u$", side: below}
    - arrow: {from: [1, 2.2], to: [4.42, 2.2], label: "$u$ + {{ Delta_u }}", side: above}
    - junction: {at: [1, 1.7], label: P, side: right}
    - dimension: {from: [1, 1.7], to: [0.3, 0], x: 0.3, label: "$y$ = {{ y }}", side: left}
    - dimension: {from: [3.9, 1.2], to: [4.42, 2.2], x: 5.3, label: '$\Delta y$ = {{ Delta_y }}', side: right}
    - label: {at: [6.6, 0.4], text: Not to scale}
given:
  water:
    table: water
    columns: {rho: density, mu: viscosity}
    only: [water at 5 °C, water at 10 °C, water at 15 °C, water at 20 °C]
  y: {from: 20, to: 60, step: 2, unit: mm}
  Delta_y: {choices: [6, 8, 10, 12], unit: mm}
  Delta_u: {from: 0.04, to: 0.1, step: 0.005, unit: m/s}
  kappa: 0.4
equations:
  length:
    law: l_m = kappa * y
    say: Near a wall, the size of the eddies grows in proportion to the distance from it.
  gradient:
    law: G = Delta_u / Delta_y
    say: The two readings give the gradient of the time-averaged velocity.
  prandtl:
    law: tau_t = rho * l_m^2 * G^2
    say: In Prandtl's model both fluctuations are about $l_m\,du/dy$ in size, and the stress is the density times their product.
  reynolds_stress:
    law: tau_t = -rho * uv
    say: Water that moves away from the wall ($v' > 0$) comes from a slower layer ($u' < 0$), so the mean product is negative.
  viscous:
    law: tau_v = mu * G
    say: The viscous stress follows from Newton's law of viscosity.
  ratio:
    law: ratio = tau_t / tau_v
    say: Compare the two stresses.
unknowns:
  G: {symbol: '\frac{du}{dy}', unit: 1/s}
  uv: {symbol: "\\overline{u'v'}"}
require:
  - Delta_y < 0.41 * y          # so that the difference is a good estimate of the gradient
  - 0.05 [m/s] < l_m * G < 0.2 [m/s]    # this is about the shear velocity
ask:
  l_m: {unit: mm, prompt: Find the mixing length at P.}
  tau_t: {unit: Pa, prompt: Find the turbulent (Reynolds) shear stress at P., tolerance: 1.5%, points: 2}
  uv: {unit: m^2/s^2, prompt: "Find the time average of the product $u'v'$ at P, with its sign.", tolerance: 1.5%}
  ratio:
    prompt: Find the ratio of the turbulent shear stress to the viscous shear stress at P.
    tolerance: 1.5%
    say: Outside a thin layer at the wall, the eddies carry nearly all of the stress.
mistakes:
  - replace: {length: l_m = kappa * Delta_y}
    say: The mixing length depends on the distance from the wall, not on the spacing of the probes.
  - replace: {length: l_m = y}
    say: The mixing length is only a fraction of the distance from the wall, and von Kármán's constant is that fraction.
    credit: 0.25
  - replace: {reynolds_stress: tau_t = rho * uv}
    say: Check the sign. Water that moves away from the wall arrives more slowly than its new surroundings.
    credit: 0.5
  - replace: {ratio: ratio = tau_v / tau_t}
    say: That is the viscous stress over the turbulent stress.
    credit: 0.75
examples:                       # by hand: the gradient is 20/s, so both fluctuations are 0.16 m/s and the viscous stress is 0.02 Pa
  - given: {rho: 1000 kg/m^3, mu: 1e-3 Pa*s, y: 20 mm, Delta_y: 5 mm, Delta_u: 0.1 m/s}
    expect: {l_m: 8.00 mm, tau_t: 25.60 Pa, uv: -0.02560 m^2/s^2, ratio: 1280}
