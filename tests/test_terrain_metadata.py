"""Terrain is placed and scaled as its own file says."""

import netCDF4
import numpy as np
import pyproj
import pytest
import rasterio
import xarray as xr

import lugen

from .test_grids import ARRAY, X, Y, Z, esri, geotiff, model

SURVEY_FOOT = 1200 / 3937
UTM = {"x": [5e5, 5e5 + 120], "y": [5e6, 5e6 + 80], "crs": "EPSG:32632"}
# Where EPSG:2263 counts in survey feet.
LONG_ISLAND = {"lon": [-73.502, -73.5], "lat": [40.8, 40.801]}


def in_format(form, path, crs, values=Z, corner=(5e5, 5e6), size=10, units=None):
    """A file with its system, and with `units` on the coordinates where the format has them."""
    crs, (rows, columns) = pyproj.CRS(crs), values.shape
    if form == "geotiff":
        geotiff(path, values, crs.to_wkt(), (size, 0, corner[0], 0, -size, corner[1] + size * rows))
    elif form == "netcdf":
        axes = [("y", rows, corner[1]), ("x", columns, corner[0])]
        coordinates = {
            n: (n, first + size * np.arange(0.5, count), {"units": units} if units else {})
            for n, count, first in axes
        }
        z = (("y", "x"), values, {"grid_mapping": "where"})
        xr.Dataset({"z": z, "where": ((), 0, crs.to_cf())}, coordinates).to_netcdf(path)
    else:
        path.write_text(esri(values, *corner, size))
        path.with_suffix(".prj").write_text(crs.to_wkt(form))
    return {"file": path}


FORMS = ["geotiff", "netcdf", "WKT1_GDAL", "WKT1_ESRI"]


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("vertical", "factor"), [(6360, SURVEY_FOOT), (5715, -1), (6358, -SURVEY_FOOT), (5703, 1)]
)
def test_a_vertical_system_gives_the_unit_and_the_sign(tmp_path, form, vertical, factor):
    file = in_format(form, tmp_path / "terrain.dat", f"EPSG:32632+{vertical}")
    np.testing.assert_allclose(model(file, **UTM).bed, factor * Z, rtol=1e-7)
    np.testing.assert_allclose(model(file, x=UTM["x"], y=UTM["y"]).bed, factor * Z, rtol=1e-7)
    np.testing.assert_allclose(
        model({**file, "units": "cm", "positive": "up", "offset": 2}, **UTM).bed, Z / 100 + 2
    )


def test_a_bands_unit_is_honoured_unless_the_system_contradicts_it(tmp_path):
    file = in_format("geotiff", tmp_path / "a.tif", "EPSG:32632")
    with rasterio.open(file["file"], "r+") as dataset:
        dataset.units = ["US survey foot"]
    np.testing.assert_allclose(model(file, **UTM).bed, SURVEY_FOOT * Z)
    file = in_format("netcdf", tmp_path / "b.nc", "EPSG:32632+6360")
    with netCDF4.Dataset(file["file"], "r+") as dataset:
        dataset["z"].units = "m"
    with pytest.raises(lugen.InputError, match="Set `units`"):
        model(file, **UTM)


@pytest.mark.parametrize(
    ("form", "units"),
    [*((form, None) for form in FORMS), ("netcdf", "ft"), ("netcdf", "US_survey_foot")],
)
def test_coordinates_in_feet_are_placed_or_refused(tmp_path, form, units):
    to_feet = pyproj.Transformer.from_crs(4326, 2263, always_xy=True)
    west, south = np.round(to_feet.transform(-73.503, 40.799))
    values = 100 * np.arange(0.5, 12) + 200 * np.arange(0.5, 10)[:, None]
    file = in_format(form, tmp_path / "terrain.dat", "EPSG:2263", values, (west, south), 100, units)
    with pytest.warns(UserWarning, match="taken as metres"):
        placed = model(file, (5, 4), **LONG_ISLAND)
    east, north = to_feet.transform(*placed.grid.lon_lat)
    np.testing.assert_allclose(placed.bed, (east - west) + 2 * (north - south), atol=0.01)
    if units is None:
        with pytest.raises(lugen.InputError, match="unit of its coordinates is the US survey foot"):
            model(file, x=[west, west + 1200], y=[south, south + 1000])


