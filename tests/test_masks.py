"""Masks, parts of sides and polygons."""

import json

import numpy as np
import pytest

import lugen

from .helpers import basin, distance, opencl_is_long

SPACES = pytest.mark.parametrize("space", ["finite_volume", "staggered"])


def river(space, **changes):
    return lugen.Case(
        grid={"x": [0, 400], "y": [0, 60], "cells": [40, 6]},
        physics={"bed": "-0.002*x", "manning": 0.03},
        initial={"depth": 0.0},
        boundaries={"west": {"discharge": 30.0}, "east": "outflow"},
        scheme={"space": space},
        run={"end": 2500.0},
    ).updated(changes)


@SPACES
def test_a_masked_rectangle_is_a_smaller_basin(space):
    scheme = {"space": space, "dt": 0.005, "order": 1}
    small = lugen.run(basin(end=0.5, scheme=scheme))
    large = basin((32, 24), (2.0, 1.5), end=0.5, scheme=scheme)
    masked = lugen.run(large.updated({"grid.mask": "(x < 1.5)*(y < 1)"}))
    assert distance(masked.depth[..., :16, :24], small.depth.values) < 0.02
    assert not masked.depth.where(masked["mask"] == 0, 0).any()
    np.testing.assert_allclose(masked.volume, small.volume, 1e-13)


@opencl_is_long
@SPACES
def test_a_river_leaves_a_mask_at_its_normal_depth(space, backend):
    changes = {"grid.mask": "x < 300", "boundaries.mask": "outflow", "boundaries.east": "wall"}
    depth = lugen.run(river(space, **changes), backend=backend).depth[0, -1, :, 5:30]
    errors = np.abs(depth / (0.03 * 0.5 / 0.002**0.5) ** 0.6 - 1)
    assert errors[:, :15].max() < 0.01 and errors.max() < 0.02 / 0.52  # the bed's step, at the edge


@opencl_is_long
@SPACES
@pytest.mark.parametrize("kind", [{"sea": 0.5}, {"discharge": 30.0}, {"incoming": "0.1*sin(t/9)"}])
def test_a_part_that_spans_its_side_is_that_side(space, kind, backend):
    whole = river(space, **{"boundaries.west": kind, "initial.depth": 0.3, "run.end": 200.0})
    parts = {
        "west": [{"from": 0, "to": 60, **kind}],
        "east": [{"from": 0, "to": 60, "outflow": True}],
    }
    a, b = (
        lugen.run(case, backend=backend).depth[0, -1].values
        for case in (whole, whole.updated({"boundaries": parts}))
    )
    assert distance(b, a) < 1e-9


@SPACES
def test_water_enters_by_its_part_alone(space):
    west = [{"from": 0, "to": 20, "discharge": 3.0}, {"from": 50, "to": 60, "discharge": 1.0}]
    dike = {"physics.bed": "5*(abs(y - 35) < 6)", "run.end": 300.0, "boundaries": {"west": west}}
    depth = lugen.run(river(space, **dike)).depth[0, -1].values
    np.testing.assert_allclose([100 * depth[:3].sum(), 100 * depth[4:].sum()], [900, 300])


def squares(path, *corners, crs=None):
    features = [
        {
            "type": "Feature",
            "properties": {"height": 2.0 + n},
            "geometry": {
                "type": "Polygon",
                "coordinates": [[[w, s], [e, s], [e, t], [w, t], [w, s]]],
            },
        }
        for n, (w, s, e, t) in enumerate(corners)
    ]
    named = {"crs": {"type": "name", "properties": {"name": crs}}} if crs else {}
    path.write_text(json.dumps({"type": "FeatureCollection", **named, "features": features}))
    return path


def bed_of(layers, **grid):
    grid = grid or {"x": [0, 6], "y": [0, 1]}
    tables = {"physics": {"bed": layers}, "initial": {"depth": 1.0}, "run": {"end": 1e-3}}
    return lugen.run(lugen.Case(grid={**grid, "cells": [6, 1]}, **tables)).bed.values[0].tolist()


@pytest.mark.parametrize("suffix", [".geojson", ".gpkg", ".shp"])
@pytest.mark.filterwarnings("ignore:'crs' was not provided")
def test_polygons_set_raise_and_carry_values(tmp_path, suffix):
    from pyogrio import raw

    file = squares(tmp_path / "houses.geojson", (1, 0, 3, 1), (2, 0, 4, 1))
    if suffix != ".geojson":
        about, _, shapes, columns = raw.read(file)
        file = file.with_suffix(suffix)
        raw.write(file, shapes, columns, about["fields"], geometry_type="Polygon")
    assert bed_of([1, {"file": file, "value": 7}]) == [1, 7, 7, 7, 1, 1]
    assert bed_of([1, {"file": file, "add": 3}]) == [1, 4, 4, 4, 1, 1]  # once, where they overlap
    assert bed_of([1, {"file": file, "variable": "height"}]) == [1, 2, 3, 3, 1, 1]


def test_polygons_in_degrees_are_projected(tmp_path):
    file = squares(tmp_path / "field.geojson", (9.0, 44.0, 9.1, 46.0))
    grid = {"x": [497e3, 503e3], "y": [5000e3, 5001e3], "crs": "EPSG:32632"}
    assert bed_of([0, {"file": file, "value": 1}], **grid) == [0, 0, 0, 1, 1, 1]


def test_polygons_that_cannot_be_used_are_refused(tmp_path):
    file = squares(tmp_path / "far.geojson", (50, 50, 60, 60))
    with pytest.raises(lugen.InputError, match=r"no polygon.*lies on the grid"):
        bed_of([0, {"file": file, "value": 1}])
    file = squares(file, (1, 0, 3, 1))
    for layers, message in (
        ({"file": file, "value": 1}, "nothing lies beneath"),
        ([0, {"file": file}], "`value`"),
        ([0, {"file": file, "variable": "hieght"}], "height"),
    ):
        with pytest.raises(lugen.InputError, match=message):
            bed_of(layers)
    squares(file, (1, 0, 3, 1), (4, 0, 5, 1))
    file.write_text(file.read_text().replace('"Feature"', '"feature"', 1))
    with pytest.raises(lugen.InputError, match="1 of its features"):
        bed_of([0, {"file": file, "value": 1}])
    file.write_text(file.read_text()[:-20])
    with pytest.raises(lugen.InputError, match="cannot be read"):
        bed_of([0, {"file": file, "value": 1}])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"grid.mask": 0}, "zero in every cell"),
        ({"boundaries.mask": "outflow"}, "there is none"),
        ({"grid.mask": "y > 20", "output.gauges": {"a": [300, 5]}}, "outside the mask"),
        ({"boundaries.west": [{"from": 70, "to": 80, "sea": 0}]}, "no cell's centre"),
        ({"boundaries.west": 2 * [{"from": 0, "to": 80, "sea": 0}]}, "overlap"),
    ],
)
def test_a_mask_or_part_that_does_not_fit_is_refused(changes, message):
    with pytest.raises(lugen.InputError, match=message):
        lugen.run(river("staggered", **changes))
