"""The sizes, headings and units of fault files, and random slip on many subfaults."""

import tracemalloc

import numpy as np
import pytest
import xarray as xr

import lugen
from lugen.case.earthquake_table import RandomSlip
from lugen.earthquake.fault_files import read_faults
from lugen.earthquake.slip import log_slip_root
from lugen.earthquake.subfaults import Subfaults
from lugen.ensemble.experiment import Experiment

from .helpers import distance

pytestmark = pytest.mark.filterwarnings("error::UserWarning")
GRID = {"geometry": "sphere", "lon": [9, 11], "lat": [-1, 1.4], "cells": [20, 24]}
FAULT = {"lon": 10, "lat": 0.2, "depth": 6e3, "strike": 30, "dip": 18, "rake": 80}
FAULT |= {"length": 5e4, "width": 2e4, "slip": 3}
TABLE = {"top centre lon": 10, "top centre lat": 0.2, "depth (km)": 6, "strike": 30, "dip": 18}
TABLE |= {"rake": 80, "length (km)": 50, "width (km)": 20, "slip (m)": 3}
DEGREE = 111.195  # km


def model_of(first_format=3, **earthquake):
    case = lugen.Case(grid=GRID, initial={"depth": 4000}, earthquake=earthquake, run={"end": 100})
    return Experiment(case, first_format).model


def fsp(path, segments, header="Dx = 10 km Dz = 10 km", spans_centres=False):
    """Northward segments of (length, width, subfaults along, subfaults down), dipping by 30°."""
    lines = ["% FINITE-SOURCE RUPTURE MODEL", "% Mech : STRK = 0 DIP = 30 RAKE = 90"]
    lines += [f"% Invs : {header}", "% Coordinates are given for top-center of each subfault"]
    south = 0
    for number, (length, width, along, down) in enumerate(segments, start=1):
        dx, dz = length / along, width / down
        lines += [f"% SEGMENT # {number}: STRIKE = 0 deg DIP = 30 deg"]
        lines += [f"% LEN = {length - dx * spans_centres} km WID = {width - dz * spans_centres} km"]
        lines += ["% LAT LON X==EW Y==NS Z SLIP"]
        for j, i in np.ndindex(down, along):
            x, y = j * dz * np.sqrt(0.75), south + (i + 0.5) * dx
            lines += [f"{y / DEGREE:.5f} {10 + x / DEGREE:.5f} {x} {y} {4 + j * dz / 2} 2"]
        south += length
    path.write_text("\n".join(lines))
    return path


def one_fault(length):
    return {"lon": 10, "lat": length / 2 / DEGREE, "depth": 4e3, "strike": 0, "dip": 30} | {
        "rake": 90,
        "length": 1e3 * length,
        "width": 2e4,
        "slip": 2,
    }


@pytest.mark.parametrize("second", [(2, 1), (1, 1), (8, 5), (2, 4)])
def test_each_segment_has_its_own_size_of_subfault(tmp_path, second):
    path = fsp(tmp_path / "a.fsp", [(30, 20, 3, 2), (40, 20, *second)])
    assert read_faults(path, None).potency == pytest.approx(2 * 70e3 * 20e3)
    found, expected = model_of(file=path), model_of(faults=[one_fault(70)])
    assert distance(found.uplift.final, expected.uplift.final) < 0.03
    assert read_faults(path, None, first_format=2).length.tolist()[-1] == 1e4


def test_a_length_between_the_outer_centres_does_not_shrink_the_subfaults(tmp_path):
    path = fsp(tmp_path / "a.fsp", [(30, 20, 3, 2), (40, 20, 4, 2)], spans_centres=True)
    assert read_faults(path, None).potency == pytest.approx(2 * 70e3 * 20e3)


def test_a_moment_that_does_not_fit_the_slip_is_told(tmp_path):
    path = fsp(tmp_path / "a.fsp", [(30, 20, 3, 2)], "Dx = 10 km Dz = 10 km Mo = 1.8e20 Nm")
    with pytest.warns(UserWarning, match=r"rigidity of 1\.5e\+11"):
        read_faults(path, None)


def test_subfaults_far_smaller_than_the_cells_are_read(tmp_path):
    path = fsp(tmp_path / "a.fsp", [(8, 4, 8, 4)], "Dx = 1 km Dz = 1 km")
    whole = model_of(faults=[one_fault(8) | {"width": 4e3}]).uplift.final
    assert distance(model_of(file=path).uplift.final, whole) < 0.1


def table(tmp_path, changes, without=""):
    columns = {k: v for k, v in TABLE.items() if not any(word in k for word in without.split())}
    columns |= changes
    (path := tmp_path / "faults.csv").write_text(
        ",".join(columns) + "\n" + ",".join(map(str, columns.values())) + "\n"
    )
    return path


RADIANS = {f"{name} (rad)": np.radians(FAULT[name]) for name in ("strike", "dip", "rake")}


