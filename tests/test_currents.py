"""Loads, durations and the gauges' currents, against exact flows and against every step."""

import numpy as np
import pytest
import rasterio

import lugen
from lugen.analysis import corrected, on_terrain

from .helpers import PERIODIC, assert_identical, basin, cli, opencl_is_long

LOADS = ["max_discharge", "max_momentum_flux", "min_depth", "flood_duration"]
ALL = [*LOADS, "gauge_u", "gauge_v", "depth", "u", "v", "max_depth"]
both_schemes = pytest.mark.parametrize("space", ["finite_volume", "staggered"])


def beach(space, **changes):
    case = lugen.Case(
        grid={"x": [0, 400], "y": [0, 120], "cells": [40, 12], "crs": "EPSG:32631"},
        physics={"bed": "(x - 300)/100 + 0.1*sin(y/20)", "manning": 0.02},
        initial={"surface": "0.8*exp(-((x - 60)/40)**2)"},
        scheme={"space": space},
        run={"end": 150.0},
        output={"fields": ALL, "arrival_threshold": 0.05, "gauges": {"a": [205, 55]}},
    )
    return case.updated(changes)


@both_schemes
@opencl_is_long
@pytest.mark.parametrize("precision", ["float64", "float32"])
def test_an_inertial_circle(space, backend, precision):
    case = basin(
        size=(1e5, 1e5),
        cells=(8, 8),
        end=2e4,
        physics={"coriolis": 1e-4},
        boundaries=PERIODIC,
        initial={"depth": 40.0, "u": 0.3, "v": 0.4},
        scheme={"space": space, "precision": precision, "dt": 20.0},
        output={"fields": ALL, "gauges": {"seam": [1e3, 99e3]}},
    )
    result = lugen.run(case, backend=backend).isel(member=0, gauge=0)
    exact = (0.3 + 0.4j) * np.exp(-1e-4j * result.gauge_time.values)
    np.testing.assert_allclose(result.gauge_u + 1j * result.gauge_v, exact, atol=2e-3)
    for name, value in zip(LOADS, (20, 10, 40, 2e4), strict=True):
        np.testing.assert_allclose(result[name], value, rtol=3e-3)


@both_schemes
def test_they_are_those_of_every_step(space):
    result = lugen.run(beach(space, **{"scheme.dt": 0.25, "output.every": 0.25})).isel(member=0)
    h, speed = result.depth, np.hypot(result.u, result.v)
    np.testing.assert_array_equal(result.min_depth, h.min("time"))
    np.testing.assert_allclose(result.flood_duration, 0.25 * (h[:-1] > 0.05).sum("time"), atol=1e-6)
    lag = 0.02 if space == "staggered" else 1e-9  # its velocities are half a step behind
    for name, values in (("max_discharge", h * speed), ("max_momentum_flux", h * speed**2)):
        np.testing.assert_allclose(result[name], values.max("time"), atol=lag * values.max().item())
    at_gauge = result.u.sel(x=205, y=55).values
    np.testing.assert_allclose(result.gauge_u[:, 0], at_gauge, atol=lag * at_gauge.max())
    assert ((result.flood_duration > 0) & (result.flood_duration < 150)).sum() > 20


@both_schemes
def test_they_change_nothing_else_and_survive_nests_and_a_resume(space, tmp_path):
    near, far = ({"x": [x, x + 80], "y": [20, 100], "ratio": 2} for x in (250, 150))
    nests = [near | {"name": "shore"}, far | {"name": "sea"}]
    case = beach(space, nests=nests, **{"output.every": 5.0, "run.end": 5.0})
    first = lugen.run(case, tmp_path / "out.nc")
    np.testing.assert_array_equal(
        first["shore.flood_duration"], 5 * (first["shore.depth"][:, 0] > 0.05)
    )
    longer = case.updated({"run.end": 150.0})
    assert_identical(
        result := lugen.run(longer), lugen.run(longer, tmp_path / "out.nc", resume=True)
    )
    plain = lugen.run(longer.updated({"output.fields": None}))
    np.testing.assert_array_equal(plain["shore.depth"], result["shore.depth"])
    assert not {*LOADS, "gauge_u"} & set(plain) and result["sea.max_discharge"].min() > 0.1


@pytest.mark.parametrize("kind", LOADS)
def test_each_is_a_kind_of_map_also_on_finer_cells(kind, tmp_path):
    changes = {"multifidelity": {}, "run.members": 3, "output.fields": [kind, "gauge_u"]}
    result = lugen.run(beach("staggered", **changes), tmp_path / "out.nc")
    found = corrected(result)
    assert found[kind].min() >= 0 and found.gauge_u.std("member").max() > 0
    assert cli("export", "out.nc", "-o", "map.tif", "--kind", kind, cwd=tmp_path).returncode == 0
    with rasterio.open(tmp_path / "map.tif") as file:
        values = file.read(1, masked=True)[::-1]
    np.testing.assert_allclose(
        values.compressed(), found[kind].median("member").values[~values.mask], 1e-6
    )
    assert values.count() > 50 and lugen.plot(result, kind).axes


@pytest.mark.validation
def test_subgrid_tables_lay_them_on_the_terrain():
    fine = on_terrain(lugen.run(beach("staggered", **{"grid.subgrid": 4}))).isel(member=0)
    assert (fine.min_depth <= fine.depth.min("time") + 1e-9).all()
    assert not fine.flood_duration.where(fine.max_depth == 0, 0).any()
    assert fine.flood_duration.where(fine.min_depth > 0.05).min() == 150


def test_currents_without_gauges_are_refused():
    with pytest.raises(lugen.InputError, match=r"gauge_[uv] needs gauges"):
        lugen.run(beach("staggered", **{"output.gauges": None}))


def test_a_duration_is_not_passed_off_as_that_of_another_depth_or_point():
    from lugen.analysis.hazard import hazard_map

    with pytest.raises(lugen.InputError, match="Another threshold needs another run"):
        hazard_map(lugen.run(beach("staggered")), "flood_duration", threshold=0.3)
    tabled = on_terrain(lugen.run(beach("staggered", **{"grid.subgrid": 4})))
    with pytest.warns(UserWarning, match="lowest point"):
        assert 0 < np.nanmax(hazard_map(tabled, "flood_duration")) < 150
