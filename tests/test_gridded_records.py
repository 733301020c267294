"""A record costs only what the run uses, and a run is resumed only on the data that it began on."""

import netCDF4
import numpy as np
import pytest
import xarray as xr
from xarray.backends.netCDF4_ import NetCDF4ArrayWrapper

import lugen
from lugen.ensemble.experiment import Experiment
from lugen.io.grids import read_grid

from .helpers import assert_identical
from .weather_files import ECMWF, dates, forecasts, hurdat, lake, record, saved


@pytest.fixture
def reads(monkeypatch):
    """The sizes of the parts of grids that are read from files."""
    read, sizes = NetCDF4ArrayWrapper._getitem, []

    def counted(self, key):
        values = read(self, key)
        sizes.extend([np.size(values)] if len(self.shape) == 3 else [])
        return values

    monkeypatch.setattr(NetCDF4ArrayWrapper, "_getitem", counted)
    return sizes


def globe(path, chunks):
    axes = {"time": dates(range(48)), "lat": np.arange(88, -89, -4), "lon": np.arange(0, 360, 4)}
    values = np.full([len(axis) for axis in axes.values()], 101300, "f4")
    values += 10 * np.arange(48)[:, None, None]
    encoding = {"msl": {"chunksizes": chunks, "zlib": True}}
    xr.Dataset({"msl": (tuple(axes), values, {"units": "Pa"})}, axes).to_netcdf(
        path, encoding=encoding
    )
    return {"file": path}


def test_only_the_frames_and_cells_of_the_run_are_read(tmp_path, reads):
    lugen.run(lake(1, pressure=globe(tmp_path / "flat.nc", (1, 45, 90))))
    assert 0 < sum(reads) <= 2 * 4 * 4


def test_a_deep_chunk_is_unpacked_once(tmp_path, reads):
    case = lake(19, pressure=globe(tmp_path / "deep.nc", (10, 20, 20)))
    source = Experiment(case).model.air.fields["pressure"].source
    assert [source.at(3600.0 * hour).mean() for hour in range(20)] == pytest.approx(
        101300 + 10 * np.arange(20), abs=1e-6
    )
    assert len(reads) == 2


def test_a_grid_mapping_is_parsed_once_whatever_the_frames(tmp_path, monkeypatch):
    import pyproj

    parse, calls, counts = pyproj.CRS.from_cf, [], []
    monkeypatch.setattr(pyproj.CRS, "from_cf", lambda *given: calls.append(1) or parse(*given))
    data = record(range(9), [101300] * 9, "msl", units="Pa", grid_mapping="crs")
    data["crs"] = (), 0, pyproj.CRS("+proj=longlat +R=6371229").to_cf() | {"crs_wkt": None}
    del data.crs.attrs["crs_wkt"]
    for hours in (1, 8):
        calls.clear()
        Experiment(lake(hours, pressure=saved(tmp_path, data)))
        counts.append(len(calls))
    assert 0 < counts[0] == counts[1] <= 2


def test_a_mean_pressure_stands_at_the_middle_of_its_bounds(tmp_path):
    bounds, values = [[0, 2], [2, 4]], [101000, 102000]
    data = record([0, 2], values, "msl", bounds, units="Pa", cell_methods="time: mean")
    source = Experiment(lake(4, pressure=saved(tmp_path, data))).model.air.fields["pressure"].source
    found = [source.at(3600.0 * hour).mean() for hour in range(5)]
    assert found == pytest.approx([101000, 101000, 101500, 102000, 102000])


