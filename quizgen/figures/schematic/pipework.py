"""Tanks and pipes, and the joins between them."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise

from quizgen.figures.schematic import label_positions
from quizgen.figures.schematic.canvas import Ink, Sheet
from quizgen.figures.schematic.elements import Pipe, Tank
from quizgen.figures.schematic.geometry import Rect, Segment, arc, distinct, dot, nearest, unit

RADIUS = 3.0
"""Half the drawn width of an ordinary pipe, in points."""
NARROW = 0.6
"""The bore of a manometer or a Pitot tube."""
_TOUCH = 1.5
_JET = 24.0


@dataclass(frozen=True)
class Station:
    """A place on a pipe's axis, with the direction of flow there."""

    point: complex
    direction: complex
    radius: float


@dataclass(frozen=True)
class Tube:
    """A pipe on the sheet."""

    pipe: Pipe
    axis: tuple[complex, ...]

    @property
    def radius(self) -> float:
        return RADIUS * self.pipe.bore

    def station(self, point: complex) -> Station:
        """The place on the axis that is closest to a point."""
        start, end = min(pairwise(self.axis), key=lambda pair: round(abs(nearest(point, pair) - point), 6))
        return Station(nearest(point, (start, end)), unit(end - start), self.radius)


@dataclass(frozen=True)
class Pipework:
    """All the pipes and tank walls, which a pipe's end or a fitting looks at to see what it touches."""

    tubes: tuple[Tube, ...]
    walls: tuple[Segment, ...]

    @classmethod
    def lay_out(cls, sheet: Sheet, pipes: Sequence[Pipe], tanks: Sequence[Tank]) -> Pipework:
        tubes = (Tube(pipe, tuple(distinct(map(sheet.locate, pipe.path)))) for pipe in pipes)
        walls = (wall for tank in tanks for wall in pairwise(_tank_outline(sheet, tank)))
        return cls(tuple(tube for tube in tubes if len(tube.axis) > 1), tuple(walls))

    def station(self, point: complex) -> Station:
        """Where a fitting sits: on the nearest pipe, or level and by itself if no pipe is near."""
        found = [tube.station(point) for tube in self.tubes]
        near = [station for station in found if abs(station.point - point) <= station.radius + 4]
        alone = Station(point, 1 + 0j, 0)
        return min(near, key=lambda at: (round(abs(at.point - point), 1), -at.radius), default=alone)

    def touching(self, point: complex) -> list[Tube]:
        return [tube for tube in self.tubes if abs(tube.station(point).point - point) < _TOUCH]

    def offset(self, tube: Tube, end: int) -> complex:
        """How far to draw a tee's narrower arm aside, so that the wall facing the tee's stem is straight.

        `end` is 0 or -1. Only an arm that then turns a right angle can move without moving its other end.
        """
        tip, corner, *rest = tube.axis[:: -1 if end else 1]
        arm = Station(tip, unit(corner - tip), tube.radius)
        others = [other for other in self.touching(tip) if other is not tube]
        wider = [o for o in others if _in_line(o.station(tip), arm) and o.radius > tube.radius]
        stems = [o for o in others if not _in_line(o.station(tip), arm)]
        if (
            not rest
            or abs(dot(unit(rest[0] - corner), arm.direction)) > 0.01
            or not len(wider) == len(stems) == 1
        ):
            return 0j
        stem = stems[0].axis
        beside = stem[1] if abs(stem[0] - tip) < _TOUCH else stem[-2]
        across = arm.direction * 1j
        return across * math.copysign(wider[0].radius - tube.radius, dot(tip - beside, across))

    def wall_at(self, point: complex) -> Segment | None:
        return next((wall for wall in self.walls if abs(nearest(point, wall) - point) < _TOUCH), None)


def _tank_outline(sheet: Sheet, tank: Tank) -> list[complex]:
    low = sheet.locate(tank.at)
    floor_left, floor_right, rim_right, rim_left = Rect(low, low + sheet.locate(tank.size)).corners
    return [rim_left, floor_left, floor_right, rim_right, *([rim_left] if tank.closed else [])]


