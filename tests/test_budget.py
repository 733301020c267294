"""The volume changes by what the budget says came in."""

import numpy as np
import pytest

import lugen

from .helpers import basin, opencl_is_long

SCHEMES = [
    {},
    {"time": "ssprk3", "order": 1},
    {"time": "predicted"},
    {"space": "staggered"},
    {"space": "staggered", "advection": False},
]
SIDES = {"west": {"discharge": 0.01}, "east": "open", "north": {"sea": "0.1 + 0.02*sin(9*t)"}}


@opencl_is_long
@pytest.mark.parametrize("scheme", SCHEMES, ids=str)
def test_the_volume_changes_by_what_crosses_the_sides(scheme, backend):
    tables = {"boundaries": SIDES, "noise": {"kind": "coherent"}, "output": {"every": 0.25}}
    case = basin(
        (24, 50), end=1, members=2, scheme=scheme, physics={"bed": "0.2*x - 0.1"}, **tables
    )
    case = case.updated({"initial": {"surface": 0.1}})
    result = lugen.run(case, backend=backend)
    held = result.depth.sum(("x", "y")) * 1.5 / 24 / 50
    np.testing.assert_allclose(result.volume, held, rtol=1e-13)
    np.testing.assert_allclose(result.volume_sides, held - held[:, 0], atol=1e-14)
    assert np.abs(result.volume_sides).max() > 1e-3
    assert not any(result[f"volume_{name}"].any() for name in ("inflows", "rain", "infiltration"))


@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_float32_counts_a_slow_gain_of_a_deep_lake(space):
    tables = {"initial": {"depth": 50}, "boundaries": {"west": {"discharge": 1.0}}}
    scheme = {"space": space, "precision": "float32"}
    result = lugen.run(basin((8, 8), (4e3, 4e3), 2e5, scheme=scheme, **tables)).isel(member=0)
    assert result.volume.dtype == result.volume_sides.dtype == np.float64
    assert float(result.volume_sides[-1]) == pytest.approx(2e5, rel=1e-6)
    assert float(result.volume[-1] - result.volume[0]) == pytest.approx(2e5, rel=1e-3)


@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_the_budget_closes_on_a_sphere(space):
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [0, 20], "lat": [30, 60], "cells": [12, 16]},
        initial={"depth": 1000},
        boundaries={"south": {"sea": 1001.0}, "north": "open", "east": "open"},
        scheme={"space": space},
        run={"end": 4e4},
    )
    result = lugen.run(case).isel(member=0)
    area = 6_371_000.0**2 * np.radians(20) * (np.sin(np.radians(60)) - 0.5)
    assert float(result.volume[0]) == pytest.approx(1000 * area, rel=1e-12)
    gain = float(result.volume[-1] - result.volume[0])
    assert float(result.volume_sides[-1]) == pytest.approx(gain, rel=1e-9) and gain > 0.1 * area
