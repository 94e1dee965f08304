import base64
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from quizgen.errors import QuizgenError
from quizgen.figures.schematic import Element, Run, draw, labels
from quizgen.figures.svg import text_width
from tests.figures.manual import EXAMPLES, MANUAL, parse, typesetter

VALUES = ["2 m", "400 mm", "1.25 × 10⁻³ m³/s"]


def drawn(source, value="400 mm"):
    return draw(parse(source), typesetter(value))


def texts(picture):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(picture.data).findall("{*}text")]


def text_boxes(picture):
    """Left, top, right and bottom of each line of text."""
    for text in ElementTree.fromstring(picture.data).findall("{*}text"):
        runs = [Run(text.text or "")]
        for span in text:
            shift = "sub" if span.get("font-size") else ""
            runs += [Run(span.text, bool(span.get("font-style")), shift), Run(span.tail or "")]
        x, y = float(text.get("x")), float(text.get("y"))
        yield x, y - 7, x + text_width(runs), y + 2


def inked_points(picture):
    for path in ElementTree.fromstring(picture.data).findall("{*}path"):
        for trace in path.get("d").split("M")[1:] if path.get("stroke", "none") != "none" else ():
            points = [complex(float(x), float(y)) for x, y in re.findall(r"([-\d.]+) ([-\d.]+)", trace)]
            for start, end in zip(points, points[1:] + points[:1] * trace.endswith("Z"), strict=False):
                steps = int(abs(end - start)) + 1
                yield from (start + (end - start) * step / steps for step in range(steps + 1))


def assert_within_the_picture(picture):
    left, top, width, height = map(float, ElementTree.fromstring(picture.data).get("viewBox").split())
    assert picture.width <= 430
    for box in text_boxes(picture):
        assert left < box[0] <= box[2] < left + width
        assert top < box[1] <= box[3] < top + height


@pytest.mark.parametrize("value", VALUES)
@pytest.mark.parametrize("example", range(len(EXAMPLES)))
def test_the_manuals_labels_touch_nothing(example, value):
    picture = drawn(EXAMPLES[example], value)
    boxes, points = list(text_boxes(picture)), list(inked_points(picture))
    assert picture.overlaps == ()
    assert len(boxes) == len(list(labels(parse(EXAMPLES[example]))))
    assert_within_the_picture(picture)
    for a, b in combinations(boxes, 2):
        assert a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1]
    for left, top, right, bottom in boxes:
        assert not [point for point in points if left < point.real < right and top < point.imag < bottom]


def test_the_manual_shows_every_kind_of_part_in_its_tables():
    assert set(Element.model_fields) <= set(re.findall(r"^\| `(\w+)`", MANUAL.read_text("utf-8"), re.M))


def printed(picture, tmp_path):
    from weasyprint import HTML

    source = f"data:{picture.media_type};base64,{base64.b64encode(picture.data).decode()}"
    HTML(string=f'<img src="{source}">').write_pdf(tmp_path / "figure.pdf")
    return tmp_path / "figure.pdf"


def test_labels_are_real_text_in_a_pdf(tmp_path):
    from pypdf import PdfReader

    text = PdfReader(printed(drawn(EXAMPLES[0], "37.5 m"), tmp_path)).pages[0].extract_text()
    assert "H=37.5m" in "".join(text.split())


def test_markup_in_a_label_stays_text():
    picture = drawn("- label: {at: [0, 0], text: '{{ x }}'}", "<script>&\x01</text>")
    assert texts(picture) == ["<script>&</text>"]


def test_lines_are_typeset_one_by_one_and_stacked():
    picture = drawn('- label: {at: [0, 0], text: "one\\ntwo"}')
    first, second = text_boxes(picture)
    assert texts(picture) == ["one", "two"]
    assert first[3] < second[1]


@pytest.mark.parametrize(("side", "sign"), [("above", -1), ("below", 1)])
def test_the_chosen_side_is_used(side, sign):
    (box,) = text_boxes(drawn(f"- pipe: {{path: [[0, 0], [5, 0]], label: A, side: {side}}}"))
    assert box[1] * sign > 0


def test_labels_with_no_room_are_reported_and_still_drawn():
    picture = drawn("- junction: {at: [0, 0], label: A crowded label}\n" * 30)
    assert set(picture.overlaps) == {"A crowded label"}
    assert len(texts(picture)) == 30


def test_a_drawing_in_metres_or_with_a_long_label_still_fits():
    assert_within_the_picture(drawn("- pipe: {path: [[0, 0], [900, 20]], label: '{{ x }}'}", "long " * 40))


def test_labels_have_paths():
    elements = parse(
        "[{valve: {at: [0, 0]}}, {pump: {at: [0, 0], label: P}}, {label: {at: [1, 1], text: T}}]"
    )
    assert list(labels(elements)) == [((1, "pump", "label"), "P"), ((2, "label", "text"), "T")]


