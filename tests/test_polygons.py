"""Polygons anywhere on the globe, valid or not, and those that the cells are too large for."""

import warnings
from pathlib import Path

import numpy as np
import pyogrio
import pytest
import shapely
from pyproj import Transformer
from scipy import ndimage

import lugen
from lugen.grid.grid import Grid
from lugen.inputs.inputs import Inputs

PLAIN = {"x": [0, 200], "y": [0, 200], "cells": [20, 20]}
DATE_LINE = {"lon": [176, -176], "lat": [-21, -15], "cells": [16, 12], "geometry": "sphere"}
POLE = {"x": [-4e5, 4e5], "y": [-4e5, 4e5], "cells": [20, 20]}
POLE |= {"crs": "+proj=stere +lat_0=90 +lon_0=-45 +datum=WGS84"}


def saved(path, shapes, crs=None):
    """As a GeoPackage, or without a system as GeoJSON."""
    if crs is None:
        features = ",".join(
            f'{{"type": "Feature", "properties": {{}}, "geometry": {shapely.to_geojson(shape)}}}'
            for shape in shapes
        )
        path = path.with_suffix(".geojson")
        path.write_text(f'{{"type": "FeatureCollection", "features": [{features}]}}')
    else:
        (path := path.with_suffix(".gpkg")).unlink(missing_ok=True)
        pyogrio.raw.write(path, shapely.to_wkb(shapes), [], [], geometry_type="Unknown", crs=crs)
    return path


def projected(shape, source, target):
    transformer = Transformer.from_crs(source, target, always_xy=True)
    return shapely.transform(shape, transformer.transform, interleaved=False)


def laid(path, grid, height=1.0, first_format=3):
    """The covered cells, the grid, and the warnings."""
    bed = [0, {"file": path, "add": height}]
    case = lugen.Case(grid=grid, physics={"bed": bed}, initial={"depth": 1}, run={"end": 1})
    inputs = Inputs(path.parent, Grid.from_table(case.grid), None)
    inputs.first_format = first_format
    with warnings.catch_warnings(record=True, action="always") as caught:
        covered = inputs.field("physics.bed", case.physics.bed, "m") == height
    return covered, inputs.grid, " ".join(str(warning.message) for warning in caught)


def ring(*points):
    return shapely.Polygon(points)


def test_a_polygon_on_the_far_side_of_the_globe_changes_nothing(tmp_path):
    grid = {"lon": [3, 4], "lat": [6, 7], "cells": [10, 10]}
    near, far = shapely.box(3.2, 6.2, 3.6, 6.5), shapely.box(160, -20, 200, 10)
    expected = np.zeros((10, 10), bool)
    expected[2:5, 2:6] = True
    for shapes in ([near, far], [shapely.MultiPolygon([far, near])]):
        covered, _, said = laid(saved(tmp_path / "a", shapes), grid)
        assert (covered == expected).all() and not said
    with pytest.raises(lugen.InputError, match=r"no polygon.*lon 160 to 200.*lon 3"):
        laid(saved(tmp_path / "a", [far]), grid)


@pytest.mark.parametrize(
    "shape",
    [
        ring((179, -19), (-178, -19), (-178, -17), (179, -17)),
        ring((179, -19), (180, -19), (-180, -19), (-178, -19), (-178, -17), (179, -17)),
        shapely.box(179, -19, 182, -17),
        shapely.box(-181, -19, -178, -17),
        shapely.MultiPolygon([shapely.box(179, -19, 180, -17), shapely.box(-180, -19, -178, -17)]),
    ],
)
def test_a_polygon_crosses_the_date_line_however_it_is_written(tmp_path, shape):
    expected = np.zeros((12, 16), bool)
    expected[4:8, 6:12] = True
    covered, _, said = laid(saved(tmp_path / "a", [shape]), DATE_LINE)
    assert (covered == expected).all() and not said


def test_a_hole_beyond_the_date_line_is_a_hole(tmp_path):
    shell = [(179, -19), (-178, -19), (-178, -17), (179, -17)]
    shape = shapely.Polygon(shell, [shapely.box(-179.5, -18.5, -178.5, -17.5).exterior])
    assert laid(saved(tmp_path / "a", [shape]), DATE_LINE)[0].sum() == 24 - 4


def test_a_box_around_the_world_is_taken_as_drawn(tmp_path):
    covered, _, said = laid(saved(tmp_path / "a", [shapely.box(-180, -18, 180, 60)]), DATE_LINE)
    assert covered[6:].all() and not covered[:6].any() and not said
    covered, _, said = laid(saved(tmp_path / "a", [shapely.box(-178, -70, 178, 70)]), DATE_LINE)
    assert covered.sum() == 12 * 8 and not covered[:, 4:12].any() and "as it is drawn" in said


