"""Terrain files. The fixtures are sloping planes on grids that are not square."""

import subprocess
import sys

import numpy as np
import pyproj
import pytest
import rasterio
import xarray as xr

import lugen
from lugen.ensemble.experiment import Experiment

from .helpers import ROOT, basin

X, Y = 100 + 10 * (np.arange(12) + 0.5), 500 + 10 * (np.arange(8) + 0.5)
EXTENT = {"x": [100, 220], "y": [500, 580]}


def plane(x, y):
    return 0.02 * np.asarray(x) - 0.1 * np.asarray(y)[:, None]


Z = plane(X, Y)


def model(bed, cells=(12, 8), **grid):
    return Experiment(
        lugen.Case(
            grid={**(grid or EXTENT), "cells": cells},
            physics={"bed": bed},
            initial={"surface": 1e4},
            run={"end": 1},
        )
    ).model.water


def rows(values, between=" "):
    return "\n".join(between.join(f"{value:.10g}" for value in row) for row in values[::-1]) + "\n"


def esri(values=Z, x=100, y=500, size=10, form="corner"):
    return (
        f"NCOLS {values.shape[1]}\nNROWS {len(values)}\nxll{form} {x}\nyll{form} "
        f"{y}\ncellsize {size}\nNODATA_value -9999\n" + rows(values)
    )


def geotiff(path, values=Z, crs=None, transform=(10, 0, 100, 0, -10, 580)):
    with rasterio.open(
        path,
        "w",
        "GTiff",
        values.shape[1],
        len(values),
        1,
        crs,
        rasterio.Affine(*transform),
        "float64",
        nodata=-9999,
    ) as file:
        file.write(values[::-1], 1)


GEOCLAW = "12 ncols\n8 nrows\n105 xlower\n505 ylower\n10 cellsize\n-9999 nodata_value\n"
POINTS = np.random.default_rng(0).permutation(
    [(x, y, Z[j, i]) for j, y in enumerate(Y) for i, x in enumerate(X)]
)
ARRAY = xr.DataArray(Z, {"northing": Y, "easting": X}, name="Band1")
WRITERS = {
    "esri corner": lambda path: path.write_text(esri()),
    "esri centre": lambda path: path.write_text(esri(x=105, y=505, form="center")),
    "esri from Windows": lambda path: path.write_text(
        esri().replace(".", ","), "utf-16", newline="\r\n"
    ),
    "topotype 2": lambda path: path.write_text(GEOCLAW + rows(Z, "\n")),
    "topotype 3": lambda path: path.write_text(GEOCLAW + rows(Z)),
    "xyz": lambda path: np.savetxt(path, POINTS),
    "xyz with a header": lambda path: np.savetxt(
        path, POINTS[:, ::-1] * [100, 1, 1], delimiter=";", header="z (cm);y;x", comments=""
    ),
    "netcdf": lambda path: ARRAY.to_netcdf(path),
    "netcdf turned": lambda path: (
        ARRAY[::-1, ::-1].T.expand_dims("time").to_netcdf(path, format="NETCDF3_CLASSIC")
    ),
    "netcdf packed": lambda path: ARRAY.to_netcdf(
        path,
        encoding={
            "Band1": {
                "dtype": "int16",
                "scale_factor": 0.01,
                "add_offset": -50,
                "_FillValue": -32768,
            }
        },
    ),
    "netcdf depths": lambda path: (
        (-100 * ARRAY).assign_attrs(units="cm", positive="down").to_netcdf(path)
    ),
    "geotiff": geotiff,
}


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_gives_the_plane_whatever_its_suffix(tmp_path, name):
    WRITERS[name](path := tmp_path / "terrain.dat")
    np.testing.assert_allclose(model({"file": path}).bed, Z, atol=1e-9)
    for cells in ((5, 3), (31, 17)):
        placed = model({"file": path}, cells, x=[110, 212], y=[507, 570])
        np.testing.assert_allclose(placed.bed, plane(placed.grid.x, placed.grid.y), atol=1e-9)


def test_arrays_and_functions_are_fields():
    for bed in (Z, ARRAY.T, lambda x, y: 0.02 * x - 0.1 * y, "0.02*x - 0.1*y"):
        np.testing.assert_allclose(model(bed).bed, Z)


def test_finer_data_is_averaged(tmp_path):
    rough = np.random.default_rng(1).normal(size=Z.shape).round(6)
    (path := tmp_path / "rough.asc").write_text(esri(rough))
    np.testing.assert_allclose(
        model({"file": path}, (4, 2)).bed, rough.reshape(2, 4, 4, 3).mean(axis=(1, 3)), atol=1e-12
    )


