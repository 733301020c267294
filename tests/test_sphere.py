"""Grids in longitude and latitude, from the terrain to the report."""

import numpy as np
import pytest
import rasterio
import xarray as xr

import lugen
from lugen import analysis
from lugen.analysis.budgets import budgets

from .helpers import ROOT, assert_identical, cli, distance

SPACES = ["finite_volume", "staggered"]
both_schemes = pytest.mark.parametrize("space", SPACES)
HUMP = "exp(-((lon - 178)**2 + (lat + 20)**2)/30)"


def ocean(space="staggered", cells=(30, 40), members=1, **changes):
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [150, -150], "lat": [-40, 60], "cells": cells},
        physics={"bed": "-3000 + 3500*exp(-((lon - 190)**2 + (lat - 10)**2)/60)"},
        initial={"surface": HUMP},
        scheme={"space": space},
        run={"end": 3e4, "members": members},
        output={"every": 1e4, "gauges": {"east of the line": [-170, -10]}},
    )
    return case.updated(changes)


def volumes(result):
    return (result.depth * np.cos(np.radians(result.lat))).sum(("lat", "lon")).values


@both_schemes
@pytest.mark.parametrize("noise", [None, {"kind": "coherent"}])
def test_a_crossing_from_south_to_north_keeps_the_volume(space, noise):
    result = lugen.run(ocean(space, noise=noise, **{"run.end": 6e4}))
    assert result.depth.dims == ("member", "time", "lat", "lon") and result.lon[-1] == 209
    assert distance(volumes(result), volumes(result)[0, 0]) < 1e-13
    assert result.max_surface.sel(lat=slice(45, None)).max() > 0.005
    assert abs(budgets(result)["volume"]).max() < 1e-13
    assert result.gauge_lon == 190 and result.gauge_surface.max() > 0.02


@both_schemes
@pytest.mark.parametrize("precision", ["float64", "float32"])
def test_the_world_ocean_at_rest_stays_at_rest(space, precision, data):
    changes = {
        "grid": {"geometry": "sphere", "lon": [-180, 180], "lat": [-80, 80], "cells": [90, 40]},
        "physics.bed": {"file": data / "world_relief/etopo60.cdf"},
        "initial.surface": 0,
        "scheme.precision": precision,
    }
    result = lugen.run(ocean(space, **changes))
    assert result.bed.sel(lon=86, lat=30) > 3000 > -4000 > result.bed.sel(lon=-178, lat=30)
    assert result.steps > 50 and result.max_speed.max() == 0


@both_schemes
def test_the_globe_has_no_seam(space):
    def globe(west):
        changes = {
            "grid": {"geometry": "sphere", "lon": [west, west + 360], "lat": [-60, 60]},
            "grid.cells": [72, 24],
            "physics.bed": -4000,
            "initial.surface": "exp(40*(cos(radians(lon - 5))*cos(radians(lat - 20)) - 1))",
        }
        return lugen.run(ocean(space, **changes)).surface.values[0, -1]

    assert distance(np.roll(globe(0), 36, axis=1), globe(-180)) < 1e-9


def test_a_global_file_covers_its_own_seam():
    lon, lat = np.arange(0.0, 360, 2), np.arange(-90.0, 91, 2)
    bed = xr.DataArray(
        -2000 + 500 * np.sin(np.radians(lon)) + 0 * lat[:, None], {"lat": lat, "lon": lon}
    )
    for west in (0, -180, 20):
        grid = {"geometry": "sphere", "lon": [west, west + 360], "lat": [0, 2], "cells": [720, 2]}
        case = ocean(grid=grid, output={}, physics={"bed": bed}, **{"run.end": 1})
        result = lugen.run(case)
        assert distance(result.bed, -2000 + 500 * np.sin(np.radians(result.lon.values))) < 1e-4


@both_schemes
def test_coriolis_follows_the_latitude_unless_it_is_given(space):
    changes = {
        "grid": {"geometry": "sphere", "lon": [0, 360], "lat": [20, 40], "cells": [2, 21]},
        "initial": {"depth": 0.1, "u": 0.01},
        "output": {},
        "run.end": 21541.0,  # a quarter of an inertial period at 30°
    }
    turned = [
        lugen.run(ocean(space, physics=physics, **changes)).v[0, -1, 10, 0]
        for physics in ({}, {"coriolis": 0})
    ]
    assert turned[0] == pytest.approx(-0.01, rel=0.01) and abs(turned[1]) < 1e-6


@both_schemes
@pytest.mark.parametrize("side", ["north", "south", "west"])
def test_a_discharge_arrives_whole(space, side):
    changes = {"boundaries": {side: {"discharge": 1e8}}, "initial.surface": 0}
    result = lugen.run(ocean(space, **changes))
    area = 6371e3**2 * np.radians(2) * 2 * np.sin(np.radians(1.25))
    assert np.ptp(volumes(result)) * area == pytest.approx(3e12, rel=1e-7)


