"""The network templates' keys, against EPANET.

Each network is laid out here from the paper's words, and only the givens come from quizgen.
"""

from dataclasses import dataclass

import pytest

from quizgen.problems.draw import draw
from quizgen.problems.library import locate
from quizgen.problems.loader import load_template

wntr = pytest.importorskip("wntr", reason="it has no wheel for most Macs")

VARIANTS = 12
EPANET_G = 32.2 * 0.3048

# Pipes 1, 2, ..., each named by its two nodes in the direction that counts as positive.
PIPES = {
    "three-reservoirs": ["AJ", "BJ", "CJ"],
    "single-loop-network": ["AB", "BC", "AD", "DC"],
    "two-loop-network": ["AB", "BC", "AD", "DC", "BD"],
}


@dataclass(frozen=True)
class Solved:
    """In SI, under the templates' names: Q_1 for pipe 1's flow, H_C for the head at C."""

    flows: dict[str, float]
    heads: dict[str, float]


def network(pipes, given):
    model = wntr.network.WaterNetworkModel()
    model.options.hydraulic.accuracy = 1e-6
    for node in sorted(set("".join(pipes))):
        level = given.get(f"z_{node}", given.get(f"H_{node}"))
        if level is None:
            model.add_junction(node, base_demand=given.get(f"q_{node}", 0))
        else:
            model.add_reservoir(node, base_head=level)
    for number, (start, end) in enumerate(pipes, 1):
        # EPANET has no fixed friction factor, so fL/D is the minor loss of a pipe too short for friction.
        bore = given[f"D_{number}"]
        loss = given["f"] * given[f"L_{number}"] / bore * EPANET_G / given["g"]
        model.add_pipe(str(number), start, end, length=0.001, diameter=bore, roughness=150, minor_loss=loss)
    return model


def epanet(variant):
    given = {name: value.si for name, value in variant.givens.items()}
    model = network(PIPES[variant.template.id], given)
    results = wntr.sim.EpanetSimulator(model).run_sim(convergence_error=True)
    flows, heads = results.link["flowrate"].iloc[0], results.node["head"].iloc[0]
    return Solved(
        {f"Q_{pipe}": float(flow) for pipe, flow in flows.items()},
        {f"H_{node}": float(head) for node, head in heads.items()},
    )


def variants(template_id):
    template = load_template(locate(template_id))
    return [draw(template, "epanet", f"{student:03}") for student in range(1, VARIANTS + 1)]


@pytest.fixture(autouse=True)
def _scratch_folder(tmp_path, monkeypatch):
    """EPANET writes its files in the working directory."""
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("template_id", "head"),
    [("three-reservoirs", "H_J"), ("single-loop-network", "H_C"), ("two-loop-network", "H_C")],
)
def test_every_flow_and_the_head_agree_with_epanet(template_id, head):
    for variant in variants(template_id):
        solved = epanet(variant)
        assert {name: variant.values[name] for name in solved.flows} == pytest.approx(solved.flows, rel=2e-4)
        # EPANET rounds its minor-loss constant to four figures, which moves a head by a few millimetres.
        assert variant.values[head] == pytest.approx(solved.heads[head], abs=0.01)


def test_the_middle_reservoir_fills_or_empties_as_epanet_finds():
    seen = set()
    for variant in variants("three-reservoirs"):
        part = next(part for part in variant.template.parts if part.name == "middle")
        expected = "emptying" if epanet(variant).flows["Q_2"] > 0 else "filling"
        assert variant.key(part) == expected
        seen.add(expected)
    assert seen == {"filling", "emptying"}


def test_water_reaches_the_far_corner_of_the_ring_from_both_sides():
    for variant in variants("single-loop-network"):
        assert min(epanet(variant).flows.values()) > 0


def test_only_the_cross_pipe_of_the_two_loops_is_ever_reversed():
    reversed_pipes = {
        tuple(name for name, flow in epanet(variant).flows.items() if flow < 0)
        for variant in variants("two-loop-network")
    }
    assert reversed_pipes == {(), ("Q_5",)}