def test_gaps_and_short_files_are_refused_unless_filled_or_layered(tmp_path):
    holed = Z.copy()
    holed[2:4, 5] = -9999
    for name, text in (
        ("holed", esri(holed)),
        ("west", esri(Z[:, :7])),
        ("east", esri(Z[:, 7:], x=170)),
        ("patch", esri(0 * Z[:2, :3] + 5, 150, 520)),
    ):
        (tmp_path / name).write_text(text)
    holed, west, east, patch = (
        {"file": tmp_path / name} for name in ("holed", "west", "east", "patch")
    )
    with pytest.raises(
        lugen.InputError,
        match="no data in 2 of the grid's cells, within x 155 to 155, y 525 to 535",
    ):
        model(holed)
    with pytest.raises(
        lugen.InputError,
        match=r"west spans x 100 to 170, y 500 to 580; the grid spans x 100 to 220",
    ):
        model(west)
    assert model(holed, (5, 8), x=[100, 150], y=[500, 580]).bed.min() > -60
    assert (model({**holed, "fill": 7}).bed[2:4, 5] == 7).all()
    np.testing.assert_allclose(model({**west, "fill": "nearest"}).bed[:, -1], Z[:, 6])
    np.testing.assert_allclose(model([west, east]).bed, Z)
    np.testing.assert_allclose(model([west, east], (3, 2)).bed, model(ARRAY, (3, 2)).bed, atol=0.3)
    layered = model([holed, patch]).bed
    np.testing.assert_allclose(layered[2:4, 5:8], 5)
    np.testing.assert_allclose(layered[4:], Z[4:])
    assert layered[2, 4] == pytest.approx(Z[2, 4]) and layered[1, 5] == pytest.approx(Z[1, 5])


@pytest.mark.parametrize(
    "lon", [np.arange(-180, 180.1, 0.25), np.arange(0.125, 360, 0.25)], ids=["±180", "0-360"]
)
@pytest.mark.parametrize("box", [[-1, 1], [179, -179], [284, 286], [-76, -74]], ids=str)
def test_a_global_file_in_either_convention_on_any_box(tmp_path, lon, box):
    lat = np.arange(50, 30, -0.25)

    def height(lon, lat):
        return 100 * np.sin(np.radians(lon + 40)) + lat

    xr.DataArray(height(lon, lat[:, None]), {"lat": lat, "lon": lon}, name="z").to_netcdf(
        tmp_path / "world.nc"
    )
    for cells in ((30, 20), (2, 3)):
        placed = model({"file": tmp_path / "world.nc"}, cells, lon=box, lat=[40, 41])
        np.testing.assert_allclose(placed.bed, height(*placed.grid.lon_lat), atol=0.02)


def test_a_grid_in_degrees_keeps_distances_and_places_files_and_gauges_of_any_crs(tmp_path):
    east, north = 300e3 + 500 * (np.arange(200) + 0.5), 6150e3 + 500 * (np.arange(150) + 0.5)
    geotiff(
        tmp_path / "utm.tif",
        plane(east, north) / 1e4,
        "EPSG:32633",
        (500, 0, 300e3, 0, -500, 6225e3),
    )
    to_utm = pyproj.Transformer.from_crs(4326, 32633, always_xy=True)
    x, y = to_utm.transform(12.6, 55.7)
    gauges = {
        "pair": [12.6, 55.7],
        "named": {"lon": -347.4, "lat": 55.7},
        "utm": {"x": x, "y": y, "crs": "EPSG:32633"},
    }
    grid = {"lon": [12.3, 12.9], "lat": [55.6, 55.9], "cells": [20, 16]}
    result = lugen.run(
        lugen.Case(
            grid=grid,
            physics={"bed": {"file": tmp_path / "utm.tif"}},
            initial={"surface": 0},
            run={"end": 1},
            output={"gauges": gauges},
        )
    )
    x, y = to_utm.transform(result.lon, result.lat)
    np.testing.assert_allclose(result.bed, (0.02 * x - 0.1 * y) / 1e4, atol=1e-4)
    np.testing.assert_allclose([result.gauge_lon, result.gauge_lat], [[12.6] * 3, [55.7] * 3])
    geodesic = pyproj.Geod(ellps="WGS84").inv(
        *(result[name].values[n, n] for n in (0, -1) for name in ("lon", "lat"))
    )[2]
    assert np.hypot(np.ptp(result.x.values), np.ptp(result.y.values)) == pytest.approx(
        geodesic, rel=1e-5
    )
    assert pyproj.CRS.from_cf(result[result.depth.grid_mapping].attrs).is_projected


