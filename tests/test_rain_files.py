"""Rain is read at the times and over the periods that CF and the agencies define."""

import zipfile

import numpy as np
import pytest
import xarray as xr

import lugen

from .weather_files import ECMWF, START, dates, forecasts, lake, millimetres, record, saved

pytestmark = pytest.mark.filterwarnings("error:forcing")

HOURS, SIXES, THREES = np.arange(49), np.arange(0, 49, 6), np.arange(0, 19, 3)
SINCE_MIDNIGHT = (HOURS - 1) % 24 + 1
DAYS = np.c_[[-24, 0, 24, 48], [0, 24, 48, 72]]
GFS = {"units": "kg m**-2", "GRIB_stepType": "accum"}
# Of 1, 2, 4, 5, 9 and 10 mm in three hours each, so that no restart leaves a fall.
BUCKETS, FALLEN = [0, 1, 3, 4, 9, 9, 19], [3, 12, 31]
BUCKET_BOUNDS = np.c_[[0, 0, 0, 6, 6, 12, 12], THREES]
BUCKET_MEANS = np.divide(BUCKETS, [1, 3, 6, 3, 6, 3, 6])
RUNNING, INTERVAL = {"accumulated": "running"}, {"accumulated": "interval"}
DAILY = {"resets_every": 86400}
MEAN, SUM = {"cell_methods": "area: mean time: mean"}, {"cell_methods": "time: sum (interval: 1 h)"}
SHOWER = [0, 0, 10, 10, 0, 0, 0]  # mm/h


def daily(stamps, **attributes):
    return record(stamps, [7, 0, 120, 0], bounds=DAYS, **attributes)


# For each: the file, the case's keys, the hours between outputs, and the millimetres by each.
READINGS = {
    "ERA5, hourly": (record(HOURS, 0 * HOURS + 2e-3, **ECMWF), INTERVAL, 12, [24, 48]),
    "ERA5, six-hourly": (record(SIXES, [2e-3] * 9, **ECMWF), {"accumulated": 3600}, 12, [24, 48]),
    "ERA5 from GRIB": (
        forecasts([-6, 6, 18], range(1, 13), np.outer([1, 2, 3], [1e-3] * 12), **ECMWF),
        INTERVAL,
        12,
        [18, 48],
    ),
    "ERA5-Land": (record(HOURS, 2e-3 * SINCE_MIDNIGHT, **ECMWF), RUNNING, 18, [36, 72]),
    "ERA5-Land, daily": (
        record([0, 24, 48], [0.001, 0.01, 0.03], **ECMWF),
        RUNNING | DAILY,
        24,
        [10, 40],
    ),
    "ERA5-Land from GRIB": (
        forecasts([0, 24], [12, 24], [[1e-3, 2e-3], [5e-3, 9e-3]], **ECMWF),
        RUNNING,
        12,
        [1, 2, 7, 11],
    ),
    "ERA5 summed by CDO": (
        record([11.5, 35.5], [0.024, 0.048], bounds=[[0, 23], [24, 47]], **ECMWF, **SUM),
        INTERVAL,
        23,
        [23, 69],
    ),
    "dips": (record(THREES, [0, 1, 30, 29.9, 30, 29.9, 31], units="mm"), RUNNING, 6, [30, 30, 31]),
    "no resets": (
        record([-6, 0, 6, 12], [7, 8, 10, 15], **GFS),
        RUNNING | {"resets_every": 1e12},
        6,
        [2, 7],
    ),
    "a dip in drizzle": (record([0, 1, 2, 3], [0, 0.5, 0.4, 0.5], units="mm"), RUNNING, 3, [0.5]),
    "buckets by bounds": (
        record(THREES, BUCKETS, bounds=BUCKET_BOUNDS, **GFS, **SUM),
        {},
        6,
        FALLEN,
    ),
    "buckets by key": (
        forecasts(0, THREES, BUCKETS, **GFS),
        RUNNING | {"resets_every": 21600},
        6,
        FALLEN,
    ),
    "buckets of a late forecast": (
        forecasts(-3, THREES, BUCKETS, **GFS),
        RUNNING | {"resets_every": 21600},
        3,
        [2, 6, 11],
    ),
    "means in buckets": (
        forecasts(0, THREES, BUCKET_MEANS, units="mm/h", GRIB_stepType="avg"),
        RUNNING | {"resets_every": 21600},
        6,
        FALLEN,
    ),
    "GRIB's means": (
        record([0, 6, 12], [9, 1, 2], units="mm/h", GRIB_stepType="avg"),
        {},
        6,
        [6, 18],
    ),
    "means at their starts": (daily(DAYS[:, 0], units="mm/day", **MEAN), {}, 24, [0, 120, 120]),
    "means at their middles": (daily(DAYS.mean(1), units="mm/day", **MEAN), {}, 24, [0, 120, 120]),
    "rates with bounds alone": (daily(DAYS[:, 0], units="mm/day"), {}, 24, [0, 120, 120]),
    "sums": (daily(DAYS[:, 0], units="mm", **SUM), {"accumulated": 86400}, 24, [0, 120, 120]),
    "sums as a day's rate": (daily(DAYS[:, 0], units="mm/day", **SUM), {}, 24, [0, 120, 120]),
    "instants with bounds": (
        daily(DAYS[:, 0], units="mm/day", cell_methods="time: point"),
        {},
        24,
        [60, 120],
    ),
    "one lead": (forecasts(THREES - 6, 6, SHOWER, units="mm/h"), {}, 6, [15, 60]),
    "one lead, no valid time": (
        forecasts(THREES - 6, 6, SHOWER, units="mm/h").drop_vars("valid_time"),
        {},
        6,
        [15, 60],
    ),
    "one forecast": (forecasts(-6, THREES, SHOWER, units="mm/h"), {}, 3, [30, 45]),
    "one forecast, no valid time": (
        forecasts([-6], THREES, [SHOWER], units="mm/h").drop_vars("valid_time"),
        {},
        3,
        [30, 45],
    ),
    "a stale lead": (
        forecasts(0, [1, 2, 3], [1, 3, 6], units="mm")
        .swap_dims(step="valid_time")
        .assign_coords(step=dates(1) - START),
        RUNNING,
        1,
        [1, 3, 6],
    ),
    "running totals beside another variable's bounds": (
        record(HOURS, 2 * SINCE_MIDNIGHT, bounds=np.c_[HOURS - 1, HOURS], units="mm"),
        RUNNING,
        18,
        [36, 72],
    ),
    "overlapping forecasts": (
        forecasts([0, 6], [0, 6, 12], [[0, 1, 50], [0, 4, 6]], units="mm"),
        RUNNING,
        6,
        [1, 5, 7],
    ),
}


