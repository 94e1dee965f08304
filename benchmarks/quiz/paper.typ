// The paper of bank.yaml, for Typst. benchmarks/paper.py fills in each given, by problem and name.
#set text(size: 10.5pt)
#set page(
  margin: (x: 57pt, top: 68pt, bottom: 54pt),
  header: context if here().page() > 1 [
    Fluid Mechanics · Pipe flow, quiz \ Name #box(line(length: 6cm)) #h(1fr) ID <<id>> · Variant <<code>>
  ],
  footer: context align(center)[Page #here().page() of 2],
)
#let water = rgb(207, 226, 243)
#let rule = line(length: 100%, stroke: 0.4pt)
#let problem(n, title) = block(above: 15pt)[#text(12pt)[*Problem #n. #title*] #h(1fr) *4 points*]
#let ask(n, letter, prompt, points) = block(above: 4pt, grid(
  columns: (1fr, 170pt), align: horizon,
  [*(#letter)* #prompt \[#points points\]], rect(width: 100%, height: 28pt)[*#n#letter*],
))
// Coordinates are in centimetres, upwards from the bottom left.
#let at(p) = (p.at(0) * 1cm, -p.at(1) * 1cm)
#let sketch(height, body) = align(center, box(width: 11cm, height: height * 1cm, place(bottom + left, box(body))))
#let stroked(style, ..points) = place(curve(
  stroke: style, curve.move(at(points.at(0))), ..points.pos().slice(1).map(p => curve.line(at(p))),
))
#let filled(colour, ..points) = place(polygon(fill: colour, ..points.pos().map(at)))
#let label(x, y, body) = place(dx: (x - 2) * 1cm, dy: -y * 1cm, box(width: 4cm, align(center, text(9pt, body))))
#let arrow(a, b) = {
  let angle = calc.atan2(b.at(0) - a.at(0), b.at(1) - a.at(1))
  let barb(turn) = (b.at(0) - 0.2 * calc.cos(angle + turn), b.at(1) - 0.2 * calc.sin(angle + turn))
  stroked(0.5pt, a, b); filled(black, b, barb(15deg), barb(-15deg))
}
#let span(a, b) = { arrow(a, b); arrow(b, a) }
#let pipe(bore, ..points) = { stroked(bore * 1cm + 1.4pt, ..points); stroked(bore * 1cm + water, ..points) }
#let disc(x, y, r) = place(dx: (x - r) * 1cm, dy: -(y + r) * 1cm, circle(radius: r * 1cm, fill: white, stroke: 0.7pt))
#let tank(l, b, r, t, level) = {
  filled(water, (l, b), (r, b), (r, level), (l, level)); stroked(0.8pt, (l, t), (l, b), (r, b), (r, t))
  stroked(0.4pt + navy, (l, level), (l + 1, level), (l + 1.1, level + 0.16), (l + 0.9, level + 0.16), (l + 1, level), (r, level))
}
#let gauge(x, y, name) = {
  stroked(0.7pt, (x, y), (x, y + 0.2)); disc(x, y + 0.4, 0.2); arrow((x - 0.1, y + 0.3), (x + 0.12, y + 0.52))
  label(x, y + 1, name)
}

#align(center)[Fluid Mechanics \ #text(18pt)[*Pipe flow, quiz*] \ 5 problems · 20 points]
#rule
*Name* #box(line(length: 6cm)) #h(1fr) *ID* <<id>> #h(1fr) *Variant <<code>>*
#rule
Write each answer with its unit in its box.
#rule

#problem(1)[A free jet]
An open tank feeds a level pipe, <<1.L>>~m long with a bore of <<1.D>>~mm, that lies <<1.H>>~m below the surface
and ends in a free jet. Take $f = <<1.f>>$ and $g = 9.81$~m/s², and ignore minor losses.
#sketch(2.9, {
  tank(1, 0.6, 3, 2.8, 2.4); pipe(0.2, (2.97, 1), (10, 1)); stroked(4pt + water, (10, 1), (10.5, 0.95), (10.9, 0.8))
  label(6.5, 1.5)[$D = <<1.D>>$ mm]
  span((0.2, 2.4), (0.2, 1)); label(-0.8, 1.8)[$H = <<1.H>>$ m]
  span((3, 0.2), (10, 0.2)); label(6.5, 0.6)[$L = <<1.L>>$ m]
})
#ask(1, "a", [Find the mean velocity.], 2)
#ask(1, "b", [Find the discharge.], 2)

