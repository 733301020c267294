"""Inputs that could be misread without a word: members' own values, rates' units and epochs."""

import numpy as np
import pytest
import xarray as xr

import lugen

from .helpers import basin
from .weather_files import lake, millimetres, record, saved


def test_each_member_releases_drifters_at_its_own_places(backend):
    at = [[{"values": [0.3, 1.1]}, 0.5], [0.7, 0.5]]  # they also change order
    result = lugen.run(basin(members=2, drifters={"at": at}), backend=backend, threads=1)
    np.testing.assert_allclose(result.drifter_x[:, 0], [[0.3, 0.7], [1.1, 0.7]])


def western_half(folder, name, value):
    """A file that covers half of the valley."""
    coordinates = {"y": np.arange(5.0, 120, 10), "x": np.arange(5.0, 100, 10)}
    xr.DataArray(np.full((12, 10), value), coordinates, name=name).to_netcdf(folder / f"{name}.nc")
    return folder / f"{name}.nc"


PHYSICS = {
    "a bed with a fill": lambda folder, number: {
        "bed": {"file": western_half(folder, "z", -1.0), "fill": -1.0, "offset": number},
        "manning": 0.05,
    },
    "friction with a fill": lambda folder, number: {
        "bed": -1.0,
        "manning": {"file": western_half(folder, "n", 0.1), "fill": 0.1, "scale": number},
    },
    "friction with an offset": lambda folder, number: {
        "bed": -1.0,
        "manning": {
            "file": western_half(folder, "n", 0.1),
            "fill": "nearest",
            "offset": 0.1,
            "scale": number,
        },
    },
    "scaled friction that follows the bed": lambda folder, number: {
        "bed": {"file": western_half(folder, "z", -1.0), "fill": "nearest", "offset": number},
        "manning": {"value": "where(bed < -0.7, 0.01, 0.1)", "scale": 2.0},
    },
}


@pytest.mark.parametrize("name", PHYSICS)
def test_a_member_with_subgrid_tables_equals_a_run_of_its_own(name, tmp_path):
    def last_surface(number, members):
        case = lugen.Case(
            grid={"x": [0, 200], "y": [0, 120], "cells": [10, 6], "subgrid": 2},
            physics=PHYSICS[name](tmp_path, number),
            initial={"surface": "0.002*x"},
            scheme={"space": "staggered", "dt": 1.0},
            run={"end": 60.0, "members": members},
        )
        return lugen.run(case, threads=1).surface.values[-1, -1]

    np.testing.assert_allclose(
        last_surface({"values": [0.1, 0.5]}, 2), last_surface(0.5, 1), atol=1e-6
    )


@pytest.mark.parametrize("unit", ["cm week-1", "mm year-1", "mm month^-1"])
def test_an_unknown_rate_of_rain_is_not_taken_for_a_total(unit, tmp_path):
    data = record([3, 6], [2.0, 2.0], bounds=[[0, 3], [3, 6]], units=unit)
    with pytest.raises(lugen.InputError, match="cannot be converted"):
        millimetres(lake(6, rain=saved(tmp_path, data)))


@pytest.mark.parametrize(("unit", "expected"), [("cm day-1", 5.0), ("mm hour-1", 12.0)])
def test_a_known_rate_with_time_bounds_is_a_rate(unit, expected, tmp_path):
    data = record([3, 6], [2.0, 2.0], bounds=[[0, 3], [3, 6]], units=unit)
    assert np.ravel(millimetres(lake(6, rain=saved(tmp_path, data))))[-1] == pytest.approx(expected)


def test_a_series_in_a_data_array_counts_from_its_own_epoch():
    def last_surface(seconds, **attributes):
        level = xr.DataArray([0.0, 0.1, 0.2], {"time": ("time", seconds, attributes)})
        case = basin(boundaries={"west": {"level": level}})
        return lugen.run(case.updated({"run.start": "2021-03-04T00:00:10"}), threads=1).surface

    np.testing.assert_allclose(
        last_surface([0, 10, 20], units="seconds since 2021-03-04"), last_surface([-10, 0, 10])
    )
