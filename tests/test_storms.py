"""Best tracks are read as their agencies write them, and Holland's storm is GeoClaw's."""

from datetime import datetime

import numpy as np
import pytest

import lugen
from lugen.backends import opencl
from lugen.io.tracks import read_tracks

from .helpers import Bench, distance, opencl_is_long
from .reference import weather

ROW = "{} {} {} 50 4e4 94000 3e5"


def stormy(tmp_path, grid, latitude=20.0, **storm):
    rows = [ROW.format(0, -60, latitude), ROW.format(36000, -60, latitude + 1)]
    (tmp_path / "own.storm").write_text("\n".join(["2", "2001-02-03T00:00:00", "", *rows]))
    return lugen.Case(
        grid={"lon": [-63, -57], "lat": [latitude - 2, latitude + 3], "cells": [30, 26], **grid},
        physics={"bed": -100.0},
        initial={"surface": 0.0},
        forcing={"storm": {"file": tmp_path / "own.storm", **storm}},
        run={"end": 36000.0},
    )


def air_at(bench, time):
    """The stress and the pressure's departure."""
    model = bench.model
    bench.workspace.set({"time": time, "dt": 0.0, "running": 1})
    (air,) = (step for step in model.air.adds.steps if "air" in step.plan.programs)
    span = {"start_share": 0.0, "stop_share": 0.0, "ahead": 0.0, "tiles": None}
    air.give({**span, "unloaded": model.scheme.level})
    bench.workspace.run(air.program("air"))
    x, y, loaded = (bench.workspace.read(one)[0, 0] for one in model.air.maps.values())
    unloaded = model.scheme.level.values[0, 2:-2, 2:-2]
    return np.array([x, y]), (loaded - unloaded) * 1025 * 9.81


@opencl_is_long
@pytest.mark.parametrize("precision", ["float64", "float32"])
@pytest.mark.parametrize("latitude", [20.0, -20.0])
@pytest.mark.parametrize("inflow", [0.0, 25.0])
def test_the_storm_on_a_sphere(tmp_path, inflow, latitude, precision, backend):
    from pyproj import Geod

    case = stormy(tmp_path, {"geometry": "sphere"}, latitude, radius_scale=1.5, wind_scale=0.9)
    changes = {"scheme.precision": precision, "forcing.storm.inflow_angle": inflow}
    bench = Bench(case.updated(changes), backend)
    lon, lat = np.meshgrid(bench.model.grid.x, bench.model.grid.y)
    sphere = Geod(a=weather.RADIUS, f=0)
    to_the_eye, _, r = sphere.inv(lon, lat, 0 * lon - 60, 0 * lat + latitude + 0.25)
    away = -np.array([np.sin(np.radians(to_the_eye)), np.cos(np.radians(to_the_eye))])
    own = 0, weather.RADIUS * np.radians(1) / 36000
    wind, pressure = weather.holland(r, away, np.radians(lat), own, 50, 6e4, 7300, 3e5, inflow)
    found, tolerance = air_at(bench, 9000.0), 1e-6 if precision == "float64" else 1e-4
    assert distance(found[0], weather.stress(0.9 * wind)) < tolerance
    assert distance(found[1], pressure) < tolerance


@pytest.mark.validation
@pytest.mark.usefixtures("device")
@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
def test_a_storm_drives_the_same_surge_in_the_layout_of_a_gpu(tmp_path, space, monkeypatch):
    changes = {"scheme.space": space, "run.end": 3600.0}
    case = stormy(tmp_path, {"geometry": "sphere"}).updated(changes)
    monkeypatch.setattr(opencl, "is_gpu", lambda device: True)
    result, expected = (lugen.run(case, backend=backend).surface for backend in ("opencl", "c"))
    assert distance(result, expected.values) < 1e-10


