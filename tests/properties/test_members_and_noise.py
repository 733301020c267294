"""The members' order changes no map, and noise spoils none."""

import json

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen import analysis
from lugen.analysis import hazard, nests, shore
from lugen.analysis.forecast import forecast
from lugen.export.finer_terrain import depth_on

from .cases import seeds

SPACES = ("finite_volume", "staggered")
MAXIMA = ["max_depth", "max_surface", "max_speed", "arrival_time"]


def beach(random, space, tides, heights, finer):
    """Members differ in the tide, and at times in the bed."""
    slope = f"(x - 200 + {random.uniform(5, 40):.3f}*sin(y/30))/100"
    bed = (
        {"value": slope, "scale": {"values": list(1 + heights / 3)}}
        if random.random() < 0.5
        else slope
    )
    nest = {"name": "town", "x": [120, 300], "y": [40, 120], "ratio": 2}
    return lugen.Case(
        grid={"x": [0, 400], "y": [0, 160], "cells": [20, 8]},
        physics={"bed": bed, "manning": 0.03},
        initial={"surface": {"values": list(tides)}},
        boundaries={"west": {"sea": 1.2}},
        scheme={"space": space},
        nests=[nest] if random.random() < 0.5 else None,
        multifidelity=finer,
        run={"end": 60.0, "members": len(tides)},
        output={
            "fields": MAXIMA if random.random() < 0.5 else None,
            "shoreline": 0.1 if random.random() < 0.3 else None,
        },
    )


def products(result, terrain):
    result = forecast(result)
    found = [hazard.flooded_areas(result, [0.01, 0.3]).mean(axis=1)]
    for grid in nests.grids(result):
        found += [
            shore.ground(grid),
            *(hazard.hazard_map(grid, kind) for kind in list(hazard.KINDS)[:5]),
        ]
    return [*found, depth_on({"file": terrain}, result, None, 0.9)[0]]


@seeds(2, 8)
@pytest.mark.parametrize("space", SPACES)
@pytest.mark.parametrize("finer", [None, {"pairs": 1}, {"pairs": 2}], ids=str)
def test_the_members_order_changes_no_map(space, seed, finer, tmp_path):
    x, y = np.arange(2.5, 400, 5), np.arange(2.5, 160, 5)
    fine = xr.DataArray((x - 200) / 100 + 0.1 * np.sin(y / 7)[:, None], {"y": y, "x": x}, name="z")
    fine.to_netcdf(terrain := str(tmp_path / "fine.nc"))
    tides, heights = np.random.default_rng(seed).uniform(-0.6, 0.6, (2, 3))
    first, second = (
        products(
            lugen.run(
                beach(
                    np.random.default_rng([seed, SPACES.index(space)]),
                    space,
                    tides[n],
                    heights[n],
                    finer,
                )
            ),
            terrain,
        )
        for n in ([0, 1, 2], [2, 0, 1])
    )
    assert first[0][0] > 0
    for ours, theirs in zip(first, second, strict=True):
        np.testing.assert_allclose(ours, theirs, 1e-9, 1e-6)


@seeds(1, 5)
@pytest.mark.parametrize("space", SPACES)
@pytest.mark.filterwarnings("ignore:noise.amplitude")
def test_automatic_noise_spoils_no_map(space, seed):
    """A reservoir floods a slope with blocks. The truth has four times as many cells each way."""
    random = np.random.default_rng(seed)
    head, along, across = random.uniform([1, 4, 3.5], [2.5, 7, 6])
    blocks = f"3*(sin(x/{along:.3f} + y/23)*sin(y/{across:.3f} - x/17) > 0.5)*(x > 45)"
    calm = lugen.Case(
        grid={"x": [0, 140], "y": [0, 80], "cells": [28, 16]},
        physics={"bed": f"{blocks} - x/250", "manning": 0.03},
        initial={"surface": f"where(x < 30, {head:.3f}, -9)"},
        scheme={"space": space},
        run={"end": 36.0},
        output={"every": 6.0},
    )
    single, truth = lugen.run(calm), lugen.run(calm.updated({"grid.cells": [112, 64]}))
    noise = {"noise": {"kind": "coherent", "amplitude": "auto"}, "run.members": 10}
    results = [
        lugen.run(calm.updated(noise | {"run.seed": int(number)}))
        for number in random.integers(1000, size=2)
    ]
    assert len({json.loads(result.automatic_noise)["amplitude"] for result in results}) == 1
    for result in results:
        assert result.max_surface.where(result.max_depth > 1e-3).max() < 1.25 * head
        for name in ("max_surface", "max_depth", "max_speed"):
            ours, of_one = (analysis.score(one, truth, name) for one in (result, single))
            assert ours["crps"] < of_one["mae"] and ours["rmse"] < 1.1 * of_one["rmse"]
