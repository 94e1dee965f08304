import json
import subprocess
import sys

import pytest

from tests.cli.running import quizgen

REFERENCES = {
    "valve-loss-coefficient": (
        "H=10 m|L=400 m|D=500 mm|V=3 m/s|dp_dx=135 Pa/m",
        {"f": (0.015, ""), "K": (8.8, ""), "V_open": (3.8849, "m/s")},
    ),
    "parallel-pipe-addition": (
        "L=400 m|D=400 mm|Q0=0.5 m^3/s|L_b=200 m|D_b=200 mm",
        {"Q": (0.53883, "m^3/s"), "dQ": (0.038831, "m^3/s")},
    ),
    "pump-head": (
        "Q=30 L/s|z=25|z_s=3|L_s=8|D_s=150|K_s=0.8|L_d=120|D_d=0.125 m|K_d=2.6|f=0.02|eta=0.75",
        {"H_p": (32.219, "m"), "P": (12.643, "kW"), "p_s": (-33.561, "kPa")},
    ),
    "series-parallel-ratio": ("d1=2 m|d2=1 m", {"ratio": (0.021883, "")}),
}


def solved(id, settings=""):
    options = [word for setting in filter(None, settings.split("|")) for word in ("--set", setting)]
    return quizgen("solve", id, "--seed", "1", "--json", *options)


@pytest.mark.parametrize("id", REFERENCES)
def test_the_core_problems_give_their_reference_values(id):
    settings, expected = REFERENCES[id]
    answers = json.loads(solved(id, settings).out)["answers"]
    assert answers == {n: {"value": pytest.approx(v, rel=5e-5), "unit": u} for n, (v, u) in expected.items()}


def test_givens_are_reported_in_their_declared_units():
    given = json.loads(solved("valve-loss-coefficient", "D=0.5 m|L=400").out)["given"]
    assert (given["D"], given["L"]) == ({"value": 500, "unit": "mm"}, {"value": 400, "unit": "m"})


def test_set_may_leave_the_range_and_require_then_only_warns():
    result = solved("valve-loss-coefficient", "V=30 m/s")
    assert json.loads(result.out)["given"]["V"]["value"] == 30
    assert "do not meet 'require'" in result.err


def test_each_step_shows_law_numbers_and_result():
    settings = [word for s in REFERENCES["valve-loss-coefficient"][0].split("|") for word in ("--set", s)]
    text = " ".join(quizgen("solve", "valve-loss-coefficient", *settings).out.split())
    assert "D = 500 mm = 0.5 m" in text
    assert "H = (f * L / D + 1) * V_open^2 / (2 * g)" in text
    assert "= sqrt(2 * 9.81 * 10 / (0.015 * 400 / 0.5 + 1)) = 3.8849 m/s" in text


def test_list():
    assert all(id in quizgen("list").out for id in [*REFERENCES, "midterm"])
    assert "pump-head" not in quizgen("list", "parallel", "ratio").out


def test_help_imports_nothing_heavy():
    result = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "quizgen", "--help"], capture_output=True
    )
    imported = {line.split()[-1] for line in result.stderr.decode().splitlines()}
    assert b"regrade" in result.stdout
    assert not imported & {"sympy", "pint", "weasyprint", "pydantic", "numpy", "fastapi"}