def test_an_ocean_is_too_large_for_a_flat_projection():
    for lon in ([0, 25], [120, -70]):
        with pytest.raises(lugen.InputError, match="too large for a flat projection"):
            model(0, lon=lon, lat=[30, 45])


def test_real_files(data):
    def bed(name, cells, **grid):
        return model({"file": data / name, **grid.pop("more", {})}, cells, **grid).bed

    florida = {
        "lon": [-79.900416666667, -79.699583333333],
        "lat": [29.399583333333, 29.600416666667],
    }
    np.testing.assert_allclose(
        *(
            bed(f"formats/small_crm{name}.asc", (30, 40), **florida)
            for name in ("", "_xllcenter_DERIVED")
        ),
        atol=1e-5,
    )
    town = {"lon": [151.7415, 151.7425], "lat": [-32.9425, -32.9415]}
    np.testing.assert_allclose(
        *(bed(f"formats/topography1.{suffix}", (40, 50), **town) for suffix in ("asc", "tif")),
        atol=1e-4,
    )
    sound = bed(
        "formats/gebco_2020_n56.3_s55.2_w12.2_e13.1.nc",
        (50, 100),
        lon=[12.2, 13.1],
        lat=[55.2, 56.3],
    )
    assert sound[0, -1] < -10 and sound[-1, -1] > 20
    assert (
        -35
        < bed("formats/MO01.xyz", (20, 10), lon=[139.415, 139.43], lat=[42.08, 42.098]).min()
        < -10
    )
    assert bed("formats/etopo1_10min.asc", (10, 10), lon=[235, 236], lat=[48, 48.5])[-1, -1] > 100
    survey = {"x": [-0.007, 5.495], "y": [-0.007, 3.409]}
    shifted = bed("monai/Benchmark_2_Bathymetry.asc", (393, 244), x=[0, 5.502], y=[0, 3.416])
    np.testing.assert_allclose(
        bed("monai/Benchmark_2_Bathymetry.txt", (393, 244), **survey, more={"positive": "down"}),
        shifted,
        atol=1e-9,
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (esri()[:-20], "announces 96 values"),
        (esri().replace("NCOLS 12", "NCOLS 999999999"), "the limit is"),
        (esri().replace("cellsize 10\n", ""), "lacks a finite cellsize"),
        (esri().replace("-55 ", "oops "), "'oops' is not a number"),
        (rows(np.random.default_rng(0).random((200, 3))), "do not lie on a grid"),
        ("CDF\x01 and then nothing", "cannot be read as NetCDF"),
    ],
    ids=lambda value: value[-24:],
)
def test_a_broken_file_is_named_with_its_fault(tmp_path, content, message):
    (tmp_path / "broken").write_text(content)
    with pytest.raises(lugen.InputError, match=f"physics.bed: .*broken.*{message}"):
        lugen.run(basin(physics={"bed": {"file": tmp_path / "broken"}}))


def test_a_netcdf_file_with_several_grids_lists_them(tmp_path):
    xr.Dataset({"z": ARRAY, "source_id": 0 * ARRAY}).to_netcdf(tmp_path / "two.nc")
    with pytest.raises(lugen.InputError, match="z, source_id"):
        model({"file": tmp_path / "two.nc"})
    np.testing.assert_allclose(model({"file": tmp_path / "two.nc", "variable": "z"}).bed, Z)


LOAD = """
import resource, sys
from tests.test_grids import model
before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
bed = model({"file": sys.argv[1]}, (400, 400), x=[0, 4000], y=[0, 4000]).bed
assert abs(bed.mean() + 12.5) < 1e-9
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before)
"""


@pytest.mark.validation
def test_a_large_file_loads_in_memory_proportional_to_its_size(tmp_path):
    (tmp_path / "large.asc").write_text(
        "ncols 4000\nnrows 4000\nxllcorner 0\nyllcorner 0\ncellsize 1\n"
        + ("-12.25 -12.75 " * 2000 + "\n") * 4000
    )
    kibibytes = int(
        subprocess.run(
            [sys.executable, "-c", LOAD, tmp_path / "large.asc"],
            cwd=ROOT,
            capture_output=True,
            check=True,
        ).stdout
    )
    assert 1024 * kibibytes < 50 * 4000**2
