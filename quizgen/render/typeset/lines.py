"""Breaking maths into lines that fit: before an equals sign if that is enough, else before an operator."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from quizgen.render.typeset.boxes import Box, beside, compose
from quizgen.render.typeset.formula import Atom, Kind, atoms, formula

_DEEPER = {Kind.OPEN: 1, Kind.CLOSE: -1}


def broken(row: Sequence[Atom], width: float) -> Iterator[Box]:
    """Lines no wider than `width`. What cannot be broken is made smaller."""
    while row:
        end = _break(row, width)
        yield beside(atom.box for atom in row[:end]).within(width)
        row = row[end:]


def _break(row: Sequence[Atom], width: float) -> int:
    """Where to end a line: late, inside the fewest brackets, and before the operator that binds least."""
    x, depth = 0.0, 0
    places: list[tuple[bool, int, bool, bool, int]] = []
    for index, atom in enumerate(row):
        if index and atom.kind in (Kind.BINARY, Kind.RELATION):
            is_sum = any(glyph.text in "+−" for glyph in atom.box.glyphs)
            places.append((x > width / 3, -depth, atom.kind is Kind.RELATION, is_sum, index))
        x += atom.box.width
        depth += _DEEPER.get(atom.kind, 0)
        if x > width and places:
            return max(places)[-1]
    return len(row)


def stacked(lines: Iterable[tuple[Box, float]], size: float) -> Box:
    """Lines, each with its indent, below the first one's baseline."""
    placed: list[tuple[Box, float, float]] = []
    for line, indent in lines:
        above, _, y = placed[-1] if placed else (None, 0, 0.0)
        drop = max(1.45 * size, above.depth + line.height + 0.5 * size) if above else 0
        placed.append((line, indent, y - drop))
    return compose(placed)


def chain(stages: Sequence[str], size: float, width: float) -> Box:
    """Equal expressions, as many to a line as fit, with later lines aligned on the first equals sign."""
    first, *rest = stages
    start = list(broken(atoms(first, size, True), width - 2 * size)) or [Box()]
    lines = [(line, 2 * size * bool(index)) for index, line in enumerate(start)]
    indent = start[0].width if len(start) == 1 and start[0].width < width / 4 else size
    equals = formula("{}={}", size)
    room = width - indent - equals.width
    for index, stage in enumerate(rest):
        head, *tail = list(broken(atoms(stage, size, True), room - size)) or [Box()]
        last, left = lines[-1]
        fits = left + last.width + equals.width + head.width <= width
        if fits and (not tail or (index == 0 and last.width == indent)):
            lines[-1] = (beside([last, equals, head]), left)
        else:
            lines.append((beside([equals, head]), indent))
        lines += [(line, indent + equals.width + size) for line in tail]
    return stacked(lines, size)
