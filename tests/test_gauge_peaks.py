"""Gauges' peaks and arrivals on any grid, over a moving bed, and in every output."""

import re

import numpy as np
import pytest

import lugen
from lugen.analysis import gauge_peaks, hazard_curve, on_terrain, return_level
from lugen.analysis.results import opened

from .test_arrivals import GAUGES, HUMP, channel
from .test_outputs import command


def require_peaks_of_frequent_readings(case):
    seldom, often = (
        opened(lugen.run(case.updated({"output.gauge_every": case.run.end / count}), backend="c"))
        for count in (1, 200)
    )
    expected = often.gauge_surface.max("gauge_time")
    assert (seldom.gauge_surface.max("gauge_time") < 0.8 * expected).all()
    np.testing.assert_allclose(gauge_peaks.at_gauges(seldom)["peak"], expected, rtol=0.05)


@pytest.mark.parametrize("nested", [False, True])
@pytest.mark.parametrize("middle", [0, 180, 300])
def test_gauges_on_a_sphere_have_peaks_between_readings(middle, nested):
    nest = {"name": "fine", "lon": [middle + 0.4, middle + 1], "lat": [20.7, 21.3], "ratio": 2}
    grid = {"lon": [middle - 2, middle + 2], "lat": [19, 23], "cells": [80, 80]}
    case = lugen.Case(
        grid={"geometry": "sphere", **grid},
        physics={"bed": -1000.0},
        initial={"surface": f"0.1*exp(-9*((sin((lon - {middle})*pi/180)*57)**2 + (lat - 21)**2))"},
        run={"end": 1200.0},
        output={"gauges": {"east": [middle + 0.7, 21.0], "west": [middle - 0.8, 21.1]}},
    )
    require_peaks_of_frequent_readings(case.updated({"nests": [nest]} if nested else {}))


def test_a_gauge_on_a_periodic_side_takes_the_cells_across_it():
    changes = {
        "boundaries": {"south": "periodic", "north": "periodic"},
        "grid.y": [0, 100e3],
        "initial.surface": f"{HUMP}*y/100e3",
        "output.gauges": {"edge": [4013.0, 0.0]},
    }
    require_peaks_of_frequent_readings(channel("staggered", **changes))


def test_one_gauge_has_the_hazard_curve_that_it_has_among_all(tmp_path):
    (table := tmp_path / "events.csv").write_text(f"name,rate,initial.surface\na,0.01,{HUMP}\n")
    given = {"output.gauges": GAUGES, "output.gauge_every": 85.0, "scenarios": {"file": str(table)}}
    result = lugen.run(channel("staggered", **given), backend="c")
    curve = hazard_curve(result.sel(gauge="far"), "gauge_surface", [0.045, 0.055])
    assert curve.values.tolist() == [0.01, 0]


@pytest.mark.parametrize("uplift", [0.5, -0.5])
def test_a_bed_that_moves_under_a_gauge_is_no_arrival(uplift, tmp_path):
    """The whole channel moves as one in 20 s, long before the hump's wave comes."""
    case = channel("staggered", **{"initial.surface": HUMP, "output.gauges": GAUGES})
    case = case.updated({"output.gauge_every": 2.0})
    still = gauge_peaks.at_gauges(opened(lugen.run(case, backend="c")))["arrival"]
    rows = [(t, x, y, uplift * t / 20) for t in (0, 20) for y in (200, -100) for x in (-1e3, 11e3)]
    np.savetxt(dtopo := tmp_path / "rise.tt1", rows)
    moving = case.updated({"earthquake": {"uplift": {"file": str(dtopo)}}})
    result = opened(lugen.run(moving, backend="c"))
    assert (abs(result.gauge_surface[0, 5]) > 0.1).all() and (still > 40).all()
    np.testing.assert_allclose(gauge_peaks.at_gauges(result)["arrival"], still, atol=0.5)


@pytest.mark.filterwarnings("ignore:.*rests on one or two scenarios")
def test_with_subgrid_tables_every_output_has_the_peaks_of_the_cells(tmp_path):
    (table := tmp_path / "events.csv").write_text(f"name,rate,initial.surface\na,0.01,{HUMP}\n")
    changes = {
        "grid.subgrid": 4,
        "physics.bed": "-100 + 101*(abs(x - 4013) < 5)*(abs(y - 45) < 5)",  # a pile at the gauge
        "output.gauges": {"pile": GAUGES["near"]},
        "output.gauge_every": 85.0,
        "scenarios": {"file": str(table)},
    }
    lugen.run(channel("staggered", **changes), path := tmp_path / "out.nc", backend="c").close()
    command("export", path, "-o", rows := tmp_path / "out.csv", "--kind", "hazard")
    command("report", path, "-o", page := tmp_path / "out.html")
    peaks = [
        return_level(path, 100, "gauge_surface").item(),
        lugen.plot(path, "hazard").axes[0].lines[0].get_xdata()[0],
        rows.read_text().splitlines()[1].split(",")[1],
        *re.findall(r"pile</t.><td[^>]*>([\d.]+)<", page.read_text()),
    ]
    np.testing.assert_allclose(np.array(peaks, float), [0.05] * 5, rtol=0.05)
    with pytest.warns(UserWarning, match="at the terrain's points"):
        return_level(on_terrain(path), 100, "gauge_surface")


def test_the_report_tells_which_gauges_stay_dry(tmp_path):
    gauges = {"sea": [4000.0, 50.0], "hill": [6500.0, 50.0]}
    given = {"physics.bed": "(x - 5e3)/50", "initial.surface": HUMP, "output.gauges": gauges}
    lugen.run(channel("staggered", **given), path := tmp_path / "out.nc", backend="c").close()
    command("report", path, "-o", page := tmp_path / "out.html")
    text = re.sub(r"(<[^>]*>\s*)+", "|", page.read_text())
    assert re.search(r"stays dry \(%\)\|sea\|[\d.]+\|[\d.]+\|0\|hill\|30\|-\|100\|The peak", text)


@pytest.mark.filterwarnings("ignore:.*rests on one or two scenarios")
def test_a_catalogue_in_zarr_and_a_part_of_its_time(tmp_path):
    (table := tmp_path / "events.csv").write_text(f"name,rate,initial.surface\na,0.01,{HUMP}\n")
    given = {"output.gauges": GAUGES, "output.gauge_every": 5.0, "scenarios": {"file": str(table)}}
    result = lugen.run(channel("staggered", **given), path := tmp_path / "out.zarr", backend="c")
    np.testing.assert_allclose(return_level(path, 100, "gauge_surface"), 0.05, rtol=0.02)
    with pytest.warns(UserWarning, match="a part of the run"):
        early = return_level(result.isel(gauge_time=slice(20)), 100, "gauge_surface")
    np.testing.assert_allclose(early, [0.05, 0], atol=0.002)