@pytest.mark.parametrize(
    ("changes", "without", "keys"),
    [
        (RADIANS, "strike dip rake", {}),
        ({"Dip [°]": 18, "slip_cm": 300, "Depth to top in m": 6000}, "dip slip depth", {}),
        ({"along-strike length": 50, "DownDipWidth_km": 20}, "length width", {}),
        ({"top centre lon (°W)": 350}, "lon", {}),
        ({"x (deg)": 10, "y (deg)": 0.2}, "lon lat", {"reference": "top centre"}),
        ({"centroid depth (km)": 6 + 10 * np.sin(np.radians(18))}, "depth", {}),
        ({"D0": 6, "U (cm)": 300}, "depth slip", {"columns": {"depth": "D0", "slip": "U"}}),
        ({"depth": 6000}, "depth", {"columns": {"depth": {"variable": 9, "units": "m"}}}),
    ],
)
def test_a_heading_is_read_with_its_unit(tmp_path, changes, without, keys):
    found = model_of(file=table(tmp_path, changes, without), **keys).uplift.final
    assert distance(found, model_of(faults=[FAULT]).uplift.final) < 1e-9


def test_times_are_read_and_other_columns_are_named(tmp_path):
    more = {"rupture area (km2)": 1000, "rupture time (min)": 0.5, "t_rise": 20, "rise (m)": 2}
    model = model_of(file=table(tmp_path, more))
    assert model.uplift.times.tolist() == [30, 50]
    assert model.adds.notes[0].endswith("passed over: 'rupture area (km2)', 'rise (m)'")


def test_a_heading_with_an_unknown_word_is_taken_with_a_warning(tmp_path):
    with pytest.warns(UserWarning, match="'depth revised' is taken"):
        found = model_of(file=table(tmp_path, {"depth revised": 6}, "depth")).uplift.final
    assert distance(found, model_of(faults=[FAULT]).uplift.final) < 1e-9


@pytest.mark.parametrize(
    ("changes", "without", "keys", "message"),
    [
        ({"depth (km)": 12000}, "", {}, "depth of 12,000 km"),
        ({"depth": 6000}, "depth", {}, "depth of 6,000 km"),
        ({"length (km)": 50000}, "", {}, "length of 50,000 km"),
        ({"rake": -999}, "", {}, "rake beyond"),
        ({"water depth (m)": 4000}, "depth", {}, "no column for depth.*earthquake.columns"),
        ({"dip direction": 120}, "dip", {}, "no column for dip"),
        ({"slip rate (mm/yr)": 40}, "slip", {}, "no slip"),
        ({"length (mi)": 31}, "length", {}, "unit of the column 'length .mi.'"),
        ({"slip (10^-2 m)": 30}, "slip", {}, "unit of the column 'slip"),
        ({"strike": 0.52, "dip": 0.31, "rake": 1.4}, "", {}, "could be in radians"),
        ({"strike (rad)": 0.52}, "strike", {}, "dip and rake could be in radians"),
        ({"Depth": 7}, "", {}, "could both be the depth"),
        ({"bottom corner lon": 10, "bottom corner lat": 0}, "lon lat", {}, "which point"),
        ({}, "", {"columns": {"depth": "D0"}}, "columns.depth: 0 columns fit 'D0'"),
    ],
)
def test_a_table_that_says_something_else_is_refused(tmp_path, changes, without, keys, message):
    with pytest.raises(lugen.InputError, match=message):
        model_of(file=table(tmp_path, changes, without), **keys)


def test_a_run_of_format_2_keeps_its_reading_of_a_table(tmp_path):
    path = table(tmp_path, {"rupture area (km2)": 50})
    assert model_of(2, file=path).uplift.times[-1] == 50


@pytest.mark.parametrize("scale", [None, 2])
def test_the_bed_stays_as_it_is_beyond_a_data_array(scale):
    places = {"lat": [0.05, 0.15], "lon": [10.05, 10.15, 10.25]}
    patch = xr.DataArray([[1.0, 2, 3], [4, 5, 6]], places)
    expected = np.zeros((24, 20))
    expected[10:12, 10:13] = (scale or 1) * patch
    uplift = patch if scale is None else {"value": patch, "scale": scale}
    assert distance(model_of(uplift=uplift).uplift.final, expected) < 1e-9


@pytest.mark.parametrize("variation", [0.5, 10])
def test_random_slip_on_many_subfaults_has_its_covariance_in_little_memory(variation):
    """The larger variation makes it indefinite."""
    from scipy import linalg

    plane = {"x": 0, "y": 0, "depth": 0, "strike": 0, "dip": 90, "length": 4e4, "width": 2e4}
    faults, table = Subfaults.of(False, **plane).cut(40, 20), RandomSlip(variation=variation)
    tracemalloc.start()
    root = log_slip_root(faults, table)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    down, along = (index.ravel() - index.reshape(-1, 1) for index in np.indices((20, 40)))
    expected = np.log1p(variation**2 * np.exp(-np.hypot(along / 16, down / 8)))
    dropped = -min(0, linalg.eigvalsh(expected)[0])
    assert np.abs(root @ root.T - expected).max() < 1e-6 + dropped
    assert peak < 2.5 * root.nbytes
