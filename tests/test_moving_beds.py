"""Landslides, slopes that move sideways, and Kajiura's filter."""

import csv

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.backends.library import built_in
from lugen.earthquake.okada import Okada
from lugen.earthquake.subfaults import Subfaults

from .helpers import PERIODIC, assert_identical, distance, opencl_is_long

both_schemes = pytest.mark.parametrize("space", ["finite_volume", "staggered"])
SLIDE = "0.01*(exp(-((x - 5e3 - 15*t)/400)**2) - exp(-((x - 5e3)/400)**2))"


def channel(space, **changes):
    case = lugen.Case(
        grid={"x": [0, 10e3], "y": [0, 100], "cells": [1000, 1]},
        physics={"bed": -100.0},
        initial={"surface": 0.0},
        forcing={"bed_motion": SLIDE},
        scheme={"space": space},
        run={"end": 100.0},
    )
    return case.updated(changes)


@both_schemes
@opencl_is_long
@pytest.mark.parametrize("form", ["formula", "record"])
def test_a_moving_mound_makes_the_waves_of_linear_theory(space, backend, form):
    def mound(x):
        return 0.01 * np.exp(-(((x - 5e3) / 400) ** 2))

    x, t, V, c = np.arange(5.0, 10e3, 10), np.arange(101.0), 15, np.sqrt(981)
    rise = (mound(x - V * t[:, None]) - mound(x))[:, None].repeat(2, 1)
    record = xr.DataArray(rise, {"time": ("time", t, {"units": "s"}), "y": [25, 75], "x": x})
    case = channel(space, **({"forcing.bed_motion": record} if form == "record" else {}))
    if space == "finite_volume":  # at this CFL, two_step steepens even a free wave by 6%
        case = case.updated({"scheme.time": "ssprk3"})
    result = lugen.run(case, backend=backend).isel(member=0, time=-1, y=0)
    free = sum(V / (2 * (V - speed)) * mound(x - 100 * speed) for speed in (c, -c))
    assert distance(result.surface, V**2 / (V**2 - c**2) * mound(x - 100 * V) - free) < 0.01
    assert abs(result.volume / 1e8 - 1) < 1e-12


@both_schemes
def test_a_slide_within_a_nest_beside_an_earthquake_and_extended(space, tmp_path):
    """The outer cells' centres do not see the slide, which must wake the nest itself."""
    changes = {
        "grid": {"x": [0, 2000], "y": [0, 2000], "cells": [10, 10]},
        "forcing.bed_motion": "minimum(t, 10)/10*(hypot(x - 1000, y - 1000) < 90)",
        "earthquake": {"uplift": "0.2*(x < 200)", "delay": 25.0},
        "nests": [{"name": "n", "x": [400, 1600], "y": [400, 1600], "ratio": 4}],
        "output.every": 5.0,
        "run.end": 5.0,
    }
    with pytest.warns(UserWarning, match="ends before the rupture"):
        first = lugen.run(channel(space, **changes), tmp_path / "out.nc")
    assert first["n.max_surface"].max() > 0.1
    longer = channel(space, **changes | {"run.end": 40.0})
    assert_identical(
        result := lugen.run(longer), lugen.run(longer, tmp_path / "out.nc", resume=True)
    )
    assert result["n.uplift"].max() == 1 and result.uplift.max() == pytest.approx(0.2)


def test_a_motion_that_does_not_start_from_nothing_is_refused():
    with pytest.raises(lugen.InputError, match=r"already 0\.01 m at t = 0"):
        lugen.run(channel("staggered", **{"forcing.bed_motion": SLIDE.split(" - exp")[0] + ")"}))


def test_okadas_table_of_horizontal_displacements(data):
    with (data / "finite_faults/okada1985_table2.csv").open() as file:
        rows = [
            row for row in csv.DictReader(file) if row["slip"] != "tensile" and row["case"] != "4"
        ]
    for row in rows:
        x, y, d, dip, L, W = (float(row[key]) for key in ("x", "y", "d", "dip_deg", "L", "W"))
        top, rake = d - W * np.sin(np.radians(dip)), 90 * (row["slip"] == "dip")
        fault = Subfaults.of(
            False, x=0, y=0, depth=top, strike=90, dip=dip, rake=rake, length=L, width=W
        )
        places = np.array([[x - L / 2], [y - W * np.cos(np.radians(dip))]])
        found = [Okada(built_in().formulas[f"okada_{axis}"])(fault, 0, *places)[0] for axis in "xy"]
        assert found == pytest.approx([float(row["ux"]), float(row["uy"])], rel=5e-4, abs=1e-9)
    assert len(rows) == 4


@pytest.mark.parametrize("strike", [90, 0, 215])
def test_a_slope_that_moves_sideways_lifts_the_water(strike):
    """Okada's second case, in kilometres and turned, with his point at a cell's centre."""
    angle, dip = np.radians(strike), np.radians(70)
    along, left = np.array([[np.sin(angle), np.cos(angle)], [-np.cos(angle), np.sin(angle)]])
    x, y = -(500 * along + (3000 - 2000 * np.cos(dip)) * left)
    fault = {"x": x, "y": y, "depth": 4000 - 2000 * np.sin(dip), "strike": strike, "dip": 70}
    fault |= {"rake": 90, "length": 3000, "width": 2000, "slip": 1}
    case = lugen.Case(
        grid={"x": [-5100, 5100], "y": [-5100, 5100], "cells": [51, 51]},
        physics={"bed": "-3000 + 0.1*x - 0.3*y"},
        initial={"surface": 0.0},
        earthquake={"faults": [fault], "horizontal": True},
        run={"end": 0.1},
    )
    expected = -3.564e-2 - (-4.682e-3 * along - 3.527e-2 * left) @ [0.1, -0.3]
    assert lugen.run(case).uplift[0, 25, 25] == pytest.approx(expected, rel=1e-3)


