"""Arrival times over an uplift, and the gauges' peaks between two readings."""

import numpy as np
import pytest

import lugen
from lugen.analysis import gauge_peaks, hazard_curve
from lugen.analysis.results import opened

from .helpers import opencl_is_long
from .test_outputs import command

both_schemes = pytest.mark.parametrize("space", ["finite_volume", "staggered"])
C = np.sqrt(9.81 * 100)
HUMP = "0.1*exp(-((x - 2e3)/400)**2)"
GAUGES = {"near": [4013.0, 45.0], "far": [6027.0, 45.0]}


def channel(space, **changes):
    case = lugen.Case(
        grid={"x": [0, 10e3], "y": [0, 100], "cells": [500, 5]},
        physics={"bed": -100.0},
        initial={"surface": 0.0},
        scheme={"space": space},
        run={"end": 170.0},
    )
    return case.updated(changes)


@both_schemes
@opencl_is_long
def test_a_wave_reaches_lifted_water_as_a_fall(space, backend):
    """A step that ends at 3 km sends a trough back over itself, and a crest beyond."""
    case = channel(space, earthquake={"uplift": "0.1*(1 - tanh((x - 3e3)/100))"})
    case = case.updated({"output.arrival_threshold": 0.05, "run.end": 100.0})
    arrival = lugen.run(case, backend=backend).arrival_time[0, 2]
    for part in (slice(500, 2500), slice(3500, 5500)):
        found = arrival.sel(x=part)
        assert np.abs(found.values - np.abs(found.x.values - 3e3) / C).max() < 1.5


def test_a_fall_is_no_arrival_where_the_sea_was_not_lifted():
    case = channel("staggered", earthquake={"uplift": "-0.1*(1 - tanh((x - 3e3)/100))"})
    case = case.updated({"output.arrival_threshold": 0.05, "run.end": 80.0})
    arrival = lugen.run(case).arrival_time[0, 2]
    assert arrival.sel(x=slice(3500, None)).isnull().all()
    assert arrival.sel(x=slice(1000, 2500)).notnull().all()


NEST = [{"name": "fine", "x": [5600, 6400], "y": [0, 100], "ratio": 2}]
ON_BED = {name: {"at": at, "moves_with_bed": True} for name, at in GAUGES.items()}


@both_schemes
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"nests": NEST},
        {"output.fields": ["max_depth", "max_surface", "arrival_time"]},
        {"earthquake": {"uplift": -0.5}, "output.gauges": ON_BED},
    ],
)
def test_peaks_and_arrivals_do_not_depend_on_the_readings(space, changes):
    """Half of the hump passes each gauge, between two readings."""
    given = {"initial.surface": HUMP, "output.gauges": GAUGES, "output.gauge_every": 85.0}
    result = opened(lugen.run(channel(space, **given | changes)))
    found = gauge_peaks.at_gauges(result)
    assert result.gauge_surface.max() < 0.01
    np.testing.assert_allclose(found["peak"], 0.05, rtol=0.02)
    ahead = 400 * np.sqrt(np.log(5))  # of the crest, where the wave is 1 cm high
    expected = [(x - 2e3 - ahead) / C for x, _ in GAUGES.values()]
    np.testing.assert_allclose(found["arrival"][0], expected, atol=0.6)


def test_hazard_curves_count_the_peaks_between_readings(tmp_path):
    (table := tmp_path / "events.csv").write_text(f"name,rate,initial.surface\na,0.01,{HUMP}\n")
    given = {"output.gauges": GAUGES, "output.gauge_every": 85.0, "scenarios": {"file": str(table)}}
    result = lugen.run(channel("staggered", **given))
    with pytest.warns(UserWarning, match="between their readings, since the output has no max_s"):
        assert not hazard_curve(result.drop_vars("max_surface"), "gauge_surface", [0.045]).any()
    result = result.drop_vars("arrival_time")
    assert hazard_curve(result, "gauge_surface", [0.045, 0.055]).values.tolist() == [
        [0.01, 0.01],
        [0, 0],
    ]


def test_a_gauge_on_land_has_no_arrival_until_the_water_is_there():
    gauges = {"wetted": [5010.0, 50.0], "above": [6500.0, 50.0], "sea": [4995.0, 50.0]}
    given = {"physics.bed": "(x - 5e3)/50", "initial.surface": f"10*{HUMP}", "run.end": 400.0}
    case = channel("staggered", **given, output={"gauges": gauges, "gauge_every": 200.0})
    found = gauge_peaks.at_gauges(opened(lugen.run(case)))
    often = opened(lugen.run(case.updated({"output.gauge_every": 0.5})))
    series = often.gauge_surface[0]
    peaks, highest = found["peak"][0], series.max("gauge_time").values
    np.testing.assert_allclose(peaks[:2], highest[:2], rtol=0.02)
    assert highest[2] <= peaks[2] <= highest[0]  # its two cells peak at different times
    risen = (series > series[0] + 0.01).values
    assert np.isnan(found["arrival"][0, 1]) and not risen[:, 1].any()
    seen = often.gauge_time.values[risen.argmax(axis=0)]
    np.testing.assert_allclose(found["arrival"][0, [0, 2]], seen[[0, 2]], rtol=0.05)


def test_the_report_says_when_it_has_only_the_readings(tmp_path):
    given = {"initial.surface": HUMP, "output.gauges": GAUGES}
    for fields, told in ((None, False), (["max_depth", "max_surface"], True)):
        case = channel("staggered", **given, **{"output.fields": fields})
        lugen.run(case, path := tmp_path / f"{told}.nc").close()
        command("report", path, "-o", page := tmp_path / f"{told}.html")
        assert ("since the output has no arrival_time" in page.read_text()) == told