#problem(2)[Laminar flow]
Oil with $mu = <<2.mu>>$~Pa·s moves along a level tube, <<2.L>>~m long with a bore of <<2.D>>~mm, at
<<2.u>>~m/s on the centreline. The profile is $u(r) = u_0 (1 - (4r^2) / D^2)$.
#sketch(2.4, {
  pipe(1.2, (1, 1.3), (10, 1.3)); stroked((thickness: 0.5pt, dash: "dash-dotted"), (0.7, 1.3), (10.3, 1.3))
  let tip(k) = (3.85 - 1.35 * k * k / 36, 1.3 + k / 10)
  stroked(0.7pt, ..range(-6, 7).map(tip), tip(-6))
  for k in range(-4, 5, step: 2) { arrow((2.5, 1.3 + k / 10), tip(k)) }
  label(3.2, 2.3)[$u_0 = <<2.u>>$ m/s]
  span((8, 0.7), (8, 1.9)); label(8, 2.3)[$D = <<2.D>>$ mm]
  span((1, 0.1), (10, 0.1)); label(5.5, 0.45)[$L = <<2.L>>$ m]
})
#ask(2, "a", [Find the mean velocity.], 2)
#ask(2, "b", [Find the fall in pressure.], 2)
#pagebreak()

#problem(3)[A sudden expansion]
Water flows at <<3.Q>>~L/s through a step from a bore of <<3.D_1>>~mm to one of <<3.D_2>>~mm. The head lost there
is $(V_1 - V_2)^2 / (2g)$, with $g = 9.81$~m/s².
#sketch(2.3, {
  pipe(1.2, (5, 0.7), (11, 0.7)); pipe(0.6, (1, 0.7), (5, 0.7))
  arrow((0.2, 0.7), (0.9, 0.7)); label(-0.9, 0.8)[$Q = <<3.Q>>$ L/s]
  span((2.2, 0.4), (2.2, 1)); label(2.2, 1.4)[$D_1 = <<3.D_1>>$ mm]
  span((10.2, 0.1), (10.2, 1.3)); label(10.2, 1.7)[$D_2 = <<3.D_2>>$ mm]
  gauge(4.4, 1, $p_1$); gauge(7.6, 1.3, $p_2$)
})
#ask(3, "a", [Find the head lost.], 4)

#problem(4)[Power of a pump]
A pump of efficiency $eta = <<4.eta>>$ lifts <<4.Q>>~L/s of water through <<4.z>>~m, and the pipes lose <<4.h>>~m
of head. Take $rho = 1000$~kg/m³ and $g = 9.81$~m/s².
#sketch(2.4, {
  tank(0, 0, 2.4, 1.1, 0.8); tank(8.4, 1.1, 10.6, 2.4, 2.1); pipe(0.2, (1.6, 0.3), (1.6, 1.5), (8.43, 1.5))
  disc(3.8, 1.5, 0.35); filled(black, (3.65, 1.3), (4.05, 1.5), (3.65, 1.7)); label(3.8, 2.25)[Pump]
  arrow((5.95, 1.8), (6.65, 1.8)); label(6.3, 2.25)[$Q = <<4.Q>>$ L/s]
  span((11.2, 0.8), (11.2, 2.1)); stroked(0.4pt, (2.5, 0.8), (11.3, 0.8)); label(12.2, 1.6)[$z = <<4.z>>$ m]
})
#ask(4, "a", [Find the shaft power.], 4)

#problem(5)[Sizing a pipe]
A pipe <<5.L>>~m long with $epsilon = <<5.eps>>$~mm must carry <<5.Q>>~L/s between two reservoirs whose levels
differ by <<5.H>>~m. Use Colebrook's equation, with $nu = 1.0 times 10^(-6)$~m²/s and $g = 9.81$~m/s².
#sketch(2.4, {
  tank(0, 1, 2, 2.4, 2.1); tank(9, 0, 11, 1.3, 1); pipe(0.2, (1.97, 1.3), (9.03, 0.3))
  label(5, 0.5)[$L = <<5.L>>$ m]; arrow((6.2, 1), (6.9, 0.9)); label(6.6, 1.4, $Q$)
  span((11.6, 1), (11.6, 2.1)); stroked(0.4pt, (2.1, 2.1), (11.7, 2.1)); label(12.6, 1.7)[$H = <<5.H>>$ m]
})
#ask(5, "a", [Find the bore that is needed.], 4)
