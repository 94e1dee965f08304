"""What an author can write under `figure: draw:`. Coordinates are centimetres, with y upwards."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from quizgen.errors import listed

MAX_ELEMENTS = 80


def _pair(value: Any) -> Any:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ValueError("write two numbers in brackets, such as [3, 1.5]")
    return value


def _moves(path: tuple[Point, ...]) -> tuple[Point, ...]:
    if len(set(path)) < 2:
        raise ValueError("a path needs at least two different points")
    return path


def _unmangled(text: str) -> str:
    r"""In double quotes, YAML reads `\theta` as a tab and "heta", and `\nu` as a new line and "u"."""
    maths = re.split(r"(?<!\\)\$", text)[1:-1:2]
    if re.search(r"[\x00-\x09\x0b-\x1f]", text) or any("\n" in formula for formula in maths):
        raise ValueError(r'a backslash in double quotes must be doubled, as in "$\\theta$"')
    return text


Coordinate = Annotated[float, Field(ge=-1e4, le=1e4, allow_inf_nan=False)]
Length = Annotated[float, Field(gt=0, le=1e4, allow_inf_nan=False)]
Point = Annotated[tuple[Coordinate, Coordinate], BeforeValidator(_pair)]
Size = Annotated[tuple[Length, Length], BeforeValidator(_pair), Field(description="[width, height].")]
Path = Annotated[
    tuple[Point, ...],
    Field(max_length=40, description="Points in order: [[x, y], [x, y], ...]."),
    AfterValidator(_moves),
]
Text = Annotated[
    str,
    Field(max_length=200, description="Words, $maths$ and {{ givens }}; \\n starts a new line."),
    AfterValidator(_unmangled),
]
Side = Literal["above", "below", "left", "right", "inside"]


class Part(BaseModel):
    """Anything that can be drawn."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Labelled(Part):
    """A part with a label that is placed for it."""

    label: Text = ""
    side: Side | None = Field(None, description="Where the label goes if there is room.")


class Tank(Labelled):
    """A tank or reservoir with a free surface."""

    at: Point = Field(description="The bottom left corner.")
    size: Size
    level: Coordinate | None = Field(None, description="The y of the surface; by default four fifths full.")
    closed: bool = Field(False, description="Whether it has a lid.")

    @model_validator(mode="after")
    def _holds_its_level(self) -> Tank:
        floor, rim = self.at[1], self.at[1] + self.size[1]
        if self.level is not None and not floor - 1e-9 <= self.level <= rim + 1e-9:
            raise ValueError(f"level is the y of the surface, so it must be between {floor:g} and {rim:g}")
        return self


class Pipe(Labelled):
    """A pipe. An end on a tank's wall or on another pipe is joined to it."""

    path: Path
    bore: float = Field(1, ge=0.3, le=12, description="The drawn width, relative to an ordinary pipe.")
    jet: bool = Field(False, description="Whether a free jet leaves the last point.")


class Fitting(Labelled):
    """A symbol that takes its direction and size from the pipe under it."""

    at: Point = Field(description="A point on a pipe's path.")


class Valve(Fitting):
    """A valve on a pipe."""

    style: Literal["hand", "check"] = Field(
        "hand", description="'check' passes flow only the way the path runs."
    )


class Piezometer(Fitting):
    """An open tube that rises from a pipe."""

    level: Coordinate = Field(description="The y of the surface in the tube.")

    @model_validator(mode="after")
    def _rises(self) -> Piezometer:
        if self.level <= self.at[1]:
            raise ValueError(f"level is the y of the surface, so it must be above {self.at[1]:g}")
        return self


class Pitot(Fitting):
    """A Pitot tube that faces the flow. Its stem stands at `at`."""

    level: Coordinate | None = Field(
        None, description="The y of the surface in its open stem. Leave it out if a manometer starts at 'at'."
    )

    @model_validator(mode="after")
    def _rises(self) -> Pitot:
        if self.level is not None and self.level <= self.at[1]:
            raise ValueError(f"level is the y of the surface, so it must be above {self.at[1]:g}")
        return self


class Manometer(Labelled):
    """A narrow tube that holds a gauge liquid. An end on a pipe or a tank is joined to it."""

    path: Path
    levels: Point = Field(
        description="The y of the gauge liquid's surface in the first limb and in the last."
    )

    @model_validator(mode="after")
    def _holds_its_liquid(self) -> Manometer:
        if not self.column:
            raise ValueError("each of the levels must lie on a limb of the path, the first before the second")
        return self

    @property
    def column(self) -> list[complex]:
        """The part of the path that the gauge liquid fills."""
        points = [complex(*point) for point in self.path]
        first, last = (
            [
                (index, start + (end - start) * (level - start.imag) / (end - start).imag)
                for index, (start, end) in enumerate(pairwise(points))
                if start.imag != end.imag and min(start.imag, end.imag) <= level <= max(start.imag, end.imag)
            ]
            for level in self.levels
        )
        if not first or not last or first[0][0] >= last[-1][0]:
            return []
        return [first[0][1], *points[first[0][0] + 1 : last[-1][0] + 1], last[-1][1]]


class Profile(Fitting):
    """A velocity profile across a wide pipe."""

    shape: Literal["laminar", "turbulent", "uniform"] = Field("laminar", description="The profile's shape.")


