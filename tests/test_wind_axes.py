"""A wind blows the way that its file means, whatever the axes of the file and of the grid."""

import numpy as np
import pyproj
import pytest
import xarray as xr

import lugen
from lugen import analysis
from lugen.ensemble.experiment import Experiment

from .helpers import PERIODIC, opencl_is_long
from .weather_files import START, dates, saved

pytestmark = pytest.mark.filterwarnings("error:forcing")

LONG = pytest.mark.validation
LON, LAT = -150.0, 70.5
# With the angle from east to each one's x at that place, anticlockwise, in degrees.
LAMBERT = "+proj=lcc +lat_1=60 +lat_2=60 +lat_0=60 +lon_0=-110 +R=6371229"
POLAR, ROTATED = (
    "EPSG:3413",
    "+proj=ob_tran +o_proj=longlat +o_lon_p=0 +o_lat_p=30 +lon_0=-180 +R=6371229",
)
TO_THE_POLE = pyproj.Geod(a=1, f=0).inv(LON, LAT, 0, 30)[0]
ANGLES = {"EPSG:4326": 0, LAMBERT: 40 * np.sin(np.pi / 3), POLAR: 105, ROTATED: -TO_THE_POLE}
GRIB = {
    LAMBERT: {"gridType": "lambert", "Latin1": 60, "Latin2": 60, "LoV": 250},
    ROTATED: {
        "gridType": "rotated_ll",
        "latitudeOfSouthernPole": -30,
        "longitudeOfSouthernPole": 180,
    },
}


def place(crs):
    return pyproj.Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform(LON, LAT)


def components(crs, **attributes):
    """20 m/s along the first axis."""
    system = pyproj.CRS(crs)
    step, units = (0.5, "degrees") if system.is_geographic else (2e4, "m")
    axes = {
        n: (n, at + step * np.arange(-2, 3), {"units": units}) for n, at in zip("xy", place(crs))
    }
    attributes |= {"units": "m s-1", "grid_mapping": "crs"}
    winds = {
        name: (("time", "y", "x"), np.full((2, 5, 5), speed), attributes)
        for name, speed in (("u", 20.0), ("v", 0.0))
    }
    return xr.Dataset(winds, {"time": dates([0, 1]), "crs": ((), 0, system.to_cf()), **axes})


def wind_in(folder, data, **keys):
    file = saved(folder, data)
    return {name: file | {"variable": name} for name in "uv"} | keys


def sea(wind, grid=POLAR):
    box = {"lon": [LON - 0.03, LON + 0.03], "lat": [LAT - 0.01, LAT + 0.01]}
    if grid == POLAR:
        box = {"crs": POLAR} | {n: [at - 1e3, at + 1e3] for n, at in zip("xy", place(POLAR))}
    return lugen.Case(
        grid={**box, "cells": [9, 9], "geometry": "sphere" if grid == "sphere" else "plane"},
        physics={"bed": -1.0, "coriolis": 0.0},
        initial={"surface": 0.0},
        boundaries={} if grid == "sphere" else PERIODIC,
        forcing={"wind": wind},
        run={"start": str(START), "end": 20.0},
    )


