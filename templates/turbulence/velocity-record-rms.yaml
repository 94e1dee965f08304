title: Mean and rms of a velocity record
tags: [turbulence, fluctuations, rms, intensity, measurement, easy]
text: |
  A laser anemometer measures the axial velocity at one point in the strongly turbulent flow behind an orifice
  plate. It takes eight readings at equal intervals of time.

  | $u_1$ | $u_2$ | $u_3$ | $u_4$ | $u_5$ | $u_6$ | $u_7$ | $u_8$ |
  |:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|
  | {{ u_1 }} | {{ u_2 }} | {{ u_3 }} | {{ u_4 }} | {{ u_5 }} | {{ u_6 }} | {{ u_7 }} | {{ u_8 }} |

  Treat these as the whole record: in every average, divide by the number of readings.
given:
  u_1: {from: 1.2, to: 2.9, step: 0.01, unit: m/s}
  u_2: {from: 1.2, to: 2.9, step: 0.01, unit: m/s}
  u_3: {from: 1.2, to: 2.9, step: 0.01, unit: m/s}
  u_4: {from: 1.2, to: 2.9, step: 0.01, unit: m/s}
  u_5: {from: 1.2, to: 2.9, step: 0.01, unit: m/s}
  u_6: {from: 1.2, to: 2.9, step: 0.01, unit: m/s}
  u_7: {from: 1.2, to: 2.9, step: 0.01, unit: m/s}
  u_8: {from: 1.2, to: 2.9, step: 0.01, unit: m/s}
equations:
  mean:
    law: u_mean = (u_1 + u_2 + u_3 + u_4 + u_5 + u_6 + u_7 + u_8) / 8
    say: The readings are equally spaced in time, so the time average is their ordinary mean.
  squares:
    law: >-
      S = (u_1 - u_mean)^2 + (u_2 - u_mean)^2 + (u_3 - u_mean)^2 + (u_4 - u_mean)^2
      + (u_5 - u_mean)^2 + (u_6 - u_mean)^2 + (u_7 - u_mean)^2 + (u_8 - u_mean)^2
    say: Each fluctuation $u'$ is a reading less the mean. The fluctuations add up to zero, so add their squares instead.
  rms:
    law: u_rms = sqrt(S / 8)
    say: Take the mean of the squares, and then its root.
  intensity:
    law: I = u_rms / u_mean
    say: The intensity compares the fluctuations with the mean flow.
unknowns:
  S: {unit: m^2/s^2}
  u_mean: {symbol: '\bar{u}'}
  u_rms: {symbol: "u'_{\\mathrm{rms}}"}
require:
  - 0.12 < I < 0.32
ask:
  u_mean: {unit: m/s, prompt: Find the time-averaged velocity.}
  u_rms: {unit: m/s, prompt: Find the root-mean-square (rms) value of the velocity fluctuations., points: 2}
  I: {prompt: 'Find the turbulence intensity, relative to the time-averaged velocity at this point, as a decimal fraction.'}
mistakes:
  - replace: {rms: u_rms = sqrt(S / 7)}
    say: That is the sample standard deviation. Here every average is over the full number of readings.
    credit: 0.75
  - replace: {squares: S = u_1^2 + u_2^2 + u_3^2 + u_4^2 + u_5^2 + u_6^2 + u_7^2 + u_8^2}
    say: That follows from the rms of the velocity itself. Subtract the mean from each reading first.
    credit: 0.25
  - replace: {rms: u_rms = sqrt(S) / 8}
    say: Take the mean of the squares before the root, not after it.
    credit: 0.25
examples:                       # from numpy's mean and std
  - given: {u_1: 1.82 m/s, u_2: 2.31 m/s, u_3: 1.47 m/s, u_4: 2.05 m/s, u_5: 2.64 m/s, u_6: 1.58 m/s, u_7: 1.96 m/s, u_8: 2.25 m/s}
    expect: {u_mean: 2.010 m/s, u_rms: 0.36421 m/s, I: 0.18120}