@pytest.mark.parametrize("name", READINGS)
def test_a_file_gives_its_rain(tmp_path, name):
    data, keys, every, expected = READINGS[name]
    rain = saved(tmp_path, data, variable="tp", **keys)
    found = millimetres(lake(every * len(expected), every, rain=rain))
    np.testing.assert_allclose(found, expected, 1e-6, 1e-6)


@pytest.mark.parametrize("name", ["one lead", "one forecast", "buckets by key", "GRIB's means"])
@pytest.mark.parametrize("place", [{}, {"latitude": 0, "longitude": 0}], ids=["grid", "point"])
@pytest.mark.validation
def test_a_data_array_gives_the_same(name, place):
    data, keys, every, expected = READINGS[name]
    rain = {"value": data.tp.isel(place), "scale": 2, **keys}
    found = millimetres(lake(every * len(expected), every, rain=rain))
    np.testing.assert_allclose(found / 2, expected, 1e-6, 1e-6)


LAND = record(HOURS, 2e-3 * SINCE_MIDNIGHT, **ECMWF)
ONE_SHOWER = record(HOURS, 5e-3 * ((HOURS > 9) & (HOURS < 25)), **ECMWF)
REFUSALS = {
    "ERA5-Land as ERA5": (LAND, INTERVAL, 24, "resets_every = 86400"),
    "two hours of it": (LAND, INTERVAL, 2, "resets_every = 86400"),
    "with ERA5's hour": (LAND, {"accumulated": 3600}, 24, "resets_every = 86400"),
    "with one shower": (ONE_SHOWER, INTERVAL, 36, "resets_every = 86400"),
    "some of ERA5's hours": (
        record(SIXES, [2e-3] * 9, **ECMWF),
        INTERVAL,
        24,
        "accumulated = 3600",
    ),
    "buckets as intervals": (forecasts(0, THREES, BUCKETS, **GFS), INTERVAL, 18, "resets_every"),
    "a hidden restart": (
        forecasts(0, THREES, [0, 4, 8, 1, 2, 5, 9], **GFS),
        RUNNING,
        18,
        "resets_every = 21600",
    ),
    "a slight fall": (record([0, 1, 2], [0, 30, 28], units="mm"), RUNNING, 2, "resets_every"),
    "other resets": (LAND, RUNNING | {"resets_every": 172800}, 48, "restarts between"),
    "no value at a reset": (
        record([0, 4, 8, 12], [0, 4, 2, 6], units="mm"),
        RUNNING | {"resets_every": 21600},
        12,
        "t = 14400 to 21600 s, before a reset",
    ),
    "resets alone": (LAND, {"resets_every": 86400}, 24, 'needs accumulated = "running"'),
    "a forecast's means": (READINGS["means in buckets"][0], {}, 18, "since when"),
    "an hour in six": (
        record(SIXES, [2] * 9, bounds=np.c_[SIXES - 1, SIXES], units="mm", **SUM),
        INTERVAL,
        12,
        "do not join",
    ),
    "summed rates": (daily(DAYS[:, 0], units="mm/h", **SUM), {}, 24, "Set `units`"),
}


