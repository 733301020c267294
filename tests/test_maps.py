"""Maps hide nothing that the result holds."""

import io
import warnings

import numpy as np
import pyproj
import pytest
import rasterio
from matplotlib.colors import to_rgb
from PIL import Image

import lugen
from lugen import analysis
from lugen.ensemble.summary import summary
from lugen.plots import canvas, fonts, maps
from lugen.plots import floods as flooding

from .helpers import basin


def pixels(figure, colour):
    """How many of the first map's are of a colour."""
    image = (
        np.asarray(Image.open(io.BytesIO(canvas.png(figure, canvas.DPI))).convert("RGB"))[::-1]
        / 255
    )
    left, bottom, right, top = (
        figure.axes[0].get_position().extents * (image.shape[1::-1] * 2)
    ).astype(int)
    return (np.abs(image[bottom:top, left:right] - to_rgb(colour)).max(axis=2) < 0.01).sum()


@pytest.fixture(scope="module")
def plain():
    """Land with a strip of sea, for floods that are put in by hand."""
    return lugen.run(
        basin(
            (1500, 700),
            (1500, 700),
            1e-3,
            physics={"bed": "where(y < 50, -1, 1)"},
            initial={"surface": 0},
        )
    )


@pytest.mark.parametrize("cell", [(300, 701), (699, 1499), (411, 2), (555, 1000)], ids=str)
@pytest.mark.validation
def test_one_flooded_cell_among_a_million_is_drawn(plain, cell):
    result = plain.copy(deep=True)
    result.max_depth[(0, *cell)] = 0.5
    assert pixels(flooding.flood_probability(result, 0.3), canvas.COLOURS["probability"](1.0)) > 0
    # wet, so it is not drawn as dry land.
    assert pixels(flooding.flood_probability(result, 0.6), canvas.DAMP) > 0
    assert pixels(flooding.flood_probability(plain, 0.3), canvas.DAMP) == 0


@pytest.fixture(scope="module")
def ensemble():
    """Two of four members cover a terrace."""
    sea = {"sea": {"values": [0.2, 0.4, 1.5, 2.5]}}
    tables = {
        "physics": {"bed": "where(x < 20, -2, 1)", "manning": 0.05},
        "initial": {"surface": 0},
    }
    return lugen.run(
        basin(
            (8, 3),
            (40, 15),
            600,
            4,
            boundaries={"west": sea},
            output={"gauges": {"a": [5, 5]}},
            **tables,
        )
    )


def drawn(figure, panel):
    return figure.axes[panel].collections[0].get_array()


def test_a_mean_level_leaves_out_the_bed_of_dry_members(ensemble):
    figure = maps.mean_and_spread(ensemble, maps.Choice("surface"))
    np.testing.assert_allclose(
        [drawn(figure, 0)[1, 6], drawn(figure, 1)[1, 6]], [2, np.sqrt(0.5)], atol=1e-3
    )
    np.testing.assert_allclose(drawn(figure, 0)[1, 1], 1.15, atol=1e-3)


def test_an_arrival_map_says_how_many_members_arrive(ensemble):
    assert drawn(flooding.arrival_time(ensemble), 1)[1].tolist() == [1] * 4 + [0.5] * 4


def test_spread_has_one_definition(ensemble):
    peaks = ensemble.gauge_surface.max("gauge_time").values[:, 0]
    assert (
        f"spread {np.std(peaks, ddof=1):.2g} m"
        in summary(ensemble)[1]
        != f"spread {np.std(peaks):.2g} m"
    )
    np.testing.assert_allclose(
        analysis.statistics(ensemble, "depth").spread, ensemble.depth.std("member", ddof=1)
    )


def test_statistics_keep_the_projection(tmp_path):
    grid = {"x": [5e5, 5.01e5], "y": [5e6, 5.001e6], "cells": [4, 3], "crs": "EPSG:32632"}
    result = lugen.run(lugen.Case(grid=grid, initial={"depth": 1}, run={"end": 1, "members": 2}))

    for n, found in enumerate(
        [analysis.statistics(result, "max_depth")["q50"], analysis.exceedance(result, 0.5)]
    ):
        assert pyproj.CRS.from_cf(found[found.grid_mapping].attrs).to_epsg() == 32632
        found.to_dataset(name="map").to_netcdf(tmp_path / f"{n}.nc")
        with rasterio.open(f"netcdf:{tmp_path}/{n}.nc:map") as dataset:
            assert dataset.crs.to_epsg() == 32632


def test_a_script_gets_an_installed_font_or_a_warning(monkeypatch):
    stix = fonts.font_manager.findfont("STIXGeneral")
    monkeypatch.setattr(fonts.font_manager, "findSystemFonts", lambda: [stix])
    with warnings.catch_warnings(action="error"):
        assert fonts.families_for("Køge \u2a20") == ["DejaVu Sans", "STIXGeneral"]
    with pytest.warns(UserWarning, match="no installed font has 湾"):
        fonts.families_for("湾 Bay")