@pytest.mark.parametrize(
    ("key", "keys"),
    [
        ("pressure", {"scale": 1e5, "offset": 101300, "units": "Pa"}),
        ("rain", {"accumulated": "running"}),
    ],
)
def test_a_run_extends_over_later_frames_and_notices_changed_ones(tmp_path, key, keys):
    values = np.array([0, 1, 3, 2.99, 6, 9, np.nan]) / 1000

    def case(hours, values, shift=0):
        file = saved(tmp_path, record(np.arange(len(values)) + shift, values, units="m"), **keys)
        return lake(hours, 0.5, **{key: file})

    lugen.run(case(1.5, values[:4]), path := tmp_path / "out.nc").close()
    for changed in (case(5, values + 1e-4 * (np.arange(7) == 2)), case(4, values, -0.25)):
        with pytest.raises(lugen.InputError, match=f"the data of forcing.{key} changed"):
            lugen.run(changed, path, resume=True)
    with lugen.run(case(5, values), path, resume=True) as extended:
        assert_identical(extended, lugen.run(case(5, values)))
    with pytest.raises(lugen.InputError, match="changed"):
        lugen.run(case(5, values + 1e-4 * (np.arange(7) == 5)), path, resume=True)


def test_a_run_of_format_2_keeps_its_readings(tmp_path):
    """A new run refuses this rain, and reads the wind and the track differently."""
    rows = [(-24, 9, 43, 35, 1004, -999), (0, 9, 45, 120, -999, -999), (12, 9, 46, 120, -999, -999)]
    (tmp_path / "track.txt").write_text(hurdat(rows))
    case = lake(
        12,
        rain=saved(tmp_path, record([0, 6, 12], [6e-3] * 3, **ECMWF), accumulated="interval"),
        wind={"u": saved(tmp_path, forecasts([0, 6, 12], 6, [1, 2, 3], "u10")), "axes": "earth"},
        storm={"file": tmp_path / "track.txt"},
    )
    case = case.updated({"grid.geometry": "plane"})
    model = Experiment(case, first_format=2).model
    assert model.sources.every[0].rate.source.at(100.0) == pytest.approx(1e-3 / 3600)
    assert model.air.fields["u"].source.at(0.0) == pytest.approx(1)
    assert model.air.adds.steps[0].values["rotation"] is None
    assert model.air.adds.steps[0].values["track"].values[8] == pytest.approx(101300 - 100400)


@pytest.mark.parametrize("offset", [0, 1])
@pytest.mark.parametrize("stated", [True, False])
def test_the_old_layout_of_gmt(tmp_path, offset, stated):
    x, y = np.arange(8.0, 11, 0.5), np.arange(46.0, 44, -0.25)
    with netCDF4.Dataset(path := tmp_path / "old.grd", "w", format="NETCDF3_CLASSIC") as file:
        file.createDimension("side", 2)
        file.createDimension("xysize", x.size * y.size)
        sides = {
            "x_range": (x[0] - offset / 4, x[-1] + offset / 4),
            "y_range": (y[-1] - offset / 8, y[0] + offset / 8),
            "z_range": (0, 0),
            "spacing": (0.5, 0.25),
            "dimension": (x.size, y.size),
        }
        for name, values in sides.items():
            file.createVariable(name, "i4" if name == "dimension" else "f8", "side")[:] = values
        file["x_range"].units, file["z_range"].units = "user_x_unit", "Topography [ft]"
        z = file.createVariable("z", "i2", "xysize")
        z.setncatts({"scale_factor": 0.5, "add_offset": -100.0})
        z.setncatts({"node_offset": offset} if stated else {})
        z[:] = np.ravel(x - 4 * y[:, None])
    result = lugen.run(lake(0.01).updated({"physics.bed": {"file": path}}))
    np.testing.assert_allclose(result.bed, 0.3048 * (result.lon - 4 * result.lat).T)
    with netCDF4.Dataset(other := tmp_path / "bad.grd", "w") as file, netCDF4.Dataset(path) as good:
        for name, dimension in good.dimensions.items():
            file.createDimension(name, dimension.size - (name == "xysize"))
        for name, variable in good.variables.items():
            file.createVariable(name, "f8", variable.dimensions)[:] = variable[-47:]
    with pytest.raises(lugen.InputError, match="announces 6 x 8 values, and has 47"):
        read_grid(other)
