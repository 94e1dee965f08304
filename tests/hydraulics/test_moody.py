import re
from xml.etree import ElementTree

import numpy as np
import pytest
from fluids.friction import Clamond

from quizgen.hydraulics.moody import moody_chart

ROOT = ElementTree.fromstring(moody_chart().data)
HEIGHTS = {"".join(text.itertext()): float(text.get("y")) - 2.475 for text in ROOT.findall("{*}text")}


def traces(colour):
    data = next(path.get("d") for path in ROOT.findall("{*}path") if path.get("stroke") == colour)
    return [np.array(re.findall(r"[-\d.]+", part), float).reshape(-1, 2) for part in data.split("M")[1:]]


def read_off(curve, Re):
    """As a student does: along from the decade lines, then across to the printed scale."""
    decades = sorted(rule[0, 0] for rule in traces("#777") if rule[0, 0] == rule[1, 0])
    y = np.interp(np.interp(np.log10(Re), [3, 4, 5, 6, 7], decades), *curve.T)
    return 10 ** np.interp(y, [HEIGHTS["0.100"], HEIGHTS["0.010"]], [-1, -2])


@pytest.mark.parametrize("name", ["smooth", "0.00001", "0.0002", "0.0015", "0.05"])
@pytest.mark.parametrize("Re", [5e3, 7e4, 2e6])
def test_the_curve_beside_a_label_gives_its_friction_factor(name, Re):
    curve = min(traces("#0b2c4d")[1:], key=lambda points: abs(points[-1, 1] - HEIGHTS[name]))
    assert read_off(curve, Re) == pytest.approx(Clamond(Re, 0 if name == "smooth" else float(name)), rel=2e-3)


def test_the_laminar_line():
    assert read_off(traces("#0b2c4d")[0], 1600) == pytest.approx(0.04, rel=2e-3)


def test_the_laminar_line_ends_at_2000():
    line = traces("#0b2c4d")[0]
    assert read_off(line, 3000) == pytest.approx(64 / 2000, rel=2e-3)
