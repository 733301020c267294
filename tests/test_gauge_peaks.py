"""Gauges' peaks between readings, on a sphere, at a periodic side and at one gauge."""

import numpy as np
import pytest

import lugen
from lugen.analysis import gauge_peaks, hazard_curve
from lugen.analysis.results import opened

from .test_arrivals import GAUGES, HUMP, channel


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
