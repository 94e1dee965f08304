"""Tables of boxes, ruled above, below and under their headings."""

from __future__ import annotations

from collections.abc import Sequence

from quizgen.render.typeset.boxes import Box, Placed, compose, rule

Row = Sequence[Box]


def grid(rows: Sequence[Row], lefts: Sequence[float], pad: float, size: float) -> Box:
    """Unruled rows hanging below the baseline, whose cells start at `lefts`."""
    placed: list[Placed] = []
    y = 0.0
    for row in rows:
        y -= pad + max(0.75 * size, *(cell.height for cell in row))
        placed += [(cell, left, y) for cell, left in zip(row, lefts, strict=False)]
        y -= pad + max(0.25 * size, *(cell.depth for cell in row))
    return compose([*placed, (Box(), 0, y)])


def table(headings: Sequence[Row], rows: Sequence[Row], size: float, names: bool = False) -> Box:
    """Cells are set flush right, except that with `names` the first column is flush left."""
    gap = 1.6 * size
    widths = [max(cell.width for cell in column) for column in zip(*headings, *rows, strict=True)]
    lefts = [gap / 3 + sum(widths[:index]) + gap * index for index in range(len(widths))]
    width = lefts[-1] + widths[-1] + gap / 3

    def aligned(row: Row) -> Row:
        return [
            cell if names and not index else compose([(cell, widths[index] - cell.width, 0)])
            for index, cell in enumerate(row)
        ]

    head, body = (grid([aligned(row) for row in part], lefts, 0.16 * size, size) for part in (headings, rows))
    air = 0.25 * size
    middle = -head.depth - 2 * air
    placed = (
        (rule(width, 0.7), 0, -0.7),
        (head, 0, -air),
        (rule(width, 0.35), 0, middle),
        (body, 0, middle - air),
        (rule(width, 0.7), 0, middle - body.depth - 2 * air),
    )
    return compose(placed)
