title: Sizing a pipe
text: |
  A pipe {{ L }} long with roughness $\varepsilon$ = {{ eps }} carries {{ Q }} of water at {{ T }}
  ($\nu = {{ nu }}$) and may lose {{ h }} of head. Take $g$ = {{ g }}, $p_0$ = {{ p0 }} and use
  $$\frac{1}{\sqrt{f}} = -2\log_{10}\left(\frac{\varepsilon/D}{3.7} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)$$
  with $\bar{V} = \frac{1}{A}\int_A u\,dA$, $\dot{m} = \rho Q$, $\sum_i K_i = 0$ and $\sqrt[3]{x^2} \le \hat{y}$.

  | Fitting | $K$ |
  |---|--:|
  | Bend | 0.3 |

  - one **bold** and *italic* item, at $20\,^\circ\mathrm{C}$
  - $f = \begin{cases} 64/\mathrm{Re} & \text{laminar} \\ 0.02 & \text{otherwise} \end{cases}$
given:
  L: 500 m
  eps: 0.26 mm
  Q: {from: 40, to: 60, step: 1, unit: L/s}
  T: 20 degC
  nu: 1.004e-6 m^2/s
  p0: 2.1e5 Pa
  h: 5 m
  g: 9.81 m/s^2
equations:
  - h = f * L / D * V^2 / (2 * g)
  - Q = V * pi * D^2 / 4
  - Re = V * D / nu
  - 1 / sqrt(f) = -2 * log10(eps / (3.7 * D) + 2.51 / (Re * sqrt(f)))
ask:
  D: {unit: mm, prompt: Find the least bore., significant_figures: 3, units: optional, tolerance: 2 mm}
  regime:
    prompt: What is the regime?
    choices: {laminar: Re < 2000, transitional: 2000 <= Re <= 4000, turbulent: Re > 4000}
