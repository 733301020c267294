"""A track with gaps, short legs and bad rows gives the storm that its agency meant."""

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.ensemble.experiment import Experiment
from lugen.io.tracks import read_tracks

from .weather_files import START, fix_date, hurdat

KNOT, MILE, DEGREE = 1852 / 3600, 1852.0, 6371e3 * np.pi / 180
PLANES = ("times", "lon", "lat", "latitude", "cx", "cy", "wind", "radius", "deficit", "outer")


def northward(hours=range(-48, 73, 6), wind=lambda hour: 120):
    """A degree in six hours, with neither pressure nor radius."""
    return {hour: [hour, -86, 26 + hour / 6, wind(hour), -999, -999] for hour in hours}


def storm(tmp_path, text, hours=24, **keys):
    """The kernels' table at each hour of the run."""
    (tmp_path / "track").write_text(
        text if isinstance(text, str) else hurdat(sorted(text.values()))
    )
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [-89, -83], "lat": [25, 30], "cells": [4, 4]},
        physics={"bed": -10.0},
        initial={"surface": 0.0},
        forcing={"storm": {"file": tmp_path / "track", **keys}},
        run={"start": str(START), "end": 3600.0 * hours},
    )
    table = Experiment(case).model.air.adds.steps[0].values["track"].values[:, 0]
    times = 3600 * np.arange(hours + 1)
    return {name: np.interp(times, table[0], plane) for name, plane in zip(PLANES, table)}


def estimated(knots, lat):
    """After Willoughby et al. (2006), and Atkinson and Holliday (1977) in their own knots."""
    radius = 46.4e3 * np.exp(-0.0155 * knots * KNOT + 0.0169 * lat)
    return radius, 100 * (knots / 6.7) ** (1 / 0.644)


@pytest.mark.parametrize("hours", [[-6], [30], [-48, 72], [-12, 30]])
def test_readings_of_a_weak_storm_do_not_hold_at_its_peak(tmp_path, hours):
    rows = northward()
    for hour in hours:
        rows[hour][3:] = 35, 1004, 80
    found = storm(tmp_path, rows)
    radius, deficit = estimated(120, 26 + np.arange(25) / 6)
    np.testing.assert_allclose(found["radius"], radius, 1e-6)
    np.testing.assert_allclose(found["deficit"], deficit, 1e-3)


@pytest.mark.parametrize("rows_are_absent", [False, True])
def test_a_long_gap_in_the_wind_is_warned_of(tmp_path, rows_are_absent):
    rows = northward(wind=lambda hour: -99 if -12 < hour < 36 else 120)
    rows = {hour: row for hour, row in rows.items() if row[3] > 0 or not rows_are_absent}
    with pytest.warns(UserWarning, match="gives no wind for t = -43200 to 129600 s"):
        storm(tmp_path, rows)


@pytest.mark.filterwarnings("error:forcing.storm")
def test_a_gap_in_the_wind_that_is_short_or_outside_the_run_is_not(tmp_path):
    storm(tmp_path, northward(wind=lambda hour: -99 if hour in (6, 12) or 30 < hour < 72 else 120))


def test_short_gaps_are_bridged_and_a_last_reading_fades(tmp_path):
    rows = northward()
    rows[-6][4], rows[18][4] = 960, 936
    deficit = storm(tmp_path, rows)["deficit"]
    np.testing.assert_allclose(deficit[:19], 100 * (1013 - 954 + np.arange(19)))
    np.testing.assert_allclose(deficit[18:], np.linspace(7700, estimated(120, 0)[1], 7), 1e-3)


@pytest.mark.parametrize("minutes", [-10, 5, 45])
@pytest.mark.parametrize("tenths", [(0, 0), (0, 1), (1, 0)])
def test_a_landfall_row_sets_neither_speed_nor_heading(tmp_path, minutes, tenths):
    rows = northward()
    rows["landfall"] = [12 + minutes / 60, -86 + tenths[0] / 10, 28 + tenths[1] / 10, 120, 0, 0]
    found = storm(tmp_path, rows, track_shift=-1e5)
    # A tenth of a degree or two in three hours.
    assert np.hypot(found["cx"], found["cy"] - DEGREE / 21600).max() < 1.5
    west = (np.radians(-86) - found["lon"]) * np.cos(found["lat"]) * 6371e3
    np.testing.assert_allclose(west, 1e5, atol=0.11 * DEGREE)


