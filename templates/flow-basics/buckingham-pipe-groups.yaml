title: Buckingham's theorem for the pressure drop in a pipe
tags: [flow-basics, conceptual, dimensional-analysis, buckingham, medium]
text: |
  The pressure drop $\Delta p$ along a level pipe depends on the mean velocity $V$, the bore $D$, the length $L$, the
  roughness $\varepsilon$ of the wall, and the liquid's density $\rho$ and dynamic viscosity $\mu$. Apply Buckingham's
  theorem, with mass, length and time as the dimensions.
ask:
  count:
    prompt: How many independent dimensionless groups are there?
    options:
      - {text: Four, right: true}
      - {text: Three, say: 'Count the pressure drop among the variables too, and subtract the number of dimensions.'}
      - {text: Five, say: 'Mass, length and time all appear, so three is subtracted from the number of variables.'}
      - {text: Seven, say: That is the number of variables. Each independent dimension removes one.}
    say: Seven variables, counting $\Delta p$ itself, and three independent dimensions give $7 - 3 = 4$ groups.
  repeating:
    prompt: Which of these sets could serve as the repeating variables?
    select: all
    points: 2
    options:
      - {text: '$\rho$, $V$ and $L$', right: true, say: 'These hold mass, length and time, and form no group by themselves.'}
      - {text: '$\mu$, $V$ and $D$', right: true, say: 'This set works, and is the natural one for laminar flow.'}
      - {text: '$\rho$, $\mu$ and $D$', right: true, say: 'The viscosity brings in time, so the velocity is not needed.'}
      - text: $V$, $D$ and $\varepsilon$
        say: None of these holds mass, so they cannot cancel the mass in $\Delta p$.
      - text: $\rho$, $D$ and $L$
        say: None of these holds time, and $L/D$ is a group by itself.
      - text: $\rho$, $\mu$, $V$ and $D$
        say: Three dimensions need three repeating variables. These four form a group by themselves, the Reynolds number.
    say: The set must hold all three dimensions, and its members must not form a dimensionless group among themselves.
  exponents:
    prompt: One group has the form $\Delta p\,\rho^a V^b D^c$. What are $a$, $b$ and $c$, in that order?
    points: 2
    options:
      - {text: '−1, −2, 0', right: true}
      - {text: '−1, −2, −2', say: That would make a force dimensionless. A pressure is already a force over an area.}
      - {text: '−1, −1, −1', say: 'Those suit $\mu$, which has time to the power −1. A pressure has it to the power −2.'}
      - {text: '−1, −2, 1', say: 'Those suit the pressure drop in unit length, $\Delta p/L$. Here one length is left over.'}
    say: |
      The group's dimensions must cancel:
      $$(\mathrm{M L^{-1} T^{-2}})(\mathrm{M L^{-3}})^a(\mathrm{L T^{-1}})^b\,\mathrm{L}^c = 1$$
      Mass gives $1 + a = 0$, time gives $-2 - b = 0$, and length gives $-1 - 3a + b + c = 0$. So the group is
      $\Delta p/(\rho V^2)$. The same method gives Re, $L/D$ and $\varepsilon/D$ for the other three.
  beyond:
    prompt: Which of these does **not** follow from dimensional analysis alone?
    options:
      - {text: $\Delta p$ is proportional to $L$., right: true}
      - text: Viscosity acts only through Re.
        say: That does follow. Viscosity can be confined to one group, the Reynolds number.
      - text: Roughness acts only through $\varepsilon/D$.
        say: That does follow. Roughness can be confined to one group.
      - text: Water tests can predict $\Delta p$ for oil.
        say: That does follow. If the other three groups match, so does $\Delta p/(\rho V^2)$, whatever the liquid.
    say: >-
      The theorem names the groups, but not the function that joins them. That each metre loses the same is a further
      fact, and it is true only of fully developed flow.
