"""A reader can tell which curve a label names."""

import pytest

from quizgen.figures import graph
from quizgen.figures.graph import Curve, Graph, Scale
from quizgen.figures.svg import Run


def straight(label, start, slope, pieces):
    return Curve([(270 * n / pieces, start + slope * 270 * n / pieces) for n in range(pieces + 1)], label)


@pytest.fixture
def places_of(monkeypatch):
    """Where the labels of some curves go, on scales whose unit is one point on the page."""

    def run(*curves):
        places, place_labels = [], graph.place_labels
        monkeypatch.setattr(graph, "place_labels", lambda *a: places.extend(place_labels(*a)) or places)
        picture = graph.draw_graph(Graph(Scale("", 0, 270), Scale("", 0, 160), curves), lambda s: [Run(s)])
        assert not picture.overlaps
        return places

    return run


@pytest.mark.parametrize("pieces", [1, 60])
@pytest.mark.parametrize("slope", [0, -0.1, -0.3])
@pytest.mark.parametrize("apart", [1, 3, 8, 20, 24])
def test_each_of_two_close_curves_has_its_label_on_its_own_side(places_of, apart, slope, pieces):
    upper, lower = places_of(
        straight("Upper", 125, slope, pieces), straight("Lower", 125 - apart, slope, pieces)
    )
    above, below = (place.box.centre.imag - 125 - slope * place.box.centre.real for place in (upper, lower))
    assert above > 0
    assert below < -apart


@pytest.mark.parametrize("pieces", [1, 60])
def test_a_curve_hemmed_in_by_others_gets_a_leader_to_where_it_is_freest(places_of, pieces):
    _, middle, _ = places_of(
        straight("Top", 82, 0.02, pieces),
        straight("Middle", 80, 0, pieces),
        straight("Low", 78, -0.02, pieces),
    )
    tip = middle.leader[0]
    assert tip.imag == pytest.approx(80)
    assert tip.real > 130


def test_curves_far_apart_need_no_leaders(places_of):
    places = places_of(straight("Pump", 140, -0.4, 60), straight("System", 30, 0.4, 60))
    assert [place.leader for place in places] == [None, None]


def test_a_label_stays_off_the_scales(places_of):
    (place,) = places_of(Curve([(0, 0), (3, 3)], "A long label in a corner"))
    assert place.box.low.real > 0
    assert place.box.low.imag > 0
