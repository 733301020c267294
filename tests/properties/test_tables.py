"""A row that says nothing new, or a column that lugen does not use, leaves a result alone."""

import numpy as np
import pytest

import lugen

from ..helpers import basin, distance

SPACES = pytest.mark.parametrize("space", ["finite_volume", "staggered"])
OF_FAULTS = [
    "rupture area (km2)",
    "rupture velocity (km/s)",
    "water depth (m)",
    "dip direction",
    "slip error (m)",
    "Mw",
    "slip rate (mm/yr)",
    "hypocentre depth (km)",
    "bottom depth (km)",
    "epicentre lon",
    "strike slip (m)",
    "start year",
    "sea level rise (m)",
    "moment (N m)",
    "M_w",
    "z",
    "rake sigma",
    "source_id",
    "wave length (km)",
]
OF_SERIES = ["battery (V)", "temperature (C)", "sigma (cm)", "remark", "flow (cfs)", "counter"]
CELLS = ["7.5", "1200", "ok", '"1,234"', '"two\nlines"', ""]


def written(path, headings, rows):
    path.write_text("".join(",".join(map(str, row)) + "\n" for row in (headings, *rows)))
    return path


def with_columns(random, headings, rows, names, first=0):
    headings, rows = list(headings), [list(row) for row in rows]
    for name in random.choice(names, 4, replace=False):
        place, cell = random.integers(first, len(headings) + 1), random.choice(CELLS)
        for row, new in zip((headings, *rows), (name, *[cell] * len(rows)), strict=True):
            row.insert(place, new)
    return headings, rows


@SPACES
@pytest.mark.filterwarnings("ignore:.*repeats 1 subfault")
def test_a_table_of_faults(tmp_path, space):
    def surface(*table):
        earthquake = {"file": written(tmp_path / "a.csv", *table), "reference": "top centre"}
        tables = {"initial": {"depth": 2000}, "earthquake": earthquake, "scheme": {"space": space}}
        return lugen.run(basin((12, 10), (1.2e5, 1e5), 60, **tables)).surface.values

    random = np.random.default_rng(len(space))
    headings = ["x", "y", "depth (km)", "strike", "dip", "rake", "length", "width", "slip (m)"]
    low, high = [3e4, 3e4, 2, 0, 10, 0, 10, 5, 1], [9e4, 7e4, 20, 360, 80, 180, 30, 15, 5]
    for _ in range(4):
        rows = random.uniform(low, high, (3, 9)).round(2).tolist()
        more = [*rows, rows[0], [*random.uniform(low, high)[:-1].round(2), 0], [""] * 9]
        more = [more[n] for n in (0, 4, 1, 5, 3, 2)]
        changed = with_columns(random, headings, more, OF_FAULTS)
        assert distance(surface(*changed), surface(headings, rows)) < 1e-12, changed[0]


@SPACES
def test_a_series(tmp_path, space):
    def surface(*table):
        file = {"file": written(tmp_path / "a.csv", *table), "variable": "level"}
        tables = {"boundaries": {"west": {"surface": file}}, "scheme": {"space": space}}
        tables |= {"initial": {"surface": 0}, "physics": {"bed": -2}}
        return lugen.run(basin((10, 2), (100, 20), 20, **tables)).surface.values

    random, headings = np.random.default_rng(len(space)), ["time (s)", "level (cm)"]
    for _ in range(4):
        rows = np.c_[np.arange(0, 21, 4), 2 * random.integers(-10, 10, 6)]
        between = (rows[:-1] + rows[1:]) // 2
        more = random.permutation(np.r_[rows, rows[:2], between[random.random(5) < 0.5]])
        changed = with_columns(random, headings, more, OF_SERIES)
        assert distance(surface(*changed), surface(headings, rows)) < 1e-9, changed[0]
