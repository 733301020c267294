"""Rates and weights in maps, curves and scores, against sums by hand."""

import csv
import json
import warnings

import numpy as np
import pytest
import rasterio
import xarray as xr

import lugen
from lugen.analysis import exceedance, hazard_curve, return_level, score, statistics

from .helpers import cli

RATES = {1.0: 0.05, 2.0: 0.009, 3.0: 0.0006, 4.0: 0.0004}  # by the level of a still sea
BED = np.arange(8) - 2.5


def tides(folder, rows, by="rate", output=None):
    """The sea stands still on a slope, so every depth is known."""
    lines = (f"{rate},{level}\n" for level, rate in rows)
    (folder / "rows.csv").write_text(f"{by},initial.surface\n" + "".join(lines))
    case = lugen.Case(
        grid={"x": [0, 80], "y": [0, 30], "cells": [8, 3], "crs": "EPSG:32631"},
        physics={"bed": "x/10 - 3"},
        scenarios={"file": folder / "rows.csv"},
        run={"end": 1.0},
        output={"shoreline": 0.0, "gauges": {"=pier": [5, 15]}},
    )
    return lugen.run(case, output)


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hazard")
    return tides(folder, RATES.items(), output=folder / "out.nc"), folder


def rate_above(level):
    return sum(rate for own, rate in RATES.items() if own > level)


def test_curves_and_probabilities(stored):
    result, levels = stored[0], [0.5, 1.5, 2.5, 3.5, 4.5]
    curve = hazard_curve(result, "gauge_surface", levels)
    assert curve.dims == ("level", "gauge") and curve.missing_rate == 0
    np.testing.assert_allclose(curve[:, 0], list(map(rate_above, levels)))
    rates = np.array([rate_above(ground + 0.3) for ground in BED])
    np.testing.assert_allclose(hazard_curve(result, "max_depth", [0.3])[0, 1], rates)
    np.testing.assert_allclose(exceedance(result, 0.3)[1], rates / 0.06)
    np.testing.assert_allclose(exceedance(result, 0.3, years=50)[1], 1 - np.exp(-50 * rates))


@pytest.mark.filterwarnings("ignore:the return period")
@pytest.mark.parametrize(
    "years, level", [(10, np.nan), (99, 1), (100, 2), (999, 2), (1000, 3), (2475, 3), (2500, 4)]
)
def test_return_levels(stored, years, level):
    np.testing.assert_allclose(return_level(stored[0], years)[0], (level - BED).clip(0))
    np.testing.assert_allclose(return_level(stored[0], years, "gauge_surface"), level)


def test_a_period_without_events_or_with_few_warns(stored):
    with pytest.warns(UserWarning, match="has no event"):
        return_level(stored[0], 10)
    with pytest.warns(UserWarning, match="one or two scenarios"):
        return_level(stored[0], 1000)
    with warnings.catch_warnings(action="error"):
        return_level(stored[0], 100)


def test_weighted_statistics_and_scores(stored, tmp_path):
    levels, shares = np.array(list(RATES)), np.array(list(RATES.values())) / 0.06
    found = statistics(stored[0], "gauge_surface", (0.5, 0.9, 0.99, 1)).isel(gauge_time=0, gauge=0)
    mean = shares @ levels
    expected = mean, np.sqrt(shares @ (levels - mean) ** 2), 1, 2, 3, 4
    np.testing.assert_allclose(found.to_dataarray(), expected)
    (tmp_path / "seen.csv").write_text("time,=pier\n0.5,2.5\n1,2.5\n")
    scores = score(stored[0], tmp_path / "seen.csv")
    crps = shares @ np.abs(levels - 2.5) - shares @ np.abs(levels - levels[:, None]) @ shares / 2
    assert (scores["crps"], scores["bias"]) == pytest.approx((crps, mean - 2.5))
    assert scores["rank_histogram"][-1] == pytest.approx(1) and scores["coverage"] == 0


