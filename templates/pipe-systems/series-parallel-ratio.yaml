title: Two pipes in parallel and in series
tags: [pipe-systems, parallel, series, medium]
text: |
  Two pipes of equal length have bores of {{ d1 }} and {{ d2 }}. They carry the same total flow, first connected
  in parallel and then in series. The friction factor is the same in both pipes and in both arrangements.
  Ignore minor losses.
figure:
  alt: >-
    Two pipes of equal length and different bores, shown twice: side by side between the same two
    junctions, and end to end. The same total flow enters each arrangement.
  draw:
    - label: {at: [-0.8, 2.5], text: In parallel}
    - pipe: {path: [[2.6, 2.5], [3.6, 2.5]], bore: 1.8}
    - pipe: {path: [[3.6, 2.5], [3.6, 3.3], [7.6, 3.3], [7.6, 2.5]], bore: 1.8, label: "$d_1$ = {{ d1 }}"}
    - pipe: {path: [[3.6, 2.5], [3.6, 1.7], [7.6, 1.7], [7.6, 2.5]], label: "$d_2$ = {{ d2 }}", side: below}
    - pipe: {path: [[7.6, 2.5], [8.6, 2.5]], bore: 1.8}
    - flow: {at: [2.6, 2.5], label: "$Q$"}
    - flow: {at: [8.6, 2.5]}
    - label: {at: [-0.8, 0], text: In series}
    - pipe: {path: [[1.6, 0], [5.6, 0]], bore: 1.8, label: "$d_1$ = {{ d1 }}"}
    - pipe: {path: [[5.6, 0], [9.6, 0]], label: "$d_2$ = {{ d2 }}"}
    - flow: {at: [1.6, 0], label: "$Q$"}
    - flow: {at: [9.6, 0]}
    - dimension: {from: [1.6, -0.2], to: [5.6, -0.2], y: -0.6, label: "$L$"}
    - dimension: {from: [5.6, -0.2], to: [9.6, -0.1], y: -0.6, label: "$L$"}
given:
  d1: {from: 100, to: 400, step: 10, unit: mm}
  d2: {from: 50, to: 250, step: 5, unit: mm}
equations:
  bores:
    law: k = d1 / d2
    say: >-
      The friction loss is $8fLQ^2/(\pi^2 g d^5)$, so only the ratio $k$ of the bores matters. Measure each loss
      against $h_1$, which pipe 1 would lose if it carried the whole flow.
  parallel:
    law: r_p = 1 / (1 + k^(-5/2))^2
    say: >-
      In parallel the losses are equal, so $Q_2 = k^{-5/2}\,Q_1$. Pipe 1 carries the share $1/(1 + k^{-5/2})$ of
      the flow, and its loss goes as the square of that.
  series:
    law: r_s = 1 + k^5
    say: In series both pipes carry the whole flow, and their losses add. Pipe 2 loses $k^5$ times as much as pipe 1.
  ratio:
    law: ratio = r_p / r_s
    say: Dividing one by the other cancels $h_1$.
unknowns:
  r_p: {symbol: '(h_p/h_1)'}
  r_s: {symbol: '(h_s/h_1)'}
  ratio: {symbol: 'h_p/h_s'}
require:
  - 1.3 < k < 3
ask:
  ratio: {prompt: Find the ratio of the head loss in parallel to the head loss in series., tolerance: 2.5%, points: 4}
mistakes:
  - replace: {ratio: ratio = r_s / r_p}
    say: That is the loss in series over the loss in parallel.
    credit: 0.75
  - replace: {parallel: r_p = 1 / (1 + k^(-2))^2}
    say: Parallel pipes do not share the flow in proportion to area. Equal losses make it divide as the bores to the power 5/2.
    credit: 0.3
examples:
  - given: {d1: 200 mm, d2: 100 mm}
    expect: {ratio: 0.021883}
