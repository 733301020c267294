"""Changes to the weather's files that must leave a result alone."""

import numpy as np
import pyproj
import pytest
import xarray as xr

import lugen

from ..helpers import distance
from ..weather_files import PLACE, START, dates, hurdat, lake, record, saved

pytestmark = [
    pytest.mark.parametrize("space", ["finite_volume", "staggered"]),
    pytest.mark.parametrize(
        "seed", [0, *(pytest.param(n, marks=pytest.mark.validation) for n in range(1, 5))]
    ),
]


def test_rain_as_a_rate_as_totals_or_at_other_intervals(tmp_path, seed, space):
    random = np.random.default_rng([seed, len(space)])
    step, bucket, parts = random.choice([1, 2, 3]), random.integers(2, 5), random.integers(2, 4)
    stops = step * np.arange(1, 9)
    totals = random.exponential(5, stops.size) * (random.random(stops.size) > 0.25)
    pattern = xr.DataArray(random.uniform(0.5, 2, (4, 4)), PLACE)
    bounds, sums = np.c_[stops - step, stops], np.r_[0, totals.cumsum()]
    resets = np.arange(stops.size) // bucket * bucket
    in_buckets, stamps = sums[1:] - sums[resets], stops - step * random.choice([0, 0.5, 1])
    finer = step / parts * np.arange(1, parts * stops.size + 1)
    as_sums = {"units": "kg m-2", "cell_methods": "time: sum"}
    forms = [
        (record(stops, totals, units="mm"), {"accumulated": "interval"}),
        (record(stops, totals / step / 1000, units="m"), {"accumulated": 3600}),
        (record(finer, totals.repeat(parts) / parts, units="mm"), {"accumulated": "interval"}),
        (record(np.r_[0, stops], 7 + sums, units="mm"), {"accumulated": "running"}),
        (record(stamps, totals, bounds=bounds, **as_sums), {}),
        (record(stops, in_buckets, bounds=np.c_[step * resets, stops], **as_sums), {}),
        (record(stamps, totals / step, bounds=bounds, units="mm/h", cell_methods="time: mean"), {}),
    ]
    if 24 % (step * bucket) == 0:  # resets count from midnight
        keys = {"accumulated": "running", "resets_every": 3600.0 * step * bucket}
        forms.append((record(stops, in_buckets, units="mm"), keys))
    changes = {"scheme.space": space, "grid.mask": random.choice(["1", "lon + lat < 54.6"])}
    volumes = []
    for data, keys in forms:
        data["tp"] = (data.tp * pattern).assign_attrs(data.tp.attrs)
        case = lake(stops[-1], step / 2, rain=saved(tmp_path, data, variable="tp", **keys))
        volumes.append(lugen.run(case.updated(changes)).volume_rain.values[0])
    fallen = np.interp(np.arange(17) / 2, np.arange(9), sums)
    for volume in volumes:
        assert distance(volume, fallen * volumes[0][-1] / fallen[-1]) < 1e-9


def _current(result, north):
    """In the middle cell, as east + i north. `north` is its bearing from the grid's y."""
    u, v = (result[name].values[0, -1, 4, 4] for name in "uv")
    return (u + 1j * v) * np.exp(1j * north)


