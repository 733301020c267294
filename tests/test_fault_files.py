"""The published fault files, against the uplift that others worked out from them."""

import numpy as np
import pytest
import rasterio
from scipy.interpolate import RegularGridInterpolator

import lugen
from lugen.earthquake.fault_files import read_faults
from lugen.ensemble.experiment import Experiment
from lugen.io.dtopo import read_dtopo

from .helpers import distance, rms

CHILE = {"lon": -72.668, "lat": -35.826, "depth": 35e3, "strike": 16, "dip": 14, "rake": 104}
CHILE |= {"length": 450e3, "width": 100e3, "slip": 15}


def model_around(lon, lat, degrees=0.05, **earthquake):
    box = [[np.min(values) - 0.2, np.max(values) + 0.2] for values in (lon, lat)]
    cells = [round((high - low) / degrees) for low, high in box]
    grid = {"geometry": "sphere", "lon": box[0], "lat": box[1], "cells": cells}
    case = lugen.Case(grid=grid, initial={"depth": 4000}, earthquake=earthquake, run={"end": 1000})
    return Experiment(case).model


def at_points(model, values, lon, lat):
    return RegularGridInterpolator((model.grid.y, model.grid.x), values)((lat, lon))


def misfit(lon, lat, expected, **earthquake):
    model = model_around(lon, lat, **earthquake)
    return rms(at_points(model, model.uplift.final, lon, lat) - expected) / rms(expected)


def points_of(path, frame=-1):
    if path.suffix == ".tt3":
        raster = read_dtopo(path)[1][frame]
        return *np.meshgrid(raster.x, raster.y), raster.load(slice(None), slice(None))
    with rasterio.open(path) as file:
        rows, columns = np.indices(file.shape) + 0.5
        return *(file.transform * (columns, rows)), file.read(1)


@pytest.mark.parametrize(
    ("source", "reference"),
    [
        (None, "chile2010/dtopo_usgs100227.tt3"),
        ("chile2010/s2010MAULEC02LORI.fsp", "chile2010/uplift_lorito_geoclaw.tif"),
        ("tohoku2011/tohoku_ucsb.txt", "tohoku2011/uplift_ucsb_geoclaw.tif"),
        ("finite_faults/alaska1964.csv", "finite_faults/alaska1964_test_data.tt3"),
    ],
)
def test_the_uplift_is_geoclaws(source, reference, data):
    earthquake = {"file": data / source} if source else {"faults": [CHILE]}
    assert misfit(*points_of(data / reference), **earthquake) < 0.1


@pytest.mark.parametrize("suffix", ["fsp", "param"])
def test_the_uplift_is_that_of_the_usgs(suffix, data):
    lon, lat, *_, up = np.loadtxt(data / "finite_faults/p000714t.disp").T
    assert misfit(lon, lat, up, degrees=0.08, file=data / f"finite_faults/p000714t.{suffix}") < 0.15


@pytest.mark.parametrize("other", ["10004u1y.param", "10004u1y_FFM.geojson", "p000714t.param"])
def test_the_formats_of_one_event_agree(other, data):
    fsp, found = (
        read_faults(data / "finite_faults" / name, None) for name in (other[:8] + ".fsp", other)
    )
    assert np.hypot(found.x - fsp.x, found.y - fsp.y).max() * 111e3 < 300
    assert (
        np.abs(found.depth - fsp.depth).max() < 30
        and np.abs((found.strike - fsp.strike + 180) % 360 - 180).max() < 0.5
    )
    for name in ("dip", "length", "width", "slip", "rake", "start"):
        assert distance(getattr(found, name), getattr(fsp, name)) < 0.01, name
    assert found.rigidity == pytest.approx(fsp.rigidity, rel=0.02)


def test_the_rupture_spreads_as_in_geoclaws_dtopo_file(data):
    dtopo = data / "tohoku2011/tohoku_test_data.tt3"
    lon, lat, last = points_of(dtopo)
    of_faults, of_file = (
        model_around(lon, lat, **earthquake)
        for earthquake in (
            {"file": data / "tohoku2011/tohoku_ucsb.txt"},
            {"uplift": {"file": dtopo}},
        )
    )
    assert "Mw 9.11" in of_faults.adds.notes[1]
    for frame in (1, 2, 3, 4, 6):
        time, expected = frame * 21.46517, points_of(dtopo, frame)[2]
        found = at_points(of_faults, of_faults.uplift.at(time), lon, lat)
        assert rms(found - expected) < 0.15 * rms(last)
        cells = of_file.grid.y[10:-10, None], of_file.grid.x[10:-10]
        between_nodes = RegularGridInterpolator((lat[::-1, 0], lon[0]), expected[::-1])(cells)
        assert distance(of_file.uplift.at(time)[10:-10, 10:-10], between_nodes) < 1e-5