class Span(Labelled):
    """A part that runs from one point to another."""

    start: Point = Field(alias="from", description="Where it starts.")
    to: Point = Field(description="Where it ends.")

    @model_validator(mode="after")
    def _has_length(self) -> Span:
        if self.start == self.to:
            raise ValueError("'from' and 'to' must be different points")
        return self


class Dimension(Span):
    """The distance between two points, with extension lines if it is drawn away from them."""

    x: Coordinate | None = Field(None, description="Show the height between the points, on a line at this x.")
    y: Coordinate | None = Field(None, description="Show the width between the points, on a line at this y.")
    offset: Coordinate | None = Field(
        None, description="Show the direct distance, this far to the left of the way from 'from' to 'to'."
    )

    @model_validator(mode="after")
    def _measures_one_thing(self) -> Dimension:
        if sum(value is not None for value in (self.x, self.y, self.offset)) > 1:
            raise ValueError("give only one of x, y and offset")
        if self.x is not None and self.start[1] == self.to[1]:
            raise ValueError("x shows a height, but these points are level; use y to show their width")
        if self.y is not None and self.start[0] == self.to[0]:
            raise ValueError("y shows a width, but these points are one above the other; use x for a height")
        return self


class Line(Labelled):
    """A line or a curve."""

    path: Path
    style: Literal["solid", "thin", "dashed", "centre", "ground"] = Field(
        "solid", description="'ground' is hatched on its right: below, if it is drawn from left to right."
    )
    smooth: bool = Field(False, description="Whether to draw a curve through the points.")


class Shape(Labelled):
    """A closed outline."""

    fill: Literal["none", "liquid", "solid", "white"] = Field(
        "none", description="'white' hides the lines and shapes behind it."
    )


class Polygon(Shape):
    """A closed outline through some points."""

    path: Path


class Box(Shape):
    """A rectangle."""

    at: Point = Field(description="The bottom left corner.")
    size: Size


class Ellipse(Shape):
    """An ellipse or a circle."""

    centre: Point = Field(description="Its centre.")
    size: Size


class Label(Part):
    """Free text."""

    at: Point = Field(description="The middle of the text, if there is room there.")
    text: Text
    to: Point | None = Field(None, description="A point to which a thin line leads.")


class Element(BaseModel):
    """One entry of the list: exactly one kind of part."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    tank: Tank | None = Field(None, description="A tank or reservoir.")
    pipe: Pipe | None = Field(None, description="A pipe, whose path runs the way of the flow.")
    valve: Valve | None = Field(None, description="A valve on a pipe.")
    pump: Fitting | None = Field(None, description="A pump on a pipe.")
    junction: Fitting | None = Field(None, description="A dot that marks a junction or any other point.")
    gauge: Fitting | None = Field(None, description="A pressure gauge on a pipe or on top of a tank.")
    piezometer: Piezometer | None = Field(None, description="An open tube that rises from a pipe.")
    manometer: Manometer | None = Field(None, description="A U-tube or an inclined manometer.")
    pitot: Pitot | None = Field(None, description="A Pitot tube in a pipe or a channel.")
    flow: Fitting | None = Field(None, description="An arrow that shows the flow in a pipe.")
    diameter: Fitting | None = Field(None, description="A dimension across a pipe.")
    profile: Profile | None = Field(None, description="A velocity profile across a wide pipe.")
    dimension: Dimension | None = Field(None, description="A dimension line.")
    arrow: Span | None = Field(None, description="An arrow: a force, a demand or an axis.")
    angle: Span | None = Field(None, description="The angle at 'from' between the horizontal and 'to'.")
    line: Line | None = Field(None, description="A line, curve, datum or ground line.")
    polygon: Polygon | None = Field(None, description="A closed outline.")
    box: Box | None = Field(None, description="A rectangle.")
    ellipse: Ellipse | None = Field(None, description="An ellipse or a circle.")
    label: Label | None = Field(None, description="Free text.")

    @model_validator(mode="after")
    def _is_one_part(self) -> Element:
        kinds = sorted(self.model_fields_set)
        if len(kinds) > 1:
            raise ValueError(f"{listed(kinds)} each need their own '- ' entry, with their keys inside it")
        if not kinds or getattr(self, kinds[0]) is None:
            raise ValueError("an entry is one part with its keys, such as 'pipe: {path: [[0, 0], [5, 0]]}'")
        return self

    @property
    def kind(self) -> str:
        """The name of the one field that is set."""
        return next(iter(self.model_fields_set))

    @property
    def part(self) -> Labelled | Label:
        """The value of the one field that is set."""
        part: Labelled | Label = getattr(self, self.kind)
        return part


def labels(elements: Sequence[Element]) -> Iterator[tuple[tuple[str | int, ...], str]]:
    """Each label's path within the list, and its source text.

    >>> list(labels([Element(valve={"at": [0, 0], "label": "$K$"})]))
    [((0, 'valve', 'label'), '$K$')]
    """
    for index, element in enumerate(elements):
        part = element.part
        key, source = ("text", part.text) if isinstance(part, Label) else ("label", part.label)
        if source:
            yield (index, element.kind, key), source