@pytest.mark.parametrize("grid", [POLE, DATE_LINE | {"lon": [0, 360], "lat": [73, 85]}])
def test_a_ring_round_a_pole_is_its_cap(tmp_path, grid):
    edge = 88 if grid is POLE else 80
    circle = ring(*((lon, edge) for lon in np.arange(-179.5, 180)))
    for shape, crs in (
        (circle, None),
        (shapely.box(-180, edge, 180, 90), None),
        (projected(circle, 4326, 3995), "EPSG:3995"),
    ):
        covered, own, said = laid(saved(tmp_path / "a", [shape], crs), grid)
        assert (covered == (own.lon_lat[1] > edge)).all() and not said


def test_all_that_a_polygon_encloses_is_inside(tmp_path):
    parts = shapely.MultiPolygon([shapely.box(10, 10, 70, 70), shapely.box(40, 50, 120, 90)])
    assert laid(saved(tmp_path / "a", [parts]), PLAIN)[0].sum() == 36 + 32 - 6
    corners = [(0, 0), (8, 0), (8, 6), (2, 6), (2, 2), (6, 2), (6, 8), (0, 8)]
    looped = ring(*(10 * np.array(corners)))
    assert laid(saved(tmp_path / "a", [looped]), PLAIN)[0].sum() == 64 - 4


@pytest.mark.parametrize(
    "port", [(103.8, 1.3), (-155, 19.7), (-80, -2.7), (-71.6, -33), (180, 71.2), (166, -78)]
)
def test_the_countries_of_the_world_give_each_port_its_coast(port):
    path = Path(pyogrio.__file__).parent / "tests/fixtures/naturalearth_lowres"
    path /= "naturalearth_lowres.shp"
    grid = {"lon": [port[0] - 1, port[0] + 1], "lat": [port[1] - 1, port[1] + 1], "cells": [20, 20]}
    covered, own, _ = laid(path, grid)
    lon, lat = own.lon_lat
    countries = shapely.from_wkb(pyogrio.raw.read(path)[2])[:, None, None]
    assert (covered == shapely.contains_xy(countries, (lon + 180) % 360 - 180, lat).any(0)).all()


def test_a_run_of_format_2_keeps_its_reading_of_polygons(tmp_path):
    parts = shapely.MultiPolygon([shapely.box(10, 10, 70, 70), shapely.box(40, 50, 120, 90)])
    assert laid(saved(tmp_path / "a", [parts]), PLAIN, first_format=2)[0].sum() == 36 + 32 - 12


def test_a_wall_gives_a_warning_just_if_water_can_pass_it(tmp_path):
    """Straight, in pieces, and round a polder."""
    random, outcomes = np.random.default_rng(3), set()
    for n in range(45):
        south, north, width = *random.uniform(40, 160, 2), random.uniform(4, 12)
        points = np.linspace((south, -20), (north, 220), 2 if n % 3 else 7)
        lines = [shapely.LineString(points[k : k + 2]) for k in range(len(points) - 1)]
        if n % 3 == 2:
            lines = [shapely.Point(95 + south / 16, 95 + north / 16).buffer(60).exterior]
        covered, _, said = laid(saved(tmp_path / "a", shapely.buffer(lines, width / 2)), PLAIN)
        waters = ndimage.label(~covered)[0]
        leaks = waters[10, 0] == waters[10, 10 if n % 3 == 2 else -1]
        assert leaks == ("do not join" in said if covered.any() else "miss" in said), n
        outcomes.add((n % 3, leaks))
    assert len(outcomes) == 6


def test_the_warning_gives_the_place(tmp_path):
    """Only between y = 120 and 130 does the levee miss the centres at x = 95."""
    levee = shapely.box(91, -5, 99, 205) - shapely.box(90, 120, 96, 130)
    assert "near (105, 125)." in laid(saved(tmp_path / "a", [levee]), PLAIN)[2]
    parts = shapely.MultiPolygon([shapely.box(0, 0, 50, 50), shapely.box(71, 81, 73, 83)])
    assert (
        "miss 1 polygon, which changes nothing, at (72, 82)"
        in (laid(saved(tmp_path / "a", [parts]), PLAIN)[2])
    )


def test_a_channel_needs_cells_that_share_faces(tmp_path):
    diagonal = saved(tmp_path / "a", [shapely.LineString([(-9, -9), (209, 209)]).buffer(4)])
    assert not laid(diagonal, PLAIN)[2] and "do not join" in laid(diagonal, PLAIN, -1.0)[2]


def test_houses_at_any_angle_give_no_warning(tmp_path):
    from shapely.affinity import rotate

    for angle in range(0, 90, 7):
        houses = [shapely.box(x, y, x + 33, y + 24) for x in (1, 42, 83) for y in (3, 35, 170)]
        path = saved(tmp_path / "a", [rotate(house, angle, (80, 80)) for house in houses])
        assert "do not join" not in laid(path, PLAIN)[2], angle
