"""Relief, scale bars, datums, labels, contours and basemaps; and what a nested report opens on."""

import io
import itertools
import re

import numpy as np
import pyproj
import pytest
import rasterio
from matplotlib.text import Annotation
from PIL import Image

import lugen
from lugen.errors import InputError
from lugen.plots import canvas, furniture, relief
from lugen.plots.canvas import colour_scale, round_values
from lugen.report.page import page

from .test_outputs import command

WEST, SOUTH = 500_000, 2_180_000  # in UTM zone 5N
RED, BLUE = (255, 0, 0), (0, 0, 255)


def coast(**changes):
    return lugen.Case(
        grid={
            "x": [WEST, WEST + 4000],
            "y": [SOUTH, SOUTH + 3000],
            "cells": [40, 30],
            "crs": 32605,
        },
        physics={"bed": f"(x - {WEST + 2000})/200"},
        initial={"surface": f"1.0*(x < {WEST + 500})"},
        run={"end": 400},
        output={
            "datum": "MHW $x$",
            "gauges": {f"gauge {n}": [WEST + 1000 + 20 * n, SOUTH + 1500] for n in range(9)},
        },
    ).updated(changes)


@pytest.fixture(scope="module")
def result():
    return lugen.run(coast())


@pytest.fixture(scope="module")
def ocean():
    grid = {"geometry": "sphere", "lon": [170, 210], "lat": [-10, 40], "cells": [80, 100]}
    hump = "4000 + 1.0*(abs(lat + 10) < 2)"
    return lugen.run(lugen.Case(grid=grid, initial={"depth": hump}, run={"end": 4 * 3600}))


def colour_at(figure, x, y):
    image = np.asarray(Image.open(io.BytesIO(canvas.png(figure, figure.dpi))).convert("RGB"))
    column, row = figure.axes[0].transData.transform((x, y)).astype(int)
    return tuple(image[-1 - row, column].tolist())


def scale_bar(figure):
    (bar,) = (one for one in figure.axes[0].artists if one.get_gid() == "scale bar")
    return bar.txt_label.get_text(), bar.size_bar.get_children()[0].get_width()


def test_a_slope_that_faces_the_north_west_is_lit(result):
    assert relief.brightness(result).min() > 1.05
    assert relief.brightness(result.assign(bed=-result.bed)).max() < 0.95
    assert (relief.brightness(result.assign(bed=0 * result.bed)) == 1).all()


def test_a_map_names_its_datums_and_its_bar_is_to_scale(result, ocean):
    figure = lugen.plot(result, "depth")
    assert (
        figure.legends[0].get_title().get_text()
        == "WGS 84 / UTM zone 5N. Heights are above MHW $x$."
    )
    assert scale_bar(figure) == ("500 m", 500) or scale_bar(figure) == ("1 km", 1000)
    text, degrees = scale_bar(lugen.plot(ocean, "level"))
    assert text == "1,000 km at 15° N"
    assert pyproj.Geod(ellps="WGS84").inv(0, 15, degrees, 15)[2] == pytest.approx(1e6, rel=3e-3)


def test_longitudes_have_their_hemisphere(ocean):
    (figure := lugen.plot(ocean, "level")).draw_without_rendering()
    assert {"180°", "160° W"} <= {one.get_text() for one in figure.axes[0].get_xticklabels()}
    assert [furniture.longitude(one) for one in (204.95, -0.0, 170)] == [
        "155.05° W",
        "0°",
        "170° E",
    ]


def test_labels_do_not_overprint(result):
    (figure := lugen.plot(result, "arrival")).draw_without_rendering()
    shown = [one for one in figure.axes[0].texts if one.get_visible()]
    assert 3 <= sum(one.get_text().startswith("gauge") for one in shown) < 9
    boxes = [one.get_window_extent() for one in shown]
    assert not any(one.overlaps(other) for one, other in itertools.combinations(boxes, 2))


def test_contours_of_travel_time_lie_where_the_wave_then_is(ocean):
    labels = [
        one for one in lugen.plot(ocean, "arrival").axes[0].texts if isinstance(one, Annotation)
    ]
    assert len(labels) >= 3
    for label in labels:
        minutes, (lon, lat) = float(label.get_text().removesuffix(" min")), label.xy
        there = ocean.arrival_time[0].interp(lon=lon, lat=lat)
        assert float(there) == pytest.approx(60 * minutes, rel=0.03)


def test_a_root_scale_shows_low_land_and_early_arrivals():
    _, norm = colour_scale(np.linspace(-4000, 2000, 1000), "bed")
    assert norm(0.0) == pytest.approx(0.5) and norm(20.0) > 0.54
    times = np.r_[np.linspace(80, 86, 900), np.linspace(90, 160, 100)]
    assert sum(80 < one < 86 for one in round_values(colour_scale(times, "arrival_time")[1])) >= 2


def image(path, crs, bounds, **more):
    """Blue, with a red north-east quarter."""
    values = np.empty((3, 60, 80), "uint8")
    values.T[:], values.T[40:, :30] = BLUE, RED
    transform = rasterio.transform.from_bounds(*bounds, 80, 60)
    profile = {"width": 80, "height": 60, "count": 3, "dtype": "uint8", **more}
    with rasterio.open(path, "w", crs=crs, transform=transform, **profile) as file:
        file.write(values)
    return path


