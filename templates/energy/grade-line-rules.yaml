title: What the grade lines can and cannot do
tags: [energy, conceptual, grade-lines, easy]
text: Water flows steadily through a pipeline that runs full and has no pump or turbine.
ask:
  possible:
    prompt: Which of these can happen, going downstream?
    select: all
    points: 2
    options:
      - {text: The hydraulic grade line rises., right: true, say: 'Where the pipe widens, velocity head can turn into pressure head.'}
      - {text: The hydraulic grade line passes below the pipe., right: true, say: It does so at the crest of a siphon.}
      - {text: The pressure falls where the pipe runs downhill., right: true, say: It does so if friction takes more head than the fall gives.}
      - text: The energy line rises where the pipe widens.
        say: The pressure may rise there, but the total head can only fall without a pump.
      - text: The energy line rises where the pipe climbs.
        say: A climb trades pressure head for height, and adds nothing to their sum.
      - text: The two lines cross.
        say: They are $\alpha V^2/(2g)$ apart, and that is never negative.
    say: The energy line only falls. The hydraulic grade line follows it at a distance that depends on the velocity.
  summit:
    prompt: At a summit the pipe's axis is 2 m above the hydraulic grade line. What happens at a pinhole there?
    options:
      - {text: Air is drawn into the pipe., right: true}
      - {text: Water spurts about 2 m high., say: That would need the grade line to be 2 m above the pipe.}
      - {text: Nothing passes either way., say: 'That would need atmospheric pressure inside, with the grade line on the pipe.'}
      - {text: Vapour from boiling escapes., say: 'Cold water boils at a pressure head of about −10 m, and nothing escapes against the higher pressure outside.'}
    say: The gauge pressure head is −2 m, so the air outside is at the higher pressure.
  reroute:
    prompt: >-
      A main between two reservoirs is relaid through a deep valley, with the same length, bore and fittings. What
      happens in the valley?
    options:
      - {text: 'The pressure is higher, and the velocity is as before.', right: true}
      - text: The velocity is higher, and the pressure is as before.
        say: The pipe is full and has one bore, so the water cannot speed up on its way down.
      - text: The velocity is higher, and so the pressure is lower.
        say: Continuity keeps the velocity the same all along. The height that is lost becomes pressure.
      - text: Both are as before, since the grade lines are as before.
        say: The grade lines are as before, but the pipe is further below them.
    say: The levels and the losses fix the discharge and the grade lines. The pipe's depth below them fixes its pressure.
