"""Holes in records, doubtful rain, and files and grids in less usual layouts."""

import numpy as np
import pytest

import lugen
from lugen.inputs.holes import held_for, holes_in

from .weather_files import dates, lake, millimetres, record, saved

pytestmark = pytest.mark.filterwarnings("error:(forcing|boundaries)")

HOURS = np.r_[0:5, 20:25]
SHOWER = 8.0 * (HOURS == 20)


def table(folder, hours, values, unit):
    rows = [f"{date},{value}" for date, value in zip(dates(hours), values, strict=True)]
    (folder / "record.csv").write_text("\n".join([f"time,value ({unit})", *rows]))
    return {"file": folder / "record.csv"}


@pytest.mark.parametrize("is_grid", [True, False])
def test_no_rain_falls_in_a_hole_between_totals(tmp_path, is_grid):
    grid = saved(tmp_path, record(HOURS, SHOWER, units="mm"))
    rain = (grid if is_grid else table(tmp_path, HOURS, SHOWER, "mm")) | {"accumulated": 3600}
    with pytest.warns(UserWarning, match="no value covers t = 14400 to 68400 s"):
        np.testing.assert_allclose(millimetres(lake(24, 12, rain=rain)), [0, 8], atol=1e-9)


@pytest.mark.parametrize(
    ("hours", "held"),
    [
        ([2, 9, 12, 30], [1, 1, 1]),
        ([0, 6, 12, 18, 48], [6, 6, 6, 6]),
        ([0, 6, 12, 24, 30, 36], [6, 6, 12, 6, 6]),
        (np.r_[0:3, 3:30:3], [1] * 3 + [3] * 8),
    ],
    ids=["wet hours", "thinned with a hole", "hours of each day", "forecast"],
)
def test_only_a_thinned_record_holds_its_rates(hours, held):
    assert (held_for(3600.0 * np.array(hours), 3600.0) / 3600).tolist() == held


def test_a_hole_between_rates_tells_its_depth(tmp_path):
    data = record(HOURS, SHOWER, units="mm/h")
    for rain in (saved(tmp_path, data), data.tp[:, 0, 0], table(tmp_path, HOURS, SHOWER, "mm/h")):
        with pytest.warns(UserWarning, match="14400 to 72000 s.* 64 mm"):
            lugen.Simulation(lake(24, rain=rain))
    lugen.Simulation(lake(24, rain=saved(tmp_path, 0 * data, units="mm/h")))


def test_a_hole_in_another_record(tmp_path):
    series = table(tmp_path, HOURS, SHOWER, "m/s")
    for u in (series, saved(tmp_path, record(HOURS, SHOWER, units="m/s"))):
        with pytest.warns(UserWarning, match="no values within t = 14400 to 72000 s"):
            lugen.Simulation(lake(24, wind={"u": u}))
    lugen.Simulation(lake(4, wind={"u": series}))
    lugen.Simulation(lake(24, wind={"u": series | {"fill": "linear"}}))


@pytest.mark.parametrize(
    "steps",
    [
        [1, 1, 1, 1, 2, 2, 4, 12],
        [1] * 9 + [3] * 4,
        [900] * 4 + [15] * 9 + [60] * 30 + [420, 900, 900],
    ],
    ids=["hydrograph", "forecast", "DART"],
)
def test_a_changing_spacing_has_no_holes(steps):
    assert not holes_in(np.cumsum([0.0, *steps]), 1e9).size


@pytest.mark.parametrize(("name", "centre"), [("prate", {}), ("tp", {"GRIB_centre": "kwbc"})])
def test_means_of_gfs_need_their_keys_without_steps(tmp_path, name, centre):
    data = record([0, 3, 6, 9, 12], [0, 1, 2, 5, 3], name, units="mm/h", GRIB_stepType="avg")
    rain = saved(tmp_path, data.assign_attrs(centre))
    with pytest.raises(lugen.InputError, match="resets_every = 21600"):
        lugen.Simulation(lake(12, rain=rain))
    rain |= {"accumulated": "running", "resets_every": 21600}
    np.testing.assert_allclose(millimetres(lake(12, 6, rain=rain)), [12, 30])


def test_a_variable_in_a_group(tmp_path):
    data, path = record([0, 1], [2, 5], bounds=[[0, 1], [1, 2]], units="mm/h"), tmp_path / "a.nc"
    data.to_netcdf(path, group="Grid")
    data.rename(tp="other").to_netcdf(path, "a", group="More")
    data.rename(tp="other").to_netcdf(path, "a", group="Most")
    for name in ("tp", "More/other"):
        assert millimetres(lake(2, rain={"file": path, "variable": name})) == pytest.approx([7])
    with pytest.raises(lugen.InputError, match="More/other, Most/other"):
        lugen.Simulation(lake(2, rain={"file": path, "variable": "other"}))


def test_rain_beyond_the_records_of_the_world(tmp_path):
    rain = saved(tmp_path, record(range(25), [2] * 25, units="m"), accumulated=3600)
    with pytest.warns(UserWarning, match="48,000 mm fall in 24 h.*1,825 mm.*unit"):
        lugen.Simulation(lake(24, rain=rain))
    lugen.Simulation(lake(24, rain=5e-4))


def windy(crs, x, y):
    return lugen.Case(
        grid={"x": [x, x + 3e3], "y": [y, y + 3e3], "cells": [3, 3], "crs": crs},
        initial={"depth": 10},
        physics={"coriolis": 0},
        boundaries=dict.fromkeys(("west", "east", "south", "north"), "periodic"),
        forcing={"wind": {"u": 20, "v": 0, "axes": "earth"}},
        run={"end": 10},
    )


def test_a_grid_from_ferro_equals_its_twin_from_greenwich():
    pytest.importorskip("pyproj")
    ferro, greenwich = (lugen.run(windy(f"EPSG:{n}", -745e3, -1045e3)) for n in (5221, 5514))
    for name in ("lon", "lat", "u", "v"):
        np.testing.assert_allclose(ferro[name], greenwich[name], 1e-4)
    # Krovak's meridians converge by 0.75 of the longitude from 24° 50' E.
    angle = np.degrees(np.arctan2(ferro.v[0, -1, 1, 1], ferro.u[0, -1, 1, 1]))
    assert float(angle) == pytest.approx(0.75 * (14.4 - 24.83), abs=0.1)


@pytest.mark.filterwarnings("ignore:grid")
def test_a_wind_on_a_mirrored_grid_is_refused():
    pytest.importorskip("pyproj")
    with pytest.raises(lugen.InputError, match="mirror image"):
        lugen.Simulation(windy("EPSG:2065", 1045e3, 745e3))


def test_an_inherited_key_is_named_where_it_was_written():
    nest = {"name": "a", "lon": [9, 9.3], "lat": [45.1, 45.3], "ratio": 2}
    with pytest.raises(lugen.InputError, match=r"^scheme\.damping: [^\n]*$"):
        lake(1).updated({"nests": [nest], "scheme.damping": 2})
    with pytest.raises(lugen.InputError, match=r"^nests\[0\]\.scheme\.damping"):
        lake(1).updated({"nests": [nest | {"scheme": {"damping": 2}}]})