@pytest.mark.parametrize("crs", [32605, 3857, 4326])
def test_a_basemap_lies_in_its_place_in_any_projection(result, tmp_path, crs):
    to_image = pyproj.Transformer.from_crs(32605, crs, always_xy=True)
    bounds = to_image.transform_bounds(WEST + 2000, SOUTH - 1000, WEST + 5000, SOUTH + 5000)
    figure = lugen.plot(result, "depth", basemap=image(tmp_path / "a.tif", f"EPSG:{crs}", bounds))
    found = [
        colour_at(figure, WEST + x, SOUTH + y)
        for x, y in ((3650, 2150), (3350, 2150), (3650, 1850))
    ]
    assert found == [RED, BLUE, BLUE] and colour_at(figure, WEST + 300, SOUTH + 2500) != BLUE


def test_a_basemap_reaches_across_the_date_line(ocean, tmp_path):
    world = image(tmp_path / "a.tif", "EPSG:4326", (-180, -90, 180, 90))
    figure = lugen.plot(ocean, "depth", basemap=world)
    assert [colour_at(figure, lon, 30) for lon in (175, 185)] == [RED, BLUE]


def test_a_basemap_that_cannot_be_placed_is_refused(result, tmp_path):
    Image.new("RGB", (9, 9)).save(tmp_path / "photo.png")
    (tmp_path / "text.tif").write_text("no image")
    image(tmp_path / "far.tif", "EPSG:4326", (0, 0, 1, 1))
    told = {
        "photo.png": "is not georeferenced",
        "text.tif": "not a readable image",
        "far.tif": "covers none of the map",
        "none.tif": "there is no file",
        "tiles.vrt": "its name must end in",
    }
    for name, text in told.items():
        with pytest.raises(InputError, match=f"basemap: .*{text}"):
            lugen.plot(result, "depth", basemap=tmp_path / name)
    with pytest.raises(InputError, match="is not a map"):
        lugen.plot(result, "gauges", basemap=tmp_path / "far.tif")
    (tmp_path / "photo.pgw").write_text(f"500\n0\n0\n-500\n{WEST}\n{SOUTH + 3500}\n")
    with pytest.warns(UserWarning, match="names no projection"):
        figure = lugen.plot(result, "depth", basemap=tmp_path / "photo.png")
    assert colour_at(figure, WEST + 3500, SOUTH + 2000) == (0, 0, 0)


TOWN = {
    "name": "town",
    "x": [WEST + 1500, WEST + 3000],
    "y": [SOUTH + 500, SOUTH + 1100],
    "ratio": 2,
}


def test_a_nested_report_counts_the_finest_grid_first_and_the_volume_once():
    nested = lugen.run(coast(nests=[TOWN], boundaries={"west": "open"}))
    town, text = lugen.analysis.nest(nested, "town"), page(nested)
    area = 50**2 * int(((town.max_depth > 0.01) & (town.depth[:, 0] == 0)).sum())
    said = re.search(r"([\d,.]+) (k?m²) of land floods deeper than 0.01 m in the nest town", text)
    assert area and float(said[1].replace(",", "")) * (1e6 if "k" in said[2] else 1) == area
    assert "The coarser grids flood another" in text and "up to 100 m wide" in text
    assert "volume (million m³)" in text and "relative change of" not in text


def test_the_set_up_shows_each_nest_at_its_own_scale():
    from lugen.ensemble.experiment import Experiment
    from lugen.plots.set_up import set_up

    figure = set_up(Experiment(coast(nests=[TOWN])), backend="c", device=None, threads=1)
    (own,) = (ax for ax in figure.axes if ax.get_title() == "nest town")
    assert own.get_xlim() == pytest.approx(TOWN["x"]) and own.get_ylim() == pytest.approx(TOWN["y"])


def test_the_command_lays_a_basemap_beneath_an_animation(tmp_path):
    lugen.run(coast(), tmp_path / "out.nc").close()
    red = image(
        tmp_path / "a.tif", "EPSG:32605", (WEST - 9000, SOUTH - 9000, WEST + 4000, SOUTH + 3000)
    )
    command("plot", tmp_path / "out.nc", "-o", tmp_path / "out.gif", "--basemap", red)
    pixels = np.asarray(Image.open(tmp_path / "out.gif").convert("RGB")).astype(int)
    assert (np.abs(pixels - RED).max(axis=2) < 12).mean() > 0.05


def test_a_world_file_takes_a_prj_or_else_the_spheres_longitudes(ocean, tmp_path):
    Image.new("RGB", (10, 10), RED).save(path := tmp_path / "photo.png")
    (tmp_path / "photo.pgw").write_text("1\n0\n0\n-1\n-169.5\n29.5\n")
    with pytest.warns(UserWarning, match="names no projection"):
        assert colour_at(lugen.plot(ocean, "depth", basemap=path), 195, 25) == RED
    (tmp_path / "photo.pgw").write_text("5e4\n0\n0\n-5e4\n275000\n2475000\n")
    (tmp_path / "photo.prj").write_text(pyproj.CRS(32605).to_wkt("WKT1_ESRI"))
    assert colour_at(lugen.plot(ocean, "depth", basemap=path), 207, 20.3) == RED


def test_long_names_stay_apart():
    names = [canvas.short(f"Wastewater treatment plant {end}", 20) for end in ("north", "south")]
    assert names == ["Wastewater tr… north", "Wastewater tr… south"]


def test_a_nest_as_fine_as_the_innermost_counts_with_them():
    port = TOWN | {"name": "port", "y": [SOUTH + 1500, SOUTH + 2900]}
    box = {"x": [WEST + 1900, WEST + 2400], "y": [SOUTH + 2000, SOUTH + 2400]}
    text = page(
        lugen.run(coast(nests=[TOWN, port, {"name": "pier", "parent": "port", "ratio": 2, **box}]))
    )
    assert re.search(r"in the nests (town, port and pier|port, pier and town)\.", text)