def test_kajiuras_filter_takes_the_short_waves_and_keeps_the_volume():
    waves = "cos(2*pi*x/20e3)*cos(2*pi*y/40e3)"
    case = lugen.Case(
        grid={"x": [0, 40e3], "y": [0, 40e3], "cells": [40, 40]},
        physics={"bed": -4000.0},
        initial={"surface": 0.0},
        earthquake={"uplift": waves, "kajiura": True},
        run={"end": 0.1},
    )
    plain, k = (
        lugen.run(case.updated({"earthquake.kajiura": False})),
        np.hypot(1, 0.5) * np.pi / 1e4,
    )
    np.testing.assert_allclose(lugen.run(case).uplift, plain.uplift / np.cosh(4000 * k), atol=1e-9)
    patch = {
        "physics.bed": "x/8 - 4000",
        "earthquake.uplift": "1.0*(abs(x - 16e3) < 2e3)*(abs(y - 2e4) < 2e3)",
    }
    spread = lugen.run(case.updated(patch)).uplift
    assert spread.sum() == pytest.approx(16) and 0.3 < spread.max() < 0.6


def deep_sea(**changes):
    """A hump as wide as the sea is deep, whose crest the filter lowers to 0.413."""
    case = lugen.Case(
        grid={"x": [-3e4, 3e4], "y": [-3e4, 3e4], "cells": [60, 60]},
        physics={"bed": -4000.0},
        initial={"surface": 0.0},
        earthquake={"uplift": "exp(-(x**2 + y**2)/4e3**2)", "kajiura": True},
        run={"end": 0.01},
    )
    return lugen.run(case.updated(changes)).isel(member=0)


def test_kajiuras_filter_knows_nests_masks_and_periodic_sides():
    whole = deep_sea().uplift
    nest = {"name": "n", "x": [-2e3, 2e3], "y": [-2e3, 2e3], "ratio": 3}
    assert float(deep_sea(nests=[nest])["n.uplift"].max()) == pytest.approx(0.413, abs=0.005)
    half = deep_sea(**{"grid.mask": "x > 0"}).uplift.where(whole.x > 0)
    assert float(half.sum()) == pytest.approx(float(whole.sum()) / 2, rel=1e-6)
    assert float(half.max()) == pytest.approx(float(whole.max()), rel=0.25)
    across = "exp(-((abs(x) - 3e4)**2 + y**2)/4e3**2)*(x > 0)"
    wrapped = deep_sea(boundaries=PERIODIC, **{"earthquake.uplift": across}).uplift
    plain = deep_sea(**{"earthquake.uplift": "exp(-(x**2 + y**2)/4e3**2)*(x < 0)"}).uplift
    np.testing.assert_allclose(wrapped, np.roll(plain, 30, axis=1), atol=1e-3)


def test_it_leaves_a_uniform_uplift_uniform_on_any_bed():
    changes = {"physics.bed": "3000*sin(x/3e3)*cos(y/5e3) - 2000", "earthquake.uplift": 1.0}
    np.testing.assert_allclose(deep_sea(**changes).uplift, 1, atol=1e-12)


def test_slopes_are_not_taken_from_beyond_a_mask():
    fault = {"x": 0.0, "y": 0.0, "depth": 5e3, "strike": 0.0, "dip": 15.0, "rake": 90.0}
    fault |= {"length": 4e4, "width": 2e4, "slip": 5.0}
    changes = {"earthquake": {"faults": [fault], "horizontal": True}}
    plain = deep_sea(**changes, **{"physics.bed": "x/20 - 4000"}).uplift
    cut = deep_sea(**changes, **{"physics.bed": "(x/20 - 4000)*(x < 0)", "grid.mask": "x < 0"})
    np.testing.assert_allclose(cut.uplift[:, :30], plain[:, :30], atol=1e-9)


@both_schemes
def test_over_a_slide_the_arrival_is_the_surfaces_and_the_uplift_that_of_the_end(space):
    output = {"every": 0.25, "arrival_threshold": 1e-3}
    result = lugen.run(channel(space, output=output, **{"run.end": 30.0})).isel(member=0, y=0)
    risen = result.surface.values > 1e-3
    seen = np.where(risen.any(axis=0), result.time.values[risen.argmax(axis=0)], np.nan)
    assert np.nanmax(np.abs(result.arrival_time - seen)) < 0.3 and risen.any(axis=0).sum() > 50
    assert (np.isnan(seen) != np.isnan(result.arrival_time)).sum() <= 2
    np.testing.assert_allclose(result.uplift, (result.surface - result.depth)[-1] + 100, atol=1e-9)


def test_a_record_that_is_positive_downward_says_so_itself(tmp_path):
    places = {"time": [0.0, 10.0], "y": [0.0, 100.0], "x": [0.0, 1e4]}
    fall = xr.DataArray(np.r_[np.zeros((1, 2, 2)), np.ones((1, 2, 2))], places, name="dz")
    (fall := fall.assign_attrs(units="m", positive="down")).to_netcdf(tmp_path / "fall.nc")
    for given in (fall, {"file": tmp_path / "fall.nc"}):
        result = lugen.run(channel("staggered", **{"forcing.bed_motion": given, "run.end": 10.0}))
        np.testing.assert_allclose(result.uplift, -1)


def test_finer_terrain_needs_the_uplift(tmp_path):
    from lugen.export.finer_terrain import depth_on

    result = lugen.run(channel("staggered", **{"output.fields": ["max_depth", "max_surface"]}))
    with pytest.raises(lugen.InputError, match="needs uplift"):
        depth_on({"file": tmp_path / "fine.tif"}, result, None, 0.5)
