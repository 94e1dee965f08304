"""Symbols that sit on a pipe and take their direction and size from it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from typing import Any

from quizgen.figures.schematic import label_positions
from quizgen.figures.schematic.canvas import Ink, Sheet
from quizgen.figures.schematic.elements import Fitting, Manometer, Piezometer, Pipe, Pitot, Profile, Valve
from quizgen.figures.schematic.geometry import Rect, arc, distinct, unit, upward
from quizgen.figures.schematic.label_positions import Spot
from quizgen.figures.schematic.pipework import NARROW, RADIUS, Pipework, Tube, wall_of

_ARROW = 20.0
_PROFILES: Mapping[str, Callable[[float], float]] = {
    "laminar": lambda r: 1 - r * r,
    "turbulent": lambda r: 0.75 * math.pow(1 - r * r, 1 / 5),
    "uniform": lambda r: 0.55,
}


def _valve(sheet: Sheet, part: Valve, pipework: Pipework) -> None:
    at = pipework.station(sheet.locate(part.at))
    up, half = upward(at.direction), max(at.radius, RADIUS) + 2.6
    length = half * 1.25
    body = Rect(-complex(length, at.radius + 1.2), complex(length, at.radius + 1.2))
    sheet.paint(Ink.BLANK, [at.point + corner * at.direction for corner in body.corners])
    if part.style == "check":
        # A triangle that points with the flow, against its seat.
        back, seat = at.point - at.direction * length, at.point + at.direction * length
        sheet.add(Ink.SYMBOL, [seat, back + up * half, back - up * half], closed=True)
        sheet.add(Ink.LINE, [seat + up * half, seat - up * half])
        sheet.label(
            part,
            [Spot(at.point + way * half, way) for way in (up, -up)]
            + label_positions.around(at.point, half + 5),
        )
        return
    for way in (at.direction, -at.direction):
        face = at.point + way * length
        sheet.add(Ink.SYMBOL, [at.point, face + way * 1j * half, face - way * 1j * half], closed=True)
    wheel = at.point + up * (half + 4.5)
    sheet.add(Ink.DETAIL, [at.point, wheel])
    sheet.add(Ink.DETAIL, [wheel - at.direction * 4, wheel + at.direction * 4])
    sheet.label(
        part, [Spot(wheel, up), Spot(at.point - up * half, -up), *label_positions.around(at.point, half + 5)]
    )


def _pump(sheet: Sheet, part: Fitting, pipework: Pipework) -> None:
    at = pipework.station(sheet.locate(part.at))
    radius = max(at.radius, RADIUS) + 7
    sheet.add(Ink.SYMBOL, arc(at.point, radius), closed=True)
    vane = [at.point + at.direction * radius * corner for corner in (0.72, -0.4 + 0.58j, -0.4 - 0.58j)]
    sheet.add(Ink.BLACK, vane, closed=True)
    sheet.label(part, label_positions.around(at.point, radius + 0.5))


def _junction(sheet: Sheet, part: Fitting, pipework: Pipework) -> None:
    point = sheet.locate(part.at)
    radius = pipework.station(point).radius
    sheet.add(Ink.BLACK, arc(point, 1.9), closed=True)
    reaches = [2.0, radius + 1, radius * 1.42 + 1, radius * 2 + 3]
    sheet.label(part, [spot for reach in reaches for spot in label_positions.around(point, reach)])


def _gauge(sheet: Sheet, part: Fitting, pipework: Pipework) -> None:
    at = pipework.station(sheet.locate(part.at))
    up = upward(at.direction)
    dial = at.point + up * (at.radius + 13)
    sheet.add(Ink.LINE, [at.point + up * at.radius, dial - up * 6])
    sheet.add(Ink.SYMBOL, arc(dial, 6), closed=True)
    sheet.arrow(dial - 2.6 - 2.6j, dial + 3.5 + 3.5j, Ink.THIN, head=3.8)
    sheet.label(part, label_positions.around(dial, 6.5, up))


def _piezometer(sheet: Sheet, part: Piezometer, pipework: Pipework) -> None:
    _standpipe(sheet, part, pipework.station(sheet.locate(part.at)).point, part.level)


def _standpipe(sheet: Sheet, part: Fitting, foot: complex, level: float) -> None:
    surface = complex(foot.real, level * sheet.scale)
    column = Rect(foot - 1.8, surface + 1.8)
    for side in (-1.8, 1.8):
        sheet.add(Ink.PIPE_WALL, [foot + side, surface + side])
        sheet.add(Ink.DETAIL, [surface + side * 1.24, surface + side * 1.24 + 9j])
    sheet.paint(Ink.PIPE_LIQUID, column.corners)
    sheet.add(Ink.THIN, column.corners[2:])
    sheet.label(part, [Spot(surface + 9j, 1j), *label_positions.around(surface, 3, 1)])


def _manometer(sheet: Sheet, part: Manometer, pipework: Pipework) -> None:
    """Its tube is drawn with the pipes, which joins it to them. This fills it."""
    column = Tube(Pipe(path=part.path, bore=NARROW), tuple(distinct(p * sheet.scale for p in part.column)))
    sheet.paint(Ink.GAUGE_LIQUID, [*wall_of(column, 1), *wall_of(column, -1)[::-1]])
    for end, surface in ((part.path[0], column.axis[0]), (part.path[-1], column.axis[-1])):
        mouth = sheet.locate(end)
        if len(pipework.touching(mouth)) == 1 and not pipework.wall_at(mouth) and abs(mouth - surface) > 0.1:
            air = Tube(column.pipe, (surface, mouth + unit(mouth - surface) * 0.3))
            if len(pipework.touching((mouth + surface) / 2)) == 1:  # The open limb is straight.
                sheet.paint(Ink.BLANK, [*wall_of(air, 1), *wall_of(air, -1)[::-1]])
    sheet.label(part, label_positions.along(column.axis, column.radius + 1))


def _pitot(sheet: Sheet, part: Pitot, pipework: Pipework) -> None:
    foot = sheet.locate(part.at)
    at = pipework.station(foot)
    leads = (tube.axis for tube in pipework.touching(foot) if tube.radius < at.radius)
    out = next(
        (unit(a[1] - a[0] if abs(a[0] - foot) < abs(a[-1] - foot) else a[-2] - a[-1]) for a in leads), 1j
    )
    top = foot + out * max(at.radius, 12)
    if part.level is not None:
        _standpipe(sheet, part, foot + 7j, part.level)
    nose = Tube(
        Pipe(path=((0, 0), (1, 0)), bore=NARROW), tuple(distinct([foot - at.direction * 18, foot, top]))
    )
    for side in (1, -1):
        sheet.add(Ink.DETAIL, wall_of(nose, side * 1.24))
    if part.level is None:
        sheet.label(part, label_positions.along([nose.axis[0], foot], max(at.radius, RADIUS) + 1))


def _flow(sheet: Sheet, part: Fitting, pipework: Pipework) -> None:
    """Beyond a pipe's free end, inside a wide pipe, or else beside the pipe."""
    at = pipework.station(sheet.locate(part.at))
    half, up = at.direction * _ARROW / 2, upward(at.direction)
    if part.side in ("below", "left"):
        up = -up
    beyond = _beyond_free_end(at.point, pipework)
    if beyond:
        middle = at.point + beyond * (_ARROW / 2 + 3)
        places = [
            Spot(middle + beyond * _ARROW / 2, beyond),
            *label_positions.along([middle - half, middle + half], 2),
        ]
    elif at.radius >= 1.5 * RADIUS or not at.radius:
        middle = at.point
        places = [Spot(middle + half, at.direction), Spot(middle + up * 2, up)]
        places += label_positions.along([middle - half, middle + half], at.radius + 1)
    else:
        middle = at.point + up * (at.radius + 5)
        places = [Spot(middle + up * 1.5, up), Spot(at.point - up * (at.radius + 1), -up)]
        places += [Spot(middle + way * _ARROW / 2 + up * 4, way) for way in (at.direction, -at.direction)]
    sheet.arrow(middle - half, middle + half)
    sheet.label(part, places)


