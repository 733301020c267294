"""Tiles that a step passes over change nothing."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lugen
from lugen.backends.library import Library
from lugen.models.shallow_water.model import SCHEMES

from .helpers import PERIODIC, assert_identical, basin, distance, opencl_is_long

INFLOWS = (
    {"west": {"discharge": 0.3}, "north": {"surface": 0.3}},
    {"east": {"surface": 0.3}, "south": "open"},
)


def step_every_cell(patch):
    for scheme in SCHEMES.values():
        patch.setattr(scheme, "activity", lambda *given: None)


@given(
    st.integers(0, 10**6).map(np.random.default_rng),
    st.sampled_from([(70, 60), (90, 1), (1, 90)]),
    st.sampled_from([{}, PERIODIC, *INFLOWS]),
    st.sampled_from([{}, {"time": "predicted"}, {"time": "ssprk3"}, *2 * [{"space": "staggered"}]]),
    st.sampled_from([2, 1]),
    st.sampled_from(["float64", "float32"]),
    st.sampled_from([None, {"kind": "coherent"}, {"kind": "self_similar"}]),
)
def test_a_flood_is_the_same_when_every_cell_is_stepped(
    rng, cells, sides, scheme, order, precision, noise
):
    bed, depth = 0.02 * rng.random(cells[::-1]), np.zeros(cells[::-1])
    for row, column in rng.integers(0, cells[::-1], (2, 2)):
        depth[row : row + 3, column : column + 3] = 0.5
    scheme = {**scheme, "order": order, "precision": precision}
    tables = {
        "physics": {"bed": bed},
        "initial": {"depth": depth},
        "boundaries": sides,
        "noise": noise,
    }
    case = basin(cells, (7, 6), 0.4, scheme=scheme, **tables)
    spared = lugen.run(case, backend="c", threads=1)
    with pytest.MonkeyPatch.context() as patch:
        step_every_cell(patch)
        stepped = lugen.run(case, backend="c", threads=1)
    for name in ("depth", "max_speed", "steps"):
        assert distance(spared[name], stepped[name].values) < 10 * np.finfo(precision).eps
    assert (spared.max_depth > 1e-4).sum() > (depth > 0).sum()


def test_idle_cells_are_not_stepped(monkeypatch):
    """With a step that adds water to every cell, those far from the pond stay dry."""
    source, rain = Library.source, ("result_row0[x] = ", "result_row0[x] = 1e-9 + ")
    monkeypatch.setattr(Library, "source", lambda *arguments: source(*arguments).replace(*rain))
    case = basin((80, 160), (1, 2), 0.01, initial={"depth": "0.1*(hypot(x - 0.5, y - 0.5) < 0.05)"})
    depth = lugen.run(case, backend="c").depth.values[0, -1]
    assert np.isclose(depth, 2e-9, rtol=0, atol=1.1e-9).any()
    assert not depth[:, :16].any() and not depth[:, -16:].any() and not depth[100:].any()


@opencl_is_long
@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_water_that_is_put_on_dry_land_flows(space, backend, monkeypatch):
    """The second member finds the first one's arrays, and C and OpenCL pass over other tiles."""
    pond = "0.1*(hypot(x - 0.3, y - 0.3) < 0.1)"
    tables = {"initial": {"depth": pond}, "noise": {"kind": "coherent"}, "scheme": {"space": space}}
    case = basin((96, 72), (2, 1.5), 0.2, members=2, **tables)

    def flood():
        with lugen.Simulation(case, backend=backend) as simulation:
            simulation.advance(0.05)
            depth = simulation.state().depth
            simulation.set_state(depth=depth + 0.1 * (np.hypot(depth.x - 1.6, depth.y - 1) < 0.1))
            simulation.advance(0.2)
            return simulation.result()

    spared, in_turn = flood(), lugen.run(case, backend=backend, threads=1)
    assert_identical(in_turn, lugen.run(case, backend=backend, threads=2))
    step_every_cell(monkeypatch)
    assert distance(spared.depth, flood().depth.values) < 1e-12


FAULT = {"x": 2e4, "y": 2e4, "depth": 300, "strike": 20, "dip": 30, "rake": 90, "slip": 3}
FAULT |= {"length": 2e3, "width": 1e3}
WAVES = {
    "a hump": {"initial": {"surface": "1.0*(hypot(x - 2e4, y - 2e4) < 3e3)"}},
    "a hollow": {"initial": {"surface": "-1.0*(hypot(x - 2e4, y - 2e4) < 3e3)"}},
    "a current": {"initial": {"surface": 0, "u": "0.5*(hypot(x - 2e4, y - 2e4) < 3e3)"}},
    "a side": {"initial": {"surface": 0}, "boundaries": {"west": {"incoming": "sin(t/200)"}}},
    "a slow rupture": {
        "initial": {"surface": 0},
        "earthquake": {"faults": [FAULT | {"rise_time": 200}]},
    },
    "a nest": {
        "initial": {"surface": "1.0*(hypot(x - 2e4, y - 2e4) < 3e3)"},
        "nests": [{"name": "bay", "x": [4e4, 8e4], "y": [1e4, 5e4], "ratio": 2}],
    },
}


def calm_sea(wave, **scheme):
    """With an island. It is deepest, and limits the step, where the wave comes last."""
    bed = "-50 - 1e-3*(x + y) + 200*exp(-((x - 6e4)**2 + (y - 3e4)**2)/2e7)"
    physics = {"bed": bed, "manning": 0.02, "coriolis": 1e-4}
    scheme = {"space": "staggered", **scheme}
    return basin((120, 84), (1.2e5, 8.4e4), 1500, physics=physics, scheme=scheme, **WAVES[wave])


@opencl_is_long
@pytest.mark.parametrize("scheme", [{"order": 2}, {"order": 1}, {"advection": False}], ids=str)
@pytest.mark.parametrize("wave", WAVES)
def test_a_sea_is_the_same_when_calm_water_is_stepped(wave, scheme, backend, monkeypatch):
    spared = lugen.run(calm_sea(wave, **scheme), backend=backend)
    step_every_cell(monkeypatch)
    stepped = lugen.run(calm_sea(wave, **scheme), backend=backend)
    assert spared.max_speed.max() > 1e-3 and spared.steps == stepped.steps
    for name in ("surface", "u", "max_surface", "max_speed", "arrival_time"):
        np.testing.assert_allclose(spared[name], stepped[name], rtol=0, atol=1e-12)


def test_calm_water_is_not_stepped(monkeypatch):
    source, rain = Library.source, ("result_row0[x] = ", "result_row0[x] = 1e-9 + ")
    monkeypatch.setattr(Library, "source", lambda *arguments: source(*arguments).replace(*rain))
    result = lugen.run(calm_sea("a hump", order=1).updated({"run.end": 30}), backend="c")
    surface = result.surface.values[0, -1]
    assert surface[:36, :32].all() and not surface[:, 100:].any()
