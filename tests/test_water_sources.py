"""Rain, inflows and infiltration: their volumes, their files, and their use with all else."""

import tracemalloc
from datetime import datetime

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.examples.validation.floods import unexplained
from lugen.geodesy.tides import CONSTITUENTS, tide_at

from .helpers import assert_identical, cli, distance, opencl_is_long

SPACES = pytest.mark.parametrize("space", ["finite_volume", "staggered"])
VALLEY = lugen.Case(
    grid={"x": [0, 120], "y": [-40, 40], "cells": [30, 20]},
    physics={"bed": "0.02*(120 - x) + 0.03*abs(y) + 0.1*sin(x/5)", "manning": 0.04},
    initial={"depth": 0.0},
    boundaries={"east": {"outflow": 0.02}},
    forcing={
        "rain": {"value": "90*(t < 100.5)", "units": "mm/h"},
        "infiltration": {"value": 20, "units": "mm/h"},
        "inflows": [{"at": [38, 1], "radius": 9, "discharge": "t/100"}],
    },
    run={"end": 200.0},
    output={"every": 50.0},
)
WITH = {
    "nothing": {},
    "noise": {"noise": {"kind": "coherent", "decorrelation_time": 0.5}},
    "a nest": {"nests": [{"name": "n", "x": [36, 80], "y": [-16, 16], "ratio": 3}]},
    "a mask": {"grid.mask": "x + abs(y) < 110", "boundaries": {"mask": "outflow"}},
    "air": {"forcing.wind": {"u": "t/10"}, "forcing.pressure": "101300 + x*t/100"},
}


@opencl_is_long
@SPACES
@pytest.mark.parametrize("name", WITH)
def test_the_budget_closes_from_a_dry_start(name, space, backend):
    for precision, tolerance in (("float64", 1e-10), ("float32", 1e-4)):
        scheme = {"space": space, "precision": precision}
        result = lugen.run(VALLEY.updated({**WITH[name], "scheme": scheme}), backend=backend)
        last = result.isel(member=0, time=-1)
        area = 16 * float(result["mask"].sum()) if "mask" in result else 9600
        assert unexplained(result) < tolerance and last.depth.min() >= 0
        assert float(last.volume_inflows) == pytest.approx(200, 1e-5)
        assert float(last.volume_rain) == pytest.approx(area * 100.5 * 90 / 3.6e6, 1e-5)
        assert 0 < -last.volume_infiltration / (area * 200 * 20 / 3.6e6) < 1 + tolerance
        assert last.volume_sides < -1


@SPACES
def test_drizzle_on_deep_water_is_not_lost_in_float32(space):
    case = lugen.Case(
        grid={"x": [0, 400], "y": [0, 400], "cells": [4, 4]},
        physics={"bed": -50.0},
        initial={"surface": 0.0},
        forcing={"rain": {"value": 0.1, "units": "mm/h"}},
        scheme={"space": space, "precision": "float32"},
        run={"end": 36000.0},
    )
    assert float(np.diff(lugen.run(case).volume[0])[0]) == pytest.approx(160, 1e-4)


@SPACES
def test_a_dry_start_does_not_leap_to_the_first_output(space):
    case = VALLEY.updated({"scheme.space": space, "scheme.order": 1})
    once, often = (lugen.run(case.updated({"output.every": every})) for every in (200.0, 1.0))
    assert distance(once.depth[0, -1], often.depth[0, -1].values) < 0.02


def era5(path, hours=4, units="m", step=0.25):
    """Packed, dated, with falling latitudes and longitudes from 0 to 360. Hour n has n mm."""
    lat, lon = np.arange(52, 48.9, -step), np.arange(355, 359.1, step)
    times = np.datetime64("2020-01-01") + np.arange(hours + 1).astype("timedelta64[h]")
    ones = np.ones((times.size, lat.size, lon.size))
    dims, hour = ("valid_time", "latitude", "longitude"), np.arange(hours + 1)[:, None, None]
    file = xr.Dataset(
        {
            "tp": (dims, ones * (hour % 10) / 1000, {"units": units}),
            "u10": (dims, ones * (hour % 10) * (lat[:, None] - 49), {"units": "m s**-1"}),
            "msl": (dims, 101300 + ones * (hour % 10) * 50 * (lon - 357), {"units": "Pa"}),
        },
        dict(zip(dims, (times, lat, lon))),
    )
    packed = {"dtype": "int16", "scale_factor": 1e-6, "_FillValue": -32767}
    file.to_netcdf(path, encoding={"tp": packed})
    return path


def lake(hours=3, **forcing):
    return lugen.Case(
        grid={"geometry": "sphere", "lon": [-4, -2], "lat": [50, 51], "cells": [12, 8]},
        physics={"bed": -10.0},
        initial={"surface": 0.0},
        forcing=forcing,
        run={"start": "2020-01-01T00:00:00", "end": 3600.0 * hours},
        output={"every": 5400.0},
    )