def draw_tank(sheet: Sheet, tank: Tank, pipework: Pipework) -> None:
    low, size = sheet.locate(tank.at), sheet.locate(tank.size)
    depth = 0.8 * size.imag if tank.level is None else tank.level * sheet.scale - low.imag
    pool = Rect(low, low + complex(size.real, depth))
    sheet.paint(Ink.POOL, pool.corners)
    sheet.add(Ink.TANK_WALL, _tank_outline(sheet, tank)[:4], closed=tank.closed)
    if 0.5 < depth < size.imag - (0.5 if tank.closed else -0.5):
        sheet.add(Ink.SURFACE, pool.corners[2:])
        _mark_surface(sheet, pool, pipework)
    sheet.label(tank, label_positions.inside(pool) + label_positions.outside(Rect(low, low + size)))


def _mark_surface(sheet: Sheet, pool: Rect, pipework: Pipework) -> None:
    """The triangle over a free surface, away from any pipe that dips through it."""

    def room(point: complex) -> float:
        return min([14.0, *(abs(tube.station(point).point - point) - tube.radius for tube in pipework.tubes)])

    tip = max((pool.high - pool.size.real * share for share in (0.7, 0.3, 0.82, 0.18, 0.5)), key=room)
    sheet.add(Ink.SURFACE, [tip, tip + 3 + 5j, tip - 3 + 5j], closed=True)
    for half, drop in ((4, 2j), (2, 4j)):
        sheet.add(Ink.SURFACE, [tip - drop - half, tip - drop + half])


def draw_pipe(sheet: Sheet, tube: Tube, pipework: Pipework) -> None:
    axis, offsets = list(tube.axis), [pipework.offset(tube, end) for end in (0, -1)]
    for (tip, corner), offset in zip(((0, 1), (-1, -2)), offsets, strict=True):
        # The arm reaches a little way into the wider one, to open the way.
        axis[tip] += offset + bool(offset) * unit(axis[tip] - axis[corner]) * 0.5
        axis[corner] += offset
    left, right = (wall_of(Tube(tube.pipe, tuple(axis)), side) for side in (1, -1))
    inlet: list[complex] = []
    outlet: list[complex] = []
    if not offsets[0]:
        (right[0], left[0]), inlet = _finish_end(sheet, tube, pipework, tube.axis[1], tube.axis[0])
    if not offsets[1]:
        (left[-1], right[-1]), outlet = _finish_end(sheet, tube, pipework, tube.axis[-2], tube.axis[-1])
    sheet.add(Ink.PIPE_WALL, left)
    sheet.add(Ink.PIPE_WALL, right)
    sheet.paint(Ink.PIPE_LIQUID, [*right, *outlet[::-1], *left[::-1], *inlet[::-1]])
    if tube.pipe.jet:
        _draw_jet(sheet, tube.axis[-1], unit(tube.axis[-1] - tube.axis[-2]), tube.radius)
    beside = label_positions.along(tube.axis, tube.radius + 0.8)
    within = (
        [label_positions.Spot(spot.point) for spot in label_positions.along(tube.axis, 0)]
        if tube.radius > 7
        else []
    )
    sheet.label(tube.pipe, beside + within)


def wall_of(tube: Tube, side: float) -> list[complex]:
    """One wall (1 for the left, −1 for the right), with each corner made a bend."""
    axis, shift = tube.axis, side * tube.radius
    points = [axis[0] + unit(axis[1] - axis[0]) * 1j * shift]
    for before, corner, after in zip(axis, axis[1:], axis[2:], strict=False):
        arrive = unit(corner - before)
        turn = cmath.phase(unit(after - corner) / arrive)
        if abs(turn) < 1e-3:
            continue
        hand, slope = math.copysign(1, turn), math.tan(min(abs(turn), 3) / 2)
        room = min(abs(corner - before), abs(after - corner)) / 2
        bend = min(tube.radius * 1.5 + 3.5, room / slope)
        centre = corner - arrive * bend * slope + arrive * 1j * hand * bend
        radius = bend - hand * shift
        if radius > 0:
            points += arc(centre, radius, cmath.phase(-arrive * 1j * hand), turn)
        else:
            points.append(corner + arrive * (1j * shift - min(tube.radius * slope, 2 * room)))
    return [*points, axis[-1] + unit(axis[-1] - axis[-2]) * 1j * shift]


