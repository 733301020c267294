"""Landslides, slopes that move sideways, and Kajiura's filter."""

import csv

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.backends.library import built_in
from lugen.earthquake.okada import Okada
from lugen.earthquake.subfaults import Subfaults

from .helpers import assert_identical, distance, opencl_is_long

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