@pytest.mark.parametrize("name", REFUSALS)
def test_rain_with_two_readings_is_refused_with_its_key(tmp_path, name):
    data, keys, hours, message = REFUSALS[name]
    with pytest.raises(lugen.InputError, match=rf"forcing\.rain.*{message}"):
        lugen.Simulation(lake(hours, rain=saved(tmp_path, data, variable="tp", **keys)))


@pytest.mark.parametrize(
    ("data", "keys", "expected", "message"),
    [
        (daily(DAYS[:, 0], units="mm", **SUM), {"accumulated": 3600}, 120, "is passed over"),
        (record(SIXES, [1] * 9, units="mm/h", **MEAN), {}, 48, "rates at instants"),
        (record([0, 24, 48], [2, 4, 6], units="mm/day"), {}, 8, "rates at instants"),
        (record([0, 48], [1, 1], bounds=[[1, 2], [2, 3]], units="mm/h"), {}, 48, "usable time"),
        (record([0, 12, 24, 48], [0, 1, 5, 5], units="mm"), RUNNING | DAILY, 10, "counted again"),
        (record(HOURS, HOURS, units="mm"), RUNNING | DAILY, 72, "does not fall at its reset"),
        (record(HOURS, [12] * 49, units="mm"), {"accumulated": 86400}, 24, "24 h overlap"),
        (record(HOURS, HOURS / 100, units="mm"), INTERVAL, 11.76, "never fall"),
        (record(np.delete(HOURS, 5), [1] * 48, units="mm"), INTERVAL, 47, "values are missing"),
        (forecasts(0, SIXES, SIXES, **GFS), RUNNING, 48, "resets_every = 21600"),
    ],
    ids=[
        "bounds",
        "means",
        "daily",
        "shifted",
        "reset",
        "no reset",
        "overlap",
        "rising",
        "hole",
        "buckets",
    ],
)
@pytest.mark.validation
def test_a_doubtful_reading_runs_with_a_warning(tmp_path, data, keys, expected, message):
    with pytest.warns(UserWarning, match=message):
        found = millimetres(lake(48, rain=saved(tmp_path, data, variable="tp", **keys)))
    assert found == pytest.approx([expected])


def test_a_gauge_that_dips_and_is_emptied(tmp_path):
    totals = [0, 12, 11.9, 12, 20, 25, 26]
    rows = [f"{date},{total}" for date, total in zip(dates(np.arange(0, 37, 6)), totals)]
    (tmp_path / "gauge.csv").write_text("\n".join(["time,rain (mm)", *rows]))
    rain = {"file": tmp_path / "gauge.csv", **RUNNING, "resets_every": 86400}
    case = lake(30, 6, rain=rain).updated({"run.start": str(dates(6))})
    np.testing.assert_allclose(millimetres(case), [0, 0, 8, 33, 34], atol=1e-9)


@pytest.mark.validation
def test_each_member_scales_running_totals(tmp_path):
    rain = saved(tmp_path, LAND, scale={"values": [0, 1, 2]}, **RUNNING)
    result = lugen.run(lake(30, rain=rain).updated({"run.members": 3}))
    np.testing.assert_allclose(result.surface[:, -1, 0, 0], [0, 0.06, 0.12], 1e-9)


@pytest.mark.parametrize("calendar", ["julian", "noleap", "360_day", "all_leap"])
@pytest.mark.validation
def test_other_calendars(tmp_path, calendar):
    data = record(THREES, SHOWER, units="mm/h")
    times = xr.date_range("2021-03-03T18", periods=7, freq="3h", calendar=calendar)
    data = data.assign_coords(time=times)
    data.time.encoding = {"units": "days since 1980-01-06", "dtype": "float64"}
    for rain in (saved(tmp_path, data), data.tp):
        np.testing.assert_allclose(millimetres(lake(6, 3, rain=rain)), [30, 45])