@pytest.mark.parametrize(
    ("kind", "hole", "attributes"),
    [
        ("f4", -5000, {"valid_range": np.array([-500, 500], "f4")}),
        ("f8", 700, {"valid_max": 600.0}),
        ("i2", -30000, {"valid_min": np.int16(-20000), "scale_factor": 0.01}),
        ("i2", None, {"scale_factor": 0.01, "add_offset": -50.0}),
        ("i4", None, {"scale_factor": 0.01}),
        ("f4", None, {}),
    ],
)
def test_what_cf_calls_invalid_or_unwritten_is_a_gap(tmp_path, kind, hole, attributes):
    with netCDF4.Dataset(tmp_path / "terrain.nc", "w") as dataset:
        for name, points in (("y", Y), ("x", X)):
            dataset.createDimension(name, points.size)
            dataset.createVariable(name, "f8", (name,))[:] = points
        z = dataset.createVariable("z", kind, ("y", "x"))
        z.setncatts(attributes)
        z[:] = Z
        z.set_auto_maskandscale(False)
        z[3, 4] = netCDF4.default_fillvals[kind] if hole is None else hole
    with pytest.raises(lugen.InputError, match="no data in 1 of"):
        model({"file": tmp_path / "terrain.nc"})
    expected = Z.copy()
    expected[3, 4] = 7
    np.testing.assert_allclose(
        model({"file": tmp_path / "terrain.nc", "fill": 7}).bed, expected, atol=1e-5
    )


def test_degrees_of_another_datum_or_a_rotated_pole_are_transformed(tmp_path):
    pole = {
        "grid_mapping_name": "rotated_latitude_longitude",
        "grid_north_pole_latitude": 40.0,
        "grid_north_pole_longitude": -20.0,
    }
    for mapping, names in ((pyproj.CRS(4301).to_cf(), ("lon", "lat")), (pole, ("rlon", "rlat"))):
        to_own = pyproj.Transformer.from_crs(4326, pyproj.CRS.from_cf(mapping), always_xy=True)
        middle, steps = to_own.transform(139.75, 35.6), np.linspace(-0.1, 0.1, 41)
        coordinates = {
            name: (name, centre + steps, {"units": "degrees"})
            for name, centre in zip(names, middle)
        }
        z = (names[::-1], 1000 * (steps + 2 * steps[:, None]), {"grid_mapping": "where"})
        (dataset := xr.Dataset({"z": z, "where": ((), 0, mapping)}, coordinates)).to_netcdf(
            tmp_path / "terrain.nc"
        )
        placed = model({"file": tmp_path / "terrain.nc"}, lon=[139.72, 139.78], lat=[35.58, 35.62])
        lon, lat = to_own.transform(*placed.grid.lon_lat)
        np.testing.assert_allclose(
            placed.bed, 1000 * (lon - middle[0] + 2 * (lat - middle[1])), atol=1e-3
        )
    dataset.drop_vars("where").to_netcdf(tmp_path / "terrain.nc")
    with pytest.raises(lugen.InputError, match="rotated pole"):
        model({"file": tmp_path / "terrain.nc"}, lon=[139.72, 139.78], lat=[35.58, 35.62])


@pytest.mark.parametrize(
    ("crs", "x", "y"),
    [(3857, 5e5, 7e6), (32632, 1.4e6, 5e6), (4087, 0, 5e6), (6933, 0, 6e6)],
    ids=str,
)
def test_any_projected_grid_is_checked_for_stretch(crs, x, y):
    with pytest.raises(lugen.InputError, match="distances would be wrong by"):
        model(0, x=[x, x + 1e3], y=[y, y + 1e3], crs=crs)