@pytest.mark.parametrize(
    ("entry", "place", "message"),
    [
        ("{valve: {at: [1]}}", ("valve", "at"), "two numbers"),
        ("{valve: {at: [1, nan]}}", ("valve", "at", 1), "finite|less than"),
        ("{valve: {at: [1, 1], colour: red}}", ("valve", "colour"), "Extra"),
        ("{pipe: {path: [[1, 1], [1, 1]]}}", ("pipe", "path"), "two different points"),
        ("{tank: {at: [0, 3], size: [2, 2], level: 1}}", ("tank",), "between 3 and 5"),
        ("{dimension: {from: [0, 0], to: [4, 0], x: 1}}", ("dimension",), "use y"),
        ("{valve: {at: [0, 0]}, pump: {at: [0, 0]}}", (), "their own"),
        (r'{valve: {at: [0, 0], label: "$\theta$"}}', ("valve", "label"), "doubled"),
        (r'{valve: {at: [0, 0], label: "$\nu$"}}', ("valve", "label"), "doubled"),
        ("{}", (), "one part"),
    ],
)
def test_a_slip_is_located_and_explained(entry, place, message):
    with pytest.raises(ValidationError, match=message) as caught:
        parse(f"[{entry}]")
    assert [error["loc"] for error in caught.value.errors()] == [place]


def test_the_number_of_parts_is_bounded():
    with pytest.raises(QuizgenError, match="1 to 80 parts"):
        drawn("- junction: {at: [0, 0]}\n" * 81)
    with pytest.raises(QuizgenError, match="500 points"):
        drawn(f"- line: {{path: {[[x, x % 2] for x in range(40)]}}}\n" * 13)


numbers = st.integers(0, 3) | st.sampled_from([1e-300, 1e-6, 0.5, -1e4, 1e4])
points = st.tuples(numbers, numbers)
sizes = st.tuples(*[numbers.filter(lambda number: number > 0)] * 2)
paths = st.lists(points, min_size=2, max_size=5)
KEYS = {
    "tank": {"at": points, "size": sizes, "closed": st.booleans()},
    "pipe": {"path": paths, "bore": st.sampled_from([0.3, 1, 12]), "jet": st.booleans()},
    "piezometer": {"at": points, "level": numbers},
    "line": {"path": paths, "smooth": st.booleans(), "style": st.just("ground")},
    "polygon": {"path": paths},
    "ellipse": {"centre": points, "size": sizes},
    "dimension": {"from": points, "to": points, "offset": st.none() | numbers},
    **{kind: {"from": points, "to": points} for kind in ("arrow", "angle")},
    **{
        kind: {"at": points} for kind in ("valve", "pump", "junction", "gauge", "flow", "diameter", "profile")
    },
}


def valid(entry):
    try:
        return Element.model_validate(entry)
    except ValidationError:
        return None


parts = st.one_of(
    st.fixed_dictionaries({kind: st.fixed_dictionaries({**keys, "label": st.just("$x_1$")})})
    for kind, keys in KEYS.items()
)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(parts.map(valid).filter(bool), min_size=1, max_size=6))
def test_any_valid_list_draws_the_same_bounded_picture_each_time(elements):
    picture = draw(elements, typesetter())
    assert picture == draw(elements, typesetter())
    assert picture.height < 400
    assert_within_the_picture(picture)


@pytest.mark.parametrize(("branch", "stepped"), [("", True), ("- pipe: {path: [[2, -2], [2, 0]]}", False)])
def test_a_change_of_bore_is_a_step_unless_it_is_at_a_junction(branch, stepped):
    picture = drawn(
        f"- pipe: {{path: [[0, 0], [2, 0]], bore: 3}}\n- pipe: {{path: [[2, 0], [4, 0]]}}\n{branch}"
    )
    # The walls are 9 and 3 points from the axis, and meet 56.7 points along it.
    assert any(abs(point - (56.7 - 6j)) < 0.8 for point in inked_points(picture)) == stepped


def test_a_check_valve_has_no_handwheel():
    source = "- pipe: {{path: [[0, 0], [4, 0]]}}\n- valve: {{at: [2, 0], style: {}}}"
    hand, check = (min(p.imag for p in inked_points(drawn(source.format(s)))) for s in ("hand", "check"))
    assert hand < check - 4


def test_a_manometers_liquid_lies_between_its_levels():
    (element,) = parse("- manometer: {path: [[0, 0], [0, -2], [1, -2], [1, 0]], levels: [-1.5, -0.5]}")
    assert element.manometer.column == [-1.5j, -2j, 1 - 2j, 1 - 0.5j]
    with pytest.raises(ValueError, match="must lie on a limb"):
        parse("- manometer: {path: [[0, 0], [0, -2], [1, -2], [1, 0]], levels: [-3, -0.5]}")


def test_the_wall_facing_a_tees_stem_is_straight():
    source = """
    - pipe: {path: [[0, 0], [2, 0]], bore: 2}
    - pipe: {path: [[2, 0], [2, 1], [5, 1]], bore: 2}
    - pipe: {path: [[2, 0], [2, -1], [5, -1]]}
    """
    data = draw(parse(source), typesetter()).data.decode()
    near_the_tee = {float(x) for x, y in re.findall(r"[ML]([\d.]+) (-?[\d.]+)", data) if abs(float(y)) < 10}
    assert {x for x in near_the_tee if x > 58} == {62.69}  # 2 cm, and the wider pipe's 6 pt
