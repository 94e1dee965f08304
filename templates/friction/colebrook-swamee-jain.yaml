title: Colebrook's equation beside the Swamee–Jain formula
tags: [friction, colebrook, swamee-jain, iteration, medium]
text: |
  A light oil of kinematic viscosity {{ nu }} flows at a mean velocity of {{ V }} in a pipe with a bore $D$ = {{ D }}
  and an equivalent sand roughness $\varepsilon$ = {{ eps }}. The flow is turbulent and fully developed, so the Darcy friction
  factor $f$ obeys Colebrook's equation,
  $$\frac{1}{\sqrt{f}} = -2 \log_{10}\left(\frac{\varepsilon/D}{3.7} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right).$$
  The Swamee–Jain formula is an explicit approximation to it,
  $$f_{\mathrm{SJ}} = 0.25 \left[\log_{10}\left(\frac{\varepsilon/D}{3.7} + \frac{5.74}{\mathrm{Re}^{0.9}}\right)\right]^{-2}.$$
  The two are close, so work to four significant figures.
given:
  nu: {from: 4.0e-6, to: 9.0e-6, step: 0.5e-6, unit: m^2/s}
  V: {from: 1, to: 2.4, step: 0.1, unit: m/s}
  D: {choices: [40, 50, 65, 80, 100], unit: mm}
  eps: {choices: [0.12, 0.15, 0.2, 0.26, 0.4, 0.5, 0.8], unit: mm}
equations:
  reynolds:
    law: Re = V * D / nu
    say: The Reynolds number is based on the mean velocity and the bore.
  roughness:
    law: eD = eps / D
    say: The relative roughness is a pure number, so put both lengths in the same unit.
  explicit:
    law: f_SJ = 0.25 / log10(eD / 3.7 + 5.74 / Re^0.9)^2
    say: The Swamee–Jain formula gives an estimate in one step.
  colebrook:
    law: 1 / sqrt(f) = -2 * log10(eD / 3.7 + 2.51 / (Re * sqrt(f)))
    say: Colebrook's equation has $f$ on both sides. The right side changes only slowly with $f$, so any sensible first guess settles quickly.
unknowns:
  eD: {symbol: '\varepsilon/D'}
require:
  - Re > 6000
  - eD < 0.015
  - f_SJ > 1.008 * f            # so that neither answer passes for the other
ask:
  Re: {prompt: Find the Reynolds number.}
  f_SJ: {prompt: Estimate the friction factor from the explicit approximation., tolerance: 0.5%}
  f:
    prompt: Find the friction factor from Colebrook's equation, by iteration.
    tolerance: 0.5%
    points: 2
    say: The explicit estimate is a little high here, but by less than the uncertainty in the roughness of a real pipe.
mistakes:
  - replace: {explicit: f_SJ = 0.25 / ln(eD / 3.7 + 5.74 / Re^0.9)^2}
    say: The logarithm is to base 10, not the natural logarithm.
    credit: 0.25
  - replace: {colebrook: 1 / sqrt(f) = -2 * ln(eD / 3.7 + 2.51 / (Re * sqrt(f)))}
    say: The logarithm in Colebrook's equation is to base 10, not the natural logarithm.
    credit: 0.25
  - replace: {colebrook: f = f_SJ}
    say: That is the explicit estimate. Put it into the right side of Colebrook's equation, and repeat until the value settles.
  - replace: {colebrook: 1 / sqrt(f) = -2 * log10(eD / 3.7 + 2.51 / (Re * f))}
    say: Inside the logarithm, the Reynolds number multiplies the square root of the friction factor.
    credit: 0.25
examples:                       # from Colebrook and Swamee_Jain_1976 in the fluids library
  - given: {nu: 1e-6 m^2/s, V: 1 m/s, D: 100 mm, eps: 0 mm}
    expect: {Re: 100000, f: 0.0179898, f_SJ: 0.0178626}
  - given: {nu: 1e-6 m^2/s, V: 1 m/s, D: 100 mm, eps: 0.01 mm}
    expect: {Re: 100000, f: 0.0185139, f_SJ: 0.0184524}
  - given: {nu: 1e-5 m^2/s, V: 1 m/s, D: 40 mm, eps: 2 mm}
    expect: {Re: 4000, f: 0.0769868, f_SJ: 0.0793827}