def test_a_calendar_that_parts_from_the_runs(tmp_path):
    times = xr.date_range("2024-02-28", periods=3, freq="D", calendar="noleap")
    rain = saved(tmp_path, record([0, 1, 2], [1] * 3, units="mm/h").assign_coords(time=times))
    with pytest.warns(UserWarning, match="its 2024-03-01 is the output's 2024-02-29"):
        assert millimetres(
            lake(48, rain=rain).updated({"run.start": "2024-02-28"})
        ) == pytest.approx(48)
    with pytest.raises(lugen.InputError, match=r"noleap, without run\.start's 2024-02-29"):
        lugen.run(lake(1, rain=rain).updated({"run.start": "2024-02-29"}))


def test_a_radar_that_was_joined_along_time(tmp_path):
    mapping = {
        "grid_mapping_name": "azimuthal_equidistant",
        "longitude_of_projection_origin": 9.2,
        "latitude_of_projection_origin": 45.2,
    }
    axis = np.linspace(-60, 60, 5)
    axes = {name: (name, axis, {"units": "km"}) for name in "xy"}
    rain = ("y", "x"), 2 + np.add.outer(0 * axis, axis) / 60, {"units": "mm", "grid_mapping": "p"}
    scans = [
        xr.Dataset({"rain": rain, "p": ((), 0, mapping)}, {"time": [date], **axes})
        for date in dates([0, 1 / 6, 1 / 3])
    ]
    joined = xr.concat(scans, "time", data_vars="all")
    result = lugen.run(lake(1 / 6, rain=saved(tmp_path, joined, **INTERVAL)))
    east = 6371 * np.radians(1 / 3) * np.cos(np.radians(45.2))  # km to the next cell
    expected = 2 + np.array([-1, 0, 1]) * east / 60
    assert joined.p.dims == ("time",)
    np.testing.assert_allclose(1e3 * result.surface[0, -1, 1], expected, 0.01)


def test_the_zip_of_the_climate_data_store(tmp_path):
    parts = {
        "accum": record(HOURS, 0 * HOURS + 2e-3, **ECMWF),
        "instant": record(HOURS, 0 * HOURS + 101000, "msl", units="Pa"),
        "once": record([0], [-2], "z", units="m"),
    }
    with zipfile.ZipFile(path := tmp_path / "download.nc", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            data = data.assign_coords(expver=("time", ["0001"] * data.time.size))
            archive.write(saved(tmp_path, data)["file"], f"data_stream-oper_stepType-{name}.nc")
    rain, pressure, bed = ({"file": path, "variable": name} for name in ("tp", "msl", "z"))
    case = lake(6, rain=rain | INTERVAL, pressure=pressure).updated({"physics.bed": bed})
    np.testing.assert_allclose(lugen.run(case).depth[0, -1], 2.012)
    with pytest.raises(lugen.InputError, match=r"download\.nc: .*It holds: msl, tp, z"):
        lugen.run(lake(6, pressure={"file": path}))
    path.write_bytes(path.read_bytes()[:-100])
    with pytest.raises(lugen.InputError, match="zip archive that cannot be unpacked"):
        lugen.run(case)


@pytest.mark.parametrize(
    "rain",
    [
        {"value": 2, "units": "mm/h"},
        {"value": "4*(t < 10800)", "units": "mm/h"},
        {"value": "(1 + (lon > 9.4)*50)*t/5400", "units": "mm/h"},
        {"value": [[0, 1], [7200, 5], [21600, 7], [28800, 9]], "units": "mm", **INTERVAL},
        {"value": record([-6, 12], [0, 4], units="mm/h").tp},
        {"value": LAND.tp, **RUNNING},
    ],
    ids=["number", "pulse", "formula", "rows", "instants", "totals"],
)
@pytest.mark.validation
def test_the_total_is_told_before_the_run(rain, capsys):
    """Each gives 12 mm within the mask."""
    case = lake(6, rain=rain).updated({"grid.mask": "lon < 9.4"})
    volume = float(lugen.run(case, progress=True).volume_rain[0, -1])
    words = capsys.readouterr().err.partition("forcing.rain in all: ")[2].split()
    assert float(words[0]) == pytest.approx(12, 1e-4)
    assert float(words[6]) == pytest.approx(volume, 1e-4)


def test_one_forecast_without_a_date_starts_at_zero():
    rain = forecasts(0, THREES, SHOWER, units="mm/h").tp
    assert rain.time == START
    assert millimetres(lake(6, rain=rain).updated({"run.start": None})) == pytest.approx([15])