def _finish_end(
    sheet: Sheet, tube: Tube, pipework: Pipework, before: complex, end: complex
) -> tuple[Segment, list[complex]]:
    """Join an end to what it touches.

    Returns where the two walls stop, and how far the liquid goes on to open the way; left first, facing out.
    """
    out = unit(end - before)
    lips = (end + out * 1j * tube.radius, end - out * 1j * tube.radius)
    wall = pipework.wall_at(end)
    if wall and abs(dot(out, normal := unit(wall[1] - wall[0]) * 1j)) > 0.25:
        left, right = (lip + out * dot(wall[0] - lip, normal) / dot(out, normal) for lip in lips)
        through = out * 1.1 / abs(dot(out, normal))
        return (left, right), [left + through, right + through]
    others = [other for other in pipework.touching(end) if other is not tube]
    if not others and abs(tube.axis[0] - tube.axis[-1]) > _TOUCH:
        return lips, []
    tips = ((other, tip) for other in others for tip in (0, -1) if abs(other.axis[tip] - end) < _TOUCH)
    is_flush = any(pipework.offset(*pair) for pair in tips)
    return lips, _join_pipes(sheet, Station(end, out, tube.radius), lips, others, is_flush)


def _join_pipes(
    sheet: Sheet, end: Station, lips: Segment, others: Sequence[Tube], is_flush: bool
) -> list[complex]:
    """Close an end as a step in bore, a tee or a corner. Returns how far its liquid goes on."""
    out, met = end.direction, [other.station(end.point) for other in others]
    cap = [lips[0] - out, *lips, lips[1] - out]
    if ahead := [station for station in met if _in_line(station, end)]:
        across = [station.radius for station in met if not _in_line(station, end)]
        if across and not is_flush and (narrower := max(station.radius for station in ahead)) < end.radius:
            _draw_taper(sheet, end, narrower, 1.5 * max(across))
            return []
        sheet.add(Ink.PIPE_WALL, cap)
        # Liquid that only met edge to edge would let a hairline of the cap show through.
        return [lip + out * 0.4 for lip in lips if any(station.radius >= end.radius for station in ahead)]
    passing = any(min(abs(tip - end.point) for tip in (o.axis[0], o.axis[-1])) > _TOUCH for o in others)
    if not passing and not any(_in_line(*pair) for pair in combinations(met, 2)):
        knuckle = arc(end.point, end.radius)
        sheet.add(Ink.PIPE_WALL, knuckle)
        sheet.paint(Ink.PIPE_LIQUID, knuckle)
    return []


def _draw_taper(sheet: Sheet, end: Station, radius: float, length: float) -> None:
    """Ease a pipe into a narrower one across a junction, where a step would look like a notch in the wall."""
    profile = ((-1, end.radius), (0, end.radius), (length, radius), (length + 1, radius))
    left, right = (
        [end.point + end.direction * complex(along, side * half) for along, half in profile]
        for side in (1, -1)
    )
    sheet.add(Ink.PIPE_WALL, left)
    sheet.add(Ink.PIPE_WALL, right)
    sheet.paint(Ink.PIPE_LIQUID, [*right, *left[::-1]])


def _in_line(one: Station, other: Station) -> bool:
    return abs(dot(one.direction, other.direction)) > 0.999


def _draw_jet(sheet: Sheet, mouth: complex, out: complex, radius: float) -> None:
    """A short stream that droops under its weight."""
    shares = [step / 8 for step in range(9)]
    axis = [mouth + out * (_JET * share - 0.2) - 6j * abs(out.real) * share**2 for share in shares]
    left, right = (
        [point + out * 1j * side * radius * (1 - 0.2 * t) for point, t in zip(axis, shares, strict=True)]
        for side in (1, -1)
    )
    sheet.paint(Ink.POOL, left + right[::-1])
    for streak in (left, right, axis[3:]):
        sheet.add(Ink.SURFACE, streak)
