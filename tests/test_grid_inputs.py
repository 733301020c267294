"""A window of a large text grid, an inflow at a seam, and a roughness that is none."""

import tracemalloc
import warnings

import numpy as np
import pytest

import lugen
from lugen.ensemble.experiment import Experiment
from lugen.io import text_window
from lugen.io.grids import read_grid

from .helpers import PERIODIC, basin, distance


def esri(path, values, per_line, end="\n"):
    rows, columns = values.shape
    header = (
        f"ncols {columns}\nnrows {rows}\nxllcorner 0\nyllcorner 0\ncellsize 1\nnodata_value 7\n"
    )
    lines = (" ".join(map(str, line)) for line in values.reshape(-1, per_line).tolist())
    path.write_text(header + "\n".join(lines), newline=end)
    return path


@pytest.mark.parametrize(("per_line", "end"), [(30, "\n"), (1, "\r\n"), (8, "\r"), (600, "\n")])
def test_any_window_of_an_esri_grid_is_read(tmp_path, monkeypatch, per_line, end):
    monkeypatch.setattr(text_window, "PIECE", 100)
    values = np.arange(600).reshape(20, 30)
    raster = read_grid(esri(tmp_path / "a.asc", values, per_line, end))
    for window in (np.s_[:, :], np.s_[0:2, 5:9], np.s_[11:20, 29:30]):
        np.testing.assert_equal(raster.load(*window), np.where(values == 7, np.nan, values)[window])


def test_a_small_box_does_not_hold_a_whole_esri_grid(tmp_path, monkeypatch):
    monkeypatch.setattr(text_window, "PIECE", 10_000)
    values = np.arange(1000, 251_000).reshape(500, 500)
    path = esri(tmp_path / "a.asc", values, 500)
    tracemalloc.start()
    found = read_grid(path).load(slice(200, 210), slice(300, 310))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (found == values[200:210, 300:310]).all() and peak < path.stat().st_size / 4
    path.write_text(path.read_text().replace(" 101305 ", " 10.13.05 "))
    with pytest.raises(lugen.InputError, match=r"line 207: '10\.13\.05' is not a number"):
        read_grid(path).load(slice(200, 210), slice(300, 310))


GLOBE = {"geometry": "sphere", "lon": [-180, 180], "lat": [-20, 20], "cells": [36, 4]}


@pytest.mark.parametrize(
    ("tables", "middle", "seam", "radius", "shift"),
    [
        ({"grid": GLOBE}, [-2, 0], [178, 0], 1.5e6, (0, 18)),
        (
            {"grid": {"x": [0, 8e3], "y": [0, 6e3], "cells": [8, 6]}, "boundaries": PERIODIC},
            [4200, 2900],
            [200, 5900],
            1500,
            (3, 4),
        ),
    ],
)
def test_an_inflow_goes_on_beyond_a_seam(tables, middle, seam, radius, shift):
    def rise(at):
        inflow = {"at": at, "radius": radius, "discharge": radius**2 / 10}
        forcing = {"inflows": [inflow]}
        case = lugen.Case(**tables, initial={"depth": 1}, forcing=forcing, run={"end": 1})
        return lugen.run(case).depth.values[0, -1] - 1

    assert distance(rise(seam), np.roll(rise(middle), shift, (0, 1))) < 1e-9


def test_codes_of_land_use_as_mannings_n_give_a_warning():
    with pytest.warns(UserWarning, match=r"manning is above 1 in 128 of the cells.*50.*land use"):
        Experiment(basin(physics={"manning": "where(x < 0.5, 50, 0.03)"}))
    with warnings.catch_warnings(action="error"):
        Experiment(basin(physics={"manning": "where(x < 0.5, 1, 0.03)"}))
