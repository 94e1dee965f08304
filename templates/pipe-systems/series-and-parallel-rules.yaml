title: What pipes in series and in parallel share
tags: [pipe-systems, conceptual, series, parallel, easy]
text: |
  Pipes 1 and 2 have the same length and friction factor, and bores of {{ D_1 }} and {{ D_2 }}. They can join two
  reservoirs of fixed levels either end to end (in series) or side by side (in parallel). Ignore minor losses.
given:
  D_1: {choices: [100, 150, 200, 250], unit: mm}
  D_2: {choices: [125, 175, 225], unit: mm}
ask:
  series:
    prompt: Which statements are true of the pipes **in series**?
    select: all
    options:
      - {text: They carry the same discharge., right: true, say: 'All the water that leaves one pipe enters the other.'}
      - {text: They lose the same head., say: 'Their losses add up to the difference in level, but are not equal.'}
      - {text: Pipe 1 loses more head than pipe 2., right: D_1 < D_2, say: 'At one discharge, the narrower pipe loses more.'}
      - {text: Pipe 2 loses more head than pipe 1., right: D_2 < D_1, say: 'At one discharge, the narrower pipe loses more.'}
      - {text: The discharge depends on which comes first., say: The two losses add to the same total in either order.}
    say: In series the discharge is common, and the losses add.
  parallel:
    prompt: Which statements are true of the pipes **in parallel**?
    select: all
    options:
      - {text: They lose the same head., right: true, say: Both run between the same two heads.}
      - {text: They have the same mean velocity., say: 'With equal losses, $V^2/D$ is the same in both, so the velocities differ.'}
      - {text: The water is faster in pipe 1., right: D_1 > D_2, say: 'With equal losses, $V^2/D$ is the same in both, so the wider pipe is faster.'}
      - {text: The water is faster in pipe 2., right: D_2 > D_1, say: 'With equal losses, $V^2/D$ is the same in both, so the wider pipe is faster.'}
      - {text: Their losses add up to the difference in level., say: 'Any drop of water goes through only one pipe, so each loses the whole difference.'}
    say: In parallel the head loss is common, and the discharges add.
  shut:
    prompt: Each parallel pipe runs directly from one reservoir to the other. Pipe 2 is shut. What happens to the discharge in pipe 1?
    options:
      - {text: It stays as it was., right: true}
      - {text: It rises to the former total., say: 'That would be so if the total were fixed. Here it is the levels that are fixed.'}
      - {text: 'It rises, but not to the former total.', say: 'That would be so if the two shared a feed pipe, whose loss would fall. They share none.'}
      - {text: It falls a little., say: 'The system carries less, but pipe 1 has the same head across it.'}
    say: Pipe 1 has the same head across it as before, so it carries the same flow.
examples:                       # in series the loss varies as 1/D^5, and in parallel the velocity as the root of D
  - given: {D_1: 100 mm, D_2: 175 mm}
    expect:
      series: They carry the same discharge.; Pipe 1 loses more head than pipe 2.
      parallel: They lose the same head.; The water is faster in pipe 2.
