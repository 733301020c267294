"""What `lugen export` writes is read back with GDAL."""

import csv

import numpy as np
import pyogrio.raw
import pyproj
import pytest
import rasterio
import shapely

import lugen
from lugen import analysis

from .test_outputs import command

WEST, SOUTH = 500e3, 5000e3
BEACH = lugen.Case(
    grid={"x": [WEST, WEST + 1000], "y": [SOUTH, SOUTH + 600], "crs": 32632, "cells": [20, 12]},
    physics={"bed": f"(x - {WEST} - 500)/100 + (y - {SOUTH})/600", "manning": 0.05},
    initial={"surface": 0.0},
    boundaries={"west": {"sea": {"value": "1 - exp(-t/300)", "scale": {"values": [1, 2, 3]}}}},
    nests=[
        {"name": "town", "x": [WEST + 400, WEST + 900], "y": [SOUTH + 150, SOUTH + 450], "ratio": 2}
    ],
    run={"end": 3000.0, "members": 3, "start": "2024-03-01T06:00:00"},
    output={
        "gauge_every": 1000.0,
        "gauges": {"=1+1": [WEST + 200, SOUTH + 300], "Køge, east": [WEST + 600, SOUTH + 300]},
    },
)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "out.nc"
    lugen.run(BEACH, path).close()
    return path


def exported(out, *options):
    command("export", out, "-o", out.with_name("map.tif"), *options)
    with rasterio.open(out.with_name("map.tif")) as file:
        assert file.tags(ns="IMAGE_STRUCTURE")["LAYOUT"] == "COG"
        return file.read(1, masked=True)[::-1].filled(np.nan), file.crs, tuple(file.bounds)


def test_each_kind_of_map_has_its_values_in_its_place(out):
    with lugen.run(BEACH, out, resume=True) as result:
        result.load()
    land, deepest = result.depth.values[0, 0] == 0, result.max_depth.values
    wet = deepest[2] > 1e-6
    expected = {
        ("probability", "--threshold", 0.5): np.where(land, (deepest > 0.5).mean(axis=0), np.nan),
        ("depth",): np.where(land, deepest[1], np.nan),
        ("level", "--quantile", 1): np.where(wet, result.max_surface.max("member"), np.nan),
        ("speed", "--quantile", 1): np.where(wet, result.max_speed.max("member"), np.nan),
        ("arrival",): np.sort(result.arrival_time.values, axis=0)[1],
    }
    for options, values in expected.items():
        found, crs, bounds = exported(out, "--kind", *options)
        np.testing.assert_allclose(found, values, 1e-6, 1e-6, err_msg=options[0])
        assert crs.to_epsg() == 32632 and bounds == (WEST, SOUTH, WEST + 1000, SOUTH + 600)
    found, _, bounds = exported(out, "--kind", "level", "--nest", "town")
    assert found.shape == (12, 20) and bounds == (WEST + 400, SOUTH + 150, WEST + 900, SOUTH + 450)


def test_depth_on_finer_terrain_is_the_level_less_that_ground(out):
    x, y = np.meshgrid(np.arange(5, 1000, 10), np.arange(5, 600, 10))
    ground = (x - 500) / 100 + y / 600
    ground[10:14, 55:58] = 9  # a house
    transform = rasterio.Affine(10, 0, WEST, 0, -10, SOUTH + 600)
    with rasterio.open(
        out.with_name("fine.tif"), "w", "GTiff", 100, 60, 1, "EPSG:32632", transform, "float64"
    ) as file:
        file.write(ground[::-1], 1)
    depth, _, _ = exported(out, "--terrain", out.with_name("fine.tif"))
    np.testing.assert_allclose(depth, np.where(ground < 0, np.nan, (2 - ground).clip(0)), 0, 0.06)


def test_an_outline_is_in_degrees_and_holds_the_flooded_land(out):
    command("export", out, "-o", out.with_name("flood.geojson"), "--threshold", 0.5)
    about, _, shapes, columns = pyogrio.raw.read(out.with_name("flood.geojson"))
    to_metres = pyproj.Transformer.from_crs(about["crs"], 32632, always_xy=True).transform
    shape = shapely.transform(shapely.from_wkb(shapes), to_metres, interleaved=False)
    np.testing.assert_allclose(
        shapely.area(shape), columns[list(about["fields"]).index("area_m2")], 1e-5
    )
    assert shapely.area(shape).sum() == pytest.approx(150 * 600, 0.08) and len(shapes) == 2
    assert shapely.contains_xy(shape, WEST + 530, SOUTH + 290).any()


def test_a_sphere_across_the_date_line(tmp_path):
    case = lugen.Case(
        grid={"geometry": "sphere", "lon": [179.9, -179.9], "lat": [0, 0.1], "cells": [8, 4]},
        initial={"depth": 0.0},
        forcing={"rain": {"value": 100, "units": "mm/h"}},
        run={"end": 3600.0},
        output={"fields": ["max_depth"]},
    )
    lugen.run(case, out := tmp_path / "out.nc").close()
    depth, crs, bounds = exported(out)
    np.testing.assert_allclose(
        [*bounds, crs.to_epsg(), depth.mean()], [179.9, 0, 180.1, 0.1, 4326, 0.1], 1e-6
    )
    command("export", out, "-o", tmp_path / "flood.geojson")
    (shape,) = shapely.from_wkb(pyogrio.raw.read(tmp_path / "flood.geojson")[2])
    assert len(shape.geoms) == 2 and shape.area == pytest.approx(0.02)
    with pytest.raises(lugen.InputError, match=r"max_speed, which is not among.*output\.fields"):
        exported(out, "--kind", "speed")


def test_gauges_keep_their_names_as_text(out):
    command("export", out, "-o", path := out.with_name("gauges.csv"))
    about, _, _, columns = pyogrio.raw.read(path)
    assert set(columns[list(about["fields"]).index("gauge")]) == {"'=1+1", "Køge, east"}
    last = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))[3]
    mean = analysis.statistics(out, "gauge_surface")["mean"][3, 0]
    assert last["date_utc"] == "2024-03-01T06:50:00" and float(last["mean"]) == pytest.approx(
        float(mean)
    )


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("a.png", [], "must end in"),
        ("a.tif", ["--kind", "dept"], "Did you mean 'depth'"),
        ("a.tif", ["--quantile", 95], "between 0 and 1"),
        ("a.tif", ["--threshold", "nan"], "a threshold must be"),
        ("a.tif", ["--kind", "probability", "--quantile", 0.5], "does not apply"),
        ("a.csv", ["--kind", "depth"], "does not apply"),
        ("a.tif", ["--nest", "bay"], "no nest 'bay'"),
    ],
)
def test_what_cannot_be_exported_is_refused(out, name, options, message):
    with pytest.raises(lugen.InputError, match=message):
        command("export", out, "-o", out.with_name(name), *options)
    assert not out.with_name(name).exists()
