"""Small weather files and tracks in the agencies' layouts, and a lake to put under them."""

from datetime import datetime, timedelta

import numpy as np
import xarray as xr

import lugen

START = np.datetime64("2021-03-04T00:00", "s")
PLACE = {"latitude": [46.0, 45.5, 45.0, 44.5], "longitude": [8.5, 9.0, 9.5, 10.0]}
ECMWF = {"units": "m", "long_name": "Total precipitation", "GRIB_stepType": "accum"}


def dates(hours):
    return START + (3600 * np.asarray(hours)).round().astype("timedelta64[s]")


def record(hours, values, name="tp", bounds=None, dim="time", **attributes):
    """The same value everywhere at each time."""
    frames = np.multiply.outer(np.asarray(values, float), np.ones((4, 4)))
    data = xr.Dataset({name: ((dim, *PLACE), frames, attributes)}, {dim: dates(hours), **PLACE})
    data[dim].encoding = {"units": "seconds since 1970-01-01"}
    if bounds is not None:
        data["limits"] = (dim, "two"), dates(bounds)
        data[dim].attrs["bounds"] = "limits"
    return data


def forecasts(starts, steps, values, name="tp", **attributes):
    """As cfgrib leaves them, on (time, step). Either may be one number."""
    time = xr.DataArray(dates(starts), dims=["time"][: np.ndim(starts)])
    step = xr.DataArray(dates(steps) - START, dims=["step"][: np.ndim(steps)])
    coordinates = {
        "time": time.assign_attrs(standard_name="forecast_reference_time"),
        "step": step.assign_attrs(standard_name="forecast_period"),
        "valid_time": (time + step).drop_attrs().assign_attrs(standard_name="time"),
    }
    frames = np.multiply.outer(np.asarray(values, float), np.ones((4, 4)))
    dims = (*time.dims, *step.dims, *PLACE)
    return xr.Dataset({name: (dims, frames, attributes)}, coordinates | PLACE)


def saved(folder, data, **keys):
    """The table that names it in a case."""
    path = folder / f"{len(list(folder.iterdir()))}.nc"
    data.to_netcdf(path)
    return {"file": path, **keys}


def lake(hours, every=None, **forcing):
    return lugen.Case(
        grid={"geometry": "sphere", "lon": [8.7, 9.7], "lat": [44.8, 45.6], "cells": [3, 3]},
        physics={"bed": -1.0, "coriolis": 0.0},
        initial={"surface": 0.0},
        forcing=forcing,
        run={"start": str(START), "end": 3600.0 * hours},
        output={"every": 3600.0 * (every or hours)},
    )


def millimetres(case):
    """What has fallen by each output after the first."""
    return 1e3 * lugen.run(case, threads=1).surface.values[0, 1:].mean(axis=(1, 2))


def fix_date(hours):
    return datetime.fromisoformat(str(START)) + timedelta(hours=float(hours))


def hurdat(rows, heading="AL012021, ANNA"):
    """From rows of hours, lon, lat, knots, hPa and the radius in nautical miles."""
    lines = [
        f"{fix_date(hours):%Y%m%d, %H%M},  , HU, {abs(lat):.6f}{'NS'[int(lat < 0)]}, "
        f"{abs(lon):.6f}{'EW'[int(lon < 0)]}, {wind}, {pressure},{' -999,' * 12} {radius}"
        for hours, lon, lat, wind, pressure, radius in rows
    ]
    return "\n".join([f"{heading}, {len(rows)},", *lines, ""])