def test_both_types_of_dtopo_file_give_one_uplift(tmp_path):
    times, y, x = np.meshgrid([10.0, 30], [2.0, 1, 0], [0.0, 1, 2, 3], indexing="ij")
    change = times / 100 * (1 + x + 2 * y)
    header = "4 mx\n3 my\n2 mt\n0 xlower\n0 ylower\n10 t0\n1 dx\n1 dy\n20 dt"
    np.savetxt(tmp_path / "a.tt3", change.reshape(6, 4), header=header, comments="")
    np.savetxt(tmp_path / "a.tt1", np.column_stack([v.ravel() for v in (times, x, y, change)]))
    for name in ("a.tt3", "a.tt1"):
        model = model_around(
            [1, 2], [0.5, 1.5], uplift={"file": tmp_path / name, "scale": 2}, delay=5
        )
        plane = 1 + model.grid.x + 2 * model.grid.y[:, None]
        assert not model.uplift.at(14).any() and distance(model.uplift.at(25), 0.4 * plane) < 1e-12


def test_a_table_says_or_is_told_how_it_is_placed(data, tmp_path):
    satake = read_faults(data / "tohoku2011/satake2013_DERIVED.csv", None)
    assert (satake.x[0], satake.depth[11], satake.length[0]) == (144.2839, 3500, 50e3)
    cascadia = {"file": data / "finite_faults/CSZe01.csv"}
    for told, message in (
        ({}, "does not say which point.*earthquake.reference"),
        ({"reference": "top centre"}, "states no rake"),
        ({"reference": "top centre", "rake": 90}, "no slip"),
    ):
        with pytest.raises(lugen.InputError, match=message):
            model_around([-128, -122], [40, 50], **cascadia, **told)
    told = {"reference": "top centre", "rake": 90, "magnitude": 9.0}
    model = model_around([-128, -122], [40, 50], 0.2, **cascadia, **told)
    assert "assumed are depth in km" in model.adds.notes[0] and 2 < model.uplift.final.max() < 10
    with pytest.raises(
        lugen.InputError, match=r"CSZe01\.csv: fault 3 of 20 reaches .* above the ground"
    ):
        model_around([-128, -122], [40, 50], **cascadia, **told | {"reference": "centre"})
    with pytest.raises(lugen.InputError, match="has no column for depth, strike"):
        read_faults(data / "tohoku2011/satake13_data.csv", None)


@pytest.mark.parametrize(
    ("name", "damage", "message"),
    [
        (
            "p000714t.fsp",
            lambda text: text.replace("given for center", "for"),
            "does not say which",
        ),
        (
            "p000714t.fsp",
            lambda text: text[: text.index("% SEGMENT # 2")],
            "2 segments and holds 1",
        ),
        (
            "10004u1y.fsp",
            lambda text: text.rstrip().rpartition("\n")[0],
            "225 subfaults and holds 224",
        ),
        (
            "p000714t.param",
            lambda text: text.replace("7.740890", "7.74O"),
            "line 11: '7.74O' is not",
        ),
        (
            "p000714t.param",
            lambda text: text.rstrip().rpartition("\n")[0],
            "90 subfaults and holds 89",
        ),
        ("10004u1y_FFM.geojson", lambda text: text[:-200], "as GeoJSON it needs"),
    ],
)
def test_a_damaged_file_is_refused(name, damage, message, data, tmp_path):
    (tmp_path / name).write_text(damage((data / "finite_faults" / name).read_text()))
    with pytest.raises(lugen.InputError, match=f"{name}: .*{message}"):
        read_faults(tmp_path / name, None)


def test_a_gap_in_a_table_of_faults_is_refused(data, tmp_path):
    text = (data / "finite_faults/alaska1964.csv").read_text()
    (tmp_path / "faults.csv").write_text(text.replace("205.34000", "n/a"))
    with pytest.raises(lugen.InputError, match=r"faults\.csv: fault 2 of 12 has no usable"):
        model_around([200, 215], [54, 62], file=tmp_path / "faults.csv")