@pytest.mark.filterwarnings("ignore:angle from rectified to skew grid")
@pytest.mark.parametrize("kind", ["file", "storm"])
def test_the_wind_in_another_projection_or_across_the_date_line(tmp_path, kind, seed, space):
    random = np.random.default_rng([seed, len(space), len(kind)])
    lat, turn = random.uniform(15, 60) * (-1) ** seed, random.uniform(20, 170)
    (u, v), slope = random.uniform(10, 30, 2) * random.choice([-1, 1], 2), random.uniform(-3, 3)
    eye, way = random.uniform(0.3, 0.6, 2), random.uniform(-1, 1, 2)
    inflow, shift, currents = random.uniform(0, 30), random.uniform(-1e4, 1e4), []
    for lon in (random.uniform(-170, 170), 180.0):
        east = np.arange(-2.0, 3)
        axes = {"time": dates([0, 1]), "lat": lat + east, "lon": (lon + east + 180) % 360 - 180}
        winds = {"u": u + slope * east, "v": v + 0 * east}
        winds = {name: (tuple(axes), values * np.ones((2, 5, 5))) for name, values in winds.items()}
        file = saved(tmp_path, xr.Dataset(winds, axes))
        forcing = {"wind": {name: file | {"variable": name} for name in "uv"}}
        if kind == "storm":
            places = [(lon, lat) + eye + way * hours / 6 for hours in (-6, 0, 6)]
            rows = [
                (6 * n - 6, (x + 180) % 360 - 180, y, 90, 1013, 30)
                for n, (x, y) in enumerate(places)
            ]
            (tmp_path / "track").write_text(hurdat(rows))
            keys = {"inflow_angle": inflow, "track_shift": shift}
            forcing = {"storm": {"file": tmp_path / "track", **keys}}
        box = {
            "lon": [lon - 0.05, lon + 0.05 - 360 * (lon == 180)],
            "lat": [lat - 0.04, lat + 0.04],
        }
        oblique = f"+proj=omerc +lonc={lon} +lat_0={lat} +alpha=1e-6 +gamma={turn} +R=6371000"
        grids = [
            (box | {"geometry": "sphere"}, 0),
            (box, 0),
            ({"crs": oblique, "x": [-4e3, 4e3], "y": [-4e3, 4e3]}, np.radians(turn)),
        ]
        assert pyproj.Proj(oblique)(lon, lat + 0.01)[0] == pytest.approx(
            1112 * np.sin(np.radians(turn)), abs=1
        )
        for grid, north in grids:
            case = lugen.Case(
                grid=grid | {"cells": [9, 9]},
                physics={"bed": -1.0, "coriolis": 0.0},
                initial={"surface": 0.0},
                forcing=forcing,
                scheme={"space": space},
                run={"start": str(START), "end": 30.0},
            )
            currents.append(_current(lugen.run(case), north))
    # Distances on the ellipsoid and on the sphere differ by up to 0.6%.
    assert distance(currents, currents[0]) < 0.02


def test_a_row_that_says_nothing_new_in_a_track(tmp_path, seed, space):
    random = np.random.default_rng([seed, len(space)])
    hours = np.arange(-12, 25, 6)
    lon, lat = (at + random.uniform(-0.2, 0.8, hours.size).cumsum().round(1) for at in (7, 43))
    wind, pressure, radius = (
        random.integers(*span, hours.size) for span in ((60, 130), (930, 990), (10, 50))
    )
    rows = np.column_stack([hours, lon, lat, wind, pressure, radius])
    rows[: random.integers(3), 4], rows[random.integers(3, 8) :, 5] = -999, -999

    def between(hour):
        row = np.array([np.interp(hour, hours, column) for column in rows.T])
        unknown = rows[np.searchsorted(hours, hour) - 1 :][:2].min(axis=0) == -999
        return np.where(unknown, -999, row)

    landfall, blank = between(6 + random.integers(1, 30) / 60), between(random.choice([3, 9]))
    landfall[1:3], blank[4:] = landfall[1:3].round(1), -999
    extras = [[landfall], [blank], [between(1.5)], [rows[3]], []]
    surfaces = []
    for extra in extras:
        (tmp_path / "track").write_text(hurdat(sorted([*rows, *extra], key=lambda row: row[0])))
        storm = {"file": tmp_path / "track", "track_shift": 3e4 * (-1) ** seed}
        changes = {"scheme.space": space, "physics.bed": -20.0, "grid.cells": [8, 8]}
        surfaces.append(lugen.run(lake(12, 3, storm=storm).updated(changes)).surface.values)
    assert np.ptp(surfaces[-1]) > 0.01 and distance(surfaces[:-1], surfaces[-1]) < 1e-9
