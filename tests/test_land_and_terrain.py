"""What maps count as land, and how much water they lay on finer terrain."""

import numpy as np
import pytest
import xarray as xr
from scipy.ndimage import binary_dilation

import lugen
from lugen.analysis import hazard, shore
from lugen.export.finer_terrain import depth_on

TIDES = lugen.Case(
    grid={"x": [0, 800], "y": [0, 200], "cells": [16, 4]},
    physics={"bed": "(x - 400)/200"},
    initial={"surface": {"values": [-0.5, 1.0]}},
    run={"end": 5.0, "members": 2},
)
X, Y = np.meshgrid(np.arange(1.0, 120, 2), np.arange(1.0, 80, 2))
HOUSES = 7.0 * (X % 26 > 13) * (Y % 22 > 12)
RAIN = {"rain": {"value": 60, "units": "mm/h"}}


@pytest.mark.parametrize("fields", [None, ["max_depth"]])
def test_land_starts_dry_in_every_member_or_lies_above_the_shoreline(fields):
    case = TIDES.updated({"output.fields": fields})
    result = lugen.run(case)
    assert (shore.land(result) == (result.x.values > 600)).all()
    assert not hazard.flooded_areas(result, [0.01]).any()
    result = lugen.run(case.updated({"output.shoreline": 0.0}))
    assert hazard.flooded_areas(result, [0.01]).tolist() == [[0, 200 * 200]]


def test_an_older_output_has_only_the_first_members_start():
    case = TIDES.updated({"output.fields": ["max_depth"]})
    result = lugen.run(case).drop_vars("initial_depths")
    assert (shore.land(result) == (result.x.values > 600)).all()
    scaled = case.updated({"initial.surface": {"value": 1.0, "scale": {"values": [-0.5, 1.0]}}})
    with pytest.warns(UserWarning, match="only member 0's"):
        shore.land(lugen.run(scaled).drop_vars("initial_depths"))


def laid(folder, ground, **tables):
    """The result of a run on cells of 8 m, and its depth on the ground's own cells of 2 m."""
    xr.DataArray(ground, {"y": Y[:, 0], "x": X[0]}, name="z").to_netcdf(folder / "fine.nc")
    result = lugen.run(
        lugen.Case(
            grid={"x": [0, 120], "y": [0, 80], "cells": [15, 10]},
            physics={"bed": ground.reshape(10, 4, 15, 4).mean(axis=(1, 3)), "manning": 0.05},
            **{"run": {"end": 300.0}, **tables},
        )
    )
    return result, depth_on({"file": str(folder / "fine.nc")}, result, None, 0.5)[0]


@pytest.mark.parametrize(
    ("ground", "tables"),
    [
        (X / 60 + HOUSES, {"initial": {"depth": 0.0}, "forcing": RAIN}),
        (0.5 - 2.0 * (abs(Y - 41) < 1), {"initial": {"depth": 0.0}, "forcing": RAIN}),
        ((X - 16) / 30 + HOUSES * (X > 30), {"initial": {"surface": 0.0}, "forcing": RAIN}),
        (HOUSES - X / 60, {"initial": {"depth": 0.0}, "boundaries": {"west": {"discharge": 0.5}}}),
    ],
    ids=["a town", "a ditch", "a town by the sea", "a stream"],
)
def test_finer_terrain_holds_the_water_that_the_run_had(tmp_path, ground, tables):
    result, depth = laid(tmp_path, ground, **tables)
    of_run = 64 * result.max_depth.values[0][shore.land(result)].sum()
    # Fine cells at the shore may get the sea's water.
    most = 1.1 if "surface" in tables["initial"] else 1 + 1e-6
    assert 0.8 * of_run < 4 * np.nansum(depth) < most * of_run


def test_rain_on_a_plane_stays_a_sheet(tmp_path):
    result, depth = laid(tmp_path, X / 60, initial={"depth": 0.0}, forcing=RAIN)
    expected = result.max_depth.values[0].repeat(4, 0).repeat(4, 1)
    np.testing.assert_allclose(depth[:, 8:-8], expected[:, 8:-8], 1e-3)


def test_a_ditch_does_not_drain_the_plain_beside_it(tmp_path):
    _, depth = laid(tmp_path, -2.0 * (abs(Y - 41) < 1), initial={"depth": 0.0}, forcing=RAIN)
    np.testing.assert_allclose(depth[:4], 0.005, 0.2)  # what fell, far from the ditch


def test_the_sea_fills_the_streets_between_houses(tmp_path):
    ground = (X - 60) / 40 + HOUSES * (X > 62) / 4
    rising = {"west": {"sea": "1 - exp(-t/100)"}}
    result, depth = laid(
        tmp_path, ground, initial={"surface": 0.0}, boundaries=rising, run={"end": 700.0}
    )
    near = (
        binary_dilation(result.max_depth.values[0] > 1e-6, np.ones((3, 3)))
        .repeat(4, 0)
        .repeat(4, 1)
    )
    expected = np.where(ground < 0, np.nan, near * (1 - ground).clip(0))
    np.testing.assert_allclose(depth, expected, 0, 0.02)


def test_land_that_sinks_lies_deeper(tmp_path):
    """The sea comes back to its level of 0, over ground that has sunk by 0.4 m."""
    ground = (X - 60) / 40
    result, depth = laid(
        tmp_path,
        ground,
        initial={"surface": 0.0},
        boundaries={"west": {"sea": "-0.4*exp(-t/100)"}},
        earthquake={"uplift": -0.4},
        run={"end": 700.0},
    )
    assert result.uplift.values == pytest.approx(-0.4)
    np.testing.assert_allclose(depth, np.where(ground < 0, np.nan, (0.4 - ground).clip(0)), 0, 0.02)
