"""The same place in another projection, or across the date line: the same polygons and flood."""

import numpy as np
import pytest
import shapely

import lugen

from ..helpers import distance
from ..test_polygons import laid, projected, saved


def star(random, lon, lat, size):
    """A polygon about a point, with edges so short that they are straight in every system."""
    angles = np.linspace(0, 2 * np.pi, 8)[:-1] + random.uniform(0, 0.5, 7)
    corners = size * random.uniform(0.5, 1, 7) * np.array([np.cos(angles), np.sin(angles)])
    return shapely.segmentize(shapely.Polygon(corners.T + np.array([lon, lat])), size / 100)


def wrapped(shape):
    """With its longitudes between -180 and 180."""
    return shapely.transform(shape, lambda x, y: ((x + 180) % 360 - 180, y), interleaved=False)


def box_about(lon, lat, size, geometry):
    return {
        "lon": [(lon + side + 180) % 360 - 180 for side in (-size, size)],
        "lat": [lat - size, lat + size],
        "cells": [14, 12],
        "geometry": geometry,
    }


def utm(lon, lat):
    return f"EPSG:{(32601 if lat > 0 else 32701) + int((lon + 180) % 360 // 6)}"


@pytest.mark.parametrize("seed", range(6))
def test_polygons_cover_the_same_cells_in_any_system(tmp_path, seed):
    random = np.random.default_rng(seed)
    size, lat = 10 ** random.uniform(-2, 0), random.uniform(-75, 75)
    lon = 180 + size * random.uniform(-0.3, 0.3) if seed % 3 else random.uniform(-180, 180)
    grid = box_about(lon, lat, size, ("plane", "sphere")[seed % 2])
    island, far = (
        star(random, lon, lat, size),
        star(random, lon - np.copysign(180, lon), -lat / 9, 30),
    )
    polar = "EPSG:3995" if lat > 0 else "EPSG:3031"
    for shapes, crs in (
        ([island, far], None),
        ([wrapped(island), wrapped(far)], "EPSG:4326"),
        ([projected(island, 4326, utm(lon, lat))], utm(lon, lat)),
        ([projected(shape, 4326, polar) for shape in (island, far)], polar),
    ):
        covered, own, _ = laid(saved(tmp_path / "a", shapes, crs), grid)
        x, y = own.lon_lat
        expected = shapely.contains_xy(island, (x - lon + 180) % 360 - 180 + lon, y)
        assert expected.any() and (covered == expected).all(), crs


@pytest.mark.parametrize("space", ["finite_volume", "staggered"])
@pytest.mark.parametrize("geometry", ["plane", "sphere"])
def test_a_flood_is_the_same_across_the_date_line(tmp_path, geometry, space):
    """The place is moved along its parallel, and its polygons are given in another system."""
    size, depths = 0.002, []
    for lon in (33.0, 180.0):
        random = np.random.default_rng([len(geometry), len(space)])
        lat = random.uniform(-60, 60)
        hill, crs = star(random, lon, lat, size / 2), utm(lon, lat) if lon < 180 else None
        path = saved(tmp_path / "a", [projected(hill, 4326, crs) if crs else wrapped(hill)], crs)
        at = [lon + 0.6 * size - 360 * (lon == 180), lat + size * random.uniform(-0.5, 0.5)]
        case = lugen.Case(
            grid=box_about(lon, lat, size, geometry),
            physics={"bed": [0, {"file": path, "add": 2}], "manning": 0.03},
            initial={"surface": 0.1},
            forcing={"inflows": [{"at": at, "radius": 30, "discharge": random.uniform(20, 60)}]},
            scheme={"space": space},
            run={"end": 100},
        )
        depths.append(lugen.run(case).max_depth.values[0])
    assert depths[0].max() > 0.2 and depths[0].min() == 0
    assert distance(depths[1], depths[0]) < 1e-6
