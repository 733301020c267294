"""Tiles that a step passes over change nothing."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import lugen
from lugen.backends.library import Library
from lugen.models.shallow_water import ShallowWater

from .helpers import PERIODIC, assert_identical, basin, distance, opencl_is_long

INFLOWS = (
    {"west": {"discharge": 0.3}, "north": {"surface": 0.3}},
    {"east": {"surface": 0.3}, "south": "open"},
)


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
        patch.setattr(ShallowWater, "starts_partly_dry", lambda model: False)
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
    monkeypatch.setattr(ShallowWater, "starts_partly_dry", lambda model: False)
    assert distance(spared.depth, flood().depth.values) < 1e-12
