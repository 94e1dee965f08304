from pathlib import Path

import pytest
from fluids.friction import material_roughness
from fluids.piping import nearest_pipe

from quizgen.hydraulics.tables import TABLES
from quizgen.units import parse_quantity


def values(table):
    return {
        row["name"]: {column: float(cell.split()[0]) for column, cell in row.items() if column != "name"}
        for row in TABLES[table].rows
    }


@pytest.mark.parametrize("table", TABLES)
def test_names_are_unique_and_the_manual_lists_every_row(table):
    assert len(values(table)) == len(TABLES[table].rows)
    manual = (Path(__file__).parents[2] / "docs/author/tables.md").read_text("utf-8")
    manual = manual.translate(str.maketrans({"·": "*", "³": "^3", "²": "^2"}))
    assert TABLES[table].source in manual
    for row in TABLES[table].rows:
        assert f"| {' | '.join(row.values())} |" in manual


@pytest.mark.parametrize("table", TABLES)
def test_a_column_is_quantities_in_one_unit(table):
    rows = TABLES[table].rows
    for column in set(rows[0]) - {"name"}:
        assert len({parse_quantity(row[column]).unit for row in rows}) == 1


def test_water_at_room_temperature():
    assert TABLES["water"].rows[4] == {
        "name": "water at 20 °C",
        "temperature": "20 °C",
        "density": "998.2 kg/m^3",
        "viscosity": "1.002e-3 Pa*s",
        "kinematic_viscosity": "1.003e-6 m^2/s",
        "vapour_pressure": "2.339 kPa",
    }


@pytest.mark.parametrize(("table", "rounding"), [("water", 1e-3), ("fluids", 5e-3)])
def test_the_two_viscosities_agree(table, rounding):
    for row in values(table).values():
        assert row["viscosity"] / row["density"] == pytest.approx(row["kinematic_viscosity"], rel=rounding)


@pytest.mark.parametrize(
    "name", ["cast iron", "asphalted cast iron", "galvanized iron", "rough concrete", "rough riveted steel"]
)
def test_roughness_agrees_with_the_fluids_library(name):
    theirs = material_roughness(name.capitalize()) * 1000
    assert values("roughness")[name]["roughness"] == pytest.approx(theirs, rel=0.02)


def test_pipe_sizes_agree_with_the_fluids_library():
    for name, row in values("pipe-sizes").items():
        nominal, bore, outside, wall = nearest_pipe(Do=row["outside_diameter"] / 1000 - 1e-4, schedule="40")
        assert list(row.values()) == pytest.approx([bore * 1000, outside * 1000, wall * 1000], abs=0.051)
        fraction = {0: "", 0.25: "-1/4", 0.5: "-1/2", 0.75: "-3/4"}[nominal % 1]
        assert name.split()[0] == f"{int(nominal)}{fraction}".removeprefix("0-")