@opencl_is_long
@SPACES
def test_a_reanalysis_equals_its_formulas(tmp_path, space, backend):
    path, scheme = era5(tmp_path / "era5.nc"), {"scheme.space": space, "output.every": 3600.0}
    read = lake(
        wind={"u": {"file": path, "variable": "u10"}}, pressure={"file": path, "variable": "msl"}
    )
    written = lake(wind={"u": "t/3600*(lat - 49)"}, pressure="101300 + t/72*(lon + 3)")
    a, b = (lugen.run(case.updated(scheme), backend=backend).surface for case in (read, written))
    assert np.ptp(b.values) > 0.01 and distance(a, b.values) < 0.01


@pytest.mark.parametrize(
    ("units", "keys", "millimetres"),
    [
        ("m", {"accumulated": "interval"}, 1 + 2 + 3),
        ("m", {"accumulated": "running"}, 3),
        ("m", {"accumulated": 7200}, 3),
        ("m", {"units": "m/h"}, 4.5),
        ("m h-1", {}, 4.5),
    ],
)
def test_rain_as_totals_or_as_a_rate(tmp_path, units, keys, millimetres):
    path = era5(tmp_path / "era5.nc", units=units)
    result = lugen.run(lake(rain={"file": path, "variable": "tp", **keys}))
    np.testing.assert_allclose(result.surface[0, -1], millimetres / 1000, 1e-6)


def test_a_rain_gauge(tmp_path):
    (tmp_path / "gauge.csv").write_text("time (h),rain (mm)\n1,2\n2,0\n3,5\n")
    result = lugen.run(lake(rain={"file": tmp_path / "gauge.csv", "accumulated": "interval"}))
    np.testing.assert_allclose(result.surface[0, :, 0, 0], [0, 0.002, 0.007], 1e-9)
    with pytest.raises(lugen.InputError, match="accumulated"):
        lugen.run(lake(rain={"file": tmp_path / "gauge.csv"}))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"forcing.rain.accumulated": None}, "totals or a rate.*`accumulated`"),
        ({"run.end": 5 * 3600.0}, "the run needs"),
        ({"run.start": None}, "run.start"),
        ({"grid.lon": [-8, -2]}, "do not cover"),
        ({"forcing.rain": 70}, "mm/h"),
        ({"forcing.rain": -1e-6}, "infiltration"),
        ({"forcing.pressure": 1013}, "hPa"),
        ({"forcing.inflows": [{"at": [5, 50.5], "discharge": 1}]}, r"inflows\[0\].*outside"),
    ],
)
def test_a_forcing_that_does_not_fit_is_refused(tmp_path, changes, message):
    rain = {"file": era5(tmp_path / "era5.nc"), "variable": "tp", "accumulated": "interval"}
    with pytest.raises(lugen.InputError, match=message):
        lugen.Simulation(lake(rain=rain).updated(changes))


@pytest.mark.validation
def test_memory_does_not_grow_with_a_record(tmp_path):
    peaks = []
    for hours in (8, 8, 80):
        path = era5(tmp_path / f"{len(peaks)}.nc", hours, step=0.02)
        case = lake(hours, wind={"u": {"file": path, "variable": "u10", "scale": 0.1}})
        tracemalloc.start()
        lugen.run(case.updated({"output.every": None}))
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] < 1.5 * peaks[1]


@SPACES
def test_a_forced_run_is_extended_as_if_unbroken(tmp_path, space):
    path = era5(tmp_path / "era5.nc")
    case = lake(
        rain={"file": path, "variable": "tp", "accumulated": "interval"},
        wind={"u": {"file": path, "variable": "u10"}},
        pressure="101300 + t/72*(lon + 3)",
    ).updated({"scheme.space": space, "scheme.precision": "float32"})
    lugen.run(case.updated({"run.end": 5400.0}), tmp_path / "out.nc").close()
    with lugen.run(case, tmp_path / "out.nc", resume=True) as extended:
        assert_identical(extended, lugen.run(case))


def test_the_budget_is_printed_and_reported(tmp_path):
    assert cli("example", "river", cwd=tmp_path).returncode == 0
    shorter = ("--set", "run.end=100", "--set", "run.members=2")
    done = cli("run", "river.toml", "-o", "out.nc", *shorter, cwd=tmp_path)
    assert "gained from inflows" in done.stdout + done.stderr
    cli("report", "out.nc", "-o", "out.html", cwd=tmp_path)
    assert "gained from inflows" in (tmp_path / "out.html").read_text()


def test_the_constituents_fit_a_predicted_tide(data):
    """Charleston's published amplitudes and Greenwich phases, against NOAA's own prediction."""
    published = {
        "M2": (0.783, 10.4),
        "N2": (0.172, 354.9),
        "S2": (0.119, 37.0),
        "K1": (0.105, 199.7),
        "O1": (0.079, 203.4),
        "K2": (0.030, 37.2),
        "P1": (0.036, 198.4),
        "NU2": (0.035, 351.4),
    }
    path = data / "hurricanes/hugo1989/8665530_data.csv"
    predicted = np.loadtxt(path, delimiter=",", skiprows=1, usecols=2)
    ours = tide_at(3600.0 * np.arange(predicted.size), published, datetime(1989, 9, 20, 4))
    assert set(published) < set(CONSTITUENTS) and np.std(ours - predicted) < 0.15 * predicted.std()