def test_a_storm_that_stalls_keeps_its_shift(tmp_path):
    rows = northward()
    for row in rows.values():
        row[2] = 26 + (row[0] - np.clip(row[0] - 6, 0, 12)) / 6
    found = storm(tmp_path, rows, track_shift=5e4)
    east = (found["lon"] - np.radians(-86)) * np.cos(found["lat"]) * 6371e3
    assert found["cy"][9] == 0 and east == pytest.approx(5e4, rel=1e-3)


def test_a_misplaced_fix_is_refused(tmp_path):
    rows = northward()
    rows[12][1] = 86
    with pytest.raises(lugen.InputError, match=r"travels at .* A position or a date"):
        storm(tmp_path, rows)


@pytest.mark.parametrize(
    "spoil",
    [("120,", "12O,"), ("120,", "920,"), ("N,", ","), ("2021030", "2021139"), ("AL02", "A?02")],
)
@pytest.mark.parametrize("name", ["anna", None])
def test_a_bad_row_matters_only_in_its_own_storm(tmp_path, spoil, name):
    later = [[200 + hour, *row[1:]] for hour, row in northward([-48, -42]).items()]
    later = hurdat([[row[0] - 50, *row[1:]] for row in later], "AL022021, BERT").replace(*spoil, 1)
    text = hurdat(list(northward([0, 24]).values())) + later
    assert storm(tmp_path, text, name=name)["wind"] == pytest.approx(120 * KNOT)
    with pytest.raises(lugen.InputError, match=r"line [45]: "):
        storm(tmp_path, text, name="bert")


@pytest.mark.parametrize("comma", [";", "\t", '","'])
def test_a_track_that_a_spreadsheet_has_saved(tmp_path, comma):
    text = hurdat(list(northward([0, 24]).values())).replace(",", comma)
    assert storm(tmp_path, text)["cy"] == pytest.approx(DEGREE / 21600)


def test_nines_mark_a_missing_pressure(tmp_path):
    rows = northward([0, 12, 24])
    rows[0][4], rows[12][4], rows[24][4] = 999, 9999, 999
    assert storm(tmp_path, rows)["deficit"] == pytest.approx(1400)


def atcf(hour, tail, number=7):
    return (
        f"AL, {number:02}, {fix_date(hour):%Y%m%d%H},   , BEST, 0, {260 + hour % 48}N, 860W{tail}\n"
    )


def test_atcf_lines_may_stop_early_or_repeat_a_time(tmp_path):
    tails = {0: ", 100, 950", 6: ", 100", 12: "", 18: ", 100,", 24: ", 100, 0"}
    text = "".join(atcf(*line) for line in tails.items()) + atcf(24, ", 100, 926")
    found = storm(tmp_path, text)
    assert found["wind"] == pytest.approx(100 * KNOT)
    assert found["deficit"] == pytest.approx(100 * (63 + np.arange(25)))
    with pytest.raises(lugen.InputError, match="line 6: it is cut short"):
        storm(tmp_path, text[:-7])


def test_atcf_storms_are_told_apart_by_number_and_season(tmp_path):
    wanted = atcf(0, ", 100, 950") + atcf(24, ", 100, 950")
    others = atcf(-8760, ", 30, 9"), atcf(500, ", 30", 8).replace("2021", "2O21")
    assert storm(tmp_path, wanted.join(others))["wind"] == pytest.approx(100 * KNOT)


def test_a_bad_row_in_another_storm_of_ibtracs(tmp_path, data):
    ike = xr.load_dataset(data / "hurricanes/track_formats/ibtracs.nc", decode_times=False)
    ike = ike[["lon", "lat", "usa_wind", "usa_rmw", "usa_pres", "usa_roci", "sid", "name"]]
    other = ike.assign(usa_pres=ike.usa_pres * 0 + 500)
    xr.concat([ike, other], "storm", "all", "all").drop_encoding().to_netcdf(tmp_path / "two.nc")
    good, bad = read_tracks(tmp_path / "two.nc")
    assert len(good.rows) > 100 and not good.fault and "pressure of 500" in bad.fault
