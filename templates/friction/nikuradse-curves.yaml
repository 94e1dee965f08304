title: Reading Nikuradse's curves
tags: [friction, conceptual, nikuradse, roughness, medium]
text: |
  Nikuradse glued sand of one grain size $k$ inside pipes of radius $R$, and measured the Darcy friction factor $f$
  against the Reynolds number. These curves are a fit to his results for three pipes.
figure:
  alt: >-
    Friction factor against Reynolds number, on logarithmic scales. Three curves share one falling line at first, and
    then part and level off, the roughest first and highest. P is where the smoothest is still falling, at a Reynolds
    number of twenty thousand. S is on the level part of the roughest.
  # The interpolation formula of N.-S. Cheng (2008), J. Hydraul. Eng. 134(9), with D/k = 2R/k. Its form and constants agree
  # with three public programs that use it; they were not compared with the paper's own equation or Nikuradse's data.
  # The curves are within 0.6% of 64/Re below Re = 1800, and 1.4% of von Kármán's rough law at 10^6. The smoothest is
  # within 4% of Blasius's law from 5000 to 30 000.
  plot:
    x: {name: x, from: 600, to: 1000000, log: true, label: Re}
    y: {from: 0.01, to: 0.1, log: true, label: $f$}
    curves:
      - label: $R/k$ = 15
        formula: >-
          (64 / x)^(1 / (1 + (x / 2720)^9))
          / ((1.8 * log10(x / 6.8))^(2 / (1 + (x / 4800)^2)) * (2 * log10(3.7 * 30))^(2 / (1 + (4800 / x)^2)))
          ^(1 / (1 + (2720 / x)^9))
      - label: $R/k$ = 60
        formula: >-
          (64 / x)^(1 / (1 + (x / 2720)^9))
          / ((1.8 * log10(x / 6.8))^(2 / (1 + (x / 19200)^2)) * (2 * log10(3.7 * 120))^(2 / (1 + (19200 / x)^2)))
          ^(1 / (1 + (2720 / x)^9))
      - label: $R/k$ = 507
        formula: >-
          (64 / x)^(1 / (1 + (x / 2720)^9))
          / ((1.8 * log10(x / 6.8))^(2 / (1 + (x / 162240)^2)) * (2 * log10(3.7 * 1014))^(2 / (1 + (162240 / x)^2)))
          ^(1 / (1 + (2720 / x)^9))
    marks:
      - {at: [20000, 0.0256], label: P}
      - {at: [200000, 0.0598], label: S}
ask:
  smooth:
    prompt: At P, the pipe has the same friction factor as a polished one. Why?
    options:
      - {text: Its grains lie buried in the viscous sublayer., right: true}
      - text: Its flow is still laminar right across the bore.
        say: P is far beyond the jump that marks transition. The flow is turbulent.
      - text: Its grains are too small to matter at any speed.
        say: Its curve levels off at a higher Re, where these same grains do set the friction.
      - text: Its flow is too fast for viscosity to play a part.
        say: The curve is still falling with Re at P, so viscosity does matter.
    say: A wall is smooth or rough only in comparison with the sublayer, which grows thinner as Re rises.
  rough:
    prompt: The discharge at S is doubled. By what factor is the head loss multiplied?
    options:
      - {text: '4', right: true}
      - {text: '1', say: 'It is $f$ that stays the same. The head loss is proportional to $fV^2$.'}
      - {text: '2', say: That is so in laminar flow.}
      - {text: About 3.4, say: 'That is so in a smooth pipe, where $f$ falls as Re rises. At S the curve is level.'}
    say: Where the curve is level, $f$ is constant and the loss varies as $V^2$.
  read:
    prompt: Which statements do the curves support?
    select: all
    points: 2
    options:
      - {text: Roughness has no effect on laminar friction., right: true, say: All three curves share the laminar line.}
      - {text: A rougher pipe levels off at a lower Re., right: true, say: Larger grains pierce the sublayer sooner.}
      - text: A larger $R/k$ means a rougher pipe.
        say: $R/k$ is the inverse of a relative roughness. Its smallest value has the highest curve.
      - text: The friction factor never rises as Re rises.
        say: It rises at transition, and the two smoother pipes also dip and rise again before they level off.
      - text: The roughest pipe turns turbulent far sooner.
        say: All three leave the laminar line at about the same Re.
    say: Commercial pipes have bumps of many sizes, so the Moody chart lacks the dip that uniform sand gives.
