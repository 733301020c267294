"""Gauges and corrected maps on a coast that an earthquake lifts or lowers."""

import numpy as np
import pytest

import lugen
from lugen.analysis import corrected
from lugen.analysis.gauge_peaks import at_gauges
from lugen.analysis.results import opened

from .test_multifidelity import finer, without_gaussian

pytestmark = pytest.mark.filterwarnings("ignore:multifidelity. in some members")
PLACES = {"sea": [17.1e3, 6.1e3], "low": [21.1e3, 6.1e3], "high": [27.1e3, 6.1e3]}
ON_BED = {f"{name} on bed": {"at": at, "moves_with_bed": True} for name, at in PLACES.items()}
FAULT = {"x": 17e3, "y": 6e3, "depth": 3e3, "strike": 0, "dip": 20, "length": 30e3, "width": 14e3}


def coast(changes, **fault):
    case = lugen.Case(
        grid={"x": [0, 30e3], "y": [0, 12e3], "cells": [60, 12]},
        physics={"bed": "where(x < 20e3, 10, 1)*(x - 20e3)/1000 + 0.25*sin(x/170 + y/400)"},
        initial={"surface": 0.0},
        boundaries={"west": "open"},
        scheme={"space": "staggered"},
        earthquake={"faults": [FAULT | {"rake": 90, "slip": 8} | fault]},
        run={"end": 1200.0},
        output={"gauge_every": 5.0, "arrival_threshold": 0.05, "gauges": PLACES | ON_BED},
    )
    return case.updated(changes)


@pytest.mark.parametrize("rake", [90, -90])
@pytest.mark.parametrize("timing", [{}, {"start": 100, "rise_time": 100}])
def test_a_corrected_member_stands_on_its_own_ground(rake, timing):
    """Its uplift is metres from the pair's, in the weakest member and in the strongest."""
    case = coast({"run.members": 3}, rake=rake, slip={"values": [1, 8, 16]}, **timing)
    found, fine = without_gaussian(lugen.run(case.updated({"multifidelity": {}}))), finer(case)
    apart = abs(fine.uplift - fine.uplift[1]).max(("y", "x"))[[0, 2]]
    errors = np.sqrt(((found.max_surface - fine.max_surface) ** 2).mean(("y", "x")))
    assert (apart > 2).all() and (errors[[0, 2]] < 0.1 * apart).all() and errors[1] < 1e-9
    errors = abs(found.gauge_surface - fine.gauge_surface).max("gauge_time")
    assert errors.sel(gauge=["high", "high on bed"]).max() < 0.03
    np.testing.assert_allclose(at_gauges(found)["peak"], at_gauges(fine)["peak"], 0.1, 0.15)


def test_a_weak_member_keeps_its_wave_where_the_pair_runs_dry():
    changes = {"run.members": 3, "output.gauges": {"shore": [19.9e3, 6.1e3]}}
    case = coast(changes, slip={"values": [1, 8, 16]})
    found, fine = (
        corrected(lugen.run(case.updated({"multifidelity": {"refine": 3}}))),
        finer(case, 3),
    )
    assert np.ptp(found.gauge_surface[0].values) > 0.5 * np.ptp(fine.gauge_surface[0].values)


def test_the_peak_on_subsided_land_is_the_water_and_not_the_old_ground():
    case = coast({"output.gauges": {"town": [22.6e3, 6.1e3]}}, rake=-90, slip=12, rise_time=200)
    result = opened(lugen.run(case))
    later = result.gauge_surface.sel(gauge_time=slice(200, None)).max().item()
    found = at_gauges(result)
    assert result.gauge_surface.max() > later + 0.5 and not found["dry"].any()
    assert found["peak"].item() == pytest.approx(later, abs=0.1)


@pytest.mark.parametrize("subgrid", [1, 4])
def test_seldom_readings_on_the_bed_have_the_peaks_and_arrivals_of_frequent_ones(subgrid):
    changes = {"initial.surface": 0.8, "grid.subgrid": subgrid}
    case = coast(changes, x=6e3, rise_time=60)
    often, seldom = (
        opened(lugen.run(case.updated({"output.gauge_every": every}))) for every in (2.0, 600.0)
    )
    found, later = at_gauges(seldom), often.gauge_surface.sel(gauge_time=slice(60, None))
    np.testing.assert_allclose(found["peak"], later.max("gauge_time"), atol=0.1)
    np.testing.assert_array_equal(found["arrival"], at_gauges(often)["arrival"])


def test_dry_ground_with_subgrid_tables_moves_during_the_rupture():
    result = lugen.run(coast({"grid.subgrid": 4, "run.end": 300.0}, x=6e3, rise_time=200))
    high, on_bed = (result.gauge_surface.sel(gauge=name).values for name in ("high", "high on bed"))
    assert np.ptp(high) > 0.3 and np.ptp(on_bed) < 1e-3