def heading(result):
    """Of the current in the middle, in degrees anticlockwise from the grid's x."""
    u, v = (result[name].values[0, -1] for name in "uv")
    return np.degrees(np.arctan2(v, u))[len(u) // 2, len(u) // 2]


@pytest.mark.parametrize(
    "grid", [POLAR, *(pytest.param(g, marks=LONG) for g in ("plane", "sphere"))]
)
@pytest.mark.parametrize("crs", ANGLES, ids=["degrees", "lambert", "polar", "rotated"])
@pytest.mark.parametrize("name", ["eastward_wind", "x_wind"])
def test_the_standard_name_gives_the_axes(tmp_path, name, crs, grid):
    result = lugen.run(sea(wind_in(tmp_path, components(crs, standard_name=name)), grid))
    expected = ANGLES[crs] * (name == "x_wind") - ANGLES.get(grid, 0)
    assert heading(result) == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize("crs", GRIB, ids=["lambert", "rotated"])
@pytest.mark.parametrize("flag", [0, 1])
@pytest.mark.validation
def test_a_file_from_cfgrib_has_only_a_flag_and_curved_coordinates(tmp_path, crs, flag):
    said = {f"GRIB_{k}{'InDegrees' * (k != 'gridType')}": value for k, value in GRIB[crs].items()}
    data = components(crs, standard_name="eastward_wind", GRIB_uvRelativeToGrid=flag, **said)
    back = pyproj.Transformer.from_crs(crs, "EPSG:4326", always_xy=True).transform
    lon, lat = back(*np.meshgrid(data.x, data.y))
    data = data.drop_vars(["x", "y", "crs"])
    data = data.assign_coords(longitude=(("y", "x"), lon % 360), latitude=(("y", "x"), lat))
    for wind in (wind_in(tmp_path, data), {"u": data.u[0], "v": data.v[0]}):
        assert heading(lugen.run(sea(wind))) == pytest.approx(flag * ANGLES[crs] - 105, abs=0.05)


@pytest.mark.validation
def test_the_key_settles_a_file_that_does_not_say(tmp_path):
    wind = wind_in(tmp_path, components(LAMBERT))
    with pytest.raises(lugen.InputError, match=r"forcing\.wind: .*34\.\d°.*Set `axes`"):
        lugen.run(sea(wind))
    for axes, angle in {"earth": -105, "file": ANGLES[LAMBERT] - 105, "grid": 0}.items():
        assert heading(lugen.run(sea(wind | {"axes": axes}))) == pytest.approx(angle, abs=0.05)
    in_degrees = sea(wind_in(tmp_path, components("EPSG:4326")))
    assert heading(lugen.run(in_degrees)) == pytest.approx(-105, abs=0.05)
    with pytest.warns(UserWarning, match="Set `axes`"):
        assert heading(lugen.run(sea(wind_in(tmp_path, components(POLAR))))) == 0


@opencl_is_long
@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_numbers_follow_the_grid_unless_they_are_east_and_north(space, backend):
    (x, y), wind = place(POLAR), {"u": "3 + 0*t", "v": 4.0}
    nest = {"name": "n", "x": [x - 350, x + 350], "y": [y - 350, y + 350], "ratio": 3}
    for axes, turn in ((None, 0), ("earth", 105)):
        case = sea(wind | {"axes": axes}).updated({"scheme.space": space, "nests": [nest]})
        result = lugen.run(case, backend=backend)
        for part in (result, analysis.nest(result, "n")):
            assert heading(part) == pytest.approx(np.degrees(np.arctan2(4, 3)) - turn, abs=0.05)


def test_axes_that_cannot_be_meant_are_refused(tmp_path):
    plain = {"grid": {"x": [0, 1], "y": [0, 1], "cells": [4, 4]}}
    with pytest.raises(lugen.InputError, match="needs a grid that is given in degrees"):
        lugen.run(sea({"u": 1.0, "axes": "earth"}).updated(plain))
    with pytest.raises(lugen.InputError, match="needs a file"):
        lugen.run(sea({"u": 1.0, "axes": "file"}))
    data = components(LAMBERT, standard_name="x_wind")
    data.v.attrs["standard_name"] = "northward_wind"
    with pytest.raises(lugen.InputError, match="different axes"):
        lugen.run(sea(wind_in(tmp_path, data)))


@pytest.mark.validation
def test_the_stress_of_qg_keeps_its_curl():
    """τ = (0, s·e), where e is the way east from the middle, has the curl s in any axes."""
    north = f"1e-9*(lon + 150)*{np.radians(6.397e6) * np.cos(np.radians(LAT))}"
    stress = {"y": north, "axes": "earth"}
    physics = {"thickness": [1.0], "coriolis": 1e-4, "wind_stress": stress}
    case = lugen.Case(model="qg", grid=sea({}).grid, physics=physics, initial={}, run={"end": 1.0})
    assert Experiment(case).model.wind.source(0.0) == pytest.approx(1e-9, rel=0.01)
