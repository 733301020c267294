"""Subgrid tables against the points that they are made of, and the maps at those points."""

import numpy as np
import pytest
import rasterio
import xarray as xr

import lugen
from lugen import analysis
from lugen.ensemble.experiment import Experiment
from lugen.examples.validation import rivers, subgrid
from lugen.grid.subgrid_points import Points
from lugen.grid.subgrid_tables import FACE_STEPS, CellTables, FaceTables

from .helpers import assert_identical, opencl_is_long
from .test_outputs import command

STAGGERED = {"space": "staggered"}
ROUGH = "0.002*x + 0.5*sin(x/7)*cos(y/5) + 0.3*sin(y/23)"


def valley(**changes):
    case = lugen.Case(
        grid={"x": [0, 400], "y": [0, 240], "cells": [10, 6], "subgrid": 5, "crs": 32632},
        physics={"bed": ROUGH, "manning": 0.04},
        initial={"surface": -0.2},
        boundaries={"west": {"level": [[0, -0.2], [300, 0.7], [900, 0.7]]}},
        scheme=STAGGERED,
        run={"end": 400.0, "seed": 2},
        output={"every": 200.0},
    )
    return case.updated({key.replace("__", "."): value for key, value in changes.items()})


@pytest.mark.parametrize(("discharge", "depth"), subgrid.UNIFORM.items())
@opencl_is_long
def test_a_channel_within_its_cells_has_mannings_depth(discharge, depth, backend):
    found = subgrid.channel_depth(discharge, STAGGERED, backend=backend)
    assert found == pytest.approx(depth, rel=0.005)


def test_the_tables_hold_and_convey_what_their_points_do():
    random = np.random.default_rng(0)
    heights, manning = random.normal(size=(12, 16)), random.uniform(0.02, 0.1, (12, 16))
    points = Points(heights, 4)
    cells, levels = CellTables.of(points), random.normal(size=(3, 4)) + 0.5
    volumes = (levels.repeat(4, 0).repeat(4, 1) - heights).clip(0).reshape(3, 4, 4, 4).mean((1, 3))
    np.testing.assert_allclose(cells.stage(volumes) + cells.lowest, levels, atol=0.02)
    np.testing.assert_allclose(cells.depth(cells.stage(volumes)), volumes, atol=1e-6)

    faces = FaceTables.of(points, lambda rows: points.rows(manning, rows), (False, False))
    halves = np.s_[4:8, 6:8], np.s_[4:8, 8:10]  # of the face before cell (1, 2)
    sill, relief = faces.ground[0, :2, 1, 2]
    assert sill == max(heights[half].min() for half in halves)
    depths = [(sill + relief * (7 / FACE_STEPS) ** 2 - heights[half]).clip(0) for half in halves]
    conveyance = min((h ** (5 / 3) / manning[half]).mean() for h, half in zip(depths, halves))
    depth, speed = faces.knots[0, 1, 2, 7]
    assert [depth, depth * speed] == pytest.approx([min(map(np.mean, depths)), conveyance], 1e-4)


def test_on_flat_ground_they_change_nothing():
    flat = valley(physics__bed=-2.0, scheme__damping=0, physics__manning=0.0)
    tabled, plain = lugen.run(flat), lugen.run(flat.updated({"grid.subgrid": 1}))
    np.testing.assert_allclose(tabled.surface, plain.surface, atol=1e-9)


@pytest.mark.parametrize("sphere", [False, True])
def test_maps_at_the_points_keep_the_volume_under_one_level(sphere):
    box = {"geometry": "sphere", "lon": [8, 8.005], "lat": [45, 45.002], "cells": [10, 6]}
    bed = "0.5*sin(lon*1e4)*cos(lat*2e4) + 100*(lon - 8)"
    result = lugen.run(valley(grid=box | {"subgrid": 5}, physics__bed=bed) if sphere else valley())
    fine = analysis.on_terrain(result)
    assert fine.depth.shape == (1, 3, 30, 50) and (fine.max_depth[0] == 0).any()
    means = fine.depth.values.reshape(1, 3, 6, 5, 10, 5).mean((3, 5))
    np.testing.assert_allclose(means, result.depth, atol=1e-12)
    np.testing.assert_allclose(fine.surface - fine.depth, 0 * fine.depth + fine.bed, atol=0.03)
    assert not fine.max_speed.where(fine.max_depth == 0, 0).any()
    assert fine.arrival_time.where(fine.max_depth == 0).isnull().all()
    np.testing.assert_array_equal(analysis.exceedance(result, 0.3), fine.max_depth[0] > 0.3)
    np.testing.assert_array_equal(fine.depth[0, 1, 7:22:3, 9], fine.depth.values[0, 1, 7:22:3, 9])
    np.testing.assert_allclose(fine.lon.mean(), result.lon.mean())