def test_the_storm_on_a_plane_is_shifted_to_the_right(tmp_path):
    bench = Bench(stormy(tmp_path, {}, track_shift=50e3))
    grid = bench.model.grid
    eye = np.mean([grid.from_degrees(-60, 20), grid.from_degrees(-60, 21)], axis=0)
    eye[0] += 50e3
    offsets = np.array(np.meshgrid(grid.x, grid.y)) - eye[:, None, None]
    r, own = np.hypot(*offsets), (0, 110.7e3 / 36000)
    wind, pressure = weather.holland(r, offsets / r, np.radians(20.5), own, 50, 4e4, 7300, 3e5)
    found = air_at(bench, 18000.0)
    assert distance(found[0], weather.stress(wind)) < 0.02 and distance(found[1], pressure) < 0.01


def test_hugo_blows_at_charleston_as_in_geoclaw(data):
    folder = data / "hurricanes/hugo1989"
    theirs = np.loadtxt(folder / "geoclaw_4min_charleston.csv", delimiter=",", skiprows=1)[::6]
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [-80, -79.8], "lat": [32.6, 32.8], "cells": [3, 3]},
        physics={"bed": -10.0},
        initial={"surface": 0.0},
        forcing={"storm": {"file": folder / "BAL111989_filled.dat"}},
        run={"start": "1989-09-21T12:00:00", "end": 86400},
    )
    bench = Bench(case)
    ours = [air_at(bench, min(time + 57600, 86400)) for time in theirs[:, 0]]
    pressures = np.array([pressure[2, 1] for _, pressure in ours])
    stresses = np.array([stress[:, 2, 1] for stress, _ in ours])
    assert distance(pressures, theirs[:, 4] - 101300) < 0.05
    assert np.abs(stresses.T - weather.stress(theirs[:, 2:4].T)).mean() < 0.03 * stresses.max()


def test_atcf_agrees_with_geoclaws_conversion(data):
    (raw,), (converted,) = (
        read_tracks(data / "hurricanes/track_formats" / name)
        for name in ("bal092008.dat", "ike.storm")
    )
    by_date = dict(zip(raw.dates, raw.rows))
    assert raw.names[-1] == "IKE" and len(converted.dates) > 50
    ours = np.array([by_date[date] for date in converted.dates])
    known = ~np.isnan(ours)
    assert known.mean() > 0.95
    np.testing.assert_allclose(ours[known], np.array(converted.rows)[known], rtol=1e-5)


def test_hurdat_and_ibtracs(data, tmp_path):
    (tmp_path / "hurdat.txt").write_text(
        "AL092011,              IRENE,      1,\n"
        "20110821, 0000,  , TS, 15.0N,  59.0W,  45, 1006" + ", -999" * 12 + ",   60\n"
    )
    (irene,) = read_tracks(tmp_path / "hurdat.txt")
    assert irene.dates == [datetime(2011, 8, 21)]
    np.testing.assert_allclose(irene.rows[0][:5], [-59, 15, 23.15, 111120, 100600])
    folder = data / "hurricanes/track_formats"
    (ike,), (atcf,) = read_tracks(folder / "ibtracs.nc"), read_tracks(folder / "bal092008.dat")
    landfall = datetime(2008, 9, 13, 6)
    rows = (track.rows[track.dates.index(landfall)] for track in (ike, atcf))
    np.testing.assert_allclose(*rows, rtol=1e-3)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"run.end": 40000.0}, "the track covers"),
        ({"grid.lon": [20, 26]}, "km from the grid"),
        ({"grid": {"x": [0, 1], "y": [0, 1], "cells": [2, 2]}}, "given in degrees"),
        ({"forcing.storm.file": __file__}, "not a track"),
        ({"forcing.storm.radius_scale": 0}, "radius_scale"),
    ],
)
def test_a_track_that_does_not_fit_is_refused(tmp_path, changes, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(stormy(tmp_path, {}).updated(changes))


@pytest.mark.parametrize(("key", "value"), [("track_shift", 4e4), ("inflow_angle", 30)])
def test_each_member_has_its_own_storm(tmp_path, key, value):
    case = stormy(tmp_path, {"geometry": "sphere"}).updated({"run.end": 3000.0})
    uncertain = {"run.members": 2, f"forcing.storm.{key}": {"values": [0, value]}}
    both = lugen.run(case.updated(uncertain)).surface
    second = lugen.run(case.updated({f"forcing.storm.{key}": value})).surface
    assert (both[1] == second[0]).all() and distance(both[0], second[0].values) > 0.1