@pytest.mark.parametrize("kind", ["coherent", "self_similar"])
def test_a_noise_that_is_drawn_from_the_flow_does_not_feed_on_itself(kind):
    result = lugen.run(ocean(cells=(60, 80), noise={"kind": kind}, **{"run.end": 1.2e5}))
    heights = result.surface.where(result.bed < 0).std(("lat", "lon")).values[0]
    assert heights[-1] < heights[0]


def test_walls_along_parallels_give_rough_water_no_energy():
    rng = np.random.default_rng(3)
    changes = {
        "physics.bed": -1000 + 40 * rng.normal(size=(8, 6)),
        "initial.surface": 0.1 * rng.normal(size=(8, 6)),
        "run.end": 3e7,
        "output": {"every": 3e5},
    }
    result = lugen.run(ocean("finite_volume", (6, 8), **changes)).isel(member=0)
    energy = result.depth * (result.u**2 + result.v**2) + 9.81 * result.surface**2
    totals = (energy * np.cos(np.radians(result.lat))).sum(("lat", "lon")).values
    assert np.diff(totals).max() < 1e-6 * totals[0]


@both_schemes
def test_an_output_starts_a_run_and_a_state_can_be_set(space, tmp_path):
    first = lugen.run(ocean(space), tmp_path / "first.nc")
    again = ocean(space, initial={"surface": {"file": tmp_path / "first.nc"}})
    with lugen.Simulation(again) as simulation:
        state = simulation.state()
        assert distance(state.depth, first.depth.values[:, -1]) < 1e-14
        simulation.set_state(depth=(state.depth * 1.5).transpose("lon", "lat", "member"))
        assert distance(simulation.state().depth, 1.5 * state.depth.values) < 1e-14
    longer = ocean(space, **{"run.end": 4e4, "output.gauge_every": 1e4})
    first.close()
    assert_identical(lugen.run(longer, tmp_path / "first.nc", resume=True), lugen.run(longer))


def test_scores_count_each_cell_by_its_area():
    level = {"physics.bed": -100, "initial.surface": 0, "run.end": 1e-3, "output": {}}
    fine = lugen.run(ocean(cells=(60, 80), **level))
    coarse = lugen.run(ocean(**level | {"initial.surface": "1.0*(lat > 10)"}))
    north = (np.sin(np.radians(60)) - np.sin(np.radians(10))) / (
        np.sin(np.radians(60)) + np.sin(np.radians(40))
    )
    assert analysis.score(coarse, fine)["bias"] == pytest.approx(north)
    assert analysis.spatial_moments(coarse)["mean"][0, 0] == pytest.approx(north)
    with pytest.raises(lugen.InputError, match="need a run on a plane"):
        analysis.kinetic_energy_spectra(coarse)


@pytest.mark.validation
def test_gdal_statistics_and_the_report_take_the_result(tmp_path):
    noise = {"kind": "coherent"}
    result = lugen.run(ocean(members=2, noise=noise), tmp_path / "out.nc")
    spread = analysis.statistics(result, "max_surface").spread
    assert spread.dims == ("lat", "lon") and spread.max() > 0
    spread.to_netcdf(tmp_path / "spread.nc")
    for name in ("out.nc:max_surface", "spread.nc:spread"):
        with rasterio.open(f"netcdf:{tmp_path}/{name}") as raster:
            assert raster.crs.to_epsg() == 4326
            assert tuple(raster.bounds) == pytest.approx((150, -40, 210, 60))
    done = cli("report", "out.nc", "-o", "out.html", cwd=tmp_path)
    assert done.returncode == 0 and "Arrival time" in (tmp_path / "out.html").read_text()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"grid.lat": [0, 86]}, "within ±85"),
        ({"grid.lon": [-200, 200]}, "at most 360"),
        ({"grid.geometry": "plane"}, 'too large for a flat projection.*geometry = "sphere"'),
        ({"grid.crs": 4326}, "no x, y or crs"),
        ({"initial.surface": "x/1e6"}, "takes lon and lat"),
        ({"boundaries": {"south": "periodic", "north": "periodic"}}, "cannot be periodic"),
        ({"output.gauges": {"a": [100, 0]}}, "outside the grid, which spans lon 150 to 210"),
        ({"noise": {"kind": "spectral", "variance": 1}}, "periodic on all sides"),
        ({"noise": {"kind": "modes", "file": "modes.nc"}}, "a sphere takes no mode file"),
        (
            {
                "model": ROOT / "examples/own_equations/burgers.py",
                "scheme": {},
                "physics": {},
                "initial": {},
            },
            "a sphere is for shallow_water and for subclasses",
        ),
    ],
)
def test_what_a_sphere_cannot_have_is_refused(changes, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(ocean(**changes))