def test_exports_pictures_and_the_report_are_at_the_points(tmp_path):
    nest = {"name": "town", "x": [160, 320], "y": [40, 200], "ratio": 2}
    out = tmp_path / "out.nc"
    with lugen.run(valley(nests=[nest], run__members=2), out) as result:
        for name, shape in ((None, (30, 50)), ("town", (24, 24))):
            command("export", out, "-o", tmp_path / "a.tif", *(["--nest", name] if name else []))
            fine = analysis.on_terrain(analysis.nest(result, name) if name else result)
            with rasterio.open(tmp_path / "a.tif") as file:
                depth = file.read(1, masked=True)[::-1]
            assert depth.shape == shape and depth.max() > 0.3
            assert np.abs(depth - fine.max_depth[0].values).max() < 1e-5
    for verb, name in (("report", "a.html"), ("plot", "a.gif"), ("export", "a.geojson")):
        command(verb, out, "-o", tmp_path / name)
        assert (tmp_path / name).stat().st_size > 1000


def test_members_share_the_tables_and_each_equals_its_own_run():
    offsets, scales = [0.0, 0.1], [1.0, 2.0]

    def case(offset, scale):
        bed = xr.DataArray(np.random.default_rng(1).normal(0, 0.3, (30, 50)), dims=("y", "x"))
        return valley(
            physics={"bed": bed + offset, "manning": {"value": "0.04 + 0*x", "scale": scale}}
        )

    ensemble = case(offsets[1], {"values": scales}).updated({"run.members": 2})
    experiment = Experiment(ensemble)
    first, second = (experiment.model_of(n).water.subgrid.faces for n in (0, 1))
    assert first is second
    alone = lugen.run(case(offsets[1], scales[1])).depth[0]
    np.testing.assert_allclose(lugen.run(ensemble).depth[1], alone, atol=1e-5)


def test_terrain_beyond_the_memory_gives_the_same_run(monkeypatch):
    expected = lugen.run(valley())
    monkeypatch.setattr("lugen.inputs.subgrid_ground.MOST_HELD", 100)
    monkeypatch.setattr("lugen.grid.subgrid_points.strips.__defaults__", (1,))
    monkeypatch.setattr("lugen.grid.subgrid_points.Points.strips.__defaults__", (1,))
    np.testing.assert_allclose(lugen.run(valley()).depth, expected.depth, atol=1e-9)


def test_a_new_surface_takes_the_volume_of_its_points():
    with lugen.Simulation(valley()) as simulation:
        simulation.set_state(surface=np.full((1, 6, 10), 0.3))
        depth = simulation.state().depth.values[0]
    y, x = np.ogrid[4:240:8, 4:400:8]
    bed = 0.002 * x + 0.5 * np.sin(x / 7) * np.cos(y / 5) + 0.3 * np.sin(y / 23)
    np.testing.assert_allclose(
        depth, (0.3 - bed).clip(0).reshape(6, 5, 10, 5).mean((1, 3)), atol=0.015
    )


def test_threads_and_the_ensembles_size_change_nothing():
    case = valley(grid__cells=[20, 96], grid__y=[0, 1920], noise={"kind": "coherent"})
    assert_identical(
        lugen.run(case, backend="c", threads=1), lugen.run(case, backend="c", threads=2)
    )
    among = lugen.run(case.updated({"run.members": 3}), backend="c")
    np.testing.assert_array_equal(among.depth[0], lugen.run(case, backend="c").depth[0])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"scheme": {}}, 'needs shallow water with scheme.space = "staggered"'),
        ({"scheme__damping": 0.5}, "take none"),
        ({"grid__mask": "x > 50", "boundaries__mask": "outflow"}, "name the part"),
        (
            {"nests": [{"name": "a", "x": [160, 320], "y": [40, 200], "ratio": 2, "subgrid": 2}]},
            "coarser terrain",
        ),
    ],
)
def test_what_tables_cannot_do_is_refused(changes, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(valley(**changes))


def test_a_creek_from_a_finer_run_keeps_its_water(tmp_path):
    creek = valley(physics__bed="-2*(abs(y - 100) < 4)", boundaries=None, run__end=1.0, output={})
    finer = creek.updated({"grid.cells": [50, 30], "grid.subgrid": 1})
    lugen.run(finer, tmp_path / "fine.nc").close()
    result = lugen.run(creek.updated({"initial.surface": {"file": tmp_path / "fine.nc"}}))
    assert result.volume[0, 0] == pytest.approx(400 * 8 * 1.8)


def test_a_slanting_channel_within_its_cells_warns():
    case = rivers.channel_case(5, 35, STAGGERED, length=400)
    with pytest.warns(UserWarning, match="follow no axis and are a cell wide or less"):
        lugen.run(case.updated({"grid.subgrid": 4, "initial": {"depth": 0.0}, "run.end": 1000.0}))
