"""A result that is held may be opened again, extended and overwritten.

A failure is a crash, so the work is done in a process of its own.
"""

import subprocess
import sys

import netCDF4
import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.io.netcdf_grids import open_netcdf

from .helpers import basin

NOTEBOOK = """
import gc, shutil, netCDF4, xarray as xr, lugen
from lugen import analysis

case = lugen.Case(
    grid={"x": [0, 40], "y": [0, 20], "cells": [16, 8]},
    physics={"bed": "(x - 30)/30"},
    initial={"surface": "0.1*exp(-(x - 10)**2/9)"},
    nests=[{"name": "bay", "x": [20, 35], "y": [5, 15], "ratio": 2}],
    run={"end": 2.0},
    output={"every": 1.0, "gauges": {"Køge": [25, 10]}},
)
lugen.run(case, "new.nc").close()
shutil.copy("new.nc", "old.nc")
with netCDF4.Dataset("old.nc", "r+") as file:  # with strings, as format 2 has them
    file.createVariable("names", str, ("gauge",))[0] = "Køge"

for name, opener in (("new.nc", xr.open_dataset), ("old.nc", analysis.results.opened)):
    held, bay = opener(name), analysis.nest(name, "bay")
    expected = held.depth[0, -1].values, bay.max_depth[0].values
    litter = []
    for count in range(4):
        for again in (xr.open_dataset, analysis.results.opened):
            with again(name) as result:
                assert result.gauge.item() == result.get("names", result.gauge).item() == "Køge"
            gc.collect()
            litter += [bytearray(b"x" * size) for size in range(8, 2000, 8)]
    lugen.run(case.updated({"run.end": 3.0}), name, resume=True)
    lugen.run(case.updated({"initial.surface": 0.2}), name, overwrite=True)
    assert (held.depth[0, -1] == expected[0]).all() and (bay.max_depth[0] == expected[1]).all()
    assert xr.open_dataset(name).surface[0, 0, 0, 0] > 0.19
"""


@pytest.mark.validation
def test_a_held_result_outlasts_other_handles_and_later_runs(tmp_path):
    command = [sys.executable, "-c", NOTEBOOK]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def test_names_are_stored_as_characters(tmp_path):
    names = ["Køge", "a", "東京 bay"]
    case = basin(output={"gauges": {name: [0.5, 0.5] for name in names}})
    lugen.run(case, tmp_path / "out.nc").close()
    with netCDF4.Dataset(tmp_path / "out.nc") as file:
        assert file["gauge"].dtype == "S1" and list(file["gauge"][:]) == names
    with xr.open_dataset(tmp_path / "out.nc") as result:
        assert result.gauge_surface.sel(gauge="東京 bay").ndim == 2


@pytest.mark.parametrize("most_copied", [0, 2**30])
def test_an_input_with_strings_is_read_apart(tmp_path, monkeypatch, most_copied):
    monkeypatch.setattr("lugen.netcdf_handles.MOST_COPIED", most_copied)
    given = xr.Dataset({"rain": ("time", np.arange(3.0)), "expver": ("time", ["0001"] * 3)})
    given.to_netcdf(tmp_path / "era5.nc")
    with open_netcdf(tmp_path / "era5.nc") as held:
        # HDF5 refuses this while a handle that it knows of reads the file.
        netCDF4.Dataset(tmp_path / "era5.nc", "r+").close()
        xr.testing.assert_equal(held, given)