@pytest.mark.filterwarnings("ignore:the return period")
@pytest.mark.parametrize("seed", range(3))
def test_rows_in_any_order_and_split_in_two_give_the_same_maps(stored, tmp_path, seed):
    random = np.random.default_rng(seed)
    parts = zip(RATES.items(), random.uniform(size=4), strict=True)
    rows = [(level, rate * one) for (level, rate), part in parts for one in (part, 1 - part)]
    other = tides(tmp_path, random.permutation([*rows, (9.0, 0.0)]).tolist())
    for of in (
        lambda one: statistics(one, "max_depth", (0, 0.5, 59 / 60, 1)).to_dataarray(),
        lambda one: exceedance(one, 0.3, years=50),
        lambda one: return_level(one, 1000),
    ):
        np.testing.assert_allclose(of(other), of(stored[0]), atol=1e-12)


def test_a_failed_members_rate_is_told(stored):
    result = stored[0].assign(status=stored[0].status.copy(data=[0, 0, 1, 0]))
    for of in (lambda: exceedance(result, 0.3), lambda: lugen.plot(result, "depth")):
        with pytest.warns(UserWarning, match="a rate of 0.0006 a year, 1% of the whole"):
            of()
    with pytest.warns(UserWarning, match="1,667 years"):
        curve = hazard_curve(result, "gauge_surface", [2.5])
    assert (curve.item(), curve.missing_rate) == (0.0004, 0.0006)


def test_exports_and_the_report(stored):
    folder = stored[1]
    for arguments in (
        "export -o depth.tif --return-period 2475",
        "export -o chance.tif --kind probability --years 50 --threshold 0.3",
        "export -o zone.geojson --return-period 100",
        "export -o curves.csv --kind hazard --years 50",
        "report -o page.html",
    ):
        command, *options = arguments.split()
        assert cli(command, "out.nc", *options, cwd=folder).returncode == 0
    with rasterio.open(folder / "depth.tif") as depth, rasterio.open(folder / "chance.tif") as p:
        assert depth.read(1)[0].tolist() == [-9999, -9999, -9999, 2.5, 1.5, 0.5, 0, 0]
        np.testing.assert_allclose(p.read(1)[0, 3:5], -np.expm1([-3, -0.5]), rtol=1e-6)
    (zone,) = json.loads((folder / "zone.geojson").read_text())["features"]
    assert (zone["properties"]["area_m2"], zone["properties"]["return_period_years"]) == (600, 100)
    rows = list(csv.reader((folder / "curves.csv").read_text().splitlines()))
    assert rows[3][:4] == ["'=pier", "3", "0.001", "1000"]
    page = (folder / "page.html").read_text()
    assert "900 m² of land floods deeper than 0.01 m with a return period of 2,475 years" in page
    assert "Hazard curves" in page and "rests on one or two scenarios" in page


def test_what_has_no_meaning_is_refused(stored, tmp_path):
    weighted = tides(tmp_path, RATES.items(), "weight")
    for call, message in (
        (lambda: return_level(weighted, 100), "a column `rate`"),
        (lambda: exceedance(weighted, 0.1, years=50), "a column `rate`"),
        (lambda: return_level(stored[0], 0), "positive number of years"),
        (lambda: hazard_curve(stored[0], "depth", [1]), "stored at a few times"),
        (lambda: lugen.plot(stored[0], "arrival", return_period=100), "depth, level, speed"),
        (lambda: lugen.plot(stored[0], "depth", years=50), "the kind probability"),
        (lambda: lugen.plot(stored[0], "depth", quantile=0.9, return_period=9), "not both"),
    ):
        with pytest.raises(lugen.InputError, match=message):
            call()


@pytest.mark.parametrize("block", [8, 100, 1000, 3000])
def test_many_members_are_read_once(monkeypatch, block):
    from lugen.analysis import blocks, ensembles

    values, read = np.random.default_rng(0).normal(size=(30, 2, 5, 7)).astype("float32"), []
    monkeypatch.setattr(blocks, "BLOCK_BYTES", block)
    by_members = blocks.by_members
    monkeypatch.setattr(
        blocks, "by_members", lambda one: (read.append(one.size), by_members(one))[1]
    )
    data = xr.DataArray(values, dims=("member", "time", "y", "x"))
    found = ensembles.over_members(data, lambda one: np.argsort(one, axis=0)[3]).values
    np.testing.assert_array_equal(found, np.argsort(values, axis=0)[3])
    assert sum(read) == values.size