@pytest.mark.parametrize("wider", [0, 2e-7, -2e-7])
def test_a_file_on_its_own_grid_comes_through_unblurred(tmp_path, wider):
    quays = np.random.default_rng(0).choice([-12.0, 3.0], (22, 32))
    geotiff(tmp_path / "harbour.tif", quays, "EPSG:4326", (1e-4, 0, 139.9999, 0, -1e-4, 40.0021))
    bed = model(
        {"file": tmp_path / "harbour.tif"},
        (30, 20),
        lon=[140, 140.003 + wider],
        lat=[40, 40.002 + wider],
    ).bed
    np.testing.assert_allclose(bed, quays[1:-1, 1:-1], atol=0.15)


def test_a_finer_file_in_another_projection_is_averaged(tmp_path):
    quays = np.random.default_rng(0).choice([-12.0, 3.0], (20, 32))
    geotiff(tmp_path / "harbour.tif", quays, "EPSG:4326", (1e-4, 0, 139.9999, 0, -1e-4, 40.0019))
    bed = model(
        {"file": tmp_path / "harbour.tif"}, (15, 6), lon=[140, 140.003], lat=[40, 40.0018]
    ).bed
    np.testing.assert_allclose(
        bed, quays[1:-1, 1:-1].reshape(6, 3, 15, 2).mean(axis=(1, 3)), atol=0.02
    )


def points(path, values, x=X, y=Y):
    np.savetxt(path, [(a, b, values[j, i]) for j, b in enumerate(y) for i, a in enumerate(x)])
    return {"file": path}


@pytest.mark.parametrize("marker", [-9999, 9999, -32768, -3.4028235e38])
def test_a_stray_marker_in_any_grid_asks_for_missing(tmp_path, marker):
    holed = Z.copy()
    holed[2, 5] = marker
    ARRAY.copy(data=holed).to_netcdf(tmp_path / "holed.nc")
    for file in [points(tmp_path / "holed.xyz", holed), {"file": tmp_path / "holed.nc"}][
        : 1 + (marker > -1e38)
    ]:
        with pytest.raises(lugen.InputError, match="`missing = "):
            model(file)
        with pytest.raises(lugen.InputError, match="no data in 1 of"):
            model({**file, "missing": marker})


@pytest.mark.parametrize("deepest", [-99, -9999])
def test_a_true_depth_of_nines_is_kept(tmp_path, deepest):
    for trench in (np.round(deepest * (Z / Z.min()) ** 4), np.full(Z.shape, float(deepest))):
        np.testing.assert_allclose(model(points(tmp_path / "trench.xyz", trench)).bed, trench)


def test_absent_rows_of_points_are_a_gap_and_a_stretched_grid_is_not(tmp_path):
    for kept in ([0, 1, 2, 4, 5, 6, 7], [0, 1, 6, 7], [0, 5, 6, 7]):
        with pytest.raises(lugen.InputError, match=f"no data in {12 * (8 - len(kept))} of"):
            model(points(tmp_path / "holed.xyz", Z[kept], y=Y[kept]))
    for y in (
        500 + 80 * np.linspace(0, 1, 8) ** 1.5,
        500 + np.array([0, 5, 10, 15, 20, 40, 60, 80]),
    ):
        placed = model(points(tmp_path / "stretched.xyz", 0 * Z + y[:, None], y=y))
        np.testing.assert_allclose(placed.bed[:, 0], Y)


def test_a_gauge_in_the_box_but_outside_the_grid_is_told_where_the_grid_ends():
    def run(place):
        grid = {"lon": [10, 11], "lat": [60, 61], "cells": [4, 4]}
        return lugen.run(
            lugen.Case(
                grid=grid, initial={"depth": 1}, run={"end": 1}, output={"gauges": {"a": place}}
            )
        )

    with pytest.raises(
        lugen.InputError,
        match=r"outside the grid by \d+ m.*nearest point is \(10\.01[34]\d*, 60\.1",
    ):
        run([10.005, 60.1])
    assert run([10.015, 60.1]).sizes["gauge"] == 1