def _beyond_free_end(point: complex, pipework: Pipework) -> complex:
    """The way out of a pipe that ends at the point and joins nothing there; otherwise zero."""
    tubes = pipework.touching(point)
    if len(tubes) != 1 or pipework.wall_at(point):
        return 0j
    axis = tubes[0].axis
    ends = [(axis[0], axis[1])] if tubes[0].pipe.jet else [(axis[0], axis[1]), (axis[-1], axis[-2])]
    return next((unit(end - before) for end, before in ends if abs(end - point) < 1), 0j)


def _diameter(sheet: Sheet, part: Fitting, pipework: Pipework) -> None:
    at = pipework.station(sheet.locate(part.at))
    up = upward(at.direction)
    if at.radius > 8:
        for way in (up, -up):
            sheet.arrow(at.point, at.point + way * at.radius, Ink.THIN)
        places = [Spot(at.point + way, way) for way in (at.direction, -at.direction)]
        reach = at.radius + 1
    else:
        places, reach = [], at.radius + 11
        for way in (up, -up):
            sheet.arrow(at.point + way * reach, at.point + way * (at.radius + 0.8), Ink.THIN)
    places += [Spot(at.point + way * reach, way) for way in (up, -up)]
    sheet.label(part, places + label_positions.around(at.point + up * reach, 1))


def _profile(sheet: Sheet, part: Profile, pipework: Pipework) -> None:
    at = pipework.station(sheet.locate(part.at))
    radius, speed = max(at.radius, RADIUS), _PROFILES[part.shape]

    def base(r: float) -> complex:
        return at.point + at.direction * 1j * radius * r

    def tip(r: float) -> complex:
        return base(r) + at.direction * 2.1 * radius * speed(r)

    sheet.add(Ink.THIN, [base(-1), base(1)])
    sheet.add(Ink.DETAIL, [tip(math.cos(math.pi * step / 40)) for step in range(41)])
    count = max(1, min(4, int(radius / 6)))
    for step in range(-count + 1, count):
        sheet.arrow(base(step / count), tip(step / count), Ink.THIN, head=4.2)
    ahead = [Spot(tip(0) + at.direction * 1j * rise, at.direction) for rise in (0, 8, -8)]
    sheet.label(part, ahead + label_positions.along([base(0), tip(0)], radius + 1))


FITTINGS: Mapping[str, Callable[[Sheet, Any, Pipework], None]] = {
    "valve": _valve,
    "pump": _pump,
    "junction": _junction,
    "gauge": _gauge,
    "piezometer": _piezometer,
    "manometer": _manometer,
    "pitot": _pitot,
    "flow": _flow,
    "diameter": _diameter,
    "profile": _profile,
}
